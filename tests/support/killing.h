// Waits for a process in order to kill it at a moment that its checkpoint shows.
#pragma once

#include <QFile>
#include <QProcess>
#include <QRandomGenerator>
#include <QThread>

namespace primescope::test {

/// The share that the checkpoint says is done; −1 if it says nothing.
inline double savedFraction(const QString& path) {
    QFile file(path);
    const QList<QByteArray> lines =
        file.open(QIODevice::ReadOnly) ? file.read(1000).split('\n') : QList<QByteArray>();
    return lines.value(3).startsWith("done ") ? lines[3].mid(5).toDouble() : -1;
}

/// Sends SIGKILL at a random moment soon after `isFarEnough` holds. False if the process ended
/// first.
inline bool killOnce(QProcess& process, const std::function<bool()>& isFarEnough,
                     QRandomGenerator& random) {
    while (!isFarEnough()) {
        if (process.waitForFinished(5) || process.state() == QProcess::NotRunning) {
            return false;
        }
    }
    QThread::usleep(random.bounded(40'000));
    process.kill();
    return process.waitForFinished() && process.exitStatus() == QProcess::CrashExit;
}

} // namespace primescope::test
