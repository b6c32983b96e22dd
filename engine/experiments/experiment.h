// What an experiment declares about itself, and the one way to run it.
#pragma once

#include "engine/core/chart.h"
#include "engine/core/context.h"
#include "engine/core/machine.h"
#include "engine/core/parameter.h"
#include "engine/core/stopwatch.h"

#include <functional>
#include <memory>

namespace primescope {

/// What an experiment has found so far.
struct Findings {
    Markup summary;            ///< The answer to the experiment's question, in a sentence or two.
    std::vector<Table> tables; ///< The main table comes first.
    std::vector<Chart> charts;

    bool operator==(const Findings&) const = default;
};

struct ExperimentResult {
    std::string experiment;
    Fields parameters;
    std::uint64_t seed = 0;
    Findings findings;
    bool isPartial = false; ///< Still running, or stopped early.
    double seconds = 0;
};

/// One run of an experiment. It keeps what is finished when an Interrupted passes through
/// measure().
class Study {
public:
    virtual ~Study() = default;

    /// Calls `changed` on the calling thread whenever there are new findings.
    virtual void measure(const Context& context, const std::function<void()>& changed) = 0;
    virtual Findings findings() const = 0;
};

struct Experiment {
    Description about;
    /// Throws InputError if the parameters do not fit together.
    std::unique_ptr<Study> (*prepare)(const Fields& parameters, const Context& context) = nullptr;
    /// For a whole run.
    Cost (*cost)(const Fields& parameters) = nullptr;
};

using PartialResultSink = std::function<void(ExperimentResult)>;

/// Runs the experiment, with parameters from resolveArguments(). While it runs, `stream` gets a few
/// partial results a second.
ExperimentResult runExperiment(const Experiment& experiment, const Fields& parameters,
                               const Context& context, const PartialResultSink& stream = {});

} // namespace primescope
