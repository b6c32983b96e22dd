#include "engine/experiments/catalogue.h"

#include "engine/input/lookup.h"

namespace primescope {

// Declares and calls the function that the experiment's own file defines.
#define PRIMESCOPE_EXPERIMENT(factory)                                                             \
    [] {                                                                                           \
        extern Experiment factory();                                                               \
        return factory();                                                                          \
    }()

const std::vector<Experiment>& experimentCatalogue() {
    static const std::vector<Experiment> experiments{
        PRIMESCOPE_EXPERIMENT(detectionExperiment),
        PRIMESCOPE_EXPERIMENT(timingsExperiment),
    };
    return experiments;
}

const Experiment& experimentNamed(std::string_view id) {
    return lookUp(experimentCatalogue(), id, "experiment");
}

} // namespace primescope
