#include "core/links/cot/event.h"

#include <QDateTime>
#include <QRegularExpression>
#include <QXmlStreamWriter>

namespace wilco::cot {
namespace {

using Attributes = QList<std::pair<QString, QString>>;

/// An attribute without a value is left out.
void begin(QXmlStreamWriter& xml, const QString& name, const Attributes& attributes = {}) {
    xml.writeStartElement(name);
    for (const auto& [key, value] : attributes)
        if (!value.isEmpty())
            xml.writeAttribute(key, withoutIllegalCharacters(value));
}

void element(QXmlStreamWriter& xml, const QString& name, const Attributes& attributes,
             const QString& text = {}) {
    begin(xml, name, attributes);
    if (!text.isEmpty())
        xml.writeCharacters(withoutIllegalCharacters(text));
    xml.writeEndElement();
}

void writeLink(QXmlStreamWriter& xml, const QString& uid) {
    element(xml, u"link"_qs, {{u"uid"_qs, uid}, {u"type"_qs, u"a-f-G-U"_qs}, {u"relation"_qs, u"p-p"_qs}});
}

void writeChat(QXmlStreamWriter& xml, const Event& event) {
    const Chat& chat = event.chat;
    begin(xml, u"__chat"_qs,
          {{u"parent"_qs, chat.parent},
           {u"groupOwner"_qs, u"false"_qs},
           {u"messageId"_qs, chat.messageId},
           {u"chatroom"_qs, chat.room},
           {u"id"_qs, chat.roomId},
           {u"senderCallsign"_qs, chat.sender}});
    Attributes group{{u"id"_qs, chat.roomId}};
    for (const QString& uid : QStringList{chat.senderUid} + chat.members)
        group.append({u"uid%1"_qs.arg(group.size() - 1), uid});
    element(xml, u"chatgrp"_qs, group);
    xml.writeEndElement();
    writeLink(xml, chat.senderUid);
    element(xml, u"remarks"_qs,
            {{u"source"_qs, u"BAO.F.ATAK."_qs + chat.senderUid},
             {u"to"_qs, chat.roomId},
             {u"time"_qs, timeText(event.time)}},
            event.remarks);
}

void writeMarker(QXmlStreamWriter& xml, const Event& event) {
    if (!event.callsign.isEmpty())
        element(xml, u"contact"_qs, {{u"callsign"_qs, event.callsign}, {u"endpoint"_qs, event.endpoint}});
    if (!event.linkedUid.isEmpty())
        writeLink(xml, event.linkedUid);
    if (!event.remarks.isEmpty())
        element(xml, u"remarks"_qs, {}, event.remarks);
    if (meaningOf(event) == Meaning::Deletion)
        element(xml, u"__forcedelete"_qs, {});
}

void writeRouting(QXmlStreamWriter& xml, const Event& event) {
    if (!event.destinations.isEmpty()) {
        begin(xml, u"marti"_qs);
        for (const auto& destination : event.destinations)
            element(xml, u"dest"_qs, {destination});
        xml.writeEndElement();
    }
    Attributes tags;
    for (const auto& [system, time] : event.flowTags.asKeyValueRange())
        if (!system.contains(u':') && system != u"xmlns") // We declare no namespace.
            tags.append({system, time});
    if (!tags.isEmpty())
        element(xml, u"_flow-tags_"_qs, tags);
}

} // namespace

QString withoutIllegalCharacters(const QString& text) {
    QString legal = QString::fromUtf8(text.toUtf8()); // Half a surrogate pair is replaced.
    legal.removeIf([](QChar c) {
        return (c < u' ' && c != u'\t' && c != u'\n' && c != u'\r') || c.unicode() >= 0xFFFE;
    });
    return legal;
}

QString timeText(UtcTime time) {
    return QDateTime::fromMSecsSinceEpoch(time.time_since_epoch().count(), Qt::UTC)
        .toString(Qt::ISODateWithMs);
}

QByteArray writeEvent(const Event& event) {
    static const QRegularExpression howForm(uR"(^[a-zA-Z](-[a-zA-Z0-9]+)*$)"_qs);
    const auto metres = [](std::optional<double> known) {
        return QString::number(known.value_or(9'999'999), 'f', 1);
    };
    const Point point = event.point.value_or(Point());
    QString text;
    QXmlStreamWriter xml(&text);
    begin(xml, u"event"_qs,
          {{u"version"_qs, u"2.0"_qs},
           {u"uid"_qs, event.uid},
           {u"type"_qs, event.type},
           {u"time"_qs, timeText(event.time)},
           {u"start"_qs, timeText(event.time)},
           {u"stale"_qs, timeText(event.stale.value_or(event.time))},
           {u"how"_qs, howForm.match(event.how).hasMatch() ? event.how : u"m-r"_qs},
           {u"access"_qs, event.access},
           {u"opex"_qs, event.opex}});
    element(xml, u"point"_qs,
            {{u"lat"_qs, QString::number(point.latitude, 'f', 7)},
             {u"lon"_qs, QString::number(point.longitude, 'f', 7)},
             {u"hae"_qs, metres(point.height)},
             {u"ce"_qs, metres(point.error)},
             {u"le"_qs, metres(std::nullopt)}});
    begin(xml, u"detail"_qs);
    (meaningOf(event) == Meaning::Chat ? writeChat : writeMarker)(xml, event);
    writeRouting(xml, event);
    xml.writeEndElement();
    xml.writeEndElement();
    return "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n" + text.toUtf8();
}

} // namespace wilco::cot
