#include "core/station/inbound/filing.h"

#include "core/station/context/details.h"
#include "core/station/context/labels.h"
#include "core/station/context/settings.h"
#include "core/station/kinds/marking.h"
#include "core/station/kinds/memo/memo_reading.h"
#include "core/station/kinds/message_reader.h"
#include "core/station/kinds/reading.h"
#include "core/store/directory.h"

#include <QCryptographicHash>

namespace wilco::station {
namespace {

using store::Kind;

/// In a fax's details: a crash or a lost line may have kept its sender from learning that it arrived.
constexpr QLatin1String mayBeResent("may_be_resent");
constexpr std::chrono::hours recently{24};

Kind kindOf(links::Content content) {
    switch (content) {
    case links::Content::PlainText: return Kind::Plain;
    case links::Content::Tape: return Kind::Tape;
    case links::Content::Fax: return Kind::Fax;
    default: return Kind::File;
    }
}

/// A link with one far end and one unit on it leaves no doubt who is there.
QString senderOf(Context& context, const links::LinkSettings& link, const links::Arrival& arrival) {
    if (!arrival.sender.simplified().isEmpty())
        return subjectFrom(arrival.sender);
    if (!arrival.address.isEmpty())
        return arrival.address;
    const QList<store::Unit> units = store::unitsOnLink(context.db(), link.name);
    return units.size() == 1 ? units.first().name : link.name;
}

/// Until its last arrival says otherwise a fax is incomplete, which is also the truth after a crash.
void addFaxPages(store::Message& message, const links::Arrival& arrival) {
    const qsizetype pages = message.details[key::pages].toInt() + arrival.parts.size();
    message.details.remove(key::problem);
    message.details.remove(mayBeResent);
    if (arrival.more) {
        message.details[key::problem] = StationText::tr("The end of this fax has not arrived.");
        message.details[mayBeResent] = true;
    }
    mergeInto(message.details, arrival.details);
    message.details[key::pages] = pages;
    message.subject = faxSubject(pages);
}

/// A page that was filed as far as it had come when its line stalled gives way to the whole of it.
void dropPageIfResumed(Context& context, store::Message& fax, const links::Arrival& arrival) {
    const int last = fax.details[key::pages].toInt() - 1;
    if (last < 0 || !arrival.parts.value(0).details.contains(u"resumed"))
        return;
    fax.size -= store::partOf(context.db(), fax.id, last).value_or(Part()).octets.size();
    fax.details[key::pages] = last;
    store::removeParts(context.db(), fax.id, last);
}

bool beginsWithPagesOf(Context& context, store::MessageId fax, store::MessageId earlier) {
    for (int position = 0; const auto page = store::partOf(context.db(), earlier, position); ++position)
        if (store::partOf(context.db(), fax, position).value_or(Part()).octets != page->octets)
            return false;
    return true;
}

/// A fax that comes again after a break takes the place of the copies that the break left, if it holds their
/// every page. One that the operator has filed elsewhere stays.
QList<store::MessageId> replaceBrokenCopies(Context& context, const store::Message& fax) {
    constexpr qint64 examined = 50;
    QList<store::MessageId> replaced;
    for (const store::Message& earlier : store::listMessages(
             context.db(), {.folder = store::folder::inbox, .kind = Kind::Fax, .limit = examined})) {
        if (earlier.id >= fax.id || earlier.link != fax.link || !earlier.details.contains(mayBeResent) ||
            context.now() - earlier.filed >= recently || !beginsWithPagesOf(context, fax.id, earlier.id))
            continue;
        store::removeMessage(context.db(), earlier.id);
        replaced.append(earlier.id);
        context.log({.kind = store::LogKind::Duplicate,
                     .text = StationText::tr(
                                 "Fax %1 was sent again after a break. Message %2 holds all its pages, and "
                                 "takes its place.")
                                 .arg(static_cast<qint64>(earlier.id))
                                 .arg(static_cast<qint64>(fax.id)),
                     .link = fax.link,
                     .message = fax.id});
    }
    return replaced;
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

void mergeInto(QJsonObject& details, const QJsonObject& more) {
    for (auto entry = more.begin(); entry != more.end(); ++entry)
        details[entry.key()] = entry.value();
}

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
    context.log(
        {.kind = rejected ? store::LogKind::Rejected : store::LogKind::Received,
         .text =
             rejected
                 ? StationText::tr("Message %1 from %2 was rejected: %3")
                       .arg(id, sender, message.details[key::problem].toString())
                 : StationText::tr("Message %1 was received from %2: %3").arg(id, sender, message.subject),
         .link = link.name,
         .message = message.id,
         .unit = message.originator});

    if (message.precedence >= Precedence::Flash) {
        const QString sentence = rejected ? StationText::tr("%1 traffic from %2 was rejected: %3")
                                          : StationText::tr("%1 from %2: %3");
        context.alarm({.kind = store::AlarmKind::Flash,
                       .topic = rejected ? link.name : u"message "_qs + id,
                       .text = sentence.arg(label(message.precedence), message.originator, message.subject),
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
    message.kind = kindOf(arrival.content);
    message.identity = identity;
    message.precedence =
        fromName<Precedence>(arrival.details[u"precedence"].toString()).value_or(message.precedence);
    std::optional<Classification> stated;
    if (const auto marking = fromName<Classification>(arrival.details[u"classification"].toString()))
        stated = *marking;
    Classification within = Classification::Unclassified;
    message.addressees = settingsOf(context).name;
    for (const Part& part : arrival.parts)
        message.size += part.octets.size();
    QString text;
    if (message.kind == Kind::Fax) {
        dropPageIfResumed(context, message, arrival);
        addFaxPages(message, arrival);
    } else {
        const Reading reading = readPart(message.kind, arrival.parts.value(0));
        message.subject = reading.subject;
        mergeInto(message.details, reading.details);
        mergeInto(message.details, arrival.details);
        text = reading.plainText();
        within = reading.innerMarking;
        if (message.kind == Kind::Plain)
            stated = std::max(stated, fileUnderRecordHeading(message, arrival.parts.value(0).octets));
    }
    markArrival(message, link, stated, within);

    if (begun) {
        message.unread = message.unread || !arrival.parts.isEmpty();
        if (!arrival.sender.isEmpty())
            message.originator = senderOf(context, link, arrival);
        store::updateMessage(context.db(), message);
        store::setText(context.db(), message, text);
    } else {
        fileIncoming(context, link, message, text);
    }
    for (const Part& part : arrival.parts)
        store::appendPart(context.db(), message.id, part);
    const bool endsAFax = message.kind == Kind::Fax && !arrival.more;
    const auto replaced = endsAFax ? replaceBrokenCopies(context, message) : QList<store::MessageId>();
    if (!message.details.contains(key::problem))
        markIfRepeated(context, message, replaced);
    return !begun;
}

} // namespace wilco::station
