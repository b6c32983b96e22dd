#include "engine/algebra/factoring/factorization.h"
#include "engine/core/text/text.h"
#include "engine/input/expressions/power_product.h"
#include "tests/support/reference.h"
#include "tests/support/runs.h"
#include "tests/support/suite.h"

namespace primescope::test {

class CarmichaelTest : public QObject {
    Q_OBJECT

    const std::string m_remarkExponents = "43132354366466201647258379593011296785200408241962875382"
                                          "7736351827263332876314776412817770964400,"
                                          "92644631755427239961966569007322791348225327664611609756"
                                          "935102609964621990152033354033341826080";

    static Built checked(const std::string& n, int d) {
        return construct("carmichael-check", n, {{"d", std::to_string(d)}}).built.value();
    }
    static bool isCarmichael(const std::string& n, int d) {
        return checked(n, d).fields.get<bool>("carmichael");
    }

    static std::string exponentsOf(const Arguments& arguments) {
        return textOf(construct("carmichael", "", arguments).built.value().fields, "exponents");
    }

    /// μ(n, d), straight from its definition.
    static Integer plainMu(const Integer& n, int d) {
        Integer unipotent = 1;
        while (unipotent < d) {
            unipotent *= n;
        }
        Integer delta = 1;
        for (int i = 1; i <= d; ++i) {
            delta = lcm(delta, power(n, i) - 1);
        }
        return unipotent * delta;
    }

private slots:
    void theCriterionMeetsTheGroupExponents() {
        std::array<int, 9> counts{};
        for (const auto& [n, primes] : compositesBelow(10'000)) {
            for (int d = 1; d <= 8; ++d) {
                Integer lambda = 1;
                for (const Integer& p : primes) {
                    lambda = lcm(lambda, gcd(Integer(n), power(p, 20)) / p * plainMu(p, d));
                }
                const Fields fields = checked(std::to_string(n), d).fields;
                QCOMPARE(fields.get<Integer>("lambda"), lambda);
                QCOMPARE(fields.get<Integer>("mu"), plainMu(n, d));
                PRIMESCOPE_CHECK(fields.get<bool>("carmichael") == (plainMu(n, d) % lambda == 0),
                                 std::to_string(n));
                counts.at(d) += fields.get<bool>("carmichael") ? 1 : 0;
            }
        }
        // Counted in gp.
        QVERIFY((counts == std::array{0, 7, 427, 40, 32, 33, 29, 29, 26}));
        QVERIFY(!isCarmichael("97", 2));
    }

    void tables23And24() {
        const std::vector<std::pair<int, std::string>> rows{
            {1, "3*11*17"},          {2, "3*5"},
            {3, "7^2*11^2"},         {4, "11^4*13^6"},
            {5, "5^210*7^42"},       {6, "7^210*19^560"},
            {7, "7^53130*19^94640"}, {8, "11^28768740*19^24454290"},
            {3, "3^3*5*13^2"},       {4, "5^16*7^7*11*13"}};
        for (const auto& [d, n] : rows) {
            PRIMESCOPE_CHECK(isCarmichael(n, d), n);
        }
        QVERIFY(!isCarmichael("5^240*7^42", 5)); // As misprinted.
        QVERIFY(checked("5^210*7^42", 5).statement.find("183 digits") != std::string::npos);
        QVERIFY(checked("11^28768740*19^24454290", 8).statement.find("61,230,567 digits") !=
                std::string::npos);
    }

    void theSearchFindsTable23() {
        const std::vector<std::array<std::string, 3>> rows{{"2", "3,5", "1,1"},
                                                           {"3", "7,11", "2,2"},
                                                           {"4", "11,13", "4,6"},
                                                           {"5", "5,7", "210,42"},
                                                           {"6", "7,19", "210,560"},
                                                           {"7", "7,19", "53130,94640"},
                                                           {"8", "11,19", "28768740,24454290"}};
        for (const auto& [d, primes, exponents] : rows) {
            QCOMPARE(exponentsOf({{"d", d}, {"primes", primes}, {"smaller", "true"}}), exponents);
        }
    }

    void example214() { QCOMPARE(exponentsOf({{"d", "3"}, {"primes", "3,5"}}), "30,4"); }

    void aFamilyOfThreePrimesTakesAnyMultipliers() {
        const IntegerList e = construct("carmichael", "", {{"d", "3"}, {"primes", "3,5,7"}})
                                  .built->fields.get<IntegerList>("exponents");
        for (int i = 0; i < 27; ++i) {
            QVERIFY(isCarmichael("3^" + toText(Integer(e[0] * (1 + i % 3))) + "*5^" +
                                     toText(Integer(e[1] * (1 + i / 3 % 3))) + "*7^" +
                                     toText(Integer(e[2] * (1 + i / 9))),
                                 3));
        }
    }

    void remark217() {
        QCOMPARE(exponentsOf({{"d", "5"}, {"all-d", "true"}}), "12600,420");
        QCOMPARE(exponentsOf({{"d", "20"}, {"all-d", "true"}}), m_remarkExponents);
        const std::string n = "23^" + replaced(m_remarkExponents, ",", " × 29^");
        for (int d = 2; d <= 20; ++d) {
            QVERIFY(isCarmichael(n, d) && !isCarmichael(n + "*29", d + 3));
        }
        QVERIFY(checked(n, 20).statement.find("7.23·10^{95}") != std::string::npos);
        QVERIFY(!isCarmichael(n, 1) && !isCarmichael(n, 24));
    }

    void chernickNumbers() {
        QCOMPARE(textOf(construct("chernick", "").built->fields, "n"), "1729");
        QCOMPARE(textOf(construct("chernick", "2").built->fields, "n"), "294409");
        const Fields large = construct("chernick", "10^30").built->fields;
        QCOMPARE(gp("f=[" + textOf(large, "primes") + "];n=" + textOf(large, "n") +
                    ";vecprod(f)==n&&prod(i=1,3,isprime(f[i])&&(n-1)%(f[i]-1)==0)"),
                 "1");
        QVERIFY(large.has("assumes"));
    }

    void productsStayUnexpanded() {
        QVERIFY((factorize(readPowerProduct("(2*9)^(10^30) * 15 * (2^5-1)", {}), {}) ==
                 PowerProduct{{2, power(10, 30)}, {3, 2 * power(10, 30) + 1}, {5, 1}, {31, 1}}));
        for (const char* text : {"3^(10^30)+1", "1", "-3*5", "0*7", "2^-1"}) {
            QVERIFY_THROWS_EXCEPTION(InputError, readPowerProduct(text, {}));
        }
        QVERIFY_THROWS_EXCEPTION(InputError,
                                 construct("carmichael", "", {{"d", "5"}, {"primes", "3,7"}}));
    }

    void aPairIsCarmichaelByGpWithAnyMultipleOfItsExponent() {
        for (int d = 2; d <= 8; ++d) {
            const Fields built =
                construct("carmichael", "",
                          {{"d", std::to_string(d)}, {"kind", "non-perfect-power"}})
                    .built.value()
                    .fields;
            QCOMPARE(built.get<IntegerList>("exponents").at(1), 1);
            QCOMPARE(gp("[p, q] = [" + textOf(built, "primes") + "]; a = [" +
                        textOf(built, "exponents") + "][1]; d = " + std::to_string(d) +
                        "; D = (x -> lcm(vector(d, k, x^k - 1))); L = lcm(D(p), D(q)); "
                        "[isprime(q) && p >= d, [(n -> n * D(n) % L)(lift(Mod(p, L)^(j * a) * q)) "
                        "| j <- [1, 2, 7]]]"),
                     "[1, [0, 0, 0]]");
            QVERIFY(d != 7 || textOf(built, "primes") == "7,434605393");
        }
    }

    void thePartnerIsTheLeastThatSuits() {
        for (const auto& [p, d] :
             {std::pair(2, 2), {3, 2}, {7, 3}, {17, 3}, {7, 4}, {13, 4}, {7, 5}}) {
            const Arguments arguments{{"d", std::to_string(d)},
                                      {"primes", std::to_string(p)},
                                      {"kind", "non-perfect-power"}};
            const IntegerList primes = construct("carmichael", "", arguments)
                                           .built.value()
                                           .fields.get<IntegerList>("primes");
            QCOMPARE(decimal(primes[0] + primes[1] - p),
                     gp("p = " + std::to_string(p) + "; d = " + std::to_string(d) +
                        "; D = (x -> lcm(vector(d, k, x^k - 1))); q = nextprime(d); "
                        "while(q == p || D(q) % D(p), q = nextprime(q + 1)); q"));
        }
    }

    void aPairRefusesWhatItCannotDo() {
        for (Arguments arguments :
             {Arguments{{"d", "9"}}, Arguments{{"primes", "5,7"}}, Arguments{{"primes", "3,29,5"}},
              Arguments{{"smaller", "true"}}, Arguments{{"all-d", "true"}}}) {
            arguments["kind"] = "non-perfect-power";
            QVERIFY_THROWS_EXCEPTION(InputError, construct("carmichael", "", arguments));
        }
    }
};

PRIMESCOPE_SUITE(CarmichaelTest);

} // namespace primescope::test

#include "carmichael_test.moc"
