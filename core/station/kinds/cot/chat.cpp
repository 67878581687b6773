#include "core/station/kinds/cot/chat.h"

#include "core/links/cot/cot_link.h"
#include "core/station/context/details.h"
#include "core/station/context/labels.h"
#include "core/station/directory/directory.h"
#include "core/station/directory/link_types.h"
#include "core/station/kinds/cot/cot_type.h"
#include "core/store/tracks.h"

#include <QCryptographicHash>
#include <QUuid>

namespace wilco::station {
namespace {

constexpr QLatin1String duplicateKeyKey("duplicate_key");
const QString rootGroup = u"RootContactGroup"_qs;

/// The far side of a chat.
struct ChatParty {
    links::LinkSettings link;
    /// With the room, its id, its parent and its members.
    cot::Chat chat;
    bool isRoom = false;
    bool wasHeard = true;
    /// Another device has been heard under its name.
    bool hasNamesake = false;
    /// The "IP:PORT" that it was heard from.
    QString source;
};

bool isSameName(const QString& one, const QString& other) {
    return one.compare(other, Qt::CaseInsensitive) == 0;
}

/// An event does not say so outright. In doubt it is for one person, so that a reply reaches no stranger.
bool isInRoom(Context& context, const cot::Event& event) {
    const cot::Chat& chat = event.chat;
    const QString own = settingsOf(context).name;
    if (cot::meaningOf(event) != cot::Meaning::Chat || isSameName(chat.room, own) ||
        chat.roomId == uidOfUnit(own))
        return false;
    return chat.room == chat.roomId || chat.room == cot::allChatRooms ||
           (!chat.parent.isEmpty() && chat.parent != rootGroup) ||
           (!chat.members.isEmpty() && chat.members != QStringList{chat.roomId});
}

cot::Chat chatWith(const QString& name, const QString& uid) {
    return {.room = name, .roomId = uid, .parent = rootGroup, .members = {uid}};
}

/// How a chat is addressed to the person behind an event.
cot::Chat senderIn(const cot::Event& event) {
    if (cot::meaningOf(event) == cot::Meaning::Chat)
        return chatWith(event.chat.sender, event.chat.senderUid);
    const QString name = !event.caller.isEmpty() ? event.caller : event.callsign;
    const bool own = cot::meaningOf(event) == cot::Meaning::Position || event.linkedUid.isEmpty();
    // ATAK makes an emergency's uid from the device's.
    constexpr QStringView ending = u"-9-1-1";
    const QString uid =
        event.emergency && event.uid.endsWith(ending) ? event.uid.chopped(ending.size()) : event.uid;
    return chatWith(name.isEmpty() ? uid : name, own ? uid : event.linkedUid);
}

/// Empty unless the stored message, which came on the party's link, tells of `name`.
std::optional<ChatParty> partyIn(Context& context, store::MessageId id, const QString& name,
                                 ChatParty party) {
    const std::optional<store::Message> message = store::findMessage(context.db(), id);
    const Result<cot::Event> event = storedEvent(context, id);
    if (!message || !event || message->direction != links::Direction::In ||
        !isSameName(message->link, party.link.name))
        return std::nullopt;
    const QStringList parties = partiesOf(context, *event);
    party.source = message->details[key::cameFrom].toString();
    party.isRoom = parties.size() > 1 && isSameName(parties.last(), name);
    if (!party.isRoom) {
        party.chat = senderIn(*event);
        return isSameName(parties.first(), name) ? std::optional(party) : std::nullopt;
    }
    party.chat = event->chat;
    party.chat.parent = party.chat.parent.isEmpty() ? rootGroup : party.chat.parent;
    party.chat.members.removeAll(uidOfUnit(settingsOf(context).name));
    party.chat.members.removeAll(party.chat.roomId);
    // A room that lists no members is open to all.
    const bool listed = !party.chat.members.isEmpty() || party.chat.roomId != party.chat.room;
    party.chat.members.prepend(listed && party.chat.room != cot::allChatRooms ? party.chat.senderUid
                                                                              : party.chat.roomId);
    return party;
}

Result<ChatParty> partyOf(Context& context, const Draft& draft) {
    const QList<store::Unit> units = WILCO_TRY(resolveAddressees(context, draft.to + draft.info));
    if (units.isEmpty())
        return failWith(ErrorCode::Invalid, StationText::tr("Name at least one addressee."));
    if (units.size() > 1)
        return failWith(ErrorCode::Refused,
                        StationText::tr("A chat goes to one person or one room. Write to each apart."));
    const store::Unit& unit = units.first();
    ChatParty party;
    party.link = WILCO_TRY(getLink(context, unit.link));
    const bool listed = store::findUnit(context.db(), unit.name).has_value();
    const auto contact = store::findContact(
        context.db(), listed ? store::Contact{unit.name, unit.link}.fullName() : unit.name);
    const QString name = contact ? contact->name : unit.name;
    if (unit.broadcast || isSameName(name, cot::allChatRooms)) {
        party.chat = chatWith(cot::allChatRooms, cot::allChatRooms);
        party.isRoom = true;
        return party;
    }
    // Two people may share a callsign, so the message that is replied to counts before the newest.
    for (const store::MessageId id : draft.references)
        if (std::optional<ChatParty> found = partyIn(context, id, name, party))
            return std::move(*found);
    std::optional<ChatParty> newest;
    for (const store::MessageId id :
         contact ? store::messagesOfContact(context.db(), *contact) : QList<store::MessageId>()) {
        std::optional<ChatParty> found = partyIn(context, id, name, party);
        if (!newest)
            newest = std::move(found);
        else if (found && found->chat.roomId != newest->chat.roomId)
            newest->hasNamesake = true;
    }
    if (newest)
        return std::move(*newest);
    party.chat = chatWith(name, name);
    party.wasHeard = false;
    return party;
}

QString chatKey(const cot::Event& event) {
    // A uid that is made for each chat stays the same when that is sent again, though its time may not.
    const bool unique = event.uid.startsWith(u"GeoChat.") || !event.chat.messageId.isEmpty();
    const QStringList facts{event.uid, event.chat.messageId, event.remarks,
                            unique ? QString() : cot::timeText(event.time)};
    return u"chat:"_qs +
           QLatin1String(
               QCryptographicHash::hash(facts.join(u'\n').toUtf8(), QCryptographicHash::Sha256).toHex());
}

} // namespace

bool isTextForChat(Context& context, const Draft& draft) {
    if (draft.kind != usualKind() || !draft.form.isEmpty() || draft.format == header::Format::Vmf)
        return false;
    const QList<store::Unit> units =
        resolveAddressees(context, draft.to + draft.info).value_or(QList<store::Unit>());
    return !units.isEmpty() && std::ranges::all_of(units, [&](const store::Unit& unit) {
        const auto type =
            getLink(context, unit.link).and_then([](const auto& link) { return linkTypeOf(link.protocol); });
        return type && (*type)->carries.contains(links::Content::CotEvent);
    });
}

Result<Draft> finishChat(Context& context, const Draft& draft, QStringList& changes) {
    const ChatParty party = WILCO_TRY(partyOf(context, draft));
    Draft finished = draft.text.isEmpty() ? WILCO_TRY(chatAgain(context, {}, draft)) : draft;
    const QString text = cot::withoutIllegalCharacters(finished.text);
    if (text.trimmed().isEmpty())
        return failWith(ErrorCode::Invalid, StationText::tr("There is no text to send."));
    if (text.size() > maxChatLength)
        return failWith(ErrorCode::TooLarge,
                        StationText::tr("A chat holds at most %1 characters.").arg(maxChatLength));
    if (text != finished.text)
        changes.append(StationText::tr("control characters were left out"));

    cot::Event event{.type = u"b-t-f"_qs,
                     .how = u"h-g-i-g-o"_qs,
                     .access = accessFor(party.link, draft.classification, finished.release),
                     .time = context.now(),
                     .stale = draft.perishes.value_or(context.now() + std::chrono::days(1)),
                     .remarks = text,
                     .chat = party.chat};
    if (finished.operation != header::Operation::Operation)
        event.opex = finished.operation == header::Operation::Exercise ? u"e"_qs : u"s"_qs;
    cot::Chat& chat = event.chat;
    chat.sender = settingsOf(context).name;
    chat.senderUid = uidOfUnit(chat.sender);
    chat.messageId = QUuid::createUuid().toString(QUuid::WithoutBraces);
    event.uid = u"GeoChat.%1.%2.%3"_qs.arg(chat.senderUid, chat.roomId.left(200), chat.messageId);
    // A server gives everyone whatever names nobody.
    if (links::hasServer(party.link) && !party.isRoom)
        event.destinations = {{u"callsign"_qs, chat.room}};
    else if (links::hasServer(party.link) && chat.members != QStringList{chat.roomId})
        for (const QString& member : std::as_const(chat.members))
            event.destinations.append({u"uid"_qs, member});
    finished.parts = {{.octets = cot::writeEvent(event)}};
    if (const Result<cot::Event> readable = cot::readEvent(finished.parts.first().octets); !readable)
        return failWith(
            readable.error().code,
            StationText::tr("The chat cannot be written: %1.").arg(toQString(readable.error().message)));
    return finished;
}

void explainChat(Context& context, const Draft& draft, Estimate& estimate) {
    const Result<ChatParty> party = partyOf(context, draft);
    if (!party)
        return;
    QStringList& notes = estimate.notes;
    if (draft.requests.any() || draft.kind != chatKind)
        notes.append(
            StationText::tr("It goes as TAK chat to %1. No receipt, acknowledgment or reply can be asked "
                            "for there, so it will show as sent, and never as received.")
                .arg(contactName(party->chat.room)));
    if (!party->wasHeard)
        notes.append(StationText::tr("Nobody called %1 has been heard on link %2, so it may reach no one. A "
                                     "broadcast unit on that link writes to All Chat Rooms.")
                         .arg(party->chat.room, party->link.name));
    if (party->hasNamesake)
        notes.append(StationText::tr("More than one device has called itself %1. This goes to %2. To reach "
                                     "another, reply to its message.")
                         .arg(contactName(party->chat.room), contactName(party->chat.roomId)));
    if (const QString peer = links::peerOtherThan(party->link, party->source); !peer.isEmpty())
        notes.append(StationText::tr("%1 was heard from %2, but link %3 sends only to %4.")
                         .arg(contactName(party->chat.room), party->source, party->link.name, peer));
    if (draft.precedence != Precedence::Routine)
        notes.append(StationText::tr("A chat shows no precedence. If it is urgent, say so in its text."));
    if (draft.operation != header::Operation::Operation)
        notes.append(
            StationText::tr("It is marked as not real, but TAK may not show that. Say so in its text too."));
}

Reading readChat(const Part& part) {
    const Result<cot::Event> event = cot::readEvent(part.octets);
    if (!event)
        return readAsItIs(chatKind, part);
    Reading reading{
        .kind = chatKind, .text = event->remarks, .details = {{duplicateKeyKey, chatKey(*event)}}};
    addMarkings(reading, *event, event->remarks);
    attachFile(reading, {.octets = event->remarks.toUtf8()}, u"chat.txt"_qs);
    return reading;
}

Result<Draft> chatAgain(Context&, const store::Message&, Draft composed) {
    if (const Result<cot::Event> event = cot::readEvent(composed.parts.value(0).octets)) {
        composed.text = event->remarks;
        composed.operation = event->isExercise() ? operationOf(*event) : composed.operation;
        composed.release = composed.release.isEmpty() ? caveatsOf(*event) : composed.release;
    }
    composed.parts.clear();
    return composed;
}

Result<Draft> chatReply(Context& context, const store::Message& message, Draft usual) {
    const cot::Event event = WILCO_TRY(storedEvent(context, message.id));
    const store::Contact party{partiesOf(context, event).last(), message.link};
    if (message.direction != links::Direction::In || !store::findContact(context.db(), party.fullName()))
        return failWith(ErrorCode::Refused,
                        StationText::tr("Message %1 names nobody who takes chat on a link of this station.")
                            .arg(static_cast<qint64>(message.id)));
    usual.kind = chatKind;
    usual.to = {party.fullName()};
    usual.references = {message.id};
    usual.requests = {};
    usual.operation = operationOf(event);
    usual.release = caveatsOf(event);
    return usual;
}

bool isKnownChat(Context& context, const cot::Event& event) {
    return store::findDuplicateKey(context.db(), chatKey(event)).has_value();
}

void rememberChat(Context& context, const store::Message& message) {
    store::putDuplicateKey(context.db(),
                           {message.details[duplicateKeyKey].toString(), context.now(), message.id});
}

bool namesItsSender(const cot::Event& event) {
    return cot::meaningOf(event) == cot::Meaning::Chat || event.emergency || !event.linkedUid.isEmpty();
}

QStringList partiesOf(Context& context, const cot::Event& event) {
    QStringList parties{contactName(senderIn(event).room)};
    if (isInRoom(context, event))
        parties.append(contactName(event.chat.room));
    return parties;
}

} // namespace wilco::station
