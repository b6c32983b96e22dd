// The real window, used the way a person uses it: by keys and clicks.
#pragma once

#include "ui/window/main_window.h"

#include <QMessageBox>
#include <QTemporaryDir>

#include <stdexcept>

class QAbstractButton;

namespace primescope::test {

class Desk {
public:
    /// Opens the window on a page, and waits for its example.
    explicit Desk(const QString& page = "test");

    /// The visible widget of this type and name, or the index-th of several. Throws if there is
    /// none.
    template <class Widget = QWidget>
    Widget* find(const QString& name = {}, int index = 0) {
        for (Widget* widget : window.findChildren<Widget*>(name)) {
            if (widget->isVisible() && index-- == 0) {
                return widget;
            }
        }
        throw std::runtime_error("no visible widget named " + name.toStdString());
    }

    template <class Widget = QWidget>
    bool has(const QString& name = {}) {
        return std::ranges::any_of(window.findChildren<Widget*>(name), &QWidget::isVisible);
    }

    void click(const QString& name, int index = 0);
    /// Presses keys wherever the focus is, and waits for the result.
    void press(QKeyCombination keys);
    /// Clicks a button of the open message box, and returns the box's text.
    QString answer(QMessageBox::StandardButton button);
    /// Replaces the text of a field by typing.
    void type(const QString& name, const QString& text);
    /// Types, presses Enter, and waits for the result.
    void enter(const QString& name, const QString& text);
    /// Picks an entry of a combo box from its list.
    void choose(const QString& name, const QString& label);
    /// Opens a button's menu, and clicks the entry that contains this text.
    void pickFromMenu(const QString& button, const QString& entry, int index = 0);
    /// Clicks a page in the sidebar.
    void goTo(const QString& page);

    /// Drags a file onto the named widget, or onto the window, and waits for the result.
    void dropFile(const QString& path, const QString& target = {});

    /// Types a file name into the open save dialog, confirms, and returns the path.
    QString saveAs(const QString& fileName);
    /// Saves the workspace under a new name.
    void saveWorkspace(const QString& path);
    /// Exports the present report, and returns its text.
    QString reportText();

    /// The accessible name of a typeset label, or the text of a plain one.
    QString text(const QString& name);

    /// What a list or a table shows in one column.
    QStringList column(const QString& name, int index);

    /// Draws steps from all over the scene's recording, and returns how many different pictures
    /// that gave.
    qsizetype distinctPictures();

    /// Runs the event loop until no job is left, nor about to start.
    void settle();

    MainWindow window;
    QTemporaryDir folder;
};

/// What pdftotext reads in the file.
QString pdfText(const QString& path);
QByteArray fileContent(const QString& path);

} // namespace primescope::test
