#include "core/links/cot/cot_driver.h"

namespace wilco::links {
namespace {

using cot::CotText;

constexpr QLatin1String eventsInKey("events_in");
constexpr QLatin1String notShownKey("events_not_shown");
constexpr QLatin1String protobufKey("events_protobuf");
constexpr QLatin1String unreadableKey("events_unreadable");
constexpr QLatin1String eventsDroppedKey("events_dropped");

/// Of one host. Chat and emergencies have their own, so that a flood of positions costs none of them.
constexpr int positionsPerSecond = 500;
constexpr int positionBurst = 2500;
constexpr int messagesPerSecond = 20;
constexpr int messageBurst = 1000;
constexpr qsizetype maxNames = 32;

Trace dissectEvent(OctetView octets) {
    Trace trace;
    const QByteArray xml = toByteArray(octets);
    if (const Result<cot::Event> event = cot::readEvent(xml); !event)
        trace.add("Not read", 0, 8 * octets.size(), {}, event.error().message, Severity::Fault);
    else
        std::ignore = cot::readEvent(xml, &trace);
    return trace;
}

} // namespace

QList<Metric> CotDriver::metrics() {
    return {{.key = eventsInKey, .label = CotText::tr("Events received")},
            {.key = notShownKey, .label = CotText::tr("Events that cannot be shown")},
            {.key = protobufKey, .label = CotText::tr("Events in protobuf")},
            {.key = unreadableKey, .label = CotText::tr("Unreadable events")},
            {.key = eventsDroppedKey, .label = CotText::tr("Events dropped in a flood")}};
}

CotDriver::CotDriver()
    : m_metrics{{metric::octetsOut, 0}, {metric::octetsIn, 0}},
      m_positionRate(positionsPerSecond, positionBurst), m_messageRate(messagesPerSecond, messageBurst),
      m_alarmRate(1.0 / 60, 1) {
    for (const Metric& metric : metrics())
        m_metrics[metric.key] = 0;
    m_storeAgain.setSingleShot(true);
    m_storeAgain.callOnTimeout(this, [this] {
        for (const Arrival& arrival : std::exchange(m_unstored, {}))
            m_storing[deliver(arrival)] = arrival;
    });
}

bool CotDriver::hear(const cot::Piece& piece, Excess excess, const QString& source,
                     const QString& destination) {
    using cot::Meaning;
    m_metrics[metric::octetsIn] += static_cast<double>(piece.octets.size());
    show(Direction::In, piece, source, destination);
    if (!piece.event) {
        const Error& error = piece.event.error();
        count(error.code == ErrorCode::Unsupported ? protobufKey : unreadableKey, toQString(error.message));
        return true;
    }
    const Meaning meaning = cot::meaningOf(*piece.event);
    if (meaning == Meaning::Control)
        return true;
    ++m_metrics[eventsInKey];
    if (meaning == Meaning::NotShown) {
        count(notShownKey, cot::nameOfUnshown(*piece.event));
        return true;
    }
    const bool forOperator = meaning == Meaning::Chat || meaning == Meaning::Emergency;
    const bool within = isWithinLimits(forOperator, source);
    if (within || excess == Excess::Kept) {
        const Arrival arrival{
            .content = Content::CotEvent, .parts = {{.octets = piece.octets}}, .source = source};
        m_storing[deliver(arrival)] = arrival;
        return within;
    }
    count(eventsDroppedKey, forOperator ? CotText::tr("chat or emergency that came too fast")
                                        : CotText::tr("position that came too fast"));
    if (forOperator && m_alarmRate.allows({}, steadyNow()))
        Q_EMIT alarmed(CotText::tr("Chat or emergencies come faster than the limit, and some are dropped."));
    return false;
}

bool CotDriver::isWithinLimits(bool forOperator, const QString& source) {
    // The last quarter of the room is kept for what the operator must see.
    const qsizetype room = forOperator ? maxUnsettledArrivals : maxUnsettledArrivals / 4 * 3;
    return !congested() && std::ssize(m_storing) + m_unstored.size() < room &&
           (forOperator ? m_messageRate : m_positionRate)
               .allows(source.section(u':', 0, -2).toStdString(), steadyNow());
}

void CotDriver::count(QLatin1String metric, QString name) {
    ++m_metrics[metric];
    // Only the types of events are without number.
    if (metric == notShownKey && m_notShown.size() >= maxNames && !m_notShown.contains(name))
        name = CotText::tr("other event");
    if (++m_notShown[name] == 1)
        Q_EMIT noted(
            CotText::tr("An event was not shown: %1. The link's status counts any more of these.").arg(name));
}

/// Nobody repeats an event, so what could not be stored is offered again.
void CotDriver::settled(ArrivalId id, bool stored) {
    if (auto node = m_storing.extract(id); node && !stored) {
        m_unstored.append(std::move(node.mapped()));
        if (!m_storeAgain.isActive())
            m_storeAgain.start(std::chrono::seconds(1));
    }
}

void CotDriver::recordSent(const QByteArray& event, const QString& source, const QString& destination) {
    m_metrics[metric::octetsOut] += static_cast<double>(event.size());
    if (capturing())
        show(Direction::Out, {event, cot::readEvent(event)}, source, destination);
}

void CotDriver::show(Direction direction, const cot::Piece& piece, const QString& source,
                     const QString& destination) {
    if (!capturing())
        return;
    const Result<cot::Event>& event = piece.event;
    const QString summary =
        event ? event->type + u' ' + (event->callsign.isEmpty() ? event->uid : event->callsign)
              : toQString(event.error().message);
    capture({.direction = direction,
             .source = source,
             .destination = destination,
             .octets = piece.octets,
             .summary = u"CoT "_qs + summary.left(cot::maxUidLength).simplified(),
             .dissect = dissectEvent});
}

LinkStatus CotDriver::statusWith(bool up, const QString& words) const {
    QJsonObject counts;
    QStringList named;
    for (const auto& [name, count] : m_notShown.asKeyValueRange()) {
        counts[name] = count;
        named.append(u"%1 × %2"_qs.arg(QString::number(count), name));
    }
    return {.state = up ? LinkState::Up : LinkState::Down,
            .words = named.isEmpty() ? words : CotText::tr("%1 Not shown: %2.").arg(words, named.join(u", ")),
            .metrics = m_metrics,
            .monitor = {{u"not_shown"_qs, counts}}};
}

} // namespace wilco::links
