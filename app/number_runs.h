#pragma once

#include "app/command.h"
#include "engine/core/result.h"
#include "engine/input/number.h"

namespace primescope {

/// Runs the method that --method names on each operand, and prints the results. An operand that
/// cannot be read is reported, and the rest go on.
ExitStatus runOnNumbers(const Invocation& invocation, StepSink* steps = nullptr,
                        const std::function<void(const Number&, const Result&)>& finished = {});

} // namespace primescope
