#include "app/experiment_output.h"

#include "app/output.h"
#include "app/qt_application.h"
#include "engine/core/text.h"
#include "ui/charts/chart_export.h"
#include "ui/documents/run_file.h"
#include "ui/widgets/files.h"
#include "ui/widgets/qt_text.h"

#include <QFileInfo>

namespace primescope {
namespace {

QString endingOf(const QString& path) {
    return QFileInfo(path).suffix().toLower();
}

const Chart& chosenChart(const Findings& findings, const std::string& id) {
    const auto found =
        id.empty() ? findings.charts.begin() : std::ranges::find(findings.charts, id, &Chart::id);
    if (found == findings.charts.end()) {
        throw InputError::inParameter(
            "chart", "This run has these charts: " +
                         joined(findings.charts, ", ", std::mem_fn(&Chart::id)) + ".");
    }
    return *found;
}

QByteArray fileContent(const ExperimentResult& result, const QString& ending,
                       const std::string& chartId) {
    if (ending == "json") {
        return toRunFile(result);
    }
    if (ending == "csv" && chartId.empty()) {
        return QByteArray::fromStdString(toCsv(result.findings.tables.front()));
    }
    const QtApplication application(QtApplication::Display::None);
    return exportChart(
        ChartState(std::make_shared<const Chart>(chosenChart(result.findings, chartId))),
        *chartFormatOf(ending));
}

void printFindings(const Findings& findings, Format format) {
    if (format != Format::Text) {
        printTable(findings.tables.front(), format);
        return;
    }
    printLine(plainText(findings.summary));
    for (const Table& table : findings.tables) {
        printLine("\n" + table.title);
        printTable(table, format);
    }
}

} // namespace

std::vector<Command::Option> experimentOutputOptions() {
    return {{"output",
             "A file ending in .png, .svg or .pdf for a chart, or in .csv or .json for the data."},
            {"chart", "The chart to save; the first by default."}};
}

void checkExperimentOutput(const Invocation& invocation) {
    if (const std::string path = invocation.option("output"); !path.empty()) {
        checkOutputPath(path, {".png", ".svg", ".pdf", ".csv", ".json"});
    }
}

ExitStatus deliverExperiment(const ExperimentResult& result, const Invocation& invocation) {
    if (result.isPartial) {
        printProblem({.message = "The run ended early, so its results are partial."});
    }
    if (result.findings.tables.empty()) {
        return ExitStatus::Failed;
    }
    // The table is printed first, so that a failed write loses nothing.
    printFindings(result.findings, invocation.format);
    if (const QString path = qt(invocation.option("output")); !path.isEmpty()) {
        writeFile(path, fileContent(result, endingOf(path), invocation.option("chart")));
    }
    return ExitStatus::Answered;
}

} // namespace primescope
