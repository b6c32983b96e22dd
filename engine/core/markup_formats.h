// Markup in the languages of other programs. What literal() made stays text in each.
#pragma once

#include "engine/core/markup.h"

namespace primescope {

std::string toHtml(std::string_view markup);
/// CommonMark on one line, with HTML's tags for scripts.
std::string toMarkdown(std::string_view markup);
/// It needs no package.
std::string toLatex(std::string_view markup);

/// A table of markup.
struct Grid {
    std::vector<Markup> header;
    std::vector<std::vector<Markup>> rows;

    /// Whether the column holds numbers, which line up on the right.
    bool isNumeric(std::size_t column) const;
    bool operator==(const Grid&) const = default;
};

struct Table;

/// The table as people read it, without its empty columns.
Grid gridOf(const Table& table);

/// A `tabular` environment.
std::string toLatex(const Grid& grid);

} // namespace primescope
