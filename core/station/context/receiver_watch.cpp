#include "core/station/context/receiver_watch.h"

#include "core/protocols/vmf/position.h"
#include "core/station/context/labels.h"
#include "core/store/link_history.h"

namespace wilco::station {
namespace {

/// Two times that differ by no more than this are the same moment.
constexpr std::chrono::seconds receiverTolerance{10};
/// A receiver that was just switched on needs a while to find its satellites.
constexpr std::chrono::seconds timeToFirstFix{120};
const QString receiverTopic = u"\nposition receiver"_qs;

/// The difference of two times of day, the short way round.
std::chrono::milliseconds withinHalfDay(std::chrono::milliseconds span) {
    constexpr std::chrono::hours day{24};
    return (span % day + day + day / 2) % day - day / 2;
}

} // namespace

void ReceiverWatch::heard(OctetView octets, Time now) {
    m_lastOctet = now.steady;
    for (const nmea::Sentence& sentence : m_reader.push(octets)) {
        m_lastSentence = now.steady;
        if (!sentence.hasFix)
            m_finding = StationText::tr("The receiver says that it has no fix.");
        else if (isLive(sentence, now))
            take(sentence, now);
    }
}

bool ReceiverWatch::isLive(const nmea::Sentence& sentence, Time now) {
    const auto [last, first] = m_lastTimes.try_emplace(sentence.type, sentence.timeOfDay);
    if (!first &&
        withinHalfDay(sentence.timeOfDay - std::exchange(last->second, sentence.timeOfDay)).count() <= 0) {
        if (now.steady - m_fixCame > receiverTolerance) // Some give whole seconds, several times a second.
            m_finding = StationText::tr("The receiver repeats an old time.");
        return false;
    }
    const std::chrono::milliseconds lag = withinHalfDay(now.utc.time_since_epoch() - sentence.timeOfDay);
    if (std::chrono::abs(lag) <= receiverTolerance) {
        m_finding.clear();
        m_lag.reset();
        return true;
    }
    // Our clock may be the wrong one. Then the lag lasts, unlike that of sentences that lay in a buffer.
    m_finding = StationText::tr("The receiver's time differs from this computer's by %1.")
                    .arg(spanText(std::chrono::abs(lag)));
    if (!m_lag || std::chrono::abs(withinHalfDay(lag - m_lag->first)) > receiverTolerance)
        m_lag.emplace(lag, now.steady);
    return !first && now.steady - m_lag->second >= std::chrono::seconds(1);
}

void ReceiverWatch::take(const nmea::Sentence& sentence, Time now) {
    m_parts[sentence.type] = {sentence, now.steady};
    m_fixCame = now.steady;
    m_fix = Fix{sentence.latitude, sentence.longitude, now.utc};
    for (const auto& [type, part] : m_parts) {
        const auto& [recent, came] = part;
        if (now.steady - came > receiverTolerance)
            continue;
        m_fix->elevation = recent.elevation ? recent.elevation : m_fix->elevation;
        m_fix->course = recent.course ? recent.course : m_fix->course;
        m_fix->speed = recent.speed ? recent.speed : m_fix->speed;
    }
}

void ReceiverWatch::portChanged(const QString& trouble) {
    m_portTrouble = trouble;
    if (!trouble.isEmpty())
        m_reader = {};
}

ReceiverReport ReceiverWatch::report(Time now) const {
    if (m_source.isEmpty())
        return {};
    const auto isRecent = [now](std::optional<Instant> time) {
        return time && now.steady - *time <= maxFixAge;
    };
    ReceiverReport report{m_source, m_fix,
                          m_fix && isRecent(m_fixCame) &&
                              std::chrono::abs(now.utc - m_fix->time) <= maxFixAge};
    report.remark =
        !m_portTrouble.isEmpty()   ? m_portTrouble
        : isRecent(m_lastSentence) ? m_finding
        : isRecent(m_lastOctet)
            ? StationText::tr("What comes holds no sound NMEA position. Check the receiver and its speed.")
            : StationText::tr("The receiver is silent.");
    return report;
}

std::optional<ReceiverReport> ReceiverWatch::takeChange(Time now) {
    ReceiverReport latest = report(now);
    if (m_source.isEmpty() || m_told == latest.current ||
        (!m_told && !latest.current && now.steady - m_started < timeToFirstFix))
        return std::nullopt;
    m_told = latest.current;
    return latest;
}

void recordReceiverChange(Context& context, const ReceiverReport& report) {
    if (!report.source.isEmpty() && !report.current)
        return context.alarm({.kind = store::AlarmKind::Link,
                              .topic = receiverTopic,
                              .text = toQString(ownPosition({}, report).error().message)});
    const QString news = report.current ? StationText::tr("The position receiver %1 has a fix. %2")
                                              .arg(report.source, report.remark)
                                              .trimmed()
                                        : StationText::tr("The position receiver is no longer used.");
    context.log({.text = news});
    for (store::Alarm& alarm : store::listAlarms(context.db())) {
        if (alarm.topic != receiverTopic)
            continue;
        alarm.text = StationText::tr("Over at %1, after %2. %3")
                         .arg(dtgText(context.now()), spanText(context.now() - alarm.time), news);
        store::reviseAlarm(context.db(), alarm);
    }
}

Result<QString> ownPosition(const QString& typed, const ReceiverReport& receiver) {
    if (receiver.source.isEmpty())
        return typed;
    if (receiver.current)
        return toQString(vmf::mgrsText({receiver.fix->latitude, receiver.fix->longitude}));
    const QString sentence =
        receiver.fix ? StationText::tr("The position receiver %1 has had no fix since %2.")
                           .arg(receiver.source, dtgText(receiver.fix->time))
                     : StationText::tr("The position receiver %1 has no fix.").arg(receiver.source);
    return failWith(ErrorCode::Refused, (sentence + u' ' + receiver.remark).trimmed());
}

QJsonObject toJson(const ReceiverReport& report) {
    QJsonObject json{
        {u"source"_qs, report.source}, {u"current"_qs, report.current}, {u"remark"_qs, report.remark}};
    if (report.fix) {
        json[u"latitude"] = report.fix->latitude;
        json[u"longitude"] = report.fix->longitude;
        json[u"time"] = static_cast<qint64>(report.fix->time.time_since_epoch().count());
    }
    return json;
}

ReceiverReport receiverFromJson(const QJsonObject& json) {
    ReceiverReport report{.source = json[u"source"].toString(), .remark = json[u"remark"].toString()};
    if (json.contains(u"time")) {
        report.fix = Fix{json[u"latitude"].toDouble(), json[u"longitude"].toDouble(),
                         UtcTime(UtcTime::duration(json[u"time"].toInteger()))};
        report.current = json[u"current"].toBool();
    }
    return report;
}

} // namespace wilco::station
