// Powering from left to right in blocks of B bits takes x_j to x_(j+1) = x_j^(2^B)·a^(e_j), where
// e_j is the block's bits. Multiply these equations for a run of blocks. With D the product of the
// x_j,
//
//     D·x_end = x_start·D^(2^B)·a^(Σ e_j).
//
// D costs one product a block, and the right side about as much as one block. A wrong x_j breaks
// the equation, unless its error happens to cancel modulo n. This is Gerbicz's check, in the form
// that Li (2022) gave it for any exponent.
#include "engine/algebra/modular/checked_power.h"

#include "engine/algebra/integers/sliding_windows.h"
#include "engine/algebra/modular/power_rings.h"

#include <algorithm>
#include <cassert>
#include <span>

namespace primescope {
namespace {

/// Polls for Stop about every 0.1 ms, and abandons a stretch whose round-off is too large.
class StepWatch {
public:
    struct TooRough {};

    StepWatch(const Modulus& modulus, const ModulusPlan& plan, const Context& context)
        : m_modulus(modulus), m_context(context),
          m_stride(1 + static_cast<int>(1e-4 / plan.squareSeconds)) {}

    void step() {
        if (--m_countdown <= 0) {
            m_context.countSquarings(m_stride);
            m_countdown = m_stride;
            check();
        }
    }

    /// From here on, Stop is only noted, so that the work so far can be checked and kept.
    void deferStop(bool isDeferred) { m_defersStop = isDeferred; }
    bool isEnding() const { return m_isEnding; }

    void advance(std::int64_t done, std::int64_t total) {
        heed([&] { m_context.advance(done, total); });
    }

    void check() {
        heed([&] { m_context.throwIfInterrupted(); });
        if (!(m_modulus.roundOff() <= Modulus::largestRoundOff)) {
            throw TooRough();
        }
    }

private:
    template <class Poll>
    void heed(const Poll& poll) {
        try {
            if (!m_isEnding) {
                poll();
            }
        } catch (const Interrupted&) {
            if (!m_defersStop) {
                throw;
            }
            m_isEnding = true;
        }
    }

    const Modulus& m_modulus;
    const Context& m_context;
    int m_stride;
    int m_countdown = 0;
    bool m_defersStop = false;
    bool m_isEnding = false;
};

/// The powers of one base, in one of the rings of power_rings.h.
template <class Ring>
class BasePowers : public Ring {
public:
    using Element = typename Ring::Element;
    using Prepared = typename Ring::Prepared;

    BasePowers(const typename Ring::Setting& setting, int windowWidth, Modulus& modulus,
               StepWatch& watch)
        : Ring(setting, modulus), m_watch(watch), m_width(windowWidth) {
        if (Ring::hasFreeBase()) {
            return;
        }
        Element odd = Ring::elementOf(setting.base);
        m_oddPowers.resize(std::size_t{1} << (m_width - 1));
        Ring::prepare(m_oddPowers.front(), odd);
        if (m_width > 1) {
            Element square = odd;
            Ring::square(square, false);
            Ring::prepare(m_prepared, square);
        }
        for (Prepared& power : std::span(m_oddPowers).subspan(1)) {
            Ring::multiply(odd, m_prepared);
            Ring::prepare(power, odd);
            watch.step();
        }
    }

    void multiplyBy(Element& x, const Element& y) {
        Ring::prepare(m_prepared, y);
        Ring::multiply(x, m_prepared);
    }

    /// x becomes x^(2^count)·a^bits, for bits below 2^count.
    void raise(Element& x, const Integer& bits, std::int64_t count) {
        for (const std::int64_t plain = Ring::hasFreeBase() ? 0 : bitLength(bits); count > plain;
             m_watch.step()) {
            Ring::square(x, testBit(bits, --count));
        }
        for (const Window& window :
             count > 0 ? slidingWindows(bits, m_width) : std::vector<Window>()) {
            for (int i = 0; i < window.shift; ++i, m_watch.step()) {
                Ring::square(x, false);
            }
            if (window.digit != 0) {
                Ring::multiply(x, m_oddPowers[window.digit / 2]);
            }
        }
    }

private:
    StepWatch& m_watch;
    int m_width;
    std::vector<Prepared> m_oddPowers;
    Prepared m_prepared;
};

template <class Ring>
class CheckedRun {
public:
    using Powers = BasePowers<Ring>;
    using Value = typename Powers::Value;

    CheckedRun(const typename Powers::Setting& setting, const Integer& exponent,
               const ModulusPlan& plan, const Context& context)
        : m_setting(setting), m_context(context), m_saved(setting.savedPower(exponent, context)),
          m_ones(static_cast<std::int64_t>(mpz_popcount(exponent.get_mpz_t()))) {
        constexpr std::int64_t longestBlock = 1000;
        const std::int64_t bits = bitLength(exponent);
        // A block's end cuts a window, so a short power without a check is one block.
        m_blockBits =
            std::min<std::int64_t>(plan.isExact() && bits <= longestBlock
                                       ? bits
                                       : std::llround(std::sqrt(static_cast<double>(bits))),
                                   longestBlock);
        if (const std::optional<State> state = m_saved.restored()) {
            m_blockBits = std::max<std::int64_t>(state->count(0), 1);
            m_done =
                std::clamp<std::int64_t>(state->count(1), 0, ceilingQuotient(bits, m_blockBits));
            m_good = setting.ofParts(std::span(state->numbers).subspan(2));
            m_saved.trust();
            context.resumeAt(static_cast<double>(m_done) /
                             static_cast<double>(ceilingQuotient(bits, m_blockBits)));
        }
        cut(exponent, ceilingQuotient(bits, m_blockBits));
    }

