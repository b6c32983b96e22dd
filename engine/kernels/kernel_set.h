// What a vector instruction set offers the engine.
//
// A kernel file is compiled for its own instructions, and the linker may keep any one copy of an
// inline function. So kernels take plain pointers, and call nothing from the standard library.
//
// In every array, the values of all lanes for one place lie side by side, aligned to 64 bytes.
#pragma once

#include <cstdint>

namespace primescope {

/// Odd moduli, one for each lane, in limbs of KernelSet::limbBits bits. Every number has `limbs`
/// limbs, and montgomeryBlock zero limbs before and after them.
struct MontgomeryModuli {
    int limbs = 0; ///< A multiple of montgomeryBlock. Their bits hold four times each modulus.
    const std::uint64_t* moduli = nullptr;
    const std::uint64_t* inverses = nullptr; ///< −1/n modulo one limb.
    std::uint64_t* scratch = nullptr;        ///< For as many limbs.
};
inline constexpr int montgomeryBlock = 4;

/// A prime p < 2^49. Every constant is an integer of at most p/2 in size.
struct TransformPrime {
    double p = 0;
    const double* roots = nullptr; ///< roots[2j]² = roots[j] and roots[2j + 1]² = −roots[j].
    const double* inverseRoots = nullptr;
    double tail[2] = {}; ///< y^degree(g) as a lower polynomial. NOLINT(*-avoid-c-arrays)
};

/// One step of powering modulo g(x^h), for one prime.
struct PolynomialStep {
    std::int64_t terms = 0;  ///< Of the polynomial that is squared.
    std::int64_t length = 0; ///< Of the transform: a power of two, and at least 2·terms.
    std::int64_t h = 0;
    int gDegree = 1;
    const double* u = nullptr; ///< If not null, the square is multiplied by u + vx.
    const double* v = nullptr;
};

inline constexpr int mostTransformPrimes = 12;

/// For the explicit Chinese remainder theorem; residues.h says how it works. P is the product of
/// the primes, c_i is P/p_i modulo n, and c_count is −P modulo n.
struct ResidueSystem {
    int count = 0;
    const TransformPrime* primes = nullptr;
    const double* scales = nullptr;    ///< (p_i/P)/length modulo p_i.
    const double* fractions = nullptr; ///< c_i/n, for i ≤ count.
    const double* weights = nullptr;   ///< For each p_j: the c_i and then −n, modulo p_j.
};

/// Two threads. `share` runs both halves of the work, and returns when they are done.
struct Team {
    using Half = void (*)(const void* work, int half);

    void (*share)(void* helper, Half half, const void* work) = nullptr;
    void* helper = nullptr;
};

/// A convolution of real words modulo t^length ± 1; lanes/convolution.h says how it works.
struct Convolution {
    std::int64_t length = 0; ///< `leaf` times a power of two: 32 or more, and if cyclic 64.
    int leaf = 4;            ///< From 4 to 7.
    bool isCyclic = false;
    const double* const* twiddles = nullptr; ///< For each negacyclic piece, the longest first.
    const Team* team = nullptr;              ///< Null for one thread.
};

/// What a spectrum is multiplied by: by itself, unless there is a factor.
struct SpectrumProduct {
    const double* factor = nullptr;
    const double* left = nullptr; ///< If not null, left·right is added. Only with a factor.
    const double* right = nullptr;
    bool isForwardOnly = false; ///< Then nothing is multiplied, and the spectrum is the result.
};

/// The words are carried in this many stretches side by side.
inline constexpr int carryStretches = 8;

struct CarryTables {
    std::int64_t length = 0;
    /// For each word, in the order of lanes/carries.h: what turns it into an integer, and its
    /// weight. The weight is negative if the word has the larger base.
    const double* weights = nullptr;
    double smallBase = 0;
    double largeBase = 0;
    double gain = 1; ///< A weighted word times this has the scale of a convolution's result.
    const Team* team = nullptr;
};

/// Always on four lanes: a wider vector would double the shortest length.
struct WordKernels {
    /// The result may be the words. With `isForwardOnly` it is only scratch.
    void (*convolve)(double* result, const double* words, double* spectrum,
                     const Convolution& shape, const SpectrumProduct& product) = nullptr;
    /// Rounds, multiplies by a small integer, carries and weighs again. Gives the carry out of each
    /// stretch, and returns the largest round-off.
    double (*carry)(double* words, const CarryTables& tables, double multiplier,
                    double* carries) = nullptr;
    /// Adds a carry to the first words of each stretch.
    void (*takeCarries)(double* words, const CarryTables& tables, const double* carries) = nullptr;
    /// result = α·a + β·b.
    void (*combine)(double* result, double alpha, const double* a, double beta, const double* b,
                    std::int64_t length) = nullptr;
};

/// Mulder's Algorithm 1 for one n and d.
struct MatrixRounds {
    int d = 0;
    std::uint64_t n = 0;
    int primeCount = 0;
    const double* primes = nullptr; ///< Of n.
    int oddBitCount = 0;
    const std::uint8_t* oddBits = nullptr; ///< Of the odd part of μ, the highest first.
    int twos = 0;
    const double* rootPolynomials = nullptr; ///< d + 1 of them, each with its d lower coefficients.
    bool passesRepeatedRoots = false;        ///< Otherwise such a matrix is drawn again.
};
inline constexpr int largestLaneDimension = 8;
inline constexpr std::uint64_t largestLaneModulus = 1U << 24U;

enum class LaneOutcome : std::uint8_t { Passed, Failed, Irregular };

struct KernelSet {
    int lanes = 0;
    int limbBits = 0;
    int mostLimbs = 0; ///< Beyond this, a column of a product could overflow.

    /// a·b/R modulo each n, below 2n if a and b are. The result may be one of them, and a square,
    /// with a and b the same array, takes less work.
    void (*montgomeryProduct)(std::uint64_t* result, const std::uint64_t* a, const std::uint64_t* b,
                              const MontgomeryModuli& moduli) = nullptr;

    /// Multiplies each lane by its factor, which has one limb. The products must fit.
    void (*scaleLimbs)(std::uint64_t* limbs, int count, const std::uint64_t* factors) = nullptr;

    /// In place. The result is `length` times too large.
    void (*stepPolynomial)(double* residues, const TransformPrime& prime,
                           const PolynomialStep& step) = nullptr;
    /// Replaces integers below P/4 in size by ones below n that are the same modulo n. The residues
    /// of one prime lie `stride` doubles after those of the last.
    void (*reduceResidues)(double* residues, std::int64_t stride, std::int64_t terms,
                           const ResidueSystem& system) = nullptr;

    /// The first draw of each round from `first` on, from the stream with this state. An irregular
    /// round must be run by the portable code.
    void (*runMatrixRounds)(LaneOutcome* outcomes, std::uint64_t stream, std::int64_t first,
                            int count, const MatrixRounds& rounds) = nullptr;

    WordKernels words;
};

WordKernels avx2WordKernels();
KernelSet avx2Kernels();
KernelSet avx512Kernels();

} // namespace primescope
