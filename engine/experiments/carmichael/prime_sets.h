// The sets of primes that the search for small Carmichael numbers tries, in a fixed order.
//
// The primes are ranked by how much their δ(p, d) demands of a number. The sets then come in the
// order of the sum of their primes' ranks. Stored runs name a set by its place in this order.
#pragma once

#include <cstdint>
#include <vector>

namespace primescope {

struct PrimePower {
    std::uint64_t prime = 0;
    int exponent = 0;

    std::uint64_t value() const;
    /// The order of the cyclic group in which logarithms are taken. For a power of two that is the
    /// group of the units up to sign: the sign vanishes in n², and d is at least 2.
    std::uint64_t groupOrder() const;
};

struct RankedPrime {
    std::uint64_t p = 0;
    std::vector<PrimePower> delta; ///< The factors of δ(p, d).
};

using PrimeSet = std::vector<const RankedPrime*>;

class PrimeSets {
public:
    static constexpr std::int64_t mostSets = 100'000'000;

    /// It takes a few hundredths of a second.
    explicit PrimeSets(std::int64_t d);

    /// Two or more primes, in rising order. The index is from 0, and below mostSets.
    PrimeSet at(std::int64_t index) const;

private:
    std::vector<RankedPrime> m_ranked;
    /// m_counts[sum][last]: the sets with that sum of ranks, and no rank above `last`.
    std::vector<std::vector<std::int64_t>> m_counts;
};

} // namespace primescope
