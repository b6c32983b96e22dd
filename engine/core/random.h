// SplitMix64 (Steele, Lea and Flood, "Fast splittable pseudorandom number generators", 2014).
// A stream is named by a seed and a path of indices, so an item draws the same numbers whichever
// thread runs it, and whenever.
#pragma once

#include "engine/core/integer.h"

#include <bit>
#include <cstdint>

namespace primescope {

class Random {
public:
    explicit Random(std::uint64_t seed) : m_state(mix(seed + increment)) {}

    /// The independent stream of one item.
    Random at(std::uint64_t index) const { return Random(m_state ^ mix(index + increment)); }

    std::uint64_t next() { return mix(m_state += increment); }

    /// Uniform in [0, bound), for bound ≥ 1.
    std::uint64_t below(std::uint64_t bound) {
        const std::uint64_t mask = ~std::uint64_t{0} >> std::countl_zero((bound - 1) | 1U);
        while (true) {
            if (const std::uint64_t value = next() & mask; value < bound) {
                return value;
            }
        }
    }

    /// Uniform in [0, bound); the same value as above for a bound that fits a word.
    Integer below(const Integer& bound);

private:
    static constexpr std::uint64_t increment = 0x9E3779B97F4A7C15;

    static std::uint64_t mix(std::uint64_t z) {
        z = (z ^ (z >> 30U)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27U)) * 0x94D049BB133111EB;
        return z ^ (z >> 31U);
    }

    std::uint64_t m_state;
};

} // namespace primescope
