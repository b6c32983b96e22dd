// A condition holds if n^k ≡ 1 for one of a few k. For a fixed k, the exponents that satisfy it
// form a lattice. So the exponents that satisfy all conditions form a union of lattices, one for
// each way of choosing the k.
//
// Let M be the least common multiple of all the k. The common lattice, where n^M ≡ 1 for each
// condition, holds all the others. They in turn hold M times the common one. So the choices are
// made on coordinates modulo M, in machine words. A branch is enumerated as soon as few of its
// points are small enough, and the conditions that it has not yet chosen for are then checked point
// by point.
#include "engine/experiments/carmichael/exponent_search.h"

#include <algorithm>
#include <cmath>
#include <flint/ulong_extras.h>
#include <numeric>

namespace primescope {
namespace {

/// Makes a triangular basis that of the sublattice on which a linear form is 0 modulo m. `values`
/// has the form's value on each row, from 0 to m − 1. combine(a, x, b, y) sets a to x·a + y·b.
/// Returns the index of the sublattice.
template <class Row, class Combine>
std::int64_t restrictBasis(std::vector<Row>& rows, std::span<const std::int64_t> values,
                           std::int64_t m, const Combine& combine) {
    // The value of `pivot`, a combination of the later rows, generates the values of them all.
    Row pivot(rows.front().size());
    Row former;
    std::int64_t generator = m;
    for (std::int64_t i = std::ssize(rows) - 1; i >= 0; --i) {
        if (values[i] % generator == 0) {
            combine(rows[i], 1, pivot, -values[i] / generator);
            continue;
        }
        // x·generator − y·remainder = divisor.
        ulong x = 0;
        ulong y = 0;
        const auto divisor =
            static_cast<std::int64_t>(n_xgcd(&x, &y, generator, values[i] % generator));
        combine(rows[i], 1, pivot, -(values[i] / generator));
        former = rows[i];
        combine(rows[i], generator / divisor, pivot, -(values[i] % generator) / divisor);
        combine(pivot, static_cast<std::int64_t>(x), former, -static_cast<std::int64_t>(y));
        generator = divisor;
    }
    return m / generator;
}

std::int64_t commonOrder(const OrderCondition& condition) {
    return std::accumulate(condition.orders.begin(), condition.orders.end(), std::int64_t{1},
                           std::lcm<std::int64_t, std::int64_t>);
}

/// Triangular, and with each entry above the diagonal smaller than the one on it.
LatticeBasis commonLattice(const ExponentConditions& conditions) {
    const std::size_t k = conditions.space.weights.size();
    LatticeBasis basis(k, IntegerList(k));
    for (std::size_t i = 0; i < k; ++i) {
        basis[i][i] = 1;
    }
    const auto combine = [](IntegerList& a, std::int64_t x, const IntegerList& b, std::int64_t y) {
        for (std::size_t i = 0; i < a.size(); ++i) {
            a[i] *= x;
            (y < 0 ? mpz_submul_ui : mpz_addmul_ui)(a[i].get_mpz_t(), b[i].get_mpz_t(),
                                                    std::abs(y));
        }
    };
    std::vector<std::int64_t> values(k);
    for (const OrderCondition& condition : conditions.orders) {
        const std::int64_t m = condition.groupOrder / commonOrder(condition);
        std::ranges::transform(basis, values.begin(), [&](const IntegerList& row) {
            return condition.logarithmOf(row) % m;
        });
        restrictBasis(basis, values, m, combine);
    }
    for (std::size_t column = 1; column < k; ++column) {
        for (std::size_t row = 0; row < column; ++row) {
            const Integer quotient = basis[row][column] / basis[column][column];
            for (std::size_t i = column; i < k; ++i) {
                basis[row][i] -= quotient * basis[column][i];
            }
        }
    }
    return basis;
}

/// A sublattice of the common one. A row has, all modulo M: its k coordinates in the common basis,
/// its k exponents, and for each condition its logarithm, scaled so that 1 has the order M.
struct Branch {
    using Row = std::vector<int>;

    std::vector<Row> rows;
    double determinantBits = 0;
};

class BranchSearch {
public:
    BranchSearch(const ExponentConditions& conditions, CarmichaelKind kind, double bits,
                 const Context& context)
        : m_conditions(conditions), m_mustBePrimitive(kind == CarmichaelKind::NonPerfectPower),
          m_context(context), m_common(commonLattice(conditions)),
          m_size(std::ssize(m_common)), m_least{.bits = bits} {
        for (const OrderCondition& condition : conditions.orders) {
            m_modulus = std::lcm(m_modulus, static_cast<int>(commonOrder(condition)));
        }
    }

    LeastExponents run() {
        Integer content = 0;
        for (const IntegerList& row : m_common) {
            for (const Integer& entry : row) {
                content = gcd(content, entry);
            }
        }
        if (!m_mustBePrimitive || content == 1) {
            search(root());
        }
        return m_least;
    }

private:
    /// A condition, by its place, and one of its orders.
    using Choice = std::pair<std::size_t, std::int64_t>;

    Branch root() const {
        Branch branch;
        for (std::int64_t i = 0; const IntegerList& exponents : m_common) {
            Branch::Row& row = branch.rows.emplace_back(m_size);
            row[i] = 1 % m_modulus;
            for (const Integer& exponent : exponents) {
                row.push_back(static_cast<int>(wordResidue(exponent, m_modulus)));
            }
            for (const OrderCondition& condition : m_conditions.orders) {
                row.push_back(static_cast<int>(condition.logarithmOf(exponents) * m_modulus /
                                               condition.groupOrder));
            }
            branch.determinantBits += binaryLog(exponents[i++]);
        }
        return branch;
    }

