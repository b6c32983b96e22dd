#include "engine/core/table.h"

#include "engine/core/markup.h"
#include "engine/core/text.h"

namespace primescope {
namespace {

/// Spreadsheets run a cell that starts like a formula. A plain negative number is safe.
bool startsLikeFormula(std::string_view text) {
    return text.find_first_of("=+-@\t\r") == 0 &&
           text.find_first_not_of("0123456789", 1) != std::string_view::npos;
}

std::string csvCell(const Value& value) {
    std::string text = toText(value);
    if (std::holds_alternative<std::string>(value) && startsLikeFormula(text)) {
        text.insert(text.begin(), '\'');
    }
    if (text.find_first_of(",\"\r\n") == std::string::npos) {
        return text;
    }
    return '"' + replaced(text, "\"", "\"\"") + '"';
}

} // namespace

Fields Table::record(std::size_t row) const {
    Fields fields;
    for (std::size_t column = 0; column < columns.size(); ++column) {
        const Value& cell = rows.at(row).at(column);
        if (!std::holds_alternative<std::monostate>(cell)) {
            fields.set(columns[column].name, cell);
        }
    }
    return fields;
}

std::string displayCell(const Column& column, const Value& cell) {
    if (const auto* text = std::get_if<std::string>(&cell)) {
        return *text;
    }
    if (const auto* real = std::get_if<double>(&cell); real != nullptr && column.decimals >= 0) {
        return formatFixed(*real, column.decimals);
    }
    return plainText(toMarkup(cell));
}

std::string csvLine(const Row& row) {
    return joined(row, ",", csvCell);
}

std::string toCsv(const Table& table) {
    std::string text = joined(table.columns, ",", std::mem_fn(&Column::name)) + '\n';
    for (const Row& row : table.rows) {
        text += csvLine(row) + '\n';
    }
    return text;
}

} // namespace primescope
