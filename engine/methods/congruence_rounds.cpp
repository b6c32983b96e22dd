#include "engine/methods/congruence_rounds.h"

#include "engine/algebra/findings.h"
#include "engine/core/parallel.h"
#include "engine/core/text.h"
#include "engine/methods/trial_division.h"

namespace primescope {
namespace {

/// One congruence (u + vx)^n ≡ u + vx^n, and how it is written.
struct Instance {
    Instance(Congruences::Shape shape, const Integer& value) {
        if (shape == Congruences::Shape::OnePlusMX) {
            const Markup m = value == 1 ? "" : shortened(value);
            *this = {"m", {1, value}, phrase("(1 + %1x)", m), phrase("1 + %1x^{n}", m)};
        } else if (shape == Congruences::Shape::XPlusA) {
            *this = {"a", {value, 1}, phrase("(x + %1)", value), phrase("x^{n} + %1", value)};
        } else {
            *this = {"b", {-value, 1}, phrase("(x − %1)", value), phrase("x^{n} − %1", value)};
        }
    }
    Instance(const char* name, Binomial terms, Markup left, Markup right)
        : letter(name), binomial(std::move(terms)), base(std::move(left)), image(std::move(right)) {
    }

    Markup formula(bool holds) const {
        return phrase("%1^{n} %2 %3", base, holds ? "≡" : "≢", image);
    }

    const char* letter = "";
    Binomial binomial;
    Markup base;
    Markup image;
};

BinomialCongruence::Observer powerRecorder(const Integer& n, const Instance& instance,
                                           const Congruences& congruences, const Context& context) {
    return [&](std::int64_t bit, const std::function<IntegerList()>& heat) {
        context.record(bit == 0 ? Weight::Milestone : Weight::Detail, [&] {
            return Step{.stage = "power",
                        .text = bit == 0
                                    ? "The exponent is now $n$. For a prime, all but the two or "
                                      "three coefficients of the right side vanish."
                                    : "Square and multiply along the bits of $n$. The coefficients "
                                      "spread over the whole ring, and look random.",
                        .formula = phrase("%1^{%2} mod (n, %3)", instance.base, n >> bit,
                                          congruences.modulusFormula),
                        .values = {{"bit", bit},
                                   {"degree", congruences.modulus.degree()},
                                   {"count", congruences.count},
                                   {"heat", heat()}}};
        });
    };
}

} // namespace

Finding decideByCongruences(const Integer& n, const Congruences& congruences,
                            const Context& context) {
    const BinomialCongruence checker(n, congruences.modulus, context);
    const Cost each =
        BinomialCongruence::cost(n, static_cast<double>(congruences.modulus.degree()));

    const auto attempt = [&](std::int64_t index, const Context& item) -> std::optional<Finding> {
        const Integer value = congruences.valueAt(index);
        const Instance instance(congruences.shape, value);
        // The first power is shown as it grows; the others would look the same.
        const std::optional<Mismatch> mismatch = checker.check(
            instance.binomial, item,
            index == 0 && item.isTracing() ? powerRecorder(n, instance, congruences, item)
                                           : nullptr);
        item.record(weightOf(!mismatch, Weight::Detail), [&] {
            return Step{.stage = "congruences",
                        .text =
                            phrase("Congruence %1 of %2. For a prime $n$, every middle binomial "
                                   "coefficient is a multiple of $n$, so the two sides agree. %3",
                                   formatCount(index + 1), formatCount(congruences.count),
                                   mismatch ? "Here they differ." : "Here they do."),
                        .formula = instance.formula(!mismatch),
                        .values = {{"number", index + 1},
                                   {"count", congruences.count},
                                   {instance.letter, value}},
                        .check = checkOf(!mismatch)};
        });
        if (!mismatch) {
            return std::nullopt;
        }
        return Finding{.verdict = Verdict::Composite,
                       .reason = phrase("The congruence fails: $%1$ modulo $n$ and $%2$. The "
                                        "coefficient of $x^{%3}$ is %4, not %5.",
                                        instance.formula(false), congruences.modulusFormula,
                                        mismatch->degree, mismatch->left, mismatch->right),
                       .witness = value};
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

Finding decideByDivision(const Integer& n, const Integer& largestSmall, const Context& context) {
    Finding finding = trialDivide(n, context);
    finding.reason = phrase("The theorem needs $n > %1$ here, so this is by division. %2",
                            largestSmall, finding.reason);
    finding.decidedBy = "trial-division";
    return finding;
}

Step candidateStep(std::string_view name, std::int64_t candidate, double reach, double goal,
                   Markup text, Markup formula) {
    return {.stage = "choose-" + std::string(name),
            .text = std::move(text),
            .formula = std::move(formula),
            .values = {{"candidate", candidate}, {"reach", reach}, {"goal", goal}}};
}

} // namespace primescope
