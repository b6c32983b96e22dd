#include "engine/algebra/modular/reduction.h"

#include "engine/algebra/modular/modulus.h"

namespace primescope {

Reduction::Reduction(const Integer& n)
    : Reduction(n, bitLength(n) >= leastPlannedBits ? binaryFormOf(n) : std::nullopt) {}

// With high = q·k + r, the number high·2ⁿ + low is r·2ⁿ + low − c·q modulo k·2ⁿ + c.
void Reduction::shrink(Integer& a) const {
    if (!m_form) {
        mpz_tdiv_r(m_rest.get_mpz_t(), a.get_mpz_t(), m_n.get_mpz_t());
        a.swap(m_rest);
        return;
    }
    while (bitLength(a) > bitLength(m_n) + 1) {
        mpz_fdiv_q_2exp(m_high.get_mpz_t(), a.get_mpz_t(), m_form->n);
        mpz_fdiv_r_2exp(a.get_mpz_t(), a.get_mpz_t(), m_form->n);
        if (m_form->k > 1) {
            m_rest = mpz_fdiv_q_ui(m_high.get_mpz_t(), m_high.get_mpz_t(), m_form->k);
            a += (m_rest <<= m_form->n);
        }
        (m_form->c < 0 ? mpz_addmul_ui : mpz_submul_ui)(a.get_mpz_t(), m_high.get_mpz_t(),
                                                        std::abs(m_form->c));
    }
}

Integer Reduction::reduced(Integer a) const {
    shrink(a);
    while (a < 0) {
        a += m_n;
    }
    while (a >= m_n) {
        a -= m_n;
    }
    return a;
}

} // namespace primescope
