// A UDP link: the real pacing and segment machines, over a net that loses, repeats and reorders datagrams.

#include "core/protocols/47001/pacing/transport.h"
#include "tests/simulation/net/world.h"

#include <set>

namespace wilco::simulation {
namespace {

class SimulatedUdp final : public SimulatedLink {
public:
    using SimulatedLink::SimulatedLink;

private:
    struct Datagram {
        QString from;
        QString to;
        bool segment = false;
        QByteArray octets;
    };

    void take(const links::Job& job) override {
        const QByteArray& pdu = job.parts.first().octets;
        if (!job.reliable && std::cmp_less_equal(pdu.size(), segments::Settings().segmentSize)) {
            m_waiting.insert(job.id);
            if (!m_transport.isPaced())
                return sendPlain(job.id, job.address, pdu, 0ms);
            m_timeline.count("udp: paced");
            m_transport.sendWhole(static_cast<segments::TransferId>(job.id),
                                  {.host = job.address.toStdString(), .shared = job.shared}, job.precedence,
                                  toOctets(asOctets(pdu)));
            return pump();
        }
        m_timeline.count("udp: in segments");
        if (!m_transport.sendInSegments(static_cast<segments::TransferId>(job.id),
                                        {.host = job.address.toStdString(), .shared = job.shared},
                                        job.precedence, toOctets(asOctets(pdu)), m_timeline.now()))
            finish(job.id, links::Outcome::Failed);
        pump();
    }

    void drop(links::JobId id) override {
        m_waiting.erase(id);
        m_transport.cancel(static_cast<segments::TransferId>(id), m_timeline.now());
        pump();
    }

    void settled(links::ArrivalId id, bool stored) override {
        if (const auto key = m_storing.extract(id)) {
            m_transport.settle(key.mapped(), stored);
            pump();
        }
    }

    void sendPlain(links::JobId id, const QString& address, const QByteArray& pdu, Duration airtime) {
        if (!m_waiting.contains(id))
            return;
        if (cable() == Cable::Stalled)
            return after(500ms, [=, this] { sendPlain(id, address, pdu, airtime); });
        m_waiting.erase(id);
        launch({m_machine.host(), address, false, pdu});
        // The kernel can be so slow to say that it left that the answer comes first.
        after(airtime + (m_timeline.percent(m_world.weather.lateness) ? m_timeline.between(0ms, 400ms) : 0ms),
              [this, id] { finish(id, links::Outcome::Sent); });
    }

    [[nodiscard]] Cable cable() const { return m_world.cableAt({udpLink, m_machine.urn}); }

    void launch(const Datagram& datagram) {
        const Weather& weather = m_world.weather;
        for (const quint32 urn : m_world.destinations(m_machine.urn, udpLink, datagram.to)) {
            for (int copies = m_timeline.percent(weather.repeats) ? 2 : 1; copies > 0; --copies) {
                if (cable() != Cable::Whole || m_timeline.percent(weather.loss))
                    continue;
                const Duration delay = m_timeline.percent(weather.lateness)
                                           ? m_timeline.between(0ms, m_timeline.oneOf({1s, 20s}))
                                           : m_timeline.between(10ms, 30ms);
                m_timeline.after(delay, [&world = m_world, urn, datagram] {
                    if (auto* far = world.driverAt<SimulatedUdp>({udpLink, urn}))
                        far->hear(datagram);
                });
            }
        }
    }

    void hear(const Datagram& datagram) {
        if (cable() == Cable::Cut)
            return;
        const bool shared = datagram.to == multicastGroup;
        m_transport.countHeard(datagram.octets.size());
        if (!datagram.segment) {
            m_transport.receive(asOctets(datagram.octets), m_timeline.now());
            deliver({.parts = {{{}, datagram.octets}},
                     .address = datagram.from,
                     .shared = shared,
                     .source = datagram.from + u":1581"_qs});
            return pump();
        }
        const segments::Segment segment = *segments::decodeSegment(asOctets(datagram.octets));
        const segments::Peer from{.host = datagram.from.toStdString(), .shared = shared};
        m_transport.receive(from, segment, m_timeline.now());
        pump();
    }

    /// As UdpLink::pump().
    void pump() {
        const pacing::Transport::Output output = m_transport.advance(m_timeline.now());
        for (const auto& [kind, datagram, precedence, leaves] : output.transmissions) {
            const QString to = toQString(datagram.to.host);
            if (kind == pacing::Transport::Transmission::Kind::Pdu)
                sendPlain(links::JobId{datagram.transfer.value_or(0)}, to, toByteArray(datagram.octets),
                          leaves - m_timeline.now());
            else
                launch({m_machine.host(), to, true, toByteArray(datagram.octets)});
        }
        for (const auto& whole : output.reassembled)
            m_storing[deliver({.parts = {{{}, toByteArray(whole.pdu)}},
                               .address = toQString(whole.from.host),
                               .shared = whole.from.shared,
                               .reliable = true,
                               .source = toQString(whole.from.host) + u":1624"_qs})] = whole.key;
        for (const auto& [id, outcome] : output.finished)
            finish(links::JobId{id}, outcomeOf(outcome));

        const Deadline due = m_transport.deadline();
        if (std::exchange(m_due, due) != due && due)
            after(*due - m_timeline.now(), [this, due] {
                if (m_due != due)
                    return;
                m_due.reset();
                pump();
            });
    }

    static links::Outcome outcomeOf(segments::Sender::Outcome outcome) {
        switch (outcome) {
        case segments::Sender::Outcome::Confirmed: return links::Outcome::Confirmed;
        case segments::Sender::Outcome::SentToAll: return links::Outcome::Sent;
        case segments::Sender::Outcome::NoAnswer: return links::Outcome::Failed;
        default: return links::Outcome::Interrupted;
        }
    }

    pacing::Transport m_transport{{.channel = {.rate = m_settings.options[u"rate"].toInt(), .overhead = 28}},
                                  static_cast<std::uint16_t>(m_timeline.below(UINT16_MAX))};
    std::set<links::JobId> m_waiting;
    std::map<links::ArrivalId, segments::Receiver::Key> m_storing;
    Deadline m_due;
};

} // namespace

std::unique_ptr<SimulatedLink> makeUdpLink(World& world, Machine& at,
                                           const station::Rounds::LinkPointer& link) {
    return std::make_unique<SimulatedUdp>(world, at, link);
}

} // namespace wilco::simulation
