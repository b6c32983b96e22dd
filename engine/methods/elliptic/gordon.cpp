// Gordon's test (Mulder, section 3.3): modulo a prime, a supersingular curve has n + 1 points, so
// [n + 1]P = O.
#include "engine/algebra/screening/findings.h"
#include "engine/core/run/parallel.h"
#include "engine/core/run/saved_state.h"
#include "engine/core/run/step_names.h"
#include "engine/core/text/text.h"
#include "engine/methods/elliptic/curve_rounds.h"
#include "engine/methods/method.h"

namespace primescope {
namespace {

Finding runGordon(const Integer& n, Fields& parameters, const Context& context) {
    if (n == 3) {
        return threeIsPrime();
    }
    const Curve curve = announcedCurve(n, parameters, context);
    const auto rounds = parameters.get<std::int64_t>("rounds");
    const auto attempt = [&](std::int64_t index, const Context& item) {
        item.beginRound(index, rounds);
        return findingIfComposite([&]() -> std::optional<Finding> {
            PseudoField field(n, item);
            CurveGroup group(field, curve);
            const CurveGroup::Affine p = group.drawPoint(context.random(index));
            item.record(Weight::Detail, [&] { return pointStep(p); });
            const CurveGroup::Member multiple = group.times(n + 1, p, item);
            item.record(weightOf(!multiple, Weight::Detail), [&] {
                return Step{.stage = stage::multiple,
                            .text = "Modulo a prime the curve has $n + 1$ points, so this multiple "
                                    "is the point at infinity $O$.",
                            .formula = "[n + 1]P = " + pointMarkup(multiple),
                            .values = multiple ? pointStep(*multiple).values : StepValues(),
                            .check = checkOf(!multiple)};
            });
            if (!multiple) {
                return std::nullopt;
            }
            return composite(phrase("On $%1$, the point $P = %2$ has $[n + 1]P ≠ O$.",
                                    curve.formula(), pointMarkup(p)));
        });
    };
    const SavedState saved(context, "rounds", n, rounds);
    return firstValue({rounds, pointRoundSeconds(n, 1), &saved}, context, attempt)
        .value_or(passedRounds(
            phrase("with %1 on $%2$", counted(rounds, "random point"), curve.formula()), 0));
}

} // namespace

Method gordonMethod() {
    return {.about = {.id = "gordon",
                      .title = "Gordon",
                      .idea = "Fermat’s test on an elliptic curve: points are added, where numbers "
                              "were multiplied.",
                      .source = cite::mulder("the end of section 3.3"),
                      .parameters = {roundsParameter(3, "The number of random points.")}},
            .run = runGordon,
            .cost = [](const Integer& n, const Fields& parameters) {
                return roundsCost(parameters, pointRoundSeconds(n, 1));
            }};
}

} // namespace primescope
