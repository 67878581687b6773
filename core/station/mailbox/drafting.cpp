#include "core/station/mailbox/drafting.h"

#include "core/station/context/details.h"
#include "core/station/kinds/content.h"
#include "core/station/kinds/marking.h"

namespace wilco::station {
namespace {

QString draftSubject(const Draft& draft) {
    const MessageType& type = typeOf(draft.kind);
    const QString subject = type.draftSubject
                                ? type.draftSubject(draft)
                                : subjectFrom(draft.parts.isEmpty() ? draft.text : draft.parts.first().name);
    return subject.isEmpty() ? type.label() : subject;
}

/// A reference of revision B needs a VMF message number.
bool canBeReferredTo(Context& context, const store::Message& message) {
    if (message.identity.isEmpty())
        return false;
    const header::Pdu pdu = store::decodedPdu(context.db(), *message.pdu);
    const auto index = static_cast<std::size_t>(message.details[key::index].toInt());
    return pdu.revision != header::Revision::B || (index < pdu.messages.size() && pdu.messages[index].vmf);
}

} // namespace

Result<store::MessageId> saveDraft(Context& context, const Draft& draft,
                                   std::optional<store::MessageId> existing, const QString& folder,
                                   const QString& title) {
    store::Message message{.direction = links::Direction::Out,
                           .kind = draft.kind,
                           .folder = folder,
                           .filed = context.now(),
                           .originator = settingsOf(context).name,
                           .addressees = (draft.to + draft.info).join(u", "),
                           .subject = title.isEmpty() ? draftSubject(draft) : title.simplified(),
                           .precedence = draft.precedence,
                           .classification = draft.classification,
                           .size = draft.text.size(),
                           .details = {{key::draft, toJson(draft)}}};
    for (const Part& part : draft.parts)
        message.size += part.octets.size();

    // If the draft was deleted or sent meanwhile, what the composer holds becomes a new one.
    const auto former = existing ? store::findMessage(context.db(), *existing) : std::nullopt;
    if (former && isDraft(*former)) {
        message.id = former->id;
        store::updateMessage(context.db(), message);
        store::setText(context.db(), message, draft.text);
    } else {
        store::addMessage(context.db(), message, draft.text);
    }
    if (store::partsOf(context.db(), message.id) != draft.parts) {
        store::removeParts(context.db(), message.id);
        for (const Part& part : draft.parts)
            store::appendPart(context.db(), message.id, part);
    }
    return message.id;
}

Result<Draft> loadDraft(Context& context, store::MessageId id) {
    const store::Message message = WILCO_TRY(store::getMessage(context.db(), id));
    if (!message.details.contains(key::draft))
        return failWith(ErrorCode::Refused,
                        StationText::tr("Message %1 was not written at this station. Forward it instead.")
                            .arg(static_cast<qint64>(id)));
    Draft draft = draftFromJson(message.details[key::draft].toObject());
    draft.parts = store::partsOf(context.db(), id);
    if (isDraft(message)) {
        draft.text = store::textOf(context.db(), id);
        return draft;
    }
    draft.leastClassification = message.classification;
    if (const auto fill = typeOf(draft.kind).draftAgain)
        return fill(context, message, std::move(draft));
    if (draft.parts.isEmpty())
        draft.parts << WILCO_TRY(fileOf(context, id));
    return draft;
}

Result<Draft> replyDraft(Context& context, store::MessageId id) {
    const store::Message message = WILCO_TRY(store::getMessage(context.db(), id));
    Draft draft = draftMarkedLike(context, message);
    draft.to = {message.details[key::via].toString(message.originator)};
    if (!message.pdu)
        draft.kind = usualBareKind();
    else if (canBeReferredTo(context, message))
        draft.references = {id};
    const auto change = typeOf(message.kind).replyDraft;
    return change ? change(context, message, std::move(draft)) : draft;
}

} // namespace wilco::station
