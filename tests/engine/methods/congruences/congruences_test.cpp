// AKS and Berrizbeitia's algorithms.
#include "tests/support/reference.h"
#include "tests/support/runs.h"
#include "tests/support/suite.h"

namespace primescope::test {

class CongruencesTest : public QObject {
    Q_OBJECT

    static bool isPowering(const Step& step) { return step.stage == stage::power; }

    /// Small primes are proved. A large one is stopped in its first congruence, and still reports
    /// what it derived.
    static Result sizedRun(const char* method, const Integer& n, const Arguments& arguments = {}) {
        return n < 2'000'000 ? run(method, n, arguments)
                             : runUntil(method, n, arguments, isPowering);
    }

    static void verifyRejectedByACongruence(const char* method, const Integer& n,
                                            const Arguments& arguments = {}) {
        const std::vector<Step> steps = stepsOf(method, n, arguments, stage::congruences);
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

    void aksSizesOf2002() {
        for (const ReferenceRow& row : referenceRows("aks.csv")) {
            const Result result =
                runUntil("aks", Integer(row.at("n")), {{"variant", "2002"}}, isPowering);
            if (row.at("r_2002").empty()) {
                QVERIFY(!result.parameters.has("r") && result.finding.verdict == Verdict::Prime);
            } else {
                QCOMPARE(textOf(result.parameters, "r"), row.at("r_2002"));
                QCOMPARE(textOf(result.parameters, "congruences"), row.at("congruences_2002"));
            }
        }
    }

    void bernsteinsConditionsHoldInGp() {
        for (const Integer& n :
             {Integer(1'000'003), Integer(10'000'000'019), Integer(power(10, 20) + 39)}) {
            const Result result = run("aks", n, {{"variant", "bernstein"}});
            QCOMPARE(result.finding.verdict, Verdict::Prime);
            QCOMPARE(gp("n=" + n.get_str() + ";r=" + textOf(result.parameters, "r") +
                        ";s=" + textOf(result.parameters, "congruences") +
                        ";d=(r-1)/2;i=floor(19*(r-1)/40);isprime(r)&&znorder(Mod(n,r))==r-1&&"
                        "binomial(2*s,i)*binomial(d,i)*binomial(2*s-i,i)*binomial(r-2-d,i)>=n^ceil("
                        "sqrt((r-1)/3)-1e-20)"),
                     "1");
        }
    }

    void theWeakTheoremsProveAndSayWhatTheyAssume() {
        // 10007 ≡ 3 and 10009 ≡ 1 (mod 4); both have k = 3 and s = 8.
        const Result first = run("berrizbeitia", 10009, {{"u", "2"}});
        QCOMPARE(first.finding.verdict, Verdict::Prime);
        QCOMPARE(textOf(first.parameters, "degree"), "1024");
        QCOMPARE(textOf(first.parameters, "congruences"), "128");
        QCOMPARE(gp("Mod(" + textOf(first.parameters, "a") + ",10009)^(10008/4)==-1"), "1");
        QCOMPARE(textOf(run("berrizbeitia", 10009, {{"a", "-1"}}).parameters, "u"), "3");

        const Result second = run("berrizbeitia", 10007, {{"u", "2"}});
        QVERIFY(second.finding.verdict == Verdict::ConditionalPrime &&
                !second.finding.assumes.empty());
        QCOMPARE(gp("v=[" + textOf(second.parameters, "alpha") +
                    "];(Mod(v[1],10007)+Mod(v[2],10007)*I)^((10007^2-1)/4)==-1"),
                 "1");
        for (long n = 27; n < 400; n += 4) {
            QCOMPARE(verdictOf("berrizbeitia", n, {{"u", "2"}}) != Verdict::Composite,
                     isPrimeByGmp(n));
        }
        QCOMPARE(verdictOf("berrizbeitia", 31, {{"u", "6"}, {"sharpened", "true"}}),
                 Verdict::NotApplicable);
        QCOMPARE(verdictOf("berrizbeitia", 10009, {{"u", "4"}}), Verdict::NotApplicable);
    }

    void berrizbeitiaSizes() {
        for (const ReferenceRow& row : referenceRows("berrizbeitia.csv")) {
            const Integer n(row.at("n"));
            const Result result = sizedRun(
                "berrizbeitia", n, {{"sharpened", row.at("sharpened") == "1" ? "true" : "false"}});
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
        verifyRejectedByACongruence("aks", Integer(1000273) * 4001089, {{"variant", "2002"}});
        // Only a Carmichael number gets past Bernstein's Fermat tests.
        verifyRejectedByACongruence("aks", carmichaelByGmp(80), {{"variant", "bernstein"}});
    }

    // These composites pass step 1 and have only large factors. They were found by a search in gp.
    void berrizbeitiaRejectsLargeCompositesByACongruence() {
        verifyRejectedByACongruence("berrizbeitia", Integer(1000861) * 2001721);
        verifyRejectedByACongruence("berrizbeitia", Integer(1000273) * 4001089,
                                    {{"sharpened", "true"}});
        verifyRejectedByACongruence("berrizbeitia", Integer(1000861) * 2001721, {{"u", "2"}});
        verifyRejectedByACongruence("berrizbeitia", Integer(4091) * 50208841,
                                    {{"a", "152661085577"}});
    }

    void aFactorUpToRDecidesAks() {
        QCOMPARE(run("aks", 101 * 1'000'003).finding.factor, Integer(101));
    }

    void anUnsuitableAIsNoVerdict() {
        QCOMPARE(verdictOf("berrizbeitia", 101, {{"a", "1"}}), Verdict::NotApplicable);
    }

    void aRunPastTheMemoryIsRefusedWithItsEstimate() {
        const Finding finding = run("aks", power(10, 5000) + 1).finding;
        QCOMPARE(finding.verdict, Verdict::NotApplicable);
        QVERIFY(finding.reason.find("of memory") != std::string::npos);
    }

    void oneCongruenceIsGpsAndNeverAProof() {
        std::string ours;
        for (int n = 2; n <= 45; ++n) {
            for (int i = 0; i < 6 * 5; ++i) {
                const Arguments chosen{{"r", std::to_string(2 + i / 5 * i / 5)},
                                       {"a", std::to_string(i % 5 - 1)}};
                const Verdict verdict = verdictOf("aks", n, chosen);
                QVERIFY(verdict == Verdict::ProbablePrime || verdict == Verdict::Composite);
                // The picture adds up the row by itself.
                QCOMPARE(stepsOf("aks", n, chosen, stage::fold).at(0).check,
                         checkOf(verdict == Verdict::ProbablePrime));
                ours += verdict == Verdict::ProbablePrime ? "1" : "0";
            }
        }
        QCOMPARE(
            ours,
            gp("s = \"\"; for(n = 2, 45, for(i = 0, 29, r = 2 + (i \\ 5 * i) \\ 5; a = i % 5 - 1; "
               "X = Mod(Mod(1, n) * x, x^r - 1); s = Str(s, (X + a)^n == X^n + a))); print(s)"));
        QCOMPARE(verdictOf("aks", 14'676'481, {{"r", "7"}}), Verdict::ProbablePrime);
        QCOMPARE(verdictOf("aks", 14'676'481, {{"r", "8"}}), Verdict::Composite);
    }

    void westerdijksExampleStartsFromPascalsRow() {
        const Arguments example{{"r", "3"}, {"a", "2"}};
        QCOMPARE(verdictOf("aks", 6, example), Verdict::ProbablePrime);
        QCOMPARE(valuesOf(stepsOf("aks", 6, example, stage::row), key::coefficients),
                 "1,0,3,2,3,0,1");
        QCOMPARE(valuesOf(stepsOf("aks", 6, example, stage::expansion), key::coefficients),
                 "4,0,0,4,0,0,1");
    }

    void thePolynomialOfRemark41DecidesAsAlgorithm2Does() {
        const Arguments gaussian{{"gaussian", "true"}, {"sharpened", "true"}};
        for (long n = 3; n < 2500; n += 4) {
            const Finding finding = run("berrizbeitia", n, gaussian).finding;
            PRIMESCOPE_CHECK(isPrimeByGmp(n) ? finding.verdict == Verdict::Prime
                                             : isSoundComposite(finding, n),
                             std::to_string(n));
        }
        // 2² + 3² = 13 is no square modulo 1019. With t = 8 the degree is 512.
        const Result given = run("berrizbeitia", 1019, {{"b", "2"}, {"c", "3"}});
        QCOMPARE(gp("kronecker(13, 1019)"), "-1");
        QVERIFY(given.finding.verdict == Verdict::Prime &&
                plainText(given.finding.reason).find("x^512 − 4x^256 + 13") != std::string::npos);
        QCOMPARE(verdictOf("berrizbeitia", 1019, {{"b", "3"}, {"c", "4"}}), Verdict::NotApplicable);
        QCOMPARE(verdictOf("berrizbeitia", 1019, {{"c", "1019"}}), Verdict::NotApplicable);
        QCOMPARE(verdictOf("berrizbeitia", 1013, gaussian), Verdict::NotApplicable);
    }

    void forUEqualToKAProofNeedsARootOfMinusOne() {
        const auto isClosed = [](const Arguments& arguments) {
            const Finding finding = run("berrizbeitia", 10009, arguments).finding;
            return finding.verdict == Verdict::Prime &&
                   finding.reason.find("gap") != std::string::npos;
        };
        QVERIFY(isClosed({{"a", "-1"}, {"sharpened", "true"}}) &&
                !isClosed({{"u", "2"}, {"sharpened", "true"}}));
    }
};

PRIMESCOPE_SUITE(CongruencesTest);

} // namespace primescope::test

#include "congruences_test.moc"
