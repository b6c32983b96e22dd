#include "engine/core/values/integer.h"

#include <array>
#include <cassert>
#include <charconv>
#include <cmath>

namespace primescope {

std::int64_t digitCount(const Integer& n) {
    if (n.fits_ulong_p()) {
        static constexpr auto tens = [] {
            std::array<std::uint64_t, 20> powers{1};
            for (std::size_t i = 1; i < powers.size(); ++i) {
                powers.at(i) = 10 * powers.at(i - 1);
            }
            return powers;
        }();
        // 1233/4096 is just below log 2, so this is the count or one less.
        const std::int64_t lower = bitLength(n) * 1233 / 4096;
        return lower + (n == 0 || n.get_ui() >= tens.at(lower) ? 1 : 0);
    }
    // GMP's answer is exact or one too large.
    const auto upper = static_cast<std::int64_t>(mpz_sizeinbase(n.get_mpz_t(), 10));
    if (upper == 1) {
        return 1;
    }
    const double excess = binaryLog(n) * std::log10(2.0) - static_cast<double>(upper - 1);
    const bool isTooClose = std::abs(excess) < 1e-4;
    const bool isShorter =
        isTooClose ? mpz_cmpabs(n.get_mpz_t(), power(10, upper - 1).get_mpz_t()) < 0 : excess < 0;
    return isShorter ? upper - 1 : upper;
}

std::string decimal(const Integer& n) {
    std::string text;
    appendDecimal(text, n);
    return text;
}

void appendDecimal(std::string& text, const Integer& n) {
    if (!n.fits_ulong_p()) {
        text += n.get_str();
        return;
    }
    std::array<char, 20> digits{};
    text.append(digits.data(),
                std::to_chars(digits.begin(), digits.end(), n.get_ui()).ptr - digits.data());
}

std::int64_t twoAdicValuation(const Integer& n) {
    assert(n != 0);
    return static_cast<std::int64_t>(mpz_scan1(n.get_mpz_t(), 0));
}

double binaryLog(const Integer& n) {
    assert(n != 0);
    long exponent = 0;
    const double mantissa = mpz_get_d_2exp(&exponent, n.get_mpz_t());
    return static_cast<double>(exponent) + std::log2(std::abs(mantissa));
}

double binaryLogAbove(const Integer& n) {
    // The margin also covers the rounding of the few operations that callers apply.
    return binaryLog(n) * (1 + 0x1p-44);
}

Integer powerOfTwo(std::int64_t exponent) {
    assert(exponent >= 0);
    Integer result;
    mpz_setbit(result.get_mpz_t(), exponent);
    return result;
}

Integer power(const Integer& base, std::uint64_t exponent) {
    Integer result;
    mpz_pow_ui(result.get_mpz_t(), base.get_mpz_t(), exponent);
    return result;
}

std::uint64_t removeFactor(Integer& n, const Integer& p) {
    assert(n != 0 && p >= 2);
    return mpz_remove(n.get_mpz_t(), n.get_mpz_t(), p.get_mpz_t());
}

Integer mod(const Integer& a, const Integer& n) {
    assert(n >= 1);
    Integer result;
    mpz_mod(result.get_mpz_t(), a.get_mpz_t(), n.get_mpz_t());
    return result;
}

Integer centred(const Integer& a, const Integer& n) {
    const Integer r = mod(a, n);
    return 2 * r > n ? Integer(r - n) : r;
}

} // namespace primescope
