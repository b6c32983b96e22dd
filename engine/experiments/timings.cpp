// Running time against the size of n, really measured on primes, one run at a time on one thread.
#include "engine/core/text.h"
#include "engine/experiments/timings_findings.h"
#include "engine/input/arguments.h"
#include "engine/methods/catalogue.h"

#include <algorithm>
#include <cmath>

namespace primescope {
namespace {

/// A run shorter than this is repeated and averaged, to rise above the noise of the clock.
constexpr double shortestSampleSeconds = 2e-3;

/// Finding a prime to time may take this many times the limit of a point.
constexpr double primeSearchFactor = 10;

/// Sizes that are evenly spaced on a log axis.
std::vector<std::int64_t> bitSizes(const Fields& parameters) {
    const auto least = static_cast<double>(parameters.get<std::int64_t>("min-bits"));
    const auto most = static_cast<double>(parameters.get<std::int64_t>("max-bits"));
    const auto points = parameters.get<std::int64_t>("points");
    std::vector<std::int64_t> sizes;
    for (std::int64_t i = 0; i < points; ++i) {
        const double place = static_cast<double>(i) / static_cast<double>(points - 1);
        sizes.push_back(std::llround(least * std::pow(most / least, place)));
    }
    sizes.erase(std::unique(sizes.begin(), sizes.end()), sizes.end());
    return sizes;
}

std::vector<TimingCurve> curvesOf(const Fields& parameters) {
    std::vector<TimingCurve> curves;
    for (const std::string& id : parameters.get<StringList>("methods")) {
        const Method& method = methodNamed(id);
        for (const PrimeFamily& family : method.timingPrimes) {
            curves.push_back({&method, &family});
        }
    }
    return curves;
}

class TimingsStudy final : public Study {
public:
    explicit TimingsStudy(const Fields& parameters)
        : m_sizes(bitSizes(parameters)), m_repeats(parameters.get<std::int64_t>("repeats")),
          m_limit(parameters.get<double>("time-limit")), m_curves(curvesOf(parameters)) {}

    // Size by size, so that the curves grow together and a stopped run compares like with like.
    void measure(const Context& context, const std::function<void()>& changed) override {
        const double total = expectedSeconds();
        double done = 0;
        for (const std::int64_t bits : m_sizes) {
            for (TimingCurve& curve : m_curves) {
                if (curve.ending.empty()) {
                    measurePoint(curve, bits, context.withoutProgress().withThreads(1));
                    changed();
                }
                done += expectedSeconds(curve, bits);
                context.advance(done / total);
            }
        }
    }

    double expectedSeconds() const {
        double total = 0;
        for (const std::int64_t bits : m_sizes) {
            for (const TimingCurve& curve : m_curves) {
                total += expectedSeconds(curve, bits);
            }
        }
        return total;
    }

    Findings findings() const override { return timingsFindings(m_curves, m_repeats); }

private:
    double expectedSeconds(const TimingCurve& curve, std::int64_t bits) const {
        const Integer typical = powerOfTwo(bits - 1) + powerOfTwo(bits - 2) + 5;
        const double one =
            forecast(*curve.method, typical, resolveArguments(curve.method->about, {})).seconds;
        const double all = std::max(one, shortestSampleSeconds) * static_cast<double>(m_repeats);
        return one > 4 * m_limit ? shortestSampleSeconds : std::min(all, m_limit);
    }

    void measurePoint(TimingCurve& curve, std::int64_t bits, const Context& context) const {
        std::optional<Integer> n;
        try {
            n = curve.family->prime(
                bits, context.withTimeLimit(primeSearchFactor * std::max(m_limit, 1.0)));
        } catch (const Interrupted&) {
            context.checkpoint();
            curve.ending = "no prime of " + counted(bits, "bit") + " was found in time";
        }
        if (!n || (!curve.timings.empty() && curve.timings.back().n == *n)) {
            return;
        }
        Timing timing{*n};
        Finding last;
        context.alone([&] {
            const Context limited = context.withTimeLimit(m_limit);
            while (std::ssize(timing.samples) < m_repeats &&
                   takeSample(*curve.method, timing, last, limited)) {
            }
        });
        if (!timing.samples.empty()) {
            curve.timings.push_back(std::move(timing));
            return;
        }
        context.checkpoint();
        curve.ending = (last.verdict == Verdict::Undecided ? "over " + formatDuration(m_limit)
                                                           : "out of reach") +
                       " at " + counted(bitLength(*n), "bit");
    }

