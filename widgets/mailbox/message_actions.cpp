#include "widgets/mailbox/message_actions.h"

#include "core/station/context/details.h"
#include "core/station/mailbox/deletion.h"
#include "core/station/mailbox/drafting.h"
#include "core/station/outbound/sending.h"
#include "core/store/plots.h"
#include "core/tools/exchange/export.h"
#include "core/tools/exchange/paper.h"
#include "widgets/common/controls.h"
#include "widgets/common/file_dialogs.h"
#include "widgets/common/forward_question.h"
#include "widgets/kinds/message_uis.h"

#include <QMenu>
#include <QPrinter>

namespace wilco::widgets {
namespace {

using station::Context;
using store::Message;

Result<> printMessages(Context& context, const station::MessageIds& ids, QPrinter& printer) {
    QList<station::Content> contents;
    for (const store::MessageId id : ids)
        contents.append(WILCO_TRY(station::contentOf(context, id)));
    {
        exchange::Paper paper(printer);
        for (const station::Content& content : std::as_const(contents))
            paper.printMessage(content);
    }
    if (printer.printerState() == QPrinter::Error)
        return failWith(ErrorCode::Io, MessageActions::tr("The printer could not be used."));
    return {};
}

} // namespace

MessageActions::MessageActions(Workspace& workspace, QWidget* view)
    : QObject(view), m_workspace(workspace), m_view(view), m_menu(new QMenu(tr("&Message"), view)) {
    const auto add = [this](const QString& name, const QString& picture, const QString& text,
                            const QKeySequence& keys, const std::function<void()>& act) {
        QAction* action = viewAction(m_view, name, picture, text, keys, act);
        m_menu->addAction(action);
        return action;
    };
    m_write = add(u"writeBack"_qs, u"reply"_qs, tr("Reply"), Qt::CTRL | Qt::Key_R,
                  [this] { composeFrom(station::replyDraft, false); });
    m_forward = add(u"forward"_qs, u"forward"_qs, tr("Forward"), Qt::CTRL | Qt::Key_L, [this] {
        if (const auto own = uiOf(m_messages.first().kind).forwardDraft)
            composeFrom(own, false);
        else
            forwardMessage(m_workspace, m_view, m_messages.first().id);
    });
    m_onMap = add(u"showOnMap"_qs, u"map"_qs, tr("Show on map"), Qt::CTRL | Qt::Key_G,
                  [this] { Q_EMIT m_workspace.showOnMap(m_messages.first().id); });
    m_onMap->setEnabled(false);
    addActionsOfKinds();
    m_edit = add(u"edit"_qs, u"compose"_qs, {}, Qt::CTRL | Qt::Key_E, [this] {
        composeFrom(station::loadDraft, m_messages.first().folder == store::folder::drafts);
    });
    m_together = add(u"sendTogether"_qs, u"send"_qs, tr("Send these drafts in one PDU"), {},
                     [this] { sendTogether(); });
    m_menu->addSeparator();
    m_archive = add(u"archive"_qs, u"archive"_qs, tr("Archive"), Qt::CTRL | Qt::SHIFT | Qt::Key_A,
                    [this] { move(m_messages, store::folder::archive); });
    QMenu* places = m_menu->addMenu(icon(u"folder"_qs), tr("Move to"));
    connect(places, &QMenu::aboutToShow, this, [this, places] { fillMoveMenu(*places); });
    m_move = places->menuAction();
    m_delete = add(u"delete"_qs, u"trash"_qs, tr("Delete"), Qt::Key_Delete, [this] { remove(); });
    m_restore = add(u"restore"_qs, {}, tr("Restore from the trash"), {}, [this] {
        m_moves.append(ids());
        undo();
    });
    m_undo = add(u"undoMove"_qs, u"undo"_qs, tr("Undo the last move or deletion"), QKeySequence::Undo,
                 [this] { undo(); });
    m_read = add(u"toggleRead"_qs, {}, {}, Qt::CTRL | Qt::Key_U, [this] { toggleRead(); });
    m_menu->addSeparator();
    m_export =
        add(u"export"_qs, u"export"_qs, tr("Export…"), QKeySequence::Save, [this] { exportMessage(); });
    m_print = add(u"print"_qs, u"print"_qs, tr("Print…"), QKeySequence::Print, [this] { print(); });
    m_inspect = add(u"inspect"_qs, u"inspector"_qs, tr("Inspect the bits"), Qt::CTRL | Qt::Key_I,
                    [this] { Q_EMIT m_workspace.inspectMessage(m_messages.first().id); });
    setMessages({});
}

void MessageActions::addActionsOfKinds() {
    QMap<QString, QMenu*> menus{{QString(), m_menu}};
    for (const MessageUi& ui : messageUis())
        for (const DraftAction& offered : ui.actions) {
            QMenu*& menu = menus[offered.submenu];
            if (!menu) {
                menu = m_menu->addMenu(icon(ui.icon), offered.submenu);
                m_ofKinds.append({menu->menuAction(), offered.appliesTo});
            }
            QAction* action = viewAction(m_view, offered.name, {}, offered.text, offered.keys,
                                         [this, draft = offered.draft] { composeFrom(draft, false); });
            menu->addAction(action);
            m_ofKinds.append({action, offered.appliesTo});
        }
}

void MessageActions::setMessages(const QList<Message>& messages) {
    m_messages = messages;
    const auto all = [&](auto holds) { return !messages.isEmpty() && std::ranges::all_of(messages, holds); };
    const bool one = messages.size() == 1;
    const bool drafts = all(station::isDraft);
    const bool traffic = all([](const Message& m) { return !station::isDraft(m); });
    const bool readable = one && traffic && station::typeOf(messages[0].kind).canBeSent();
    const bool answerable = readable || (one && station::typeOf(messages[0].kind).answersInWords);
    m_write->setEnabled(answerable && messages[0].direction == links::Direction::In);
    m_forward->setEnabled(readable);
    m_edit->setEnabled(one && messages[0].details.contains(station::key::draft));
    m_edit->setText(one && messages[0].folder == store::folder::drafts ? tr("Edit the draft")
                                                                       : tr("Edit as a new message"));
    for (const auto& [action, appliesTo] : std::as_const(m_ofKinds))
        action->setVisible(readable && appliesTo(messages[0]));
    m_together->setVisible(drafts && !one);
    m_archive->setEnabled(traffic);
    m_move->setEnabled(traffic);
    m_delete->setEnabled(!messages.isEmpty());
    m_restore->setVisible(all([](const Message& m) { return m.folder == store::folder::trash; }));
    m_undo->setEnabled(!m_moves.isEmpty());
    m_read->setEnabled(traffic);
    m_read->setText(std::ranges::any_of(messages, &Message::unread) ? tr("Mark as read")
                                                                    : tr("Mark as unread"));
    m_export->setEnabled(one && traffic);
    m_print->setEnabled(traffic && (one || all([](const Message& m) { return !uiOf(m.kind).printAlone; })));
    m_inspect->setEnabled(one && messages[0].pdu);
    offerMap();
}

void MessageActions::offerMap() {
    const auto chosen = m_messages.size() == 1
                            ? std::optional(std::pair(m_messages[0].id, m_messages[0].folder))
                            : std::nullopt;
    if (std::exchange(m_lookedUp, chosen) == chosen)
        return;
    m_onMap->setEnabled(false);
    if (chosen)
        m_workspace.station.query(
            this,
            [id = chosen->first](Context& context) -> Result<bool> {
                return !store::listPlots(context.db(), {.message = id}).isEmpty();
            },
            [this, chosen](const Result<bool>& placed) {
                if (chosen == m_lookedUp)
                    m_onMap->setEnabled(placed.value_or(false));
            });
}

station::MessageIds MessageActions::ids() const {
    station::MessageIds ids;
    std::ranges::transform(m_messages, std::back_inserter(ids), &Message::id);
    return ids;
}

void MessageActions::activate() {
    if (m_messages.size() == 1 && station::isDraft(m_messages.first()))
        m_edit->trigger();
}

void MessageActions::fillMoveMenu(QMenu& menu) {
    menu.clear();
    const bool incoming = !m_messages.isEmpty() && m_messages.first().direction == links::Direction::In;
    for (const QString& folder :
         QStringList{incoming ? store::folder::inbox : store::folder::sent, store::folder::archive} +
             m_ownFolders())
        menu.addAction(plainCaption(station::folderLabel(folder)), this,
                       [this, folder] { move(m_messages, folder); });
}

void MessageActions::move(const QList<Message>& messages, const QString& folder) {
    station::MessageIds moving;
    for (const Message& message : messages)
        if (message.folder != folder) // Undo would send such a one back to where it was before.
            moving.append(message.id);
    if (moving.isEmpty())
        return;
    Q_EMIT leaving();
    m_workspace.station.command(
        this, [moving, folder](Context& context) { return station::moveMessages(context, moving, folder); },
        [this, moving, folder](const Result<>& moved) {
            if (!moved)
                return showError(m_view, moved.error());
            m_moves.append(moving);
            m_undo->setEnabled(true);
            Q_EMIT m_workspace.remark(tr("Moved to %1. %2 undoes it.")
                                          .arg(station::folderLabel(folder),
                                               m_undo->shortcut().toString(QKeySequence::NativeText)));
        });
}

void MessageActions::remove() {
    if (!m_restore->isVisible()) {
        const auto owed = std::ranges::find_if(
            m_messages, [](const Message& m) { return m.awaits != store::Awaits::Nothing; });
        if (owed == m_messages.end())
            return move(m_messages, store::folder::trash);
        return confirm(m_view,
                       tr("%1 still awaits your acknowledgment or reply to \"%2\". Delete it all the same?")
                           .arg(owed->originator, owed->subject),
                       tr("Delete"), [this, chosen = m_messages] { move(chosen, store::folder::trash); });
    }
    confirm(m_view, tr("Delete the chosen messages for good?"), tr("Delete for good"),
            [this, doomed = ids()] {
                Q_EMIT m_workspace.remark({}); // A hint on undoing their deletion is no longer true.
                m_workspace.station.command(
                    this, [doomed](Context& context) { return station::purgeMessages(context, doomed); },
                    reportingTo(m_view));
            });
}

void MessageActions::undo() {
    Q_EMIT m_workspace.remark({}); // The hint would now undo an earlier move.
    m_workspace.station.command(
        this,
        [moved = m_moves.takeLast()](Context& context) { return station::restoreMessages(context, moved); },
        reportingTo(m_view));
    m_undo->setEnabled(!m_moves.isEmpty());
}

void MessageActions::toggleRead() {
    m_workspace.station.command(
        this,
        [chosen = ids(), read = std::ranges::any_of(m_messages, &Message::unread)](Context& context) {
            return station::markRead(context, chosen, read);
        },
        reportingTo(m_view));
}

void MessageActions::composeFrom(
    const std::function<Result<station::Draft>(Context&, store::MessageId)>& make, bool continuing) {
    const store::MessageId id = m_messages.first().id;
    m_workspace.station.query(
        this, [make, id](Context& context) { return make(context, id); },
        [this, id, continuing](const Result<station::Draft>& draft) {
            if (draft)
                Q_EMIT m_workspace.compose(*draft, continuing ? std::optional(id) : std::nullopt);
            else
                showError(m_view, draft.error());
        });
}

void MessageActions::sendTogether() {
    station::MessageIds chosen = ids();
    std::ranges::sort(chosen);
    m_workspace.station.command(
        this,
        [chosen](Context& context) -> Result<station::MessageIds> {
            QList<station::Draft> drafts;
            for (const store::MessageId id : chosen)
                drafts.append(WILCO_TRY(station::loadDraft(context, id)));
            return station::sendTogether(context, drafts, chosen);
        },
        [this](const Result<station::MessageIds>& queued) {
            queued ? Q_EMIT m_workspace.queued(queued->last()) : showError(m_view, queued.error());
        });
}

void MessageActions::exportMessage() {
    const Message& message = m_messages.first();
    const MessageUi& ui = uiOf(message.kind);
    if (ui.exportAlone)
        return ui.exportAlone(m_workspace, m_view, message.id);
    exportToFile(
        m_workspace, m_view, exchange::suggestedName(message), ui.exportFilter,
        [id = message.id](Context& context, const QString& path) {
            return exchange::exportMessage(context, id, path);
        },
        exchange::exportWarning(message));
}

void MessageActions::print() {
    if (const auto printAlone = uiOf(m_messages.first().kind).printAlone)
        return printAlone(m_workspace, m_view, m_messages.first().id);
    choosePrinter(m_view, [this, chosen = ids()](const std::shared_ptr<QPrinter>& printer) {
        m_workspace.station.query(
            this, [chosen, printer](Context& context) { return printMessages(context, chosen, *printer); },
            [this](const Result<>& printed) {
                printed ? Q_EMIT m_workspace.remark(tr("Sent to the printer."))
                        : showError(m_view, printed.error());
            });
    });
}

} // namespace wilco::widgets

#include "moc_message_actions.cpp"
