#pragma once

#include "core/station/labels.h"
#include "widgets/common/theme.h"

#include <QAction>
#include <QComboBox>
#include <QFrame>
#include <QLabel>
#include <QPushButton>

class QAbstractItemView;
class QBoxLayout;
class QToolBar;
class QTreeView;

/// Small controls that every view uses. None of them takes its text for markup.
namespace wilco::widgets {

QLabel* plainLabel(const QString& text = {}, Tone tone = Tone::Plain);
void setTone(QWidget* widget, Tone tone);
/// For a tooltip, which Qt would otherwise read as rich text.
QString plainTip(const QString& text);
/// For a button, menu or tab, where "&" would mark a shortcut.
QString plainCaption(QString text);

/// With `name` as its object name.
QPushButton* pushButton(const QString& name, const QString& text, bool primary = false);
/// An action whose shortcut works while the focus is within `owner`; its tooltip names the shortcut.
QAction* viewAction(QWidget* owner, const QString& name, const QString& iconName, const QString& text,
                    const QKeySequence& shortcut, const std::function<void()>& act);
QToolBar* viewToolBar();
/// A flat, sortable-looking list with uniform rows.
QTreeView* listView(const QString& name, const QString& accessibleName);
/// A vertical layout without margins or gaps.
QBoxLayout* tightColumn(QWidget* owner);

/// Neither waits for the user.
void showError(QWidget* parent, const Error& error);
void confirm(QWidget* parent, const QString& question, const QString& yes, const std::function<void()>& act);

/// A box with each value of an enumeration, by its station::label().
template <Worded Enum>
QComboBox* wordBox(const QString& name) {
    auto* box = new QComboBox;
    box->setObjectName(name);
    for (const auto& word : wordsOf(Enum{}))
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
