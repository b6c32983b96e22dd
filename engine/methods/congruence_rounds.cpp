#include "engine/methods/congruence_rounds.h"

#include "engine/core/parallel.h"
#include "engine/core/text.h"
#include "engine/methods/findings.h"

namespace primescope {
namespace {

Markup congruenceFormula(const Congruences& congruences, const Integer& value, bool holds) {
    const bool isAks = congruences.shape == Congruences::Shape::XPlusA;
    return phrase(isAks ? "(x + %1)^{n} %2 x^{n} + %1" : "(1 + %1x)^{n} %2 1 + %1x^{n}",
                  !isAks && value == 1 ? "" : shortened(value), holds ? "≡" : "≢");
}

} // namespace

Finding decideByCongruences(const Integer& n, const Congruences& congruences,
                            const Context& context) {
    const BinomialCongruence checker(n, congruences.modulus, context);
    const Cost each =
        BinomialCongruence::cost(n, static_cast<double>(congruences.modulus.degree()));

    const auto attempt = [&](std::int64_t index, const Context& item) -> std::optional<Finding> {
        const Integer value = congruences.valueAt(index);
        const bool isAks = congruences.shape == Congruences::Shape::XPlusA;
        const std::optional<Mismatch> mismatch =
            checker.check(isAks ? Binomial{value, 1} : Binomial{1, value}, item);
        item.record(weightOf(!mismatch, Weight::Detail), [&] {
            return Step{.stage = "congruences",
                        .text =
                            phrase("Congruence %1 of %2. For a prime $n$, every middle binomial "
                                   "coefficient is a multiple of $n$, so the two sides agree.",
                                   formatCount(index + 1), formatCount(congruences.count)),
                        .formula = phrase("%1 (mod n, %2)",
                                          congruenceFormula(congruences, value, !mismatch),
                                          congruences.modulusFormula),
                        .values = {{"number", index + 1}, {isAks ? "a" : "m", value}},
                        .check = checkOf(!mismatch)};
        });
        if (!mismatch) {
            return std::nullopt;
        }
        Finding finding = composite(phrase("The congruence fails: $%1$ modulo $n$ and $%2$. The "
                                           "coefficient of $x^{%3}$ is %4, not %5.",
                                           congruenceFormula(congruences, value, false),
                                           congruences.modulusFormula, mismatch->degree,
                                           mismatch->left, mismatch->right));
        finding.witness = value;
        return finding;
    };
    const Context fitting = context.withThreads(piecesThatFit(each.bytes, context.threads()));
    return firstValue({congruences.count, each.seconds}, fitting, attempt)
        .value_or(provedPrime(phrase("$n$ is no perfect power, and it satisfies the %1 modulo $%2$ "
                                     "that the theorem asks for.",
                                     counted(congruences.count, "congruence"),
                                     congruences.modulusFormula)));
}

Cost congruencesCost(const Integer& n, double degree, double count) {
    const Cost each = BinomialCongruence::cost(n, degree);
    return {.seconds = count * each.seconds, .bytes = each.bytes, .parallelism = count};
}

} // namespace primescope
