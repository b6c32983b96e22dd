// Arithmetic modulo a large n, by the method that its size and its form allow.
#pragma once

#include "engine/algebra/modular/power_form.h"

#include <memory>

namespace primescope {

/// Below this many bits, no plan is faster than mpz_powm.
inline constexpr std::int64_t leastPlannedBits = 1500;

/// How to compute modulo one n.
struct ModulusPlan {
    enum class Method {
        Division,   ///< GMP's product, and a division.
        Folding,    ///< GMP's product, whose high half folds onto the low one, for k·2ⁿ + c.
        Weighted,   ///< One weighted transform, for k·bⁿ ± 1 and its large divisors.
        Montgomery, ///< Transforms modulo 2^m − 1 and 2^m + 1, for any odd n.
    };

    Method method = Method::Division;
    ScaledPower form;         ///< For a transform. With Montgomery it is 2^m + 1.
    std::int64_t length = 0;  ///< Of the transform.
    double squareSeconds = 0; ///< The forecast.

    static ModulusPlan of(const Integer& n, Kernel kernel);

    bool isExact() const { return method <= Method::Folding; }
    /// The plan for after a check has failed: a longer transform, or in the end an exact one.
    ModulusPlan safer(const Integer& n, int failures) const;
};

/// Residues are opaque, and belong to the modulus that made them. One thread uses one instance.
class Modulus {
public:
    struct Residue {
        Integer integer;
        WeightedRing::Words words;
    };
    /// A residue that is ready to be multiplied by, more cheaply if that happens often.
    struct Multiplier {
        Integer integer;
        WeightedRing::Words cyclic;
        WeightedRing::Words spectrum;
    };

    static constexpr int largestFactor = WeightedRing::largestMultiplier;
    static constexpr std::int64_t largestCoefficient = 1 << 22;
    /// A true error above ½ shows as one just below it, and hardly ever without others above this.
    static constexpr double largestRoundOff = 0.41;

    virtual ~Modulus() = default;

    /// For 0 ≤ a < n.
    virtual Residue residueOf(const Integer& a) = 0;
    /// From 0 to n − 1.
    virtual Integer valueOf(const Residue& x) = 0;

    /// x becomes factor·x², for a factor of at most `largestFactor`.
    virtual void square(Residue& x, int factor) = 0;
    virtual void prepare(Multiplier& multiplier, const Residue& y) = 0;
    virtual void multiply(Residue& x, const Multiplier& y) = 0;
    /// α·x + β·y, with coefficients of at most `largestCoefficient`. Such a sum may be part of
    /// further ones, which make it up to 2^11 times as large. It must then go into a product.
    virtual void combine(Residue& result, std::int64_t alpha, const Residue& x, std::int64_t beta,
                         const Residue& y) = 0;
    /// x becomes x² + addend, for a small addend.
    virtual void squareAndAdd(Residue& x, int addend);

    /// The largest so far; 0 for an exact method.
    virtual double roundOff() const { return 0; }
};

/// Throws TooLarge if the memory cannot hold it.
std::unique_ptr<Modulus> makeModulus(const Integer& n, const ModulusPlan& plan,
                                     const Context& context);

/// Tests put faults into the arithmetic through this.
using ModulusMaker =
    std::function<std::unique_ptr<Modulus>(const Integer&, const ModulusPlan&, const Context&)>;

} // namespace primescope
