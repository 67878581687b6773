#include "core/ports/pacer.h"

namespace wilco::ports {
namespace {
constexpr std::chrono::milliseconds pacerInterval{10};
}

Pacer::Pacer(StreamPort& port, QObject* parent)
    : QObject(parent), m_port(port), m_clock(port.endpoint().usableRate(), steadyNow()) {
    m_tick.setTimerType(Qt::PreciseTimer);
    m_tick.setInterval(pacerInterval);
    connect(&m_tick, &QTimer::timeout, this, &Pacer::tick);
}

void Pacer::start(Source source) {
    m_source = std::move(source);
    m_draining = false;
    m_clock.skipTo(steadyNow());
    m_tick.start();
}

void Pacer::stop() {
    m_tick.stop();
    m_port.setRequestToSend(false);
}

void Pacer::tick() {
    const Instant time = steadyNow();
    if (m_draining) {
        if (time >= m_clock.next() && m_port.backlog() == 0) {
            stop();
            emit finished();
        }
        return;
    }
    m_port.setRequestToSend(true);
    if (!m_port.clearToSend() || m_port.backlog() >= maxBufferedOctets) {
        m_clock.skipTo(time);
        return;
    }
    m_clock.skipTo(time - maxCatchUp);
    const std::int64_t due = m_clock.due(time);
    if (due == 0)
        return;
    const Octets octets = m_source(static_cast<std::size_t>(due));
    m_port.write(octets);
    m_clock.use(std::ssize(octets));
    m_draining = std::ssize(octets) < due;
}

} // namespace wilco::ports
