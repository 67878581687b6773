#include "core/station/kinds/marking.h"

#include "core/station/context/details.h"
#include "core/station/context/labels.h"
#include "core/station/kinds/message_reader.h"

namespace wilco::station {

void markArrival(store::Message& message, const links::LinkSettings& link,
                 std::optional<Classification> stated, Classification within) {
    // A fax comes page by page, and what its earlier pages were held at still binds.
    message.classification = std::max({message.classification, stated.value_or(link.cleared), within});
    if (!stated)
        message.details[key::unmarked] = true;
}

Draft draftMarkedLike(Context& context, const store::Message& message) {
    Draft draft = newDraft(settingsOf(context));
    draft.precedence = message.precedence;
    draft.classification = draft.leastClassification = message.classification;
    if (!message.pdu)
        return draft;
    // Exercise traffic must not turn into real traffic, nor lose its release marking.
    const header::Pdu pdu = store::decodedPdu(context.db(), *message.pdu);
    if (const auto index = static_cast<std::size_t>(message.details[key::index].toInt());
        index < pdu.messages.size()) {
        draft.operation = pdu.messages[index].operation;
        draft.release = releaseMarkingOf(pdu.messages[index]);
    }
    return draft;
}

Result<> checkMarking(const Draft& draft, Classification within) {
    if (const Classification least = std::max(draft.leastClassification, within);
        draft.classification < least)
        return failWith(
            ErrorCode::Refused,
            StationText::tr("It holds, or was made from, a message that is %1, so this one must be too.")
                .arg(label(least)));
    return {};
}

Result<> checkClearance(const links::LinkSettings& link, Classification classification) {
    if (classification > link.cleared)
        return failWith(ErrorCode::Refused,
                        StationText::tr("The message is %1, but link %2 is cleared only for %3 traffic.")
                            .arg(toQString(classification), link.name, toQString(link.cleared)));
    return {};
}

} // namespace wilco::station
