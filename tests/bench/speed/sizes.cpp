// Two sweeps: each kernel beside the portable path over many sizes, and each method's measured time
// beside its forecast.
#include "engine/algebra/modular/modular.h"
#include "engine/input/expressions/arguments.h"
#include "engine/methods/catalogue.h"
#include "tests/bench/speed/comparison.h"
#include "tests/support/reference.h"

#include <memory>

namespace primescope::test {
namespace {

Comparison besidePortable(const std::string& id, const std::string& size,
                          const std::function<Integer()>& number, const Arguments& arguments = {}) {
    const auto work = [=](const Context& context) {
        const Integer n = number();
        double seconds = 0;
        int runs = 0;
        for (; seconds < 0.03; ++runs) {
            seconds += secondsOfMethod(id, n, arguments, context);
        }
        return seconds / runs;
    };
    Comparison comparison{"sizes: " + id + ", " + size, onEachKernel(work, false)};
    comparison.contenders.insert(
        comparison.contenders.begin(),
        {"portable", [work] { return work(Context({.threads = 1, .kernel = Kernel::Portable})); }});
    return comparison;
}

/// Found when it is first needed, since most runs of the benchmark leave most comparisons out.
std::function<Integer()> primeOf(int bits) {
    return [bits, known = std::make_shared<Integer>()] {
        gmp_randclass random(gmp_randinit_default);
        return *known == 0 ? *known = primeByGmp(random, bits) : *known;
    };
}

/// On the first of ever larger primes whose forecast is above a second.
Comparison besideForecast(const Method& method) {
    const auto secondsFor = [&method](const Integer& n) {
        return forecast(method, n, resolveArguments(method.about, {})).seconds;
    };
    const auto number = [secondsFor, known = std::make_shared<Integer>()] {
        for (std::int64_t bits = 16; *known == 0; bits += 1 + bits / 8) {
            if (bits > 4000 || secondsFor(powerOfTwo(bits) + 3 * powerOfTwo(bits / 3) + 5) > 1) {
                // Large Mersenne primes are at hand, and only the special tests can tell them from
                // others.
                *known = bits <= 4000 ? primeOf(static_cast<int>(bits))() : Integer(0);
                for (const int p : {4423, 9941, 21701, 44497, 110503}) {
                    *known = *known == 0 && (p == 110503 || secondsFor(powerOfTwo(p) - 1) > 0.5)
                                 ? powerOfTwo(p) - 1
                                 : *known;
                }
            }
        }
        return *known;
    };
    return {"forecast: " + method.about.id,
            {{"forecast", [=] { return secondsHere(secondsFor(number())); }},
             {"measured",
              [=, &method] {
                  return secondsOfMethod(method.about.id, number(), {}, Context().withThreads(1));
              }}},
            3};
}

} // namespace

std::vector<Comparison> sizeComparisons() {
    std::vector<Comparison> comparisons;
    for (const int bits : {64, 100, 128, 200, 256, 384, 512, 768, 1536, 3400, 4096}) {
        comparisons.push_back(
            besidePortable("miller-rabin", std::to_string(bits) + " bits", primeOf(bits)));
    }
    for (const int bits : {8, 10, 13, 16, 22}) {
        comparisons.push_back(besidePortable("aks", std::to_string(bits) + " bits", primeOf(bits)));
        comparisons.push_back(
            besidePortable("berrizbeitia", std::to_string(bits) + " bits", primeOf(bits)));
    }
    for (const int bits : {20, 32, 64}) {
        comparisons.push_back(besidePortable("aks", "Bernstein, " + std::to_string(bits) + " bits",
                                             primeOf(bits), {{"variant", "bernstein"}}));
    }
    for (const int p : {4423, 6007, 9689, 21701}) {
        comparisons.push_back(besidePortable("lucas-lehmer", "p = " + std::to_string(p),
                                             [p] { return Integer(powerOfTwo(p) - 1); }));
    }
    for (const Method& method : methodCatalogue()) {
        // These depend on the factors of n ± 1, or on a form that the sweep does not give.
        if (const std::string& id = method.about.id;
            id != "auto" && id != "morrison" && id != "pocklington" && id != "proth") {
            comparisons.push_back(besideForecast(method));
        }
    }
    return comparisons;
}

} // namespace primescope::test
