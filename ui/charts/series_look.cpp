#include "ui/charts/series_look.h"

#include <array>

namespace primescope {

QPen linePen(const Series& series, const QColor& colour) {
    // Lines have no markers to tell them apart, so those of higher families get dashes.
    constexpr std::array dashes{Qt::SolidLine, Qt::DashLine, Qt::DashDotLine};
    switch (series.style) {
    case SeriesStyle::Connected:
        return {colour, 1.8};
    case SeriesStyle::Line:
        return {colour, 1.8, dashes.at(series.family / 8 % dashes.size())};
    case SeriesStyle::Published:
    case SeriesStyle::Claim:
        return {colour, 1.4, Qt::DotLine};

    case SeriesStyle::Bound:
        return {colour, 1.2, dashes.at(1 + series.family % 2)};
    case SeriesStyle::Fit:
    case SeriesStyle::Extrapolated:
        return {colour, 1.2, Qt::DashLine};
    case SeriesStyle::Markers:
    case SeriesStyle::Cloud:
    case SeriesStyle::Area:
    case SeriesStyle::Cells:
        break;
    }
    return Qt::NoPen;
}

QCPScatterStyle markerOf(const Series& series, const QColor& colour, const QColor& paper) {
    using Style = QCPScatterStyle;
    constexpr std::array shapes{Style::ssCircle, Style::ssSquare, Style::ssTriangle,
                                Style::ssDiamond, Style::ssTriangleInverted};
    const Style::ScatterShape shape = shapes.at(std::max(series.family, 0) % shapes.size());
    const double scale = shape == Style::ssCircle || shape == Style::ssSquare ? 1 : 1.2;
    switch (series.style) {
    case SeriesStyle::Connected:
    case SeriesStyle::Markers:
        return {shape, QPen(colour, 1), colour, 6 * scale};
    case SeriesStyle::Cloud:
        return {shape, QPen(colour, 0.5), colour, 3.5 * scale};
    case SeriesStyle::Published:
        return {shape, QPen(colour, 1.2), paper, 10 * scale};
    case SeriesStyle::Extrapolated:
        return {Style::ssCross, QPen(colour, 1.5), Qt::NoBrush, 7};
    case SeriesStyle::Area:
    case SeriesStyle::Cells:
        return {Style::ssSquare, QPen(colour, 1), colour, 10}; // For the legend only.
    case SeriesStyle::Fit:
    case SeriesStyle::Bound:
    case SeriesStyle::Line:
    case SeriesStyle::Claim:
        break;
    }
    return {};
}

} // namespace primescope
