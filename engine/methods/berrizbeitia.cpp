// Berrizbeitia's two algorithms. With k = ν₂(n ∓ 1) and s = ⌈2·lg lg n⌉ they prove n prime by
// 2^max(s−k, 0) congruences (1 + mx)^n ≡ 1 + mx^n, far fewer than AKS needs.
//
//   Algorithm 1: n ≡ 1 (mod 4), (a/n) = −1, modulo x^(2^s) − a.
//   Algorithm 2: n ≡ 3 (mod 4), (a/n) = ((1−a)/n) = −1, modulo x^(2^(t+1)) − 2x^(2^t) + a, t = s
//   + 1.
#include "engine/algebra/factors.h"
#include "engine/algebra/quotient_ring.h"
#include "engine/methods/congruence_rounds.h"
#include "engine/methods/findings.h"
#include "engine/methods/method.h"
#include "engine/methods/trial_division.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace primescope {
namespace {

/// The least s with 2^s ≥ lg²n, for odd n. For even s that is n < 2^(2^(s/2)), decided exactly; for
/// odd s the logarithm is rounded up.
std::int64_t degreeLog(const Integer& n) {
    const double lg = binaryLogAbove(n);
    std::int64_t s = 0;
    while (s % 2 == 0 ? bitLength(n) > (std::int64_t{1} << (s / 2)) : lg * lg > std::exp2(s)) {
        ++s;
    }
    return s;
}

/// The sizes of a run, which follow from n alone.
struct Sizes {
    explicit Sizes(const Integer& n)
        : isFirst(!testBit(n, 1)), k(twoAdicValuation(isFirst ? Integer(n - 1) : Integer(n + 1))),
          s(degreeLog(n)), degree(std::int64_t{1} << (isFirst ? s : s + 2)),
          isStepOneEnough(2 * k >= bitLength(n)),
          congruences(isStepOneEnough ? 0 : std::int64_t{1} << std::max<std::int64_t>(s - k, 0)) {}