    Value run(ModulusPlan plan, const ModulusMaker& make) {
        for (int failures = 0; m_done < std::ssize(m_blocks) &&
                               !advance(*make(m_setting.n, plan, m_context), plan);) {
            plan = plan.safer(m_setting.n, ++failures);
        }
        return m_good;
    }

private:
    /// Appends the blocks, the highest first.
    void cut(const Integer& bits, std::int64_t count) {
        if (count == 1) {
            m_blocks.push_back(bits);
            return;
        }
        const Integer high = bits >> (count / 2 * m_blockBits);
        cut(high, count - count / 2);
        cut(bits - (high << (count / 2 * m_blockBits)), count / 2);
    }

    /// The table of odd powers may have about 30 MB.
    int windowWidthFor(const ModulusPlan& plan) const {

        const double entryBytes =
            Ring::preparedParts * std::max(16.0 * static_cast<double>(plan.length),
                                           static_cast<double>(bitLength(m_setting.n)) / 8);
        return std::clamp(static_cast<int>(std::log2(3e7 / entryBytes)) + 1, 1,
                          std::min(windowWidth(2 * m_ones), 5));
    }

    /// Whether it got to the end.
    bool advance(Modulus& modulus, const ModulusPlan& plan) {
        StepWatch watch(modulus, plan, m_context);
        try {
            Powers powers(m_setting, windowWidthFor(plan), modulus, watch);
            while (m_done < std::ssize(m_blocks) && runStretch(powers, watch, !plan.isExact())) {
            }
        } catch (const StepWatch::TooRough&) {
            return false;
        }
        return m_done == std::ssize(m_blocks);
    }

    State state() const {
        State taken{{m_blockBits, m_done}};
        std::ranges::move(m_setting.partsOf(m_good), std::back_inserter(taken.numbers));
        return taken;
    }

    bool runStretch(Powers& powers, StepWatch& watch, bool isChecked) {
        // Stop waits for up to two blocks, if that saves this many.
        constexpr std::int64_t blocksWorthKeeping = 30;
        const std::int64_t last = std::min(m_done + 2 * m_blockBits, std::ssize(m_blocks));
        auto x = powers.elementOf(m_good);
        auto product = x;
        Integer sum = 0;
        std::int64_t block = m_done;
        for (bool isDue = false; block < last && !isDue;
             isDue = m_saved.isDue() || watch.isEnding()) {
            if (isChecked && block > m_done) {
                powers.multiplyBy(product, x);
            }
            watch.deferStop(m_saved.isKept() && block - m_done >= blocksWorthKeeping);
            // The first block's leading zeros would only square 1.
            powers.raise(x, m_blocks[block], block == 0 ? bitLength(m_blocks[0]) : m_blockBits);
            sum += m_blocks[block];
            watch.advance(++block, std::ssize(m_blocks));
        }
        const Stopwatch checking;
        Value reached = powers.valueOf(x);
        if (isChecked && !holdsIdentity(powers, watch, std::move(product), sum, reached)) {
            return false;
        }
        m_good = std::move(reached);
        m_done = block;
        if (m_saved.isKept() && m_done < std::ssize(m_blocks)) {
            m_saved.keepChecked(state(), checking.seconds());
        } else if (m_saved.isKept() && m_sinceStart.seconds() >= SavedState::briefSeconds) {
            m_saved.keep(state());
        }
        if (watch.isEnding()) {
            throw Interrupted();
        }
        return true;
    }

    /// The two sides meet in exact arithmetic, so the way into and out of the words is checked too.
    bool holdsIdentity(Powers& powers, StepWatch& watch, typename Powers::Element product,
                       const Integer& sum, const Value& reached) {
        const Value left = m_setting.product(powers.valueOf(product), reached);
        const Integer high = sum >> m_blockBits;
        auto x = powers.elementOf(m_setting.one());
        powers.raise(x, high, bitLength(high));
        powers.multiplyBy(product, x);
        powers.raise(product, sum - (high << m_blockBits), m_blockBits);
        watch.check();
        // Zero would satisfy the equation whatever had happened.
        return !m_setting.isZero(left) &&
               left == m_setting.product(m_good, powers.valueOf(product));
    }

    const typename Powers::Setting& m_setting;
    const Context& m_context;
    SavedState m_saved; ///< The bits of a block, m_done and m_good.
    Stopwatch m_sinceStart;
    std::int64_t m_ones; ///< Among the bits of the exponent.
    std::int64_t m_blockBits = 1;
    IntegerList m_blocks;
    std::int64_t m_done = 0;        ///< The blocks that have passed their check.
    Value m_good = m_setting.one(); ///< The power after those.
};

} // namespace

Integer checkedPower(const Integer& base, const Integer& exponent, const Integer& n,
                     const ModulusPlan& plan, const Context& context, const ModulusMaker& make) {
    assert(base >= 0 && base < n && exponent >= 1);
    const ResidueRing::Setting setting{n, base};
    return CheckedRun<ResidueRing>(setting, exponent, plan, context).run(plan, make);
}

std::optional<int> smallNonSquare(const Integer& n) {
    for (int size = 1; size <= largestRadicand; ++size) {
        for (const int radicand : {size, -size}) {
            if (mpz_si_kronecker(radicand, n.get_mpz_t()) == -1) {
                return radicand;
            }
        }
    }
    return std::nullopt;
}

QuadraticInteger checkedPower(const QuadraticInteger& base, const Integer& radicand,
                              const Integer& exponent, const Integer& n, const ModulusPlan& plan,
                              const Context& context, const ModulusMaker& make) {
    assert(exponent >= 1);
    const QuadraticRing::Setting setting{n, base, radicand};
    return CheckedRun<QuadraticRing>(setting, exponent, plan, context).run(plan, make);
}

} // namespace primescope
