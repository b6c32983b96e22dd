// Whether a flag helps its test, where a run has counted the rounds of both.
#pragma once

#include "engine/experiments/detection/detection_analysis.h"

namespace primescope {

/// A sentence or two for each such pair. Empty if there is none, or none is far enough yet.
Markup proposalVerdicts(std::span<const DetectionData> tests);

} // namespace primescope