    std::int64_t valueOn(const Branch::Row& row, Choice choice) const {
        return row[2 * m_size + choice.first] * choice.second % m_modulus;
    }

    bool holdsThroughout(const Branch& branch, Choice choice) const {
        return std::ranges::all_of(
            branch.rows, [&](const Branch::Row& row) { return valueOn(row, choice) == 0; });
    }

    Branch narrowed(Branch branch, Choice choice) const {
        std::vector<std::int64_t> values;
        values.reserve(m_size);
        for (const Branch::Row& row : branch.rows) {
            values.push_back(valueOn(row, choice));
        }
        const auto combine = [m = m_modulus](Branch::Row& a, std::int64_t x, const Branch::Row& b,
                                             std::int64_t y) {
            for (std::size_t i = 0; i < a.size() && (x != 1 || y != 0); ++i) {
                a[i] = (static_cast<int>(x) * a[i] + static_cast<int>(y + m) * b[i]) % m;
            }
        };
        branch.determinantBits += std::log2(restrictBasis(branch.rows, values, m_modulus, combine));
        return branch;
    }

    /// False if it has only perfect powers where none is wanted, or lies within an earlier branch.
    bool isWorthSearching(const Branch& branch) const {
        int content = m_mustBePrimitive ? m_modulus : 1;
        for (const Branch::Row& row : branch.rows) {
            for (std::int64_t i = m_size; i < 2 * m_size && content > 1; ++i) {
                content = std::gcd(content, row[i]);
            }
        }
        return content == 1 && std::ranges::none_of(m_searched, [&](Choice choice) {
                   return holdsThroughout(branch, choice);
               });
    }

    /// The first condition that some points of the branch break.
    std::optional<std::size_t> openCondition(const Branch& branch) const {
        for (std::size_t place = 0; place < m_conditions.orders.size(); ++place) {
            if (std::ranges::none_of(m_conditions.orders[place].orders, [&](std::int64_t order) {
                    return holdsThroughout(branch, {place, order});
                })) {
                return place;
            }
        }
        return std::nullopt;
    }

    void search(const Branch& branch) {
        constexpr double fewPoints = 2;
        constexpr std::int64_t stepsOfBranch = 50;
        if (!spend(stepsOfBranch) || !isWorthSearching(branch)) {
            return;
        }
        const std::optional<std::size_t> open = openCondition(branch);
        if (!open ||
            m_conditions.space.expectedPoints(m_least.bits, branch.determinantBits) <= fewPoints) {
            enumerate(branch);
            return;
        }
        const std::size_t searchedBefore = m_searched.size();
        for (const std::int64_t order : m_conditions.orders[*open].orders) {
            search(narrowed(branch, {*open, order}));
            m_searched.emplace_back(*open, order);
        }
        m_searched.resize(searchedBefore);
    }

    LatticeBasis basisOf(const Branch& branch) const {
        LatticeBasis basis(m_size, IntegerList(m_size));
        for (std::int64_t i = 0; i < m_size; ++i) {
            for (std::int64_t j = i; j < m_size; ++j) {
                // An entry on the diagonal divides M, and is 0 here if it is M.
                const int times = j == i && branch.rows[i][j] == 0 ? m_modulus : branch.rows[i][j];
                for (std::int64_t column = j; column < m_size; ++column) {
                    mpz_addmul_ui(basis[i][column].get_mpz_t(), m_common[j][column].get_mpz_t(),
                                  times);
                }
            }
        }
        return basis;
    }

    /// The bound starts where one point is expected, since a large one would hold too many.
    void enumerate(const Branch& branch) {
        constexpr std::int64_t stepsOfReduction = 2000;
        constexpr std::int64_t mostStepsOfLattice = 1'000'000;
        if (!spend(stepsOfReduction)) {
            return;
        }
        const ExponentSpace& space = m_conditions.space;
        const SimplexPoints points(basisOf(branch), space);
        const double growth = std::pow(8, 1 / static_cast<double>(m_size));
        std::int64_t steps = mostStepsOfLattice;
        for (double bits = space.expectedBits(branch.determinantBits), searched = 0;
             searched < m_least.bits && steps >= 0; bits *= growth) {
            searched = std::min(bits * growth, m_least.bits);
            m_least.isComplete &= points.visitBelow(
                searched, steps, [this](std::span<const double> found) { offer(found); });
        }
        spend(mostStepsOfLattice - steps);
    }

    void offer(std::span<const double> exponents) {
        std::int64_t content = m_mustBePrimitive ? 0 : 1;
        for (const double exponent : exponents) {
            content = std::gcd(content, static_cast<std::int64_t>(exponent));
        }
        const double bits = m_conditions.space.bitsOf(exponents);
        if (content == 1 && bits < m_least.bits &&
            std::ranges::all_of(m_conditions.orders, [&](const OrderCondition& condition) {
                return condition.holdsFor(exponents);
            })) {
            m_least.exponents.assign(exponents.begin(), exponents.end());
            m_least.bits = bits;
        }
    }

    bool spend(std::int64_t steps) {
        m_context.throwIfInterrupted();
        m_stepsLeft -= steps;
        m_least.isComplete &= m_stepsLeft >= 0;
        return m_stepsLeft >= 0;
    }

    const ExponentConditions& m_conditions;
    bool m_mustBePrimitive;
    const Context& m_context;
    LatticeBasis m_common;
    std::int64_t m_size;
    LeastExponents m_least;
    int m_modulus = 1;
    std::vector<Choice> m_searched; ///< The choices whose branches lie before the present one.
    std::int64_t m_stepsLeft = 500'000'000;
};

} // namespace

LeastExponents leastExponents(const ExponentConditions& conditions, CarmichaelKind kind,
                              double bits, const Context& context) {
    return BranchSearch(conditions, kind, bits, context).run();
}

} // namespace primescope
