#pragma once

#include "core/protocols/nmea/sentences.h"
#include "core/station/context/context.h"
#include "core/station/context/fix.h"

#include <map>

namespace wilco::station {

/// An older fix is stale.
inline constexpr std::chrono::seconds maxFixAge{60};

/// Judges what the position receiver says. It has no port or clock, and keeps nothing in the database.
class ReceiverWatch {
public:
    /// The steady clock stands still during a suspend, and the other can be set back, so both count.
    struct Time {
        UtcTime utc;
        Instant steady;
    };

    ReceiverWatch() = default;
    ReceiverWatch(QString source, Time now) : m_source(std::move(source)), m_started(now.steady) {}

    void heard(OctetView octets, Time now);
    /// `trouble` is empty while the port is up.
    void portChanged(const QString& trouble);

    [[nodiscard]] ReceiverReport report(Time now) const;
    /// Its report, once for each time that a fix is lost, fails to come, or is there again.
    std::optional<ReceiverReport> takeChange(Time now);

private:
    /// Whether the sentence tells of the present.
    bool isLive(const nmea::Sentence& sentence, Time now);
    void take(const nmea::Sentence& sentence, Time now);

    QString m_source;
    Instant m_started;
    nmea::SentenceReader m_reader;
    QString m_portTrouble;
    /// Why the latest sentence was no fix, or what was odd about it.
    QString m_finding;
    std::optional<Instant> m_lastOctet;
    std::optional<Instant> m_lastSentence;

    std::map<nmea::SentenceType, std::chrono::milliseconds> m_lastTimes;
    /// How far the receiver's time is behind ours, and since when it has been.
    std::optional<std::pair<std::chrono::milliseconds, Instant>> m_lag;
    std::optional<Fix> m_fix;
    Instant m_fixCame;
    /// The latest of each type that gave a fix: each has its own part of one.
    std::map<nmea::SentenceType, std::pair<nmea::Sentence, Instant>> m_parts;
    /// Whether there was a fix at the last change.
    std::optional<bool> m_told;
};

/// Raises the one alarm for a receiver without a fix, or notes that it is over. With no source it is over
/// too.
void recordReceiverChange(Context& context, const ReceiverReport& report);

/// The position that fills forms: the receiver's if one is set, and else the typed one, which may be empty. A
/// stale fix is refused with its cause.
Result<QString> ownPosition(const QString& typed, const ReceiverReport& receiver);

/// For the control socket.
QJsonObject toJson(const ReceiverReport& report);
ReceiverReport receiverFromJson(const QJsonObject& json);

} // namespace wilco::station
