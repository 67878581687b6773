#include "core/io/ports/pacer.h"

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
    m_stalledSince.reset();
    m_port.setRequestToSend(false);
}

Duration Pacer::stalledFor() const {
    return m_stalledSince ? steadyNow() - *m_stalledSince : Duration{};
}

void Pacer::watch(qint64 backlog, bool clear, Instant time) {
    const qint64 left = m_port.written() - backlog;
    if (std::exchange(m_left, left) != left || !m_port.isUp() || (backlog == 0 && clear))
        m_stalledSince.reset();
    else if (!m_stalledSince)
        m_stalledSince = time;
}

bool Pacer::isBackedUp(qint64 backlog) const {
    const Duration held = line::airtime(backlog, m_port.endpoint().usableRate());
    // What is on its way over a long path is not waiting.
    return held >= maxBacklogTime && held >= maxBacklogTime + 2 * m_port.roundTrip();
}

void Pacer::tick() {
    const Instant time = steadyNow();
    const qint64 backlog = m_port.backlog();
    if (m_draining) {
        watch(backlog, true, time);
        if (time >= m_clock.next() && backlog == 0) {
            stop();
            emit finished();
        }
        return;
    }
    m_port.setRequestToSend(true);
    const bool clear = m_port.clearToSend();
    watch(backlog, clear, time);
    if (!clear || isBackedUp(backlog)) {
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

#include "moc_pacer.cpp"
