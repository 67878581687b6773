#include "core/station/inbound/filing.h"

#include "core/station/context/details.h"
#include "core/station/context/labels.h"
#include "core/station/context/settings.h"
#include "core/station/kinds/marking.h"
#include "core/station/kinds/message_reader.h"
#include "core/station/kinds/reading.h"
#include "core/store/directory.h"

#include <QCryptographicHash>

namespace wilco::station {
namespace {

constexpr std::chrono::hours recently{24};

/// A link with one far end and one unit on it leaves no doubt who is there.
QString senderOf(Context& context, const links::LinkSettings& link, const links::Arrival& arrival) {
    if (!arrival.sender.simplified().isEmpty())
        return subjectFrom(arrival.sender);
    if (!arrival.address.isEmpty())
        return arrival.address;
    const QList<store::Unit> units = store::unitsOnLink(context.db(), link.name);
    return units.size() == 1 ? units.first().name : link.name;
}

/// A sender that crashes just before it records a confirmation sends again. Without a 47001 header that
/// cannot be told from a repeat that was meant, so the second is kept, and marked.
void markIfRepeated(Context& context, store::Message& message, const QList<store::MessageId>& replaced) {
    QCryptographicHash digest(QCryptographicHash::Sha256);
    for (int position = 0; const auto part = store::partOf(context.db(), message.id, position); ++position)
        digest.addData(part->octets);
    const QString identity = u"content:%1:%2"_qs.arg(message.link, QLatin1String(digest.result().toHex()));
    if (const auto earlier = store::findDuplicateKey(context.db(), identity);
        earlier && context.now() - earlier->time < recently && earlier->message != message.id &&
        !replaced.contains(earlier->message)) {
        message.details[key::sameAs] = static_cast<qint64>(earlier->message);
        store::updateMessage(context.db(), message);
    } else {
        store::putDuplicateKey(context.db(), {identity, context.now(), message.id});
    }
}

} // namespace

store::Message incomingMessage(Context& context, const links::LinkSettings& link,
                               const links::Arrival& arrival) {
    store::Message message{
        .folder = store::folder::inbox, .filed = context.now(), .link = link.name, .unread = true};
    if (!arrival.address.isEmpty())
        message.details[key::source] = arrival.address;
    if (!arrival.source.isEmpty())
        message.details[key::cameFrom] = arrival.source;
    if (arrival.reliable)
        message.details[key::segmented] = true;
    message.originator = senderOf(context, link, arrival);
    return message;
}

void fileIncoming(Context& context, const links::LinkSettings& link, store::Message& message,
                  const QString& text) {
    store::addMessage(context.db(), message, text);
    const QString id = QString::number(static_cast<qint64>(message.id));
    const bool rejected = message.folder == store::folder::rejected;
    const QString sender =
        message.details.contains(key::cameFrom)
            ? u"%1 (%2)"_qs.arg(message.originator, message.details[key::cameFrom].toString())
            : message.originator;
    context.log({.kind = rejected ? store::LogKind::Rejected : store::LogKind::Received,
                 .text = rejected ? StationText::tr("Message %1 from %2 was rejected: %3")
                                        .arg(id, sender, message.details[key::problem].toString())
                                  : StationText::tr("Message %1 was received from %2: %3")
                                        .arg(id, sender, headlineOf(message)),
                 .link = link.name,
                 .message = message.id,
                 .unit = message.originator});

    if (message.precedence >= Precedence::Flash) {
        const QString sentence = rejected ? StationText::tr("%1 traffic from %2 was rejected: %3")
                                          : StationText::tr("%1 from %2: %3");
        context.alarm(
            {.kind = store::AlarmKind::Flash,
             .topic = rejected ? link.name : u"message "_qs + id,
             .text = sentence.arg(label(message.precedence), message.originator, headlineOf(message)),
             .link = link.name,
             .message = message.id});
    }
    if (message.classification > link.cleared)
        context.alarm(
            {.kind = store::AlarmKind::Clearance,
             .topic = link.name,
             .text = StationText::tr(
                         "Message %1 is marked %2, but came over link %3, which is cleared only for %4.")
                         .arg(id, label(message.classification), link.name, label(link.cleared)),
             .link = link.name,
             .message = message.id});
}

bool fileBareArrival(Context& context, const links::LinkSettings& link, const links::Arrival& arrival) {
    const QString identity = arrival.document.isEmpty() ? QString() : u"document:"_qs + arrival.document;
    const std::optional<store::Message> begun = store::findByIdentity(context.db(), identity);
    if (!begun && arrival.parts.isEmpty())
        return false;

    store::Message message = begun.value_or(incomingMessage(context, link, arrival));
    const MessageType& type = typeOf(arrival.content);
    message.kind = type.kind;
    message.identity = identity;
    message.precedence =
        fromName<Precedence>(arrival.details[u"precedence"].toString()).value_or(message.precedence);
    std::optional<Classification> stated;
    if (const auto marking = fromName<Classification>(arrival.details[u"classification"].toString()))
        stated = *marking;
    message.addressees = settingsOf(context).name;
    for (const Part& part : arrival.parts)
        message.size += part.octets.size();
    const ArrivalFindings found =
        (type.takeArrival ? type.takeArrival : takeOnePart)(context, message, arrival);
    markArrival(message, link, std::max(stated, found.stated), found.within);
    // The key outlasts the message that a document began in, so that its rest is never taken for all of it.
    const auto beginning =
        identity.isEmpty() ? std::nullopt : store::findDuplicateKey(context.db(), identity);
    if (beginning && beginning->message != message.id)
        message.details[key::problem] =
            StationText::tr("Its beginning was deleted while the rest was still arriving.");

    if (begun) {
        message.unread = message.unread || !arrival.parts.isEmpty();
        if (!arrival.sender.isEmpty())
            message.originator = senderOf(context, link, arrival);
        store::updateMessage(context.db(), message);
        store::setText(context.db(), message, found.text);
    } else {
        fileIncoming(context, link, message, found.text);
    }
    if (arrival.more && !beginning)
        store::putDuplicateKey(context.db(), {identity, context.now(), message.id});
    for (const Part& part : arrival.parts)
        store::appendPart(context.db(), message.id, part);
    const auto replaced =
        type.arrivedWhole && !arrival.more ? type.arrivedWhole(context, message) : QList<store::MessageId>();
    if (!message.details.contains(key::problem))
        markIfRepeated(context, message, replaced);
    return !begun;
}

} // namespace wilco::station
