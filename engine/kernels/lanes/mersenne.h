// The two passes between FFTW's transforms in a Lucas–Lehmer step. Here a vector holds neighbouring
// words of one number.
#pragma once

#include "engine/kernels/lanes/exact.h"

namespace primescope::lanes {

/// The real words are transformed in pairs, as z = even + i·odd. With the transforms E and O of the
/// two halves, the square has E² + w·O² and 2·E·O. That is z² + (1 + w)·O², and 2i·O is z_k minus
/// the conjugate of z_(−k).
template <class L>
void squareSpectrum(double* square, double* spectrum, const MersenneWords& words) {
    using Reals = typename L::Reals;
    const std::int64_t length = words.length;
    spectrum[length] = spectrum[0];
    spectrum[length + 1] = spectrum[1];
    Reals signs{};
    for (int lane = 0; lane < L::count; ++lane) {
        signs[lane] = lane % 2 == 0 ? -1 : 1;
    }
    const auto times = [signs](Reals a, Reals b) {
        return L::multiplyAdd(a, L::firstOfPairs(b),
                              L::swappedInPairs(a) * L::secondOfPairs(b) * signs);
    };
    for (std::int64_t i = 0; i < length / L::count; ++i) {
        const Reals z = realsAt<L>(spectrum)[i];
        Reals mirror;
        __builtin_memcpy(&mirror, spectrum + length + 2 - (i + 1) * L::count, sizeof mirror);
        const Reals odd = L::multiplyAdd(L::reversedPairs(mirror), signs, z);
        realsAt<L>(square)[i] = times(z, z) + times(times(odd, odd), realsAt<L>(words.twiddles)[i]);
    }
}

/// Each word hands its excess to the next, twice over. That leaves the words only a little above
/// half their base, and unlike a carry that ripples it works on whole vectors. The last word's
/// excess goes to the first, since 2^p ≡ 1.
template <class L>
double carryWords(double* values, const MersenneWords& words) {
    using Reals = typename L::Reals;
    using Words = typename L::Words;
    Reals* x = realsAt<L>(values);
    const std::int64_t count = words.length / L::count;
    // The bits of a size, read as an integer, rise with it, and those of a NaN are above all.
    Words worst{};
    Words largest{};
    const auto note = [](Words& most, Reals value) {
        const Words size = Words(value) << 1U >> 1U;
        using Signed = decltype(size < most);
        most = Signed(size) > Signed(most) ? size : most;
    };
    Reals firstCarry{};
    Reals secondCarry{};
    const auto carried = [&](std::int64_t i, Reals addend) {
        const Reals unweight = realsAt<L>(words.unweights)[i];
        const Reals base = realsAt<L>(words.bases)[i];
        const auto inverse =
            Reals((std::uint64_t{2046} << 52U) - Words(base)); // Exact for a power of two.
        Reals word = nearestProduct<L>(x[i], unweight);
        note(worst, L::multiplyAdd(x[i], unweight, -word));
        note(largest, word);
        word += addend;
        const auto pass = [&](Reals& before) {
            const Reals excess = nearestProduct<L>(word, inverse);
            word = L::multiplyAdd(excess, -base, word) + L::shiftedIn(before, excess);
            before = excess;
        };
        pass(firstCarry);
        pass(secondCarry);
        return word * realsAt<L>(words.weights)[i];
    };
    // A dry run of the last vector gives the two carries out of its last word.
    carried(count - 1, Reals{});
    x[0] = carried(0, Reals{-2});
    for (std::int64_t i = 1; i < count; ++i) {
        x[i] = carried(i, Reals{});
    }
    double roundOff = 0;
    for (int lane = 0; lane < L::count; ++lane) {
        // From 2^50 on, a double has too few bits of fraction to show its round-off.
        const double seen = Reals(largest)[lane] < 0x1p50 ? Reals(worst)[lane] : 0.5;
        roundOff = seen > roundOff ? seen : roundOff;
    }
    return roundOff;
}

} // namespace primescope::lanes
