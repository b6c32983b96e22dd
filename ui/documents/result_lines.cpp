#include "ui/documents/result_lines.h"

#include "engine/core/table.h"
#include "engine/core/text.h"
#include "ui/documents/records.h"

namespace primescope {
namespace {

void addJsonRow(JsonLine& line, const ListRow& row) {
    line.addText("input", row.entry.text);
    if (!row.isBad()) {
        line.addInteger("n", row.n)
            .add("digits", digitCount(row.n))
            .addText("method", row.result.method);
        addFinding(line, row.result.finding);
        addRun(line, row.result);
    }
    if (row.entry.line != 0) {
        line.add("line", row.entry.line);
    }
    if (row.isBad()) {
        line.addText("error", row.entry.error);
    }
}

/// The cells from `n` to `seconds`, each with the comma before it.
void appendResultCells(std::string& line, const ListRow& row) {
    const Finding& finding = row.result.finding;
    const auto next = [&line]() -> std::string& { return line += ','; };
    const auto addIfThere = [&](const auto& value) { value ? next() += csvCell(*value) : next(); };
    appendDecimal(next(), row.n);
    next() += std::to_string(digitCount(row.n));
    appendCsvText(next(), row.result.method);
    next() += verdictId(finding.verdict);
    addIfThere(finding.witness);
    next() += finding.factor ? decimal(*finding.factor) : "";
    addIfThere(finding.errorLog2);
    appendCsvText(next(), finding.assumes);
    appendCsvText(next(), finding.decidedBy);
    addIfThere(finding.details.find<std::string>("res64"));
    appendCsvText(next(), plainText(finding.reason));
    appendCsvText(next(), joined(row.result.parameters, " ", [](const Field& field) {
                      return field.name + "=" + toText(field.value);
                  }));
    next() += std::to_string(row.result.seed);
    appendReal(next(), row.result.seconds);
}

void appendCsvRow(std::string& line, const ListRow& row) {
    constexpr std::size_t resultCells = 14;
    appendCsvText(line, row.entry.text);
    if (row.isBad()) {
        line.append(resultCells, ',');
    } else {
        appendResultCells(line, row);
    }
    line.append(",").append(row.entry.line != 0 ? std::to_string(row.entry.line) : "").append(",");
    appendCsvText(line, row.entry.error);
}

} // namespace

std::string resultHeader(LineFormat format) {
    return format == LineFormat::Json
               ? ""
               : "input,n,digits,method,verdict,witness,factor,error_log2,assumes,"
                 "decided_by,res64,reason,parameters,seed,seconds,line,error\n";
}

std::string resultLines(std::span<const ListRow> rows, LineFormat format) {
    constexpr std::size_t usualLineBytes = 300;
    std::string text;
    text.reserve(rows.size() * usualLineBytes);
    JsonLine line;
    for (const ListRow& row : rows) {
        if (format == LineFormat::Csv) {
            appendCsvRow(text, row);
        } else {
            line.clear();
            addJsonRow(line, row);
            line.appendTo(text);
        }
        text += '\n';
    }
    return text;
}

} // namespace primescope
