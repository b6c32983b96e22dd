// The headline tests beside their fastest peers.
#include "engine/algebra/integers/ntl_bridge.h"
#include "engine/algebra/modular/modular.h"
#include "engine/algebra/modular/modulus.h"
#include "engine/methods/congruences/berrizbeitia_sizes.h"
#include "tests/bench/speed/comparison.h"
#include "tests/support/reference.h"
#include "tests/support/runs.h"

#include <NTL/ZZ_pX.h>
#include <NTL/lzz_pX.h>
#include <QtCore>

namespace primescope::test {
namespace {

Comparison beside(std::string name, Contender peer,
                  const std::function<double(const Context&)>& work, int repetitions,
                  bool isParallel = true) {
    Comparison comparison{std::move(name), onEachKernel(work, isParallel), repetitions};
    comparison.contenders.insert(comparison.contenders.begin(), std::move(peer));
    return comparison;
}

Comparison millerRabinAt(int bits) {
    constexpr int calls = 20;
    gmp_randclass random(gmp_randinit_default);
    const Integer p = primeByGmp(random, bits);
    const auto peer = [p] {
        return secondsOf([&] {
                   const Integer exponent = p - 1;
                   Integer power = 1;
                   for (int round = 0; round < 40 * calls && power == 1; ++round) {
                       mpz_powm(power.get_mpz_t(), Integer(p / 3 + round).get_mpz_t(),
                                exponent.get_mpz_t(), p.get_mpz_t());
                   }
                   return power == 1;
               }) /
               calls;
    };
    const auto work = [p](const Context& context) {
        double seconds = 0;
        for (int call = 0; call < calls; ++call) {
            seconds += secondsOfMethod("miller-rabin", p, {}, context);
        }
        return seconds / calls;
    };
    return beside("kernel: miller-rabin, " + std::to_string(bits) + " bits",
                  {"40 calls of mpz_powm", peer}, work, 5);
}

/// All congruences cost NTL the same, so it does a sample of them, and its time is scaled up.
template <class Poly, class Modulus>
double ntlPowers(const Integer& n, const std::map<long, long>& terms, std::int64_t count) {
    constexpr long sample = 8;
    Poly f;
    for (const auto& [degree, coefficient] : terms) {
        NTL::SetCoeff(f, degree, coefficient);
    }
    const Modulus modulus(f);
    const double seconds = secondsOf([&] {
        Poly power;
        for (long a = 1; a <= sample; ++a) {
            NTL::PowerXPlusAMod(power, NTL::conv<typename Poly::coeff_type>(a), toNtl(n), modulus);
        }
        return std::ranges::count_if(power.rep, [](const auto& c) { return !NTL::IsZero(c); }) <= 3;
    });
    return seconds * static_cast<double>(count) / sample;
}

Comparison congruencesOf(const std::string& id, int exponent, int offset) {
    const Integer n = power(10, exponent) + offset;
    const auto peer = [id, n] {
        // A run reports its sizes as soon as it knows them.
        const Fields sizes = run(id, n, {}, Context().withTimeLimit(0.2)).parameters;
        const long degree = sizes.get<std::int64_t>(id == "aks" ? "r" : "degree");
        const long a = id == "aks" ? 1 : sizes.get<Integer>("a").get_si();
        const auto terms = id == "aks" || richerSide(n) == Side::Below
                               ? std::map<long, long>{{degree, 1}, {0, -a}}
                               : std::map<long, long>{{degree, 1}, {degree / 2, -2}, {0, a}};
        const auto count = sizes.get<std::int64_t>("congruences");
        if (bitLength(n) <= NTL_SP_NBITS) {
            const NTL::zz_pPush push(n.get_si(), NTL::NextPowerOfTwo(2 * degree));
            return ntlPowers<NTL::zz_pX, NTL::zz_pXModulus>(n, terms, count);
        }
        const NTL::ZZ_pPush push(toNtl(n));
        return ntlPowers<NTL::ZZ_pX, NTL::ZZ_pXModulus>(n, terms, count);
    };
    return beside(
        phrase("kernel: %1, 10^%2+%3", id, exponent, offset), {"NTL PowerXPlusAMod", peer},
        [id, n](const Context& context) { return secondsOfMethod(id, n, {}, context); }, 3);
}

Comparison bernstein() {
    const Integer n = power(10, 30) + 57;
    const auto peer = [n] {
        return std::stod(
            perl("no bigint; use Time::HiRes 'time'; use Math::Prime::Util::GMP; my $t = time;"
                 "Math::Prime::Util::GMP::is_aks_prime('" +
                 n.get_str() + "') and print time - $t"));
    };
    return beside(
        "kernel: aks --variant bernstein, 10^30+57", {"Math::Prime::Util::GMP is_aks_prime", peer},
        [n](const Context& context) {
            return secondsOfMethod("aks", n, {{"variant", "bernstein"}}, context);
        },
        3);
}

Comparison lucasLehmerAt(std::int64_t p) {
    const Integer n = powerOfTwo(p) - 1;
    const auto peer = [p, n] {
        constexpr int sample = 2000;
        Integer s = gmp_randclass(gmp_randinit_default).get_z_bits(p - 1);
        Integer square;
        const double seconds = secondsOf([&] {
            for (int step = 0; step < sample; ++step) {
                square = s * s;
                mpz_tdiv_r_2exp(s.get_mpz_t(), square.get_mpz_t(), p);
                square >>= p;
                s += square;
                s -= s >= n ? n : 0;
                s -= 2;
            }
            return s > 0;
        });
        return seconds * static_cast<double>(p - 2) / sample;
    };
    return beside(
        "kernel: lucas-lehmer, p = " + std::to_string(p), {"GMP, shift and add", peer},
        [n](const Context& context) { return secondsOfMethod("lucas-lehmer", n, {}, context); }, 3,
        false);
}

/// mpz_powm does a sample of the squarings, and its time is scaled up. So does Primescope from
/// 200,000 bits on, with its set-up and its check in the sample. The portable kernel is left out,
/// because a whole test would take it minutes.
Comparison fermatOn(const std::string& name, const Integer& n) {
    const std::int64_t bits = bitLength(n);
    const auto sampled = [bits](std::int64_t sample, const std::function<Integer(Integer)>& power) {
        const Integer exponent =
            powerOfTwo(sample - 1) + gmp_randclass(gmp_randinit_default).get_z_bits(sample - 1);
        return secondsOf([&] { return power(exponent) > 1; }) * static_cast<double>(bits) /
               static_cast<double>(sample);
    };
    const auto peer = [=] {
        return sampled(std::max<std::int64_t>(600, 200'000'000 / bits), [&n](Integer exponent) {
            mpz_powm(exponent.get_mpz_t(), Integer(3).get_mpz_t(), exponent.get_mpz_t(),
                     n.get_mpz_t());
            return exponent;
        });
    };
    const auto work = [=] {
        const Context context = Context().withThreads(1);
        return bits >= 200'000
                   ? sampled(20'000, [&](const Integer& e) { return powerMod(3, e, n, context); })
                   : secondsOf([&] {
                         return !textOf(run("fermat", n, {{"bases", "3"}}, context).finding.details,
                                        "res64")
                                     .empty();
                     });
    };
    return {"large: fermat --bases 3, " + name, {{"mpz_powm", peer}, {"Primescope", work}}};
}

/// The time of a step in Mlucas's self-test, with the fastest of its radices.
double mlucasStepSeconds(std::int64_t p) {
    constexpr int steps = 1000;
    const QTemporaryDir folder;
    QProcess process;
    process.setWorkingDirectory(folder.path());
    process.setProcessChannelMode(QProcess::MergedChannels);
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert("MLUCAS_PATH", folder.path() + "/");
    process.setProcessEnvironment(environment);
    process.start("mlucas",
                  {"-m", QString::number(p), "-iters", QString::number(steps), "-shift", "0"});
    process.waitForFinished(-1);
    std::vector<double> times;
    for (const QRegularExpressionMatch& match :
         QRegularExpression(R"(Clocks = 00:(\d+):([\d.]+))").globalMatch(process.readAll())) {
        times.push_back(60 * match.captured(1).toDouble() + match.captured(2).toDouble());
    }
    secondsOf([&] { return !times.empty(); });
    return std::ranges::min(times) / steps;
}

/// The time of one step, from a sample of them. Mlucas is the peer if it is installed.
Comparison lucasLehmerStepsAt(std::int64_t p) {
    const auto onThreads = [p](int threads) {
        return [p, threads] {
            const Integer n = powerOfTwo(p) - 1;
            const std::int64_t steps = 4'000'000'000 / p;
            const auto modulus =
                makeModulus(n, ModulusPlan::of(n, Kernel::Auto), Context().withThreads(threads));
            Modulus::Residue s =
                modulus->residueOf(gmp_randclass(gmp_randinit_default).get_z_range(n));
            return secondsOf([&] {
                       for (std::int64_t step = 0; step < steps; ++step) {
                           modulus->squareAndAdd(s, -2);
                       }
                       return modulus->roundOff() <= Modulus::largestRoundOff;
                   }) /
                   static_cast<double>(steps);
        };
    };
    std::vector<Contender> contenders{{"one thread", onThreads(1)}, {"two threads", onThreads(2)}};
    if (!QStandardPaths::findExecutable("mlucas").isEmpty()) {
        contenders.insert(contenders.begin(), {"Mlucas", [p] { return mlucasStepSeconds(p); }});
    }
    return {"large: a step of lucas-lehmer, p = " + std::to_string(p), contenders};
}

Comparison proofOf(const std::string& name, const Integer& n) {
    const auto peer = [n] {
        return secondsOf([&] {
            Integer power = n - 1;
            mpz_powm(power.get_mpz_t(), Integer(3).get_mpz_t(), power.get_mpz_t(), n.get_mpz_t());
            return power == 1;
        });
    };
    const auto work = [n] {
        return secondsOf([&] {
            return run("auto", n, {}, Context().withThreads(1)).finding.verdict == Verdict::Prime;
        });
    };
    return {"proof: auto, " + name, {{"one mpz_powm", peer}, {"Primescope", work}}, 5};
}

/// The least number from this one on with no prime factor below 1000, in steps of 2.
Integer roughFrom(Integer n) {
    const Integer primorial = Integer::primorial(1000);
    for (n |= 1; gcd(n, primorial) != 1;) {
        n += 2;
    }
    return n;
}

} // namespace

std::vector<Comparison> kernelComparisons() {
    gmp_randclass random(gmp_randinit_default);
    return {millerRabinAt(1024),
            millerRabinAt(2048),
            congruencesOf("aks", 10, 19),
            congruencesOf("aks", 15, 37),
            congruencesOf("berrizbeitia", 15, 37),
            congruencesOf("berrizbeitia", 20, 129),
            bernstein(),
            lucasLehmerAt(86'243),
            lucasLehmerAt(216'091),
            lucasLehmerStepsAt(1'257'787),
            lucasLehmerStepsAt(6'972'593),
            fermatOn("3*2^100001-1", 3 * powerOfTwo(100'001) - 1),
            fermatOn("3*2^500001+1", 3 * powerOfTwo(500'001) + 1),
            fermatOn("10223*2^100001+1", 10'223 * powerOfTwo(100'001) + 1),
            fermatOn("10223*2^500001+1", 10'223 * powerOfTwo(500'001) + 1),
            fermatOn("4*3^63001+1", 4 * power(3, 63'001) + 1),
            fermatOn("4*5^43002+1", 4 * power(5, 43'002) + 1),
            fermatOn("500002^8192+1", power(500'002, 8192) + 1),
            fermatOn("33,000 random bits", roughFrom(random.get_z_bits(33'000))),
            fermatOn("100,000 random bits", roughFrom(random.get_z_bits(100'000))),
            proofOf("3*2^20909+1", 3 * powerOfTwo(20'909) + 1),
            proofOf("3*2^18819-1", 3 * powerOfTwo(18'819) - 1),
            proofOf("872!+1", Integer::factorial(872) + 1),
            proofOf("974!-1", Integer::factorial(974) - 1),
            proofOf("4547#+1", Integer::primorial(4547) + 1),
            proofOf("4093#-1", Integer::primorial(4093) - 1),
            proofOf("2*3^5270-1", 2 * power(3, 5270) - 1)};
}

} // namespace primescope::test
