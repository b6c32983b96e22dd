#include "engine/kernels/mersenne_transform.h"

#include <bit>
#include <cmath>
#include <fftw3.h>
#include <mutex>
#include <numbers>

namespace primescope {

class MersenneTransform::Plans {
public:
    // Measuring would find a somewhat faster plan, but takes seconds and cannot be stopped.
    explicit Plans(MersenneTransform& owner) {
        const auto pairs = [](Aligned<double>& values) {
            return static_cast<fftw_complex*>(static_cast<void*>(values.data()));
        };
        const auto count = static_cast<int>(owner.m_length / 2);
        const std::scoped_lock lock(planner());
        m_forward = fftw_plan_dft_1d(count, pairs(owner.m_words), pairs(owner.m_spectrum),
                                     FFTW_FORWARD, FFTW_ESTIMATE | FFTW_DESTROY_INPUT);
        m_back = fftw_plan_dft_1d(count, pairs(owner.m_square), pairs(owner.m_words), FFTW_BACKWARD,
                                  FFTW_ESTIMATE | FFTW_DESTROY_INPUT);
    }
    ~Plans() {
        const std::scoped_lock lock(planner());
        fftw_destroy_plan(m_forward);
        fftw_destroy_plan(m_back);
    }
    Plans(const Plans&) = delete;
    Plans& operator=(const Plans&) = delete;

    void forward() const { fftw_execute(m_forward); }
    void back() const { fftw_execute(m_back); }

private:
    /// FFTW's planner is not thread-safe.
    static std::mutex& planner() {
        static std::mutex mutex;
        return mutex;
    }

    fftw_plan m_forward;
    fftw_plan m_back;
};

std::int64_t MersenneTransform::lengthAfter(std::int64_t length) {
    // 4, 5, 6 or 7 times a power of two.
    return length +
           static_cast<std::int64_t>(std::bit_floor(static_cast<std::uint64_t>(length))) / 4;
}

std::int64_t MersenneTransform::lengthFor(std::int64_t p) {
    // The words of a square are random sums of `length` products. This leaves their round-off near
    // 0.1.
    std::int64_t length = 64;
    while (static_cast<double>(p) >
           static_cast<double>(length) * (23.9 - 0.29 * std::log2(length))) {
        length = lengthAfter(length);
    }
    return length;
}

MersenneTransform::MersenneTransform(std::int64_t p, std::int64_t length, const Integer& s,
                                     const KernelSet& kernels)
    : m_p(p), m_length(length), m_kernels(kernels), m_words(length), m_spectrum(length + 2),
      m_square(length), m_weights(length), m_unweights(length), m_bases(length), m_twiddles(length),
      m_plans(std::make_unique<Plans>(*this)) {
    const auto size = static_cast<double>(length);
    double carry = 0;
    for (std::int64_t j = 0; j < length; ++j) {
        const double fraction = static_cast<double>(startOf(j) * length - p * j) / size;
        m_weights[j] = std::exp2(fraction);
        m_unweights[j] = std::exp2(-fraction) / (size / 2);
        m_bases[j] = std::exp2(startOf(j + 1) - startOf(j));
        // Words between minus and plus half their base keep the sums small.
        double word = carry;
        for (std::int64_t bit = startOf(j); bit < startOf(j + 1); ++bit) {
            word +=
                testBit(s, bit) ? static_cast<double>(std::int64_t{1} << (bit - startOf(j))) : 0;
        }
        carry = 2 * word > m_bases[j] ? 1 : 0;
        m_words[j] = (word - carry * m_bases[j]) * m_weights[j];
    }
    m_words[0] += carry;
    for (std::int64_t j = 0; j < length; j += 2) {
        const double angle = 2 * std::numbers::pi * static_cast<double>(j) / size;
        m_twiddles[j] = -(1 + std::cos(angle)) / 4;
        m_twiddles[j + 1] = std::sin(angle) / 4;
    }
}

MersenneTransform::~MersenneTransform() = default;

double MersenneTransform::step() {
    const MersenneWords words{m_length, m_weights.data(), m_unweights.data(), m_bases.data(),
                              m_twiddles.data()};
    m_plans->forward();
    m_kernels.squareSpectrum(m_square.data(), m_spectrum.data(), words);
    m_plans->back();
    return m_kernels.carryWords(m_words.data(), words);
}

Integer MersenneTransform::sumOfWords(std::int64_t first, std::int64_t end) const {
    if (end - first == 1) {
        return std::lround(m_words[first] / m_weights[first]);
    }
    const std::int64_t middle = (first + end) / 2;
    return sumOfWords(first, middle) +
           (sumOfWords(middle, end) << (startOf(middle) - startOf(first)));
}

Integer MersenneTransform::value() const {
    return mod(sumOfWords(0, m_length), powerOfTwo(m_p) - 1);
}

} // namespace primescope
