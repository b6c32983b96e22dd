// Baillie–PSW: the strong test to base 2, then the strong Lucas test with Selfridge's parameters.
// None of the base-2 pseudoprimes below 2^64, which Feitsma and Galway listed in full, passes both.
#include "engine/algebra/findings.h"
#include "engine/algebra/modular.h"
#include "engine/algebra/probable_primes.h"
#include "engine/methods/method.h"

namespace primescope {
namespace {

Finding runBpsw(const Integer& n, Fields& parameters, const Context& context) {
    const BpswOutcome outcome = bpswTest(n, context);
    if (outcome.lucas) {
        parameters.set("p", outcome.lucas->p);
        parameters.set("q", outcome.lucas->q);
    }
    if (!outcome.hasPassedBaseTwo) {
        Finding finding = findingOf(outcome.round, "With base $a = 2$");
        finding.witness = Integer(2);
        return finding;
    }
    if (!outcome.round.hasPassed()) {
        return findingOf(outcome.round, "$n$ passes base 2. But in the strong Lucas test");
    }
    const Markup passed = "$n$ passes the strong test to base 2 and the strong Lucas test. ";
    return bitLength(n) <= 64
               ? provedPrime(
                     passed +
                     "An exhaustive search has shown that no composite below $2^{64}$ does.")
               : probablePrime(
                     passed +
                     "No composite is known that does, but above $2^{64}$ that is no proof.");
}

} // namespace

Method bpswMethod() {
    return {.about = {.id = "bpsw",
                      .title = "Baillie–PSW",
                      .idea = "A strong test to base 2, then a strong Lucas test. No composite is "
                              "known to pass both, and none below $2^{64}$ does.",
                      .source = "R. Baillie and S. Wagstaff, Lucas pseudoprimes"},
            .run = runBpsw,
            .cost = [](const Integer& n, const Fields& /*parameters*/) {
                return Cost{.seconds = 5 * powerSeconds(bitLength(n))};
            }};
}

} // namespace primescope
