#include "ui/documents/report.h"

#include "engine/constructions/catalogue.h"
#include "engine/core/text.h"
#include "engine/experiments/catalogue.h"
#include "engine/methods/catalogue.h"
#include "ui/documents/records.h"

#include <algorithm>

namespace primescope {
namespace {

/// About two pages of digits.
constexpr std::int64_t mostPrintedDigits = 10'000;
constexpr std::size_t mostPrintedSteps = 60;

std::string inBlocksOfTen(const std::string& digits) {
    std::string text;
    for (std::size_t start = 0; start < digits.size(); start += 10) {
        text += digits.substr(start, 10) + " ";
    }
    return text;
}

void addNumber(Report& report, const Number& number) {
    report.blocks.emplace_back(block::Heading{"The number"});
    report.blocks.emplace_back(block::Paragraph{number.reading});
    if (const std::string digits = number.digits <= mostPrintedDigits ? number.value.get_str() : "";
        number.text != digits) {
        report.blocks.emplace_back(block::Verbatim{"Entered as: " + clipped(number.text, 200)});
    }
    if (number.digits > 24 && number.digits <= mostPrintedDigits) {
        report.blocks.emplace_back(block::Verbatim{inBlocksOfTen(number.value.get_str())});
    }
}

block::Banner bannerOf(const Result& result) {
    return {result.finding.verdict,
            methodNamed(result.decider()).about.title + ": " + result.finding.reason};
}

block::Paragraph provenanceOf(const Description& about, const Result& run) {
    return {phrase("Source: %1. Used: %2; seed %3.", about.source,
                   run.parameters.empty() ? "no parameters" : parametersMarkup(run.parameters),
                   Integer(run.seed)),
            true};
}

void addSteps(Report& report, const Frame& frame) {
    report.blocks.insert(report.blocks.end(),
                         {block::Heading{"Step " + formatCount(frame.step().index + 1)},
                          Frame{frame.recording, frame.index}, block::Heading{"The steps"}});
    block::Grid grid{{"Step", "Stage", "What happens"}};
    const std::vector<Step>& steps = frame.steps();
    for (std::size_t i = 0; i < steps.size(); ++i) {
        if (i < mostPrintedSteps / 2 || i + mostPrintedSteps / 2 >= steps.size()) {
            const Step& step = steps[i];
            grid.rows.push_back(
                {formatCount(step.index + 1), stageTitle(step.stage),
                 step.formula.empty() ? step.text : phrase("$%1$. %2", step.formula, step.text)});
        }
    }
    if (const std::int64_t missing =
            std::ssize(steps) + frame.recording->leftOut - std::ssize(grid.rows);
        missing > 0) {
        report.blocks.emplace_back(
            block::Paragraph{"This table leaves out " + counted(missing, "step") + ".", true});
    }
    report.blocks.emplace_back(std::move(grid));
}

block::Grid gridOf(const Table& table) {
    block::Grid grid;
    std::vector<std::size_t> filled;
    for (std::size_t column = 0; column < table.columns.size(); ++column) {
        if (std::ranges::any_of(table.rows,
                                [&](const Row& row) { return !toText(row[column]).empty(); })) {
            filled.push_back(column);
            grid.header.push_back(table.columns[column].title);
        }
    }
    for (const Row& row : table.rows) {
        grid.rows.emplace_back();
        for (const std::size_t column : filled) {
            grid.rows.back().push_back(displayCell(table.columns[column], row[column]));
        }
    }
    return grid;
}

} // namespace

const Result* bestResult(const std::vector<Result>& results) {
    const auto best = std::ranges::max_element(results, {}, [](const Result& result) {
        return std::pair(certainty(result.finding.verdict), result.finding.factor.has_value());
    });
    return best == results.end() ? nullptr : &*best;
}

Report testReport(const Number& number, const std::vector<Result>& results) {
    Report report{phrase("Is $%1$ prime?", number.name), {bannerOf(*bestResult(results))}};
    addNumber(report, number);

    block::Grid grid{{"Method", "Verdict", "Time", "Evidence"}};
    block::Grid sources{{"Method", "Source"}};
    for (const Result& result : results) {
        const Description& about = methodNamed(result.method).about;
        const Markup used =
            result.parameters.empty() ? "" : " Used: " + parametersMarkup(result.parameters) + ".";
        grid.rows.push_back({about.title, Markup(verdictLabel(result.finding.verdict)),
                             formatDuration(result.seconds),
                             result.finding.reason + used +
                                 (result.seed == results.front().seed
                                      ? ""
                                      : phrase(" Seed %1.", Integer(result.seed)))});
        sources.rows.push_back({about.title, about.source});
    }
    report.blocks.insert(
        report.blocks.end(),
        {block::Heading{"Each method"}, grid,
         block::Paragraph{
             phrase("Random choices come from seed %1.", Integer(results.front().seed)), true},
         block::Heading{"Sources"}, sources});
    return report;
}

Report stepsReport(const Frame& frame) {
    const Recording& recording = *frame.recording;
    const Description& about = methodNamed(recording.result.method).about;
    Report report{phrase("%1 on $%2$, step by step", about.title, recording.number->name),
                  {bannerOf(recording.result), block::Paragraph{about.idea},
                   provenanceOf(about, recording.result)}};
    addNumber(report, *recording.number);
    addSteps(report, frame);
    return report;
}

Report constructionReport(const ConstructionResult& result, const Frame& frame) {
    const Description& about = constructionNamed(result.run.method).about;
    Report report{about.title, {block::Paragraph{about.idea}}};
    if (const std::optional<Built>& built = result.built) {
        report.blocks.insert(report.blocks.end(), {block::Paragraph{phrase("$%1$", built->formula)},
                                                   block::Paragraph{built->statement}});
        for (const auto& [name, value] : built->fields) {
            report.blocks.emplace_back(
                block::Verbatim{name + " = " + clipped(toText(value), mostPrintedDigits)});
        }
    } else {
        report.blocks.emplace_back(
            block::Banner{result.run.finding.verdict, result.run.finding.reason});
    }
    report.blocks.emplace_back(provenanceOf(about, result.run));
    if (result.number) {
        addNumber(report, *result.number);
    }
    addSteps(report, frame);
    return report;
}

Report experimentReport(const ExperimentResult& result, const std::vector<ChartState>& charts) {
    const Description& about = experimentNamed(result.experiment).about;
    Report report{about.title,
                  {block::Paragraph{about.idea},
                   block::Paragraph{(result.isPartial ? "This run is partial. " : "") +
                                    result.findings.summary},
                   block::Paragraph{phrase("Source: %1. Used: %2; seed %3. The run took %4.",
                                           about.source, parametersMarkup(result.parameters),
                                           Integer(result.seed), formatDuration(result.seconds)),
                                    true}}};
    report.blocks.insert(report.blocks.end(), charts.begin(), charts.end());
    for (const Table& table : result.findings.tables) {
        // A list of thousands of numbers is for a CSV file, not for paper.
        constexpr std::size_t mostRows = 400;
        const std::size_t count = std::min(table.rows.size(), mostRows);
        if (count > 0) {
            const Table shown{.columns = table.columns,
                              .rows = {table.rows.begin(),
                                       table.rows.begin() + static_cast<std::ptrdiff_t>(count)}};
            report.blocks.insert(report.blocks.end(), {block::Heading{table.title}, gridOf(shown)});
        }
        if (count < table.rows.size()) {
            report.blocks.emplace_back(
                block::Paragraph{phrase("These are the first %1 of %2. A saved run holds them all.",
                                        count, counted(std::ssize(table.rows), "row")),
                                 true});
        }
    }
    return report;
}

} // namespace primescope
