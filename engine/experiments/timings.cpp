// Running times, really measured on primes, one run at a time on one thread.
#include "engine/core/text.h"
#include "engine/experiments/timings_findings.h"
#include "engine/input/arguments.h"
#include "engine/methods/catalogue.h"

#include <algorithm>

namespace primescope {
namespace {

/// A run shorter than this is repeated and averaged, to rise above the noise of the clock.
constexpr double shortestSampleSeconds = 2e-3;

/// Finding a prime to time may take this many times the limit of a point.
constexpr double primeSearchFactor = 10;

/// An estimate of more than some months only squeezes the chart.
constexpr double longestEstimateSeconds = 1e7;

/// The mean time of runs that fill the shortest sample. Nothing if one ends without a verdict.
std::optional<double> sampleOf(const std::function<Result()>& run, bool isWarm, Verdict& last) {
    double seconds = 0;
    int runs = 0;
    // The first run of a short test pays for cold caches and for tables.
    for (; seconds < shortestSampleSeconds; isWarm = true) {
        const Result result = run();
        last = result.finding.verdict;
        if (certainty(last) <= certainty(Verdict::Undecided)) {
            return std::nullopt;
        }
        if (isWarm || result.seconds > 10 * shortestSampleSeconds) {
            seconds += result.seconds;
            ++runs;
        }
    }
    return seconds / runs;
}

/// From the pace between two runs that are cut short at different times, so that the set-up of a
/// run does not count as its pace.
std::optional<double> estimateOf(const Method& method, const Integer& n, const Fields& parameters,
                                 double limit, const Context& context) {
    const auto probe = [&](double seconds) {
        Progress progress;
        const Result result = runMethod(method, n, parameters,
                                        context.withProgress(&progress).withTimeLimit(seconds));
        return std::pair(result.seconds, progress.fraction());
    };
    const auto [earlyTime, earlyShare] = probe(limit / 3);
    const auto [lateTime, lateShare] = probe(limit);
    if (lateShare <= earlyShare || lateTime <= earlyTime) {
        return std::nullopt;
    }
    const double estimate =
        lateTime + (1 - lateShare) * (lateTime - earlyTime) / (lateShare - earlyShare);
    return estimate <= longestEstimateSeconds ? std::optional(estimate) : std::nullopt;
}

class TimingsStudy final : public Study {
public:
    TimingsStudy(TimingPlan plan, const Fields& parameters)
        : m_plan(std::move(plan)), m_repeats(parameters.get<std::int64_t>("repeats")),
          m_limit(parameters.get<double>("time-limit")) {}

    std::int64_t pieceCount() const override {
        return std::ssize(m_plan.bits) * std::ssize(m_plan.curves);
    }
    bool isDerived(std::int64_t /*piece*/) const override { return true; }

    double secondsOf(std::int64_t piece) const override {
        const TimingCurve& curve = m_plan.curves[piece % m_plan.curves.size()];
        const std::int64_t bits = m_plan.bits[piece / m_plan.curves.size()];
        const Integer typical = powerOfTwo(bits - 1) + powerOfTwo(bits - 2) + 5;
        const double one =
            forecast(*curve.method, typical, resolveArguments(curve.method->about, curve.arguments))
                .seconds;
        const double all = std::max(one, shortestSampleSeconds) * static_cast<double>(m_repeats);
        return one <= 4 * m_limit    ? std::min(all, m_limit)
               : m_plan.extrapolates ? probeSeconds()
                                     : shortestSampleSeconds;
    }

    Piece measure(std::int64_t piece, const Pieces& earlier, const Context& whole) const override {
        const Context context = whole.withoutProgress().withThreads(1).withKernel(
            m_plan.isPortable ? Kernel::Portable : whole.kernel());
        const std::size_t index = piece % m_plan.curves.size();
        const TimingCurve& curve = m_plan.curves[index];
        const std::vector<Timing> before = timingsOf(m_plan, index, earlier);
        // Against k the times fall, so a point that is out of reach says nothing of the next.
        if (m_plan.x.isLog && std::ranges::any_of(before, &Timing::endsCurve)) {
            return Timing().asPiece();
        }
        std::optional<TimedCase> subject;
        try {
            subject =
                curve.caseAt(std::ssize(before),
                             context.withTimeLimit(primeSearchFactor * std::max(m_limit, 1.0)));
        } catch (const Interrupted&) {
            context.checkpoint();
            return Timing{Timing::Outcome::NoPrimeInTime}.asPiece();
        }
        if (!subject || std::ranges::count(before, subject->x, &Timing::x) > 0) {
            return Timing().asPiece();
        }
        Timing timing;
        context.alone([&] { timing = timingOf(curve, *subject, context); });
        context.checkpoint();
        return timing.asPiece();
    }

    Findings findings(const Pieces& pieces) const override {
        return timingsFindings(m_plan, pieces, m_repeats, m_limit);
    }

private:
    double probeSeconds() const { return std::min(m_limit, 2.0); }

