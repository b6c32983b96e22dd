#include "engine/core/text/text.h"
#include "engine/experiments/carmichael/exponent_search.h"
#include "tests/support/reference.h"
#include "tests/support/runs.h"
#include "tests/support/suite.h"

#include <set>

namespace primescope::test {

class CarmichaelSearchTest : public QObject {
    Q_OBJECT

    static Fields best(int d, const char* kind, const char* sets) {
        return experiment("carmichael-search",
                          {{"d", std::to_string(d)}, {"kind", kind}, {"sets", sets}})
            .analysis.tables.front()
            .record(0);
    }

    /// Theorem 2.8 in PARI/GP, for a matrix f of primes and exponents.
    static constexpr std::string_view criterion =
        "ok = ((f, d) -> my(L = lcm(concat([vector(d, k, p^k - 1) | p <- f[, 1]])), "
        "n = lift(prod(i = 1, #f~, Mod(f[i, 1], L)^f[i, 2]))); "
        "n * lcm(vector(d, k, n^k - 1)) % L == 0); ";

    static std::string asGpMatrix(const std::string& typed) {
        return "[" +
               joined(split(typed, '*'), "; ",
                      [](std::string_view power) {
                          return replaced(power, "^", ", ") +
                                 (power.find('^') == std::string::npos ? ", 1" : "");
                      }) +
               "]";
    }

    /// The least n below the bound with exactly these primes, by trying every exponent.
    static Integer leastByTrial(std::span<const RankedPrime* const> rest, const Integer& n,
                                int content, const Integer& demand, int d, Integer bound) {
        if (rest.empty()) {
            Integer delta = 1;
            for (int k = 1; k <= d; ++k) {
                delta = lcm(delta, powerByGmp(n, k, demand) - 1);
            }
            return content == 1 && n * delta % demand == 0 ? n : bound;
        }
        Integer next = n * rest.front()->p;
        for (int e = 1; next < bound; ++e, next *= rest.front()->p) {
            bound = leastByTrial(rest.subspan(1), next, std::gcd(content, e), demand, d, bound);
        }
        return bound;
    }

private slots:
    void findsMuldersTables() {
        const StringList strong{"3*11*17",   "3*5",        "7^2*11^2",
                                "11^4*13^6", "5^210*7^42", "7^210*19^560"};
        const StringList primitive{"3*11*17", "3*5", "3^3*5*13^2", "5^16*7^7*11*13"};
        for (int d = 1; d <= 6; ++d) {
            QCOMPARE(textOf(best(d, "strong", "500"), "n"), strong[d - 1]);
        }
        for (int d = 1; d <= 4; ++d) {
            QCOMPARE(textOf(best(d, "non-perfect-power", "500"), "n"), primitive[d - 1]);
        }
        QCOMPARE(textOf(best(8, "strong", "10"), "digits"), "61230567");
    }

    void everyRowThatFillsABlankSatisfiesGp() {
        for (const auto& [d, most] : {std::pair(5, 9584), std::pair(6, 328'247)}) {
            const Table table = experiment("carmichael-search", {{"d", std::to_string(d)},
                                                                 {"kind", "non-perfect-power"},
                                                                 {"sets", "6000"}})
                                    .analysis.tables.front();
            QVERIFY(table.record(0).get<std::int64_t>("digits") <= most);
            for (std::size_t row = 0; row < table.rows.size(); ++row) {
                const Fields hit = table.record(row);
                QCOMPARE(gp(std::string(criterion) + "f = " + asGpMatrix(textOf(hit, "n")) +
                            "; [ok(f, " + std::to_string(d) +
                            "), content(f[, 2]), logint(factorback(f), 10) + 1]"),
                         "[1, 1, " + textOf(hit, "digits") + "]");
            }
        }
    }

    void aSetsLeastNumberIsThatOfTryingEveryExponent() {
        constexpr int bits = 70;
        int hits = 0;
        for (int d = 2; d <= 4; ++d) {
            const PrimeSets sets(d);
            const ConditionMaker maker(d);
            for (std::int64_t i = 0; i < 120; ++i) {
                const PrimeSet primes = sets.at(i / 2);
                const bool isStrong = i % 2 == 0;
                const LeastExponents least = leastExponents(
                    maker.conditionsOn(primes, {}),
                    isStrong ? CarmichaelKind::Strong : CarmichaelKind::NonPerfectPower, bits, {});
                Integer demand = 1;
                Integer found = least.exponents.empty() ? powerOfTwo(bits) : 1;
                for (std::size_t j = 0; j < primes.size(); ++j) {
                    for (int k = 1; k <= d; ++k) {
                        demand = lcm(demand, power(primes[j]->p, k) - 1);
                    }
                    found *= least.exponents.empty()
                                 ? 1
                                 : power(primes[j]->p, std::lround(least.exponents[j]));
                }
                hits += least.exponents.empty() ? 0 : 1;
                PRIMESCOPE_CHECK(least.isComplete &&
                                     found == leastByTrial(primes, 1, isStrong ? 1 : 0, demand, d,
                                                           powerOfTwo(bits)),
                                 phrase("d = %1, case %2", d, i));
            }
        }
        QVERIFY(hits > 150);
    }

    void noSetComesTwice() {
        for (const int d : {1, 5, 8}) {
            const PrimeSets sets(d);
            std::set<PrimeSet> seen;
            for (std::int64_t i = 0; i < 5000; ++i) {
                for (const std::int64_t index : {i, PrimeSets::mostSets - 1 - i}) {
                    const PrimeSet set = sets.at(index);
                    QVERIFY(set.size() >= 2 && std::ranges::adjacent_find(set) == set.end() &&
                            seen.insert(set).second);
                }
            }
        }
    }

    void aSearchThatFindsNothingSaysSo() {
        const Analysis analysis =
            experiment("carmichael-search",
                       {{"d", "8"}, {"kind", "non-perfect-power"}, {"sets", "50"}})
                .analysis;
        QVERIFY(analysis.tables.front().rows.empty() &&
                analysis.summary.starts_with("No such number"));
    }
};

PRIMESCOPE_SUITE(CarmichaelSearchTest);

} // namespace primescope::test

#include "carmichael_search_test.moc"
