#include "core/station/inbound/flood_limits.h"

#include "core/station/directory/directory.h"
namespace wilco::station {
namespace {

using Limit = FloodLimits::Limit;

constexpr int answersPerSecond = 10'000;
constexpr int repeatsPerSecond = 200;
constexpr int rejectsPerSecond = 50;

QString whatWasPassed(Limit limit, const QString& host) {
    switch (limit) {
    case Limit::Answers:
        return StationText::tr(
                   "%2 is past the limit of %1 answers a second, and some of its messages get none.")
            .arg(answersPerSecond)
            .arg(host);
    case Limit::Repeats:
        return StationText::
            tr("%2 is past the limit of %1 refused or repeated messages a second, and some get no answer.")
                .arg(repeatsPerSecond)
                .arg(host);
    case Limit::Rejects:
        return StationText::
            tr("Past the limit of %1 rejected messages a second, more are only counted. One came from %2.")
                .arg(rejectsPerSecond)
                .arg(host);
    case Limit::Backlog: break;
    }
    return StationText::tr(
               "%3 is past the limit of %1 messages or %2 MB that wait to be stored, and more are dropped.")
        .arg(maxWaitingArrivals)
        .arg(maxWaitingOctets >> 20)
        .arg(host);
}

/// The limits follow the context's clock, which a test can hold still.
Instant instantOf(UtcTime time) {
    return Instant(time.time_since_epoch());
}

} // namespace

QString sourceOf(const links::LinkSettings& link, const links::Arrival& arrival) {
    return link.name + u' ' + hostOf(arrival.address);
}

FloodLimits::FloodLimits()
    : m_rates{{Limit::Answers, {answersPerSecond, 20'000}},
              {Limit::Repeats, {repeatsPerSecond, 1'000}},
              {Limit::Rejects, {rejectsPerSecond, 1'000}}},
      m_alarmRate(1.0 / 60, 1) {}

bool FloodLimits::allows(Limit limit, const links::LinkSettings& link, const links::Arrival& arrival,
                         UtcTime now) {
    const QString key = limit == Limit::Rejects ? link.name : sourceOf(link, arrival);
    const bool allowed = m_rates.at(limit).allows(key.toStdString(), instantOf(now));
    if (!allowed)
        notePassed(limit, link, arrival, now);
    return allowed;
}

void FloodLimits::notePassed(Limit limit, const links::LinkSettings& link, const links::Arrival& arrival,
                             UtcTime now) {
    const QString topic = u"limit %1 "_qs.arg(static_cast<int>(limit)) + link.name;
    if (!m_alarmRate.allows(topic.toStdString(), instantOf(now)))
        return;
    const QString sender = arrival.address.isEmpty() ? link.name : hostOf(arrival.address);
    m_alarms[topic] = {
        .topic = topic, .text = link.name + u": "_qs + whatWasPassed(limit, sender), .link = link.name};
}

void FloodLimits::raiseAlarms(Context& context) {
    for (const auto& [topic, alarm] : std::exchange(m_alarms, {}))
        context.alarm(alarm);
}

} // namespace wilco::station
