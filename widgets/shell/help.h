#pragma once

class QWidget;

namespace wilco::widgets {

/// Lists the shortcuts that the window's actions really have, and those of the composer and the reply bar.
void showShortcuts(QWidget* window);
void showAbout(QWidget* window);

} // namespace wilco::widgets
