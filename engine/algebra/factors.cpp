#include "engine/algebra/factors.h"

#include "engine/algebra/modular.h"

#include <primesieve.hpp>

#include <algorithm>

namespace primescope {

std::optional<Factor> smallFactor(const Integer& n, std::uint64_t limit, const Context& context) {
    if (bitLength(n) <= 128) {
        limit = std::min(limit, Integer(sqrt(n)).get_ui());
    }
    Pacer pacer(n);
    primesieve::iterator primes(0, limit);
    for (std::uint64_t p = primes.next_prime(); p <= limit; p = primes.next_prime()) {
        if (mpz_divisible_ui_p(n.get_mpz_t(), p) != 0) {
            return Factor{p};
        }
        if (pacer.isDue()) {
            context.checkpoint();
        }
    }
    return std::nullopt;
}

std::uint64_t sieveLimit(const Integer& n) {
    const std::int64_t bits = bitLength(n);
    return std::clamp<std::int64_t>(bits * bits / 16, 700, 1'000'000);
}

std::optional<Factor> squareRootFactor(const Integer& n) {
    if (mpz_perfect_square_p(n.get_mpz_t()) == 0) {
        return std::nullopt;
    }
    return Factor{sqrt(n)};
}

std::optional<PerfectPower> asPerfectPower(const Integer& n, const Context& context) {
    if (mpz_perfect_power_p(n.get_mpz_t()) == 0) {
        return std::nullopt;
    }
    primesieve::iterator primes;
    for (Integer root;;) {
        const std::uint64_t exponent = primes.next_prime();
        if (mpz_root(root.get_mpz_t(), n.get_mpz_t(), exponent) != 0) {
            return PerfectPower{root, static_cast<std::int64_t>(exponent)};
        }
        context.checkpoint();
    }
}

} // namespace primescope
