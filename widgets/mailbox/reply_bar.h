#pragma once

#include "widgets/common/workspace.h"

#include <QFrame>

class QComboBox;
class QLabel;
class QLineEdit;
class QPushButton;

namespace wilco::widgets {

/// The operator's acknowledgment and replies to one message. It shows while one was asked for and another can
/// still be given.
class ReplyBar : public QFrame {
    Q_OBJECT
public:
    explicit ReplyBar(Workspace& workspace);

    void setMessage(const store::Message& message);

private:
    QPushButton* addAnswer(header::Receipt receipt, const QString& text, const QString& meaning,
                           const QKeySequence& keys);
    void answer(header::Receipt receipt);
    void showAmplification();

    Workspace& m_workspace;
    store::Message m_message;
    QMap<header::Receipt, QPushButton*> m_buttons;
    QLabel* m_prompt;
    QLineEdit* m_amplification;
    /// What was typed for other messages and not yet sent.
    QMap<store::MessageId, QString> m_unsent;
    QWidget* m_cantcoRow;
    QPushButton* m_sendCantco;
    QComboBox* m_reason;
    QLabel* m_remark;
};

} // namespace wilco::widgets
