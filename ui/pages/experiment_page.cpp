#include "ui/pages/experiment_page.h"

#include "engine/core/text.h"
#include "engine/input/arguments.h"
#include "ui/charts/chart_panel.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/data_table.h"
#include "ui/widgets/math_label.h"
#include "ui/widgets/parameter_form.h"
#include "ui/widgets/qt_text.h"
#include "ui/widgets/theme.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QStackedWidget>
#include <QToolButton>

namespace primescope {

ExperimentPage::ExperimentPage(Workbench& workbench, const Experiment& experiment, QWidget* parent)
    : Page(parent), m_workbench(workbench), m_experiment(experiment), m_job(workbench.jobs),
      m_form(new ParameterForm(5)), m_useNumber(makeButton({}, "useNumber")),
      m_summary(new MathLabel), m_views(new QStackedWidget),
      m_chartRow(makeRow(new QWidget, 2 * grid)), m_tableColumn(makeColumn(new QWidget, 2 * grid)) {
    auto* question = new MathLabel(MathLabel::Tone::Muted);
    question->setMarkup(experiment.about.idea);
    QPushButton* runButton = makeButton(tr("Run"), "run", "primary");
    runButton->setMinimumWidth(10 * grid);
    m_form->setParameters(experiment.about.parameters);
    m_form->addAfterFields(m_useNumber);
    m_form->addAfterFields(runButton);
    m_useNumber->hide();
    m_summary->setObjectName("summary");
    QToolButton* tables = makeQuietButton(tr("Show tables"), "tables");
    tables->setCheckable(true);
    setRole(tables, "small");
    m_views->addWidget(m_chartRow->parentWidget());
    m_views->addWidget(m_tableColumn->parentWidget());
    setFocusProxy(runButton);

    QBoxLayout* heading = makeRow(nullptr, 2 * grid);
    heading->addWidget(makeHeading(qt(experiment.about.title)));
    heading->addWidget(question, 1);
    QBoxLayout* answer = makeRow();
    answer->addWidget(m_summary, 1);
    answer->addWidget(tables);
    QBoxLayout* layout = makeColumn(this);
    layout->addLayout(heading);
    layout->addWidget(m_form);
    layout->addLayout(answer);
    layout->addWidget(m_views, 1);

    connect(runButton, &QPushButton::clicked, this, &ExperimentPage::run);
    connect(m_form, &ParameterForm::committed, this, &ExperimentPage::run);
    connect(tables, &QToolButton::toggled, m_views, &QStackedWidget::setCurrentIndex);
    connect(m_useNumber, &QPushButton::clicked, this, [this] {
        m_form->setArgument("n", m_offeredNumber);
        run();
    });
}

void ExperimentPage::open(const Selection& selection) {
    if (!selection.number.empty() && m_experiment.about.parameter("n") != nullptr) {
        m_offeredNumber = selection.number;
        m_useNumber->setText(
            tr("Use n = %1")
                .arg(qt(clipped(selection.number, 14)).simplified().replace('&', "&&")));
        m_useNumber->show();
    }
    for (const auto& [name, text] : selection.arguments) {
        m_form->setArgument(name, text);
    }
    if (!std::exchange(m_hasOpened, true)) {
        run();
    }
}

std::optional<Report> ExperimentPage::report() const {
    if (!m_result) {
        return std::nullopt;
    }
    std::vector<ChartState> charts;
    for (const ChartPanel* panel : m_panels) {
        charts.insert(charts.end(), panel->views().begin(), panel->views().end());
    }
    return experimentReport(*m_result, charts);
}

void ExperimentPage::run() {
    m_form->clearProblem();
    const auto work = [this, &experiment = m_experiment,
                       arguments = m_form->arguments()](const Worker& worker) {
        const auto send = [&](ExperimentResult result) {
            worker.post([this, shared = std::make_shared<const ExperimentResult>(
                                   std::move(result))] { showResult(shared); });
        };
        const Fields parameters = resolveArguments(experiment.about, arguments, worker.context);
        worker.post(
            [this, seconds = experiment.cost(parameters).secondsOn(worker.context.threads())] {
                m_summary->setMarkup("Running… This should take about " + formatDuration(seconds) +
                                     ".");
            });
        send(runExperiment(experiment, parameters, worker.context, send));
    };
    m_job.start({.title = qt(m_experiment.about.title),
                 .seed = m_workbench.seed,
                 .work = work,
                 .failed = [this](const Problem& problem) { m_form->showProblem(problem); },
                 .ended = [this] { showSummary(); }});
    for (ChartPanel* panel : m_panels) {
        panel->resetZoom();
    }
    m_summary->setMarkup("Running…");
}

void ExperimentPage::showResult(std::shared_ptr<const ExperimentResult> result) {
    if (result->findings.charts.empty()) {
        return;
    }
    m_result = std::move(result);
    showCharts();
    showTables();
    showSummary();
}

void ExperimentPage::showCharts() {
    std::vector<std::vector<std::shared_ptr<const Chart>>> groups;
    for (const Chart& chart : m_result->findings.charts) {
        if (groups.empty() || groups.back().front()->panel != chart.panel) {
            groups.emplace_back();
        }
        groups.back().emplace_back(m_result, &chart);
    }
    for (; m_panels.size() > groups.size(); m_panels.pop_back()) {
        delete m_panels.back();
    }
    while (m_panels.size() < groups.size()) {
        ChartPanel* panel = m_panels.emplace_back(new ChartPanel);
        m_chartRow->addWidget(panel, 1);
        connect(panel, &ChartPanel::message, this, &Page::message);
        connect(panel, &ChartPanel::numberChosen, this,
                [this](const std::string& number) { emit pageRequested("test", {number}); });
    }
    for (std::size_t i = 0; i < groups.size(); ++i) {
        m_panels[i]->setCharts(groups[i]);
    }
}

void ExperimentPage::showTables() {
    const std::vector<Table>& tables = m_result->findings.tables;
    for (std::size_t i = 0; i < tables.size(); ++i) {
        if (i == m_tables.size()) {
            DataTable* view = m_tables.emplace_back(new DataTable);
            view->setAccessibleName(qt(tables[i].title));
            connect(view, &DataTable::numberChosen, this,
                    [this](const std::string& number) { emit pageRequested("test", {number}); });
            QFrame* card = makeCard();
            QBoxLayout* layout = makeColumn(card);
            layout->setContentsMargins(grid, grid, grid, grid);
            QLabel* title = makeLabel(qt(tables[i].title));
            title->setFont(textFont(14, QFont::DemiBold));
            layout->addWidget(title);
            layout->addWidget(view);
            m_tableColumn->addWidget(card, i == 0 ? 2 : 1);
        }
        m_tables[i]->setSource(RowSource::of(tables[i]));
    }
}

void ExperimentPage::showSummary() {
    if (!m_result) {
        m_summary->setMarkup("Press Run to start.");
        return;
    }
    const char* state = !m_result->isPartial ? ""
                        : m_job.isRunning()  ? "Running… "
                                             : "Stopped, so these results are partial. ";
    m_summary->setMarkup(state + m_result->findings.summary);
}

} // namespace primescope
