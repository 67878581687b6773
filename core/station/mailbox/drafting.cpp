#include "core/station/mailbox/drafting.h"

#include "core/station/context/details.h"
#include "core/station/context/labels.h"
#include "core/station/kinds/content.h"
#include "core/station/kinds/memo/memo_draft.h"
#include "core/station/kinds/memo/memo_functions.h"
#include "core/station/kinds/memo/memo_reading.h"

namespace wilco::station {
namespace {

using store::Kind;

QString draftSubject(const Draft& draft) {
    if (draft.kind == Kind::Fax)
        return faxSubject(draft.parts.size());
    if (draft.kind == Kind::Vmf && !draft.form.isEmpty())
        return draft.form;
    if (const QStringList typed = MemoExtras::of(draft).fields.value(memo::FieldId::Subject);
        !typed.isEmpty())
        return subjectFrom(typed.first());
    const QString subject =
        subjectFrom(draft.kind != Kind::Vmf && draft.kind != Kind::Memo && !draft.parts.isEmpty()
                        ? draft.parts.first().name
                        : draft.text);
    return subject.isEmpty() ? label(draft.kind) : subject;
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
    if (draft.kind == Kind::Memo && !isDraft(message))
        return memoDraft(context, id, MemoAction::Copy);
    if (!isDraft(message))
        draft.leastClassification = message.classification;
    draft.parts = store::partsOf(context.db(), id);
    if (isDraft(message) || (draft.kind == Kind::Vmf && draft.form.isEmpty()))
        draft.text = store::textOf(context.db(), id);
    else if (draft.kind != Kind::Vmf && draft.parts.isEmpty())
        draft.parts << WILCO_TRY(fileOf(context, id));
    return draft;
}

Result<Draft> replyDraft(Context& context, store::MessageId id) {
    const store::Message message = WILCO_TRY(store::getMessage(context.db(), id));
    if (message.kind == Kind::Memo)
        return memoDraft(context, id, MemoAction::Reply);
    Draft draft = draftMarkedLike(settingsOf(context), message);
    draft.to = {message.details[key::via].toString(message.originator)};
    if (!message.pdu)
        draft.kind = message.kind == Kind::Fax ? Kind::Fax : Kind::Plain;
    // A reference of revision B needs a VMF message number.
    else if (!message.identity.isEmpty() &&
             (message.kind == Kind::Vmf || message.details[key::revision] != u"B"_qs))
        draft.references = {id};
    return draft;
}

} // namespace wilco::station
