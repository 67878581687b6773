#include "widgets/memo/memo_bar.h"

#include "core/station/kinds/memo/memo_functions.h"
#include "core/station/kinds/memo/memo_reading.h"
#include "core/station/kinds/memo/memo_type.h"
#include "core/station/mailbox/circulation.h"
#include "widgets/common/controls.h"
#include "widgets/memo/attachment_list.h"

#include <QBoxLayout>
#include <QLineEdit>

namespace wilco::widgets {

MemoBar::MemoBar(Workspace& workspace)
    : m_workspace(workspace), m_attachments(new AttachmentList(workspace, AttachmentList::Use::Reading)),
      m_status(new Notice(u"memoStanding"_qs)),
      m_openNewer(pushButton(u"openNewer"_qs, tr("Open the newer memo"))),
      m_circulation(new Notice(u"circulation"_qs)), m_comment(named(u"passComment"_qs, new QLineEdit)) {
    QPushButton* pass = pushButton(u"passOn"_qs, tr("Pass on"), true);
    m_comment->setPlaceholderText(tr("Your comment, if any"));
    m_comment->setAccessibleName(m_comment->placeholderText());
    m_status->addControl(m_openNewer);
    m_circulation->addControl(m_comment);
    m_circulation->addControl(pass);
    QBoxLayout* column = tightColumn(this);
    column->addWidget(m_attachments);
    column->addWidget(m_status);
    column->addWidget(m_circulation);
    connect(m_openNewer, &QPushButton::clicked, this, [this] { Q_EMIT m_workspace.showMessage(m_newer); });
    connect(pass, &QPushButton::clicked, this, &MemoBar::passOn);
    connect(m_comment, &QLineEdit::returnPressed, this, &MemoBar::passOn);
}

void MemoBar::setContent(const station::Content& content) {
    const store::Message& message = content.message;
    if (std::exchange(m_id, message.id) != message.id) {
        m_attachments->setParts(content.reading.attachments);
        m_comment->clear();
    }
    m_attachments->setMarking(message.classification);
    showStatus(message);
    m_circulation->say(
        Tone::Accent,
        station::awaitsPassingOn(message)
            ? tr("In circulation: %1 is next.").arg(station::MemoDetails::of(message.details).circulateNext)
            : QString());
}

void MemoBar::showStatus(const store::Message& message) {
    const station::MemoDetails details = station::MemoDetails::of(message.details);
    const auto start = memo::parseTypedDate(details.startDate.toStdString());
    const auto end = memo::parseTypedDate(details.endDate.toStdString());
    m_newer = details.obsoletedBy.value_or(store::MessageId());
    m_openNewer->setVisible(m_newer != store::MessageId());
    if (m_newer != store::MessageId())
        m_status->say(Tone::Warning, tr("This memo is obsolete: another has replaced it."));
    else if (end && end->time <= utcNow())
        m_status->say(Tone::Warning, tr("This memo lost effect at %1.").arg(station::dtgText(end->time)));
    else if (start && start->time > utcNow())
        m_status->say(Tone::Accent, tr("This memo takes effect at %1.").arg(station::dtgText(start->time)));
    else
        m_status->clear();
}

void MemoBar::passOn() {
    m_circulation->setEnabled(false);
    m_workspace.station.command(
        this,
        [id = m_id, comment = m_comment->text()](station::Context& context) {
            return station::passOn(context, id, comment);
        },
        [this](const Result<store::MessageId>& sent) {
            m_circulation->setEnabled(true);
            if (sent)
                Q_EMIT m_workspace.queued(*sent);
            else
                showError(this, sent.error());
        });
}

} // namespace wilco::widgets

#include "moc_memo_bar.cpp"
