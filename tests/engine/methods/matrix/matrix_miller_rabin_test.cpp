#include "engine/core/text/text.h"
#include "tests/support/reference.h"
#include "tests/support/runs.h"
#include "tests/support/suite.h"

namespace primescope::test {

class MatrixMillerRabinTest : public QObject {
    Q_OBJECT

private slots:
    void muldersExample225() {
        constexpr auto method = "matrix-miller-rabin";
        const Arguments first{{"matrix", "20,272;127,5"}};
        QCOMPARE(valuesOf(stepsOf(method, 377, first, stage::exponent), key::mu), "53582256");
        QCOMPARE(valuesOf(stepsOf(method, 377, first, stage::exponent), key::twosOfMu), "4");
        QCOMPARE(valuesOf(stepsOf(method, 377, first, stage::exponent), key::oddPartOfMu),
                 "3348891");
        QCOMPARE(valuesOf(stepsOf(method, 377, first, stage::matrix), key::determinant), "240");
        QCOMPARE(valuesOf(stepsOf(method, 377, first, stage::chain), key::matrix),
                 "153,226;197,293 71,137;21,306 1,0;0,1");
        QCOMPARE(valuesOf(stepsOf(method, 377, first, stage::root), key::characteristic),
                 "x^2+376");
        QCOMPARE(verdictOf(method, 377, first), Verdict::ProbablePrime);

        const Arguments second{{"matrix", "360,239;122,39"}};
        QCOMPARE(valuesOf(stepsOf(method, 377, second, stage::matrix), key::determinant), "339");
        QCOMPARE(valuesOf(stepsOf(method, 377, second, stage::chain), key::matrix),
                 "204,348;348,30 233,0;0,233 1,0;0,1");
        QCOMPARE(valuesOf(stepsOf(method, 377, second, stage::root), key::characteristic),
                 "x^2+288x+1");
        QCOMPARE(verdictOf(method, 377, second), Verdict::Composite);
        QCOMPARE(run(method, 377, second).finding.factor, Integer(29));
    }

    void aPowerThatIsARootOfTheIdentityMeansComposite() {
        // 4^14 ≡ 1 but 2^14 ≡ 4 (mod 15): the printed Algorithm 1 would go on with the second.
        QCOMPARE(verdictOf("matrix-miller-rabin", 15, {{"matrix", "2"}}), Verdict::Composite);
        // 5^5 ≡ −1 (mod 6), which the printed algorithm lets pass.
        QCOMPARE(verdictOf("matrix-miller-rabin", 6, {{"matrix", "5"}}), Verdict::Composite);
    }

    void withANonresidueEveryMatrixHasOneAndNoBoundIsClaimed() {
        const Integer p = 1'000'003;
        for (const char* method : {"matrix-fermat", "matrix-miller-rabin"}) {
            for (const char* d : {"2", "3", "4"}) {
                const Arguments arguments{{"d", d}, {"non-residue", "true"}, {"rounds", "8"}};
                const std::vector<Step> steps = stepsOf(method, p, arguments, stage::matrix);
                QCOMPARE(
                    gp("[kronecker(poldisc(f), 1000003) | f <- [" +
                       joined(steps, ", ",
                              [](const Step& step) {
                                  return "Polrev([" +
                                         toText(step.values.get(key::characteristic).coefficients) +
                                         "])";
                              }) +
                       "]]"),
                    "[-1, -1, -1, -1, -1, -1, -1, -1]");
                QVERIFY(!run(method, p, arguments).finding.errorLog2);
            }
            QCOMPARE(verdictOf(method, p, {{"d", "1"}, {"non-residue", "true"}}),
                     Verdict::NotApplicable);
            QCOMPARE(verdictOf(method, p, {{"matrix", "2,0;0,3"}, {"non-residue", "true"}}),
                     Verdict::NotApplicable);
        }
    }
};

PRIMESCOPE_SUITE(MatrixMillerRabinTest);

} // namespace primescope::test

#include "matrix_miller_rabin_test.moc"
