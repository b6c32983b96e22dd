#include "app/qt_application.h"

#include <stdexcept>

namespace primescope {

QtApplication::QtApplication(Display display) {
    if (display == Display::None) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
        // A cluster job has no runtime folder, and Qt would warn of that.
        qputenv("XDG_RUNTIME_DIR", m_runtimeFolder.emplace().path().toLocal8Bit());
    } else if (qEnvironmentVariableIsEmpty("DISPLAY") &&
               qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") &&
               qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM")) {
        throw std::runtime_error(
            "There is no display to open the window on. “primescope --help” lists "
            "the commands that need none.");
    }
    m_application.emplace(m_argumentCount, m_arguments.data());
    QApplication::setDesktopFileName("org.primescope.Primescope");
}

} // namespace primescope
