#include "tests/support/desk.h"

#include <QAbstractButton>
#include <QApplication>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QMenu>
#include <QProcess>
#include <QPushButton>
#include <QTest>
#include <QTimer>

namespace primescope::test {
namespace {

void require(bool holds, const char* failure) {
    if (!holds) {
        throw std::runtime_error(failure);
    }
}

/// The offscreen platform lists all that it cannot do, which would bury a real warning.
void hushOffscreenPlatform() {
    static QtMessageHandler next = nullptr;
    constexpr QtMessageHandler filter = [](QtMsgType type, const QMessageLogContext& where,
                                           const QString& text) {
        if (!text.startsWith("This plugin does not support")) {
            next(type, where, text);
        }
    };
    if (const QtMessageHandler previous = qInstallMessageHandler(filter); previous != filter) {
        next = previous;
    }
}

void clickItem(QAbstractItemView* view, int row) {
    const QModelIndex index = view->model()->index(row, 0);
    view->scrollTo(index);
    QTest::mouseClick(view->viewport(), Qt::LeftButton, {}, view->visualRect(index).center());
}

} // namespace

Desk::Desk(const QString& page) {
    hushOffscreenPlatform();
    window.openPage(page);
    window.show();
    require(QTest::qWaitForWindowExposed(&window), "the window did not appear");
    settle();
}

void Desk::click(const QString& name, int index) {
    auto* button = find<QAbstractButton>(name, index);
    QTest::mouseClick(button, Qt::LeftButton, {}, QPoint(8, button->height() / 2));
}

void Desk::press(QKeyCombination keys) {
    if (QApplication::activeWindow() == nullptr || !QApplication::activeWindow()->isVisible()) {
        window.activateWindow();
        require(QTest::qWaitForWindowActive(&window), "the window did not become active");
    }
    QWidget* target = QApplication::activePopupWidget() != nullptr
                          ? QApplication::activePopupWidget()
                          : QApplication::activeWindow();
    QTest::keyClick(target->windowHandle(), keys.key(), keys.keyboardModifiers());
    settle();
}

QString Desk::answer(QMessageBox::StandardButton button) {
    auto* box = find<QMessageBox>();
    QString text = box->text();
    QTest::mouseClick(box->button(button), Qt::LeftButton);
    settle();
    return text;
}

void Desk::type(const QString& name, const QString& text) {
    auto* field = find<QLineEdit>(name);
    QTest::keyClick(field, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClick(field, Qt::Key_Backspace);
    QTest::keyClicks(field, text);
}

void Desk::enter(const QString& name, const QString& text) {
    type(name, text);
    QTest::keyClick(find(name), Qt::Key_Return);
    settle();
}

void Desk::choose(const QString& name, const QString& label) {
    auto* box = find<QComboBox>(name);
    require(box->findText(label) >= 0, "no such entry");
    box->setFocus();
    QTest::keyClick(box, Qt::Key_Space);
    QTest::keyClick(box->view(), Qt::Key_Home);
    for (int row = 0; row < box->findText(label); ++row) {
        QTest::keyClick(box->view(), Qt::Key_Down);
    }
    QTest::keyClick(box->view(), Qt::Key_Return);
    settle();
}

void Desk::pickFromMenu(const QString& button, const QString& entry, int index) {
    bool isPicked = false;
    // A button may run its menu in a loop of its own, so the click comes from a timer.
    QTimer poll;
    QObject::connect(&poll, &QTimer::timeout, [&] {
        auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
        if (menu == nullptr) {
            return;
        }
        poll.stop();
        for (QAction* action : menu->actions()) {
            if (!isPicked && action->text().remove('&').contains(entry)) {
                isPicked = true;
                QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(action).center());
            }
        }
        menu->close();
    });
    poll.start(10);
    click(button, index);
    require(QTest::qWaitFor([&] { return !poll.isActive(); }) && isPicked, "no such menu entry");
    settle();
}

void Desk::goTo(const QString& page) {
    clickItem(find<QListWidget>("navigation"), static_cast<int>(pageIds().indexOf(page)));
    settle();
}

void Desk::dropFile(const QString& path, const QString& target) {
    const QWidget* widget = target.isEmpty() ? &window : find(target);
    const QPoint place = widget->mapTo(&window, widget->rect().center());
    QMimeData data;
    data.setUrls({QUrl::fromLocalFile(path)});
    // The native window finds the widget that takes the drag, as it does for a real one.
    QDragEnterEvent enter(place, Qt::CopyAction, &data, Qt::LeftButton, {});
    QDropEvent drop(place, Qt::CopyAction, &data, Qt::LeftButton, {});
    QCoreApplication::sendEvent(window.windowHandle(), &enter);
    QCoreApplication::sendEvent(window.windowHandle(), &drop);
    settle();
}

QString Desk::saveAs(const QString& fileName) {
    require(QTest::qWaitForWindowExposed(find<QFileDialog>()), "no dialog");
    settle();
    QString path = folder.filePath(fileName);
    auto* field = find<QFileDialog>()->findChild<QLineEdit*>("fileNameEdit");
    field->setCompleter(nullptr);
    field->selectAll();
    QTest::keyClicks(field, path);
    QTest::mouseClick(find<QDialogButtonBox>()->button(QDialogButtonBox::Save), Qt::LeftButton);
    settle();
    return path;
}

void Desk::saveWorkspace(const QString& path) {
    press(Qt::CTRL | Qt::SHIFT | Qt::Key_S);
    saveAs(path);
}

QStringList Desk::column(const QString& name, int index) {
    const QAbstractItemModel* model = find<QAbstractItemView>(name)->model();
    QStringList cells;
    for (int row = 0; row < model->rowCount(); ++row) {
        cells << model->index(row, index).data().toString();
    }
    return cells;
}

QString Desk::reportText() {
    click("exportReport");
    settle();
    return pdfText(saveAs("report.pdf"));
}

QString Desk::text(const QString& name) {
    QWidget* widget = find(name);
    const auto* label = qobject_cast<QLabel*>(widget);
    return label != nullptr ? label->text() : widget->accessibleName();
}

qsizetype Desk::distinctPictures() {
    auto* scrubber = find<QAbstractSlider>("scrubber");
    QSet<size_t> pictures;
    for (int index = scrubber->maximum(); index >= 0; index -= 1 + scrubber->maximum() / 40) {
        scrubber->setValue(index);
        const QImage picture = find("scene")->grab().toImage();
        pictures << qHashBits(picture.constBits(), picture.sizeInBytes());
    }
    return pictures.size();
}

void Desk::settle() {
    QCoreApplication::processEvents();
    // A short timer that fires once stands for work that is about to start.
    const auto isQuiet = [this] {
        QTest::qWait(1);
        return window.jobs().jobs().empty() &&
               std::ranges::none_of(window.findChildren<QTimer*>(), [](const QTimer* timer) {
                   return timer->isActive() && timer->isSingleShot() && timer->interval() <= 200;
               });
    };
    require(QTest::qWaitFor([&] { return isQuiet() && isQuiet(); }, 300'000), "a job did not end");
}

QString pdfText(const QString& path) {
    QProcess reader;
    reader.start("pdftotext", {"-layout", path, "-"});
    require(reader.waitForFinished() && reader.exitCode() == 0, "pdftotext cannot read the file");
    return QString::fromUtf8(reader.readAllStandardOutput()).simplified();
}

QByteArray fileContent(const QString& path) {
    QFile file(path);
    require(file.open(QIODevice::ReadOnly), "the file was not written");
    return file.readAll();
}

} // namespace primescope::test