    /// Adds a sample, unless a run ends without a verdict.
    static bool takeSample(const Method& method, Timing& timing, Finding& last,
                           const Context& context) {
        const Fields defaults = resolveArguments(method.about, {});
        // The first run of a short test pays for cold caches and for NTL's tables.
        double seconds = 0;
        int runs = 0;
        for (bool isWarm = !timing.samples.empty(); seconds < shortestSampleSeconds;
             isWarm = true) {
            const Result result = runMethod(method, timing.n, defaults, context);
            last = result.finding;
            if (certainty(last.verdict) <= certainty(Verdict::Undecided)) {
                return false;
            }
            if (isWarm || result.seconds > 10 * shortestSampleSeconds) {
                seconds += result.seconds;
                ++runs;
            }
        }
        timing.samples.push_back(seconds / runs);
        return true;
    }

    std::vector<std::int64_t> m_sizes;
    std::int64_t m_repeats;
    double m_limit;
    std::vector<TimingCurve> m_curves;
};

std::unique_ptr<Study> prepareTimings(const Fields& parameters, const Context& /*context*/) {
    if (parameters.get<std::int64_t>("min-bits") > parameters.get<std::int64_t>("max-bits")) {
        throw InputError::inParameter("max-bits",
                                      "The largest size must not be below the smallest.");
    }
    return std::make_unique<TimingsStudy>(parameters);
}

std::vector<Choice> allMethods() {
    std::vector<Choice> choices;
    for (const Method& method : methodCatalogue()) {
        choices.push_back({method.about.id, method.about.title});
    }
    return choices;
}

} // namespace

Experiment timingsExperiment() {
    constexpr std::int64_t mostBits = 100'000;
    return {
        .about = {.id = "timings",
                  .title = "Timings",
                  .idea = "How does the running time grow with the size of a prime? Berrizbeitia’s "
                          "algorithms get their worst case, $k = 2$.",
                  .source =
                      cite::berrizbeitia("section 6") + "; " + cite::westerdijk("Tables 1 and 2"),
                  .parameters = {{.name = "methods",
                                  .label = "Methods",
                                  .type = ParameterType::Choices,
                                  .help = "The methods to time, each with its default parameters.",
                                  .fallback = "aks,berrizbeitia",
                                  .choices = allMethods()},
                                 {.name = "min-bits",
                                  .label = "From bits",
                                  .help = "The smallest size.",
                                  .fallback = "8",
                                  .minimum = 8,
                                  .maximum = mostBits},
                                 {.name = "max-bits",
                                  .label = "To bits",
                                  .help = "The largest size.",
                                  .fallback = "20",
                                  .minimum = 8,
                                  .maximum = mostBits},
                                 {.name = "points",
                                  .label = "Points",
                                  .help = "The number of sizes.",
                                  .fallback = "7",
                                  .minimum = 2,
                                  .maximum = 200},
                                 {.name = "repeats",
                                  .label = "Repeats",
                                  .help = "Measurements of each point; the median is plotted.",
                                  .fallback = "3",
                                  .minimum = 1,
                                  .maximum = 1000},
                                 {.name = "time-limit",
                                  .label = "Limit per point (s)",
                                  .type = ParameterType::Seconds,
                                  .help =
                                      "The seconds for one point with its repeats. A method that "
                                      "cannot finish one run gets no larger sizes.",
                                  .fallback = "2"}}},
        .prepare = prepareTimings,
        .cost = [](const Fields& parameters) {
            return Cost{.seconds = TimingsStudy(parameters).expectedSeconds()};
        }};
}

} // namespace primescope
