#include "tests/fuzz/feeds.h"
#include "tests/support/mutations.h"
#include "tests/support/suite.h"

namespace primescope::test {

class MutationsTest : public QObject {
    Q_OBJECT

private slots:
    void changedExpressionsKeepEveryProperty() {
        const MutationCounts counts = feedMutations(samplesIn("expressions"), 2000, feedExpression);
        QVERIFY(counts.accepted > 100 && counts.refused > 100);
    }

    void changedCertificatesKeepEveryProperty() {
        const MutationCounts counts =
            feedMutations(samplesIn("certificates"), 2000, feedCertificate);
        QVERIFY(counts.accepted > 100 && counts.refused > 100);
    }
};

PRIMESCOPE_SUITE(MutationsTest);

} // namespace primescope::test

#include "mutations_test.moc"
