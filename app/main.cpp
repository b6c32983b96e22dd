#include "app/command_line.h"

#include <QCoreApplication>

int main(int argc, char** argv) {
    QCoreApplication::setOrganizationName("Primescope");
    QCoreApplication::setApplicationName("Primescope");
    return static_cast<int>(primescope::runCommandLine(argc, argv));
}
