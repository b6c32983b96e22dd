// The built program, and others, run without a display.
#pragma once

#include <QJsonObject>
#include <QProcess>

#include <functional>

namespace primescope::test {

struct Outcome {
    int status = 0; ///< −1 for a crash or a hang.
    QString output;
    QString errors;

    QStringList lines() const { return output.split('\n', Qt::SkipEmptyParts); }
    QJsonObject json(qsizetype line) const;
    /// That field of every line, with spaces between them.
    QString fields(const char* name) const;
};

/// With the built program first on the PATH.
void startIn(const QString& folder, QProcess& process, const QString& program,
             const QStringList& arguments);
Outcome outcomeOf(QProcess& process);

/// Runs lines of a POSIX shell, and ends at the first that fails.
Outcome runShell(const QString& folder, const QString& script);

/// Something that the test program does in a process of its own, so that a test can kill it:
/// `window_tests --act NAME ARGUMENT`.
using Act = std::function<void(const QString& argument)>;
std::map<QString, Act>& acts();

} // namespace primescope::test
