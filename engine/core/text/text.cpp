#include "engine/core/text/text.h"

#include <algorithm>
#include <array>
#include <bit>
#include <charconv>
#include <cmath>
#include <cstring>

namespace primescope {
namespace {

/// One decimal below 10, none from there on.
std::string roughly(double x) {
    if (x >= 9.95) {
        return formatCount(std::llround(x));
    }
    const std::string text = formatFixed(x, 1);
    return text.ends_with(".0") ? text.substr(0, text.size() - 2) : text;
}

} // namespace

std::vector<std::string_view> split(std::string_view text, char separator) {
    std::vector<std::string_view> parts;
    for (std::size_t end = text.find(separator); end != std::string_view::npos;
         end = text.find(separator)) {
        parts.push_back(text.substr(0, end));
        text.remove_prefix(end + 1);
    }
    parts.push_back(text);
    return parts;
}

std::optional<std::string_view> LineReader::next() {
    if (m_rest.empty()) {
        return std::nullopt;
    }
    const std::string_view line = m_rest.substr(0, m_rest.find('\n'));
    m_rest.remove_prefix(std::min(line.size() + 1, m_rest.size()));
    return line;
}

std::string_view trimmed(std::string_view text) {
    const auto isBlank = [](char c) { return c == ' ' || c == '\t' || c == '\r' || c == '\n'; };
    while (!text.empty() && isBlank(text.front())) {
        text.remove_prefix(1);
    }
    while (!text.empty() && isBlank(text.back())) {
        text.remove_suffix(1);
    }
    return text;
}

std::string lowerCase(std::string_view text) {
    std::string result(text);
    for (char& c : result) {
        if (c >= 'A' && c <= 'Z') {
            c = static_cast<char>(c - 'A' + 'a');
        }
    }
    return result;
}

std::string replaced(std::string_view text, std::string_view from, std::string_view to) {
    std::string result;
    for (std::size_t at = text.find(from); at != std::string_view::npos; at = text.find(from)) {
        result.append(text.substr(0, at)).append(to);
        text.remove_prefix(at + from.size());
    }
    return result.append(text);
}

bool isUtf8(std::string_view bytes) {
    for (std::size_t i = 0; i < bytes.size();) {
        const auto lead = static_cast<unsigned char>(bytes[i++]);
        if (lead < 0x80) {
            continue;
        }
        const int length = std::countl_one(lead);
        if (length < 2 || length > 4) {
            return false;
        }
        char32_t code = lead & (0x7FU >> length);
        for (int trail = 1; trail < length; ++trail, ++i) {
            if (i == bytes.size() || (bytes[i] & 0xC0) != 0x80) {
                return false;
            }
            code = code << 6U | (bytes[i] & 0x3FU);
        }
        const char32_t least = length == 2 ? 0x80 : length == 3 ? 0x800 : 0x10000;
        if (code < least || code > 0x10FFFF || code >> 11U == 0x1B) {
            return false;
        }
    }
    return true;
}

bool isDigits(std::string_view text) {
    const auto isDigit = [](char c) { return c >= '0' && c <= '9'; };
    std::string_view rest = text;
    // Eight at a time, for lists: a digit is 0x3?, and still is after adding 6.
    constexpr std::uint64_t ones = 0x0101'0101'0101'0101;
    for (std::uint64_t bytes = 0; rest.size() >= sizeof bytes; rest.remove_prefix(sizeof bytes)) {
        std::memcpy(&bytes, rest.data(), sizeof bytes);
        if ((bytes & 0xF0 * ones) != 0x30 * ones ||
            ((bytes + 6 * ones) & 0xF0 * ones) != 0x30 * ones) {
            return false;
        }
    }
    return !text.empty() && std::ranges::all_of(rest, isDigit);
}

void appendReal(std::string& text, double x) {
    std::array<char, 32> digits{};
    const char* end =
        std::to_chars(digits.begin(), digits.end(), x, std::chars_format::general).ptr;
    text.append(digits.data(), end - digits.data());
}

std::string clipped(std::string_view text, std::size_t limit) {
    if (text.size() <= limit) {
        return std::string(text);
    }
    while (limit > 0 && (static_cast<unsigned char>(text[limit]) & 0xC0U) == 0x80U) {
        --limit;
    }
    return std::string(text.substr(0, limit)) + "…";
}

std::string formatFixed(double x, int decimals) {
    std::array<char, 400> buffer{};
    return {buffer.data(),
            std::to_chars(buffer.begin(), buffer.end(), x, std::chars_format::fixed, decimals).ptr};
}

std::string formatWithin(double x, double doubt) {
    // The last digit is the first one of the doubt, and x itself keeps one digit at least.
    const double reach = std::clamp(doubt, 1e-3 * std::abs(x), std::abs(x));
    const int place = reach > 0 ? static_cast<int>(std::floor(std::log10(reach))) : 0;
    const double rounded = std::round(x / std::pow(10, place)) * std::pow(10, place);
    return place < 0 || std::abs(rounded) > 1e18 ? formatFixed(rounded, std::max(-place, 0))
                                                 : formatCount(std::llround(rounded));
}

std::string formatPercent(double share, int decimals) {
    const double margin = 100 * std::min(share, 1 - share);
    while (margin > 0 && margin * std::pow(10, decimals) < 0.51) {
        ++decimals;
    }
    return formatFixed(100 * share, decimals) + " %";
}

std::string formatDuration(double seconds) {
    constexpr double day = 86400;
    constexpr double year = 365.25 * day;
    struct Unit {
        double below;
        double seconds;
        const char* name;
    };
    constexpr std::array<Unit, 8> units{{{0.9995e-6, 1e-9, "ns"},
                                         {0.9995e-3, 1e-6, "µs"},
                                         {0.9995, 1e-3, "ms"},
                                         {120, 1, "s"},
                                         {7200, 60, "min"},
                                         {2 * day, 3600, "h"},
                                         {2 * year, day, "days"},
                                         {1e6 * year, year, "years"}}};
    for (const Unit& unit : units) {
        if (seconds < unit.below) {
            return roughly(seconds / unit.seconds) + " " + unit.name;
        }
    }
    if (!std::isfinite(seconds)) {
        return "10³⁰⁰ years or more";
    }
    return "10" + superscript(std::llround(std::log10(seconds / year))) + " years";
}

std::string formatBytes(double bytes) {
    double scaled = bytes;
    for (const char* unit : {"B", "kB", "MB", "GB", "TB", "PB"}) {
        if (scaled < 999.5) {
            return roughly(scaled) + " " + unit;
        }
        scaled /= 1000;
    }
    return "10" + superscript(std::llround(std::log10(bytes))) + " B";
}

std::string formatCount(std::int64_t count) {
    std::string text = std::to_string(count);
    const std::int64_t sign = count < 0 ? 1 : 0;
    for (std::int64_t at = std::ssize(text) - 3; at > sign; at -= 3) {
        text.insert(at, 1, ',');
    }
    return text;
}

std::string counted(std::int64_t count, std::string_view noun) {
    return formatCount(count).append(" ").append(noun).append(count == 1 ? "" : "s");
}

std::string superscript(std::int64_t exponent) {
    constexpr std::array digits{"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
    std::string text;
    for (const char c : std::to_string(exponent)) {
        text += c == '-' ? "⁻" : digits.at(c - '0');
    }
    return text;
}

} // namespace primescope
