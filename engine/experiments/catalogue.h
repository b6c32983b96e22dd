#pragma once

#include "engine/experiments/experiment.h"

namespace primescope {

const std::vector<Experiment>& experimentCatalogue();

/// Throws InputError, which lists the known ids, if there is no such experiment.
const Experiment& experimentNamed(std::string_view id);

} // namespace primescope
