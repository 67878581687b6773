#pragma once

#include <QComboBox>

namespace wilco::widgets {

/// The "Message" box. Typing lists the entries that have a word which begins so, and Enter or Tab takes one.
class BodyChooser : public QComboBox {
    Q_OBJECT
public:
    BodyChooser();

    /// `keywords` find it too, such as a form's id and number.
    void addChoice(const QIcon& picture, const QString& text, const QString& keywords, int key);

Q_SIGNALS:
    /// Enter was pressed, and the message is to be written now.
    void entered();

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;
    bool focusNextPrevChild(bool next) override;

private:
    void suggest(const QString& typed);
    void take(const QModelIndex& match);
    void showCurrent();

    QCompleter* m_matches;
};

} // namespace wilco::widgets
