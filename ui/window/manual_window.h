#pragma once

#include <QDialog>

class QListWidget;
class QTextBrowser;

namespace primescope {

/// The pages of docs/, which are built into the program.
class ManualWindow : public QDialog {
    Q_OBJECT

public:
    explicit ManualWindow(QWidget* parent);

    /// A link as the pages write it: "window.md#steps", or "#keys" on the present page.
    void showTopic(const QString& link);

private:
    void changeEvent(QEvent* event) override;

    void load(const QString& file);
    void scrollTo(const QString& anchor);

    QListWidget* m_contents;
    QTextBrowser* m_text;
    QString m_file;
};

/// The anchor that a heading has on the web: "Where there are two readings" has
/// "where-there-are-two-readings".
QString headingAnchor(const QString& heading);

} // namespace primescope
