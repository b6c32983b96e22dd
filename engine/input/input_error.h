#pragma once

#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

namespace primescope {

/// A stretch of the user's text, in bytes.
struct Span {
    std::size_t start = 0;
    std::size_t length = 0;

    std::size_t end() const { return start + length; }
};

/// One way to read an unclear text.
struct Suggestion {
    std::string label;
    std::string text; ///< The whole input, rewritten to say just that.
};

/// What is wrong with some input. The message is plain text, and may quote the user.
struct Problem {
    std::string message;
    std::optional<Span> span;
    std::vector<Suggestion> suggestions;
    std::string parameter; ///< The parameter at fault; empty for the number itself.
};

class InputError : public std::runtime_error {
public:
    explicit InputError(Problem problem)
        : std::runtime_error(problem.message), m_problem(std::move(problem)) {}
    InputError(std::string message, Span span) : InputError(Problem{std::move(message), span}) {}

    static InputError inParameter(std::string name, std::string message) {
        return InputError(Problem{.message = std::move(message), .parameter = std::move(name)});
    }

    const Problem& problem() const { return m_problem; }

private:
    Problem m_problem;
};

} // namespace primescope
