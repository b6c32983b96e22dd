// The last step of AKS and of Berrizbeitia's algorithms: many independent polynomial congruences.
#pragma once

#include "engine/algebra/binomial_congruence.h"
#include "engine/core/result.h"

#include <functional>

namespace primescope {

struct Congruences {
    SparseModulus modulus;
    Markup modulusFormula;
    std::int64_t count = 0;
    /// The varying coefficient of the index-th congruence; it is the witness if that one fails.
    std::function<Integer(std::int64_t index)> valueAt;
    enum class Shape { XPlusA, OnePlusMX } shape = Shape::XPlusA;
};

/// Composite by the first congruence that fails, or else prime: the caller has checked every other
/// condition of its theorem.
Finding decideByCongruences(const Integer& n, const Congruences& congruences,
                            const Context& context);

Cost congruencesCost(const Integer& n, double degree, double count);

} // namespace primescope
