// The points of a lattice that are exponents of a small number: those e with e_i ≥ m_i for each i,
// and Σ e_i·lg p_i below a bound. They fill a simplex.
//
// With one more coordinate for what is left of the bound, that simplex is a regular one. The basis
// is reduced by LLL in those coordinates. The points are then enumerated in the ball round the
// simplex, one coefficient at a time, from the last to the first.
#pragma once

#include "engine/core/run/context.h"

#include <functional>
#include <span>

namespace primescope {

/// A basis, a vector a row.
using LatticeBasis = std::vector<IntegerList>;

struct ExponentSpace {
    std::vector<double> weights; ///< lg p_i.
    std::vector<double> least;   ///< m_i.

    /// How many points are to be expected below this many bits, in a lattice whose determinant has
    /// this binary logarithm.
    double expectedPoints(double bits, double determinantBits) const;
    /// The bits below which one point is to be expected.
    double expectedBits(double determinantBits) const;
    double bitsOf(std::span<const double> exponents) const;
};

class SimplexPoints {
public:
    /// Exponents stay below 2^53, and so are exact as doubles.
    using Visit = std::function<void(std::span<const double> exponents)>;

    SimplexPoints(const LatticeBasis& basis, const ExponentSpace& space);

    /// Visits each point of fewer bits. Each step costs one of `stepsLeft`, and it returns false if
    /// those run out.
    bool visitBelow(double bits, std::int64_t& stepsLeft, const Visit& visit) const;

private:
    class Walk;
    using Vector = std::vector<double>;

    const ExponentSpace& m_space;
    std::vector<Vector> m_basis;
    std::vector<Vector> m_orthogonal; ///< Gram–Schmidt's, in the regular coordinates.
    Vector m_squaredLengths;          ///< Of those.
    std::vector<Vector> m_shares;     ///< m_shares[i][j] of m_orthogonal[j] is in basis vector i.
};

} // namespace primescope
