// Montgomery multiplication, a modulus in each lane. Product and reduction are scanned together by
// columns (Koç, Acar and Kaliski's FIPS), four columns at a time so that their sums stay in
// registers.
#pragma once

#include "engine/kernels/kernel_set.h"

namespace primescope::lanes {

/// Four neighbouring columns. high[c] belongs to the column after low[c].
template <class L>
struct Columns {
    using Words = typename L::Words;

    Words low[montgomeryBlock] = {};
    Words high[montgomeryBlock] = {};

    void add(int column, Words a, Words b) { L::accumulate(low[column], high[column], a, b); }

    /// a[i]·b[k + c − i] for first ≤ i < end, where k is the first column. The zeros around b stand
    /// in for the terms that do not exist.
    void addProducts(const Words* a, const Words* b, int k, int first, int end) {
        // The limbs of b slide through four registers. Four steps bring each back to its own.
        Words window[montgomeryBlock] = {b[k - first], b[k - first + 1], b[k - first + 2],
                                         b[k - first + 3]};
        for (int i = first; i < end;) {
#pragma GCC unroll 4
            for (int step = 0; step < montgomeryBlock; ++step) {
                if (i >= end) {
                    return;
                }
#pragma GCC unroll 4
                for (int c = 0; c < montgomeryBlock; ++c) {
                    add(c, a[i], window[(c - step + montgomeryBlock) % montgomeryBlock]);
                }
                window[montgomeryBlock - 1 - step] = b[k - ++i];
            }
        }
    }

    /// Each product of two different limbs once, then doubled, and then the limbs' squares.
    void setSquare(const Words* a, int k, int first) {
        const int h = k / 2;
        addProducts(a, a, k, first, h);
        add(1, a[h], a[h + 1]);
        add(2, a[h], a[h + 2]);
        add(3, a[h], a[h + 3]);
        add(3, a[h + 1], a[h + 2]);
#pragma GCC unroll 4
        for (int c = 0; c < montgomeryBlock; ++c) {
            low[c] += low[c];
            high[c] += high[c];
        }
        add(0, a[h], a[h]);
        add(2, a[h + 1], a[h + 1]);
    }
};

template <class L>
void montgomeryProduct(std::uint64_t* result, const std::uint64_t* a, const std::uint64_t* b,
                       const MontgomeryModuli& moduli) {
    using Words = typename L::Words;
    const auto wordsAt = [](const std::uint64_t* values) {
        return static_cast<const Words*>(static_cast<const void*>(values));
    };
    const int limbs = moduli.limbs;
    const Words* n = wordsAt(moduli.moduli);
    const Words inverse = *wordsAt(moduli.inverses);
    auto* quotient = static_cast<Words*>(static_cast<void*>(moduli.scratch));
    auto* out = static_cast<Words*>(static_cast<void*>(result));

    Words carry{};
    for (int k = 0; k < 2 * limbs; k += montgomeryBlock) {
        const int first = k < limbs ? 0 : k - limbs + 1;
        Columns<L> sum;
        if (a == b) {
            sum.setSquare(wordsAt(a), k, first);
        } else {
            sum.addProducts(wordsAt(a), wordsAt(b), k, first,
                            k < limbs ? k + montgomeryBlock : limbs);
        }
        sum.addProducts(quotient, n, k, first, k < limbs ? k : limbs);
        if (k < limbs) {
#pragma GCC unroll 4
            for (int c = 0; c < montgomeryBlock; ++c) {
                sum.low[c] += carry;
                const Words digit = quotient[k + c] = L::lowProduct(sum.low[c], inverse);
#pragma GCC unroll 4
                for (int later = c; later < montgomeryBlock; ++later) {
                    sum.add(later, digit, n[later - c]);
                }
                carry = (sum.low[c] >> L::limbBits) + sum.high[c];
            }
            continue;
        }
        // Later columns read no limb of a or b below k − limbs + 4, so the result can overwrite
        // them.
#pragma GCC unroll 4
        for (int c = 0; c < montgomeryBlock; ++c) {
            const Words column = sum.low[c] + carry;
            out[k - limbs + c] = column & ((std::uint64_t{1} << L::limbBits) - 1);
            carry = (column >> L::limbBits) + sum.high[c];
        }
    }
}

template <class L>
void scaleLimbs(std::uint64_t* limbs, int count, const std::uint64_t* factors) {
    using Words = typename L::Words;
    const Words factor = *static_cast<const Words*>(static_cast<const void*>(factors));
    auto* x = static_cast<Words*>(static_cast<void*>(limbs));
    Words carry{};
    for (int i = 0; i < count; ++i) {
        Words low{};
        Words high{};
        L::accumulate(low, high, x[i], factor);
        low += carry;
        x[i] = low & ((std::uint64_t{1} << L::limbBits) - 1);
        carry = (low >> L::limbBits) + high;
    }
}

} // namespace primescope::lanes
