#pragma once

#include "ui/steps/canvas.h"
#include "ui/steps/recording.h"

namespace primescope {

/// A cell for each of many like checks, filled in up to `step`, which has the values "number" and
/// "count".
void drawCheckGrid(const Canvas& canvas, const QRectF& area, const Step& step, const Frame& frame);

} // namespace primescope
