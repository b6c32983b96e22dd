// Exact remainders modulo one n: by folding if n is k·2ⁿ + c, and else by a division.
#pragma once

#include "engine/algebra/modular/power_form.h"

namespace primescope {

/// One thread uses one instance.
class Reduction {
public:
    /// It looks for the form if n is large enough to gain by it.
    explicit Reduction(const Integer& n);
    Reduction(Integer n, std::optional<BinaryForm> form) : m_n(std::move(n)), m_form(form) {}

    const Integer& modulus() const { return m_n; }

    /// Brings a down to about the size of n, with either sign.
    void shrink(Integer& a) const;
    /// From 0 to n − 1.
    Integer reduced(Integer a) const;

private:
    Integer m_n;
    std::optional<BinaryForm> m_form;
    mutable Integer m_high; // Kept so that no step allocates.
    mutable Integer m_rest;
};

} // namespace primescope
