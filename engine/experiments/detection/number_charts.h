// The charts of the detection experiment that show single numbers of a range.
#pragma once

#include "engine/experiments/detection/detection_analysis.h"

namespace primescope {

Chart eachNumberChart(const DetectionData& data);
Chart hardestFirstChart(const DetectionData& data);
/// The hardest first, for several tests at one d.
Chart sideBySideChart(std::span<const DetectionData> tests);

} // namespace primescope
