#include "ui/main_window.h"

#include "engine/experiments/shards.h"
#include "engine/input/arguments.h"
#include "engine/input/text_file.h"
#include "ui/documents/run_file.h"
#include "ui/pages/certificate_dialog.h"
#include "ui/pages/construct_page.h"
#include "ui/pages/gallery_page.h"
#include "ui/pages/steps_page.h"
#include "ui/pages/test_page.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/files.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/job_bar.h"
#include "ui/widgets/qt_text.h"
#include "ui/widgets/theme.h"

#include <QApplication>
#include <QBoxLayout>
#include <QDropEvent>
#include <QFileInfo>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QMenuBar>
#include <QMessageBox>
#include <QPushButton>
#include <QSettings>
#include <QStackedWidget>

#include <array>

namespace primescope {
namespace {

struct PageEntry {
    const char* id;
    const char* title;
    Page* (*make)(Workbench& workbench);
};

constexpr std::array<PageEntry, 5> pageEntries{{
    {"test", "Test", [](Workbench& bench) -> Page* { return new TestPage(bench); }},
    {"steps", "Steps", [](Workbench& bench) -> Page* { return new StepsPage(bench); }},
    {"experiments", "Experiments",
     [](Workbench& bench) -> Page* { return new GalleryPage(bench, experimentsGallery()); }},
    {"timings", "Timings",
     [](Workbench& bench) -> Page* { return new GalleryPage(bench, timingsGallery()); }},
    {"construct", "Construct", [](Workbench& bench) -> Page* { return new ConstructPage(bench); }},
}};

constexpr auto darkSetting = "appearance/dark";

bool opensLikeJson(const QString& path) {
    QFile file(path);
    return QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) &&
           qt(decodedText(file.read(64).toStdString())).trimmed().startsWith('{');
}

} // namespace

QStringList pageIds() {
    QStringList ids;
    for (const PageEntry& entry : pageEntries) {
        ids << entry.id;
    }
    return ids;
}

MainWindow::MainWindow(std::uint64_t seed)
    : m_workbench{JobRunner(), seed}, m_opening(m_workbench.jobs), m_pages(pageEntries.size()),
      m_unseenNumbers(pageEntries.size()), m_navigation(new QListWidget),
      m_stack(new QStackedWidget), m_seed(new QLineEdit(QString::number(seed))),
      m_jobBar(new JobBar(m_workbench.jobs)) {
    // Until the user chooses, the desktop's own palette decides.
    (QSettings().value(darkSetting, Theme::current().isDark).toBool() ? Theme::dark()
                                                                      : Theme::light())
        .apply();
    setWindowTitle("Primescope");
    setWindowIcon(QIcon(":/icons/primescope.svg"));
    resize(1280, 720);
    setAcceptDrops(true);

    QBoxLayout* content = makeColumn();
    content->addWidget(m_stack, 1);
    content->addWidget(m_jobBar);
    setCentralWidget(new QWidget);
    QBoxLayout* layout = makeRow(centralWidget(), 2 * grid);
    layout->setContentsMargins(2 * grid, 2 * grid, 2 * grid, grid);
    layout->addWidget(makeSidebar());
    layout->addLayout(content, 1);
    makeMenus();
}

MainWindow::~MainWindow() {
    // The pages hold jobs of the workbench, so they must go first.
    delete centralWidget();
    qDeleteAll(findChildren<CertificateDialog*>());
}

QWidget* MainWindow::makeSidebar() {
    m_navigation->setObjectName("navigation");
    m_navigation->setAccessibleName(tr("Pages"));
    m_navigation->setFont(textFont(14));
    m_navigation->setIconSize({20, 20});
    for (const PageEntry& entry : pageEntries) {
        m_navigation->addItem(
            new QListWidgetItem(themedIcon(entry.id), QString(" ") + entry.title));
    }
    connect(m_navigation, &QListWidget::currentRowChanged, this,
            [this](int row) { openPage(pageEntries.at(row).id); });

    m_seed->setObjectName("seed");
    m_seed->setAccessibleName(tr("Random seed"));
    m_seed->setToolTip(
        tr("The same seed gives the same random choices. It applies from the next run."));
    connect(m_seed, &QLineEdit::textEdited, this, &MainWindow::readSeed);
    QPushButton* report = makeButton(tr("Export report…"), "exportReport");
    connect(report, &QPushButton::clicked, this, &MainWindow::exportReport);

    auto* sidebar = new QWidget;
    sidebar->setFixedWidth(18 * grid);
    QBoxLayout* layout = makeColumn(sidebar);
    layout->setContentsMargins(0, 0, 0, 4 * grid);
    layout->addWidget(m_navigation, 1);
    layout->addWidget(makeLabel(tr("Random seed"), "muted"));
    layout->addWidget(m_seed);
    layout->addWidget(report);
    return sidebar;
}

