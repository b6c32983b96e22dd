#include "ui/widgets/files.h"

#include <QFileDialog>
#include <QMessageBox>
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

void askAndSave(QWidget* parent, SaveRequest request) {
    const QString ending = QFileInfo(request.suggestedName).suffix();
    auto* dialog = new QFileDialog(parent, request.title);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setNameFilter(QObject::tr("%1 files (*.%2)").arg(ending.toUpper(), ending));
    dialog->setDefaultSuffix(ending);
    dialog->selectFile(request.suggestedName);
    QObject::connect(dialog, &QFileDialog::fileSelected, parent,
                     [parent, request = std::move(request)](const QString& path) {
                         try {
                             writeFile(path, request.content());
                             request.done(QObject::tr("Saved %1").arg(path));
                         } catch (const WriteError& error) {
                             auto* box =
                                 new QMessageBox(QMessageBox::Warning, QObject::tr("Not saved"),
                                                 error.what(), QMessageBox::Ok, parent);
                             box->setTextFormat(Qt::PlainText);
                             box->setAttribute(Qt::WA_DeleteOnClose);
                             box->open();
                         }
                     });
    dialog->open();
}

} // namespace primescope
