#pragma once

#include "engine/core/values/parameter.h"

#include <QWidget>

#include <functional>

namespace primescope {

/// The control for one parameter, seen as the text that would be typed on the command line.
struct ParameterEditor {
    QWidget* widget = nullptr;
    std::function<std::string()> text;
    std::function<void(const std::string&)> setText;
};

struct EditorCallbacks {
    std::function<void()> edited;
    /// Enter was pressed, or a choice was made.
    std::function<void()> committed;
};

ParameterEditor makeParameterEditor(const Parameter& parameter, const EditorCallbacks& callbacks);

} // namespace primescope
