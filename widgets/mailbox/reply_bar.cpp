#include "widgets/mailbox/reply_bar.h"

#include "core/base/text/ascii.h"
#include "core/station/outbound/answering.h"
#include "widgets/common/controls.h"

#include <QBoxLayout>
#include <QLineEdit>

namespace wilco::widgets {

using header::Receipt;

ReplyBar::ReplyBar(Workspace& workspace)
    : m_workspace(workspace), m_prompt(plainLabel()), m_amplification(new QLineEdit),
      m_cantcoRow(new QWidget), m_reason(wordBox<header::CantcoReason>(u"cantcoReason"_qs)),
      m_remark(plainLabel()) {
    setObjectName(u"replyBar"_qs);
    setProperty("strip", true);
    m_prompt->setProperty("heading", true);
    m_prompt->setWordWrap(true);
    m_remark->setWordWrap(true);
    m_amplification->setObjectName(u"amplification"_qs);
    m_amplification->setMaxLength(header::maxAmplificationLength);
    m_amplification->setPlaceholderText(tr("Amplification (optional, 50 characters)"));
    m_amplification->setAccessibleName(m_amplification->placeholderText());
    connect(m_amplification, &QLineEdit::textChanged, this, &ReplyBar::showAmplification);

    auto* buttons = new QHBoxLayout;
    buttons->addWidget(
        addAnswer(Receipt::Oprack, tr("Acknowledge"), tr("I have seen it"), Qt::ALT | Qt::Key_1));
    buttons->addWidget(addAnswer(Receipt::Wilco, u"WILCO"_qs, tr("Will comply"), Qt::ALT | Qt::Key_2));
    buttons->addWidget(addAnswer(Receipt::Havco, u"HAVCO"_qs, tr("Have complied"), Qt::ALT | Qt::Key_3));
    buttons->addWidget(addAnswer(Receipt::Cantco, u"CANTCO…"_qs, tr("Cannot comply"), Qt::ALT | Qt::Key_4));
    buttons->addStretch();
    m_buttons[Receipt::Cantco]->setCheckable(true);

    QPushButton* sendCantco = pushButton(u"sendCantco"_qs, tr("Send CANTCO"), true);
    connect(sendCantco, &QPushButton::clicked, this, [this] { answer(Receipt::Cantco); });
    QLabel* why = plainLabel(tr("Reason:"));
    why->setBuddy(m_reason);
    auto* cantco = new QHBoxLayout(m_cantcoRow);
    cantco->setContentsMargins({});
    cantco->addWidget(why);
    cantco->addWidget(m_reason, 1);
    cantco->addWidget(sendCantco);
    connect(m_buttons[Receipt::Cantco], &QPushButton::toggled, this, [this](bool on) {
        m_cantcoRow->setVisible(on);
        if (on)
            m_reason->setFocus();
    });

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(12, 8, 10, 8);
    column->addWidget(m_prompt);
    column->addLayout(buttons);
    column->addWidget(m_amplification);
    column->addWidget(m_cantcoRow);
    column->addWidget(m_remark);
    m_cantcoRow->hide();
    m_remark->hide();
}

QPushButton* ReplyBar::addAnswer(Receipt receipt, const QString& text, const QString& meaning,
                                 const QKeySequence& keys) {
    QPushButton* button = m_buttons[receipt] = pushButton(toQString(receipt), text);
    button->setShortcut(keys);
    button->setToolTip(u"%1 (%2)"_qs.arg(meaning, keys.toString(QKeySequence::NativeText)));
    button->setAccessibleDescription(meaning);
    if (receipt != Receipt::Cantco) // That one asks for its reason first.
        connect(button, &QPushButton::clicked, this, [this, receipt] { answer(receipt); });
    return button;
}

void ReplyBar::setMessage(const store::Message& message) {
    if (message.id != m_message.id || message.state != m_message.state) {
        m_amplification->clear();
        m_buttons[Receipt::Cantco]->setChecked(false);
        showAmplification();
    }
    m_message = message;
    for (auto button = m_buttons.begin(); button != m_buttons.end(); ++button)
        button.value()->setVisible(station::mayReply(message, button.key()) &&
                                   message.state != delivery::stateOf(button.key()));

    const bool awaited = message.awaits != store::Awaits::Nothing;
    setTone(this, awaited ? Tone::Warning : Tone::Accent);
    m_prompt->setText(message.awaits == store::Awaits::Reply
                          ? tr("%1 asks for your reply.").arg(message.originator)
                      : message.awaits == store::Awaits::Oprack
                          ? tr("%1 asks you to acknowledge this.").arg(message.originator)
                          : tr("You replied %1. You can follow it up:")
                                .arg(station::label(message.state.value_or(delivery::State::Oprack))));
    setVisible((awaited || message.state) && station::mayReply(message, Receipt::Wilco));
}

void ReplyBar::answer(Receipt receipt) {
    delivery::Answer given{.receipt = receipt, .amplification = m_amplification->text().toStdString()};
    if (receipt == Receipt::Cantco)
        given.cantcoReason = chosenIn<header::CantcoReason>(m_reason);
    m_workspace.station.command(
        this,
        [id = m_message.id, given](station::Context& context) { return station::reply(context, id, given); },
        [this](const Result<>& replied) {
            if (replied)
                return;
            m_remark->setText(toQString(replied.error().message));
            setTone(m_remark, Tone::Bad);
            m_remark->show();
        });
}

void ReplyBar::showAmplification() {
    const text::Transliteration wire = text::transliterate(m_amplification->text().toStdString());
    m_remark->setText(tr("It goes as: %1").arg(toQString(wire.ascii)));
    setTone(m_remark, Tone::Quiet);
    m_remark->setHidden(wire.changes.empty());
}

} // namespace wilco::widgets
