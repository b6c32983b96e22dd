// Lays a report out on A4 pages. Lengths are in pixels of 1/96 inch.
#include "ui/charts/chart_export.h"
#include "ui/documents/report.h"
#include "ui/steps/scene.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/math_text.h"
#include "ui/widgets/qt_text.h"
#include "ui/widgets/theme.h"

#include <QBuffer>
#include <QDate>
#include <QPainter>
#include <QPdfWriter>
#include <QTextLayout>

#include <numeric>

namespace primescope {
namespace {

constexpr double pageMargin = 64;
constexpr double bodyWidth = 794 - 2 * pageMargin;
constexpr double bodyBottom = 1123 - 2 * pageMargin;
constexpr double cellPadding = 6;

class PageFlow {
public:
    explicit PageFlow(QPdfWriter& writer) : m_writer(writer), m_painter(&writer) {
        m_painter.translate(pageMargin, pageMargin);
        drawFooter();
    }

    void text(const Markup& markup, const QFont& font, const QColor& colour) {
        const MathText set(markup, font, bodyWidth);
        set.paint(m_painter, take(set.size().height()), Qt::AlignLeft, colour);
        m_top += grid;
    }

    void operator()(const block::Heading& heading) {
        m_top += grid;
        keepTogether(120);
        text(heading.text, textFont(15, QFont::DemiBold), m_theme.text);
    }

    void operator()(const block::Paragraph& paragraph) {
        text(paragraph.text, textFont(paragraph.isNote ? 11 : 13),
             paragraph.isNote ? m_theme.muted : m_theme.text);
    }

    void operator()(const block::Verbatim& verbatim) {
        QFont font = textFont(11);
        font.setFamilies({"DejaVu Sans Mono"});
        font.setStyleHint(QFont::Monospace);
        const QString content = qt(verbatim.text).simplified();
        QTextLayout layout(content, font);
        QTextOption option;
        option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
        layout.setTextOption(option);
        layout.beginLayout();
        for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
            line.setLineWidth(bodyWidth);
            const QRectF row = take(15);
            m_painter.setFont(font);
            m_painter.setPen(m_theme.text);
            m_painter.drawText(row.bottomLeft() - QPointF(0, 3),
                               content.mid(line.textStart(), line.textLength()));
        }
        layout.endLayout();
        m_top += grid;
    }

    void operator()(const block::Banner& banner) {
        const QColor colour = m_theme.colourOf(banner.verdict);
        const MathText evidence(banner.evidence, textFont(13), bodyWidth - 80);
        const QRectF box = take(evidence.size().height() + 50);
        m_painter.setPen(Qt::NoPen);
        m_painter.setBrush(m_theme.tint(colour, 0.09));
        m_painter.drawRoundedRect(box, grid, grid);
        paintIcon(m_painter, QRectF(16, box.top() + 14, 34, 34), iconNameOf(banner.verdict),
                  colour);
        MathText(verdictLabel(banner.verdict), textFont(19, QFont::DemiBold))
            .paint(m_painter, QPointF(64, box.top() + 8), colour);
        evidence.paint(m_painter, QPointF(64, box.top() + 38), m_theme.text);
        m_top += grid;
    }

    void operator()(const block::Grid& table) {
        const QFont font = textFont(table.header.size() > 6 ? 9 : 11);
        const std::vector<double> widths = columnWidths(table, font);
        const auto drawHeader = [&] {
            drawRow(setRow(table.header, widths, font), widths, m_theme.muted);
        };
        drawHeader();
        for (const std::vector<Markup>& row : table.rows) {
            const std::vector<MathText> cells = setRow(row, widths, font);
            if (keepTogether(heightOf(cells))) {
                drawHeader();
            }
            drawRow(cells, widths, m_theme.text);
        }
        m_top += grid;
    }

    void operator()(const ChartState& chart) {
        constexpr int chartHeight = 370;
        keepTogether(chartHeight + 40);
        m_painter.save();
        m_painter.translate(take(chartHeight).topLeft());
        paintChart(m_painter, chart, {static_cast<int>(bodyWidth), chartHeight});
        m_painter.restore();
        (*this)(block::Paragraph{chart.chart->caption, true});
    }

