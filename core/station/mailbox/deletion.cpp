#include "core/station/mailbox/deletion.h"

#include "core/protocols/47001/header/codec.h"
#include "core/station/context/details.h"
#include "core/station/kinds/draft.h"
#include "core/store/deliveries.h"
#include "core/store/erasure.h"

namespace wilco::station {
namespace {

bool isUnderWay(Context& context, store::MessageId id) {
    return std::ranges::any_of(store::deliveriesOf(context.db(), id),
                               [](const auto& d) { return d.tracking.open(); });
}

/// The messages of which a copy is owed to another station, so that their words must stay for now.
QSet<QString> identitiesToRelay(Context& context) {
    QSet<QString> identities;
    for (const store::PduId id : store::relayedPdus(context.db())) {
        const header::Pdu pdu = store::decodedPdu(context.db(), id);
        for (int index = 0; index < std::ssize(pdu.messages); ++index)
            if (delivery::canAnswer(pdu, index))
                identities.insert(
                    toQString(delivery::identityOf(*pdu.originator, *pdu.messages[index].stamp)));
    }
    return identities;
}

/// What the deleted messages were known by.
struct Traces {
    QSet<QString> identities;
    /// For those without an identity: their PDU, and their place in it.
    QList<std::pair<store::PduId, int>> places;
};

/// A PDU lives as long as any of its messages, and a retransmission can have brought a second copy of one.
Result<> cutFromPdu(Context& context, store::PduId id, const Traces& traces) {
    QList<store::Message> living = store::messagesInPdu(context.db(), id);
    header::Pdu pdu = store::decodedPdu(context.db(), id);
    const std::size_t before = pdu.messages.size();
    for (int index = static_cast<int>(before) - 1; index >= 0; --index) {
        const bool deleted =
            traces.places.contains(std::pair(id, index)) ||
            (delivery::canAnswer(pdu, index) && traces.identities.contains(toQString(delivery::identityOf(
                                                    *pdu.originator, *pdu.messages[index].stamp))));
        if (!deleted || std::ranges::any_of(living, [&](const store::Message& message) {
                return message.details[key::index] == index;
            }))
            continue;
        pdu.messages.erase(pdu.messages.begin() + index);
        for (store::Message& message : living)
            if (const int place = message.details[key::index].toInt(); place > index)
                message.details[key::index] = place - 1;
    }
    if (pdu.messages.size() == before)
        return {};
    store::replacePdu(context.db(), id, toByteArray(WILCO_TRY(header::encodePdu(std::move(pdu)))));
    for (store::Message& message : living) {
        message.details[key::pduCut] = true;
        store::updateMessage(context.db(), message);
    }
    return {};
}

} // namespace

Result<> purgeMessages(Context& context, const MessageIds& ids) {
    if (ids.isEmpty())
        return {};
    store::blankExcerpts(context.db(), ids, StationText::tr("[Erased with its message.]"));
    const QSet<QString> toRelay = identitiesToRelay(context);
    Traces traces;
    for (const store::MessageId id : ids) {
        const store::Message message = WILCO_TRY(store::getMessage(context.db(), id));
        if (isUnderWay(context, id))
            return failWith(ErrorCode::Refused,
                            StationText::tr("Message %1 is still under way. Cancel it first.")
                                .arg(static_cast<qint64>(id)));
        if (toRelay.contains(message.identity))
            return failWith(
                ErrorCode::Refused,
                StationText::tr(
                    "A copy of message %1 still waits to be relayed. Delete it when that has gone.")
                    .arg(static_cast<qint64>(id)));
        if (message.direction == links::Direction::In && message.pdu) {
            traces.identities.insert(message.identity);
            traces.places.append({*message.pdu, message.details[key::index].toInt()});
        }
        store::removeMessage(context.db(), id);
        if (!isDraft(message))
            context.log({.text = StationText::tr("The operator deleted message %1 for good.")
                                     .arg(static_cast<qint64>(id)),
                         .message = id});
    }
    if (!traces.places.isEmpty())
        for (const store::PduId pdu : store::concatenatedPdus(context.db()))
            WILCO_TRY(cutFromPdu(context, pdu, traces));
    store::requestErasure(context.db());
    if (const QString warning = formerDatabasesWarning(context.folder()); !warning.isEmpty())
        context.alarm({.kind = store::AlarmKind::Erasure, .topic = u"former"_qs, .text = warning});
    return {};
}

Result<QString> emptyTrash(Context& context) {
    const QSet<QString> toRelay = identitiesToRelay(context);
    MessageIds ids;
    int staying = 0;
    for (const store::Message& message :
         store::listMessages(context.db(), {.folder = store::folder::trash})) {
        if (isUnderWay(context, message.id) || toRelay.contains(message.identity))
            ++staying;
        else
            ids.append(message.id);
    }
    WILCO_TRY(purgeMessages(context, ids));
    return staying == 0 ? QString()
                        : StationText::tr("Messages that stay in the trash, since they are still under way "
                                          "or wait to be relayed: %1.")
                              .arg(staying);
}

QString formerDatabasesWarning(const Folder& folder) {
    const QStringList copies = folder.formerDatabases();
    return copies.isEmpty()
               ? QString()
               : StationText::tr("What was deleted may still be in these former databases of %1: %2. Remove "
                                 "them if you no longer need them.")
                     .arg(folder.path, copies.join(u", "));
}

} // namespace wilco::station
