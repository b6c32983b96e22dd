// AKS and Berrizbeitia's algorithms.
#include "tests/support/reference.h"
#include "tests/support/runs.h"
#include "tests/support/suite.h"

namespace primescope::test {

class CongruenceTestsTest : public QObject {
    Q_OBJECT

    /// Small primes are proved. A large one is cut short, and still reports what it derived.
    static Result sizedRun(const char* method, const Integer& n) {
        return run(method, n, {}, n < 2'000'000 ? Context() : Context().withTimeLimit(0.5));
    }

    static void verifyRejectedByACongruence(const char* method, const Integer& n,
                                            const Arguments& arguments = {}) {
        const std::vector<Step> steps = stepsOf(method, n, arguments, "congruences");
        QVERIFY(!steps.empty() && steps.back().check == Check::Fails);
        const Finding finding = run(method, n, arguments).finding;
        QVERIFY(finding.verdict == Verdict::Composite && finding.witness && !finding.factor);
    }

private slots:
    void aksSizes() {
        for (const ReferenceRow& row : referenceRows("aks.csv")) {
            const Integer n(row.at("n"));
            const Result result = sizedRun("aks", n);
            QCOMPARE(textOf(result.parameters, "r"), row.at("r_thesis"));
            QCOMPARE(textOf(result.parameters, "congruences"), row.at("congruences_thesis"));
            QVERIFY(result.finding.verdict == Verdict::Prime ||
                    (n > 2'000'000 && result.finding.verdict == Verdict::Undecided));
        }
    }

    void berrizbeitiaSizes() {
        for (const ReferenceRow& row : referenceRows("berrizbeitia.csv")) {
            if (row.at("sharpened") == "1") {
                continue;
            }
            const Integer n(row.at("n"));
            const Result result = sizedRun("berrizbeitia", n);
            for (const char* name : {"algorithm", "a", "k", "degree", "congruences"}) {
                QCOMPARE(textOf(result.parameters, name), row.at(name));
            }
            QCOMPARE(textOf(result.parameters, row.at("algorithm") == "1" ? "s" : "t"),
                     row.at("s_or_t"));
            QVERIFY(result.finding.verdict == Verdict::Prime ||
                    (n > 2'000'000 && result.finding.verdict == Verdict::Undecided));
        }
    }

    void sIsExactJustBelowAPowerOfTwo() {
        QCOMPARE(textOf(sizedRun("berrizbeitia", powerOfTwo(64) - 59).parameters, "s"), "12");
        QCOMPARE(textOf(sizedRun("berrizbeitia", powerOfTwo(64) + 13).parameters, "s"), "13");
    }

    void aksRejectsLargeCompositesByACongruence() {
        for (const char* n : {"10002200057", "3825123056546413051", "318665857834031151167461"}) {
            verifyRejectedByACongruence("aks", Integer(n));
        }
    }

    // These composites pass step 1 and have only large factors. They were found by a search in gp.
    void berrizbeitiaRejectsLargeCompositesByACongruence() {
        verifyRejectedByACongruence("berrizbeitia", Integer(1000861) * 2001721);
        verifyRejectedByACongruence("berrizbeitia", Integer(1000273) * 4001089);
        verifyRejectedByACongruence("berrizbeitia", Integer(4091) * 50208841,
                                    {{"a", "152661085577"}});
    }

    void aFactorUpToRDecidesAks() {
        QCOMPARE(run("aks", 101 * 1'000'003).finding.factor, Integer(101));
    }

    void anUnsuitableAIsNoVerdict() {
        QCOMPARE(verdictOf("berrizbeitia", 101, {{"a", "4"}}), Verdict::NotApplicable);
    }

    void aRunPastTheMemoryIsRefusedWithItsEstimate() {
        const Finding finding = run("aks", power(10, 5000) + 1).finding;
        QCOMPARE(finding.verdict, Verdict::NotApplicable);
        QVERIFY(finding.reason.find("of memory") != std::string::npos);
    }
};

PRIMESCOPE_SUITE(CongruenceTestsTest);

} // namespace primescope::test

#include "congruence_tests_test.moc"
