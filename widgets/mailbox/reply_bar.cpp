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
      m_cantcoRow(new QWidget), m_sendCantco(pushButton(u"sendCantco"_qs, tr("Send CANTCO"), true)),
      m_reason(wordBox<header::CantcoReason>(u"cantcoReason"_qs)), m_remark(plainLabel()) {
    setObjectName(u"replyBar"_qs);
    setProperty("strip", true);
    m_prompt->setProperty("heading", true);
    m_prompt->setWordWrap(true);
    m_remark->setWordWrap(true);
    m_amplification->setObjectName(u"amplification"_qs);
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

    m_reason->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_reason->setPlaceholderText(tr("Choose a reason"));
    connect(m_reason, &QComboBox::currentIndexChanged, this,
            [this](int index) { m_sendCantco->setEnabled(index >= 0); });
    connect(m_sendCantco, &QPushButton::clicked, this, [this] { answer(Receipt::Cantco); });
    for (const QKeyCombination keys :
         {QKeyCombination(Qt::Key_Return), QKeyCombination(Qt::Key_Enter), Qt::CTRL | Qt::Key_Return})
        viewAction(m_cantcoRow, {}, {}, m_sendCantco->text(), keys, [this] { m_sendCantco->click(); });
    QLabel* why = plainLabel(tr("Reason:"));
    why->setBuddy(m_reason);
    auto* cantco = new QHBoxLayout(m_cantcoRow);
    cantco->setContentsMargins({});
    cantco->addWidget(why);
    cantco->addWidget(m_reason, 1);
    cantco->addWidget(m_sendCantco);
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
    column->addWidget(m_remark); // It keeps its line while it is empty, so that the buttons stay in place.
    m_cantcoRow->hide();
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
    const bool replied = message.id == m_message.id && message.state != m_message.state;
    if (message.id != m_message.id) {
        if (!m_amplification->text().isEmpty())
            m_unsent[m_message.id] = m_amplification->text();
        m_amplification->setText(m_unsent.take(message.id));
    }
    if (message.id != m_message.id || message.state != m_message.state) {
        m_buttons[Receipt::Cantco]->setChecked(false);
        m_reason->setCurrentIndex(-1);
        showAmplification();
    }
    m_message = message;
    // A button that is disabled hands the focus to the next, where a second Space would send another reply.
    if (std::ranges::any_of(m_buttons, [](const QPushButton* button) { return button->hasFocus(); }) &&
        replied)
        m_amplification->setFocus();
    // None is hidden, or the next would slide under the pointer and take the second half of a double click.
    for (auto button = m_buttons.begin(); button != m_buttons.end(); ++button)
        button.value()->setEnabled(station::mayReply(message, button.key()) &&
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
        [this, id = m_message.id](const Result<>& replied) {
            if (replied) {
                m_unsent.remove(id);
                if (m_message.id == id)
                    m_amplification->clear();
                return;
            }
            m_remark->setText(toQString(replied.error().message));
            setTone(m_remark, Tone::Bad);
        });
}

void ReplyBar::showAmplification() {
    const text::Transliteration wire = text::transliterate(m_amplification->text().toStdString());
    QStringList remarks{
        tr("%1 of %2 characters.").arg(wire.ascii.size()).arg(header::maxAmplificationLength)};
    if (!wire.changes.empty())
        remarks << tr("It goes as: %1").arg(toQString(wire.ascii));
    m_remark->setText(wire.ascii.empty() ? QString() : remarks.join(u' '));
    setTone(m_remark, wire.ascii.size() > header::maxAmplificationLength ? Tone::Bad : Tone::Quiet);
}

} // namespace wilco::widgets

#include "moc_reply_bar.cpp"
