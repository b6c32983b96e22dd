#include "tests/support/program.h"
#include "tests/support/suite.h"

#include <QApplication>
#include <QTemporaryDir>

int main(int argc, char** argv) {
    const bool isActing = argc == 4 && std::string_view(argv[1]) == "--act";
    // No display, and none of the user's own settings. An act shares those of the test behind it.
    std::optional<QTemporaryDir> home;
    if (!isActing) {
        home.emplace();
        for (const char* name : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"}) {
            qputenv(name, home->path().toLocal8Bit());
        }
    }
    qputenv("QT_QPA_PLATFORM",
            qEnvironmentVariable("PRIMESCOPE_TEST_PLATFORM", "offscreen").toLocal8Bit());
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Primescope");
    if (isActing) {
        primescope::test::acts().at(argv[2])(argv[3]);
        return 0;
    }
    return primescope::test::runSuites(QApplication::arguments());
}
