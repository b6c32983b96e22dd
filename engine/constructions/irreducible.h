// Monic polynomials that are irreducible modulo prime factors of an odd n ≥ 3, without knowing
// those factors (Mulder, section 3.2). Each ends with its polynomial, or with a dead end.
#pragma once

#include "engine/core/context.h"

namespace primescope {

/// Theorem 3.16: irreducible modulo some prime factor. The degree is 2, 4, 8, …
Polynomial twoPowerPolynomial(const Integer& n, std::int64_t degree, const Context& context);

/// Proposition 3.22: modulo each prime factor, all irreducible factors have one degree.
Polynomial equalDegreePolynomial(const Integer& n, std::int64_t degree, const Context& context);

} // namespace primescope
