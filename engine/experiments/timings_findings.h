// The tables and the chart of the timings experiment.
#pragma once

#include "engine/experiments/experiment.h"
#include "engine/methods/method.h"

namespace primescope {

struct Timing {
    Integer n;
    std::vector<double> samples; ///< In seconds; at least one.
};

/// One method on one family of primes.
struct TimingCurve {
    const Method* method = nullptr;
    const PrimeFamily* family = nullptr;
    std::vector<Timing> timings;
    std::string ending; ///< Why it stops short, if it does.
};

Findings timingsFindings(const std::vector<TimingCurve>& curves, std::int64_t repeats);

} // namespace primescope
