#pragma once

#include "engine/algebra/curve.h"

namespace primescope {

/// A curve that is supersingular modulo a prime p > 3 exactly if (nonresidue/p) = −1. The Jacobi
/// symbol (nonresidue/n) is −1.
struct BrokerCurve {
    Curve curve;
    Integer nonresidue;
    std::int64_t classNumber = 1;
};

/// Bröker's construction as Mulder adapts it (Algorithm 3), for an odd n ≥ 5.
BrokerCurve brokerCurve(const Integer& n, const Context& context);

/// Mulder's Algorithm 5, for an odd n ≥ 3: a number that is no square modulo any prime factor of n.
Integer globalNonresidue(const Integer& n, const Context& context);

} // namespace primescope
