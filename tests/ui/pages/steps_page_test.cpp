#include "engine/methods/catalogue.h"
#include "tests/support/desk.h"
#include "tests/support/suite.h"
#include "ui/steps/step_player.h"

#include <QtWidgets>

namespace primescope::test {

class StepsPageTest : public QObject {
    Q_OBJECT

    static const Frame& frameOf(Desk& desk) { return desk.find<StepPlayer>()->frame(); }

    /// Draws steps from all over the recording, and returns how many different pictures that gave.
    static qsizetype distinctPictures(Desk& desk) {
        auto* scrubber = desk.find<QAbstractSlider>("scrubber");
        QSet<size_t> pictures;
        for (int index = scrubber->maximum(); index >= 0; index -= 1 + scrubber->maximum() / 40) {
            scrubber->setValue(index);
            const QImage picture = desk.find("scene")->grab().toImage();
            pictures << qHashBits(picture.constBits(), picture.sizeInBytes());
        }
        return pictures.size();
    }

private slots:
    void thePlayerPlaysPausesStepsAndScrubs() {
        Desk desk("steps");
        QTRY_VERIFY(frameOf(desk).index > 0);
        desk.click("play");
        QVERIFY(!desk.find<StepPlayer>()->isPlaying());
        QTest::keyClick(desk.find("scrubber"), Qt::Key_Home);
        desk.click("next");
        desk.click("next");
        desk.click("next");
        desk.click("back");
        QVERIFY(desk.text("scene").startsWith("s_2 = 14^2 − 2 ≡ 194"));

        QWidget* scrubber = desk.find("scrubber");
        QTest::mouseClick(scrubber, Qt::LeftButton, {}, QPoint(scrubber->width() - 2, 10));
        QCOMPARE(desk.text("stepCounter"), "Step 13 of 13");
        desk.choose("speed", "Speed 512×");
        desk.click("play");
        QCOMPARE(frameOf(desk).index, 0);
        QTRY_VERIFY(!desk.find<StepPlayer>()->isPlaying());
        QCOMPARE(frameOf(desk).step().stage, "verdict");
    }

    void otherNumbersGetOffers() {
        Desk desk("steps");
        desk.enter("number", "100");
        QVERIFY(desk.text("notice").contains("not a Mersenne number"));
        QCOMPARE(desk.find<QPushButton>("offer", 0)->text(), "2⁵ − 1");
        QCOMPARE(desk.find<QPushButton>("offer", 1)->text(), "2⁷ − 1");
        desk.click("offer", 2);
        desk.settle();
        QCOMPARE(frameOf(desk).recording->number->value, Integer(powerOfTwo(100) - 1));
    }

    void everyFormDrawsEveryTermOfALargeNumber() {
        Desk desk("steps");
        desk.enter("number", "2^4423-1");
        for (const char* form : {"Matrix", "Polynomial", "Lenstra’s ring", "Sequence"}) {
            desk.choose("form", form);
            QCOMPARE(frameOf(desk).steps().size(), 4423U);
            QCOMPARE(distinctPictures(desk), 40);
        }
    }

    void aLongRunSaysWhatItLeftOut() {
        Desk desk("steps");
        desk.enter("number", "2^21701-1");
        QVERIFY(desk.text("stepCounter").contains("left out"));
        QVERIFY(distinctPictures(desk) > 30);
        QCOMPARE(frameOf(desk).steps().rbegin()[1].values.get<Integer>("s"), 0);
    }

    void granthamRunsOnTheUsersPolynomial() {
        Desk desk("steps");
        desk.choose("method", "Grantham");
        desk.type("number", "1159");
        for (const auto& [f, verdict] : {std::pair("x^2+389x+596", Verdict::ProbablePrime),
                                         std::pair("x^2+574x+795", Verdict::Composite)}) {
            desk.enter("polynomial", f);
            QCOMPARE(frameOf(desk).recording->result.finding.verdict, verdict);
            QCOMPARE(distinctPictures(desk), std::ssize(frameOf(desk).steps()));
        }
        QVERIFY(desk.reportText().contains("step by step"));
        desk.enter("polynomial", "2x^2+1");
        QVERIFY(desk.text("parameterError").contains("monic"));
    }

    void everyMethodCanBeWatched() {
        Desk desk("steps");
        for (const char* n : {"127", "2047", "1"}) {
            for (const Method& method : methodCatalogue()) {
                desk.window.openPage("steps", {n, method.about.id});
                desk.settle();
                QVERIFY(frameOf(desk).recording ? distinctPictures(desk) > 0
                                                : method.about.id == "lucas-lehmer");
            }
        }
    }

    void itFollowsTheTestedNumber() {
        Desk desk;
        desk.enter("number", "2047");
        desk.goTo("steps");
        QCOMPARE(frameOf(desk).recording->number->value, 2047);
    }
};

PRIMESCOPE_SUITE(StepsPageTest);

} // namespace primescope::test

#include "steps_page_test.moc"
