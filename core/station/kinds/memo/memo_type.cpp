#include "core/station/kinds/memo/memo_type.h"

#include "core/io/mail/forms.h"
#include "core/station/kinds/content.h"
#include "core/station/kinds/draft_files.h"
#include "core/station/kinds/memo/memo_draft.h"
#include "core/station/kinds/memo/memo_finishing.h"
#include "core/station/kinds/memo/memo_functions.h"
#include "core/station/kinds/memo/memo_reading.h"
#include "core/station/kinds/memo/memo_register.h"
#include "core/station/kinds/memo/stored_memo.h"

namespace wilco::station {
namespace {

QString memoDraftSubject(const Draft& draft) {
    return subjectFrom(MemoExtras::of(draft).fields.value(memo::FieldId::Subject).value(0, draft.text));
}

void explainMemo(Context& context, const Draft& draft, Estimate& estimate) {
    const MemoExtras extras = MemoExtras::of(draft);
    for (const memo::FieldId id : typedMemoFields)
        if (memo::ruleOf(id).holds == memo::Holds::Dates)
            for (const QString& typed : extras.fields[id])
                if (const auto date = readMemoDate(typed, context.now()))
                    estimate.understood.append(date->value.hasTime
                                                   ? timeEcho(toQString(id), date->value.time)
                                                   : toQString(id) + u": "_qs +
                                                         toQString(memo::isoText(date->value)));
    estimate.notes += idleObsoletesNotes(context, draft);
}

void completeMemoReading(Context& context, const store::Message& message, Reading& reading) {
    if (isDraft(message))
        reading.attachments = attachmentsOfDraft(store::partsOf(context.db(), message.id));
    else if (reading.file && message.direction == links::Direction::In)
        if (Result<memo::Memo> memo = memo::Memo::decode(asOctets(reading.file->octets)))
            reading.fields = fieldsText(asDelivered(std::move(*memo), message));
}

Result<Exported> exportMemo(Context& context, const ExportRequest& request) {
    const store::Message& message = request.message;
    const mail::Form wanted = mail::formOfName(request.fileName.toStdString());
    if (!request.bodyOnly && (request.fileName.endsWith(u".pdf", Qt::CaseInsensitive) ||
                              request.fileName.endsWith(u".txt", Qt::CaseInsensitive)))
        return Exported{.typeset = true};
    if (request.bodyOnly || wanted == mail::Form::Encoded)
        return exportOctets(context, request);
    const memo::Memo memo = WILCO_TRY(memoOf(context, message.id));
    // JSON is a transcript, which must encode to the octets that came.
    const Octets octets =
        WILCO_TRY(mail::writeMemo(wanted == mail::Form::Eml ? asDelivered(memo, message) : memo, wanted,
                                  message.precedence, message.classification));
    return Exported{toByteArray(octets)};
}

/// The memo's own content and addressees, with the handling of `handled`.
Result<Draft> memoHandledLike(Draft handled, Result<Draft> memo) {
    if (!memo)
        return memo;
    handled.kind = memoKind;
    handled.to = std::move(memo->to);
    handled.info = std::move(memo->info);
    handled.text = std::move(memo->text);
    handled.parts = std::move(memo->parts);
    handled.details = std::move(memo->details);
    handled.classification = std::max(handled.classification, memo->classification);
    return handled;
}

Result<Draft> memoAgain(Context& context, const store::Message& message, Draft composed) {
    return memoHandledLike(std::move(composed), memoDraft(context, message.id, MemoAction::Copy));
}

Result<Draft> memoAnew(Context& context, const store::Message& message, const header::Message&,
                       const Reading&, Draft draft) {
    return memoHandledLike(std::move(draft), memoDraft(context, message.id, MemoAction::Forward));
}

// NOLINTNEXTLINE(performance-unnecessary-value-param): the signature is MessageType's.
Result<Draft> memoReply(Context& context, const store::Message& message, Draft) {
    return quotingReply(context, message.id, MemoAction::Reply);
}

} // namespace

MemoDetails MemoDetails::of(const QJsonObject& json) {
    const auto message = [&](QStringView key) {
        return json.contains(key) ? std::optional(store::MessageId{json[key].toInteger()}) : std::nullopt;
    };
    return {.messageId = json[u"message_id"].toString(),
            .attachments = json[u"attachments"].toInt(),
            .startDate = json[u"start_date"].toString(),
            .endDate = json[u"end_date"].toString(),
            .circulateNext = json[u"circulate_next"].toString(),
            .passedOn = message(u"passed_on"),
            .obsoletedBy = message(u"obsoleted_by")};
}

void MemoDetails::storeIn(QJsonObject& json) const {
    const auto setText = [&](QStringView key, const QString& text) {
        if (!text.isEmpty())
            json[key] = text;
    };
    setText(u"message_id", messageId);
    setText(u"start_date", startDate);
    setText(u"end_date", endDate);
    setText(u"circulate_next", circulateNext);
    if (attachments > 0)
        json[u"attachments"] = attachments;
    if (passedOn)
        json[u"passed_on"] = static_cast<qint64>(*passedOn);
    if (obsoletedBy)
        json[u"obsoleted_by"] = static_cast<qint64>(*obsoletedBy);
}

MessageType memoType() {
    return {.kind = memoKind,
            .label = [] { return StationText::tr("Memo"); },
            .layout = MessageType::Layout::Letter,
            .draftSubject = memoDraftSubject,
            .finish = finishMemo,
            .blindAddressees = blindAddressees,
            .packBody = packOnlyPart,
            .explain = explainMemo,
            .readBody = readMemoBody,
            .filed = registerMemo,
            .runTimers = raiseReminders,
            .completeReading = completeMemoReading,
            .addressLines = memoEnvelope,
            .draftAgain = memoAgain,
            .replyDraft = memoReply,
            .draftAnew = memoAnew,
            .exportAs = exportMemo,
            .fileEnding = u"pdf"_qs};
}

} // namespace wilco::station
