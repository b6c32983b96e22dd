#include "ui/charts/series_plottable.h"

#include <array>

namespace primescope {
namespace {

QPen linePen(SeriesStyle style, const QColor& colour) {
    switch (style) {
    case SeriesStyle::Connected:
        return {colour, 1.8};
    case SeriesStyle::Published:
        return {colour, 1.4, Qt::DotLine};
    case SeriesStyle::Fit:
    case SeriesStyle::Bound:
        return {colour, 1.2, Qt::DashLine};
    case SeriesStyle::Markers:
    case SeriesStyle::Cloud:
        break;
    }
    return Qt::NoPen;
}

QCPScatterStyle markerOf(const Series& series, const QColor& colour, const QColor& paper) {
    using Style = QCPScatterStyle;
    constexpr std::array shapes{Style::ssCircle, Style::ssSquare, Style::ssTriangle,
                                Style::ssDiamond, Style::ssTriangleInverted};
    const Style::ScatterShape shape = shapes.at(series.family % shapes.size());
    const double scale = shape == Style::ssCircle || shape == Style::ssSquare ? 1 : 1.2;
    switch (series.style) {
    case SeriesStyle::Connected:
    case SeriesStyle::Markers:
        return {shape, QPen(colour, 1), colour, 6 * scale};
    case SeriesStyle::Cloud:
        return {shape, QPen(colour, 0.5), colour, 3.5 * scale};
    case SeriesStyle::Published:
        return {shape, QPen(colour, 1.2), paper, 8 * scale};
    case SeriesStyle::Fit:
    case SeriesStyle::Bound:
        break;
    }
    return {};
}

bool canPlace(const QCPAxis* axis, double value) {
    return std::isfinite(value) && (value > 0 || axis->scaleType() == QCPAxis::stLinear);
}

void widen(QCPRange& range, bool& isFound, QCP::SignDomain domain, double value) {
    if (!std::isfinite(value) || (domain == QCP::sdPositive && value <= 0)) {
        return;
    }
    range = isFound ? range.expanded(value) : QCPRange(value, value);
    isFound = true;
}

} // namespace

SeriesPlottable::SeriesPlottable(QCustomPlot* plot, const Series& series, const QColor& colour,
                                 const QColor& paper)
    : QCPAbstractPlottable(plot->xAxis, plot->yAxis), m_series(series),
      m_marker(markerOf(series, colour, paper)) {
    setName(QString::fromStdString(series.name));
    setPen(linePen(series.style, colour));
    setSelectable(QCP::stNone);
}

std::optional<QPointF> SeriesPlottable::pixelOf(const Point& point) const {
    if (!canPlace(keyAxis(), point.x) || !canPlace(valueAxis(), point.y)) {
        return std::nullopt;
    }
    return coordsToPixels(point.x, point.y);
}

QCPRange SeriesPlottable::getKeyRange(bool& isFound, QCP::SignDomain domain) const {
    QCPRange range;
    isFound = false;
    for (const Point& point : m_series.points) {
        widen(range, isFound, domain, point.x);
    }
    return range;
}

QCPRange SeriesPlottable::getValueRange(bool& isFound, QCP::SignDomain domain,
                                        const QCPRange& /*keys*/) const {
    QCPRange range;
    isFound = false;
    for (const Point& point : m_series.points) {
        widen(range, isFound, domain, point.y);
        if (point.spread && m_series.style != SeriesStyle::Cloud) {
            widen(range, isFound, domain, point.spread->low);
            widen(range, isFound, domain, point.spread->high);
        }
    }
    return range;
}

void SeriesPlottable::draw(QCPPainter* painter) {
    painter->setAntialiasing(true);
    if (pen().style() != Qt::NoPen) {
        drawLine(painter);
    }
    if (!m_marker.isNone()) {
        if (m_series.style != SeriesStyle::Cloud) {
            drawErrorBars(painter);
        }
        drawMarkers(painter);
    }
}

void SeriesPlottable::drawLine(QCPPainter* painter) const {
    QPainterPath path;
    bool isJoined = false;
    for (const Point& point : m_series.points) {
        const std::optional<QPointF> pixel = pixelOf(point);
        if (pixel && isJoined) {
            path.lineTo(*pixel);
        } else if (pixel) {
            path.moveTo(*pixel);
        }
        isJoined = pixel.has_value();
    }
    painter->setPen(pen());
    painter->setBrush(Qt::NoBrush);
    painter->drawPath(path);
}

void SeriesPlottable::drawErrorBars(QCPPainter* painter) const {
    constexpr double capRadius = 4;
    painter->setPen(QPen(m_marker.pen().color(), 1));
    const QRectF visible = clipRect();
    for (const Point& point : m_series.points) {
        if (!point.spread || !canPlace(keyAxis(), point.x)) {
            continue;
        }
        // An end that the axis cannot place, or that is far away, stops just out of sight.
        const auto rowOf = [&](double y) {
            const double row = canPlace(valueAxis(), y) ? valueAxis()->coordToPixel(y) : HUGE_VAL;
            return std::clamp(row, visible.top() - 2, visible.bottom() + 2);
        };
        const double x = keyAxis()->coordToPixel(point.x);
        const double low = rowOf(point.spread->low);
        const double high = rowOf(point.spread->high);
        painter->drawLine(QLineF(x, low, x, high));
        painter->drawLine(QLineF(x - capRadius, low, x + capRadius, low));
        painter->drawLine(QLineF(x - capRadius, high, x + capRadius, high));
    }
}

// A cloud draws one marker for each small cell that holds any points. That bounds the time to draw
// it and the size of a vector file, and moves no marker: it only leaves out ones that are covered.
void SeriesPlottable::drawMarkers(QCPPainter* painter) const {
    const bool isCloud = m_series.style == SeriesStyle::Cloud;
    constexpr int cell = 2;
    const QRect visible = clipRect().adjusted(-8, -8, 8, 8);
    const int columns = visible.width() / cell + 2;
    std::vector<bool> isCovered(isCloud ? columns * (visible.height() / cell + 2) : 0);

    // On the screen, stamping a picture of the marker is many times faster than filling its
    // outline.
    constexpr int stampRadius = 4;
    QPixmap stamp;
    if (isCloud && !painter->modes().testFlag(QCPPainter::pmNoCaching)) {
        const double ratio = painter->device()->devicePixelRatioF();
        stamp = QPixmap(QSize(2 * stampRadius, 2 * stampRadius) * ratio);
        stamp.setDevicePixelRatio(ratio);
        stamp.fill(Qt::transparent);
        QCPPainter stampPainter(&stamp);
        stampPainter.setRenderHint(QPainter::Antialiasing);
        m_marker.applyTo(&stampPainter, pen());
        m_marker.drawShape(&stampPainter, stampRadius, stampRadius);
        painter->setAntialiasing(false);
    }

    m_marker.applyTo(painter, pen());
    for (const Point& point : m_series.points) {
        const std::optional<QPointF> pixel = pixelOf(point);
        if (!pixel || !QRectF(visible).contains(*pixel)) {
            continue;
        }
        if (isCloud) {
            const QPoint place = pixel->toPoint() - visible.topLeft();
            auto covered = isCovered[place.y() / cell * columns + place.x() / cell];
            if (covered) {
                continue;
            }
            covered = true;
        }
        if (stamp.isNull()) {
            m_marker.drawShape(painter, *pixel);
        } else {
            painter->drawPixmap(pixel->toPoint() - QPoint(stampRadius, stampRadius), stamp);
        }
    }
}

void SeriesPlottable::drawLegendIcon(QCPPainter* painter, const QRectF& area) const {
    painter->setAntialiasing(true);
    painter->setOpacity(visible() ? 1 : 0.3);
    painter->setPen(pen());
    painter->drawLine(QLineF(area.left(), area.center().y(), area.right(), area.center().y()));
    QCPScatterStyle marker = m_marker;
    marker.setSize(std::max(marker.size(), 6.0));
    marker.applyTo(painter, pen());
    marker.drawShape(painter, area.center());
}

} // namespace primescope
