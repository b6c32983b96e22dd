#include "engine/methods/ecpp/descent_progress.h"

#include "engine/algebra/modular/modular.h"

#include <cmath>

namespace primescope {
namespace {

/// The share of the time that the search takes; the rest goes into building the curves.
constexpr double searchShare = 0.6;
constexpr double searchExponent = 4.2;
constexpr double curveExponent = 3.5;

} // namespace

DescentProgress::DescentProgress(const Integer& top, Context context)
    : m_context(std::move(context)), m_topBits(binaryLog(top)) {}

void DescentProgress::addSearch(const Integer& n, const Integer& q, bool isRestored) {
    add(searchShare, searchExponent, n, q, isRestored);
}

void DescentProgress::addCurve(const Integer& n, const Integer& q, bool isRestored) {
    add(1 - searchShare, curveExponent, n, q, isRestored);
}

void DescentProgress::add(double share, double exponent, const Integer& n, const Integer& q,
                          bool isRestored) {
    const auto workBelow = [&](const Integer& number) {
        return std::pow(binaryLog(number) / m_topBits, exponent);
    };
    const double work = share * (workBelow(n) - workBelow(q));
    const double done = std::min(m_done.fetch_add(work) + work, 1.0);
    if (isRestored) {
        m_context.resumeAt(done);
    }
    m_context.advance(done);
}

double descentSeconds(std::int64_t bits) {
    const auto size = static_cast<double>(bits);
    return 2e-4 + 1.5e-5 * size + (0.55 * size + 1.6e-4 * size * size) * powerSeconds(bits);
}

} // namespace primescope
