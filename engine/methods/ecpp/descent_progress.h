// How long ECPP takes, and how much of that is done. The constants are fitted to measurements.
#pragma once

#include "engine/core/run/context.h"

#include <atomic>

namespace primescope {

/// Threads may report at the same time. Each report throws Interrupted if the run must end.
class DescentProgress {
public:
    DescentProgress(const Integer& top, Context context);

    /// The search has found the step from n down to q.
    void addSearch(const Integer& n, const Integer& q, bool isRestored);
    /// The curve for that step is built.
    void addCurve(const Integer& n, const Integer& q, bool isRestored);

private:
    /// For a part that takes this share of the time, which grows as size^exponent.
    void add(double share, double exponent, const Integer& n, const Integer& q, bool isRestored);

    Context m_context;
    double m_topBits;
    std::atomic<double> m_done = 0;
};

/// The forecast for one thread.
double descentSeconds(std::int64_t bits);

} // namespace primescope
