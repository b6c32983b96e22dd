// The Agrawal–Kayal–Saxena test, as in Westerdijk's Algorithm 3.24. Let r be least with
// ord_r(n) > lg²n. If n is no perfect power, has no factor up to r, and
// (x + a)^n ≡ x^n + a (mod n, x^r − 1) for 1 ≤ a ≤ ⌊√r·lg n⌋, then n is prime.
#include "engine/algebra/cyclotomic.h"
#include "engine/algebra/modular.h"
#include "engine/methods/congruence_rounds.h"
#include "engine/methods/findings.h"
#include "engine/methods/method.h"

#include <algorithm>
#include <cmath>

namespace primescope {
namespace {

/// ⌊lg²n⌋, or where rounding leaves doubt one more: a larger order is safe. lg n < bits exactly.
std::uint64_t orderBound(const Integer& n) {
    const double lg = binaryLogAbove(n);
    const auto bits = static_cast<std::uint64_t>(bitLength(n));
    return std::min(static_cast<std::uint64_t>(lg * lg), bits * bits - 1);
}

Finding runAks(const Integer& n, Fields& parameters, const Context& context) {
    // Step (i).
    if (std::optional<Finding> power = rejectPerfectPower(n, context)) {
        return *power;
    }

    // Step (ii). An order modulo r is below r, so only an r past the bound can serve.
    const std::uint64_t bound = orderBound(n);
    BinomialCongruence::requireRoom(n, static_cast<double>(bound));
    std::uint64_t r = 2;
    std::uint64_t order = 0;
    for (Pacer pacer(n);; ++r) {
        if (n == r) {
            return provedPrime("The search for $r$ reached $n$ itself, and no smaller number "
                               "shares a factor with $n$.");
        }
        const std::uint64_t residue = mpz_fdiv_ui(n.get_mpz_t(), r);
        // The least r that shares a factor with n is a prime, and so divides it.
        if (residue == 0) {
            return compositeByFactor({r}, phrase("The search for $r$ meets the factor %1.", r));
        }
        order = r > bound ? multiplicativeOrder(residue, r) : 0;
        if (order > bound) {
            break;
        }
        if (pacer.isDue()) {
            context.checkpoint();
        }
    }

    // Step (iii).
    const auto degree = static_cast<std::int64_t>(r);
    const auto count =
        static_cast<std::int64_t>(std::sqrt(static_cast<double>(r)) * binaryLogAbove(n));
    parameters.set("r", degree);
    parameters.set("congruences", count);
    context.record(Weight::Milestone, [&] {
        return Step{.stage = "choose-r",
                    .text = "Find the least $r$ modulo which $n$ has an order above $lg^{2} n$. No "
                            "number up to $r$ divides $n$.",
                    .formula = phrase("r = %1,   ord_{r}(n) = %2 > %3", r, order, bound),
                    .values = {{"r", degree}, {"order", static_cast<std::int64_t>(order)}}};
    });
    return decideByCongruences(n,
                               {.modulus = {{-1, 1}, degree},
                                .modulusFormula = phrase("x^{%1} − 1", r),
                                .count = count,
                                .valueAt = [](std::int64_t index) { return Integer(index + 1); }},
                               context);
}

} // namespace

Method aksMethod() {
    return {.about = {.id = "aks",
                      .title = "AKS",
                      .idea =
                          "A prime has $(x + a)^{n} ≡ x^{n} + a$. Checking that modulo $x^{r} − 1$ "
                          "for enough $a$ is a proof in polynomial time, though a slow one.",
                      .source = cite::westerdijk("Algorithm 3.24"),
                      .parameters = {{.name = "variant",
                                      .label = "Variant",
                                      .type = ParameterType::Choice,
                                      .help = "The version of the algorithm.",
                                      .fallback = "thesis",
                                      .choices = {{"thesis", "Westerdijk’s thesis"}}}}},
            .domain = Domain::FromTwo,
            .run = runAks,
            .cost =
                [](const Integer& n, const Fields& /*parameters*/) {
                    const double r = static_cast<double>(orderBound(n)) + 10;
                    return congruencesCost(n, r, r);
                },
            .onPassing = Verdict::Prime};
}

} // namespace primescope
