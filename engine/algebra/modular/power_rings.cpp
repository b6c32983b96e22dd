#include "engine/algebra/modular/power_rings.h"

namespace primescope {

QuadraticRing::QuadraticRing(const Setting& setting, Modulus& modulus)
    : m_n(setting.n), m_modulus(modulus) {
    if (abs(setting.radicand) > largestRadicand) {
        modulus.prepare(m_largeRadicand, modulus.residueOf(mod(setting.radicand, m_n)));
        return;
    }
    m_smallRadicand = setting.radicand.get_si();
    if (setting.base.y == 1 && abs(setting.base.x) <= largestRadicand) {
        m_smallX = setting.base.x.get_si();
    }
}

void QuadraticRing::addTimesRadicand(Modulus::Residue& x, Modulus::Residue& y) {
    if (!m_smallRadicand) {
        m_modulus.multiply(y, m_largeRadicand);
    }
    m_modulus.combine(x, 1, x, m_smallRadicand.value_or(1), y);
}

void QuadraticRing::square(Element& a, bool takesBase) {
    if (!m_smallRadicand) {
        m_q = a.y;
        m_modulus.square(m_q, 1);
        m_modulus.prepare(m_multiplier, a.x);
        m_modulus.multiply(a.y, m_multiplier);
        m_modulus.combine(a.y, 1, a.y, 1, a.y);
        m_modulus.square(a.x, 1);
        addTimesRadicand(a.x, m_q);
        return;
    }
    // With p = x·y and q = (x + y)(x + D·y), the square is (q − (1 + D)·p) + 2p·√D. Multiplying
    // that by s + √D only changes the coefficients of p and q.
    const std::int64_t d = *m_smallRadicand;
    const std::optional<std::int64_t> s = takesBase ? m_smallX : std::nullopt;
    m_modulus.combine(m_p, 1, a.x, 1, a.y);
    m_modulus.combine(m_q, 1, a.x, d, a.y);
    m_modulus.prepare(m_multiplier, m_p);
    m_modulus.multiply(m_q, m_multiplier);
    m_modulus.prepare(m_multiplier, a.x);
    std::swap(m_p, a.y);
    m_modulus.multiply(m_p, m_multiplier);
    m_modulus.combine(a.x, s.value_or(1), m_q, s ? 2 * d - *s * (1 + d) : -1 - d, m_p);
    m_modulus.combine(a.y, s ? 1 : 0, m_q, s ? 2 * *s - 1 - d : 2, m_p);
}

void QuadraticRing::prepare(Prepared& prepared, const Element& b) {
    m_modulus.prepare(prepared.x, b.x);
    m_modulus.prepare(prepared.y, b.y);
    m_modulus.combine(m_p, 1, b.x, 1, b.y);
    m_modulus.prepare(prepared.sum, m_p);
}

// Karatsuba's three products.
void QuadraticRing::multiply(Element& a, const Prepared& b) {
    m_modulus.combine(m_p, 1, a.x, 1, a.y);
    m_modulus.multiply(m_p, b.sum);
    m_modulus.multiply(a.x, b.x);
    std::swap(m_q, a.y);
    m_modulus.multiply(m_q, b.y);
    m_modulus.combine(a.y, 1, m_p, -1, a.x);
    m_modulus.combine(a.y, 1, a.y, -1, m_q);
    addTimesRadicand(a.x, m_q);
}

} // namespace primescope
