#pragma once

#include <QList>
#include <QRect>

class QLabel;
class QTreeView;
class QWidget;

/// What keeps windows and their words whole on a small screen, in any language.
namespace wilco::widgets {

/// Shrinks and moves a window until it lies within `screen`, with room for its title bar.
void fitWithin(QWidget* window, const QRect& screen);

/// The label takes whatever room it is given. What does not fit ends in "…", and its tooltip has it all.
void elideToFit(QLabel* label);

/// Widens these columns whenever a cell in sight would be cut. They never narrow again, so nothing jitters.
void keepColumnsWhole(QTreeView* view, const QList<int>& columns);

} // namespace wilco::widgets
