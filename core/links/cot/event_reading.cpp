#include "core/base/text/times.h"
#include "core/links/cot/event.h"

#include <QRegularExpression>
#include <QXmlStreamReader>

#include <cmath>

namespace wilco::cot {
namespace {

/// With any number of digits after the second. Without a zone it is UTC, as the schema has every time.
std::optional<UtcTime> timeIn(const QString& text) {
    using namespace std::chrono;
    static const QRegularExpression form(
        uR"(^(\d{4})-(\d\d)-(\d\d)T(\d\d):(\d\d):([0-5]\d|60)(?:\.(\d+))?(?:Z|([+-])(\d\d):?(\d\d))?$)"_qs);
    const QRegularExpressionMatch match = form.match(text);
    const auto number = [&match](int group) { return match.capturedView(group).toInt(); };
    const std::optional<UtcTime> minute =
        match.hasMatch() ? text::fromCivil({number(1), number(2), number(3), number(4), number(5), 0})
                         : std::nullopt;
    if (!minute)
        return std::nullopt;
    const minutes offset = (hours(number(9)) + minutes(number(10))) * (match.captured(8) == u"-" ? -1 : 1);
    const milliseconds fraction(match.captured(7).leftJustified(3, u'0', true).toInt());
    return std::clamp<UtcTime>(*minute + seconds(number(6)) + fraction - offset, UtcTime(),
                               sys_days(year(9999) / 12 / 31));
}

std::optional<double> numberUpTo(const QString& text, double limit) {
    bool readable = false;
    const double number = text.toDouble(&readable);
    return readable && std::abs(number) <= limit ? std::optional(number) : std::nullopt;
}

class EventReader {
public:
    EventReader(const QByteArray& xml, Trace* trace) : m_xml(xml), m_trace(trace) {
        m_xml.setNamespaceProcessing(false);
    }

    Result<Event> read() {
        while (!m_xml.atEnd()) {
            m_xml.readNext();
            if (m_xml.isDTD() || m_xml.isEntityReference())
                return failWith(ErrorCode::Malformed, CotText::tr("XML with a DTD"));
            if (m_xml.isStartElement())
                WILCO_TRY(enter());
            else if (m_xml.isCharacters())
                takeText();
            else if (m_xml.isEndElement())
                leave();
        }
        if (m_xml.hasError())
            return failWith(ErrorCode::Malformed, CotText::tr("broken XML"));
        return complete();
    }

private:
    [[nodiscard]] QString attribute(const char* name) const {
        return m_attributes.value(QLatin1String(name)).trimmed().toString();
    }

    [[nodiscard]] bool isInDetail() const { return m_path.size() >= 3 && m_path[1] == u"detail"; }

    Result<> enter() {
        m_path.append(m_xml.qualifiedName().toString());
        m_attributes = m_xml.attributes();
        if (m_path.size() > maxDepth)
            return failWith(ErrorCode::TooLarge, CotText::tr("XML nested more than %1 deep").arg(maxDepth));
        if (m_trace) {
            m_trace->open(m_path.last().toStdString(), 0);
            for (const QXmlStreamAttribute& one : std::as_const(m_attributes))
                m_trace->add(one.qualifiedName().toString().toStdString(), 0, 0, {},
                             one.value().toString().toStdString());
        }
        if (m_path.size() == 1)
            return takeRoot();
        if (m_path.size() == 2 && m_path[1] == u"point")
            takePoint();
        else if (m_path.size() == 3 && isInDetail())
            takeDetail(m_path[2]);
        else if (m_path.size() == 4 && isInDetail() && m_path[3] == u"chatgrp")
            takeChatGroup();
        return {};
    }

    void leave() {
        m_path.removeLast();
        if (m_trace)
            m_trace->close(0);
    }

    Result<> takeRoot() {
        static const QRegularExpression typeForm(uR"(^[!-~]{1,100}$)"_qs);
        if (m_path[0] != u"event")
            return failWith(ErrorCode::Malformed, CotText::tr("XML that is no event"));
        m_event.uid = attribute("uid");
        m_event.type = attribute("type").section(u';', 0, 0);
        if (m_event.uid.isEmpty() || m_event.uid.size() > maxUidLength ||
            !typeForm.match(m_event.type).hasMatch())
            return failWith(ErrorCode::Malformed, CotText::tr("event without a usable uid or type"));
        const std::optional<UtcTime> time = timeIn(attribute("time"));
        if (!time)
            return failWith(ErrorCode::Malformed, CotText::tr("event without a readable time"));
        m_event.time = *time;
        m_event.stale = timeIn(attribute("stale"));
        m_event.how = attribute("how");
        m_event.access = attribute("access");
        if (const QString caveat = attribute("caveat"); !caveat.isEmpty())
            m_event.caveats.append(caveat);
        if (const QString readers = attribute("releasableTo"); !readers.isEmpty())
            m_event.caveats.append(u"REL TO "_qs + readers);
        m_event.opex = attribute("opex");
        return {};
    }

