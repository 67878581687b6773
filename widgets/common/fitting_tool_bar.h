#pragma once

#include <QToolBar>

class QToolButton;

namespace wilco::widgets {

/// A tool bar that is short of room drops its buttons' words, the last first, before any button goes into the
/// overflow menu. An upright one drops them all at once. Tab stops at the buttons that have no shortcut.
class FittingToolBar : public QToolBar {
protected:
    bool event(QEvent* event) override;

private:
    void fit();
    [[nodiscard]] QList<QToolButton*> buttonsWithIcons() const;
    /// No less than the button's words add to the length of the bar.
    [[nodiscard]] int lengthOfWords(const QToolButton* button) const;
    /// Negative while something does not fit.
    [[nodiscard]] int slack() const;
};

} // namespace wilco::widgets
