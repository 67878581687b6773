#include "core/station/mailbox/json.h"

#include "core/station/context/details.h"
#include "core/station/context/labels.h"
#include "core/station/context/settings.h"
#include "core/station/directory/link_alarm.h"

#include <QJsonDocument>

namespace wilco::station {
namespace {

/// Builds an object from the station's own types.
class Members {
public:
    template <typename T>
    Members& add(const char* name, const T& value) {
        m_object[QLatin1String(name)] = jsonOf(value);
        return *this;
    }

    operator QJsonObject() const { return m_object; }

private:
    template <typename T>
    static QJsonValue jsonOf(const std::optional<T>& value) {
        return value ? jsonOf(*value) : QJsonValue();
    }

    template <typename T>
    static QJsonValue jsonOf(const T& value) {
        if constexpr (NamedEnum<T>)
            return toQString(value);
        else if constexpr (std::is_same_v<T, UtcTime>)
            return isoText(value);
        else if constexpr (std::is_enum_v<T> || std::is_same_v<T, quint32>)
            return static_cast<qint64>(value);
        else
            return value;
    }

    QJsonObject m_object;
};

} // namespace

QJsonObject toJson(const store::Message& m) {
    QJsonObject json = Members()
                           .add("id", m.id)
                           .add("direction", m.direction)
                           .add("kind", m.kind.name)
                           .add("folder", m.folder)
                           .add("filed", m.filed)
                           .add("dtg", m.dtg)
                           .add("from", m.originator)
                           .add("to", m.addressees)
                           .add("subject", m.subject)
                           .add("precedence", m.precedence)
                           .add("classification", m.classification)
                           .add("link", m.link)
                           .add("octets", m.size)
                           .add("unread", m.unread)
                           .add("awaits", m.awaits)
                           .add("state", m.state)
                           .add("thread", m.thread);
    for (auto entry = m.details.begin(); entry != m.details.end(); ++entry)
        if (entry.key() != key::draft && !json.contains(entry.key()))
            json[entry.key()] = entry.value();
    return json;
}

QJsonObject toJson(const store::Delivery& d) {
    const delivery::Tracking& tracking = d.tracking;
    const bool delivered =
        tracking.state >= delivery::State::Received && tracking.state <= delivery::State::Cantco;
    Members members;
    members.add("message", d.message)
        .add("name", d.name)
        .add("role", d.role)
        .add("link", d.link)
        .add("state", tracking.state)
        .add("delivered", delivered)
        .add("open", tracking.open())
        .add("ack", requestsText(tracking.terms.requests))
        .add("transmissions", tracking.transmissions)
        .add("retries_left", tracking.retriesLeft)
        .add("deadline", tracking.deadline)
        .add("changed", d.changed)
        .add("detail", d.detail);
    if (const QString conflict = conflictText(tracking); !conflict.isEmpty())
        members.add("conflict", conflict);
    if (d.role == store::Role::Answer)
        members.add("answer", d.reason);
    else if (tracking.state == delivery::State::Cantco)
        members.add("reason", d.reason.isEmpty() ? std::nullopt : std::optional(d.reason));
    else if (tracking.state == delivery::State::Cantpro && !d.reason.isEmpty())
        members.add("reason", d.reason.toInt()).add("reason_text", cantproText(d.reason.toInt()));
    return members;
}

QJsonObject toJson(const Content& content) {
    QJsonObject json = toJson(content.message);
    json[u"text"] = content.reading.plainText();
    if (!content.reading.fields.isEmpty())
        json[u"fields"] = QJsonDocument::fromJson(content.reading.fields.toUtf8()).object();
    json[content.message.direction == links::Direction::Out ? u"recipients"_qs : u"answers"_qs] =
        toJsonArray(content.deliveries);
    json[u"history"] = toJsonArray(content.history);
    return json;
}

QJsonObject toJson(const store::Unit& u) {
    return Members()
        .add("name", u.name)
        .add("link", u.link)
        .add("urn", u.urn)
        .add("address", u.address)
        .add("revision", u.revision)
        .add("broadcast", u.broadcast)
        .add("follow_source", u.followsSource)
        .add("standard_version", u.edition ? std::optional<int>(*u.edition) : std::nullopt)
        .add("by_name", u.byName)
        .add("multicast_group", u.isGroup)
        .add("compress", u.compresses ? u"auto"_qs : u"none"_qs)
        .add("fallback", u.fallback)
        .add("auto_retry", u.retriesWhenHeard)
        .add("groups", QJsonArray::fromStringList(u.groups));
}

QJsonObject toJson(const store::LogEntry& e) {
    return Members()
        .add("id", e.id)
        .add("time", e.time)
        .add("event", e.kind)
        .add("text", e.text)
        .add("link", e.link)
        .add("message", e.message)
        .add("unit", e.unit)
        .add("state", e.state)
        .add("classification", e.classification);
}

QJsonObject toJson(const store::Alarm& a) {
    return Members()
        .add("id", a.id)
        .add("time", a.time)
        .add("kind", a.kind)
        .add("text", a.text)
        .add("link", a.link)
        .add("message", a.message)
        .add("count", a.count)
        .add("over", isOver(a))
        .add("dismissed", a.dismissed);
}

QJsonObject toJson(const links::LinkSettings& l) {
    return Members()
        .add("name", l.name)
        .add("protocol", l.protocol)
        .add("cleared", l.cleared)
        .add("stopped", l.stopped)
        .add("options", l.options);
}

QJsonObject toJson(const LinkReport& report) {
    QJsonObject counters;
    for (auto metric = report.status.metrics.begin(); metric != report.status.metrics.end(); ++metric)
        counters[metric.key()] = metric.value();
    QJsonArray transfers;
    for (const Transfer& t : report.transfers)
        transfers.append(QJsonObject(
            Members().add("delivery", t.delivery).add("fraction", t.fraction).add("words", t.words)));
    QJsonObject json = toJson(report.settings);
    json[u"state"] = toQString(report.status.state);
    json[u"words"] = report.status.words;
    json[u"waiting"] = report.status.waiting;
    json[u"queued"] = report.queued;
    json[u"counters"] = counters;
    json[u"transfers"] = transfers;
    json[u"monitor"] = report.status.monitor;
    return json;
}

QJsonObject toJson(const QList<LinkReport>& reports, const QString& storeFault) {
    return Members().add("links", toJsonArray(reports)).add("store_fault", storeFault);
}

} // namespace wilco::station
