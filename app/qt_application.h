#pragma once

#include <QApplication>
#include <QTemporaryDir>

#include <array>
#include <optional>

namespace primescope {

/// Qt, started only by the commands that draw. It never sees the command line.
class QtApplication {
public:
    enum class Display { Required, None };

    /// Throws std::runtime_error if a display is required and there is none; Qt would abort.
    explicit QtApplication(Display display);

private:
    int m_argumentCount = 1;
    std::string m_name = "primescope";
    std::array<char*, 2> m_arguments{m_name.data(), nullptr};
    std::optional<QTemporaryDir> m_runtimeFolder;
    std::optional<QApplication> m_application;
};

} // namespace primescope
