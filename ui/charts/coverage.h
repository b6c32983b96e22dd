// How many points fall into each small square of a plot. Drawing that, instead of the points,
// bounds the time of a frame and the size of a vector file.
#pragma once

#include <QRect>

#include <vector>

class QColor;
class QPainter;

namespace primescope {

class Coverage {
public:
    Coverage(const QRect& area, int side);

    /// Whether this is the first point in its square. A point outside the area is never.
    bool add(double x, double y) {
        const double column = (x - m_left) * m_perPixel;
        const double row = (y - m_top) * m_perPixel;
        return column >= 0 && column < m_columns && row >= 0 && row < m_rows &&
               m_counts[static_cast<int>(row) * m_columns + static_cast<int>(column)]++ == 0;
    }

    /// A square with `capacity` points or more is opaque, and one with a single point still shows.
    void paint(QPainter& painter, const QColor& colour, double capacity, bool asVectors) const;

private:
    double m_left;
    double m_top;
    int m_side;
    double m_perPixel;
    int m_columns;
    int m_rows;
    std::vector<int> m_counts;
};

} // namespace primescope
