#pragma once

#include "engine/input/input_error.h"

#include <QLineEdit>

class QMimeData;

namespace primescope {

/// A one-line field that takes text of any length. QLineEdit cuts text at 32767 characters and
/// crawls long before that, so a long or wrapped paste is kept aside and shown as a token.
class ExpressionEdit : public QLineEdit {
    Q_OBJECT

public:
    explicit ExpressionEdit(QWidget* parent = nullptr);

    /// The whole text in UTF-8, with tokens expanded.
    std::string expression() const;
    void setExpression(const std::string& text);

    /// Selects a stretch of expression(), to point at an error.
    void point(Span span);

private:
    void keyPressEvent(QKeyEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

    void insertPasted(const QMimeData* data);
    void copyExpanded();
    QString shownAs(std::string text);
    std::string expanded(const QString& shown) const;

    std::map<QString, std::string> m_tokens;
};

} // namespace primescope
