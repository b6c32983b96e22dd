#pragma once

#include <optional>
#include <string_view>

namespace primescope {

/// A figure from one of the tables in resources/published: the cell, counted from 0, that follows
/// the key in the row that starts with it. Nothing if the paper has none.
std::optional<double> publishedFigure(std::string_view key, std::size_t cell = 0);

} // namespace primescope
