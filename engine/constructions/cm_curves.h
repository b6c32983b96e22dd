// Curves with complex multiplication modulo an n that is taken to be prime (Mulder, before
// Proposition 3.25).
//
// If 4n = t² + |D|v², the class polynomial of D has a root j modulo n, and a curve with that
// invariant has n + 1 − t points, or else one of its twists has.
#pragma once

#include "engine/algebra/curves/curve.h"
#include "engine/algebra/curves/discriminants.h"
#include "engine/algebra/fields/square_roots.h"

#include <map>

namespace primescope {

struct CmOrder {
    const Discriminant* discriminant = nullptr;
    Integer trace;
};

/// What it takes to write down the curves of one discriminant.
struct CmFamily {
    const Discriminant* discriminant = nullptr;
    IntegerList primeRoots; ///< Of its prime discriminants.
    SquareRoots roots;

    /// Every twist of a curve with complex multiplication by this discriminant.
    std::vector<Curve> twists(const Context& context) const;
};

/// Goes through the discriminants, cheapest first. A sign that n is composite is thrown as
/// ProvedComposite.
class CmSearch {
public:
    /// For n ≥ 5 and coprime to 6.
    CmSearch(const Integer& n, const Context& context);

    const Integer& modulus() const { return m_roots.modulus(); }

    const SquareRoots& roots() const { return m_roots; }

    /// The orders of the next discriminants, of which about `wanted` are to be expected. Nothing
    /// when no discriminant is left.
    std::optional<std::vector<CmOrder>> nextOrders(double wanted, const Context& context);

    /// For a discriminant that gave an order.
    CmFamily familyOf(const Discriminant& discriminant) const;

private:
    const Discriminant* nextDiscriminant(const Context& context);
    bool isResidue(int prime);

    SquareRoots m_roots;
    int m_tableBits;
    int m_searched = 0; ///< Every |D| up to this was in an earlier table.
    const std::vector<Discriminant>* m_table = nullptr;
    std::size_t m_next = 0;
    std::map<int, bool> m_isResidue;
    std::map<int, Integer> m_primeRoots;
};

} // namespace primescope
