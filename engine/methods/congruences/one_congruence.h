// One congruence (x + a)^n ≡ x^n + a modulo (n, x^r − 1), with an r and an a of the user's choice.
#pragma once

#include "engine/core/run/context.h"
#include "engine/core/values/result.h"

namespace primescope {

/// Composite if it fails, and otherwise a probable prime. For n ≥ 2 and r ≥ 2.
Finding tryOneCongruence(const Integer& n, std::int64_t r, const Integer& a,
                         const Context& context);

} // namespace primescope
