#pragma once

#include "ui/jobs/saved_jobs.h"

#include <QWidget>

namespace primescope {

/// Above the job bar: the latest jobs that were stopped, or cut off by quitting or a crash, each
/// with how far it had come, Continue and Discard. It takes no room while there are none.
class UnfinishedBar : public QWidget {
    Q_OBJECT

public:
    explicit UnfinishedBar(JobRunner& runner, QWidget* parent = nullptr);

signals:
    void continueRequested(const primescope::Workspace& form);

private:
    void refresh();
    QWidget* makeLine(const UnfinishedJob& job, std::size_t hiddenCount);
    void goOn(const UnfinishedJob& job);

    JobSlot m_opening;
    std::vector<UnfinishedJob> m_jobs;
};

} // namespace primescope
