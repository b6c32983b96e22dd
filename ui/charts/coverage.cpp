#include "ui/charts/coverage.h"

#include <QImage>
#include <QPainter>
#include <QPainterPath>

#include <array>
#include <cmath>

namespace primescope {

Coverage::Coverage(const QRect& area, int side)
    : m_left(area.left()), m_top(area.top()), m_side(side), m_perPixel(1.0 / side),
      m_columns(std::max(area.width(), 0) / side + 1),
      m_rows(std::max(area.height(), 0) / side + 1),
      m_counts(static_cast<std::size_t>(m_columns) * m_rows) {}

void Coverage::paint(QPainter& painter, const QColor& colour, double capacity,
                     bool asVectors) const {
    constexpr int levels = 4;
    const double perPoint = levels / capacity;
    const auto levelOf = [perPoint](int count) {
        return count == 0 ? 0 : std::clamp(qRound(count * perPoint), 1, int{levels});
    };
    std::array<QColor, levels + 1> shades;
    for (int level = 0; QColor & shade : shades) {
        shade = colour;
        shade.setAlpha(255 * level++ / levels);
    }
    painter.setRenderHint(QPainter::Antialiasing, false);
    if (!asVectors) {
        std::array<QRgb, levels + 1> pixels{};
        std::ranges::transform(shades, pixels.begin(),
                               [](const QColor& shade) { return qPremultiply(shade.rgba()); });
        std::vector<QRgb> picture(m_counts.size());
        std::ranges::transform(m_counts, picture.begin(),
                               [&](int count) { return pixels[levelOf(count)]; });
        painter.drawImage(
            QRectF(m_left, m_top, m_columns * m_side, m_rows * m_side),
            QImage(static_cast<const uchar*>(static_cast<const void*>(picture.data())), m_columns,
                   m_rows, QImage::Format_ARGB32_Premultiplied));
        return;
    }
    std::array<QPainterPath, levels + 1> paths;
    for (int row = 0; row < m_rows; ++row) {
        for (int start = 0, end = 0; start < m_columns; start = end) {
            const int level = levelOf(m_counts[row * m_columns + start]);
            while (end < m_columns && levelOf(m_counts[row * m_columns + end]) == level) {
                ++end;
            }
            paths.at(level).addRect(m_left + start * m_side, m_top + row * m_side,
                                    (end - start) * m_side, m_side);
        }
    }
    for (int level = 1; level <= levels; ++level) {
        painter.fillPath(paths.at(level), shades.at(level));
    }
}

} // namespace primescope
