// One method on every number of a list, on all threads, with the results in the list's order.
#pragma once

#include "engine/input/lists/list_reader.h"
#include "engine/methods/method.h"

namespace primescope {

struct ListRow {
    ListEntry entry; ///< With an error if its text is no number.
    Integer n;
    Result result; ///< What the method gives for this number alone.

    /// Rows that share one other than 0 have the same result, but for its seconds.
    int likeness = 0;
    bool isRestored = false; ///< An earlier run of the job found its result.

    bool isBad() const { return !entry.error.empty(); }
};

struct ListRequest {
    const Method* method = nullptr;
    Fields parameters;
    std::optional<double> secondsEach;
    std::int64_t finished = 0; ///< The entries that an earlier run has dealt with.
    /// Whether a stopped run also hands over the rows that it finished past an unfinished one.
    bool keepsStragglers = false;
};

/// Gets some rows that follow each other, on any thread and in any order, and does the work on them
/// that can be shared. What it returns is called in the list's order, by one thread at a time.
using ListSink = std::function<std::function<void()>(std::span<const ListRow> rows)>;

/// The memory in use does not grow with the list. Throws Interrupted if it is stopped, and
/// InputError if the reader gives up, each after the rows before that point have been handed over.
void runList(ListReader& reader, const ListRequest& request, const Context& context,
             const ListSink& sink);

} // namespace primescope
