#include "engine/methods/matrix/matrix_lanes.h"

#include "engine/algebra/integers/word_functions.h"
#include "engine/kernels/selector.h"

namespace primescope {

DrawnTest::Batch matrixLanes(const Integer& n, std::int64_t d, const OddPart& mu,
                             const std::vector<IntegerList>& expected, bool passesRepeatedRoots,
                             Kernel kernel) {
    const KernelSet* kernels = kernelsFor(kernel);
    if (kernels == nullptr || d > largestLaneDimension || n < 5 || n >= largestLaneModulus) {
        return nullptr;
    }
    const std::uint64_t modulus = n.get_ui();
    const std::vector<std::uint64_t> divisors = primeDivisors(modulus);
    std::vector<double> primes(divisors.begin(), divisors.end());
    std::vector<std::uint8_t> oddBits;
    for (std::int64_t bit = bitLength(mu.t) - 1; bit >= 0; --bit) {
        oddBits.push_back(testBit(mu.t, bit) ? 1 : 0);
    }
    std::vector<double> polynomials;
    for (const IntegerList& g : expected) {
        for (const Integer& coefficient : std::span(g).first(d)) {
            polynomials.push_back(coefficient.get_d());
        }
    }
    // The derivative leads with d. If that is a proper zero divisor, Euclid fails whatever is
    // drawn.
    const bool alwaysFails = sharedFactor(d, n).has_value();
    return [=, twos = static_cast<int>(mu.s)](const Random& stream, std::int64_t first,
                                              std::span<LaneOutcome> outcomes) {
        if (alwaysFails) {
            std::ranges::fill(outcomes, LaneOutcome::Failed);
            return;
        }
        kernels->runMatrixRounds(outcomes.data(), stream.state(), first,
                                 static_cast<int>(outcomes.size()),
                                 {static_cast<int>(d), modulus, static_cast<int>(primes.size()),
                                  primes.data(), static_cast<int>(oddBits.size()), oddBits.data(),
                                  twos, polynomials.data(), passesRepeatedRoots});
    };
}

} // namespace primescope
