#include "engine/runs/saved_rows.h"

#include "engine/runs/row_block.h"

namespace primescope {
namespace {

constexpr std::size_t largestBlockBytes = 4'000'000'000;

std::string blockName(std::int64_t first, std::int64_t end) {
    return std::to_string(first) + "-" + std::to_string(end);
}

} // namespace

SavedRows::SavedRows(const ListRequest& request, const Context& context)
    : m_request(request), m_seed(context.seed()),
      m_saved(context, "rows", request.method->about.id, request.parameters, context.seed()) {
    for (const std::string& name : m_saved.restoredNames()) {
        const auto block =
            m_restored.emplace(std::stoll(name), std::stoll(name.substr(name.find('-') + 1)));
        m_longest = std::max(m_longest, block->second - block->first);
    }
}

void SavedRows::restore(std::int64_t first, std::span<ListRow> rows) const {
    const std::int64_t end = first + std::ssize(rows);
    for (auto block = m_restored.upper_bound(first - m_longest);
         block != m_restored.end() && block->first < end; ++block) {
        std::optional<State> state = block->second > first
                                         ? m_saved.restored(blockName(block->first, block->second))
                                         : std::nullopt;
        if (!state) {
            continue;
        }
        const OpenBlock open(
            PackedText::fromFrame(std::move(state->texts.at(0)), largestBlockBytes));
        const std::int64_t last =
            std::min(end, block->first + static_cast<std::int64_t>(open.size()));
        for (std::int64_t index = std::max(first, block->first); index < last; ++index) {
            ListRow& row = rows[index - first];
            if (ListRow earlier = open.row(index - block->first);
                !earlier.isBad() && !row.isBad() && earlier.n == row.n) {
                row.result = std::move(earlier.result);
                row.result.method = m_request.method->about.id;
                row.result.seed = m_seed;
                row.isRestored = true;
            }
        }
    }
}

bool SavedRows::test(std::int64_t index, ListRow& row, const Context& context,
                     bool outlastsLimit) const {
    const SavedState own(m_saved.inside(context), m_saved.isKept() ? std::to_string(index) : "");
    const Context limited =
        own.inside(m_request.secondsEach ? context.withTimeLimit(*m_request.secondsEach) : context);
    row.result = runMethod(*m_request.method, row.n, m_request.parameters, limited);
    const Verdict verdict = row.result.finding.verdict;
    // The time or the memory may have run out, or `auto` may not have begun its proof this time.
    const auto couldGetFurther = [&] {
        const bool isOpen = verdict == Verdict::Undecided || verdict == Verdict::NotApplicable;
        return limited.secondsLeft().value_or(1) <= 0 ||
               (isOpen ? own.hasParts() : own.hasUnreadParts());
    };
    if (context.isStopped() || (outlastsLimit && !isProof(verdict) && couldGetFurther())) {
        return false;
    }
    own.forget();
    return true;
}

void SavedRows::keep(std::int64_t first, std::span<const ListRow> rows) const {
    constexpr double leastSecondsEach = 2e-5;
    if (!m_saved.isKept()) {
        return;
    }
    double seconds = 0;
    for (const ListRow& row : rows) {
        seconds += row.isRestored ? 0 : row.result.seconds;
    }
    if (seconds >= leastSecondsEach * static_cast<double>(rows.size())) {
        m_saved.keep({.texts = {RowBlock(rows).packed().frame()}},
                     blockName(first, first + std::ssize(rows)));
    }
}

} // namespace primescope
