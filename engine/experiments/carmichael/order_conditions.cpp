#include "engine/experiments/carmichael/order_conditions.h"

#include "engine/algebra/integers/flint_bridge.h"

#include <algorithm>
#include <cmath>
#include <flint/ulong_extras.h>

namespace primescope {
namespace {

std::int64_t discreteLogarithm(std::uint64_t a, const PrimePower& power) {
    const FlintScope scope;
    const std::uint64_t modulus = power.value();
    std::uint64_t generator = 5;
    a %= modulus;
    if (power.prime == 2) {
        a = a % 4 == 1 ? a : modulus - a;
    } else {
        // Of g and g + r, one generates the units modulo every power of r.
        const std::uint64_t r = power.prime;
        generator = n_primitive_root_prime(r);
        if (power.exponent > 1 && n_powmod2(generator, static_cast<slong>(r - 1), r * r) == 1) {
            generator += r;
        }
    }
    return static_cast<std::int64_t>(n_discrete_log_bsgs(a, generator, modulus) %
                                     power.groupOrder());
}

std::vector<std::int64_t> largestOrders(std::int64_t groupOrder, std::int64_t d) {
    std::vector<std::int64_t> orders;
    for (std::int64_t k = d; k >= 1; --k) {
        if (groupOrder % k == 0 &&
            std::ranges::none_of(orders, [k](std::int64_t larger) { return larger % k == 0; })) {
            orders.push_back(k);
        }
    }
    return orders;
}

} // namespace

std::int64_t OrderCondition::logarithmOf(const IntegerList& exponents) const {
    std::uint64_t sum = 0;
    for (std::size_t i = 0; i < exponents.size(); ++i) {
        sum = (sum + wordResidue(exponents[i], groupOrder) * logarithms[i]) % groupOrder;
    }
    return static_cast<std::int64_t>(sum);
}

bool OrderCondition::holdsFor(std::span<const double> exponents) const {
    std::uint64_t sum = 0;
    for (std::size_t i = 0; i < exponents.size(); ++i) {
        sum = (sum + static_cast<std::uint64_t>(exponents[i]) % groupOrder * logarithms[i]) %
              groupOrder;
    }
    return std::ranges::any_of(orders, [&](std::int64_t k) { return sum * k % groupOrder == 0; });
}

ExponentConditions ConditionMaker::conditionsOn(const PrimeSet& primes,
                                                const Context& context) const {
    std::map<std::uint64_t, int> demanded;
    for (const RankedPrime* prime : primes) {
        for (const auto& [r, c] : prime->delta) {
            demanded[r] = std::max(demanded[r], c);
        }
    }
    ExponentConditions conditions;
    for (const RankedPrime* prime : primes) {
        conditions.space.weights.push_back(std::log2(prime->p));
        conditions.space.least.push_back(std::max(demanded[prime->p], 1));
        demanded.erase(prime->p);
    }
    for (const auto& [r, c] : demanded) {
        const PrimePower power{r, c};
        OrderCondition condition{static_cast<std::int64_t>(power.groupOrder())};
        if (condition.groupOrder <= m_d) {
            continue;
        }
        condition.orders = largestOrders(condition.groupOrder, m_d);
        for (const RankedPrime* prime : primes) {
            condition.logarithms.push_back(m_logarithms.get({power.value(), prime->p}, [&] {
                context.throwIfInterrupted();
                return discreteLogarithm(prime->p, power);
            }));
        }
        conditions.orders.push_back(std::move(condition));
    }
    return conditions;
}

} // namespace primescope
