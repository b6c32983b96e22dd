#pragma once

#include <QBoxLayout>

namespace primescope {

/// A row of a form. If it has many fields and too little room, it breaks into two lines.
class FieldRow final : public QHBoxLayout {
public:
    explicit FieldRow(QWidget* owner);

    bool hasHeightForWidth() const override { return true; }
    int heightForWidth(int width) const override;
    QSize minimumSize() const override;
    void setGeometry(const QRect& area) override;

private:
    using Line = QList<QLayoutItem*>;

    /// The fields that show, in two halves. Empty if they are too few to break.
    QList<Line> halves() const;
    int leastWidthOf(const Line& line) const;
    bool isBrokenAt(int width) const;
};

} // namespace primescope
