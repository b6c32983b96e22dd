#include "tests/support/program.h"

#include <QFileInfo>
#include <QJsonDocument>
#include <QTemporaryFile>

namespace primescope::test {

QJsonObject Outcome::json(qsizetype line) const {
    return QJsonDocument::fromJson(lines().value(line).toUtf8()).object();
}

QString Outcome::fields(const char* name) const {
    QStringList found;
    for (const QString& line : lines()) {
        found << QJsonDocument::fromJson(line.toUtf8())[name].toVariant().toString();
    }
    return found.join(' ');
}

void startIn(const QString& folder, QProcess& process, const QString& program,
             const QStringList& arguments) {
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"}) {
        environment.remove(name);
    }
    environment.insert("PATH",
                       QFileInfo(PRIMESCOPE_PROGRAM).path() + ':' + environment.value("PATH"));
    process.setProcessEnvironment(environment);
    process.setWorkingDirectory(folder);
    process.start(program, arguments);
    process.closeWriteChannel();
}

Outcome outcomeOf(QProcess& process) {
    const bool hasEnded =
        process.waitForFinished(300'000) && process.exitStatus() == QProcess::NormalExit;
    return {hasEnded ? process.exitCode() : -1, process.readAllStandardOutput(),
            process.readAllStandardError()};
}

Outcome runShell(const QString& folder, const QString& script) {
    // A file, since an argument may have only 128 kB.
    QTemporaryFile file;
    file.open();
    file.write(script.toUtf8());
    file.flush();
    QProcess process;
    startIn(folder, process, "sh", {"-e", file.fileName()});
    return outcomeOf(process);
}

std::map<QString, Act>& acts() {
    static std::map<QString, Act> known;
    return known;
}

} // namespace primescope::test
