#pragma once

#include "engine/algebra/modular/modular.h"
#include "engine/methods/drawn_rounds.h"

namespace primescope {

/// Runs many rounds of Algorithm 1 in vector lanes. Null if the kernel has no code for this n and
/// d. `mu` is the group exponent, and `expected` the characteristic polynomials that a root of I
/// may have.
DrawnTest::Batch matrixLanes(const Integer& n, std::int64_t d, const OddPart& mu,
                             const std::vector<IntegerList>& expected, bool passesRepeatedRoots,
                             Kernel kernel);

} // namespace primescope
