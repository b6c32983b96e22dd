#pragma once

#include "ui/pages/page.h"

#include <QMainWindow>

class QLineEdit;
class QListWidget;
class QStackedWidget;

namespace primescope {

class JobBar;

/// The ids of the pages, in the order of the sidebar.
QStringList pageIds();

/// The frame: a sidebar, the page, and the bar of running jobs. A page is made when first shown.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(std::uint64_t seed = defaultSeed);
    ~MainWindow() override;

    void openPage(const QString& id, const Selection& selection = {});
    void openFile(const QString& path);
    JobRunner& jobs() { return m_workbench.jobs; }

private:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

    QWidget* makeSidebar();
    void makeMenus();
    Page* pageAt(int index);
    void openRun(const QString& path);
    void readSeed();
    void exportReport();

    Workbench m_workbench;
    JobSlot m_opening;
    std::vector<Page*> m_pages;
    /// For each page, the number that the user has tested since that page was last shown.
    std::vector<std::string> m_unseenNumbers;
    QListWidget* m_navigation;
    QStackedWidget* m_stack;
    QLineEdit* m_seed;
    JobBar* m_jobBar;
};

} // namespace primescope
