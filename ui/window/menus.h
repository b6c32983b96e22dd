#pragma once

namespace primescope {

class MainWindow;

/// File, View and Help, with their keys.
void addMenus(MainWindow& window);

} // namespace primescope
