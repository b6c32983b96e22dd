#include "engine/algebra/factorization.h"

#include "engine/algebra/dead_ends.h"
#include "engine/algebra/factors.h"
#include "engine/algebra/modular.h"
#include "engine/algebra/probable_primes.h"
#include "engine/core/text.h"

#include <cmath>

namespace primescope {
namespace {

/// Pollard's rho with Brent's cycle search, on y ↦ y² + c. One gcd serves a batch of steps.
std::optional<Factor> rhoFactor(const Integer& n, unsigned long c, std::int64_t batch,
                                const Context& context) {
    constexpr double longestSeconds = 3;
    const double mostSteps = std::min(0x1p25, longestSeconds / multiplicationSeconds(bitLength(n)));
    Pacer pacer(n);
    Integer y = 2;
    Integer anchor = y;
    Integer product = 1;
    for (std::int64_t step = 1; static_cast<double>(step) < mostSteps; ++step) {
        y = (y * y + c) % n;
        product = product * (y - anchor) % n;
        if (step % batch == 0 && gcd(product, n) != 1) {
            return sharedFactor(product, n);
        }
        if ((step & (step - 1)) == 0) {
            anchor = y;
        }
        if (pacer.isDue()) {
            context.checkpoint();
        }
    }
    throw SearchExhausted("factor of " + shortened(n));
}

/// For a composite n.
Integer splittingDivisor(const Integer& n, const Context& context) {
    if (const std::optional<Factor> factor = smallFactor(n, 10'000, context)) {
        return factor->divisor;
    }
    if (const std::optional<PerfectPower> power = asPerfectPower(n, context)) {
        return power->base;
    }
    // If all factors show in one batch, the next try has another map and smaller batches.
    for (unsigned long c = 1;; ++c) {
        if (const std::optional<Factor> factor = rhoFactor(n, c, c == 1 ? 64 : 1, context)) {
            return factor->divisor;
        }
    }
}

} // namespace

PowerProduct factorize(const Integer& n, const Context& context) {
    return factorize(PowerProduct{{n, 1}}, context);
}

PowerProduct factorize(const PowerProduct& product, const Context& context) {
    const Context quiet = context.withoutProgress().withSteps(nullptr);
    PowerProduct primes;
    for (PowerProduct open = product; !open.empty();) {
        auto part = open.extract(open.begin());
        if (part.key() == 1 || part.mapped() == 0) {
            continue;
        }
        if (isProbablePrime(part.key(), quiet)) {
            primes[part.key()] += part.mapped();
            continue;
        }
        const Integer divisor = splittingDivisor(part.key(), quiet);
        Integer rest;
        open[divisor] += part.mapped() *
                         mpz_remove(rest.get_mpz_t(), part.key().get_mpz_t(), divisor.get_mpz_t());
        open[rest] += part.mapped();
    }
    return primes;
}

Integer orderModulo(const Integer& a, const Integer& p, std::uint64_t e, const Context& context) {
    const Integer modulus = power(p, e);
    PowerProduct primes = factorize(Integer(p - 1), context);
    primes[p] += e - 1;
    Integer order = modulus / p * (p - 1);
    for (const auto& [q, exponent] : primes) {
        while (order % q == 0 && powerMod(a, order / q, modulus, context.withoutProgress()) == 1) {
            order /= q;
        }
    }
    return order;
}

Markup productMarkup(const PowerProduct& product) {
    return joined(product, " · ", [](const auto& power) {
        return power.second == 1 ? shortened(power.first)
                                 : phrase("%1^{%2}", power.first, power.second);
    });
}

double binaryLog(const PowerProduct& product) {
    double sum = 0;
    for (const auto& [base, exponent] : product) {
        sum += bitLength(exponent) > 900 ? HUGE_VAL : binaryLog(base) * exponent.get_d();
    }
    return sum;
}

Integer expanded(const PowerProduct& product) {
    Integer n = 1;
    for (const auto& [base, exponent] : product) {
        n *= power(base, exponent.get_ui());
    }
    return n;
}

} // namespace primescope
