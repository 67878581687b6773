#include "core/station/kinds/draft.h"

#include "core/base/text/times.h"
#include "core/station/context/details.h"
#include "core/station/context/labels.h"

#include <QJsonArray>

namespace wilco::station {
namespace {

template <NamedEnum Enum>
Enum wordIn(const QJsonObject& json, QStringView name, Enum fallback) {
    return fromName<Enum>(json[name].toString()).value_or(fallback);
}

} // namespace

QString timeEcho(const QString& field, UtcTime time) {
    return u"%1: %2 (%3)"_qs.arg(field, toQString(text::militaryTime(time)), isoText(time));
}

Draft newDraft(const Settings& settings) {
    return {.precedence = settings.precedence,
            .classification = settings.classification,
            .operation = settings.operation,
            .requests = settings.requests,
            .retries = settings.retries,
            .timeout = settings.timeout};
}

QJsonObject toJson(const Draft& draft) {
    QJsonObject json{{u"kind"_qs, draft.kind.name},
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
    addIf(draft.format != Draft().format, u"format", toQString(draft.format));
    addIf(!draft.notes.isEmpty(), u"notes", QJsonArray::fromStringList(draft.notes));
    addIf(draft.leastClassification != Classification::Unclassified, u"least_classification",
          toQString(draft.leastClassification));
    if (draft.compression)
        json[u"compress"] = toQString(*draft.compression);
    else if (draft.compressIfShorter)
        json[u"compress"] = *draft.compressIfShorter ? u"auto"_qs : u"none"_qs;
    if (draft.perishes)
        json[u"perishes"] = isoText(*draft.perishes);
    return json;
}

Draft draftFromJson(const QJsonObject& json) {
    Draft draft;
    draft.kind.name = json[u"kind"].toString(draft.kind.name);
    draft.to = json[u"to"].toVariant().toStringList();
    draft.info = json[u"info"].toVariant().toStringList();
    draft.precedence = wordIn(json, u"precedence", draft.precedence);
    draft.classification = wordIn(json, u"classification", draft.classification);
    draft.leastClassification = wordIn(json, u"least_classification", draft.leastClassification);
    draft.operation = wordIn(json, u"operation", draft.operation);
    draft.requests = parseRequests(json[u"ack"].toString()).value_or(draft.requests);
    draft.retries = json[u"retries"].toInt();
    draft.timeout = std::chrono::seconds(json[u"timeout"].toInt());
    if (const auto compression = fromName<header::Compression>(json[u"compress"].toString()))
        draft.compression = *compression;
    else if (json.contains(u"compress"))
        draft.compressIfShorter = json[u"compress"] == u"auto"_qs;
    if (const auto perishes = text::parseTime(json[u"perishes"].toString().toStdString()))
        draft.perishes = *perishes;
    draft.release = json[u"release"].toString();
    for (const auto& id : json[u"references"].toArray())
        draft.references.append(store::MessageId{id.toInteger()});
    draft.form = json[u"form"].toString();
    draft.fields = json[u"fields"].toString();
    draft.format = wordIn(json, u"format", draft.format);
    draft.details = json[u"details"].toObject();
    draft.notes = json[u"notes"].toVariant().toStringList();
    return draft;
}

QJsonObject draftDetailsOf(const store::Message& message) {
    return message.details[key::draft][u"details"].toObject();
}

bool isDraft(const store::Message& message) {
    return message.direction == links::Direction::Out && !message.state;
}

} // namespace wilco::station
