#pragma once

#include "engine/core/context.h"

namespace primescope {

/// The distinct primes that divide m ≥ 1, by trial division: for m up to about 2^50.
std::vector<std::uint64_t> primeDivisors(std::uint64_t m);

std::uint64_t eulerPhi(std::uint64_t m);

/// C(top, bottom), which is 0 if bottom > top.
Integer binomialCoefficient(std::int64_t top, std::int64_t bottom);

/// Its binary logarithm, roughly; minus infinity for 0.
double binomialLog2(double top, double bottom);

/// Φ_m(x), the m-th cyclotomic polynomial at x, for m ≥ 1.
Integer cyclotomicValue(std::uint64_t m, const Integer& x, const Context& context);

/// The Φ_d(n) for each d that divides the degree. Their product is n^degree − 1.
IntegerList cyclotomicPieces(const Integer& n, std::int64_t degree, const Context& context);

/// The least k ≥ 1 with a^k ≡ 1 (mod m), for a coprime to m and 2 ≤ m < 2^32.
std::uint64_t multiplicativeOrder(std::uint64_t a, std::uint64_t m);

} // namespace primescope
