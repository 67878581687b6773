#include "core/station/kinds/memo/memo_functions.h"

#include "core/protocols/47001/header/codec.h"
#include "core/protocols/memo/functions.h"
#include "core/station/context/details.h"
#include "core/station/context/labels.h"
#include "core/station/directory/directory.h"
#include "core/station/kinds/content.h"
#include "core/station/kinds/marking.h"
#include "core/station/kinds/memo/memo_type.h"
#include "core/station/kinds/message_reader.h"

namespace wilco::station {
namespace {

using memo::FieldId;
using memo::Memo;

Draft markedLike(Context& context, const store::Message& message) {
    Draft draft = draftMarkedLike(context, message);
    draft.classification = std::max(draft.classification, settingsOf(context).classification);
    return draft;
}

/// Those whom its 47001 header names by URN, which finds them under whatever name we have for them.
QStringList fellowAddressees(Context& context, const store::Message& message) {
    QStringList names;
    if (!message.pdu)
        return names;
    const header::Pdu pdu = header::decodePdu(asOctets(store::pduOctets(context.db(), *message.pdu))).pdu;
    for (const auto* group : {&pdu.recipients, &pdu.information})
        for (const header::Address& address : *group)
            if (const auto unit = findUnit(context, address, message.link))
                names.append(unit->name);
    return names;
}

void addressReply(Context& context, const store::Message& message, const Memo& original, Draft& draft,
                  bool toAll) {
    // A From that we cannot reach is answered through the station that sent it; a Reply-To never is.
    QStringList unknown;
    draft.to = knownUnits(context, draft.to, &unknown);
    if (original.has(FieldId::ReplyTo))
        draft.to += std::exchange(unknown, {});
    else if (draft.to.isEmpty())
        draft.to = {message.details[key::via].toString(message.originator)};
    unknown.clear();

    const Settings settings = settingsOf(context);
    QSet<quint32> reached{settings.urn};
    const auto isNew = [&](const QString& name) {
        const auto unit = store::findUnit(context.db(), name);
        const qsizetype before = reached.size();
        if (unit && unit->urn)
            reached.insert(*unit->urn);
        return !unit || !unit->urn || reached.size() > before;
    };
    std::ranges::for_each(std::as_const(draft.to), isNew);
    QStringList others = knownUnits(context, std::exchange(draft.info, {}), &unknown) +
                         (toAll ? fellowAddressees(context, message) : QStringList());
    others.removeDuplicates();
    for (const QString& name : std::as_const(others))
        if (!draft.to.contains(name) && isNew(name))
            draft.info.append(name);

    unknown.removeIf(
        [&settings](const QString& name) { return name.compare(settings.name, Qt::CaseInsensitive) == 0; });
    MemoExtras extras = MemoExtras::of(draft);
    if (!unknown.isEmpty())
        extras.note = leftOutText(unknown);
    extras.storeIn(draft);
}

Draft writtenAgain(Context& context, const store::Message& message, const Memo& memo) {
    Draft draft = editableMemo(markedLike(context, message), memo);
    MemoExtras extras = MemoExtras::of(draft);
    extras.fields[FieldId::Bcc] = blindAddressees(message);
    if (message.direction == links::Direction::In ||
        extras.fields[FieldId::From] == QStringList{message.originator})
        extras.fields.remove(FieldId::From);
    extras.storeIn(draft);
    return draft;
}

} // namespace

Result<Draft> memoDraft(Context& context, store::MessageId id, MemoAction action) {
    const store::Message message = WILCO_TRY(store::getMessage(context.db(), id));
    const Memo original = WILCO_TRY(memoOf(context, id));
    Draft draft = markedLike(context, message);
    switch (action) {
    case MemoAction::Forward: return editableMemo(draft, forward(original));
    case MemoAction::Redistribute:
        return editableMemo(draft, reissue(original, memo::Reissue::Redistribution));
    case MemoAction::Assign: return editableMemo(draft, reissue(original, memo::Reissue::Assignment));
    case MemoAction::Copy: return writtenAgain(context, message, original);
    case MemoAction::Replace:
        if (!original.has(FieldId::MessageId))
            return failWith(
                ErrorCode::Invalid,
                StationText::tr("Memo %1 has no Message-ID to refer to.").arg(static_cast<qint64>(id)));
        return writtenAgain(context, message, replacementFor(original));
    default: break;
    }
    draft = editableMemo(draft, replyTo(original, action == MemoAction::ReplyAll));
    // A reply to our own memo follows it up, to the same addressees.
    if (message.direction == links::Direction::Out)
        draft.to = textsOf(original, FieldId::To);
    addressReply(context, message, original, draft, action == MemoAction::ReplyAll);
    return draft;
}

Result<Draft> quotingReply(Context& context, store::MessageId id, MemoAction reply) {
    constexpr qsizetype maxQuoted = 1000; // Every character costs airtime.
    Draft draft = WILCO_TRY(memoDraft(context, id, reply));
    const Content original = WILCO_TRY(contentOf(context, id));
    QString quoted = original.reading.text.trimmed();
    if (quoted.isEmpty())
        return draft;
    if (quoted.size() > maxQuoted)
        quoted = quoted.left(maxQuoted - (quoted[maxQuoted].isLowSurrogate() ? 1 : 0)) + u" [...]"_qs;
    const store::Message& message = original.message;
    draft.text = u"\n\n%1, %2:\n> %3"_qs.arg(message.originator, dtgText(message.dtg.value_or(message.filed)),
                                             quoted.replace(u'\n', u"\n> "_qs));
    return draft;
}

bool awaitsPassingOn(const store::Message& message) {
    const MemoDetails details = MemoDetails::of(message.details);
    return message.direction == links::Direction::In && message.folder != store::folder::rejected &&
           !details.circulateNext.isEmpty() && !details.passedOn &&
           message.details[key::addresseeRole] != toQString(delivery::AddresseeRole::Information);
}

Result<Draft> passOnDraft(Context& context, store::MessageId id, const QString& comment) {
    const store::Message message = WILCO_TRY(store::getMessage(context.db(), id));
    if (const auto earlier = MemoDetails::of(message.details).passedOn)
        return failWith(ErrorCode::Refused, StationText::tr("Memo %1 was passed on already, as message %2.")
                                                .arg(static_cast<qint64>(id))
                                                .arg(static_cast<qint64>(*earlier)));
    if (!awaitsPassingOn(message))
        return failWith(ErrorCode::Refused,
                        StationText::tr("Message %1 is not a memo for this station to pass on.")
                            .arg(static_cast<qint64>(id)));
    const Memo original = WILCO_TRY(memoOf(context, id));
    const Memo next =
        WILCO_TRY(memo::passOn(original, settingsOf(context).name.toStdString(), comment.toStdString()));
    Draft draft = finishedMemo(markedLike(context, message), next);
    draft.info.clear(); // They had their copies from the originator.
    return draft;
}

QString leftOutText(const QStringList& unknown) {
    return StationText::tr("Left out, because the address book does not have them: %1")
        .arg(unknown.join(u", "));
}

} // namespace wilco::station
