// Expected values that do not come from the code under test.
#pragma once

#include "engine/core/values/value.h"

#include <map>

namespace primescope::test {

using ReferenceRow = std::map<std::string, std::string>;

/// The rows of a file in tests/data, with each cell under its header. Throws if there are none.
std::vector<ReferenceRow> referenceRows(const std::string& file);

/// GMP's own answer.
bool isPrimeByGmp(const Integer& n);

Integer powerByGmp(const Integer& base, const Integer& exponent, const Integer& n);

/// A prime of exactly this many bits, from GMP's generator and GMP's search.
Integer primeByGmp(gmp_randclass& random, int bits);

/// Residues modulo n from GMP's generator.
IntegerList residuesByGmp(gmp_randclass& random, std::int64_t count, const Integer& n);

/// A Chernick number of about this many bits.
Integer carmichaelByGmp(int bits);

/// Each composite below the limit, with its distinct prime factors, from a plain sieve.
std::map<long, IntegerList> compositesBelow(long limit);

/// What PARI/GP prints for the expression.
std::string gp(const std::string& expression);

/// What Perl prints for the script, with all of Math::Prime::Util at hand.
std::string perl(const std::string& script, const std::string& input = {});

} // namespace primescope::test
