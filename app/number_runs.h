#pragma once

#include "app/command.h"

namespace primescope {

/// Runs the method that --method names on each operand, and prints the results. An operand that
/// cannot be read is reported, and the rest go on.
ExitStatus runOnNumbers(const Invocation& invocation, StepSink* steps);

} // namespace primescope
