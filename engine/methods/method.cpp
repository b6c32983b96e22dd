#include "engine/methods/method.h"

#include "engine/algebra/probable_primes.h"
#include "engine/core/stopwatch.h"
#include "engine/methods/findings.h"

namespace primescope {
namespace {

std::optional<Finding> outsideDomain(const Method& method, const Integer& n) {
    if (n < 2) {
        return Finding{Verdict::NotPrime, "By definition, a prime is an integer of 2 or more."};
    }
    if (method.domain == Domain::FromTwo || isOdd(n)) {
        return std::nullopt;
    }
    return n == 2 ? provedPrime("This test is for odd numbers. 2 is the one even prime.")
                  : compositeByFactor({2}, "$n$ is even.");
}

Finding guardedRun(const Method& method, const Integer& n, Fields& parameters,
                   const Context& context) {
    try {
        std::optional<Finding> finding = outsideDomain(method, n);
        return finding ? std::move(*finding) : method.run(n, parameters, context);
    } catch (const Interrupted&) {
        return undecided(context.isStopped()
                             ? "Stopped before the test reached a verdict."
                             : "The time ran out before the test reached a verdict.");
    } catch (const TooLarge& refusal) {
        return notApplicable(refusal.what());
    } catch (const std::bad_alloc&) {
        return undecided("The memory ran out before the test reached a verdict.");
    }
}

Step verdictStep(const Finding& finding) {
    Step step{.stage = "verdict",
              .text = finding.reason,
              .values = {{"verdict", std::string(verdictId(finding.verdict))}}};
    if (finding.factor) {
        step.formula = phrase("%1 divides n", *finding.factor);
        step.values.set("factor", *finding.factor);
    }
    return step;
}

} // namespace

PrimeFamily primesModuloEight(int residue, std::string label) {
    const auto prime = [residue](std::int64_t bits, const Context& context) {
        const Integer lowest = powerOfTwo(bits - 1);
        Random random = context.random(bits);
        Integer found;
        do {
            const Integer start = lowest + 8 * random.below(Integer(lowest / 8)) + residue;
            found = firstProbablePrime(start, 8, context);
        } while (bitLength(found) != bits);
        return std::optional(found);
    };
    return {std::move(label), prime};
}

Result runMethod(const Method& method, const Integer& n, Fields parameters,
                 const Context& context) {
    const Stopwatch stopwatch;
    Finding finding = guardedRun(method, n, parameters, context);
    const double seconds = stopwatch.seconds();
    context.record(Weight::Deciding, [&] { return verdictStep(finding); });
    return {method.about.id, std::move(finding), std::move(parameters), context.seed(), seconds};
}

Cost forecast(const Method& method, const Integer& n, const Fields& parameters) {
    return outsideDomain(method, n) ? Cost{} : method.cost(n, parameters);
}

} // namespace primescope
