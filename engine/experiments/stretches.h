// What the experiments over a range of n share.
#pragma once

#include "engine/core/values/parameter.h"
#include "engine/experiments/experiment.h"

#include <algorithm>

namespace primescope {

/// `limit`: the largest n of a range.
Parameter limitParameter(std::string fallback, std::int64_t maximum);

/// The integers from 1 to a limit, cut into at most a few thousand stretches.
class Stretches {
public:
    Stretches(std::int64_t limit, std::int64_t shortest)
        : m_limit(limit), m_length(std::max(shortest, ceilingQuotient(limit, 4096))) {}

    std::int64_t limit() const { return m_limit; }
    std::int64_t count() const { return ceilingQuotient(m_limit, m_length); }
    std::int64_t first(std::int64_t index) const { return index * m_length + 1; }
    /// 0 for the index −1.
    std::int64_t last(std::int64_t index) const {
        return std::min((index + 1) * m_length, m_limit);
    }
    double length(std::int64_t index) const {
        return static_cast<double>(last(index) - first(index) + 1);
    }

    /// "n ≤ 1,953,128": the end of the stretches that are done, from the first on.
    std::string reachOf(const Pieces& pieces, std::string_view variable = "n") const;

private:
    std::int64_t m_limit;
    std::int64_t m_length;
};

} // namespace primescope
