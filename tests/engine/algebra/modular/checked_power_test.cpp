// Every method of Modulus against GMP, with and without faults.
#include "engine/algebra/modular/checked_power.h"
#include "engine/kernels/selector.h"
#include "tests/support/faults.h"
#include "tests/support/reference.h"
#include "tests/support/suite.h"

namespace primescope::test {

class CheckedPowerTest : public QObject {
    Q_OBJECT

    using PlanMethod = ModulusPlan::Method;

    Context m_context;
    gmp_randclass m_random{gmp_randinit_default};

    static QuadraticInteger plainPower(const QuadraticInteger& base, const Integer& d,
                                       const Integer& exponent, const Integer& n) {
        const auto times = [&](const QuadraticInteger& a, const QuadraticInteger& b) {
            return QuadraticInteger{mod(a.x * b.x + d * a.y * b.y, n),
                                    mod(a.x * b.y + a.y * b.x, n)};
        };
        QuadraticInteger result{1, 0};
        for (std::int64_t bit = bitLength(exponent) - 1; bit >= 0; --bit) {
            result = times(result, result);
            result = testBit(exponent, bit) ? times(result, base) : result;
        }
        return result;
    }

    static bool hasTransforms() { return kernelsFor(Kernel::Auto) != nullptr; }

    /// One of each kind. The last three have long runs of equal bits.
    std::vector<std::pair<Integer, PlanMethod>> moduli() {
        return {{3 * powerOfTwo(12'001) + 1, PlanMethod::Weighted},
                {10'223 * powerOfTwo(12'001) - 1, PlanMethod::Weighted},
                {4 * power(3, 7001) + 1, PlanMethod::Weighted},
                {power(500'000, 512) + 1, PlanMethod::Weighted},
                {(power(10, 3001) - 1) / 9, PlanMethod::Weighted},
                {m_random.get_z_bits(12'000) | 1, PlanMethod::Montgomery},
                {Integer::factorial(1150) + 1, PlanMethod::Montgomery},
                {powerOfTwo(12'000) - powerOfTwo(5000) - 1, PlanMethod::Montgomery},
                {powerOfTwo(12'000) + powerOfTwo(7000) + 1, PlanMethod::Montgomery}};
    }

private slots:
    void plansFollowTheForm() {
        for (const auto& [n, method] : moduli()) {
            QVERIFY(ModulusPlan::of(n, Kernel::Portable).isExact());
            QVERIFY(!hasTransforms() || ModulusPlan::of(n, Kernel::Auto).method == method);
        }
        QVERIFY(ModulusPlan::of(5 * powerOfTwo(4000) - 77, Kernel::Portable).method ==
                PlanMethod::Folding);
    }

    void powersAgreeWithGmp() {
        auto all = moduli();
        all.emplace_back(((1L << 50) + 1) * powerOfTwo(4000) - 4561, PlanMethod::Folding);
        all.emplace_back(m_random.get_z_bits(9000) * 2, PlanMethod::Division);
        for (const auto& [n, method] : all) {
            for (const Integer& base :
                 IntegerList{0, 1, 2, 255, 256, n - 1, m_random.get_z_range(n)}) {
                for (const Integer& exponent :
                     IntegerList{1, powerOfTwo(40), m_random.get_z_bits(150)}) {
                    const Integer expected = powerByGmp(base, exponent, n);
                    for (const Kernel kernel : {Kernel::Auto, Kernel::Portable}) {
                        QVERIFY(checkedPower(base, exponent, n, ModulusPlan::of(n, kernel),
                                             m_context) == expected);
                    }
                }
            }
        }
    }

    void quadraticPowersAgreeWithTheDefinition() {
        for (const auto& [n, method] : moduli()) {
            for (const Integer& d : IntegerList{5, -7, largestRadicand, -largestRadicand,
                                                largestRadicand + 1, m_random.get_z_range(n)}) {
                for (const QuadraticInteger& base : std::vector<QuadraticInteger>{
                         {1, 1}, {-largestRadicand, 1}, {m_random.get_z_range(n), n - 2}}) {
                    const Integer exponent = m_random.get_z_bits(60);
                    const QuadraticInteger expected = plainPower(base, d, exponent, n);
                    for (const Kernel kernel : {Kernel::Auto, Kernel::Portable}) {
                        QVERIFY(checkedPower(base, d, exponent, n, ModulusPlan::of(n, kernel),
                                             m_context) == expected);
                    }
                }
            }
        }
    }

    // Exact arithmetic would hide a transform that always fails its check.
    void aSoundTransformIsNotGivenUp() {
        for (const auto& [n, method] : moduli()) {
            FaultyArithmetic sound(0, 0);
            const ModulusPlan plan = ModulusPlan::of(n, Kernel::Auto);
            checkedPower(3, m_random.get_z_bits(900), n, plan, m_context, sound.maker());
            checkedPower({1, 1}, 5, m_random.get_z_bits(900), n, plan, m_context, sound.maker());
            QCOMPARE(std::ssize(sound.plans()), 2);
        }
    }

    // The longest words of a length have the largest round-off, and the next number has the
    // shortest words.
    void bothEndsOfEveryLengthAgreeWithGmp() {
        if (!hasTransforms()) {
            QSKIP("This processor has no vector kernel.");
        }
        for (ScaledPower form : std::vector<ScaledPower>{
                 {1, 2, 0, -1}, {3, 2, 0, 1}, {10'223, 2, 0, -1}, {4, 3, 0, 1}, {7, 10, 0, -1}}) {
            std::optional<std::int64_t> before;
            int ends = 0;
            for (form.n = 3000; static_cast<double>(form.n) * std::log2(form.b) < 150'000;
                 ++form.n) {
                const std::optional<std::int64_t> length = WeightedRing::lengthFor(form);
                if (before && length && length != before) {
                    expectSquarings({form.k, form.b, form.n - 1, form.c}, *before);
                    expectSquarings(form, *length);
                    ++ends;
                }
                before = length;
            }
            QVERIFY(ends >= 8);
        }
    }

    void twoThreadsAgreeWithGmp() {
        // Both kinds of convolution, each with a first split in two and in four.
        for (const std::int64_t bits : {610'001, 1'210'001}) {
            for (const int c : {1, -1}) {
                const Integer n = 3 * powerOfTwo(bits) + c;
                const Integer base = m_random.get_z_range(n);
                const Context two = m_context.withThreads(2);
                FaultyArithmetic sound(0, 0);
                QVERIFY(checkedPower(base, 21, n, ModulusPlan::of(n, Kernel::Auto), two,
                                     sound.maker()) == powerByGmp(base, 21, n));
                QCOMPARE(std::ssize(sound.plans()), 1);
            }
        }
    }

    void countsItsSquaringsForTheRate() {
        const Integer n = 3 * powerOfTwo(12'001) + 1;
        Progress progress;
        checkedPower(3, powerOfTwo(10'000), n, ModulusPlan::of(n, Kernel::Auto),
                     m_context.withProgress(&progress));
        QVERIFY(progress.squaringsPerSecond(1) >= 10'000 &&
                progress.squaringsPerSecond(1) < 11'000);
    }

    void aFaultAnywhereIsCaughtAndRepaired() {
        if (!hasTransforms()) {
            QSKIP("This processor has no vector kernel.");
        }
        const Integer exponent = powerOfTwo(199) + m_random.get_z_bits(199);
        for (const Integer& n : IntegerList{3 * powerOfTwo(12'001) + 1, moduli()[5].first}) {
            const ModulusPlan plan = ModulusPlan::of(n, Kernel::Auto);
            const Integer base = m_random.get_z_range(n);
            const Integer ofThree = powerByGmp(3, exponent, n);
            const Integer ofBase = powerByGmp(base, exponent, n);
            const QuadraticInteger ofRoot = plainPower({1, 1}, 5, exponent, n);
            for (std::int64_t product = 1; product < 230; product += 6) {
                FaultyArithmetic small(product, 1);
                FaultyArithmetic large(product, 1);
                FaultyArithmetic root(2 * product, 1);
                QVERIFY(checkedPower(3, exponent, n, plan, m_context, small.maker()) == ofThree);
                QVERIFY(checkedPower(base, exponent, n, plan, m_context, large.maker()) == ofBase);
                QVERIFY(checkedPower({1, 1}, 5, exponent, n, plan, m_context, root.maker()) ==
                        ofRoot);
                QCOMPARE(std::ssize(small.plans()), 2);
                QVERIFY(small.plans()[1].length > plan.length);
            }
        }
    }

    void lastingFaultsEndInExactArithmetic() {
        const Integer n = 3 * powerOfTwo(12'001) + 1;
        const Integer exponent = m_random.get_z_bits(300);
        FaultyArithmetic faulty(20, 100);
        QVERIFY(checkedPower(3, exponent, n, ModulusPlan::of(n, Kernel::Auto), m_context,
                             faulty.maker()) == powerByGmp(3, exponent, n));
        QVERIFY(faulty.plans().back().isExact());
    }

    void tooShortATransformGivesWayToALongerOne() {
        if (!hasTransforms()) {
            QSKIP("This processor has no vector kernel.");
        }
        const Integer n = powerOfTwo(24'001) - 1;
        const Integer exponent = m_random.get_z_bits(300);
        ModulusPlan plan = ModulusPlan::of(n, Kernel::Auto);
        plan.length = 1024;
        FaultyArithmetic sound(0, 0);
        QVERIFY(checkedPower(3, exponent, n, plan, m_context, sound.maker()) ==
                powerByGmp(3, exponent, n));
        QVERIFY(sound.plans().back().length > 1024);
    }

private:
    /// With no check that could repair them.
    void expectSquarings(const ScaledPower& form, std::int64_t length) {
        const Integer n = form.value();
        for (Integer expected : IntegerList{m_random.get_z_range(n), n - 2}) {
            const auto modulus = makeModulus(n, {PlanMethod::Weighted, form, length}, m_context);
            Modulus::Residue x = modulus->residueOf(expected);
            for (int step = 0; step < 4; ++step) {
                modulus->square(x, 3);
                expected = 3 * expected * expected % n;
            }
            PRIMESCOPE_CHECK(modulus->valueOf(x) == expected &&
                                 modulus->roundOff() <= Modulus::largestRoundOff,
                             phrase("%1*%2^%3", form.k, form.b, form.n));
        }
    }
};

PRIMESCOPE_SUITE(CheckedPowerTest);

} // namespace primescope::test

#include "checked_power_test.moc"
