#pragma once

#include <functional>
#include <string>
#include <vector>

namespace primescope::test {

/// The bytes of each file in a folder of tests/data, in the order of their names.
std::vector<std::string> samplesIn(const std::string& folder);

struct MutationCounts {
    int accepted = 0;
    int refused = 0;
};

/// Feeds each sample with a few seeded changes, `rounds` times in all. A failure names its input.
MutationCounts feedMutations(const std::vector<std::string>& samples, int rounds,
                             const std::function<bool(std::string_view)>& feed);

} // namespace primescope::test
