#include "widgets/inspector/sending_dialog.h"

#include "widgets/common/controls.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QProgressBar>

namespace wilco::inspector {

SendingDialog::SendingDialog(QWidget* parent, const QString& name, const QString& title)
    : FormDialog(parent, name, title, tr("Send")), m_to(widgets::named(u"sendTo"_qs, new QLineEdit)),
      m_bind(widgets::named(u"sendFrom"_qs, new QLineEdit)),
      m_cleared(widgets::wordBox<Classification>(u"sendCleared"_qs)),
      m_fresh(widgets::named(u"freshDtgs"_qs, new QCheckBox(tr("Fresh &DTGs")))),
      m_progress(widgets::named(u"sendProgress"_qs, new QProgressBar)),
      m_stop(widgets::pushButton(u"stopSending"_qs, tr("Stop"))) {
    m_to->setPlaceholderText(tr("IP or IP:PORT"));
    m_bind->setPlaceholderText(tr("Any address of this computer"));
    m_progress->setAccessibleName(title);
    buttons->setStandardButtons(QDialogButtonBox::Close);
    buttons->addButton(m_stop, QDialogButtonBox::ActionRole);
    connect(m_stop, &QPushButton::clicked, this, [this] { m_sender.request_stop(); });
}

void SendingDialog::addAddressRows() {
    auto* marking = new QHBoxLayout;
    marking->addWidget(m_cleared, 1);
    marking->addWidget(m_fresh);
    m_cleared->setAccessibleName(tr("Cleared for:"));
    form->addRow(tr("Send &to:"), m_to);
    form->addRow(tr("Send f&rom:"), m_bind);
    form->addRow(tr("Cleared for:"), marking);
    form->addRow(m_progress);
    setSending(false);
}

void SendingDialog::send(const QList<inspect::Listed>& rows, const inspect::Places& chosen, double speed) {
    const inspect::ReplayOptions options{m_to->text().trimmed(), m_bind->text().trimmed(), speed,
                                         m_fresh->isChecked(), widgets::chosenIn<Classification>(m_cleared)};
    if (options.to.isEmpty()) {
        m_to->setFocus();
        return notice->say(widgets::Tone::Bad, tr("Give the IP address to send to."));
    }
    notice->clear();
    m_progress->setRange(0, 0);
    setSending(true);
    m_sender = std::jthread([this, rows, chosen, options](const std::stop_token& stop) {
        const auto advance = [this](qsizetype sent, qsizetype planned, Duration) {
            QMetaObject::invokeMethod(this, [this, sent, planned] {
                m_progress->setRange(0, static_cast<int>(planned));
                m_progress->setValue(static_cast<int>(sent));
            });
        };
        QMetaObject::invokeMethod(
            this, [this, outcome = replay(rows, chosen, options, stop, advance)] { showOutcome(outcome); });
    });
}

void SendingDialog::done(int result) {
    m_sender.request_stop();
    FormDialog::done(result);
}

void SendingDialog::setSending(bool sending) {
    m_progress->setVisible(sending);
    m_stop->setEnabled(sending);
    for (QAbstractButton* button : buttons->buttons())
        if (buttons->buttonRole(button) == QDialogButtonBox::AcceptRole)
            button->setEnabled(!sending);
}

void SendingDialog::showOutcome(const Result<inspect::ReplayReport>& outcome) {
    using widgets::Tone;
    setSending(false);
    if (!outcome)
        return notice->say(outcome.error());
    QStringList lines = QStringList{outcome->failure, outcome->sentence()} + outcome->notes;
    lines.removeAll(QString());
    const Tone tone = outcome->notes.isEmpty() ? Tone::Good : Tone::Warning;
    notice->say(outcome->failure.isEmpty() ? tone : Tone::Bad, lines.join(u'\n'));
}

} // namespace wilco::inspector

#include "moc_sending_dialog.cpp"
