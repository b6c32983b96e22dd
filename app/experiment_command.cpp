#include "app/output.h"
#include "app/qt_application.h"
#include "app/terminal.h"
#include "engine/core/text.h"
#include "engine/experiments/catalogue.h"
#include "engine/input/arguments.h"
#include "ui/charts/chart_export.h"
#include "ui/documents/records.h"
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
        return QByteArray::fromStdString(toJson(result).text() + '\n');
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

ExitStatus runExperimentCommand(const Invocation& invocation) {
    const Experiment& experiment = experimentNamed(invocation.operands.front());
    // An experiment that has a time limit of its own applies it to each point.
    const bool ownsTimeLimit = experiment.about.parameter("time-limit") != nullptr;
    Arguments arguments = invocation.arguments;
    if (ownsTimeLimit && invocation.timeLimit) {
        arguments["time-limit"] = toText(*invocation.timeLimit);
    }
    const Fields parameters = resolveArguments(experiment.about, arguments);
    const QString path = qt(invocation.option("output"));
    if (!path.isEmpty()) {
        checkOutputPath(invocation.option("output"), {".png", ".svg", ".pdf", ".csv", ".json"});
    }

    Terminal terminal(invocation);
    const Context context = terminal.begin();
    const ExperimentResult result = runExperiment(
        experiment, parameters, ownsTimeLimit ? context : limited(context, invocation));
    terminal.end();
    if (result.isPartial) {
        printProblem({.message = "The run ended early, so its results are partial."});
    }
    if (result.findings.tables.empty()) {
        return terminal.statusOr(ExitStatus::Failed);
    }
    // The table is printed first, so that a failed write loses nothing.
    printFindings(result.findings, invocation.format);
    if (!path.isEmpty()) {
        writeFile(path, fileContent(result, endingOf(path), invocation.option("chart")));
    }
    return terminal.statusOr(ExitStatus::Answered);
}

} // namespace

Command experimentCommand() {
    return {
        .name = "experiment",
        .help = "Run an experiment, and print or save its results.",
        .operands = {"ID", "The experiment; “primescope list” names them.", true},
        .options =
            {{"output",
              "A file ending in .png, .svg or .pdf for a chart, or in .csv or .json for the data."},
             {"chart", "The chart to save; the first by default."}},
        .entries = descriptionsOf(experimentCatalogue()),
        .run = runExperimentCommand};
}

} // namespace primescope
