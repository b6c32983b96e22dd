#include "engine/input/text_file.h"

#include "engine/core/text.h"

#include <algorithm>
#include <array>
#include <cstdio>
#include <memory>
#include <system_error>

namespace primescope {
namespace {

void appendUtf8(std::string& text, char32_t code) {
    if (code < 0x80) {
        text += static_cast<char>(code);
        return;
    }
    const unsigned tail = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    text += static_cast<char>((0xFF80U >> tail) | (code >> (6 * tail)));
    for (unsigned i = tail; i-- > 0;) {
        text += static_cast<char>(0x80U | ((code >> (6 * i)) & 0x3FU));
    }
}

std::string fromUtf16(std::string_view bytes, bool isBigEndian) {
    constexpr char32_t replacement = 0xFFFD;
    const auto unitAt = [&](std::size_t i) -> char32_t {
        const auto byte = [&](std::size_t at) { return static_cast<unsigned char>(bytes[at]); };
        return i + 1 >= bytes.size() ? replacement
               : isBigEndian         ? byte(i) * 256U + byte(i + 1)
                                     : byte(i + 1) * 256U + byte(i);
    };
    std::string text;
    text.reserve(bytes.size() / 2);
    for (std::size_t i = 0; i < bytes.size(); i += 2) {
        char32_t code = unitAt(i);
        if (code >> 10U == 0x36 && unitAt(i + 2) >> 10U == 0x37) {
            code = 0x10000 + ((code & 0x3FFU) << 10U) + (unitAt(i += 2) & 0x3FFU);
        }
        appendUtf8(text, code >> 11U == 0x1B ? replacement : code);
    }
    return text;
}

std::string fromWindows1252(std::string_view bytes) {
    // The code page differs from Latin-1 only from 0x80 to 0x9F.
    constexpr std::u32string_view special =
        U"€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";
    std::string text;
    for (const char byte : bytes) {
        const char32_t code = static_cast<unsigned char>(byte);
        appendUtf8(text, code >= 0x80 && code < 0xA0 ? special[code - 0x80] : code);
    }
    return text;
}

bool isUtf8(std::string_view bytes) {
    int awaited = 0;
    for (const char each : bytes) {
        const auto byte = static_cast<unsigned char>(each);
        if ((awaited > 0) != (byte >> 6U == 2) || byte > 0xF4) {
            return false;
        }
        awaited = awaited > 0   ? awaited - 1
                  : byte < 0x80 ? 0
                  : byte < 0xE0 ? 1
                  : byte < 0xF0 ? 2
                                : 3;
    }
    return awaited == 0;
}

std::string asUtf8(std::string_view bytes) {
    if (bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF")) {
        return fromUtf16(bytes.substr(2), bytes.front() == '\xFE');
    }
    if (bytes.starts_with("\xEF\xBB\xBF")) {
        bytes.remove_prefix(3);
    }
    // Without a mark, UTF-16 shows by a zero in every second byte of its digits and line ends.
    std::array<std::size_t, 2> zeros{};
    const std::size_t sample = std::min<std::size_t>(bytes.size(), 4096);
    for (std::size_t i = 0; i < sample; ++i) {
        zeros.at(i % 2) += bytes[i] == 0 ? 1 : 0;
    }
    if (4 * std::max(zeros[0], zeros[1]) > sample) {
        return fromUtf16(bytes, zeros[0] > zeros[1]);
    }
    return isUtf8(bytes) ? std::string(bytes) : fromWindows1252(bytes);
}

} // namespace

std::string decodedText(std::string_view bytes) {
    std::string text = asUtf8(bytes);
    std::size_t kept = 0;
    for (std::size_t i = 0; i < text.size(); ++i) {
        if (text[i] != '\r') {
            text[kept++] = text[i];
        } else if (i + 1 == text.size() || text[i + 1] != '\n') {
            text[kept++] = '\n';
        }
    }
    text.resize(kept);
    return text;
}

std::string fileBytes(const std::string& path, std::size_t limit) {
    const auto failure = [&path](const std::string& cause) {
        return InputError({"Cannot read " + path + ": " + cause + "."});
    };
    const auto close = [](std::FILE* file) { return file == stdin ? 0 : std::fclose(file); };
    const std::unique_ptr<std::FILE, decltype(close)> file(
        path == "-" ? stdin : std::fopen(path.c_str(), "rb"), close);
    if (!file) {
        throw failure(std::generic_category().message(errno));
    }
    std::string bytes;
    std::array<char, 1U << 16U> chunk{};
    while (const std::size_t count = std::fread(chunk.data(), 1, chunk.size(), file.get())) {
        if (bytes.append(chunk.data(), count).size() > limit) {
            throw failure("it has more than " + formatBytes(static_cast<double>(limit)));
        }
    }
    if (std::ferror(file.get()) != 0) {
        throw failure(std::generic_category().message(errno));
    }
    return bytes;
}

} // namespace primescope
