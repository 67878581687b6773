#pragma once

#include "core/store/messages.h"

/// Where the stored messages say that something is: an index of them, never a second truth.
namespace wilco::store {

enum class Affiliation { Unknown, Friendly, Neutral, Hostile };

constexpr auto namesOf(Affiliation) {
    using enum Affiliation;
    return std::to_array<EnumName<Affiliation>>(
        {{Unknown, "unknown"}, {Friendly, "friendly"}, {Neutral, "neutral"}, {Hostile, "hostile"}});
}

/// In the order of the map's list.
enum class PlotRole {
    Emergency, ///< Where someone has called for help.
    Unit,      ///< Where a unit is.
    Report,    ///< Where something was seen, or is wanted.
};

constexpr auto namesOf(PlotRole) {
    using enum PlotRole;
    return std::to_array<EnumName<PlotRole>>({{Emergency, "emergency"}, {Unit, "unit"}, {Report, "report"}});
}

/// One position that a message holds.
struct Plot {
    /// Plots with the same `track` are one thing at several times. Empty for one that stands alone.
    QString track;
    QString name;
    PlotRole role = PlotRole::Report;
    Affiliation affiliation = Affiliation::Unknown;
    /// The report's own time, not that of its arrival.
    UtcTime time;
    /// When it stops being current, if the report says so.
    std::optional<UtcTime> stale;
    /// Degrees on WGS 84.
    double latitude = 0;
    double longitude = 0;
    /// The message is not real traffic: an exercise, a simulation or a test.
    bool exercise = false;
    /// The message's release marking, as its sender wrote it.
    QString release;

    bool operator==(const Plot&) const = default;
};

/// A plot, and what the map says of its message.
struct StoredPlot : Plot {
    MessageId message{};
    Classification classification = Classification::Unclassified;
    links::Direction direction = links::Direction::In;
    QString originator;
    QString subject;

    bool operator==(const StoredPlot&) const = default;
};

struct PlotQuery {
    UtcTime from = UtcTime::min();
    UtcTime until = UtcTime::max();
    /// Only the plots of this message.
    std::optional<MessageId> message;

    bool operator==(const PlotQuery&) const = default;
};

/// Replaces the plots of a message.
void setPlots(Database& db, MessageId id, const QList<Plot>& plots);
/// Oldest first, and without those of messages in the trash or among the rejected.
QList<StoredPlot> listPlots(Database& db, const PlotQuery& query = {});

} // namespace wilco::store
