#pragma once

#include "core/base/line/rate.h"
#include "core/io/ports/stream_port.h"

#include <functional>

namespace wilco::ports {

/// A transmitter that was held up makes up at most this much line time in one burst.
inline constexpr Duration maxCatchUp = std::chrono::milliseconds(250);

/// A pacer leaves about so much line time in a port, so that little is in doubt when the port is lost.
inline constexpr Duration maxBacklogTime = std::chrono::seconds(1);

/// Feeds a port at its rate, without drift. It holds RTS up until the last bit has left, and waits while the
/// port is down, backed up or without CTS.
class Pacer : public QObject {
    Q_OBJECT
public:
    /// Gives the next `count` octets for the line. Fewer end the transmission.
    using Source = std::function<Octets(std::size_t count)>;

    explicit Pacer(StreamPort& port, QObject* parent = nullptr);

    void start(Source source);
    void stop();
    [[nodiscard]] bool isRunning() const { return m_tick.isActive(); }

    /// For how long the port has been up and has let nothing out, though there is something to send.
    [[nodiscard]] Duration stalledFor() const;

signals:
    /// The source ran out, and its last octet has left and has had its time on the line.
    void finished();

private:
    void tick();
    void watch(qint64 backlog, bool clear, Instant time);
    [[nodiscard]] bool isBackedUp(qint64 backlog) const;

    StreamPort& m_port;
    Source m_source;
    line::OctetClock m_clock;
    QTimer m_tick{this};
    qint64 m_left = 0;
    Deadline m_stalledSince;
    bool m_draining = false;
};

} // namespace wilco::ports
