#pragma once

#include "app/command.h"

namespace primescope {

/// Parses the arguments and runs the command that they name; with none, it opens the window.
ExitStatus runCommandLine(int argc, char** argv);

} // namespace primescope
