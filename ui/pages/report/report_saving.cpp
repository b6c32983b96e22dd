#include "ui/pages/report/report_saving.h"

#include <QFileInfo>
#include <QTimer>
#include <QWidget>

namespace primescope {

void drawFiguresThen(QObject* owner, const Report& report, ReportFormat format, Figures known,
                     const std::function<void(Figures)>& done) {
    const std::vector<const ChartState*> charts = chartsOf(report);
    const auto missing = std::ranges::find_if(
        charts, [&](const ChartState* chart) { return !known.contains(chart); });
    if (missing == charts.end()) {
        done(std::move(known));
        return;
    }
    known[*missing] = drawFigure(**missing, format);
    QTimer::singleShot(0, owner, [=] { drawFiguresThen(owner, report, format, known, done); });
}

void askAndSaveReport(QWidget* parent, JobRunner& jobs, const Report& report,
                      const QString& suggestedName, const MessageSink& done) {
    const ReportFormat format = *reportFormatOf(QFileInfo(suggestedName).suffix());
    askWhereToSave(
        parent, QObject::tr("Export report"), suggestedName, [=, &jobs](const QString& path) {
            drawFiguresThen(parent, report, format, {}, [=, &jobs](const Figures& figures) {
                saveInBackground(
                    parent, jobs, path,
                    [=](const Worker& worker) {
                        saveReport(path, format, report, figures, worker.context);
                    },
                    done);
            });
        });
}

} // namespace primescope
