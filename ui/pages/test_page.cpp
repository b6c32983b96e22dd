#include "ui/pages/test_page.h"

#include "engine/core/text.h"
#include "engine/input/arguments.h"
#include "engine/methods/catalogue.h"
#include "ui/pages/certificate_button.h"
#include "ui/pages/examples.h"
#include "ui/pages/method_detail.h"
#include "ui/pages/method_table.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/parameter_form.h"
#include "ui/widgets/qt_text.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/verdict_banner.h"

#include <QBoxLayout>
#include <QClipboard>
#include <QGuiApplication>
#include <QPushButton>
#include <QTimer>

namespace primescope {
namespace {

constexpr int autoRow = 0;
constexpr double quickSeconds = 0.6;
constexpr double glanceSeconds = 0.05;
/// Above this, a single operation can outlast a glance.
constexpr std::int64_t largestGlancedBits = 20'000;

} // namespace

TestPage::TestPage(Workbench& workbench, QWidget* parent)
    : Page(parent), m_workbench(workbench), m_copying(workbench.jobs),
      m_field(new NumberField(workbench.jobs, tr("Test"))), m_banner(new VerdictBanner),
      m_table(new MethodTable(m_rows)), m_detail(new MethodDetail),
      m_certificate(new CertificateButton(workbench)),
      m_copy(makeButton(tr("Copy n"), "copyNumber")),
      m_watch(makeButton(tr("Watch steps"), "watch")) {
    for (int row = 0; row < m_rows.rowCount(); ++row) {
        m_jobs.emplace_back(workbench.jobs);
    }
    m_field->addBeside(makeExamplesButton([this](const Selection& example) { open(example); }));
    m_banner->addButton(m_certificate);
    m_banner->addButton(m_copy);
    m_banner->addButton(m_watch);
    setFocusProxy(m_field);

    QFrame* tableCard = makeCard();
    QBoxLayout* tableLayout = makeColumn(tableCard);
    tableLayout->setContentsMargins(grid, grid / 2, grid, grid / 2);
    tableLayout->addWidget(m_table);
    QBoxLayout* lower = makeRow(nullptr, 2 * grid);
    lower->addWidget(tableCard, 1);
    lower->addWidget(m_detail, 1);
    QBoxLayout* layout = makeColumn(this);
    layout->addWidget(m_field);
    layout->addWidget(m_banner);
    layout->addSpacing(grid);
    layout->addLayout(lower, 1);

    connectParts();
    m_table->selectRow(autoRow);
}

void TestPage::connectParts() {
    connect(m_certificate, &CertificateButton::message, this, &Page::message);
    connect(m_field, &NumberField::outdated, this, &TestPage::forget);
    connect(m_field, &NumberField::submitted, this, &TestPage::test);
    connect(&m_rows, &MethodRows::dataChanged, this,
            [this](const QModelIndex& index) { rowChanged(index.row()); });
    connect(m_table->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this](const QModelIndex& index) { m_detail->showMethod(m_rows.at(index.row())); });
    connect(m_table, &MethodTable::runRequested, this, &TestPage::runByRequest);
    connect(m_detail, &MethodDetail::runRequested, this, [this] { runByRequest(selectedRow()); });
    connect(m_detail, &MethodDetail::watchRequested, this, [this] { watch(selectedRow()); });
    connect(m_detail->form(), &ParameterForm::edited, this, [this] {
        m_jobs[selectedRow()].abandon();
        releaseTurn(selectedRow());
        m_rows.change(selectedRow(), [this](MethodRow& row) {
            row = {row.method, m_detail->form()->arguments(),
                   m_number ? MethodRow::State::Waiting : MethodRow::State::Empty};
        });
    });
    connect(m_watch, &QPushButton::clicked, this, [this] {
        const std::vector<Result> results = m_rows.results();
        watch(results.empty() ? autoRow : m_rows.rowOf(bestResult(results)->method));
    });
    connect(m_copy, &QPushButton::clicked, this, [this] {
        const auto work = [this, number = m_number](const Worker& worker) {
            worker.post([this, digits = qt(number->value.get_str())] {
                QGuiApplication::clipboard()->setText(digits);
                emit message(tr("Copied every digit of n"));
            });
        };
        m_copying.start(
            {.title = tr("Writing out the digits"), .work = work, .waitsForMeasurements = false});
    });
}

