#pragma once

class QWidget;

namespace primescope {

/// The control that Tab, or Shift+Tab, should reach from the one that has the focus. It follows the
/// layouts, and so the order of reading. Qt's own order is that in which controls were made, which
/// for forms that are rebuilt is no order at all. Null if there is no control.
QWidget* nextInReadingOrder(QWidget* root, bool isForward);

} // namespace primescope