void MainWindow::makeMenus() {
    QMenu* file = menuBar()->addMenu(tr("&File"));
    file->addAction(tr("&Open…"), QKeySequence::Open, this, [this] {
        askWhatToOpen(this, tr("Open a certificate or a run"),
                      [this](const QString& path) { openFile(path); });
    });
    file->addAction(tr("Export &report…"), QKeySequence(Qt::CTRL | Qt::Key_P), this,
                    &MainWindow::exportReport);
    file->addAction(tr("&Quit"), QKeySequence(Qt::CTRL | Qt::Key_Q), this, &QWidget::close);

    QMenu* view = menuBar()->addMenu(tr("&View"));
    for (int number = 1; const PageEntry& entry : pageEntries) {
        view->addAction(entry.title, QKeySequence(QString("Ctrl+%1").arg(number++)), this,
                        [this, id = entry.id] {
                            openPage(id);
                            m_stack->currentWidget()->setFocus(Qt::ShortcutFocusReason);
                        });
    }
    view->addSeparator();
    QAction* dark = view->addAction(tr("&Dark theme"), QKeySequence(Qt::CTRL | Qt::Key_D), this,
                                    [](bool isDark) {
                                        (isDark ? Theme::dark() : Theme::light()).apply();
                                        QSettings().setValue(darkSetting, isDark);
                                    });
    dark->setCheckable(true);
    dark->setChecked(Theme::current().isDark);
    view->addAction(tr("&Stop all jobs"), Qt::Key_Escape, this, [this] { jobs().stopAll(0); });

    menuBar()->addMenu(tr("&Help"))->addAction(tr("&About Primescope"), this, [this] {
        QMessageBox::about(
            this, tr("About Primescope"),
            tr("Primescope %1, an explorer for primality tests.\n\nIt runs on GMP, "
               "NTL, FLINT, Arb, GMP-ECM, FFTW, primesieve, oneTBB, giflib, Qt and QCustomPlot. "
               "QCustomPlot is under the GNU GPL, version 3.")
                .arg(PRIMESCOPE_VERSION));
    });
}

Page* MainWindow::pageAt(int index) {
    Page*& page = m_pages.at(index);
    if (page == nullptr) {
        page = pageEntries.at(index).make(m_workbench);
        page->setObjectName(QString(pageEntries.at(index).id) + "Page");
        m_stack->addWidget(page);
        connect(page, &Page::pageRequested, this, &MainWindow::openPage);
        connect(page, &Page::message, m_jobBar, &JobBar::showMessage);
        connect(page, &Page::numberEntered, this, [this, index](const std::string& number) {
            std::ranges::fill(m_unseenNumbers, number);
            m_unseenNumbers[index].clear();
        });
    }
    return page;
}

void MainWindow::openPage(const QString& id, const Selection& selection) {
    const auto index = static_cast<int>(pageIds().indexOf(id));
    Page* page = pageAt(index);
    m_stack->setCurrentWidget(page);
    const QSignalBlocker blocker(m_navigation);
    m_navigation->setCurrentRow(index);

    Selection shown = selection;
    if (std::string unseen = std::exchange(m_unseenNumbers[index], {}); shown.number.empty()) {
        shown.number = std::move(unseen);
    }
    page->open(shown);
    if (!m_navigation->hasFocus() || !isVisible()) {
        page->setFocus();
    }
}

void MainWindow::openRun(const QString& path) {
    const auto work = [this, file = QFile::encodeName(path).toStdString()](const Worker& worker) {
        ExperimentResult result =
            readRunFile(QByteArray::fromStdString(decodedText(fileBytes(file, largestRunBytes))),
                        worker.context);
        if (result.shard) {
            throw InputError(
                {"This is one part of a run. Join all parts with “primescope merge” first."});
        }
        restoreFindings(result, worker.context);
        worker.post([this, run = std::make_shared<const ExperimentResult>(std::move(result))] {
            const QString id = run->experiment.starts_with("timings") ? "timings" : "experiments";
            static_cast<GalleryPage*>(pageAt(static_cast<int>(pageIds().indexOf(id))))
                ->showRun(run);
            openPage(id);
        });
    };
    m_opening.start({.title = tr("Opening %1").arg(QFileInfo(path).fileName()),
                     .work = work,
                     .failed = [this, path](const Problem& problem) {
                         warn(this, tr("Not opened"), path + ": " + qt(problem.message));
                     }});
}

void MainWindow::openFile(const QString& path) {
    if (opensLikeJson(path)) {
        openRun(path);
        return;
    }
    auto* dialog = new CertificateDialog(jobs(), path, this);
    connect(dialog, &CertificateDialog::numberChosen, this,
            [this](const std::string& number) { openPage("test", {number}); });
    dialog->show();
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    event->setAccepted(!localFiles(*event->mimeData()).isEmpty());
}

void MainWindow::dropEvent(QDropEvent* event) {
    for (const QString& path : localFiles(*event->mimeData())) {
        openFile(path);
    }
}

void MainWindow::readSeed() {
    try {
        m_workbench.seed = parseSeed(m_seed->text().toStdString());
        markInvalid(m_seed, false);
        m_jobBar->showMessage({});
    } catch (const InputError& error) {
        markInvalid(m_seed, true);
        m_jobBar->showMessage(
            tr("%1 Runs keep using seed %2.").arg(error.what()).arg(m_workbench.seed));
    }
}

void MainWindow::exportReport() {
    std::optional<Report> report = static_cast<Page*>(m_stack->currentWidget())->report();
    if (!report) {
        m_jobBar->showMessage(tr("There is no result on this page to report yet."));
        return;
    }
    askAndSave(this,
               {.title = tr("Export report"),
                .suggestedName =
                    QString("%1-report.pdf").arg(pageEntries.at(m_navigation->currentRow()).id),
                .content = [content = std::move(*report)] { return toPdf(content); },
                .done = [this](const QString& text) { m_jobBar->showMessage(text); }});
}

} // namespace primescope
