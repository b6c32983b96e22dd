#include "engine/core/run/progress.h"

#include "engine/core/text/text.h"

#include <algorithm>
#include <cmath>

namespace primescope {

void Progress::skipTo(double fraction) {
    m_skipped += std::max(fraction - this->fraction(), 0.0);
    advanceTo(fraction);
}

std::int64_t Progress::squaringsPerSecond(double elapsedSeconds) const {
    return std::llround(static_cast<double>(m_squarings.load(std::memory_order_relaxed)) /
                        elapsedSeconds);
}

std::optional<double> Progress::secondsLeft(double elapsedSeconds) const {
    constexpr double roundingError = 1e-15;
    const double done = fraction();
    const double gained = done - m_skipped;
    if (gained <= done * roundingError) {
        return std::nullopt;
    }
    return elapsedSeconds * (1 - done) / gained;
}

std::string Progress::text(double elapsedSeconds) const {
    const std::optional<double> left = secondsLeft(elapsedSeconds);
    const std::int64_t rate = squaringsPerSecond(elapsedSeconds);
    return (left ? std::to_string(static_cast<int>(100 * fraction())) + " %, " +
                       formatDuration(std::max(std::ceil(*left), 1.0)) + " left"
                 : "Running for " + formatDuration(std::ceil(elapsedSeconds))) +
           (rate > 0 ? ", " + formatCount(rate) + " squarings a second" : "");
}

} // namespace primescope
