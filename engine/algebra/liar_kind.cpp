#include "engine/algebra/liar_kind.h"

#include "engine/algebra/modular.h"

namespace primescope {

LiarKind liarKind(const Integer& n, const Integer& base, const Context& context) {
    const Integer minusOne = n - 1;
    const OddPart split = oddPart(minusOne);
    Integer b = powerMod(base, split.t, n, context);
    bool isStrong = b == 1 || b == minusOne;
    for (std::int64_t r = 1; r < split.s && !isStrong; ++r) {
        b = b * b % n;
        isStrong = b == minusOne;
    }
    if (isStrong) {
        return LiarKind::Strong;
    }
    // b is now a^((n−1)/2), and it is not −1.
    if (b == 1) {
        return jacobi(base, n) == 1 ? LiarKind::Euler : LiarKind::Fermat;
    }
    return b * b % n == 1 ? LiarKind::Fermat : LiarKind::Witness;
}

} // namespace primescope
