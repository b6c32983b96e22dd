#pragma once

#include "engine/constructions/construction.h"

namespace primescope {

const std::vector<Construction>& constructionCatalogue();

/// Throws InputError, which lists the known ids, if there is no such construction.
const Construction& constructionNamed(std::string_view id);

} // namespace primescope
