// Integers of any size, and the few questions about their size that every layer asks.
#pragma once

#include <gmpxx.h>

#include <bit>
#include <cassert>
#include <cstdint>
#include <string>
#include <vector>

namespace primescope {

using Integer = mpz_class;
using IntegerList = std::vector<Integer>;

/// The number of bits of |n|; 0 for n = 0.
inline std::int64_t bitLength(const Integer& n) {
    const auto limbs = static_cast<std::int64_t>(mpz_size(n.get_mpz_t()));
    return limbs == 0
               ? 0
               : GMP_NUMB_BITS * limbs - std::countl_zero(mpz_getlimbn(n.get_mpz_t(), limbs - 1));
}

/// The exact number of decimal digits of |n|.
std::int64_t digitCount(const Integer& n);

/// n's digits, with its sign. For a word this is several times as fast as get_str().
std::string decimal(const Integer& n);
void appendDecimal(std::string& text, const Integer& n);

/// ν₂(n), the exponent of 2 in n ≠ 0.
std::int64_t twoAdicValuation(const Integer& n);

/// lg |n| for n ≠ 0, with a relative error below 2^-50.
double binaryLog(const Integer& n);

/// A number that is at least lg n, for bounds that must err on the safe side.
double binaryLogAbove(const Integer& n);

Integer powerOfTwo(std::int64_t exponent);
Integer power(const Integer& base, std::uint64_t exponent);

inline bool isOdd(const Integer& n) {
    return mpz_odd_p(n.get_mpz_t()) != 0;
}

inline bool testBit(const Integer& n, std::int64_t position) {
    return mpz_tstbit(n.get_mpz_t(), position) != 0;
}

inline bool isSquare(const Integer& n) {
    return mpz_perfect_square_p(n.get_mpz_t()) != 0;
}

/// Divides n ≠ 0 by p ≥ 2 as often as it goes, and returns how often that is.
std::uint64_t removeFactor(Integer& n, const Integer& p);

/// ⌈a/b⌉, for a ≥ 0 and b ≥ 1.
constexpr std::int64_t ceilingQuotient(std::int64_t a, std::int64_t b) {
    assert(a >= 0 && b >= 1);
    return (a + b - 1) / b;
}

/// 1/odd modulo 2^64. A number is its own inverse modulo 8, and each of Newton's steps doubles the
/// correct bits.
constexpr std::uint64_t wordInverse(std::uint64_t odd) {
    assert(odd % 2 == 1);
    std::uint64_t inverse = odd;
    for (int step = 0; step < 5; ++step) {
        inverse *= 2 - odd * inverse;
    }
    return inverse;
}

/// The remainder in [0, m), for a word m ≥ 1.
inline std::uint64_t wordResidue(const Integer& a, std::uint64_t m) {
    assert(m >= 1);
    return mpz_fdiv_ui(a.get_mpz_t(), m);
}

/// The remainder in [0, n), whatever the sign of a.
Integer mod(const Integer& a, const Integer& n);

/// The remainder of least size, in (−n/2, n/2].
Integer centred(const Integer& a, const Integer& n);

} // namespace primescope