    bool isFirst;
    std::int64_t k;
    std::int64_t s;
    std::int64_t degree;
    bool isStepOneEnough; ///< k > ½·lg n, which is 2^(2k) > n.
    std::int64_t congruences;
};

Finding factorMet(const Factor& factor, std::string_view where) {
    return compositeByFactor(factor, phrase("%1 meets the factor %2.", where, factor.divisor));
}

bool serves(const Integer& a, const Integer& n, const Sizes& sizes) {
    return jacobi(a, n) == -1 && (sizes.isFirst || jacobi(1 - a, n) == -1);
}

/// Checks the user's a, or puts the least one that serves into the parameters.
std::optional<Finding> chooseA(const Integer& n, const Sizes& sizes, Fields& parameters,
                               const Context& context) {
    if (const auto* a = parameters.find<Integer>("a")) {
        if (const std::optional<Factor> factor = sharedFactor(*a, n)) {
            return factorMet(*factor, "The Jacobi symbol $(a/n)$");
        }
        return serves(*a, n, sizes) ? std::optional<Finding>()
                                    : notApplicable(phrase("This $a$ does not have $(a/n) = %1−1$.",
                                                           sizes.isFirst ? "" : "((1 − a)/n) = "));
    }
    if (const std::optional<Factor> root = squareRootFactor(n)) {
        return compositeByFactor(*root, phrase("$n = %1^{2}$ is a perfect power.", root->divisor));
    }
    // Under the ERH the least a lies below 2·ln²n, which is less than this.
    const std::int64_t bound = 100 + bitLength(n) * bitLength(n);
    for (Integer a = 2; a < bound; ++a) {
        if (const std::optional<Factor> factor = sharedFactor(a, n)) {
            return factorMet(*factor, "The search for $a$");
        }
        if (serves(a, n, sizes)) {
            parameters.set("a", a);
            return std::nullopt;
        }
        context.checkpoint();
    }
    return undecided("No $a$ with Jacobi symbol −1 was found.");
}

/// Steps 1(a) and, in Algorithm 2, 1(b).
std::optional<Finding> checkStepOne(const Integer& n, const Integer& a, const Sizes& sizes,
                                    const Context& context) {
    const double eulerShare = sizes.isFirst ? 1 : 0.2;
    const Integer euler = withMinusOne(powerMod(a, (n - 1) / 2, n, context.part(0, eulerShare)), n);
    context.record(weightOf(euler == -1), [&] {
        return Step{.stage = "step-1",
                    .text = "The Jacobi symbol $(a/n)$ is −1, so for a prime $n$ this power is −1.",
                    .formula = phrase("%1^{(n−1)/2} ≡ %2 (mod n)", a, euler),
                    .values = {{"a", a}, {"power", mod(euler, n)}},
                    .check = checkOf(euler == -1)};
    });
    Markup failure = euler == -1 ? "" : "$a^{(n−1)/2} ≢ −1$";
    if (failure.empty() && !sizes.isFirst) {
        // x stands for √(1 − a).
        const BigRing ring(n, context);
        const IntegerList image = QuotientRing<BigRing>(ring, {ring.from(a - 1), 0, 1})
                                      .power({1, 1}, n, context.part(eulerShare, 1));
        const bool holds = image == IntegerList{1, n - 1};
        context.record(weightOf(holds), [&] {
            return Step{.stage = "step-1",
                        .text = "Modulo a prime, $1 − a$ is no square, and the $n$-th power swaps "
                                "its two roots.",
                        .formula = phrase("(1 + √(1 − a))^{n} %1 1 − √(1 − a)", holds ? "≡" : "≢"),
                        .values = {{"power", Polynomial{image}}},
                        .check = checkOf(holds)};
        });
        failure = holds ? "" : "$(1 + √(1 − a))^{n} ≢ 1 − √(1 − a)$";
    }
    if (failure.empty()) {
        return std::nullopt;
    }
    Finding finding = composite(phrase("Step 1 fails with $a = %1$: %2 (mod $n$).", a, failure));
    finding.witness = a;
    return finding;
}

/// Step 3 of Algorithm 1: the set S of numbers m whose powers m^(2^k) differ modulo every prime
/// factor of n.
std::optional<Finding> generateSet(const Integer& n, const Sizes& sizes, IntegerList& set,
                                   const Context& context) {
    const Integer exponent = powerOfTwo(sizes.k);
    std::set<Integer> powers{1};
    set = {1};
    Pacer pacer(n);
    for (Integer m = 2; std::ssize(set) < sizes.congruences; ++m) {
        const Integer power = powerMod(m, exponent, n, context);
        if (m > set.size() * exponent + 1) {
            return composite(
                "In step 3, too many numbers have the same $2^{k}$-th power for $n$ to be prime.");
        }
        if (powers.contains(power)) {
            continue;
        }
        if (const std::optional<Factor> factor = sharedFactor(m, n)) {
            return factorMet(*factor, "Step 3");
        }
        for (const Integer& earlier : powers) {
            if (const std::optional<Factor> factor = sharedFactor(power - earlier, n)) {
                return factorMet(*factor, "Step 3");
            }
            if (pacer.isDue()) {
                context.checkpoint();
            }
        }
        set.push_back(m);
        powers.insert(power);
    }
    return std::nullopt;
}

/// Steps 3 and 4.
Finding finishByCongruences(const Integer& n, const Integer& a, const Sizes& sizes,
                            const Context& context) {
    BinomialCongruence::requireRoom(n, static_cast<double>(sizes.degree));
    Congruences congruences{.count = sizes.congruences, .shape = Congruences::Shape::OnePlusMX};
    const Integer residue = mod(a, n);
    IntegerList set;
    if (sizes.isFirst) {
        if (std::optional<Finding> finding = generateSet(n, sizes, set, context)) {
            return *finding;
        }
        congruences.modulus = {{-residue, 1}, sizes.degree};
        congruences.modulusFormula = phrase("x^{%1} − %2", sizes.degree, residue);
        congruences.valueAt = [&](std::int64_t index) { return set[index]; };
    } else {
        const std::int64_t reach = std::int64_t{1}
                                   << std::max<std::int64_t>(sizes.s + 1 - sizes.k, 0);
        if (const std::optional<Factor> factor = smallFactor(n, reach, context)) {
            return factorMet(*factor, "Step 3");
        }
        congruences.modulus = {{residue, -2, 1}, sizes.degree / 2};
        congruences.modulusFormula =
            phrase("x^{%1} − 2x^{%2} + %3", sizes.degree, sizes.degree / 2, residue);
        congruences.valueAt = [](std::int64_t index) { return Integer(index + 1); };
    }
    return decideByCongruences(n, congruences, context);
}

Finding runBerrizbeitia(const Integer& n, Fields& parameters, const Context& context) {
    const Sizes sizes(n);
    if (const int floor = sizes.isFirst ? 100 : 25; n <= floor) {
        Finding finding = trialDivide(n, context);
        finding.reason =
            phrase("The theorem needs $n > %1$, so this is by division. %2", floor, finding.reason);
        finding.decidedBy = "trial-division";
        return finding;
    }
    parameters.set("algorithm", std::int64_t{sizes.isFirst ? 1 : 2});
    parameters.set("k", sizes.k);
    parameters.set(sizes.isFirst ? "s" : "t", sizes.isFirst ? sizes.s : sizes.s + 1);
    parameters.set("degree", sizes.degree);
    parameters.set("congruences", sizes.congruences);
    if (std::optional<Finding> finding = chooseA(n, sizes, parameters, context)) {
        return *finding;
    }
    const Integer a = parameters.get<Integer>("a");
    context.record(Weight::Milestone, [&] {
        return Step{.stage = "setup",
                    .text = phrase("$n ≡ %1$ (mod 4), so Algorithm %2 applies. The more factors 2 "
                                   "that $n %3 1$ has, the fewer congruences it needs.",
                                   sizes.isFirst ? 1 : 3, sizes.isFirst ? 1 : 2,
                                   sizes.isFirst ? "−" : "+"),
                    .formula = phrase("a = %1,   k = %2,   s = %3", a, sizes.k, sizes.s),
                    .values = parameters};
    });

    if (std::optional<Finding> finding = checkStepOne(
            n, a, sizes, sizes.isStepOneEnough ? context : context.withoutProgress())) {
        return *finding;
    }
    if (sizes.isStepOneEnough) {
        return provedPrime(phrase("Step 1 holds with $a = %1$, so every prime factor is ±1 modulo "
                                  "$2^{%2}$. Since $2^{%2} > √n$, there is only one.",
                                  a, sizes.k));
    }
    if (std::optional<Finding> power = rejectPerfectPower(n, context)) {
        return *power;
    }
    return finishByCongruences(n, a, sizes, context);
}

Cost berrizbeitiaCost(const Integer& n, const Fields& /*parameters*/) {
    const Sizes sizes(n);
    if (sizes.isStepOneEnough || n <= 100) {
        return {.seconds = (sizes.isFirst ? 1 : 6) * powerSeconds(bitLength(n))};
    }
    return congruencesCost(n, static_cast<double>(sizes.degree),
                           static_cast<double>(sizes.congruences));
}

} // namespace

Method berrizbeitiaMethod() {
    return {
        .about = {.id = "berrizbeitia",
                  .title = "Berrizbeitia",
                  .idea = "AKS in a ring built on a non-residue $a$, where one congruence implies "
                          "many. The more factors 2 that $n ∓ 1$ has, the faster it is.",
                  .source = cite::berrizbeitia("Algorithms 1 and 2"),
                  .parameters = {{.name = "a",
                                  .label = "Non-residue a",
                                  .type = ParameterType::Integer,
                                  .help =
                                      "A number with Jacobi symbol -1; by default the least one.",
                                  .example = "3"}}},
        .run = runBerrizbeitia,
        .cost = berrizbeitiaCost,
        .onPassing = Verdict::Prime,
        // Both have k = 2, the worst case, in which step 1 never decides.
        .timingPrimes = {primesModuloEight(5, "Algorithm 1"), primesModuloEight(3, "Algorithm 2")}};
}

} // namespace primescope
