#include "ui/widgets/files.h"

#include <QBuffer>
#include <QFileDialog>
#include <QMessageBox>
#include <QMimeData>
#include <QSaveFile>

namespace primescope {

void writeFile(const QString& path, const QByteArray& content) {
    const auto fail = [&](const QString& cause) {
        throw WriteError(QObject::tr("Cannot write %1: %2.").arg(path, cause).toStdString());
    };
    // QSaveFile would put a new file in the place of a device or a pipe.
    if (const QFileInfo target(path); target.exists() && !target.isFile()) {
        fail(QObject::tr("it is not a regular file"));
    }
    QSaveFile file(path);
    // commit() alone can miss a full disk.
    if (!file.open(QIODevice::WriteOnly) || file.write(content) != content.size() ||
        !file.flush() || !file.commit()) {
        fail(file.errorString());
    }
}

void warn(QWidget* parent, const QString& title, const QString& text) {
    auto* box =
        new QMessageBox(QMessageBox::Warning, title, text, QMessageBox::Ok, parent->window());
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
}

bool saveOrWarn(QWidget* parent, const QString& path, const QByteArray& content) {
    try {
        writeFile(path, content);
        return true;
    } catch (const WriteError& error) {
        warn(parent, QObject::tr("Not saved"), error.what());
        return false;
    }
}

void askWhereToSave(QWidget* parent, const QString& title, const QString& suggestedName,
                    const std::function<void(const QString&)>& chosen) {
    const QString ending = QFileInfo(suggestedName).suffix();
    auto* dialog = new QFileDialog(parent->window(), title);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setNameFilter(QObject::tr("%1 files (*.%2)").arg(ending.toUpper(), ending));
    dialog->setDefaultSuffix(ending);
    dialog->selectFile(suggestedName);
    QObject::connect(dialog, &QFileDialog::fileSelected, parent, chosen);
    dialog->open();
}

void askAndSave(QWidget* parent, const SaveRequest& request) {
    askWhereToSave(parent, request.title, request.suggestedName,
                   [parent, request](const QString& path) {
                       if (saveOrWarn(parent, path, request.content())) {
                           request.done(QObject::tr("Saved %1").arg(path));
                       }
                   });
}

void askWhatToOpen(QWidget* parent, const QString& title,
                   const std::function<void(const QString&)>& chosen) {
    auto* dialog = new QFileDialog(parent->window(), title);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::ExistingFile);
    QObject::connect(dialog, &QFileDialog::fileSelected, parent, chosen);
    dialog->open();
}

QStringList localFiles(const QMimeData& data) {
    QStringList paths;
    for (const QUrl& url : data.urls()) {
        if (url.isLocalFile()) {
            paths << url.toLocalFile();
        }
    }
    return paths;
}

QByteArray toPng(const QImage& image) {
    QBuffer buffer;
    image.save(&buffer, "PNG");
    return buffer.data();
}

} // namespace primescope
