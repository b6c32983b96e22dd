// The experiments on witnesses and liars, against reference values and plain definitions.
#include "engine/core/text/text.h"
#include "engine/input/input_error.h"
#include "tests/support/reference.h"
#include "tests/support/runs.h"
#include "tests/support/suite.h"

#include <cmath>

namespace primescope::test {

class WitnessesTest : public QObject {
    Q_OBJECT

private slots:
    void leastWitnessRecordsMatchTheReference() {
        const auto line = [](const ReferenceRow& row) {
            return row.at("kind") + "," + row.at("n") + "," + row.at("witness");
        };
        QCOMPARE(linesOf(experiment("least-witness", {{"limit", "10^8"}}), 3),
                 joined(referenceRows("least-witness-records.csv"), "\n", line));
    }

    void theWitnessSieveMissesNoPseudoprime() {
        const ExperimentResult result = experiment("least-witness", {{"limit", "4000000"}});
        std::string found;
        for (const auto& [index, piece] : result.pieces) {
            for (std::size_t i = 0; i < piece->values.size(); i += 3) {
                found +=
                    phrase("%1:%2:%3 ", piece->count(i), piece->count(i + 1), piece->count(i + 2));
            }
        }
        QCOMPARE(std::string(trimmed(found)),
                 perl("no bigint; foroddcomposites { my ($e, $s) = (2, 2); $e++ while gcd($e, $_) "
                      "== 1 && powmod($e, ($_ - 1) / 2, $_) == (kronecker($e, $_) + $_) % $_;"
                      "if ($e > 2) { $s++ while is_strong_pseudoprime($_, $s); print \"$_:$e:$s \" "
                      "} } 4000000"));
    }

    void pseudoprimesMatchTheReference() {
        const std::map<std::string, Arguments> settings{
            {"base 2", {{"bases", "2"}}},
            {"bases 2 3", {{"bases", "2,3"}}},
            {"P=1 Q=-1", {{"p", "1"}, {"q", "-1"}}},
            {"strong with Selfridge parameters", {{"strong", "true"}}},
            {"x^2-x-1", {{"polynomial", "x^2-x-1"}}},
            {"", {}}};
        for (const ReferenceRow& row : referenceRows("pseudoprimes.csv")) {
            Arguments arguments = settings.at(row.at("parameters"));
            arguments.insert({{"method", row.at("method")}, {"limit", "10^6"}});
            const std::vector<Row> rows =
                experiment("pseudoprimes", arguments).analysis.tables.front().rows;
            QCOMPARE(std::to_string(rows.size()), row.at("count_below_10^6"));
            QCOMPARE(
                joined(std::span(rows).first(std::min<std::size_t>(rows.size(), 10)), " ", csvLine),
                row.at("first_ten"));
        }
        QVERIFY_THROWS_EXCEPTION(InputError,
                                 experiment("pseudoprimes", {{"method", "bpsw"}, {"bases", "2"}}));
    }

    void liarsAreCountedAndMappedByTheirDefinitions() {
        const std::string expected =
            gp("forstep(n=3,1801,2,s=valuation(n-1,2);c=[0,0,0];for(a=1,n-1,b=Mod(a,n);c+=[b^(n-1)="
               "=1,gcd(a,n)==1&&b^(n\\2)==kronecker(a,n),"
               "b^(n>>s)==1||#[r|r<-[1..s],b^(n>>r)==-1]>0]);print(c[1],\" \",c[2],\" \",c[3]))");
        StringList counted;
        StringList mapped;
        for (int n = 3; n <= 1801; n += 2) {
            const Analysis analysis = experiment("liars", {{"n", std::to_string(n)}}).analysis;
            counted.push_back(joined(analysis.tables[0].rows, " ",
                                     [](const Row& row) { return toText(row[1]); }));
            const auto cells = [&](int kind) {
                return std::ssize(analysis.charts[0].series.at(kind).points);
            };
            mapped.push_back(
                phrase("%1 %2 %3", cells(1) + cells(2) + cells(3), cells(2) + cells(3), cells(3)));
            QCOMPARE(toText(analysis.tables[0].rows[0][2]), std::to_string(n - 1));
        }
        QCOMPARE(joined(counted, "\n"), expected);
        QCOMPARE(joined(mapped, "\n"), expected);
        QVERIFY_THROWS_EXCEPTION(InputError, experiment("liars", {{"n", "10"}}));
    }

    // Up to 24 the odd composites are 9, 15 and 21. Each has just the liars ±1, of either kind.
    void roundsNeededFollowTheShareOfLiars() {
        for (const char* method : {"miller-rabin", "solovay-strassen"}) {
            const Table table =
                experiment(
                    "rounds-needed",
                    {{"method", method}, {"limit", "24"}, {"points", "1"}, {"samples", "200000"}})
                    .analysis.tables[0];
            double total = 0;
            for (std::size_t i = 0; i < table.rows.size(); ++i) {
                double expected = 0;
                for (const double bases : {8, 14, 20}) {
                    expected += std::pow(2 / bases, i) * (1 - 2 / bases) / 3;
                }
                const auto share = table.record(i).get<double>("share");
                QVERIFY(std::abs(share - expected) < 5 * std::sqrt(expected / 200'000) + 1e-5);
                total += share;
            }
            QVERIFY(table.rows.size() > 4 && std::abs(total - 1) < 1e-12);
        }
    }

    void aksWitnessesMatchTheReference() {
        const ExperimentResult result = experiment("aks-witnesses", {{"limit", "10^8"}});
        QCOMPARE(linesOf(result, 2), "9,2\n341,4\n1105,5\n252601,6\n399001,7\n14676481,8");
        QCOMPARE(toCsv(result.analysis.tables.at(2)).find("1,657"),
                 toCsv({.columns = {{"a"}, {"count"}}}).size());
    }

    void everyOddCompositesLeastDegreeIsGps() {
        const Analysis analysis = experiment("aks-witnesses", {{"limit", "30000"}}).analysis;
        QCOMPARE(joined(analysis.charts.at(0).series.at(0).points, "",
                        [](const Point& point) {
                            return point.number + ":" + std::to_string(std::lround(point.y)) + ",";
                        }),
                 gp("s = \"\"; forcomposite(n = 9, 30000, if(n % 2, r = 2; "
                    "while(X = Mod(Mod(1, n) * x, x^r - 1); (X + 1)^n == X^n + 1, r++); "
                    "if(r > 2, s = Str(s, n, \":\", r, \",\")))); print(s)"));
    }
};

PRIMESCOPE_SUITE(WitnessesTest);

} // namespace primescope::test

#include "witnesses_test.moc"
