#pragma once

#include <new>
#include <vector>

namespace primescope {

template <class T>
struct VectorAligned {
    using value_type = T; // NOLINT(readability-identifier-naming)
    static constexpr std::align_val_t alignment{64};

    VectorAligned() = default;
    template <class Other>
    explicit VectorAligned(const VectorAligned<Other>& /*other*/) {}

    T* allocate(std::size_t count) {
        return static_cast<T*>(::operator new(count * sizeof(T), alignment));
    }
    void deallocate(T* values, std::size_t /*count*/) { ::operator delete(values, alignment); }
    bool operator==(const VectorAligned&) const = default;
};

/// An array that the kernels can load whole vectors from.
template <class T>
using Aligned = std::vector<T, VectorAligned<T>>;

} // namespace primescope
