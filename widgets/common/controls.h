#pragma once

#include "core/station/context/labels.h"
#include "widgets/common/theme.h"

#include <QAction>
#include <QComboBox>
#include <QFrame>
#include <QLabel>
#include <QPushButton>

class QAbstractItemView;
class QBoxLayout;
class QLineEdit;
class QToolBar;
class QTreeView;
class QTreeWidget;

/// Small controls that every view uses. None of them takes its text for markup.
namespace wilco::widgets {

QLabel* plainLabel(const QString& text = {}, Tone tone = Tone::Plain);
void setTone(QWidget* widget, Tone tone);
/// For a tooltip, which Qt would otherwise read as rich text.
QString plainTip(const QString& text);
/// For a button, menu or tab, where "&" would mark a shortcut.
QString plainCaption(QString text);
/// For a window's title, where "[*]" would mark an unsaved document.
QString plainTitle(QString text);

template <typename Widget>
Widget* named(const QString& objectName, Widget* widget) {
    widget->setObjectName(objectName);
    return widget;
}

/// Makes Tab follow the layouts, from top left to bottom right, whatever the order of construction.
void orderTabsByLayout(QWidget* window);
/// Gives the focus to the first control in that order that can take it.
void focusFirstField(QWidget* window);

/// With `name` as its object name.
QPushButton* pushButton(const QString& name, const QString& text, bool primary = false);
/// An action whose shortcut works while the focus is within `owner`; its tooltip names the shortcut.
QAction* viewAction(QWidget* owner, const QString& name, const QString& iconName, const QString& text,
                    const QKeySequence& shortcut, const std::function<void()>& act);
QToolBar* viewToolBar();
QLineEdit* searchEdit(const QString& name, const QString& prompt);
/// A flat, sortable-looking list with uniform rows.
QTreeView* listView(const QString& name, const QString& accessibleName);
/// A short list of plain rows. setItems() changes them in place, and keeps the row with the same first cell
/// chosen.
QTreeWidget* itemList(const QString& name, const QString& accessibleName, const QStringList& titles);
void setItems(QTreeWidget* list, const QList<QStringList>& rows);
/// In digits of the view's font, from the first column on.
void setColumnWidths(QTreeView* view, std::initializer_list<int> digits);
/// Takes up the slack of a tool bar.
QWidget* spacer();
/// A vertical layout without margins or gaps.
QBoxLayout* tightColumn(QWidget* owner);

/// None of these waits for the user.
void inform(QWidget* parent, const QString& text);
void showError(QWidget* parent, const Error& error);
void confirm(QWidget* parent, const QString& question, const QString& yes, const std::function<void()>& act);

struct QuestionButton {
    QString name;
    QString text;
    std::function<void()> act;
};

/// The same with several ways to go on.
void askWhich(QWidget* parent, const QString& question, const QList<QuestionButton>& buttons);

/// For a command whose success shows by itself: only a failure is reported.
inline auto reportingTo(QWidget* parent) {
    return [parent](const auto& result) {
        if (!result)
            showError(parent, result.error());
    };
}

/// A box with each value of an enumeration, by its station::label().
template <NamedEnum Enum>
QComboBox* wordBox(const QString& name) {
    auto* box = new QComboBox;
    box->setObjectName(name);
    for (const auto& word : namesOf(Enum{}))
        box->addItem(station::label(word.value), static_cast<int>(word.value));
    return box;
}

template <typename Enum>
Enum chosenIn(const QComboBox* box) {
    return static_cast<Enum>(box->currentData().toInt());
}

template <typename Enum>
void choose(QComboBox* box, Enum value) {
    box->setCurrentIndex(box->findData(static_cast<int>(value)));
}

/// A tinted strip with an icon and a sentence, hidden while it has none. Buttons may be added after the text.
class Notice : public QFrame {
    Q_OBJECT
public:
    explicit Notice(const QString& name);

    void say(Tone tone, const QString& text);
    void say(const Error& error) { say(Tone::Bad, toQString(error.message)); }
    void clear() { say(Tone::Accent, {}); }
    void addControl(QWidget* control);
    [[nodiscard]] QString text() const { return m_text->text(); }

protected:
    void changeEvent(QEvent* event) override;

private:
    void paintIcon();

    QLabel* m_icon = new QLabel;
    QLabel* m_text = plainLabel();
    Tone m_tone = Tone::Accent;
};

/// What a view shows while it has nothing: an icon, a title, a hint, and perhaps the button that helps.
class EmptyState : public QWidget {
    Q_OBJECT
public:
    EmptyState(const QString& iconName, const QString& title, const QString& hint);

    void setText(const QString& title, const QString& hint);
    QPushButton* addButton(const QString& name, const QString& text);
    /// Lies over `view`, and shows while its model has no rows. Set the model first.
    void cover(QAbstractItemView* view);

private:
    QLabel* m_title = plainLabel();
    QLabel* m_hint = plainLabel({}, Tone::Quiet);
    QBoxLayout* m_column;
};

} // namespace wilco::widgets
