#include "app/number_runs.h"
#include "engine/methods/catalogue.h"

namespace primescope {

Command testCommand() {
    return {.name = "test",
            .help = "Test numbers, and say why they are prime or not.",
            .operands = {"NUMBER", "Numbers or formulas, such as 561 or '2^127-1'.", true, true},
            .options = {{"method", "The id of the test; auto by default."}},
            .entries = descriptionsOf(methodCatalogue()),
            .run = [](const Invocation& invocation) { return runOnNumbers(invocation); }};
}

} // namespace primescope
