#include "engine/experiments/stretches.h"

#include "engine/core/text/text.h"

namespace primescope {

std::string Stretches::reachOf(const Pieces& pieces, std::string_view variable) const {
    return std::string(variable) + " ≤ " +
           formatCount(last(std::ssize(unbrokenRun(pieces, 0, count())) - 1));
}

Parameter limitParameter(std::string fallback, std::int64_t maximum) {
    return {.name = "limit",
            .label = "n up to",
            .help = "The largest n.",
            .fallback = std::move(fallback),
            .minimum = 9,
            .maximum = maximum};
}

} // namespace primescope
