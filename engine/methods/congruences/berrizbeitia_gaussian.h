// Berrizbeitia's Remark 4.1: for n ≡ 3 (mod 4), Algorithm 2 may take b + ci in place of 1 + √(1 −
// a), if b² + c² has the Jacobi symbol −1. Its modulus is then x^(2^(t+1)) − 2b·x^(2^t) + (b² +
// c²).
#pragma once

#include "engine/core/run/context.h"
#include "engine/core/values/result.h"

namespace primescope {

struct GaussianBase {
    Integer b;
    Integer c;

    Integer norm() const { return b * b + c * c; }
};

/// The parameters' b and c. By default c is 1, and b the least that serves. Nothing if the norm
/// does not have the Jacobi symbol −1. A factor of n ends the computation.
std::optional<GaussianBase> gaussianBaseOf(const Integer& n, const Fields& parameters,
                                           const Context& context);

/// Step 1 for that base: a composite finding, the proof if n hasTwosForProof(), or else nothing.
std::optional<Finding> checkGaussianPowers(const Integer& n, const GaussianBase& base,
                                           const Context& context);

} // namespace primescope
