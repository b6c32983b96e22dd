#include "app/qt_application.h"

#include <stdexcept>

namespace primescope {

QtApplication::QtApplication(Display display) {
    if (display == Display::None) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
    } else if (qEnvironmentVariableIsEmpty("DISPLAY") &&
               qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") &&
               qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM")) {
        throw std::runtime_error(
            "There is no display to open the window on. “primescope --help” lists "
            "the commands that need none.");
    }
    m_application.emplace(m_argumentCount, m_arguments.data());
}

} // namespace primescope
