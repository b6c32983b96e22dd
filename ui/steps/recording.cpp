#include "ui/steps/recording.h"

#include "engine/core/text.h"

#include <cctype>

namespace primescope {

std::string stageTitle(std::string_view stage) {
    std::string title = replaced(stage, "-", " ");
    title.front() = static_cast<char>(std::toupper(title.front()));
    return title;
}

} // namespace primescope