void TestPage::open(const Selection& selection) {
    if (!selection.method.empty()) {
        const int selected = m_rows.rowOf(selection.method);
        // The fixed bases of an earlier example must not linger in rows out of sight.
        for (int row = 0; row < m_rows.rowCount(); ++row) {
            m_rows.change(row, [&](MethodRow& entry) {
                entry.arguments = row == selected ? selection.arguments : Arguments();
            });
        }
        m_table->selectRow(selected);
        m_detail->showMethod(m_rows.at(selected));
    }
    if (!std::exchange(m_hasOpened, true) || !selection.number.empty()) {
        m_field->enter(selection.number.empty() ? "2^127 - 1" : selection.number);
        m_isShowingDefault = selection.number.empty();
    }
}

std::optional<Report> TestPage::report() const {
    const std::vector<Result> results = m_rows.results();
    return results.empty() ? std::nullopt : std::optional(testReport(*m_number, results));
}

int TestPage::selectedRow() const {
    return std::max(m_table->currentIndex().row(), 0);
}

void TestPage::forget() {
    m_number.reset();
    m_rowInTurn.reset();
    m_isShowingDefault = false;
    for (int row = 0; row < m_rows.rowCount(); ++row) {
        m_jobs[row].abandon();
        m_rows.change(row, [](MethodRow& entry) { entry = {entry.method, entry.arguments}; });
    }
}

void TestPage::test(const NumberPtr& number) {
    m_number = number;
    for (int row = 0; row < m_rows.rowCount(); ++row) {
        m_rows.change(row, [](MethodRow& entry) { entry.state = MethodRow::State::Waiting; });
    }
    if (!m_isShowingDefault) {
        emit numberEntered(number->text);
    }
    // The other rows wait for the verdict, which decides whether the slow ones get a glance. For a
    // huge number they show their forecasts at once.
    m_rowInTurn = autoRow;
    runRow(autoRow, Effort::Full);
    if (bitLength(number->value) > largestGlancedBits) {
        releaseTurn(autoRow);
    }
}

void TestPage::runByRequest(int row) {
    runRow(row, Effort::Full);
    releaseTurn(row);
}

void TestPage::releaseTurn(int row) {
    if (m_rowInTurn == row) {
        m_rowInTurn.reset();
        runRemainingFrom(row + 1);
    }
}

// One row after another, so that they do not distort each other's times.
void TestPage::runRemainingFrom(int row) {
    while (row < m_rows.rowCount() && m_rows.at(row).state != MethodRow::State::Waiting) {
        ++row;
    }
    if (row < m_rows.rowCount()) {
        const std::optional<Result>& first = m_rows.at(autoRow).result;
        const bool isWorthAGlance = first && first->finding.verdict == Verdict::Composite &&
                                    bitLength(m_number->value) <= largestGlancedBits;
        m_rowInTurn = row;
        runRow(row, isWorthAGlance ? Effort::Glance : Effort::IfQuick);
    }
}

