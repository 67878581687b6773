#pragma once

#include "core/links/traffic.h"

#include <QJsonValue>
#include <QStringList>

#include <memory>

namespace wilco::links {

class Link;

/// One setting of a link. It drives the flag of `link add`, the row of the link dialog, and the check.
struct Option {
    enum class Type { Text, Integer, Real, Flag, Choice };

    /// The flag without its dashes, and the JSON key. The same key has the same type in every protocol.
    QString key;
    Type type = Type::Text;
    QString label;
    QString help;
    /// What applies when the user gives nothing; null for no value.
    QJsonValue fallback;
    double minimum = 0;
    double maximum = 0;
    QStringList choices;
    /// Shown in the dialog only on request.
    bool advanced = false;
};

/// A figure that a link reports in LinkStatus::figures.
struct Metric {
    enum class Kind {
        Total, ///< Counts up from the link's start; graphed as a rate.
        Gauge, ///< The latest value.
    };

    QString key;
    QString label;
    QString unit;
    Kind kind = Kind::Total;
    /// The title of the graph that draws it; empty for a figure that is only listed.
    QString graph;
};

/// The figures that every link reports, or that the station adds for it.
namespace metric {
inline constexpr QLatin1String octetsOut("octets_out");
inline constexpr QLatin1String octetsIn("octets_in");
inline constexpr QLatin1String messagesOut("messages_out");
inline constexpr QLatin1String messagesIn("messages_in");
/// What was dropped unanswered: unknown hosts on a restricted link, and floods.
inline constexpr QLatin1String ignored("ignored");
/// The station adds its own retransmissions of whole messages to the link's.
inline constexpr QLatin1String retransmissions("retransmissions");
inline constexpr QLatin1String acknowledgmentSeconds("acknowledgment_seconds");
} // namespace metric

QList<Metric> commonMetrics();

struct LinkSettings {
    QString name;
    QString protocol;
    Classification cleared = Classification::Unclassified;
    /// The operator has stopped it: its port is closed and its queue waits.
    bool stopped = false;
    /// By Option::key. A driver is given every option, with the fallbacks filled in.
    QJsonObject options;

    bool operator==(const LinkSettings&) const = default;
};

/// What the composer needs to know of a link in order to time a fax.
struct FaxLine {
    int rate = 0;
    std::chrono::milliseconds lineTime{};
    /// Whether it sends appended commands.
    bool appended = false;
};

/// All that the station, the command line and the window know about one protocol.
struct LinkType {
    QString protocol;
    QString title;
    QList<Content> carries;
    /// Units on this link need an IP address.
    bool needsAddress = false;
    /// Each job goes on its own, to one of many hosts, with a type of service. An arrival may be dropped,
    /// since its sender repeats it.
    bool connectionless = false;
    /// How many jobs the station hands over at once. A job more urgent than all of those is never held back.
    int window = 1;
    QList<Option> options;
    /// Beside commonMetrics().
    QList<Metric> metrics;
    /// Checks what Option cannot say, such as an address's form, or that exactly one port is named.
    Result<> (*check)(const QJsonObject& options) = nullptr;
    /// Runs in the link's own thread. `station` is this station's name.
    std::unique_ptr<Link> (*create)(const LinkSettings& settings, const QString& station) = nullptr;
    /// Says why a job could never be sent, before it is queued. May be null.
    Result<> (*accepts)(const Job& job) = nullptr;
    /// About how long so many octets keep the line. Null where the size does not tell.
    Duration (*airtime)(const QJsonObject& options, Content content, qint64 octets) = nullptr;
    /// Null unless it carries fax pages at a set rate. A link that carries them without this agrees on the
    /// rate and the mode in each call.
    FaxLine (*faxLine)(const QJsonObject& options) = nullptr;
    /// Its LinkStatus::monitor tells of numbered blocks, which the window draws.
    bool monitorsBlocks = false;
};

/// Checks `options` against the type, turning text such as "9600" into its value, and fills in fallbacks.
Result<QJsonObject> completeOptions(const LinkType& type, const QJsonObject& options);

} // namespace wilco::links
