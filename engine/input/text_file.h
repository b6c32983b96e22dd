// Text files as people have them: in any usual encoding, with any line ends.
#pragma once

#include "engine/input/limits.h"

#include <string>
#include <string_view>

namespace primescope {

/// The bytes as UTF-8 with \n for every line end. They may be UTF-8, UTF-16 or Windows-1252, with
/// or without a byte-order mark.
std::string decodedText(std::string_view bytes);

/// The bytes of a file, or of standard input for "-". Throws InputError if it cannot be read or
/// is larger than the limit.
std::string fileBytes(const std::string& path, std::size_t limit = longestTextBytes);

} // namespace primescope
