#include "engine/experiments/experiment.h"

namespace primescope {

ExperimentResult runExperiment(const Experiment& experiment, const Fields& parameters,
                               const Context& context, const PartialResultSink& stream) {
    const Stopwatch stopwatch;
    std::unique_ptr<Study> study;
    const auto snapshot = [&](bool isPartial) {
        return ExperimentResult{experiment.about.id, parameters,
                                context.seed(),      study ? study->findings() : Findings{},
                                isPartial,           stopwatch.seconds()};
    };

    constexpr double streamInterval = 0.25;
    double nextStream = 0;
    try {
        study = experiment.prepare(parameters, context);
        study->measure(context, [&] {
            if (stream && stopwatch.seconds() >= nextStream) {
                stream(snapshot(true));
                nextStream = stopwatch.seconds() + streamInterval;
            }
        });
    } catch (const Interrupted&) {
        return snapshot(true);
    }
    return snapshot(false);
}

} // namespace primescope