    void takePoint() {
        constexpr double belowUnknown = 999'998; // Six nines and seven both stand for "not known".
        const std::optional<double> latitude = numberUpTo(attribute("lat"), 90);
        const std::optional<double> longitude = numberUpTo(attribute("lon"), 180);
        if (latitude && longitude && (*latitude != 0 || *longitude != 0))
            m_event.point = Point{*latitude, *longitude, numberUpTo(attribute("hae"), belowUnknown),
                                  numberUpTo(attribute("ce"), belowUnknown)};
    }

    void takeDetail(const QString& name) {
        if (name == u"contact") {
            m_event.callsign = attribute("callsign");
            m_event.endpoint = attribute("endpoint");
        } else if (name == u"link" && m_event.linkedUid.isEmpty()) {
            m_event.linkedUid = attribute("uid").left(maxUidLength);
        } else if (name == u"remarks") {
            m_source = attribute("source");
            m_event.remarks += u'\n';
        } else if (name == u"__chat") {
            m_event.chat = {.sender = attribute("senderCallsign"),
                            .room = attribute("chatroom"),
                            .roomId = attribute("id"),
                            .parent = attribute("parent"),
                            .messageId = attribute("messageId")};
        } else if (name == u"emergency") {
            m_event.emergency = attribute("type");
            m_event.cancels = attribute("cancel") == u"true" || attribute("cancel") == u"1";
        } else if (name == u"_medevac_" || name == u"_flow-tags_") {
            auto& values = name == u"_medevac_" ? m_event.particulars : m_event.flowTags;
            for (const QXmlStreamAttribute& one : std::as_const(m_attributes))
                values[one.qualifiedName().toString()] = one.value().toString();
        }
    }

    void takeChatGroup() {
        m_event.chat.senderUid = attribute("uid0");
        for (const QXmlStreamAttribute& one : std::as_const(m_attributes))
            if (one.qualifiedName().startsWith(u"uid") && one.qualifiedName() != u"uid0")
                m_event.chat.members.append(one.value().toString());
    }

    void takeText() {
        if (m_trace && !m_xml.isWhitespace())
            m_trace->add("Text", 0, 0, {}, m_xml.text().toString().toStdString());
        if (isInDetail() && m_path[2] == u"remarks")
            m_event.remarks += m_xml.text();
        else if (isInDetail() && m_path[2] == u"emergency")
            m_event.caller += m_xml.text();
    }

    /// Makers differ in which of the places for a chat's parties they fill.
    Event complete() {
        const auto fill = [](QString& field, const QStringList& others) {
            for (const QString& other : others)
                field = field.isEmpty() ? other : field;
        };
        m_event.remarks = m_event.remarks.trimmed();
        m_event.caller = m_event.caller.trimmed();
        m_event.cancels = m_event.cancels || m_event.type == u"b-a-o-can";
        Chat& chat = m_event.chat;
        fill(chat.senderUid,
             {m_event.linkedUid, m_source.remove(u"BAO.F.ATAK."_qs), chat.sender, m_event.uid});
        fill(chat.sender, {m_event.callsign, chat.senderUid});
        fill(chat.room, {chat.roomId, allChatRooms});
        fill(chat.roomId, {chat.room});
        return std::move(m_event);
    }

    QXmlStreamReader m_xml;
    Trace* m_trace;
    QStringList m_path;
    QXmlStreamAttributes m_attributes;
    QString m_source;
    Event m_event;
};

} // namespace

Result<Event> readEvent(const QByteArray& xml, Trace* trace) {
    if (xml.startsWith('\xBF'))
        return failWith(ErrorCode::Unsupported, CotText::tr("protobuf"));
    if (xml.size() > maxEventOctets)
        return failWith(ErrorCode::TooLarge,
                        CotText::tr("event of more than %1 KB").arg(maxEventOctets / 1024));
    // Qt's reader has done its work on a DTD, and compared each attribute with every other, before it tells.
    if (xml.left(std::max<qsizetype>(xml.indexOf("<event"), 0)).contains("<!DOCTYPE"))
        return failWith(ErrorCode::Malformed, CotText::tr("XML with a DTD"));
    if (std::min(xml.count('='), (xml.count('"') + xml.count('\'')) / 2) > maxAttributes)
        return failWith(ErrorCode::TooLarge,
                        CotText::tr("XML with more than %1 attributes").arg(maxAttributes));
    return EventReader(xml, trace).read();
}

} // namespace wilco::cot
