#include "engine/kernels/lane_powers.h"

#include "engine/kernels/aligned.h"

#include <algorithm>

namespace primescope {
namespace {

/// Two spare bits let every value stay below 2n, with no subtraction between products.
int limbsFor(std::int64_t bits, const KernelSet& kernels) {
    const int blockBits = montgomeryBlock * kernels.limbBits;
    return static_cast<int>(ceilingQuotient(bits + 2, blockBits)) * montgomeryBlock;
}

/// `count` bits of a ≥ 0, from `position` up.
std::uint64_t bitsAt(const Integer& a, std::int64_t position, int count) {
    const auto offset = static_cast<unsigned>(position % 64);
    const std::uint64_t low = mpz_getlimbn(a.get_mpz_t(), position / 64) >> offset;
    const std::uint64_t high =
        offset == 0 ? 0 : mpz_getlimbn(a.get_mpz_t(), position / 64 + 1) << (64 - offset);
    return (low | high) & ((std::uint64_t{1} << count) - 1);
}

/// Numbered registers, each with a number in every lane.
class LaneRegisters {
public:
    LaneRegisters(std::span<const PowerTask> tasks, int limbs, int count, const KernelSet& kernels)
        : m_kernels(kernels), m_limbs(limbs),
          m_stride(std::int64_t{limbs + montgomeryBlock} * kernels.lanes),
          m_words((count + 5) * m_stride) {
        // A lane without a task keeps the modulus 0, and its values stay 0.
        for (int lane = 0; const PowerTask& task : tasks) {
            set(count, lane, task.modulus);
            at(count + 1)[lane++] =
                -wordInverse(task.modulus.get_ui()) & ((std::uint64_t{1} << kernels.limbBits) - 1);
        }
        m_moduli = {limbs, at(count), at(count + 1), at(count + 2)};
    }

    void set(int target, int lane, const Integer& value) {
        for (std::int64_t limb = 0; limb < m_limbs; ++limb) {
            at(target)[limb * m_kernels.lanes + lane] =
                bitsAt(value, limb * m_kernels.limbBits, m_kernels.limbBits);
        }
    }

    Integer get(int source, int lane) {
        std::vector<std::uint64_t> limbs(m_limbs);
        for (std::int64_t limb = 0; limb < m_limbs; ++limb) {
            limbs[limb] = at(source)[limb * m_kernels.lanes + lane];
        }
        Integer value;
        mpz_import(value.get_mpz_t(), limbs.size(), -1, sizeof(std::uint64_t), 0,
                   64 - m_kernels.limbBits, limbs.data());
        return value;
    }

    void copyLane(int target, int source, int lane) {
        std::uint64_t* to = at(target);
        const std::uint64_t* from = at(source);
        const std::int64_t step = m_kernels.lanes;
        for (std::int64_t i = lane, end = m_limbs * step; i < end; i += step) {
            to[i] = from[i];
        }
    }

    void multiply(int target, int a, int b) {
        m_kernels.montgomeryProduct(at(target), at(a), at(b), m_moduli);
    }

    void scale(int target, const Aligned<std::uint64_t>& factors) {
        m_kernels.scaleLimbs(at(target), static_cast<int>(m_limbs), factors.data());
    }

    /// Takes the powers out of Montgomery's form, with the help of a spare register.
    IntegerList plainValues(int source, int spare, std::span<const PowerTask> tasks) {
        for (int lane = 0; lane < std::ssize(tasks); ++lane) {
            set(spare, lane, 1);
        }
        multiply(source, source, spare);
        IntegerList values;
        for (int lane = 0; const PowerTask& task : tasks) {
            values.emplace_back(get(source, lane++) % task.modulus);
        }
        return values;
    }

private:
    /// The zeros after one register are those before the next.
    std::uint64_t* at(int index) {
        return m_words.data() + index * m_stride + std::int64_t{montgomeryBlock} * m_kernels.lanes;
    }

