#pragma once

#include "ui/pages/method_rows.h"
#include "ui/pages/page.h"
#include "ui/widgets/number_field.h"

#include <deque>

class QPushButton;

namespace primescope {

class CertificateButton;
class MethodDetail;
class MethodTable;
class VerdictBanner;

/// Type a number, and see whether it is prime, why, and what every method makes of it.
class TestPage : public Page {
    Q_OBJECT

public:
    explicit TestPage(Workbench& workbench, QWidget* parent = nullptr);

    void open(const Selection& selection) override;
    std::optional<Report> report() const override;

private:
    /// How hard a row tries.
    enum class Effort {
        IfQuick, ///< Only if the forecast is short; otherwise it shows the forecast.
        Glance,  ///< For a moment, whatever the forecast: a composite often fails at once.
        Full,
    };

    void connectParts();
    int selectedRow() const;
    void forget();
    void test(const NumberPtr& number);
    void runRow(int row, Effort effort);
    /// Shows what a row knows while it goes on to a proof.
    void showInterim(int row, const Result& result);
    void runByRequest(int row);
    /// If the rows were waiting for this one, goes on with the next.
    void releaseTurn(int row);
    void runRemainingFrom(int row);
    void rowChanged(int row);
    void updateBanner();
    void watch(int row);

    Workbench& m_workbench;
    NumberPtr m_number;
    MethodRows m_rows;
    std::deque<JobSlot> m_jobs;     ///< One for each row.
    std::optional<int> m_rowInTurn; ///< The row that those below it wait for.
    JobSlot m_copying;
    bool m_hasOpened = false;
    bool m_isShowingDefault = false; ///< Other pages follow the user's numbers, but not this one.
    NumberField* m_field;
    VerdictBanner* m_banner;
    MethodTable* m_table;
    MethodDetail* m_detail;
    CertificateButton* m_certificate;
    QPushButton* m_copy;
    QPushButton* m_watch;
};

} // namespace primescope
