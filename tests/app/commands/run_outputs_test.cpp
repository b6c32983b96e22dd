// Names and targets are checked before the work, results are kept after it, and limits hold.
#include "tests/support/program.h"
#include "tests/support/suite.h"
#include "tests/support/written_files.h"

#include <QDir>
#include <QRegularExpression>
#include <QTemporaryDir>

namespace primescope::test {

class RunOutputsTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    Outcome run(const QString& script) const { return runShell(m_folder.path(), script); }
    QByteArray content(const QString& name) const { return fileContent(m_folder.filePath(name)); }

private slots:
    // Each of these would compute for days.
    void mistakesAreFoundBeforeTheWork() {
        const QString endless = "primescope experiment least-witness --limit 1e12 ";
        QVERIFY(run(endless + "--table record").errors.contains("these tables: records."));
        QVERIFY(run(endless + "--chart eulr --output a.png")
                    .errors.contains("these charts: euler, strong."));
        QVERIFY(run("mkdir -p d.json; " + endless + "--output d.json")
                    .errors.contains("not a regular file"));
        const Outcome proof =
            run("primescope certify '10^9999+33603' --certificate pari --output d.json");
        QVERIFY(proof.status == 1 && proof.errors.contains("not a regular file"));
    }

    void theFileIsWrittenThoughThePipeCloses() {
        run("primescope experiment pseudoprimes --limit 1e6 --output k.json | true");
        QVERIFY(content("k.json").contains(R"("partial":false)"));
    }

    // The folder goes away once the checkpoint shows that the checks are over.
    void aResultThatCannotBeWrittenIsKeptElsewhere() {
        const Outcome outcome =
            run("mkdir gone; (until [ -e s ]; do sleep 0.01; done; rmdir gone) &\n"
                "primescope certify 'nextprime(10^400)' --certificate pari --checkpoint s --output "
                "gone/c.gp");
        const QString kept =
            QRegularExpression("The result is kept as (.*)\\.\n").match(outcome.errors).captured(1);
        QVERIFY2(outcome.status == 1 && !kept.isEmpty(), qPrintable(outcome.errors));
        QCOMPARE(run("primescope verify '" + kept + "'").status, 0);
    }

    void everyOutputOfAPartialRunSaysHowFarItHolds() {
        // The first piece must end in time.
        const QString census =
            QString("primescope experiment carmichael-census --limit 1e9 --time-limit %1 ")
                .arg(PRIMESCOPE_IS_SANITIZED ? "2" : "0.3");
        const QRegularExpression reach("n ≤ [\\d,]+");
        for (const char* flags : {"", "--format csv", "--format json", "--table numbers"}) {
            QVERIFY2(run(census + flags).output.contains(reach), flags);
        }
        for (const QString name : {"p.csv", "p.json", "p.svg", "p.tex"}) {
            run(census + "--output " + name + (name == "p.svg" ? " --no-title --x-label d" : ""));
            QVERIFY2(content(name).contains("partial"), qPrintable(name));
        }
        run(census + "--output points.csv --chart counts");
        QVERIFY(QString(content("p.csv")).contains(reach) &&
                QString(content("points.csv")).contains(reach));
        run(census + "--output p.pdf --no-title");
        QVERIFY(pdfText(m_folder.filePath("p.pdf")).contains("(partial run: n ≤ "));
        run(census + "--output p.png");
        for (const QString name : {"p.csv", "p.json", "p.svg", "p.png"}) {
            QVERIFY2(!run(census + "--output " + name).errors.contains("p.partial"),
                     qPrintable(name));
        }
    }

    void aPartialResultNeverReplacesTheCompleteOne() {
        const QString records = "primescope experiment least-witness --limit 1e8 --output whole.";
        for (const QString ending : {"json", "csv", "png"}) {
            run(records + ending);
            const QByteArray whole = content("whole." + ending);
            const Outcome outcome = run(records + ending + " --threads 1 --time-limit 0.3");
            QVERIFY2(outcome.errors.contains("whole.partial." + ending),
                     qPrintable(outcome.errors));
            QVERIFY(content("whole." + ending) == whole &&
                    !content("whole.partial." + ending).isEmpty());
        }
    }

    void aMemoryLimitRefusesOneNumberAndNotTheRest() {
#if PRIMESCOPE_IS_SANITIZED
        QSKIP("The sanitizer needs terabytes of addresses.");
#endif
        QCOMPARE(run("ulimit -v 370000; primescope test --method aks --threads 1 --format json "
                     "'10^170+63' 97")
                     .fields("verdict"),
                 "not-applicable prime");
        const Outcome large = run("ulimit -v 370000; primescope test --format json '3^(10^8)' 97");
        QVERIFY(large.errors.contains("of memory") && large.json(1)["verdict"] == "prime");
    }

    void anExpressionHoldsOnlySoManyLargeValues() {
        const QString big = "2^(2^28-9)-(";
        QVERIFY(run("primescope test '" + big.repeated(6) + "1))))))'")
                    .errors.contains("too many large values"));
    }

    // Each of these would search for many minutes.
    void theTimeLimitCoversTheReading() {
        QVERIFY(run("primescope certify 'nextprime(10^9000)' --certificate pari --time-limit 0.1")
                    .errors.contains("not worked out in time"));
        const Outcome range = run("primescope test --formula p --where 'p = primes from 10^9000 to "
                                  "10^9000+10^6' --time-limit 0.1");
        QVERIFY(range.status == 2 &&
                range.errors.contains("next value of p was not found in time"));
    }
};

PRIMESCOPE_SUITE(RunOutputsTest);

} // namespace primescope::test

#include "run_outputs_test.moc"
