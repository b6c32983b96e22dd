// Products modulo k·bⁿ ± 1 by a weighted transform: that of Crandall and Fagin ("Discrete weighted
// transforms and large-integer arithmetic", 1994), with Percival's treatment of k (2003).
//
// Let t be the L-th root of k·bⁿ. Word j of L has the place value b^e, for the least e with b^e ≥
// t^j, and the weight b^e/t^j. A number is then a polynomial in t, and a convolution modulo t^L ± 1
// reduces a product by itself. Its words are integers once they are multiplied by k. So a product
// here is k·x·y.
//
// This is floating point with no proved bound. The caller must watch the round-off, and check
// results.
#pragma once

#include "engine/core/values/integer.h"
#include "engine/kernels/twiddles.h"

#include <cmath>
#include <map>

namespace primescope {

/// k·bⁿ + c, where c is 1 or −1.
struct ScaledPower {
    std::int64_t k = 1;
    std::int64_t b = 2;
    std::int64_t n = 0;
    int c = 1;

    Integer value() const { return k * power(b, n) + c; }
    bool operator==(const ScaledPower&) const = default;
};

class WeightedRing {
public:
    /// Weighted words, each between about minus and plus half its base.
    using Words = Aligned<double>;

    /// A product may be multiplied by an integer of up to this size, for nothing.
    static constexpr int largestMultiplier = 255;

    /// The shortest length that should keep the round-off of random numbers small, if there is one.
    /// `terms` is how many products are added up before they are rounded.
    static std::optional<std::int64_t> lengthFor(const ScaledPower& form, int terms = 1);
    /// Whether each word has enough bits to take a carry.
    static bool canUse(const ScaledPower& form, std::int64_t length);

    WeightedRing(const ScaledPower& form, std::int64_t length, const WordKernels& kernels,
                 const Context& context, const Team* team = nullptr);

    std::int64_t length() const { return m_tables.length; }
    /// The largest so far: how far a word was from an integer, at most ½.
    double roundOff() const { return m_roundOff; }

    /// For 0 ≤ x ≤ k·bⁿ.
    Words wordsOf(const Integer& x);
    /// The sum of the words, of either sign.
    Integer valueOf(const Words& words);

    void transform(Words& spectrum, const Words& words);
    /// Convolves the words as `product` says. Then it multiplies by `multiplier`, and adds
    /// `addend`.
    void multiply(Words& result, const Words& words, const SpectrumProduct& product,
                  int multiplier = 1, int addend = 0);
    /// α·a + β·b, for α and β below 2^24.
    void combine(Words& result, std::int64_t alpha, const Words& a, std::int64_t beta,
                 const Words& b);

private:
    struct Place {
        std::int64_t digit = 0; ///< The exponent of b in the word's place value.
        long double excess = 0; ///< That of b in its weight.
    };

    Place placeOf(std::int64_t word) const;
    /// Where the word's two entries are in the tables: here, and four further.
    std::size_t entryOf(std::int64_t word) const;
    double weightOf(std::int64_t word) const { return std::abs(m_weights[entryOf(word) + 4]); }
    const Integer& basePower(std::int64_t exponent);

    void fillWords(Words& words, std::int64_t first, std::int64_t end, const Integer& x);
    Integer sumOfWords(const Words& words, std::int64_t first, std::int64_t end);
    void carry(Words& words, int multiplier, int addend);
    /// Turns the carry out of the last word into one for the first, and a rest for the last words.
    double wrapped(Words& words, double carry);

    ScaledPower m_form;
    WordKernels m_kernels;
    Twiddles m_twiddles;
    Convolution m_shape;
    long double m_logOfK;               ///< To the base b.
    std::vector<std::int32_t> m_digits; ///< Of each word's place.
    Aligned<double> m_weights;
    CarryTables m_tables;
    Words m_spectrum;
    Words m_scratch;
    std::map<std::int64_t, Integer> m_basePowers;
    std::int64_t m_topWord = 0;  ///< The last whose place value divides bⁿ.
    std::int64_t m_topScale = 1; ///< bⁿ over that.
    std::int64_t m_endScale = 1; ///< The place value after the last word, over bⁿ.
    double m_roundOff = 0;
};

} // namespace primescope
