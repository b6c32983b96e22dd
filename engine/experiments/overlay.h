#pragma once

#include "engine/experiments/experiment.h"

#include <span>

namespace primescope {

/// The charts of a run with those of earlier runs laid over them. An earlier run's series get
/// colours of their own, and names that say how that run differs.
std::vector<Chart> overlaidCharts(const ExperimentResult& result,
                                  std::span<const std::shared_ptr<const ExperimentResult>> kept);

} // namespace primescope
