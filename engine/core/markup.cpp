#include "engine/core/markup.h"

#include "engine/core/text.h"

#include <algorithm>

namespace primescope {
namespace {

constexpr std::string_view noteCommand = "\\note";
constexpr std::string_view matrixCommand = "\\matrix";

/// Numbers that stand side by side get less room than one that stands alone.
Markup entryMarkup(const Integer& n) {
    return shortened(n, 14);
}

Markup termMarkup(const Integer& c, std::int64_t degree, std::string_view variable) {
    Markup term = abs(c) == 1 && degree > 0 ? "" : entryMarkup(abs(c));
    if (degree > 0) {
        term.append(term.ends_with('}') ? " " : "").append(variable);
    }
    return degree > 1 ? term + "^{" + std::to_string(degree) + "}" : term;
}

Markup matrixMarkup(const Matrix& a) {
    constexpr std::int64_t largestWhole = 5;
    const bool isCut = a.dimension > largestWhole;
    const std::int64_t shown = isCut ? 3 : a.dimension;
    StringList rows;
    for (std::int64_t row = 0; row < shown; ++row) {
        const std::span entries = std::span(a.entries).subspan(row * a.dimension, shown);
        rows.push_back(joined(entries, ",", entryMarkup) + (isCut ? ",⋯" : ""));
    }
    if (isCut) {
        rows.emplace_back("⋮,⋮,⋮,⋱");
    }
    return "\\matrix{" + joined(rows, ";") + "}";
}

Markup listMarkup(const IntegerList& list) {
    constexpr std::size_t longestWhole = 12;
    if (list.size() <= longestWhole) {
        return joined(list, ", ", entryMarkup);
    }
    return joined(std::span(list).first(longestWhole - 2), ", ", entryMarkup) + ", …, " +
           entryMarkup(list.back());
}

/// A script needs no brackets if it is one number or one letter.
bool standsAlone(std::string_view script) {
    const auto isLeadByte = [](unsigned char c) { return (c & 0xC0U) != 0x80U; };
    return std::ranges::count_if(script, isLeadByte) == 1 ||
           script.find_first_not_of("0123456789") == std::string_view::npos;
}

} // namespace

Markup shortened(const Integer& n, std::int64_t longest) {
    constexpr std::int64_t endDigits = 6;
    const std::string sign = n < 0 ? "−" : "";
    const Integer size = abs(n);
    const std::int64_t digits = digitCount(size);
    if (digits <= longest) {
        return sign + size.get_str();
    }
    const Integer head = size / power(10, digits - endDigits);
    const Integer tailUnit = power(10, endDigits);
    const std::string tail = Integer(tailUnit + size % tailUnit).get_str().substr(1);
    return sign + head.get_str() + "…" + tail + "\\note{" +
           replaced(counted(digits, "digit"), ",", " ") + "}";
}

Markup polynomialMarkup(const Polynomial& f, std::string_view variable) {
    constexpr std::size_t mostTerms = 6;
    std::vector<std::int64_t> degrees;
    for (std::int64_t i = f.degree(); i >= 0; --i) {
        if (f.coefficients[i] != 0) {
            degrees.push_back(i);
        }
    }
    const bool isCut = degrees.size() > mostTerms;
    if (isCut) {
        degrees.erase(degrees.begin() + 3, degrees.end() - 1);
    }
    Markup text;
    for (const std::int64_t i : degrees) {
        const bool isNegative = f.coefficients[i] < 0;
        if (isCut && i == degrees.back()) {
            text += " + ⋯";
        }
        if (!text.empty()) {
            text += isNegative ? " − " : " + ";
        } else if (isNegative) {
            text += "−";
        }
        text += termMarkup(f.coefficients[i], i, variable);
    }
    return text.empty() ? "0" : text;
}

Markup toMarkup(const Value& value) {
    return std::visit(Overloaded{
                          [](bool flag) { return Markup(flag ? "yes" : "no"); },
                          [](std::int64_t count) { return shortened(count); },
                          [&](double) { return replaced(toText(value), "-", "−"); },
                          [](const Integer& n) { return shortened(n); },
                          [](const IntegerList& list) { return listMarkup(list); },
                          [](const StringList& list) { return joined(list, ", "); },
                          [](const Polynomial& f) { return polynomialMarkup(f, "x"); },
                          [](const Matrix& a) { return matrixMarkup(a); },
                          [&](const auto&) { return toText(value); },
                      },
                      value);
}

std::string_view bracedGroup(std::string_view text) {
    int depth = 0;
    for (std::size_t i = 0; i < text.size(); ++i) {
        depth += static_cast<int>(text[i] == '{') - static_cast<int>(text[i] == '}');
        if (depth == 0) {
            return text.substr(1, i - 1);
        }
    }
    return text.substr(1);
}

std::string plainText(std::string_view markup) {
    std::string text;
    const auto takeGroup = [&](std::size_t commandLength) {
        const std::string_view group = bracedGroup(markup.substr(commandLength));
        markup.remove_prefix(std::min(markup.size(), commandLength + group.size() + 2));
        return plainText(group);
    };
    while (!markup.empty()) {
        const char c = markup.front();
        if (markup.starts_with("^{") || markup.starts_with("_{")) {
            const std::string script = replaced(takeGroup(1), " ", "");
            text += c + (standsAlone(script) ? script : "(" + script + ")");
        } else if (markup.starts_with(noteCommand)) {
            text += " (" + takeGroup(noteCommand.size()) + ")";
        } else if (markup.starts_with(matrixCommand)) {
            const std::string rows = takeGroup(matrixCommand.size());
            text += "[" + replaced(replaced(rows, ",", ", "), ";", "; ") + "]";
        } else {
            text.append(c == '$' ? 0 : 1, c);
            markup.remove_prefix(1);
        }
    }
    return text;
}

Markup substitute(std::string_view pattern, std::span<const Markup> arguments) {
    Markup text;
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        const int next = i + 1 < pattern.size() ? pattern[i + 1] - '1' : -1;
        if (pattern[i] == '%' && next >= 0 && next < std::ssize(arguments)) {
            text += arguments[next];
            ++i;
        } else {
            text += pattern[i];
        }
    }
    return text;
}

} // namespace primescope
