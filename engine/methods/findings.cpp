#include "engine/methods/findings.h"

#include "engine/algebra/factors.h"

namespace primescope {

Finding provedPrime(Markup reason) {
    return {Verdict::Prime, std::move(reason)};
}

Finding probablePrime(Markup reason) {
    return {Verdict::ProbablePrime, std::move(reason)};
}

Finding notApplicable(Markup reason) {
    return {Verdict::NotApplicable, std::move(reason)};
}

Finding undecided(Markup reason) {
    return {Verdict::Undecided, std::move(reason)};
}

Finding composite(Markup reason) {
    return {Verdict::Composite, std::move(reason)};
}

Finding compositeByFactor(const Factor& factor, Markup reason) {
    return {.verdict = Verdict::Composite, .reason = std::move(reason), .factor = factor.divisor};
}

Finding passedRounds(const Markup& what, std::int64_t errorBits) {
    if (errorBits == 0) {
        return probablePrime(
            phrase("$n$ passes %1. No bound on the error is proved for this test.", what));
    }
    Finding finding = probablePrime(phrase(
        "$n$ passes %1. A composite does so with probability at most $2^{−%2}$.", what, errorBits));
    finding.errorLog2 = -errorBits;
    return finding;
}

Finding findingOf(const Round& round, const Markup& subject) {
    const Markup reason = phrase("%1, %2.", subject, round.why);
    if (!round.hasFailed()) {
        return notApplicable(reason + " The test then says nothing about $n$.");
    }
    if (!round.factor) {
        return composite(reason);
    }
    return compositeByFactor(*round.factor,
                             phrase("%1 That gives the factor %2.", reason, round.factor->divisor));
}

std::optional<Finding> rejectPerfectPower(const Integer& n, const Context& context) {
    const std::optional<PerfectPower> power = asPerfectPower(n, context);
    const Markup formula =
        power ? phrase("n = %1^{%2}", power->base, power->exponent) : "n ≠ b^{e}";
    context.record(weightOf(!power), [&] {
        return Step{.stage = "perfect-power",
                    .text = "The rest of the test cannot tell a prime from its powers, so first "
                            "check that $n$ is no square, cube or higher power.",
                    .formula = formula,
                    .check = checkOf(!power)};
    });
    if (!power) {
        return std::nullopt;
    }
    return compositeByFactor({power->base}, phrase("$%1$ is a perfect power.", formula));
}

} // namespace primescope
