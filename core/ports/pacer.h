#pragma once

#include "core/line/rate.h"
#include "core/ports/stream_port.h"

#include <functional>

namespace wilco::ports {

/// A transmitter that was held up makes up at most this much line time in one burst.
inline constexpr Duration maxCatchUp = std::chrono::milliseconds(250);

/// Feeds a port at its rate, without drift. It holds RTS up while it runs, and waits while the port is down,
/// backed up or without CTS.
class Pacer : public QObject {
    Q_OBJECT
public:
    /// Gives the next `count` octets for the line. Fewer end the transmission.
    using Source = std::function<Octets(std::size_t count)>;

    explicit Pacer(StreamPort& port, QObject* parent = nullptr);

    void start(Source source);
    void stop();
    [[nodiscard]] bool isRunning() const { return m_tick.isActive(); }

signals:
    /// The source ran out, and its last octet has had its time on the line.
    void finished();

private:
    void tick();

    StreamPort& m_port;
    Source m_source;
    line::OctetClock m_clock;
    QTimer m_tick{this};
    bool m_draining = false;
};

} // namespace wilco::ports
