#pragma once

#include <QWidget>

namespace wilco::widgets {

/// Does what Tab or Shift+Tab should. Qt also stops at a pane that has a focus proxy, and so jumps to that
/// proxy: the focus then goes round a few controls, and never reaches the rest.
inline bool moveTabFocus(QWidget* window, bool next) {
    QWidget* const start = window->focusWidget() ? window->focusWidget() : window;
    const auto step = next ? &QWidget::nextInFocusChain : &QWidget::previousInFocusChain;
    for (QWidget* stop = (start->*step)(); stop != start; stop = (stop->*step)()) {
        if ((stop->focusPolicy() & Qt::TabFocus) && !stop->focusProxy() && stop->isVisible() &&
            stop->isEnabled() && stop->window() == window) {
            stop->setFocus(next ? Qt::TabFocusReason : Qt::BacktabFocusReason);
            return true;
        }
    }
    return false;
}

} // namespace wilco::widgets