    const KernelSet& m_kernels;
    std::int64_t m_limbs;
    std::int64_t m_stride;
    Aligned<std::uint64_t> m_words;
    MontgomeryModuli m_moduli;
};

Integer baseSizeOf(const PowerTask& task) {
    return std::min(task.base, Integer(task.modulus - task.base));
}

/// For bases that are small in size, such as 2 and −7. A square is multiplied by its base in one
/// short pass, with no reduction. The limbs must have room for that factor twice over.
IntegerList smallBasePowers(std::span<const PowerTask> tasks, std::int64_t exponentBits, int limbs,
                            const KernelSet& kernels, const Context& context) {
    LaneRegisters registers(tasks, limbs, 2, kernels);
    std::vector<std::uint64_t> sizes;
    for (int lane = 0; const PowerTask& task : tasks) {
        registers.set(0, lane++, powerOfTwo(std::int64_t{limbs} * kernels.limbBits) % task.modulus);
        sizes.push_back(baseSizeOf(task).get_ui());
    }
    Aligned<std::uint64_t> factors(kernels.lanes);
    for (std::int64_t bit = exponentBits - 1; bit >= 0; --bit) {
        registers.multiply(0, 0, 0);
        for (std::size_t lane = 0; lane < tasks.size(); ++lane) {
            factors[lane] = bitsAt(tasks[lane].exponent, bit, 1) != 0 ? sizes[lane] : 1;
        }
        registers.scale(0, factors);
        if (bit % 128 == 127) {
            context.advance(exponentBits - bit, exponentBits);
        }
    }
    IntegerList powers = registers.plainValues(0, 1, tasks);
    for (std::size_t lane = 0; lane < tasks.size(); ++lane) {
        if (tasks[lane].base != sizes[lane] && isOdd(tasks[lane].exponent)) {
            powers[lane] = mod(-powers[lane], tasks[lane].modulus);
        }
    }
    return powers;
}

} // namespace

std::int64_t largestLaneBits(const KernelSet& kernels) {
    // From some 16,000 bits on, GMP's subquadratic products catch up.
    return std::min(kernels.mostLimbs * kernels.limbBits - 2, 16'384);
}

IntegerList lanePowers(std::span<const PowerTask> tasks, const KernelSet& kernels,
                       const Context& context) {
    std::int64_t bits = 0;
    std::int64_t exponentBits = 1;
    std::int64_t baseBits = 0;
    for (const PowerTask& task : tasks) {
        bits = std::max(bits, bitLength(task.modulus));
        exponentBits = std::max(exponentBits, bitLength(task.exponent));
        baseBits = std::max(baseBits, bitLength(baseSizeOf(task)));
    }
    const int limbs = limbsFor(bits, kernels);
    // The windows below cost a quarter more than the squarings alone, and so do an eighth more
    // limbs.
    if (const int roomy = limbsFor(bits + 2 * baseBits, kernels);
        baseBits < kernels.limbBits && roomy <= kernels.mostLimbs && 12 * roomy <= 13 * limbs) {
        return smallBasePowers(tasks, exponentBits, roomy, kernels, context);
    }
    // Fixed windows, so that lanes with different exponents multiply at the same moments. Register
    // i holds the i-th power of the base.
    const int width = exponentBits > 600 ? 5 : exponentBits > 150 ? 4 : 3;
    const int result = 1 << width;
    const int factor = result + 1;
    const int count = static_cast<int>(tasks.size());
    LaneRegisters registers(tasks, limbs, factor + 1, kernels);
    for (int lane = 0; const PowerTask& task : tasks) {
        const std::int64_t shift = std::int64_t{limbs} * kernels.limbBits;
        registers.set(0, lane, powerOfTwo(shift) % task.modulus);
        registers.set(1, lane, (task.base << shift) % task.modulus);
        registers.copyLane(result, 0, lane++);
    }
    for (int i = 2; i < result; ++i) {
        registers.multiply(i, i / 2, i - i / 2);
    }

    const bool isShared =
        std::ranges::count(tasks, tasks.front().exponent, &PowerTask::exponent) == count;
    const std::int64_t windows = ceilingQuotient(exponentBits, width);
    for (std::int64_t window = windows - 1; window >= 0; --window) {
        for (int i = 0; i < width && window < windows - 1; ++i) {
            registers.multiply(result, result, result);
        }
        const auto digitOf = [&](int lane) {
            return static_cast<int>(bitsAt(tasks[lane].exponent, window * width, width));
        };
        for (int lane = 0; lane < count && !isShared; ++lane) {
            registers.copyLane(factor, digitOf(lane), lane);
        }
        if (!isShared || digitOf(0) != 0) {
            registers.multiply(result, result, isShared ? digitOf(0) : factor);
        }
        if (window % 32 == 31) {
            context.advance(windows - window, windows);
        }
    }

    return registers.plainValues(result, factor, tasks);
}

double lanePowersSeconds(std::int64_t bits, const KernelSet& kernels) {
    const double limbs = limbsFor(bits, kernels);
    const double product =
        kernels.limbBits > 32 ? 5.6e-10 * limbs * (limbs + 12) : 3.2e-10 * limbs * (limbs + 12);
    return 3e-6 + static_cast<double>(bits) * product;
}

} // namespace primescope
