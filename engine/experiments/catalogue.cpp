#include "engine/experiments/catalogue.h"

#include "engine/input/lookup.h"

namespace primescope {

const std::vector<Experiment>& experimentCatalogue() {
    static const std::vector<Experiment> experiments{
        PRIMESCOPE_ENTRY(Experiment, detectionExperiment),
        PRIMESCOPE_ENTRY(Experiment, timingsExperiment),
    };
    return experiments;
}

const Experiment& experimentNamed(std::string_view id) {
    return lookUp(experimentCatalogue(), id, "experiment");
}

} // namespace primescope
