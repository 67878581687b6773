#include "core/station/draft.h"

#include "core/header/codec.h"
#include "core/station/content.h"
#include "core/station/details.h"
#include "core/station/fax_file.h"
#include "core/station/labels.h"
#include "core/station/memo_draft.h"
#include "core/station/memo_functions.h"
#include "core/station/memo_reading.h"
#include "core/text/times.h"

#include <QJsonArray>

namespace wilco::station {
namespace {

using store::Kind;

template <Worded Enum>
Enum wordIn(const QJsonObject& json, QStringView name, Enum fallback) {
    return fromWord<Enum>(json[name].toString()).value_or(fallback);
}

Draft draftFromJson(const QJsonObject& json) {
    Draft draft;
    draft.kind = wordIn(json, u"kind", draft.kind);
    draft.to = json[u"to"].toVariant().toStringList();
    draft.info = json[u"info"].toVariant().toStringList();
    draft.precedence = wordIn(json, u"precedence", draft.precedence);
    draft.classification = wordIn(json, u"classification", draft.classification);
    draft.operation = wordIn(json, u"operation", draft.operation);
    draft.requests = parseRequests(json[u"ack"].toString()).value_or(draft.requests);
    draft.retries = json[u"retries"].toInt();
    draft.timeout = std::chrono::seconds(json[u"timeout"].toInt());
    if (const auto compression = fromWord<header::Compression>(json[u"compress"].toString()))
        draft.compression = *compression;
    if (const auto perishes = text::parseTime(json[u"perishes"].toString().toStdString()))
        draft.perishes = *perishes;
    draft.release = json[u"release"].toString();
    for (const auto& id : json[u"references"].toArray())
        draft.references.append(store::MessageId{id.toInteger()});
    draft.form = json[u"form"].toString();
    draft.fields = json[u"fields"].toString();
    draft.format = wordIn(json, u"format", draft.format);
    draft.details = json[u"details"].toObject();
    return draft;
}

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

Draft newDraft(const Settings& settings) {
    return {.precedence = settings.precedence,
            .classification = settings.classification,
            .operation = settings.operation,
            .requests = settings.requests,
            .retries = settings.retries,
            .timeout = settings.timeout};
}

QJsonObject toJson(const Draft& draft) {
    QJsonObject json{{u"kind"_qs, toQString(draft.kind)},
                     {u"to"_qs, QJsonArray::fromStringList(draft.to)},
                     {u"precedence"_qs, toQString(draft.precedence)},
                     {u"classification"_qs, toQString(draft.classification)},
                     {u"operation"_qs, toQString(draft.operation)},
                     {u"ack"_qs, requestsText(draft.requests)},
                     {u"retries"_qs, draft.retries},
                     {u"timeout"_qs, static_cast<qint64>(draft.timeout.count())}};
    const auto addIf = [&](bool present, QStringView name, const QJsonValue& value) {
        if (present)
            json[name] = value;
    };
    QJsonArray references;
    for (const store::MessageId id : draft.references)
        references.append(static_cast<qint64>(id));
    addIf(!draft.info.isEmpty(), u"info", QJsonArray::fromStringList(draft.info));
    addIf(!references.isEmpty(), u"references", references);
    addIf(!draft.release.isEmpty(), u"release", draft.release);
    addIf(!draft.form.isEmpty(), u"form", draft.form);
    addIf(!draft.fields.isEmpty(), u"fields", draft.fields);
    addIf(!draft.details.isEmpty(), u"details", draft.details);
    addIf(draft.kind == Kind::Data, u"format", toQString(draft.format));
    if (draft.compression)
        json[u"compress"] = toQString(*draft.compression);
    if (draft.perishes)
        json[u"perishes"] = isoText(*draft.perishes);
    return json;
}

bool isDraft(const store::Message& message) {
    return message.direction == links::Direction::Out && !message.state;
}

Result<store::MessageId> saveDraft(Desk& desk, const Draft& draft, std::optional<store::MessageId> existing,
                                   const QString& folder, const QString& title) {
    store::Message message{.direction = links::Direction::Out,
                           .kind = draft.kind,
                           .folder = folder,
                           .filed = desk.now(),
                           .originator = settingsOf(desk).name,
                           .addressees = (draft.to + draft.info).join(u", "),
                           .subject = title.isEmpty() ? draftSubject(draft) : title.simplified(),
                           .precedence = draft.precedence,
                           .classification = draft.classification,
                           .size = draft.text.size(),
                           .details = {{key::draft, toJson(draft)}}};
    for (const Part& part : draft.parts)
        message.size += part.octets.size();

    // If the draft was deleted or sent meanwhile, what the composer holds becomes a new one.
    const auto former = existing ? store::findMessage(desk.db(), *existing) : std::nullopt;
    if (former && isDraft(*former)) {
        message.id = former->id;
        store::updateMessage(desk.db(), message);
        store::setText(desk.db(), message, draft.text);
    } else {
        store::addMessage(desk.db(), message, draft.text);
    }
    if (store::partsOf(desk.db(), message.id) != draft.parts) {
        store::removeParts(desk.db(), message.id);
        for (const Part& part : draft.parts)
            store::appendPart(desk.db(), message.id, part);
    }
    return message.id;
}

Result<Draft> loadDraft(Desk& desk, store::MessageId id) {
    const store::Message message = WILCO_TRY(store::getMessage(desk.db(), id));
    if (!message.details.contains(key::draft))
        return failWith(ErrorCode::Refused,
                        Say::tr("Message %1 was not written at this station. Forward it instead.")
                            .arg(static_cast<qint64>(id)));
    Draft draft = draftFromJson(message.details[key::draft].toObject());
    if (draft.kind == Kind::Memo && !isDraft(message))
        return memoDraft(desk, id, MemoAction::Copy);
    draft.parts = store::partsOf(desk.db(), id);
    if (isDraft(message) || (draft.kind == Kind::Vmf && draft.form.isEmpty()))
        draft.text = store::textOf(desk.db(), id);
    else if (draft.kind != Kind::Vmf && draft.parts.isEmpty())
        draft.parts = {WILCO_TRY(fileOf(desk, id))};
    return draft;
}

Result<Draft> replyDraft(Desk& desk, store::MessageId id) {
    const store::Message message = WILCO_TRY(store::getMessage(desk.db(), id));
    if (message.kind == Kind::Memo)
        return memoDraft(desk, id, MemoAction::Reply);
    Draft draft = newDraft(settingsOf(desk));
    draft.to = {message.details[key::via].toString(message.originator)};
    draft.precedence = message.precedence;
    draft.classification = message.classification;
    if (!message.pdu)
        draft.kind = message.kind == Kind::Fax ? Kind::Fax : Kind::Plain;
    // A reference of revision B needs a VMF message number.
    else if (!message.identity.isEmpty() &&
             (message.kind == Kind::Vmf || message.details[key::revision] != u"B"_qs))
        draft.references = {id};
    return draft;
}

Result<Draft> forwardDraft(Desk& desk, store::MessageId id) {
    const store::Message message = WILCO_TRY(store::getMessage(desk.db(), id));
    if (isDraft(message) || message.kind == Kind::Unreadable)
        return failWith(ErrorCode::Refused,
                        Say::tr("Message %1 is a draft, or is unreadable, and cannot be forwarded.")
                            .arg(static_cast<qint64>(id)));
    Draft draft = newDraft(settingsOf(desk));
    draft.precedence = message.precedence;
    draft.classification = message.classification;
    draft.kind = message.kind;
    draft.parts = store::partsOf(desk.db(), id);
    if (draft.kind == Kind::Fax)
        draft.details = faxModeOf(draft.parts);
    if (draft.parts.isEmpty() && message.pdu) {
        draft.kind = Kind::Forward;
        draft.parts = {{message.subject, store::pduOctets(desk.db(), *message.pdu)}};
        draft.classification =
            std::max(draft.classification, highestMarking(asOctets(draft.parts.first().octets)));
    }
    return draft;
}

Classification highestMarking(OctetView pdu) {
    Classification highest = Classification::Unclassified;
    for (const header::Message& message : header::decodePdu(pdu).pdu.messages)
        highest = std::max(highest, message.classification);
    return highest;
}

} // namespace wilco::station
