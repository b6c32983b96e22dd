#include "engine/experiments/timings_findings.h"

#include "engine/core/text.h"
#include "engine/experiments/statistics.h"

#include <algorithm>

namespace primescope {
namespace {

Series measuredSeries(const TimingCurve& curve, int family) {
    const std::string& label = curve.family->label;
    Series series{curve.method->about.title + (label.empty() ? "" : ", " + label),
                  SeriesStyle::Connected, family};
    for (const auto& [n, samples] : curve.timings) {
        const auto [fastest, slowest] = std::ranges::minmax(samples);
        series.points.push_back({static_cast<double>(bitLength(n)), median(samples),
                                 Interval{fastest, slowest}, n.get_str()});
    }
    return series;
}

Series fitLine(const Series& measured, const PowerLaw& fit) {
    Series line{"Fit for " + measured.name + ": exponent " + formatFixed(fit.exponent, 1),
                SeriesStyle::Fit, measured.family};
    // Many points, so that the line is still right when an axis is switched to linear.
    constexpr int pieces = 16;
    const double first = measured.points.front().x;
    for (int i = 0; i <= pieces; ++i) {
        const double x = first + (measured.points.back().x - first) * i / pieces;
        line.points.push_back({x, fit.at(x)});
    }
    return line;
}

void addPointRows(Table& table, const TimingCurve& curve, const Series& series) {
    for (std::size_t i = 0; const auto& [n, samples] : curve.timings) {
        const Point& point = series.points[i++];
        table.rows.push_back({curve.method->about.id, n, bitLength(n), point.y, series.name,
                              std::ssize(samples), point.spread->low, point.spread->high});
    }
}

} // namespace

Findings timingsFindings(const std::vector<TimingCurve>& curves, std::int64_t repeats) {
    Table points{.id = "timings",
                 .title = "Measured times",
                 .columns = {{"method", "Method"},
                             {"n", "n"},
                             {"bits", "Bits"},
                             {"seconds", "Median (s)", 6},
                             {"series", "Series"},
                             {"repeats", "Repeats"},
                             {"fastest", "Fastest (s)", 6},
                             {"slowest", "Slowest (s)", 6}}};
    Table fits{.id = "fits",
               .title = "Fitted exponents: time grows as bits to this power",
               .columns = {{"series", "Series"},
                           {"points", "Points"},
                           {"exponent", "Exponent", 2},
                           {"note", "Note"}}};
    Chart chart{.id = "timings",
                .title = "Running time on primes",
                .panel = "timings",
                .view = "Times",
                .caption = "Median of up to " + counted(repeats, "repeat") +
                           " on one thread; bars span the fastest and the slowest. Dashed lines "
                           "are least-squares fits.",
                .x = {"bits", "Size of n (bits)", Quantity::Whole, true},
                .y = {"seconds", "Time", Quantity::Seconds, true}};
    StringList exponents;
    Markup endings;
    for (int family = 0; const TimingCurve& curve : curves) {
        const Series series = measuredSeries(curve, family++);
        const std::optional<PowerLaw> fit = fitPowerLaw(series.points);
        addPointRows(points, curve, series);
        fits.rows.push_back({series.name, std::ssize(series.points),
                             fit ? Value(fit->exponent) : Value(), curve.ending});
        chart.series.push_back(series);
        if (fit) {
            chart.series.push_back(fitLine(series, *fit));
            exponents.push_back(phrase("%1 (%2)", formatFixed(fit->exponent, 1), series.name));
        }
        endings += curve.ending.empty() ? "" : phrase(" %1: %2.", series.name, curve.ending);
    }
    // With more curves than this, the legend is the better place to read the exponents.
    constexpr std::size_t mostNamed = 3;
    const Markup growth =
        exponents.empty() || exponents.size() > mostNamed
            ? ""
            : " Time grows as the bit length to the power " + joined(exponents, ", ") + ".";
    return {counted(std::ssize(points.rows), "point") + " measured." + growth + endings,
            {points, fits},
            {chart}};
}

} // namespace primescope