    void operator()(const Frame& frame) {
        paintFrame(m_painter, take(bodyWidth * sceneSize.height() / sceneSize.width()), frame,
                   m_theme);
        m_top += grid;
    }

private:
    /// Starts a new page unless this much fits; returns whether it did.
    bool keepTogether(double height) {
        if (m_top + height <= bodyBottom || m_top == 0) {
            return false;
        }
        m_writer.newPage();
        m_top = 0;
        drawFooter();
        return true;
    }

    QRectF take(double height) {
        keepTogether(height);
        m_top += height;
        return {0, m_top - height, bodyWidth, height};
    }

    void drawFooter() {
        const QRectF footer(0, bodyBottom + 20, bodyWidth, 16);
        m_painter.setFont(textFont(10));
        m_painter.setPen(m_theme.muted);
        m_painter.drawText(footer, Qt::AlignLeft,
                           "Primescope " PRIMESCOPE_VERSION "  ·  " +
                               QDate::currentDate().toString(Qt::ISODate));
        m_painter.drawText(footer, Qt::AlignRight, QString::number(++m_page));
    }

    /// A header may wrap between its words; the cells decide how wide a column must be.
    static std::vector<double> columnWidths(const block::Grid& table, const QFont& font) {
        std::vector<double> widths;
        for (std::size_t column = 0; column < table.header.size(); ++column) {
            double width = MathText(table.header[column], font, 1).size().width();
            for (const std::vector<Markup>& row : table.rows) {
                width = std::max(width, MathText(row[column], font).size().width());
            }
            widths.push_back(width + 2 * cellPadding);
        }
        const double others = std::accumulate(widths.begin(), widths.end() - 1, 0.0);
        widths.back() = std::min(widths.back(), std::max(bodyWidth - others, bodyWidth / 3));
        const double stretch = bodyWidth / (others + widths.back());
        for (double& width : widths) {
            width *= stretch;
        }
        return widths;
    }

    static std::vector<MathText> setRow(const std::vector<Markup>& row,
                                        const std::vector<double>& widths, const QFont& font) {
        std::vector<MathText> cells;
        for (std::size_t column = 0; column < row.size(); ++column) {
            cells.emplace_back(row[column], font, widths[column] - 2 * cellPadding + 1);
        }
        return cells;
    }

    static double heightOf(const std::vector<MathText>& cells) {
        return std::ranges::max(cells, {},
                                [](const MathText& cell) { return cell.size().height(); })
                   .size()
                   .height() +
               grid;
    }

    void drawRow(const std::vector<MathText>& cells, const std::vector<double>& widths,
                 const QColor& colour) {
        const QRectF row = take(heightOf(cells));
        double left = 0;
        for (std::size_t column = 0; column < cells.size(); ++column) {
            cells[column].paint(
                m_painter,
                QRectF(left, row.top() + grid / 2.0, widths[column] - cellPadding, row.height()),
                Qt::AlignTop, colour);
            left += widths[column];
        }
        m_painter.setPen(QPen(m_theme.border, 0.8));
        m_painter.drawLine(row.bottomLeft(), row.bottomRight());
    }

    const Theme& m_theme = Theme::light();
    QPdfWriter& m_writer;
    QPainter m_painter;
    double m_top = 0;
    int m_page = 0;
};

} // namespace

QByteArray toPdf(const Report& report) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setTitle(qtPlain(report.title));
    writer.setCreator("Primescope " PRIMESCOPE_VERSION);
    writer.setResolution(96);
    writer.setPageSize(QPageSize(QPageSize::A4));
    writer.setPageMargins({});
    {
        PageFlow flow(writer);
        flow.text(report.title, textFont(24, QFont::DemiBold), Theme::light().text);
        for (const Block& block : report.blocks) {
            std::visit(flow, block);
        }
    }
    return buffer.data();
}

} // namespace primescope
