// Each fast path against the plain definition, on seeded random input.
#include "engine/algebra/polynomials/matrices.h"
#include "engine/algebra/polynomials/quotient_ring.h"
#include "tests/support/plain_power.h"
#include "tests/support/reference.h"
#include "tests/support/suite.h"

namespace primescope::test {

class PolynomialsTest : public QObject {
    Q_OBJECT

    gmp_randclass m_random{gmp_randinit_default};
    Context m_context;

private slots:
    void matrixPowerMeetsPlainPowering() {
        for (int trial = 0; trial < 200; ++trial) {
            const Integer n = m_random.get_z_bits(2 + trial % 70) + 2;
            const int d = 1 + trial % 6;
            const IntegerList entries = residuesByGmp(m_random, d * d, n);
            const Integer exponent = m_random.get_z_bits(30) + 1;
            withRing(n, m_context, [&](const auto& ring) {
                const Matrices matrices(ring, d);
                const auto a = reduced(ring, entries);
                auto expected = a;
                for (std::int64_t bit = bitLength(exponent) - 1; bit-- > 0;) {
                    expected = matrices.multiply(expected, expected);
                    expected = testBit(exponent, bit) ? matrices.multiply(expected, a) : expected;
                }
                QVERIFY(matrices.power(a, matrices.characteristicPolynomial(a), exponent, {}) ==
                        expected);
            });
        }
    }

    void groupExponentIsTheLcm() {
        for (const Integer& n : {Integer(2), Integer(3), Integer(6), Integer(377), power(10, 30)}) {
            Integer expected = 1;
            for (int d = 1; d <= 20; ++d) {
                expected = lcm(expected, power(n, d) - 1);
                Integer unipotent = 1;
                while (unipotent < d) {
                    unipotent *= n;
                }
                QCOMPARE(matrixGroupExponent(n, d, {}), Integer(expected * unipotent));
            }
        }
    }

    void discriminantIsTheProductOfSquaredRootDifferences() {
        const Integer p = 1'000'000'007;
        const BigRing ring(p, m_context);
        const Polynomials polynomials(ring);
        for (int d = 1; d <= 9; ++d) {
            const IntegerList roots = residuesByGmp(m_random, d, p);
            IntegerList f{1};
            Integer expected = 1;
            for (int i = 0; i < d; ++i) {
                f = polynomials.multiply(f, {ring.negate(roots[i]), 1});
                for (int j = 0; j < i; ++j) {
                    expected = mod(expected * (roots[i] - roots[j]) * (roots[i] - roots[j]), p);
                }
            }
            QCOMPARE(*polynomials.discriminant(f), expected);
        }
        QCOMPARE(*polynomials.discriminant({p - 1, p - 1, 0, 1}), Integer(p - 23));
    }

    void aGcdThatDoesNotExistGivesAFactor() {
        const Integer n = 377;
        const WordRing ring(n, m_context);
        const auto gcd = Polynomials(ring).gcd({1, 0, 1}, {5, 58});
        QVERIFY(gcd.factor() != nullptr);
        QCOMPARE(gcd.factor()->divisor, 29);
    }

    // These leave the schoolbook for a checked power, on each kind of modulus.
    void largeQuadraticPowersMeetLongDivision() {
        for (const Integer& n :
             IntegerList{m_random.get_z_bits(2000) | 1, m_random.get_z_bits(9000) | 1,
                         3 * powerOfTwo(6000) - 1, 5 * powerOfTwo(2000) + 77}) {
            const BigRing ring(n, m_context);
            for (IntegerList f :
                 {IntegerList{-5, 0}, {-1, -1}, {1, -4}, {0, 0}, residuesByGmp(m_random, 2, n)}) {
                f = reduced(ring, {f[0], f[1], 1});
                for (const IntegerList& base : {IntegerList{0, 1},
                                                {1, 1},
                                                residuesByGmp(m_random, 2, n),
                                                residuesByGmp(m_random, 1, n)}) {
                    const Integer exponent = m_random.get_z_bits(70);
                    QVERIFY(QuotientRing(ring, f).power(base, exponent, m_context) ==
                            plainPower(ring, base, exponent, f));
                }
            }
        }
    }

    void foldingMeetsDivision() {
        for (const Integer& n : IntegerList{powerOfTwo(2000) - 1, 10'223 * powerOfTwo(2000) + 1,
                                            ((1L << 50) + 1) * powerOfTwo(2000) - 4561}) {
            const BigRing ring(n, m_context);
            for (const Integer& a :
                 IntegerList{0, n, -n, n * n - 1, 3 * n + 1, m_random.get_z_bits(4100),
                             -m_random.get_z_bits(9000)}) {
                QVERIFY(ring.reduce(a) == mod(a, n));
            }
        }
    }

    void quotientPowerMeetsLongDivision() {
        for (const auto& [bits, d] : {std::pair(20, 1), {20, 7}, {25, 260}, {70, 3}, {70, 30}}) {
            const Integer n = m_random.get_z_bits(bits) + 2;
            IntegerList f = residuesByGmp(m_random, d, n);
            f.emplace_back(1);
            const IntegerList base = Polynomials<BigRing>::trimmed(residuesByGmp(m_random, d, n));
            const IntegerList expected = plainPower(BigRing(n, m_context), base, 1003, f);
            withRing(n, m_context, [&](const auto& ring) {
                QVERIFY(lifted(QuotientRing(ring, reduced(ring, f))
                                   .power(reduced(ring, base), 1003, {})) == expected);
            });
        }
    }
};

PRIMESCOPE_SUITE(PolynomialsTest);

} // namespace primescope::test

#include "polynomials_test.moc"
