#include "core/io/ports/live_line.h"

#include "core/io/ports/pacer.h"

namespace wilco::ports {
namespace {
/// A sender that is further ahead of the line than this is made to wait.
constexpr Duration maxLead = std::chrono::seconds(1);
constexpr std::chrono::milliseconds carryInterval{10};
} // namespace

LiveLine::LiveLine(const line::Conditions& conditions, std::uint64_t seed, QObject* parent)
    : QObject(parent),
      m_lines{line::Line(conditions, seed, maxCatchUp), line::Line(conditions, ~seed, maxCatchUp)} {
    m_wake.setTimerType(Qt::PreciseTimer);
    m_wake.setInterval(carryInterval);
    connect(&m_wake, &QTimer::timeout, this, &LiveLine::carry);
}

Result<> LiveLine::listen(const QString& first, const QString& second) {
    decltype(m_ends) ends;
    for (std::size_t index = 0; index < ends.size(); ++index) {
        ends[index] = WILCO_TRY(StreamPort::create({.kind = Endpoint::Kind::Listen,
                                                    .address = index == 0 ? first : second,
                                                    .rate = conditions().rate}));
        WILCO_TRY(ends[index]->open());
        connect(ends[index].get(), &StreamPort::stateChanged, this,
                [this, index] { emit endChanged(index); });
        connect(ends[index].get(), &StreamPort::received, this, [this, index](const QByteArray& octets) {
            m_lines[index].send(asOctets(octets), steadyNow());
            if (m_lines[index].busyUntil() > steadyNow() + maxLead)
                m_ends[index]->setPaused(true);
            if (!m_wake.isActive())
                m_wake.start();
        });
    }
    m_ends = std::move(ends);
    return {};
}

void LiveLine::setConditions(const line::Conditions& conditions) {
    for (line::Line& direction : m_lines)
        direction.setConditions(conditions);
}

void LiveLine::carry() {
    const Instant time = steadyNow();
    for (std::size_t from = 0; from < m_lines.size(); ++from) {
        const Octets arrived = m_lines[from].receive(time);
        // A line does not wait for an end that has stopped reading.
        if (StreamPort& to = *m_ends[1 - from]; to.backlog() < maxBufferedOctets)
            to.write(arrived);
        m_ends[from]->setPaused(m_lines[from].busyUntil() > time + maxLead);
    }
    if (!m_lines[0].nextArrival() && !m_lines[1].nextArrival())
        m_wake.stop();
}

} // namespace wilco::ports

#include "moc_live_line.cpp"
