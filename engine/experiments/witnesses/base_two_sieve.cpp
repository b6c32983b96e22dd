#include "engine/experiments/witnesses/base_two_sieve.h"

#include "engine/algebra/integers/word_functions.h"

#include <primesieve.hpp>

#include <algorithm>
#include <flint/ulong_extras.h>

namespace primescope {

BaseTwoSieve::BaseTwoSieve(std::int64_t limit, const Context& context) {
    primesieve::generate_primes(3, n_sqrt(limit), &m_primes);
    for (const std::uint32_t p : m_primes) {
        // For odd m, p·m ≡ 1 modulo the order means that (m − 1)/2 is a multiple of this.
        const std::uint64_t order = multiplicativeOrder(2, p);
        m_periods.push_back(static_cast<std::uint32_t>(order % 2 == 0 ? order / 2 : order));
        context.throwIfInterrupted();
    }
}

std::vector<std::uint64_t> BaseTwoSieve::pseudoprimes(std::uint64_t first, std::uint64_t last,
                                                      const Context& context) const {
    constexpr std::uint64_t segmentLength = 1U << 18U;
    std::vector<std::uint64_t> found;
    for (std::uint64_t low = first | 1U; low <= last; low += segmentLength) {
        context.throwIfInterrupted();
        for (const std::uint64_t n : candidates(low, std::min(low + segmentLength - 1, last))) {
            if (n_powmod2_ui_preinv(2, n - 1, n, n_preinvert_limb(n)) == 1) {
                found.push_back(n);
            }
        }
    }
    return found;
}

std::vector<std::uint64_t> BaseTwoSieve::candidates(std::uint64_t low, std::uint64_t high) const {
    enum : std::uint8_t { Composite = 1, RuledOut = 3 };
    std::vector<std::uint8_t> marks((high - low) / 2 + 1);
    for (std::size_t k = 0; k < m_primes.size(); ++k) {
        const std::uint64_t p = m_primes[k];
        const std::uint64_t period = m_periods[k];
        const std::uint64_t m = std::max<std::uint64_t>((low + p - 1) / p | 1U, 3);
        std::uint64_t phase = m / 2 % period;
        for (std::uint64_t i = (m * p - low) / 2; i < marks.size(); i += p) {
            marks[i] |= phase == 0 ? Composite : RuledOut;
            phase = phase + 1 == period ? 0 : phase + 1;
        }
    }
    std::vector<std::uint64_t> found;
    for (std::size_t i = 0; i < marks.size(); ++i) {
        if (marks[i] == Composite) {
            found.push_back(low + 2 * i);
        }
    }
    return found;
}

} // namespace primescope
