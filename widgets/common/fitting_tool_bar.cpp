#include "widgets/common/fitting_tool_bar.h"

#include <QActionEvent>
#include <QLayout>
#include <QToolButton>

namespace wilco::widgets {

bool FittingToolBar::event(QEvent* event) {
    const bool handled = QToolBar::event(event);
    if (event->type() == QEvent::ActionAdded) {
        QAction* action = static_cast<QActionEvent*>(event)->action();
        if (auto* button = qobject_cast<QToolButton*>(widgetForAction(action));
            button && action->shortcut().isEmpty())
            button->setFocusPolicy(Qt::TabFocus);
    } else if (event->type() == QEvent::Resize || event->type() == QEvent::LayoutRequest ||
               event->type() == QEvent::Show) {
        fit();
    }
    return handled;
}

void FittingToolBar::fit() {
    const bool upright = orientation() == Qt::Vertical;
    // One that shares its row is only as wide as it asks to be, and would never get its words back.
    if (!isVisible() || !parentWidget() || toolButtonStyle() == Qt::ToolButtonIconOnly ||
        (!upright && width() < parentWidget()->width()))
        return;
    const auto restyle = [this](QToolButton* button, Qt::ToolButtonStyle style) {
        if (button->toolButtonStyle() == style)
            return;
        button->setToolButtonStyle(style);
        layout()->invalidate();
    };
    QList<QToolButton*> buttons = buttonsWithIcons();
    if (slack() < 0) {
        for (; !buttons.isEmpty() && (upright || slack() < 0); buttons.removeLast())
            restyle(buttons.last(), Qt::ToolButtonIconOnly);
        return;
    }
    buttons.removeIf(
        [](const QToolButton* button) { return button->toolButtonStyle() != Qt::ToolButtonIconOnly; });
    if (upright && !buttons.isEmpty() && slack() < lengthOfWords(buttons.first()) * buttons.size())
        return;
    for (QToolButton* button : std::as_const(buttons)) {
        if (!upright && slack() < lengthOfWords(button))
            return;
        restyle(button, toolButtonStyle());
    }
}

QList<QToolButton*> FittingToolBar::buttonsWithIcons() const {
    QList<QToolButton*> buttons;
    for (QAction* action : actions())
        if (auto* button = qobject_cast<QToolButton*>(widgetForAction(action));
            button && action->isVisible() && !action->icon().isNull() &&
            action->priority() != QAction::LowPriority)
            buttons.append(button);
    return buttons;
}

int FittingToolBar::lengthOfWords(const QToolButton* button) const {
    constexpr int gap = 5;
    const QFontMetrics metrics = button->fontMetrics();
    return orientation() == Qt::Vertical ? metrics.height() + gap
                                         : metrics.horizontalAdvance(button->text() + u"   "_qs) + gap;
}

int FittingToolBar::slack() const {
    const QSize spare = size() - layout()->sizeHint();
    return orientation() == Qt::Vertical ? spare.height() : spare.width();
}

} // namespace wilco::widgets
