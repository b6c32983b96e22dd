#include "engine/kernels/weighted_ring.h"

#include <array>
#include <cassert>
#include <numeric>

namespace primescope {
namespace {

__extension__ using Wide = __int128;

double digitsOf(const ScaledPower& form) {
    return static_cast<double>(form.n) + std::log2(form.k) / std::log2(form.b);
}

/// The binary logarithm of a typical round-off, but for a constant. A word of a product is a random
/// sum of `length` products of weighted words, and the transform's own error grows slowly with its
/// depth.
double roundOffLog(const ScaledPower& form, std::int64_t length) {
    const auto words = static_cast<double>(length);
    const auto b = static_cast<double>(form.b);
    // The weights are b to the power of equally spaced fractions, and this is the mean of their
    // squares.
    const double fractions =
        form.k == 1 ? words / static_cast<double>(std::gcd(form.n, length)) : words;
    const double meanSquare = (b * b - 1) / (fractions * std::expm1(2 * std::log(b) / fractions));
    // With a large b and few fractions, a few words carry all the weight, and their errors peak
    // higher.
    const double peak = form.b >= 256 && fractions > 1 && fractions <= 64 ? 1 : 0;
    return peak + 2 * digitsOf(form) * std::log2(b) / words +
           std::log2(static_cast<double>(form.k) * meanSquare) + 0.55 * std::log2(words);
}

} // namespace

bool WeightedRing::canUse(const ScaledPower& form, std::int64_t length) {
    constexpr double leastWordBits = 7;
    return std::floor(digitsOf(form) / static_cast<double>(length)) * std::log2(form.b) >=
           leastWordBits;
}

std::optional<std::int64_t> WeightedRing::lengthFor(const ScaledPower& form, int terms) {
    // Measured: the largest round-off of many steps is then about 0.27.
    constexpr double mostLog = 50.6;
    constexpr double mostWordBits = 24;
    const bool isCyclic = form.c < 0;
    for (std::int64_t length = Twiddles::lengthFrom(
             std::llround(digitsOf(form) * std::log2(form.b) / mostWordBits), isCyclic);
         canUse(form, length); length = Twiddles::lengthFrom(length + 1, isCyclic)) {
        if (roundOffLog(form, length) + std::log2(terms) / 2 <= mostLog) {
            return length;
        }
    }
    return std::nullopt;
}

WeightedRing::WeightedRing(const ScaledPower& form, std::int64_t length, const WordKernels& kernels,
                           const Context& context, const Team* team)
    : m_form(form), m_kernels(kernels), m_twiddles(length, form.c < 0, context),
      m_shape(m_twiddles.shape()), m_logOfK(std::log2(static_cast<long double>(form.k)) /
                                            std::log2(static_cast<long double>(form.b))),
      m_weights(2 * length), m_tables{length, m_weights.data()},
      m_spectrum(m_twiddles.spectrumLength()) {
    assert(canUse(form, length) && (form.k == 1 || form.k % form.b != 0));
    m_shape.team = team;
    m_tables.team = team;
    const std::int64_t fewDigits = placeOf(length).digit / length;
    const std::int64_t smallDigits =
        fewDigits - (form.k > 1 && placeOf(length).digit % length == 0 ? 1 : 0);
    m_tables.smallBase = basePower(smallDigits).get_d();
    m_tables.largeBase = basePower(smallDigits + 1).get_d();
    m_tables.gain = m_twiddles.gain() / static_cast<double>(form.k);
    const long double logOfB = std::log2(static_cast<long double>(form.b));
    m_digits.reserve(length);
    Place place = placeOf(0);
    for (std::int64_t word = 0; word < length; ++word) {
        const Place next = placeOf(word + 1);
        m_digits.push_back(static_cast<std::int32_t>(place.digit));
        const long double weight = std::exp2(place.excess * logOfB);
        m_weights[entryOf(word)] =
            static_cast<double>(static_cast<long double>(form.k) / (m_twiddles.gain() * weight));
        m_weights[entryOf(word) + 4] =
            static_cast<double>(next.digit - place.digit > smallDigits ? -weight : weight);
        m_topWord = place.digit <= form.n ? word : m_topWord;
        place = next;
        if (word % 16384 == 0) {
            context.throwIfInterrupted();
        }
    }
    m_topScale = basePower(form.n - placeOf(m_topWord).digit).get_si();
    m_endScale = basePower(place.digit - form.n).get_si();
}

// The whole part of j·n/L is kept apart, so that the fraction has all the bits of its type.
WeightedRing::Place WeightedRing::placeOf(std::int64_t word) const {
    const Wide digits = Wide{word} * m_form.n;
    const auto whole = static_cast<std::int64_t>(digits / length());
    const long double rest =
        (static_cast<long double>(static_cast<std::int64_t>(digits - Wide{whole} * length())) +
         static_cast<long double>(word) * m_logOfK) /
        static_cast<long double>(length());
    auto above = static_cast<std::int64_t>(static_cast<double>(rest));
    above += static_cast<long double>(above) < rest ? 1 : 0;
    return {whole + above, static_cast<long double>(above) - rest};
}

std::size_t WeightedRing::entryOf(std::int64_t word) const {
    const std::int64_t stretch = word / (length() / carryStretches);
    const std::int64_t along = word - stretch * (length() / carryStretches);
    return 8 * (along / 4 * 8 + stretch / 4 * 4 + along % 4) + stretch % 4;
}

const Integer& WeightedRing::basePower(std::int64_t exponent) {
    const auto [entry, isNew] = m_basePowers.try_emplace(exponent);
    if (isNew) {
        entry->second = power(m_form.b, exponent);
    }
    return entry->second;
}

void WeightedRing::fillWords(Words& words, std::int64_t first, std::int64_t end, const Integer& x) {
    if (end - first == 1 || x == 0) {
        words[first] = x.get_d() * weightOf(first) * m_tables.gain;
        return;
    }
    const std::int64_t middle = std::midpoint(first, end);
    const std::int64_t digits = m_digits[middle] - m_digits[first];
    Integer high;
    Integer low;
    if (m_form.b == 2) {
        high = x >> digits;
        mpz_tdiv_r_2exp(low.get_mpz_t(), x.get_mpz_t(), digits);
    } else {
        mpz_tdiv_qr(high.get_mpz_t(), low.get_mpz_t(), x.get_mpz_t(),
                    basePower(digits).get_mpz_t());
    }
    fillWords(words, first, middle, low);
    fillWords(words, middle, end, high);
}

WeightedRing::Words WeightedRing::wordsOf(const Integer& x) {
    Words words(length());
    fillWords(words, 0, length(), x);
    carry(words, 1, 0);
    return words;
}

Integer WeightedRing::sumOfWords(const Words& words, std::int64_t first, std::int64_t end) {
    if (end - first == 1) {
        return std::lround(words[first] / weightOf(first));
    }
    const std::int64_t middle = std::midpoint(first, end);
    const std::int64_t digits = m_digits[middle] - m_digits[first];
    Integer sum = sumOfWords(words, middle, end);
    if (m_form.b == 2) {
        sum <<= digits;
    } else {
        sum *= basePower(digits);
    }
    sum += sumOfWords(words, first, middle);
    return sum;
}

Integer WeightedRing::valueOf(const Words& words) {
    return sumOfWords(words, 0, length());
}

void WeightedRing::transform(Words& spectrum, const Words& words) {
    spectrum.resize(m_spectrum.size());
    m_scratch.resize(m_form.c < 0 ? length() : 0);
    m_kernels.convolve(m_scratch.data(), words.data(), spectrum.data(), m_shape,
                       {.isForwardOnly = true});
}

void WeightedRing::multiply(Words& result, const Words& words, const SpectrumProduct& product,
                            int multiplier, int addend) {
    assert(std::abs(multiplier) <= largestMultiplier);
    result.resize(length());
    m_kernels.convolve(result.data(), words.data(), m_spectrum.data(), m_shape, product);
    carry(result, multiplier, addend);
}

void WeightedRing::combine(Words& result, std::int64_t alpha, const Words& a, std::int64_t beta,
                           const Words& b) {
    result.resize(length());
    m_kernels.combine(result.data(), static_cast<double>(alpha) * m_tables.gain, a.data(),
                      static_cast<double>(beta) * m_tables.gain, b.data(), length());
    carry(result, 1, 0);
}

void WeightedRing::carry(Words& words, int multiplier, int addend) {
    std::array<double, carryStretches + 1> carries{};
    m_roundOff =
        std::max(m_roundOff, m_kernels.carry(words.data(), m_tables, multiplier, &carries[1]));
    carries.front() =
        addend - m_form.c * (m_form.k == 1 ? carries.back() : wrapped(words, carries.back()));
    m_kernels.takeCarries(words.data(), m_tables, carries.data());
}

// The carry stands for a multiple of bⁿ. That is q·k·bⁿ + r·bⁿ with |r| ≤ k/2, and k·bⁿ ≡ −c.
double WeightedRing::wrapped(Words& words, double carry) {
    const double multiple = carry * static_cast<double>(m_endScale);
    if (!(std::abs(multiple) < 0x1p62 &&
          std::abs(multiple) < 0x1p51 * static_cast<double>(m_form.k))) {
        m_roundOff = 0.5;
        return 0;
    }
    const std::int64_t whole = static_cast<std::int64_t>(carry) * m_endScale;
    const std::int64_t quotient = (whole + (whole < 0 ? -m_form.k : m_form.k) / 2) / m_form.k;
    auto rest = static_cast<double>((whole - quotient * m_form.k) * m_topScale);
    for (std::int64_t word = m_topWord; word < length(); ++word) {
        const double weight = m_weights[entryOf(word) + 4];
        const double base = weight < 0 ? m_tables.largeBase : m_tables.smallBase;
        const double sum = std::rint(words[word] / std::abs(weight)) + rest;
        rest = word + 1 < length() ? std::rint(sum / base) : 0;
        words[word] = (sum - rest * base) * std::abs(weight);
    }
    return static_cast<double>(quotient);
}

} // namespace primescope
