#pragma once

#include "core/station/context/fix.h"
#include "core/station/context/settings.h"

namespace wilco::station {

/// Where automatic reports go once a newer one is in Sent, and how many of them stay there.
inline const QString earlierReportsFolder = u"Position reports"_qs;
inline constexpr qsizetype maxEarlierReports = 200;

/// Sends the station's position unasked, as PositionSettings say. It is a value, so that a round can work on
/// a copy and drop it if its commit fails.
class PositionReporter {
public:
    /// Call it before the links are given their jobs, so that none gets a report that has gone stale.
    void run(Context& context, const ReceiverReport& receiver);
    /// Reports are off, and none is left over: run() has nothing to do until they are turned on.
    [[nodiscard]] bool isIdle() const { return m_settings && !m_settings->reports(); }

private:
    void takeSettings(Context& context, const Settings& settings);
    [[nodiscard]] bool isDue(const Fix& fix, UtcTime now) const;
    /// Gives those for whom the latest report was still queued.
    QStringList withdrawLatest(Context& context);
    void report(Context& context, const Settings& settings, const Fix& fix, const QStringList& to);
    void complain(Context& context, const QString& why);

    std::optional<PositionSettings> m_settings;
    QString m_typed;
    std::optional<Fix> m_typedFix;
    /// What was last reported to all, with the time at which that was done.
    std::optional<Fix> m_last;
    std::optional<UtcTime> m_lastRefusal;

    /// The latest report, until it has left for everyone, and the time of its fix unless that was typed.
    std::optional<store::MessageId> m_waiting;
    std::optional<UtcTime> m_waitingFix;
    /// Since when no report has left for everyone.
    std::optional<UtcTime> m_blockedSince;
    /// Those whose report went stale while it waited. They get a new one without waiting for the interval.
    QStringList m_owed;
    bool m_complained = false;
};

} // namespace wilco::station
