// The kernels are written once, over a type L that a kernel file defines for its instructions. That
// type is local to the file, and so is everything that is made from it.
#pragma once

#include "engine/kernels/lanes/matrix_rounds.h"
#include "engine/kernels/lanes/montgomery.h"
#include "engine/kernels/lanes/residues.h"
#include "engine/kernels/lanes/transform.h"

namespace primescope::lanes {

template <class L>
KernelSet kernelSet() {
    return {L::count,         L::limbBits,       L::mostLimbs,      montgomeryProduct<L>,
            scaleLimbs<L>,    stepPolynomial<L>, reduceResidues<L>, runMatrixRounds<L>,
            avx2WordKernels()};
}

} // namespace primescope::lanes
