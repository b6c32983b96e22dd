// Integers of any size, and the few questions about their size that every layer asks.
#pragma once

#include <gmpxx.h>

#include <cstdint>
#include <string>
#include <vector>

namespace primescope {

using Integer = mpz_class;
using IntegerList = std::vector<Integer>;

/// The number of bits of |n|; 0 for n = 0.
std::int64_t bitLength(const Integer& n);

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

/// The remainder in [0, n), whatever the sign of a.
Integer mod(const Integer& a, const Integer& n);

/// The remainder of least size, in (−n/2, n/2].
Integer centred(const Integer& a, const Integer& n);

} // namespace primescope
