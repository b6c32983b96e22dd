#include "engine/algebra/curves/curve.h"

#include "engine/algebra/modular/dead_ends.h"

#include <cassert>

namespace primescope {

Markup Curve::formula() const {
    return phrase("y^{2} = %1", Polynomial{{b, a, 0, 1}});
}

Integer jInvariant(const Curve& curve, const Integer& n, const Context& context) {
    assert(gcd(n, Integer(6)) == 1 && curve.singularity() % n != 0);
    const BigRing ring(n, context);
    return ring.multiply(6912 * curve.a * curve.a * curve.a,
                         valueOf(ring.inverse(ring.from(curve.singularity()))));
}

CurveGroup::CurveGroup(PseudoField& field, const Curve& curve)
    : m_field(field), m_a(field.from(curve.a)), m_b(field.from(curve.b)) {}

CurveGroup::Affine CurveGroup::drawPoint(Random random) {
    // Even modulo 5, a third of all x or more belong to a point.
    constexpr int mostDraws = 400;
    for (int draw = 0; draw < mostDraws; ++draw) {
        const PseudoField::Element x = m_field.draw(random);
        const auto cubic =
            m_field.add(m_field.multiply(m_field.add(m_field.multiply(x, x), m_a), x), m_b);
        if (const auto y = m_field.squareRoot(cubic)) {
            return {x, *y};
        }
    }
    throw SearchExhausted("point on the curve");
}

CurveGroup::Member CurveGroup::add(const Member& p, const Member& q) {
    if (!p || !q) {
        return p ? p : q;
    }
    PseudoField& f = m_field;
    PseudoField::Element slope;
    if (p->x != q->x) {
        slope = f.divide(f.subtract(q->y, p->y), f.subtract(q->x, p->x));
    } else if (const auto ySum = f.add(p->y, q->y); ySum.empty()) {
        return std::nullopt;
    } else {
        // The two y have equal squares, so they are equal if their sum has an inverse.
        slope = f.divide(f.add(f.multiply(f.multiply(p->x, p->x), f.from(3)), m_a), ySum);
    }
    const auto x = f.subtract(f.multiply(slope, slope), f.add(p->x, q->x));
    return Affine{x, f.subtract(f.multiply(slope, f.subtract(p->x, x)), p->y)};
}

CurveGroup::Member CurveGroup::times(const Integer& k, const Affine& p, const Context& context) {
    const std::int64_t bits = bitLength(k);
    Member sum;
    for (std::int64_t bit = bits - 1; bit >= 0; --bit) {
        sum = add(sum, sum);
        if (testBit(k, bit)) {
            sum = add(sum, p);
        }
        context.advance(bits - bit, bits);
    }
    return sum;
}

Markup pointMarkup(const CurveGroup::Member& p) {
    return p ? phrase("(%1,  %2)", Polynomial{p->x}, Polynomial{p->y}) : "O";
}

double pointRoundSeconds(const Integer& n, std::int64_t degree) {
    const auto d = static_cast<double>(degree);
    // Most of an addition is its inverse, which GMP finds in ever fewer products' time as n grows.
    const double products = std::max(10 / (1 + static_cast<double>(bitLength(n)) / 4000), 5.0);
    const double addition =
        d * (d + 1) * 1.2e-6 + 2 * d * products * multiplicationSeconds(bitLength(n));
    return 3 * squareRootSeconds(n, degree) + 1.5 * static_cast<double>(bitLength(n)) * addition;
}

} // namespace primescope
