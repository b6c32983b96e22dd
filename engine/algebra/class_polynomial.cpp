#include "engine/algebra/class_polynomial.h"

// Arb became a part of FLINT in version 3.
#if __has_include(<flint/acb_modular.h>)
#include <flint/acb_modular.h>
#else
#include <acb_modular.h>
#endif
#include <flint/fmpz_poly.h>

namespace primescope {

Polynomial classPolynomial(std::int64_t discriminant) {
    fmpz_poly_struct h;
    fmpz_poly_init(&h);
    acb_modular_hilbert_class_poly(&h, discriminant);
    IntegerList coefficients(fmpz_poly_length(&h));
    for (std::int64_t i = 0; i < std::ssize(coefficients); ++i) {
        fmpz_get_mpz(coefficients[i].get_mpz_t(), h.coeffs + i);
    }
    fmpz_poly_clear(&h);
    // FLINT keeps caches for each thread, which would leak when a worker ends.
    flint_cleanup();
    return {coefficients};
}

} // namespace primescope
