// The odd composites with 2^(n−1) ≡ 1 (mod n). Every prime p of such an n has n ≡ 1 modulo the
// order of 2 modulo p, and a sieve leaves few n that do.
#pragma once

#include "engine/core/run/context.h"

#include <vector>

namespace primescope {

class BaseTwoSieve {
public:
    static constexpr double secondsEachNumber = 5e-9;

    BaseTwoSieve(std::int64_t limit, const Context& context);

    /// From `first` to `last`, which is at most the limit. Threads may call this at once.
    std::vector<std::uint64_t> pseudoprimes(std::uint64_t first, std::uint64_t last,
                                            const Context& context) const;

private:
    /// The odd composites from the odd `low` to `high` that no prime up to their root rules out.
    std::vector<std::uint64_t> candidates(std::uint64_t low, std::uint64_t high) const;

    std::vector<std::uint32_t> m_primes;
    std::vector<std::uint32_t> m_periods;
};

} // namespace primescope
