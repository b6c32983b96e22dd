// Montgomery's arithmetic modulo an odd n < 2^64, where a call into GMP would take ten times as
// long as a product. A residue holds a·2^64, from 0 to n − 1.
#pragma once

#include "engine/core/values/integer.h"

namespace primescope {

class WordModulus {
public:
    using Residue = std::uint64_t;

    explicit WordModulus(std::uint64_t n) : m_n(n), m_inverse(wordInverse(n)), m_one(-n % n) {}

    Residue one() const { return m_one; }
    Residue residueOf(const Integer& a) const {
        return static_cast<Residue>(Wide{wordResidue(a, m_n)} * m_one % m_n);
    }
    std::uint64_t valueOf(Residue x) const { return times(x, 1); }

    Residue minus(Residue x, Residue y) const { return x - y + (x < y ? m_n : 0); }
    Residue plus(Residue x, Residue y) const { return minus(x, m_n - y); }
    Residue half(Residue x) const { return x / 2 + (x % 2) * (m_n / 2 + 1); }
    Residue times(Residue x, Residue y) const {
        const Wide product = Wide{x} * y;
        const std::uint64_t quotient = static_cast<std::uint64_t>(product) * m_inverse;
        return minus(static_cast<Residue>(product >> 64U),
                     static_cast<Residue>(Wide{quotient} * m_n >> 64U));
    }

    /// From right to left, so that the squarings and the products overlap in the processor.
    Residue power(Residue x, std::uint64_t exponent) const {
        Residue result = m_one;
        for (; exponent != 0; exponent /= 2, x = times(x, x)) {
            const std::uint64_t isSet = -(exponent % 2);
            result = times(result, (x & isSet) | (m_one & ~isSet));
        }
        return result;
    }

private:
    __extension__ using Wide = unsigned __int128;

    std::uint64_t m_n;
    std::uint64_t m_inverse;
    Residue m_one;
};

} // namespace primescope
