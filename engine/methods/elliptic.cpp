// Two tests on a curve that is supersingular if n is prime (Mulder, section 3.3).
//
// Gordon's: such a curve has n + 1 points, so [n + 1]P = O. Mulder's: over an extension field, the
// Frobenius map σ has trace 0, so σ²(P) + [n]P = O, which is his equation (3.4).
#include "engine/algebra/findings.h"
#include "engine/constructions/irreducible.h"
#include "engine/constructions/supersingular.h"
#include "engine/core/parallel.h"
#include "engine/core/text.h"
#include "engine/methods/catalogue.h"

#include <bit>

namespace primescope {
namespace {

Finding threeIsPrime() {
    return provedPrime(
        "The curves of this test need $n > 3$. 3 is prime, since 2 does not divide it.");
}

Curve announcedCurve(const Integer& n, Fields& parameters, const Context& context) {
    Curve curve = brokerCurve(n, context).curve;
    parameters.set("a", curve.a);
    parameters.set("b", curve.b);
    return curve;
}

Step pointStep(const CurveGroup::Affine& p) {
    return {
        .stage = "point",
        .text =
            "Draw a point on the curve: a random $x$-coordinate, and a square root for the other.",
        .formula = "P = " + pointMarkup(p),
        .values = {{"x", Polynomial{p.x}}, {"y", Polynomial{p.y}}}};
}

Finding runGordon(const Integer& n, Fields& parameters, const Context& context) {
    if (n == 3) {
        return threeIsPrime();
    }
    const Curve curve = announcedCurve(n, parameters, context);
    const auto attempt = [&](std::int64_t index, const Context& item) {
        return findingIfComposite([&]() -> std::optional<Finding> {
            PseudoField field(n, item);
            CurveGroup group(field, curve);
            const CurveGroup::Affine p = group.drawPoint(context.random(index));
            item.record(Weight::Detail, [&] { return pointStep(p); });
            const CurveGroup::Member multiple = group.times(n + 1, p, item);
            item.record(weightOf(!multiple, Weight::Detail), [&] {
                return Step{.stage = "multiple",
                            .text = "Modulo a prime the curve has $n + 1$ points, so this multiple "
                                    "is the point at infinity $O$.",
                            .formula = "[n + 1]P = " + pointMarkup(multiple),
                            .check = checkOf(!multiple)};
            });
            if (!multiple) {
                return std::nullopt;
            }
            return composite(phrase("On $%1$, the point $P = %2$ has $[n + 1]P ≠ O$.",
                                    curve.formula(), pointMarkup(p)));
        });
    };
    const auto rounds = parameters.get<std::int64_t>("rounds");
    return firstValue({rounds, pointRoundSeconds(n, 1)}, context, attempt)
        .value_or(passedRounds(
            phrase("with %1 on $%2$", counted(rounds, "random point"), curve.formula()), 0));
}

/// The point with both coordinates raised to the power n, if that is the same as putting x^n for x.
std::optional<CurveGroup::Affine>
frobeniusOf(const CurveGroup::Affine& p, const PseudoField::Element& xToN, PseudoField& field) {
    CurveGroup::Affine moved{field.power(p.x, field.modulus()), field.power(p.y, field.modulus())};
    if (moved.x != field.evaluate(p.x, xToN) || moved.y != field.evaluate(p.y, xToN)) {
        return std::nullopt;
    }
    return moved;
}

Finding runEllipticFrobenius(const Integer& n, Fields& parameters, const Context& context) {
    if (n == 3) {
        return threeIsPrime();
    }
    const auto d = parameters.get<std::int64_t>("d");
    piecesThatFit(4 * static_cast<double>(d * bitLength(n)), 1);
    const Curve curve = announcedCurve(n, parameters, context);
    const Context early = context.withoutProgress();
    const Polynomial f = d == 1 ? Polynomial{{1, 1}}
                         : std::has_single_bit(static_cast<std::uint64_t>(d))
                             ? twoPowerPolynomial(n, d, early)
                             : equalDegreePolynomial(n, d, early);
    parameters.set("polynomial", f);

    Fields granthamParameters{{"polynomial", f}};
    Finding grantham = methodNamed("grantham").run(n, granthamParameters, early.withSteps(nullptr));
    const bool hasFailed = grantham.verdict == Verdict::Composite;
    context.record(weightOf(!hasFailed), [&] {
        return Step{.stage = "field",
                    .text = "If $n$ is prime, this polynomial defines a finite field. First run "
                            "Grantham’s test with it.",
                    .formula = phrase("f = %1", f),
                    .check = checkOf(!hasFailed)};
    });
    if (hasFailed) {
        return grantham;
    }

    PseudoField field(n, context, f.coefficients);
    CurveGroup group(field, curve);
    const CurveGroup::Affine p = group.drawPoint(context.random(0));
    context.record(Weight::Milestone, [&] { return pointStep(p); });
    const PseudoField::Element xToN = field.power(field.x(), n);
    const auto once = frobeniusOf(p, xToN, field);
    const auto twice = once ? frobeniusOf(*once, xToN, field) : std::nullopt;
    if (!twice) {
        return composite("A coordinate $g$ of the point has $g(x)^{n} ≢ g(x^{n})$.");
    }
    const CurveGroup::Member sum = group.add(twice, group.times(n, p, context));
    context.record(weightOf(!sum), [&] {
        return Step{.stage = "frobenius",
                    .text = "The map $σ$ raises both coordinates to the power $n$. On a "
                            "supersingular curve its trace is 0, so this sum is $O$.",
                    .formula = "σ^{2}(P) + [n]P = " + pointMarkup(sum),
                    .check = checkOf(!sum)};
    });
    return sum ? composite(phrase("On $%1$, a point has $σ^{2}(P) + [n]P ≠ O$.", curve.formula()))
               : passedRounds(
                     phrase("with a point on $%1$ over a ring of degree %2", curve.formula(), d),
                     0);
}

} // namespace

Method gordonMethod() {
    return {.about = {.id = "gordon",
                      .title = "Gordon",
                      .idea = "Modulo a prime, a supersingular curve has $n + 1$ points. So $n + "
                              "1$ times any point is the point at infinity.",
                      .source = cite::mulder("the end of section 3.3"),
                      .parameters = {roundsParameter(3, "The number of random points.")}},
            .run = runGordon,
            .cost = [](const Integer& n, const Fields& parameters) {
                return roundsCost(parameters, pointRoundSeconds(n, 1));
            }};
}

Method ellipticFrobeniusMethod() {
    return {.about = {.id = "elliptic-frobenius",
                      .title = "Elliptic Frobenius",
                      .idea = "Grantham’s test, carried to an elliptic curve over an extension "
                              "field: there the Frobenius "
                              "map must satisfy $σ^{2} + n = 0$.",
                      .source = cite::mulder("equation 3.4 and Proposition 3.27"),
                      .parameters = {{.name = "d",
                                      .label = "Degree d",
                                      .help = "The degree of the extension field.",
                                      .fallback = "2",
                                      .minimum = 1,
                                      .maximum = 64},
                                     {.name = "curve",
                                      .label = "Curve",
                                      .type = ParameterType::Choice,
                                      .help = "The kind of curve.",
                                      .fallback = "supersingular",
                                      .choices = {{"supersingular", "Supersingular"}}}}},
            .run = runEllipticFrobenius,
            .cost = [](const Integer& n, const Fields& parameters) {
                return Cost{.seconds = 2 * pointRoundSeconds(n, parameters.get<std::int64_t>("d"))};
            }};
}

} // namespace primescope
