#include "widgets/mailbox/reading_pane.h"

#include "core/station/mailbox/mailbox.h"
#include "core/tools/exchange/typeset.h"
#include "widgets/common/controls.h"
#include "widgets/common/marking_banner.h"
#include "widgets/common/refresher.h"
#include "widgets/kinds/message_uis.h"
#include "widgets/mailbox/reply_bar.h"
#include "widgets/tracker/delivery_list.h"

#include <QBoxLayout>
#include <QEvent>
#include <QScrollBar>
#include <QTextBrowser>
#include <QTextCursor>
#include <QToolBar>

namespace wilco::widgets {

ReadingPane::ReadingPane(Workspace& workspace)
    : m_workspace(workspace), m_empty(new EmptyState(u"messages"_qs, {}, {})), m_page(new QWidget),
      m_marking(new MarkingBanner), m_replyBar(new ReplyBar(workspace)),
      m_recipients(new DeliveryList(workspace, DeliveryList::Scope::OneMessage, u"recipients"_qs)),
      m_text(new QTextBrowser), m_refresher(new Refresher(workspace.station, this, [this] { load(); })) {
    m_text->setObjectName(u"messageText"_qs);
    m_text->setAccessibleName(tr("Message"));
    m_text->setFrameShape(QFrame::NoFrame);
    m_text->setOpenLinks(false);
    m_text->setTabChangesFocus(true);
    m_text->document()->setDocumentMargin(12);
    m_text->document()->setUndoRedoEnabled(false);
    QToolBar* actions = viewToolBar();
    actions->addActions({m_recipients->retry, m_recipients->cancel});
    m_recipientActions = actions;

    QBoxLayout* column = tightColumn(m_page);
    column->addWidget(m_marking);
    column->addWidget(m_text, 1);
    for (const MessageUi& ui : messageUis())
        if (ui.makeViewer)
            m_viewers.append(ui.makeViewer(workspace));
    for (const MessageViewer& viewer : std::as_const(m_viewers))
        column->addWidget(viewer.widget, viewer.stretch);
    column->addWidget(m_recipients);
    column->addWidget(m_recipientActions);
    column->addWidget(m_replyBar);
    // Its parts never all show at once, though none is hidden before the first message.
    m_page->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Ignored);
    addWidget(m_empty);
    addWidget(m_page);
    showNone(0);
}

void ReadingPane::open(store::MessageId id) {
    if (std::exchange(m_id, id) == id)
        return;
    m_content.reset();
    m_replyBar->setEnabled(false); // Until it shows the new message, an answer would go to the old one.
    for (const MessageViewer& viewer : std::as_const(m_viewers))
        viewer.widget->setEnabled(false);
    m_refresher->refresh();
    Q_EMIT messageChanged();
}

void ReadingPane::showNone(qsizetype selected) {
    m_id.reset();
    m_content.reset();
    if (selected > 1)
        m_empty->setText(tr("Messages selected: %1").arg(selected),
                         tr("You can archive, move or delete them together."));
    else
        m_empty->setText(tr("No message is open"), tr("Choose one from the list to read it here."));
    setCurrentWidget(m_empty);
    Q_EMIT messageChanged();
}

void ReadingPane::changeEvent(QEvent* event) {
    if (m_content && event->type() == QEvent::StyleChange)
        QMetaObject::invokeMethod(this, &ReadingPane::typeset, Qt::QueuedConnection);
    QStackedWidget::changeEvent(event);
}

void ReadingPane::load() {
    if (!m_id)
        return;
    m_refresher->fetch(
        [id = *m_id, known = m_content](station::Context& context) {
            return known ? station::refreshed(context, *known) : station::contentOf(context, id);
        },
        [this, id = *m_id](Result<station::Content> content) {
            if (m_id != id)
                return;
            if (content)
                return display(std::move(*content));
            showNone(0);
            if (content.error().code != ErrorCode::NotFound)
                m_empty->setText(tr("The message cannot be read"), toQString(content.error().message));
        });
}

void ReadingPane::display(station::Content content) {
    const bool opened = !m_content;
    const bool reworded = opened || m_content->history != content.history ||
                          m_content->message.subject != content.message.subject ||
                          m_content->message.details != content.message.details ||
                          m_content->reading.text != content.reading.text ||
                          m_content->reading.lines != content.reading.lines;
    m_content = std::move(content);
    const store::Message& message = m_content->message;

    QList<TrackedRow> rows;
    bool actionable = false;
    for (const store::Delivery& delivery : std::as_const(m_content->deliveries)) {
        // An answer of ours that has left is in the history; one that has not must stand out.
        if (delivery.role == store::Role::Answer && delivery.tracking.state == delivery::State::Sent)
            continue;
        rows.append({delivery, {}});
        actionable = actionable || delivery.tracking.open() || delivery.tracking.canRetry();
    }
    m_recipients->setRows(rows);
    m_recipientActions->setVisible(actionable);
    m_marking->setMarking(message.classification);
    m_marking->setVisible(message.classification != Classification::Unclassified);
    for (const MessageViewer& viewer : std::as_const(m_viewers)) {
        viewer.show(*m_content, opened);
        viewer.widget->setEnabled(true);
    }
    m_replyBar->setMessage(message);
    m_replyBar->setEnabled(true);
    if (reworded)
        typeset();
    if (opened)
        m_text->verticalScrollBar()->setValue(0);
    setCurrentWidget(m_page);
    if (opened && message.unread)
        m_workspace.station.command(
            this,
            [id = message.id](station::Context& context) { return station::markRead(context, {id}, true); },
            [](const Result<>&) {});
    Q_EMIT messageChanged();
}

void ReadingPane::typeset() {
    if (!m_content)
        return;
    const int scrolled = m_text->verticalScrollBar()->value();
    const exchange::Inks inks{inkOf(Tone::Quiet), ruleColor()};
    QTextDocument& document = *m_text->document();
    document.clear();
    QTextCursor batch(&document); // Laid out once, at the end.
    batch.beginEditBlock();
    exchange::typesetMessage(document, *m_content, inks);
    exchange::typesetHistory(document, m_content->history, inks);
    batch.endEditBlock();
    m_text->moveCursor(QTextCursor::Start);
    m_text->verticalScrollBar()->setValue(scrolled);
}

} // namespace wilco::widgets

#include "moc_reading_pane.cpp"
