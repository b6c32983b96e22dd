#pragma once

#include "engine/core/parameter.h"
#include "ui/documents/report.h"
#include "ui/jobs/job_runner.h"

#include <QWidget>

namespace primescope {

/// What the pages of one window share.
struct Workbench {
    JobRunner jobs;
    std::uint64_t seed = defaultSeed;
};

/// A number and a method, as one page hands them to another. Empty parts stay as they are.
struct Selection {
    std::string number;
    std::string method;
    Arguments arguments;
};

class Page : public QWidget {
    Q_OBJECT

public:
    using QWidget::QWidget;

    /// Shows the selection. A page that has shown nothing yet fills the gaps with a quick example.
    virtual void open(const Selection& selection) = 0;

    /// The present result; nothing while there is none.
    virtual std::optional<Report> report() const = 0;

signals:
    /// Asks the window to show the selection on the page with this id.
    void pageRequested(const QString& id, const primescope::Selection& selection);
    /// The user has tested this number, so other pages may offer it.
    void numberEntered(const std::string& number);
    void message(const QString& text);
};

} // namespace primescope
