#include "engine/algebra/cyclotomic.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <span>

namespace primescope {
namespace {

/// Φ_m(x) for |x| ≥ 2, where m is the product of `primes`: Φ_mp(x) = Φ_m(x^p)/Φ_m(x).
Integer squarefreeCyclotomic(std::span<const std::uint64_t> primes, const Integer& x,
                             const Context& context) {
    context.checkpoint();
    if (primes.empty()) {
        return x - 1;
    }
    const auto rest = primes.subspan(1);
    Integer value = squarefreeCyclotomic(rest, power(x, primes.front()), context);
    const Integer divisor = squarefreeCyclotomic(rest, x, context);
    mpz_divexact(value.get_mpz_t(), value.get_mpz_t(), divisor.get_mpz_t());
    return value;
}

Integer cyclotomicAtOne(std::uint64_t m) {
    if (m == 1) {
        return 0;
    }
    const std::vector<std::uint64_t> primes = primeDivisors(m);
    return primes.size() == 1 ? primes.front() : 1;
}

Integer cyclotomicAtMinusOne(std::uint64_t m) {
    if (m % 2 == 1) {
        return m == 1 ? -2 : 1;
    }
    return cyclotomicAtOne(m / 2);
}

std::uint64_t wordPowerMod(std::uint64_t base, std::uint64_t exponent, std::uint64_t m) {
    std::uint64_t result = 1;
    for (base %= m; exponent > 0; exponent /= 2, base = base * base % m) {
        if (exponent % 2 == 1) {
            result = result * base % m;
        }
    }
    return result;
}

} // namespace

std::vector<std::uint64_t> primeDivisors(std::uint64_t m) {
    std::vector<std::uint64_t> primes;
    for (std::uint64_t p = 2; p * p <= m; ++p) {
        if (m % p == 0) {
            primes.push_back(p);
        }
        while (m % p == 0) {
            m /= p;
        }
    }
    if (m > 1) {
        primes.push_back(m);
    }
    return primes;
}

std::uint64_t eulerPhi(std::uint64_t m) {
    std::uint64_t phi = m;
    for (const std::uint64_t p : primeDivisors(m)) {
        phi -= phi / p;
    }
    return phi;
}

Integer binomialCoefficient(std::int64_t top, std::int64_t bottom) {
    Integer result;
    mpz_bin_uiui(result.get_mpz_t(), std::max<std::int64_t>(top, 0), bottom);
    return result;
}

double binomialLog2(double top, double bottom) {
    if (bottom > top) {
        return -HUGE_VAL;
    }
    // std::lgamma writes a global, which threads would share.
    int sign = 0;
    return (lgamma_r(top + 1, &sign) - lgamma_r(bottom + 1, &sign) -
            lgamma_r(top - bottom + 1, &sign)) /
           std::numbers::ln2;
}

Integer cyclotomicValue(std::uint64_t m, const Integer& x, const Context& context) {
    if (x == 0) {
        return m == 1 ? -1 : 1;
    }
    if (abs(x) == 1) {
        return x == 1 ? cyclotomicAtOne(m) : cyclotomicAtMinusOne(m);
    }
    const std::vector<std::uint64_t> primes = primeDivisors(m);
    std::uint64_t repeated = m;
    for (const std::uint64_t p : primes) {
        repeated /= p;
    }
    return squarefreeCyclotomic(primes, power(x, repeated), context);
}

std::uint64_t multiplicativeOrder(std::uint64_t a, std::uint64_t m) {
    std::uint64_t order = eulerPhi(m);
    for (const std::uint64_t p : primeDivisors(order)) {
        while (order % p == 0 && wordPowerMod(a, order / p, m) == 1) {
            order /= p;
        }
    }
    return order;
}

IntegerList cyclotomicPieces(const Integer& n, std::int64_t degree, const Context& context) {
    IntegerList pieces;
    for (std::int64_t d = 1; d <= degree; ++d) {
        if (degree % d == 0) {
            pieces.push_back(cyclotomicValue(d, n, context));
        }
    }
    return pieces;
}

} // namespace primescope
