// A report as a plain value: a title and a run of blocks.
#pragma once

#include "ui/charts/chart_state.h"
#include "ui/steps/recording.h"

#include <QByteArray>

#include <variant>

namespace primescope {

struct ConstructionResult;
struct ExperimentResult;

namespace block {

struct Heading {
    std::string text;
};

struct Paragraph {
    Markup text;
    bool isNote = false;
};

/// Text that is never taken for markup, such as what a user typed. It may break anywhere.
struct Verbatim {
    std::string text;
};

struct Banner {
    Verdict verdict = Verdict::Undecided;
    Markup evidence;
};

/// If the columns are too wide for the page, the last one wraps.
struct Grid {
    std::vector<Markup> header;
    std::vector<std::vector<Markup>> rows;
};

} // namespace block

using Block = std::variant<block::Heading, block::Paragraph, block::Verbatim, block::Banner,
                           block::Grid, ChartState, Frame>;

struct Report {
    Markup title;
    std::vector<Block> blocks;
};

/// The result whose verdict settles the most; of equals, one with a factor, and then the first.
const Result* bestResult(const std::vector<Result>& results);

/// For at least one result.
Report testReport(const Number& number, const std::vector<Result>& results);
Report stepsReport(const Frame& frame);
Report constructionReport(const ConstructionResult& result, const Frame& frame);
Report experimentReport(const ExperimentResult& result, const std::vector<ChartState>& charts);

/// A4 pages, with vector charts and page numbers.
QByteArray toPdf(const Report& report);

} // namespace primescope
