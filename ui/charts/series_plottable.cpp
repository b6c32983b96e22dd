#include "ui/charts/series_plottable.h"

#include "ui/charts/coverage.h"
#include "ui/charts/series_look.h"

#include <cmath>

namespace primescope {
namespace {

/// A coordinate in the units in which its axis is even: itself, or its logarithm.
double evenValue(const QCPAxis* axis, double value) {
    return axis->scaleType() == QCPAxis::stLinear ? value : value > 0 ? std::log(value) : NAN;
}

/// From those units to pixels. QCustomPlot's own conversion is too slow for a million points.
struct PixelScale {
    explicit PixelScale(const QCPAxis* axis)
        : origin(evenValue(axis, axis->range().lower)),
          start(axis->coordToPixel(axis->range().lower)),
          slope((axis->coordToPixel(axis->range().upper) - start) /
                (evenValue(axis, axis->range().upper) - origin)) {}

    double operator()(double value) const { return start + slope * (value - origin); }

    double origin;
    double start;
    double slope;
};

bool canPlace(const QCPAxis* axis, double value) {
    return std::isfinite(value) && (value > 0 || axis->scaleType() == QCPAxis::stLinear);
}

void widen(QCPRange& range, bool& isFound, QCP::SignDomain domain, double value) {
    if (!std::isfinite(value) || (domain == QCP::sdPositive && value <= 0)) {
        return;
    }
    range.lower = isFound ? std::min(range.lower, value) : value;
    range.upper = isFound ? std::max(range.upper, value) : value;
    isFound = true;
}

} // namespace

SeriesPlottable::SeriesPlottable(QCustomPlot* plot, const Series& series, const QColor& colour,
                                 const QColor& paper, double cellHeight)
    : QCPAbstractPlottable(plot->xAxis, plot->yAxis), m_series(series),
      m_marker(markerOf(series, colour, paper)), m_cellHeight(cellHeight) {
    setName(QString::fromStdString(series.key()));
    setPen(linePen(series, colour));
    setSelectable(QCP::stNone);
}

std::optional<QPointF> SeriesPlottable::pixelOf(const Point& point) const {
    const bool isBand = m_series.style == SeriesStyle::Area && point.spread;
    const double y = isBand ? std::midpoint(point.spread->low, point.spread->high) : point.y;
    if (!canPlace(keyAxis(), point.x) || !canPlace(valueAxis(), y)) {
        return std::nullopt;
    }
    return coordsToPixels(point.x, y);
}

double SeriesPlottable::rowOf(double y) const {
    const double row = canPlace(valueAxis(), y) ? valueAxis()->coordToPixel(y) : HUGE_VAL;
    return std::clamp<double>(row, clipRect().top() - 2, clipRect().bottom() + 2);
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
    const double margin = m_series.style == SeriesStyle::Cells ? m_cellHeight / 2 : 0;
    QCPRange range;
    isFound = false;
    for (const Point& point : m_series.points) {
        widen(range, isFound, domain, point.y - margin);
        widen(range, isFound, domain, point.y + margin);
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
    if (m_series.style == SeriesStyle::Cloud) {
        drawCloud(painter);
    } else if (m_series.style == SeriesStyle::Cells) {
        drawCells(painter);
    } else if (m_series.style == SeriesStyle::Area) {
        drawArea(painter);
    } else if (!m_marker.isNone()) {
        drawErrorBars(painter);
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
    for (const Point& point : m_series.points) {
        if (!point.spread || !canPlace(keyAxis(), point.x)) {
            continue;
        }

        const double x = keyAxis()->coordToPixel(point.x);
        const double low = rowOf(point.spread->low);
        const double high = rowOf(point.spread->high);
        painter->drawLine(QLineF(x, low, x, high));
        painter->drawLine(QLineF(x - capRadius, low, x + capRadius, low));
        painter->drawLine(QLineF(x - capRadius, high, x + capRadius, high));
    }
}

void SeriesPlottable::drawMarkers(QCPPainter* painter) const {
    const QRectF visible = clipRect().adjusted(-8, -8, 8, 8);
    m_marker.applyTo(painter, pen());
    for (const Point& point : m_series.points) {
        if (const std::optional<QPointF> pixel = pixelOf(point);
            pixel && visible.contains(*pixel)) {
            m_marker.drawShape(painter, *pixel);
        }
    }
}

void SeriesPlottable::drawArea(QCPPainter* painter) const {
    QPolygonF outline;
    for (const Point& point : m_series.points) {
        if (point.spread && canPlace(keyAxis(), point.x)) {
            const double x = keyAxis()->coordToPixel(point.x);
            outline.append({x, rowOf(point.spread->high)});
            outline.prepend({x, rowOf(point.spread->low)});
        }
    }
    painter->setPen(Qt::NoPen);
    painter->setBrush(m_marker.brush());
    painter->drawPolygon(outline);
}

const std::vector<QPointF>& SeriesPlottable::evenPoints() {
    if (m_evenPoints.empty()) {
        m_evenPoints.reserve(m_series.points.size());
        for (const Point& point : m_series.points) {
            m_evenPoints.emplace_back(evenValue(keyAxis(), point.x),
                                      evenValue(valueAxis(), point.y));
        }
    }
    return m_evenPoints;
}

// Each small square that holds any points gets one marker, which moves none and leaves out only
// covered ones. Where even those are too many, the squares themselves are filled.
void SeriesPlottable::drawCloud(QCPPainter* painter) {
    const bool asVectors = painter->modes().testFlag(QCPPainter::pmNoCaching);
    const auto mostMarkers = static_cast<std::size_t>(24'000 / parentPlot()->plottableCount());
    const PixelScale xOf(keyAxis());
    const PixelScale yOf(valueAxis());
    Coverage coverage(clipRect().adjusted(-4, -4, 4, 4), 2);
    std::vector<QPointF> markers;
    for (const QPointF& point : evenPoints()) {
        if (const QPointF pixel(xOf(point.x()), yOf(point.y()));
            coverage.add(pixel.x(), pixel.y())) {
            markers.push_back(pixel);
        }
    }
    if (markers.size() > mostMarkers) {
        coverage.paint(*painter, m_marker.brush().color(), 1, asVectors);
        return;
    }
    m_marker.applyTo(painter, pen());
    if (asVectors) {
        for (const QPointF& pixel : markers) {
            m_marker.drawShape(painter, pixel);
        }
        return;
    }
    // On the screen, stamping a picture of the marker is many times faster than filling its
    // outline.
    constexpr int stampRadius = 4;
    const double ratio = painter->device()->devicePixelRatioF();
    QPixmap stamp(QSize(2 * stampRadius, 2 * stampRadius) * ratio);
    stamp.setDevicePixelRatio(ratio);
    stamp.fill(Qt::transparent);
    {
        QCPPainter stampPainter(&stamp);
        stampPainter.setRenderHint(QPainter::Antialiasing);
        m_marker.applyTo(&stampPainter, pen());
        m_marker.drawShape(&stampPainter, stampRadius, stampRadius);
    }
    painter->setAntialiasing(false);
    for (const QPointF& pixel : markers) {
        painter->drawPixmap(pixel.toPoint() - QPoint(stampRadius, stampRadius), stamp);
    }
}

// Cells too small to see one by one tint their squares by how many of them there are.
void SeriesPlottable::drawCells(QCPPainter* painter) {
    const bool asVectors = painter->modes().testFlag(QCPPainter::pmNoCaching);
    const PixelScale xOf(keyAxis());
    const PixelScale yOf(valueAxis());
    const QSizeF cell(std::abs(xOf.slope), std::abs(yOf.slope) * m_cellHeight);
    const bool isEven = keyAxis()->scaleType() == QCPAxis::stLinear &&
                        valueAxis()->scaleType() == QCPAxis::stLinear;
    const QColor colour = m_marker.brush().color();
    if (!isEven || cell.width() * cell.height() < 9) {
        const int side = std::max(
            asVectors ? 3 : 2,
            isEven ? static_cast<int>(std::ceil(std::max(cell.width(), cell.height()))) : 0);
        Coverage coverage(clipRect(), side);
        for (const QPointF& point : evenPoints()) {
            coverage.add(xOf(point.x()), yOf(point.y()));
        }
        const bool isSolid = !isEven || m_series.family == neutralFamily;
        coverage.paint(*painter, colour, isSolid ? 1 : side * side / (cell.width() * cell.height()),
                       asVectors);
        return;
    }
    const double gap = std::min(cell.width(), cell.height()) > 6 ? 1 : 0;
    const QSizeF size = cell - QSizeF(gap, gap);
    const QRectF visible = clipRect();
    QList<QRectF> cells;
    QPainterPath path;
    for (const QPointF& point : evenPoints()) {
        const QRectF place(
            QPointF(xOf(point.x()) - size.width() / 2, yOf(point.y()) - size.height() / 2), size);
        if (place.intersects(visible)) {
            asVectors ? path.addRect(place) : cells.append(place);
        }
    }
    painter->setRenderHint(QPainter::Antialiasing, asVectors);
    painter->fillPath(path, colour);
    painter->setPen(Qt::NoPen);
    painter->setBrush(colour);
    painter->drawRects(cells);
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
