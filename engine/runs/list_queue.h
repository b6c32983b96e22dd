#pragma once

#include "engine/runs/list_run.h"

#include <condition_variable>
#include <mutex>

namespace primescope {

/// Rows that follow each other in a list.
struct ListBatch {
    std::int64_t first = 0; ///< The place of its first row in the list.
    std::vector<ListRow> rows;
    std::size_t readCount = 0; ///< The rows before this have their n, and were screened.
    double fromFraction = 0;
    double toFraction = 0;

    /// Moves the rows from `count` on into a batch of their own.
    ListBatch splitOff(std::size_t count);
};

/// Hands out a list's batches to threads, and hands over their results in order.
class ListQueue {
public:
    ListQueue(ListReader& reader, const Context& context) : m_reader(reader), m_context(context) {}

    /// Nothing when all work is done. Each batch must be followed by finish(), or by Stop.
    /// It uses the memory of `spent` rows again: an open row may hold parts of an old result.
    std::optional<ListBatch> take(std::vector<ListRow> spent);
    /// For a part of a batch that was taken.
    void giveBack(ListBatch batch);
    void finish(const ListBatch& batch, std::function<void()> handOver);
    /// Ends the other threads' work after a failure.
    void abandon();

    // These two are for when the threads have ended.
    void handOverStragglers() const;
    const std::exception_ptr& readingFailure() const { return m_readingFailure; }

private:
    struct Finished {
        std::int64_t count = 0;
        double fraction = 0;
        std::function<void()> handOver;
        bool isRestored = false;
    };

    ListBatch read(std::unique_lock<std::mutex>& lock, std::vector<ListRow> spent);

    ListReader& m_reader;
    const Context& m_context;
    std::int64_t m_readCount = 0;
    std::exception_ptr m_readingFailure;

    std::mutex m_mutex;
    std::condition_variable m_changed;
    bool m_isReading = false;
    bool m_isDrained = false;
    bool m_isAbandoned = false;
    int m_busy = 0;
    std::map<std::int64_t, ListBatch> m_givenBack;
    std::map<std::int64_t, Finished> m_finished;
    std::int64_t m_handedOver = 0;
    double m_fraction = 0;
};

} // namespace primescope
