// ECPP beside gp's primecert, and APR-CL beside FLINT's own call.
#include "engine/algebra/integers/flint_bridge.h"
#include "tests/bench/speed/comparison.h"
#include "tests/support/reference.h"

#include <QtCore>

#include <cmath>
#include <flint/aprcl.h>

namespace primescope::test {
namespace {

IntegerList primesOfDigits(int digits, std::size_t count) {
    gmp_randclass random(gmp_randinit_default);
    IntegerList primes;
    while (primes.size() < count) {
        primes.push_back(primeByGmp(random, static_cast<int>(digits * std::log2(10))));
    }
    return primes;
}

/// A process for each prime, so that none finds tables or class polynomials from the one before.
Contender proverOn(const QString& method, const IntegerList& primes, int threads) {
    const auto run = [=] {
        double seconds = 0;
        for (const Integer& p : primes) {
            QProcess process;
            process.start(PRIMESCOPE_PROGRAM,
                          {"test", "--method", method, "--threads", QString::number(threads),
                           "--format", "json", p.get_str().c_str()});
            process.waitForFinished(-1);
            const QJsonDocument result = QJsonDocument::fromJson(process.readAllStandardOutput());
            secondsOf([&] { return result["verdict"] == "prime"; });
            seconds += result["seconds"].toDouble();
        }
        return seconds;
    };
    return {threads == 1 ? "one thread" : "two threads", run};
}

Comparison ecppAt(int digits, std::size_t count, int repetitions) {
    const IntegerList primes = primesOfDigits(digits, count);
    const auto peer = [primes] {
        double seconds = 0;
        for (const Integer& p : primes) {
            seconds +=
                std::stod(
                    gp("default(nbthreads,1)\ndefault(parisize,2^28)\nt=getwalltime();primecert(" +
                       p.get_str() + ");print(getwalltime()-t)")) /
                1000;
        }
        return seconds;
    };
    return {"ecpp, " + std::to_string(count) + " primes of " + std::to_string(digits) + " digits",
            {{"gp primecert", peer}, proverOn("ecpp", primes, 1), proverOn("ecpp", primes, 2)},
            repetitions};
}

Comparison aprclAt(int digits) {
    const IntegerList primes = primesOfDigits(digits, 2);
    const auto peer = [primes] {
        return secondsOf([&] {
            return std::ranges::all_of(primes, [](const Integer& p) {
                return aprcl_is_prime(FlintInteger(p).get()) == 1;
            });
        });
    };
    return {"aprcl, 2 primes of " + std::to_string(digits) + " digits",
            {{"FLINT aprcl_is_prime", peer},
             proverOn("aprcl", primes, 1),
             proverOn("aprcl", primes, 2)}};
}

} // namespace

std::vector<Comparison> proverComparisons() {
    return {ecppAt(300, 5, 3), ecppAt(500, 5, 3), ecppAt(1000, 3, 1), aprclAt(300), aprclAt(500)};
}

} // namespace primescope::test