    Timing timingOf(const TimingCurve& curve, const TimedCase& subject,
                    const Context& context) const {
        Arguments arguments = subject.arguments;
        arguments.insert(curve.arguments.begin(), curve.arguments.end());
        const Fields parameters = resolveArguments(curve.method->about, arguments);
        const Cost cost = forecast(*curve.method, subject.n, parameters);
        const bool isHopeless = m_plan.extrapolates && cost.seconds > 8 * m_limit;
        Timing timing{Timing::Outcome::Measured, subject.n, subject.x};
        Verdict last = Verdict::Undecided;
        const Context limited = context.withTimeLimit(m_limit);
        while (!isHopeless && std::ssize(timing.samples) < m_repeats) {
            const auto run = [&] {
                return runMethod(*curve.method, subject.n, parameters, limited);
            };
            const std::optional<double> sample = sampleOf(run, !timing.samples.empty(), last);
            if (!sample) {
                break;
            }
            timing.samples.push_back(*sample);
        }
        if (!timing.samples.empty()) {
            return timing;
        }
        const bool isOverLimit =
            last == Verdict::Undecided && (isHopeless || limited.secondsLeft() <= 0);
        timing.outcome = isOverLimit ? Timing::Outcome::OverLimit : Timing::Outcome::OutOfReach;
        if (isOverLimit && m_plan.extrapolates && cost.seconds < 10 * longestEstimateSeconds) {
            if (const auto estimate =
                    estimateOf(*curve.method, subject.n, parameters, probeSeconds(), context)) {
                timing.outcome = Timing::Outcome::Extrapolated;
                timing.samples = {*estimate};
            }
        }
        return timing;
    }

    TimingPlan m_plan;
    std::int64_t m_repeats;
    double m_limit;
};

std::unique_ptr<Study> prepareTimings(const Fields& parameters, const Context& /*context*/) {
    if (const auto* preset = parameters.find<std::string>("preset")) {
        return std::make_unique<TimingsStudy>(presetPlan(*preset), parameters);
    }
    const auto least = parameters.get<std::int64_t>("min-bits");
    const auto most = parameters.get<std::int64_t>("max-bits");
    if (least > most) {
        throw InputError::inParameter("max-bits",
                                      "The largest size must not be below the smallest.");
    }
    return std::make_unique<TimingsStudy>(sizesPlan(parameters.get<StringList>("methods"), least,
                                                    most, parameters.get<std::int64_t>("points")),
                                          parameters);
}

Parameter bitsParameter(std::string name, std::string label, std::string help, int fallback) {
    return {.name = std::move(name),
            .label = std::move(label),
            .help = std::move(help),
            .fallback = std::to_string(fallback),
            .minimum = 8,
            .maximum = 100'000};
}

std::vector<Parameter> withMeasuring(std::vector<Parameter> parameters) {
    parameters.push_back({.name = "repeats",
                          .label = "Repeats",
                          .help = "Measurements of each point; the median is plotted.",
                          .fallback = "3",
                          .minimum = 1,
                          .maximum = 1000});
    parameters.push_back({.name = "time-limit",
                          .label = "Limit per point (s)",
                          .type = ParameterType::Seconds,
                          .help = "The seconds for one point with its repeats.",
                          .fallback = "2"});
    return parameters;
}

} // namespace

Experiment timingsExperiment() {
    Parameter methods{.name = "methods",
                      .label = "Methods",
                      .type = ParameterType::Choices,
                      .help = "The methods to time, each with its default parameters.",
                      .fallback = "aks,berrizbeitia"};
    for (const Method& method : methodCatalogue()) {
        methods.choices.push_back({method.about.id, method.about.title});
    }
    return {.about = {.id = "timings",
                      .title = "Timings",
                      .idea = "How does the running time grow with the size of a prime?",
                      .source = cite::berrizbeitia("section 6") + "; " +
                                cite::westerdijk("Tables 1 and 2"),
                      .parameters = withMeasuring(
                          {{.name = "preset",
                            .label = "Preset",
                            .type = ParameterType::Choice,
                            .help = "One of the papers’ comparisons, instead of methods and sizes.",
                            .choices = timingPresets(),
                            .replaces = {"methods", "min-bits", "max-bits", "points"}},
                           methods,
                           bitsParameter("min-bits", "From bits", "The smallest size.", 8),
                           bitsParameter("max-bits", "To bits", "The largest size.", 20),
                           {.name = "points",
                            .label = "Points",
                            .help = "The number of sizes.",
                            .fallback = "7",
                            .minimum = 2,
                            .maximum = 200}})},
            .prepare = prepareTimings};
}

Experiment timingsByKExperiment() {
    Parameter bits = bitsParameter("bits", "Bits", "The size of every prime.", 30);
    bits.minimum = 12;
    bits.maximum = 512;
    return {
        .about = {.id = "timings-by-k",
                  .title = "Timings against k",
                  .idea =
                      "How much faster does Berrizbeitia’s test get as $n ∓ 1$ gains factors 2?",
                  .source = cite::berrizbeitia("sections 1 and 6"),
                  .parameters = withMeasuring({bits})},
        .prepare = [](const Fields& parameters,
                      const Context& /*context*/) -> std::unique_ptr<Study> {
            return std::make_unique<TimingsStudy>(planByK(parameters.get<std::int64_t>("bits")),
                                                  parameters);
        }};
}

} // namespace primescope
