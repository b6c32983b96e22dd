#include "engine/experiments/catalogue.h"

#include "engine/input/lookup.h"

namespace primescope {

const std::vector<Experiment>& experimentCatalogue() {
    static const std::vector<Experiment> experiments{
        PRIMESCOPE_ENTRY(Experiment, detectionExperiment),
        PRIMESCOPE_ENTRY(Experiment, carmichaelCensusExperiment),
        PRIMESCOPE_ENTRY(Experiment, leastWitnessExperiment),
        PRIMESCOPE_ENTRY(Experiment, roundsNeededExperiment),
        PRIMESCOPE_ENTRY(Experiment, pseudoprimesExperiment),
        PRIMESCOPE_ENTRY(Experiment, liarsExperiment),
        PRIMESCOPE_ENTRY(Experiment, elementOrdersExperiment),
        PRIMESCOPE_ENTRY(Experiment, timingsExperiment),
        PRIMESCOPE_ENTRY(Experiment, timingsByKExperiment),
        PRIMESCOPE_ENTRY(Experiment, carmichaelSearchExperiment),
        PRIMESCOPE_ENTRY(Experiment, aksWitnessesExperiment),
    };
    return experiments;
}

const Experiment& experimentNamed(std::string_view id) {
    return lookUp(experimentCatalogue(), id, "experiment");
}

} // namespace primescope
