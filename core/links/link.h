#pragma once

#include "core/links/link_type.h"

#include <QHash>
#include <QMap>
#include <QObject>
#include <QSet>
#include <QVariant>

namespace wilco::links {

enum class LinkState {
    Stopped,
    Down, ///< Its port is open, but there is no far end yet, or it was lost.
    Up,
    Fault, ///< Its port could not be opened; the station keeps trying.
};

constexpr auto namesOf(LinkState) {
    using enum LinkState;
    return std::to_array<EnumName<LinkState>>(
        {{Stopped, "stopped"}, {Down, "down"}, {Up, "up"}, {Fault, "fault"}});
}

struct LinkStatus {
    LinkState state = LinkState::Stopped;
    /// Such as "Listening on 127.0.0.1:1581" or "Sending page 2 of 3".
    QString words;
    /// Why queued traffic is not moving, if it is not.
    QString waiting;
    /// By Figure::key.
    QMap<QString, double> metrics;
    /// Whatever else the protocol's own monitor shows.
    QJsonObject monitor;

    bool operator==(const LinkStatus&) const = default;
};

/// What a link may have waiting for the store.
inline constexpr qsizetype maxUnsettledArrivals = 4000;
inline constexpr qsizetype maxUnsettledOctets = qsizetype{24} * 1024 * 1024;

/// The only IP addresses that a link may hear; without a value, it hears everyone.
using KnownHosts = std::optional<QSet<QString>>;

/// A thin adapter between a port and a protocol's state machine. It is made, called and destroyed in its own
/// thread, and knows nothing of the store. Destroying it closes the port; unfinished jobs stay queued.
class Link : public QObject {
    Q_OBJECT
public:
    /// Opens the port. After a failure the link is destroyed, and the station makes another later.
    virtual Result<> open() = 0;

    /// Takes a job, to be sent by precedence and then in order. It is kept while the line is down, and ends
    /// in exactly one finished(), unless it is cancelled.
    virtual void submit(const Job& job) = 0;

    /// Drops a job, breaking it off in the protocol's way if it has begun. An unknown id is ignored.
    virtual void cancel(JobId id) = 0;

    /// The station asks a few times a second, and raises the alarm when Up turns to Down.
    [[nodiscard]] virtual LinkStatus status() const = 0;

    /// The station's verdict on an arrival: whether it is committed.
    void settle(ArrivalId id, bool stored);

    void restrictTo(KnownHosts hosts) { m_knownHosts = std::move(hosts); }

    /// Frames are kept only while someone collects them.
    void setCapturing(bool on) { m_capturing = on; }
    QList<Frame> takeFrames();

Q_SIGNALS:
    /// A few times a second at most. `words` is such as "Segment 12 of 40".
    void progressed(wilco::links::JobId id, double fraction, const QString& words);
    /// `detail` says why it failed, or adds to what the outcome says; it may be empty.
    void finished(wilco::links::JobId id, wilco::links::Outcome outcome, const QString& detail);
    /// Emitted by deliver() alone.
    void arrived(const wilco::links::Arrival& arrival);
    /// Something that the operator must see. Repeats of the same text are counted, not piled up.
    void alarmed(const QString& text);
    /// A line for the station log.
    void noted(const QString& text);
    /// For the protocol's own view, such as the rows of a page that is arriving; passed on, never stored.
    void live(const QVariant& update);

protected:
    /// Hands an arrival to the station and gives its id. Acknowledge nothing until settled() says so.
    ArrivalId deliver(Arrival arrival);
    virtual void settled(ArrivalId id, bool stored) = 0;

    /// The store is behind. A link that can drop input, and have it sent again, must do so meanwhile.
    [[nodiscard]] bool congested() const;

    /// An unknown host's traffic must cost nothing and get no reply, not even one of the protocol's own.
    [[nodiscard]] bool admits(const QString& host) const {
        return !m_knownHosts || m_knownHosts->contains(host);
    }

    [[nodiscard]] bool capturing() const { return m_capturing; }
    /// Fills in the time; the station fills in the link.
    void capture(Frame frame);

private:
    QHash<qint64, qsizetype> m_unsettled; ///< Octets, by arrival.
    qsizetype m_unsettledOctets = 0;
    qint64 m_lastArrival = 0;
    QList<Frame> m_frames;
    qsizetype m_frameOctets = 0;
    bool m_capturing = false;
    KnownHosts m_knownHosts;
};

} // namespace wilco::links
