// The formats of lists, a file each. Only list_reader.cpp chooses among them.
#pragma once

#include "engine/input/lists/list_reader.h"
#include "engine/input/text_lines.h"

namespace primescope {

struct SampleRow {
    std::size_t ahead = 0; ///< For TextLines::peek().
    std::string_view text;
};

using ListSample = std::vector<SampleRow>;
using Lines = std::unique_ptr<TextLines>;

/// Whether a line may hold several numbers.
enum class Splitting { Never, IfClear, Always };

std::unique_ptr<ListReader> plainReader(Lines lines, Splitting splitting);

/// Throws InputError if the rows could as well be something else.
bool looksLikeBFile(std::span<const SampleRow> rows);
std::unique_ptr<ListReader> bFileReader(Lines lines);

/// Whether the line opens a file of PFGW or NewPGen.
bool isSieveHeader(std::string_view line);
/// Throws InputError if the header, which is the present line, is malformed or unsupported.
std::unique_ptr<ListReader> sieveReader(Lines lines, const Context& context);

struct TableLayout {
    char separator = ',';
    std::size_t firstRow = 0; ///< For TextLines::peek().
    std::int64_t titleLines = 0;
    StringList columns;
    std::optional<std::size_t> column;
    bool isNamed = false; ///< The header has a column n, number or value.
    std::string question; ///< What to ask if no column is chosen.

    /// Throws InputError with the question.
    void requireColumn() const;
};

/// Nothing if the sample does not look like a table of two or more columns.
std::optional<TableLayout> tableLayoutOf(TextLines& lines, const ListSample& sample,
                                         const std::string& column, bool isKnownTable);
std::unique_ptr<ListReader> tableReader(Lines lines, const TableLayout& layout);

} // namespace primescope
