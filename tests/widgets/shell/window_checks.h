#pragma once

#include <QAbstractSpinBox>
#include <QAction>
#include <QApplication>
#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QScrollArea>
#include <QScrollBar>
#include <QStyleOptionComboBox>
#include <QTabBar>
#include <QTest>
#include <QToolBar>
#include <QToolButton>
#include <QWidgetAction>

/// What can be wrong with any window, each fault as a line of text.
namespace wilco::test {

inline QString nameOf(const QWidget* widget) {
    if (!widget)
        return {};
    return widget->objectName().isEmpty() ? QString::fromLatin1(widget->metaObject()->className())
                                          : widget->objectName();
}

inline QWidgetList shownIn(const QWidget* top) {
    QWidgetList shown = top->findChildren<QWidget*>();
    shown.removeIf([top](const QWidget* widget) { return !widget->isVisible() || widget->window() != top; });
    return shown;
}

inline QPushButton* defaultButtonOf(const QWidget* top) {
    for (QWidget* widget : shownIn(top))
        if (auto* button = qobject_cast<QPushButton*>(widget); button && button->isDefault())
            return button;
    return nullptr;
}

/// The words of this control that do not fit it, if any.
inline QString cutTextOf(const QWidget* widget) {
    const auto ifCut = [](bool cut, const QString& text) { return cut ? text : QString(); };
    if (const auto* label = qobject_cast<const QLabel*>(widget); label && !label->property("elided").toBool())
        return ifCut(label->wordWrap() ? label->heightForWidth(label->width()) > label->height()
                                       : label->sizeHint().width() > label->width(),
                     label->text());
    if (const auto* button = qobject_cast<const QAbstractButton*>(widget);
        button && !qobject_cast<QLineEdit*>(button->parentWidget()))
        return ifCut(button->sizeHint().width() > button->width(), button->text());
    if (const auto* box = qobject_cast<const QComboBox*>(widget); box && !box->isEditable()) {
        QStyleOptionComboBox option;
        option.initFrom(box);
        const QRect field =
            box->style()->subControlRect(QStyle::CC_ComboBox, &option, QStyle::SC_ComboBoxEditField, box);
        const QString text = box->currentIndex() < 0 ? box->placeholderText() : box->currentText();
        return ifCut(box->fontMetrics().horizontalAdvance(text) > field.width(), text);
    }
    if (const auto* edit = qobject_cast<const QLineEdit*>(widget); edit && edit->text().isEmpty())
        return ifCut(edit->fontMetrics().horizontalAdvance(edit->placeholderText() + u"   "_qs) >
                         edit->width(),
                     edit->placeholderText());
    if (const auto* header = qobject_cast<const QHeaderView*>(widget))
        for (int column = 0; column < header->count(); ++column)
            if (!header->isSectionHidden(column) &&
                header->sectionSizeHint(column) > header->sectionSize(column))
                return header->model()->headerData(column, header->orientation()).toString();
    if (const auto* tabs = qobject_cast<const QTabBar*>(widget))
        return ifCut(tabs->sizeHint().width() > tabs->width(), tabs->tabText(tabs->count() - 1));
    return {};
}

inline QStringList whatIsCut(const QWidget* top) {
    QStringList faults;
    for (const QWidget* widget : shownIn(top)) {
        if (const QString text = cutTextOf(widget); !text.isEmpty())
            faults << u"%1 cuts \"%2\""_qs.arg(nameOf(widget), text);
        if (const auto* area = qobject_cast<const QScrollArea*>(widget);
            area && area->widgetResizable() && area->horizontalScrollBar()->maximum() > 0)
            faults << u"%1 is %2 too narrow"_qs.arg(nameOf(area)).arg(area->horizontalScrollBar()->maximum());
        // The overflow menu takes actions, but not controls.
        if (const auto* bar = qobject_cast<const QToolBar*>(widget))
            for (QAction* action : bar->actions())
                if (const QWidget* held = bar->widgetForAction(action);
                    qobject_cast<QWidgetAction*>(action) && action->isVisible() && !held->isVisible() &&
                    held->focusPolicy() != Qt::NoFocus)
                    faults << nameOf(held) + u" has left its tool bar"_qs;
    }
    return faults;
}

/// Presses Tab until the focus has gone round. A tool button may have a shortcut instead.
inline QStringList whatTabMisses(QWidget* top) {
    const QWidgetList shown = shownIn(top);
    const QList<QPointer<QWidget>> controls(shown.begin(), shown.end());
    QSet<const QWidget*> reached;
    while (!reached.contains(top->focusWidget())) {
        reached.insert(top->focusWidget());
        QTest::keyClick(top->focusWidget() ? top->focusWidget() : top, Qt::Key_Tab);
    }
    QStringList faults;
    for (const QWidget* control : controls) {
        if (!control || !control->isVisible() || !control->isEnabled() || control->focusProxy() ||
            reached.contains(control))
            continue;
        const auto* tool = qobject_cast<const QToolButton*>(control);
        const QAction* action =
            tool && qobject_cast<QToolBar*>(tool->parentWidget()) ? tool->defaultAction() : nullptr;
        const auto* button = qobject_cast<const QAbstractButton*>(control);
        if (action ? action->shortcut().isEmpty()
                   : (control->focusPolicy() & Qt::TabFocus) && !(button && button->group()))
            faults << u"Tab misses "_qs + (action ? action->text() : nameOf(control));
    }
    return faults;
}

} // namespace wilco::test
