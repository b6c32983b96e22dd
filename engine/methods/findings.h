// The findings that several methods share.
#pragma once

#include "engine/algebra/round.h"
#include "engine/core/context.h"
#include "engine/core/result.h"

namespace primescope {

Finding provedPrime(Markup reason);
Finding probablePrime(Markup reason);
Finding notApplicable(Markup reason);
Finding undecided(Markup reason);
Finding composite(Markup reason);
Finding compositeByFactor(const Factor& factor, Markup reason);

/// A probable prime after `what`, as in "40 random bases". A composite gets that far with
/// probability at most 2^−errorBits; 0 means that no bound is proved.
Finding passedRounds(const Markup& what, std::int64_t errorBits);

/// The finding of a round that failed or was unsuitable. `subject` opens the sentence, as in
/// "With base 2".
Finding findingOf(const Round& round, const Markup& subject);

/// The perfect-power step of several algorithms: a composite finding if n is one.
std::optional<Finding> rejectPerfectPower(const Integer& n, const Context& context);

} // namespace primescope
