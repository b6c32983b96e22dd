#include "engine/input/lists/sieves/variable_range.h"

#include "engine/algebra/screening/probable_primes.h"
#include "engine/core/text/text.h"
#include "engine/input/expressions/cursor.h"
#include "engine/input/expressions/number.h"
#include "engine/input/lists/list_text.h"

namespace primescope {
namespace {

InputError malformedRange(std::string_view text) {
    return InputError(
        {"“" + clipped(trimmed(text), 40) +
         "” is not a range. Write k = 1 to 99 step 2, p = primes from 2 to 100, or n in {3, 5}."});
}

/// Runs work that may take as long as the reading of one number.
template <class Work>
auto withinReadingLimit(const std::string& variable, const Context& context, const Work& work) {
    try {
        return work(context.forOneReading().withSavedState(nullptr));
    } catch (const Interrupted&) {
        context.throwIfInterrupted();
        throw InputError(
            {"The next value of " + clipped(variable, 20) + " was not found in time."});
    }
}

/// Removes the word from the start of the text, if it stands there.
bool takeKeyword(std::string_view& text, std::string_view word) {
    text = trimmed(text);
    const bool isThere = lowerCase(text.substr(0, word.size())) == word;
    text.remove_prefix(isThere ? word.size() : 0);
    return isThere;
}

/// Removes the word and all that follows it from the text, and returns what followed.
std::optional<std::string_view> cutAt(std::string_view& text, std::string_view word) {
    const std::size_t at = lowerCase(text).find(word);
    if (at == std::string::npos) {
        return std::nullopt;
    }
    return std::exchange(text, text.substr(0, at)).substr(at + word.size());
}

} // namespace

VariableRange::VariableRange(std::string_view text, const Context& context) {
    Cursor cursor(trimmed(text));
    m_name = cursor.takeWhile(isLetter);
    cursor.skipGap();
    cursor.take({"=", ":"});
    std::string_view rest = cursor.rest();
    if (m_name.empty() || trimmed(rest).empty()) {
        throw malformedRange(text);
    }
    if (takeKeyword(rest, "in") || rest.starts_with('{')) {
        readSet(trimmed(rest));
    } else {
        withinReadingLimit(m_name, context, [&](const Context& own) { readBounds(rest, own); });
    }
    const std::optional<Integer> first = withinReadingLimit(
        m_name, context, [&](const Context& own) { return firstFrom(m_first, own); });
    if (!first) {
        throw InputError({"The range of " + clipped(m_name, 20) + " is empty."});
    }
    m_present = m_first = *first;
}

void VariableRange::readSet(std::string_view text) {
    constexpr std::size_t mostMembers = 1'000'000;
    if (!text.starts_with('{') || !text.ends_with('}')) {
        throw malformedRange(text);
    }
    for (const std::string_view member :
         fieldsOf(text.substr(1, text.size() - 2), mostMembers + 1)) {
        if (!isSignedDigits(member) || m_set.size() == mostMembers) {
            throw InputError({"A set holds up to a million plain integers, and “" +
                              clipped(member, 24) + "” is not among them."});
        }
        m_set.emplace_back(member);
    }
    m_last = std::ssize(m_set) - 1;
}

void VariableRange::readBounds(std::string_view text, const Context& context) {
    const std::string_view whole = text;
    m_isOfPrimes = takeKeyword(text, "primes");
    takeKeyword(text, "from");
    const std::optional<std::string_view> step = cutAt(text, "step");
    std::optional<std::string_view> last = cutAt(text, "downto");
    const bool isFalling = last.has_value();
    for (const std::string_view word : {"to", ".."}) {
        last = last ? last : cutAt(text, word);
    }
    if (!last && step) {
        throw malformedRange(whole);
    }
    m_first = evaluate(trimmed(text), context);
    m_last = last ? evaluate(trimmed(*last), context) : m_first;
    m_step = step ? evaluate(trimmed(*step), context) : Integer(1);
    m_step = isFalling ? Integer(-abs(m_step)) : m_step;
    if (m_step == 0) {
        throw InputError({"A step must not be 0."});
    }
    if (m_isOfPrimes && abs(m_step) != 1) {
        throw InputError({"A range of primes takes no step."});
    }
    m_first = m_isOfPrimes && m_step > 0 ? std::max(m_first, Integer(2)) : m_first;
    m_last = m_isOfPrimes && m_step < 0 ? std::max(m_last, Integer(2)) : m_last;
}

std::optional<Integer> VariableRange::firstFrom(Integer x, const Context& context) const {
    for (; m_step > 0 ? x <= m_last : x >= m_last; x += m_step) {
        if (!m_isOfPrimes || isProbablePrime(x, context)) {
            return x;
        }
        context.throwIfInterrupted();
    }
    return std::nullopt;
}

std::string VariableRange::value() const {
    return m_set.empty() ? decimal(m_present) : m_set[m_present.get_ui()];
}

bool VariableRange::advance(const Context& context) {
    const std::optional<Integer> next = withinReadingLimit(
        m_name, context, [&](const Context& own) { return firstFrom(m_present + m_step, own); });
    m_present = next.value_or(m_first);
    return next.has_value();
}

std::pair<double, double> VariableRange::position() const {
    const Integer count = (m_last - m_first) / m_step + 1;
    if (!count.fits_slong_p()) {
        return {0, 0};
    }
    return {Integer((m_present - m_first) / m_step).get_d() / count.get_d(), 1 / count.get_d()};
}

} // namespace primescope
