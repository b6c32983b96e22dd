// Eight lanes, with the 52-bit multiplier of AVX-512 IFMA.
#include "engine/kernels/lanes/all.h"

#include <immintrin.h>

namespace primescope {
namespace {

struct Avx512 {
    static constexpr int count = 8;
    static constexpr int limbBits = 52;
    static constexpr int mostLimbs = 1000; // A column sums 4·limbs halves of products.

    using Reals = double __attribute__((vector_size(64), may_alias));
    using Words = unsigned long long __attribute__((vector_size(64), may_alias));

    static Reals multiplyAdd(Reals a, Reals b, Reals c) { return _mm512_fmadd_pd(a, b, c); }

    /// A product's low half goes to `low`, and the rest to the next column's `high`.
    static void accumulate(Words& low, Words& high, Words a, Words b) {
        low = Words(_mm512_madd52lo_epu64(__m512i(low), __m512i(a), __m512i(b)));
        high = Words(_mm512_madd52hi_epu64(__m512i(high), __m512i(a), __m512i(b)));
    }
    static Words lowProduct(Words a, Words b) {
        return Words(_mm512_madd52lo_epu64(__m512i{}, __m512i(a), __m512i(b)));
    }

    static unsigned zeroLanes(Reals a) { return _mm512_cmp_pd_mask(a, Reals{}, _CMP_EQ_OQ); }

    static Reals shiftedIn(Reals before, Reals a) {
        return __builtin_shufflevector(before, a, 7, 8, 9, 10, 11, 12, 13, 14);
    }
    static Reals reversedPairs(Reals a) {
        return __builtin_shufflevector(a, a, 6, 7, 4, 5, 2, 3, 0, 1);
    }
    static Reals swappedInPairs(Reals a) {
        return __builtin_shufflevector(a, a, 1, 0, 3, 2, 5, 4, 7, 6);
    }
    static Reals firstOfPairs(Reals a) {
        return __builtin_shufflevector(a, a, 0, 0, 2, 2, 4, 4, 6, 6);
    }
    static Reals secondOfPairs(Reals a) {
        return __builtin_shufflevector(a, a, 1, 1, 3, 3, 5, 5, 7, 7);
    }
};

} // namespace

KernelSet avx512Kernels() {
    return lanes::kernelSet<Avx512>();
}

} // namespace primescope
