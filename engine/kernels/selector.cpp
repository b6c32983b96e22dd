#include "engine/kernels/selector.h"

#include <array>

namespace primescope {

bool isSupported(Kernel kernel) {
#ifdef __x86_64__
    // These also ask whether the system saves the wide registers.
    const bool hasAvx2 = __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma");
    const bool hasAvx512 = hasAvx2 && __builtin_cpu_supports("avx512f") &&
                           __builtin_cpu_supports("avx512dq") &&
                           __builtin_cpu_supports("avx512ifma");
    return kernel == Kernel::Avx512 ? hasAvx512 : kernel != Kernel::Avx2 || hasAvx2;
#else
    return kernel == Kernel::Auto || kernel == Kernel::Portable;
#endif
}

Kernel resolved(Kernel kernel) {
    if (kernel != Kernel::Auto && isSupported(kernel)) {
        return kernel;
    }
    return isSupported(Kernel::Avx512) ? Kernel::Avx512
           : isSupported(Kernel::Avx2) ? Kernel::Avx2
                                       : Kernel::Portable;
}

std::string_view kernelId(Kernel kernel) {
    constexpr std::array ids{"auto", "portable", "avx2", "avx512"};
    return ids.at(static_cast<std::size_t>(kernel));
}

const KernelSet* kernelsFor([[maybe_unused]] Kernel kernel) {
#ifdef __x86_64__
    // Even filling in a set may use its instructions, so none is touched before it is chosen.
    if (resolved(kernel) == Kernel::Avx512) {
        static const KernelSet avx512 = avx512Kernels();
        return &avx512;
    }
    if (resolved(kernel) == Kernel::Avx2) {
        static const KernelSet avx2 = avx2Kernels();
        return &avx2;
    }
#endif
    return nullptr;
}

} // namespace primescope
