#pragma once

#include "engine/experiments/experiment.h"
#include "ui/pages/page.h"

class QBoxLayout;
class QLabel;
class QPushButton;
class QStackedWidget;

namespace primescope {

class ChartPanel;
class DataTable;
class MathLabel;
class ParameterForm;

/// Runs one experiment of the catalogue: its form, and its charts and tables as they stream in.
class ExperimentPage : public Page {
    Q_OBJECT

public:
    ExperimentPage(Workbench& workbench, const Experiment& experiment, QWidget* parent = nullptr);

    /// A number in the selection is offered for the experiment's parameter `n`, if it has one.
    void open(const Selection& selection) override;
    std::optional<Report> report() const override;

    /// Null before the first points arrive.
    const ExperimentResult* result() const { return m_result.get(); }

private:
    void run();
    void showResult(std::shared_ptr<const ExperimentResult> result);
    void showCharts();
    void showTables();
    void showSummary();

    Workbench& m_workbench;
    const Experiment& m_experiment;
    JobSlot m_job;
    bool m_hasOpened = false;
    std::string m_offeredNumber;
    std::shared_ptr<const ExperimentResult> m_result;
    ParameterForm* m_form;
    QPushButton* m_useNumber;
    MathLabel* m_summary;
    QStackedWidget* m_views;
    QBoxLayout* m_chartRow;
    QBoxLayout* m_tableColumn;
    std::vector<ChartPanel*> m_panels;
    std::vector<DataTable*> m_tables;
};

} // namespace primescope