void TestPage::runRow(int row, Effort effort) {
    if (!m_number) {
        return;
    }
    m_rows.change(row, [](MethodRow& entry) {
        entry = {entry.method, entry.arguments, MethodRow::State::Running};
    });
    const Method* method = m_rows.at(row).method;
    const auto work = [this, row, effort, method, number = m_number,
                       arguments = m_rows.at(row).arguments](const Worker& worker) {
        const Fields parameters = resolveArguments(method->about, arguments, worker.context);
        const Cost cost = forecast(*method, number->value, parameters);
        const bool isSlow =
            effort != Effort::Full && cost.secondsOn(worker.context.threads()) > quickSeconds;
        const Stopwatch stopwatch;
        const FindingSink interim = [&](const Finding& finding) {
            worker.post(
                [this, row,
                 soFar = Result{
                     method->about.id, finding, {}, worker.context.seed(), stopwatch.seconds()}] {
                    showInterim(row, soFar);
                });
        };
        const Context context = worker.context.withInterim(&interim);
        std::optional<Result> result;
        if (!isSlow || effort == Effort::Glance) {
            result = runMethod(*method, number->value, parameters,
                               isSlow ? context.withTimeLimit(glanceSeconds) : context);
        }
        if (isSlow && result && !isProof(result->finding.verdict)) {
            result.reset();
        }
        worker.post([this, row, cost, result] {
            m_rows.change(row, [&](MethodRow& entry) {
                entry.cost = cost;
                entry.result = result;
            });
        });
    };
    m_jobs[row].start({.title = tr("Testing: %1").arg(qt(method->about.title)),
                       .seed = m_workbench.seed,
                       .work = work,
                       .failed =
                           [this, row](const Problem& problem) {
                               m_rows.change(row,
                                             [&](MethodRow& entry) { entry.problem = problem; });
                           },
                       .ended =
                           [this, row] {
                               m_rows.change(row, [](MethodRow& entry) {
                                   entry.state = entry.result ? MethodRow::State::Done
                                                              : MethodRow::State::Waiting;
                               });
                               releaseTurn(row);
                           }});
}

void TestPage::showInterim(int row, const Result& result) {
    m_rows.change(row, [&](MethodRow& entry) { entry.result = result; });
    // The other rows wait for a short proof, so that it and they are timed alone.
    constexpr int patienceMilliseconds = 400;
    QTimer::singleShot(patienceMilliseconds, this, [this, row, number = m_number] {
        if (number == m_number) {
            releaseTurn(row);
        }
    });
}

void TestPage::rowChanged(int row) {
    if (row == selectedRow()) {
        m_detail->showOutcome(m_rows.at(row));
    }
    updateBanner();
}

void TestPage::updateBanner() {
    m_copy->setEnabled(m_number != nullptr);
    m_watch->setEnabled(m_number != nullptr);
    const std::vector<Result> results = m_rows.results();
    const Result* best = bestResult(results);
    m_certificate->offerFor(m_number, results);
    const bool isWorking = m_rows.at(autoRow).state == MethodRow::State::Running;
    if (!m_number) {
        m_banner->showNotice(tr("No verdict yet"), "Type a number or a formula, and press Enter.");
    } else if (best == nullptr || best->finding.verdict == Verdict::NotApplicable) {
        m_banner->showNotice(isWorking ? tr("Testing…") : tr("No verdict yet"),
                             isWorking ? "The bar below shows how far the test is."
                                       : "Choose a method, and press Run.");
    } else {
        const Verdict verdict = best->finding.verdict;
        const QString origin = (isProof(verdict)                ? tr("proved by %1 in %2")
                                : verdict == Verdict::Undecided ? tr("%1 ran for %2")
                                                                : tr("by %1 in %2"))
                                   .arg(qt(methodNamed(best->decider()).about.title),
                                        qt(formatDuration(best->seconds)));
        m_banner->showVerdict(verdict, verdict == Verdict::NotPrime ? QString() : origin,
                              best->finding.reason);
    }
}

void TestPage::watch(int row) {
    const MethodRow& entry = m_rows.at(row);
    // The method that decided for Automatic has the better scene.
    const bool isDelegated = row == autoRow && entry.result;
    const Method& method = isDelegated ? methodNamed(entry.result->decider()) : *entry.method;
    emit pageRequested("steps", {m_number->text, method.about.id,
                                 isDelegated ? method.fastestArguments : entry.arguments});
}

} // namespace primescope
