#include "core/links/link.h"

namespace wilco::links {
namespace {
constexpr qsizetype maxUncollectedFrames = 2000;
constexpr qsizetype maxUncollectedOctets = 16 * 1024 * 1024;
} // namespace

ArrivalId Link::deliver(Arrival arrival) {
    arrival.id = ArrivalId{++m_lastArrival};
    qsizetype octets = 0;
    for (const Part& part : std::as_const(arrival.parts))
        octets += part.octets.size();
    m_unsettled.insert(m_lastArrival, octets);
    m_unsettledOctets += octets;
    Q_EMIT arrived(arrival);
    return arrival.id;
}

void Link::settle(ArrivalId id, bool stored) {
    m_unsettledOctets -= m_unsettled.take(static_cast<qint64>(id));
    settled(id, stored);
}

bool Link::congested() const {
    return m_unsettled.size() >= maxUnsettledArrivals || m_unsettledOctets >= maxUnsettledOctets;
}

void Link::capture(Frame frame) {
    if (!m_capturing || m_frames.size() >= maxUncollectedFrames || m_frameOctets >= maxUncollectedOctets)
        return;
    frame.time = utcNow();
    m_frameOctets += frame.octets.size();
    m_frames.append(std::move(frame));
}

QList<Frame> Link::takeFrames() {
    m_frameOctets = 0;
    return std::exchange(m_frames, {});
}

} // namespace wilco::links

#include "moc_link.cpp"
