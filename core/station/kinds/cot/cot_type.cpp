#include "core/station/kinds/cot/cot_type.h"

#include "core/station/kinds/cot/chat.h"
#include "core/station/kinds/cot/sharing.h"
#include "core/station/kinds/cot/tracks.h"
#include "core/store/directory.h"
#include "core/store/link_history.h"
#include "core/store/tracks.h"

namespace wilco::station {
namespace {

void noteHeardInEvent(Context& context, const links::LinkSettings& link, const cot::Event& event) {
    store::putLastHeard(context.db(), store::FarEnd::Link, link.name, context.now());
    const auto unit = store::findUnit(context.db(), partiesOf(context, event).first());
    if (unit && unit->link == link.name)
        store::putLastHeard(context.db(), store::FarEnd::Unit, unit->name, context.now());
}

/// Only a new chat or a new emergency is left for the inbox.
bool absorbEvent(Context& context, const links::LinkSettings& link, const links::Arrival& arrival) {
    using cot::Meaning;
    const Result<cot::Event> event = cot::readEvent(arrival.parts.value(0).octets);
    const Meaning meaning = event ? cot::meaningOf(*event) : Meaning::NotShown;
    if (meaning == Meaning::NotShown ||
        meaning == Meaning::Control) // The link keeps these back, and counts them.
        return true;
    if (meaning == Meaning::Chat && isKnownChat(context, *event))
        return true;
    if (meaning == Meaning::Position &&
        isEchoOfShare(context, link, trackKey(event->uid, event->isExercise()), *event))
        return true;
    noteHeardInEvent(context, link, *event);
    if (meaning == Meaning::Position)
        takePosition(context, link, arrival, *event);
    else if (meaning == Meaning::Deletion)
        takeDeletion(context, link, *event);
    return meaning == Meaning::Emergency ? followEmergency(context, link, arrival, *event)
                                         : meaning != Meaning::Chat;
}

ArrivalFindings takeEvent(Context& context, store::Message& message, const links::Arrival& arrival) {
    const Part& part = arrival.parts.first();
    const cot::Event event = cot::readEvent(part.octets).value_or(cot::Event());
    const bool isChat = cot::meaningOf(event) == cot::Meaning::Chat;
    const Reading reading = isChat ? readChat(part) : readTrack(part);
    message.kind = reading.kind;
    message.subject = reading.subject;
    message.originator = partiesOf(context, event).first();
    message.dtg = event.time;
    if (isChat)
        message.addressees = contactName(event.chat.room);
    else
        message.precedence = Precedence::Flash; // It then raises an alarm, which sounds until it is read.
    mergeInto(message.details, reading.details);
    return {.text = reading.plainText(), .stated = cot::markingIn(event.access)};
}

QList<store::MessageId> noteFiledEvent(Context& context, const store::Message& message) {
    const cot::Event event = storedEvent(context, message.id).value_or(cot::Event());
    store::setContacts(context.db(), message,
                       namesItsSender(event) ? partiesOf(context, event) : QStringList());
    if (message.kind == chatKind)
        rememberChat(context, message);
    else
        beginEmergency(context, message, event);
    return {};
}

} // namespace

MessageType chatType() {
    return {.kind = chatKind,
            .label = [] { return StationText::tr("TAK chat"); },
            .layout = MessageType::Layout::Prose,
            .bareContent = links::Content::CotEvent,
            .adopts = isTextForChat,
            .finish = finishChat,
            .packParts = [](const Draft& finished, QStringList&) -> Result<QList<Part>> {
                return finished.parts;
            },
            .explain = explainChat,
            .readPart = readChat,
            .absorb = absorbEvent,
            .takeArrival = takeEvent,
            .arrivedWhole = noteFiledEvent,
            .filed = [](Context& context, store::Message& message,
                        const Reading&) { rememberChat(context, message); },
            .draftAgain = chatAgain,
            .replyDraft = chatReply,
            .fileEnding = u"txt"_qs,
            .answersInWords = true};
}

MessageType cotType() {
    return {.kind = cotKind,
            .label = [] { return StationText::tr("TAK event"); },
            .layout = MessageType::Layout::Prose,
            .readPart = readTrack,
            .completeReading = completeTrack,
            .replyDraft = chatReply,
            .fileEnding = u"cot"_qs,
            .answersInWords = true};
}

} // namespace wilco::station
