#pragma once

#include <QJsonObject>
#include <QStringList>

namespace wilco::links {

/// What a Mode VI link puts in LinkStatus::monitor.
struct ModeViMonitor {
    /// A letter for each block of the group in progress.
    enum Letter : char16_t { Waiting = u'w', Sent = u's', Acknowledged = u'a', Refused = u'r' };

    struct Half {
        QString words;
        QString blocks;
    };

    Half sending;
    Half receiving;
    int groupBlocks = 0;
    /// Of the last message delivered, and what 5.14 allows for it; zero before the first.
    double seconds = 0;
    double theoreticalSeconds = 0;
    /// The latest, newest first, each with its time.
    QStringList alarms;

    [[nodiscard]] QJsonObject toJson() const;
    static ModeViMonitor fromJson(const QJsonObject& json);
};

} // namespace wilco::links
