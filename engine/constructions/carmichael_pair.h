#pragma once

#include "engine/constructions/construction.h"

namespace primescope {

/// A Carmichael number p^a·q for d ≥ 2, which is no perfect power. `primes` are checked primes from
/// d on: p alone, or p and then q. Throws InputError and SearchExhausted.
Built buildCarmichaelPair(const IntegerList& primes, std::int64_t d, const Context& context);

} // namespace primescope
