#include "engine/methods/ecpp/descent.h"

#include "engine/algebra/modular/dead_ends.h"
#include "engine/algebra/modular/power_batch.h"
#include "engine/certificates/link_check.h"
#include "engine/methods/ecpp/curve_link.h"
#include "engine/methods/ecpp/descent_steps.h"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <utility>

namespace primescope {
namespace {

/// Primes up to 2^this are divided out of an order. That costs about as much as testing what is
/// left.
int smoothBits(const Integer& n) {
    // A small order must keep a prime factor above √n.
    const auto bits = static_cast<double>(bitLength(n));
    return static_cast<int>(
        std::min({2.6 * std::log2(bits) - 5, 1.6 * std::log2(bits) + 5, bits / 4, 26.0}));
}

/// By Mertens' theorem, what is left is prime with the chance e^γ·lg B/lg n.
double ordersPerPrime(const Integer& n) {
    return static_cast<double>(bitLength(n)) / (1.78 * smoothBits(n));
}

/// Runs the work, and says whether it got through. Below the top, a number that turns out composite
/// or hopeless is only a dead end.
template <class Work>
bool survives(bool isTop, const Work& work) {
    try {
        return work();
    } catch (const ProvedComposite&) {
        if (isTop) {
            throw;
        }
    } catch (const SearchExhausted&) {
        if (isTop) {
            throw;
        }
    }
    return false;
}

} // namespace

Descent::Descent(const Integer& n, DescentLimits limits, const Context& context)
    : m_limits(limits), m_context(context), m_quiet(context.withoutProgress()),
      m_smooth(smoothBits(n), context), m_progress(n, context) {
    assert(bitLength(n) > limits.floorBits);
    m_levels.push_back({CmSearch(n, context)});
}

std::vector<CurveLink> Descent::run() {
    std::vector<CurveLink> links;
    while (links.size() < m_levels.size()) {
        if (const std::shared_ptr<Building> stuck = m_levels[links.size()].building) {
            if (links.empty()) {
                std::rethrow_exception(stuck->failure);
            }
            backtrackFrom(links.size());
        }
        withDeferredTasks(m_context, [this](const Defer& defer) { descend(defer); });
        links.clear();
        while (links.size() < m_levels.size() && m_levels[links.size()].building->link) {
            links.push_back(*m_levels[links.size()].building->link);
        }
    }
    for (std::int64_t i = depth(); i >= 0; --i) {
        m_context.record(Weight::Milestone, [&] { return linkStep(i, links[i]); });
    }
    return links;
}

void Descent::descend(const Defer& defer) {
    while (true) {
        const bool isTop = depth() == 0;
        if (!survives(isTop, [&] { return choose(m_levels.back(), isTop); })) {
            if (isTop) {
                throw SearchExhausted("curve whose order has a large prime factor");
            }
            backtrackFrom(m_levels.size() - 1);
            continue;
        }
        const SplitOrder& chosen = m_levels.back().chosen;
        m_context.record(Weight::Milestone, [&] {
            return orderStep(depth(), reached(), chosen, m_levels.back().ordersSeen);
        });
        deferBuilding(m_levels.back(), defer);
        m_progress.addSearch(reached(), chosen.q);
        // If q proves composite at once, the same level chooses again.
        if (bitLength(chosen.q) > m_limits.floorBits) {
            survives(false, [&] {
                m_levels.push_back({CmSearch(chosen.q, m_quiet)});
                return true;
            });
        } else if (isSmallPrime(chosen.q)) {
            return;
        }
    }
}

bool Descent::choose(Level& level, bool isTop) {
    const double usual = ordersPerPrime(level.search.modulus());
    const double batch = std::max(usual, 4.0);
    for (double sought = 0;; sought += batch) {
        IntegerList numbers;
        for (const SplitOrder& candidate : level.untested) {
            numbers.push_back(candidate.q);
        }
        if (const std::optional<std::size_t> found = firstFermatPrime(numbers, m_quiet)) {
            level.chosen = std::move(level.untested[*found]);
            level.untested.erase(level.untested.begin(),
                                 level.untested.begin() + static_cast<std::ptrdiff_t>(*found) + 1);
            return true;
        }
        level.untested.clear();
        if (!isTop && sought >= m_limits.patience * batch) {
            return false;
        }
        const auto orders = level.search.nextOrders(batch, m_quiet);
        if (!orders) {
            return false;
        }
        addCandidates(level, *orders);
    }
}

void Descent::addCandidates(Level& level, const std::vector<CmOrder>& orders) const {
    const Integer& n = level.search.modulus();
    IntegerList sizes;
    for (const CmOrder& order : orders) {
        sizes.emplace_back(n + 1 - order.trace);
    }
    const IntegerList parts = m_smooth.of(sizes, smoothBits(n), m_quiet);
    for (std::size_t i = 0; i < orders.size(); ++i) {
        // With s = 1 nothing is gained, and Math::Prime::Util would reject the link.
        if (Integer q = sizes[i] / parts[i]; parts[i] > 1 && exceedsCurveBound(q, n)) {
            level.untested.push_back({orders[i], parts[i], std::move(q)});
        }
    }
    level.ordersSeen += std::ssize(orders);
    // The longest stride comes first, less what the root of a larger polynomial will cost.
    std::ranges::stable_sort(level.untested, {}, [](const SplitOrder& candidate) {
        return bitLength(candidate.q) + std::int64_t{2} * candidate.order.discriminant->degree();
    });
}

void Descent::backtrackFrom(std::size_t level) {
    m_context.record(Weight::Milestone, [&] {
        return backtrackStep(static_cast<std::int64_t>(level), m_levels[level].search.modulus());
    });
    while (m_levels.size() > level) {
        m_levels.pop_back();
    }
    ++m_backtracks;
}

void Descent::deferBuilding(Level& level, const Defer& defer) {
    level.building = std::make_shared<Building>();
    defer([this, wanted = std::weak_ptr(level.building), chosen = level.chosen,
           family = level.search.familyOf(*level.chosen.order.discriminant),
           random = m_context.random(depth())] {
        // A backtrack may have made this curve needless.
        if (const std::shared_ptr<Building> building = wanted.lock()) {
            try {
                building->link =
                    curveLink(family, chosen.s, chosen.q, random, m_quiet.withThreads(1));
            } catch (const std::runtime_error&) {
                building->failure = std::current_exception();
            }
            m_progress.addCurve(family.roots.modulus(), chosen.q);
        }
    });
}

} // namespace primescope
