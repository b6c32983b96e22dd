#include "engine/algebra/power_batch.h"

#include "engine/algebra/modular.h"
#include "engine/core/parallel.h"

namespace primescope {

IntegerList powersOf(std::span<const PowerTask> tasks, const Context& context) {
    IntegerList powers(tasks.size());
    const double seconds = tasks.empty() ? 0 : powerSeconds(bitLength(tasks.front().modulus));
    forEach({std::ssize(tasks), seconds}, context, [&](std::int64_t i, const Context& item) {
        powers[i] = powerMod(tasks[i].base, tasks[i].exponent, tasks[i].modulus, item);
    });
    return powers;
}

std::optional<std::size_t> firstFermatPrime(const IntegerList& numbers, const Context& context) {
    const double seconds = numbers.empty() ? 0 : powerSeconds(bitLength(numbers.front()));
    return findFirst({std::ssize(numbers), seconds}, context,
                     [&](std::int64_t i, const Context& item) {
                         return powerMod(2, numbers[i] - 1, numbers[i], item) == 1;
                     });
}

} // namespace primescope
