// Many modular powers of about one size, shared among threads.
#pragma once

#include "engine/core/context.h"

#include <span>

namespace primescope {

struct PowerTask {
    Integer base;     ///< In [0, modulus).
    Integer exponent; ///< Not negative.
    Integer modulus;  ///< Odd, and 3 or more.
};

IntegerList powersOf(std::span<const PowerTask> tasks, const Context& context);

/// The index of the first of these odd numbers, each 3 or more, with 2^(n−1) ≡ 1.
std::optional<std::size_t> firstFermatPrime(const IntegerList& numbers, const Context& context);

} // namespace primescope
