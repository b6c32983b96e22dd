// Writing a file safely, and asking the user where.
#pragma once

#include <QByteArray>
#include <QStringList>

#include <functional>
#include <stdexcept>

class QImage;
class QMimeData;
class QWidget;

namespace primescope {

class WriteError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// Replaces the file in one step. Throws WriteError, and leaves an old file whole, if it cannot.
void writeFile(const QString& path, const QByteArray& content);

struct SaveRequest {
    QString title;
    QString suggestedName; ///< With its ending, which is the one that the dialog offers.
    std::function<QByteArray()> content;
    std::function<void(const QString& message)> done;
};

/// Opens a save dialog and returns at once. A failure is shown to the user.
void askAndSave(QWidget* parent, const SaveRequest& request);

/// The two halves of that, for content that takes time to make.
void askWhereToSave(QWidget* parent, const QString& title, const QString& suggestedName,
                    const std::function<void(const QString&)>& chosen);
bool saveOrWarn(QWidget* parent, const QString& path, const QByteArray& content);

/// Opens a dialog for choosing a file that exists, and returns at once.
void askWhatToOpen(QWidget* parent, const QString& title,
                   const std::function<void(const QString&)>& chosen);

/// The files among what is dragged or pasted.
QStringList localFiles(const QMimeData& data);

/// Shows a message as plain text, and returns at once.
void warn(QWidget* parent, const QString& title, const QString& text);

QByteArray toPng(const QImage& image);

} // namespace primescope
