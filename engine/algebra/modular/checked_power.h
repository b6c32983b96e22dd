// Long powers modulo a large n. On a floating-point transform they run under two checks: the
// round-off of every product, and the identity of Gerbicz and Li. After a failure they go back to
// the last good state with a longer transform, and in the end with exact arithmetic.
#pragma once

#include "engine/algebra/modular/modulus.h"

namespace primescope {

/// base^exponent mod n, for 0 ≤ base < n and exponent ≥ 1.
Integer checkedPower(const Integer& base, const Integer& exponent, const Integer& n,
                     const ModulusPlan& plan, const Context& context,
                     const ModulusMaker& make = makeModulus);

/// x + y·√D.
struct QuadraticInteger {
    Integer x;
    Integer y;

    bool operator==(const QuadraticInteger&) const = default;
};

/// A D of at most this size halves the cost. A base whose x is no larger, and whose y is 1, costs
/// nothing to multiply by then.
inline constexpr int largestRadicand = 1000;

/// The least such D in size with the Jacobi symbol −1, for an odd n.
std::optional<int> smallNonSquare(const Integer& n);

/// A power in the ring of x + y·√D modulo n. The parts of the result are from 0 to n − 1.
QuadraticInteger checkedPower(const QuadraticInteger& base, const Integer& radicand,
                              const Integer& exponent, const Integer& n, const ModulusPlan& plan,
                              const Context& context, const ModulusMaker& make = makeModulus);

} // namespace primescope
