// A UDP link: the real segment machines, over a net that loses, repeats and reorders datagrams.

#include "core/protocols/47001/segments/receiver.h"
#include "core/protocols/47001/segments/sender.h"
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
            return sendPlain(job);
        }
        m_timeline.count("udp: in segments");
        if (!m_sender.submit(static_cast<segments::TransferId>(job.id),
                             {.host = job.address.toStdString(), .shared = job.shared}, job.precedence,
                             toOctets(asOctets(pdu)), m_timeline.now()))
            finish(job.id, links::Outcome::Failed);
        pump();
    }

    void drop(links::JobId id) override {
        m_waiting.erase(id);
        m_sender.cancel(static_cast<segments::TransferId>(id), m_timeline.now());
        pump();
    }

    void settled(links::ArrivalId id, bool stored) override {
        if (const auto key = m_storing.extract(id)) {
            m_receiver.settle(key.mapped(), stored);
            pump();
        }
    }

    void sendPlain(const links::Job& job) {
        if (!m_waiting.contains(job.id))
            return;
        if (cable() == Cable::Stalled)
            return after(500ms, [this, job] { sendPlain(job); });
        m_waiting.erase(job.id);
        launch({m_machine.host(), job.address, false, job.parts.first().octets});
        // The kernel can be so slow to say that it left that the answer comes first.
        after(m_timeline.percent(m_world.weather.lateness) ? m_timeline.between(0ms, 400ms) : 0ms,
              [this, id = job.id] { finish(id, links::Outcome::Sent); });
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
        if (!datagram.segment) {
            deliver({.parts = {{{}, datagram.octets}},
                     .address = datagram.from,
                     .shared = shared,
                     .source = datagram.from + u":1581"_qs});
            return;
        }
        const segments::Segment segment = *segments::decodeSegment(asOctets(datagram.octets));
        const segments::Peer from{.host = datagram.from.toStdString(), .shared = shared};
        m_sender.receive(from, segment, m_timeline.now());
        m_receiver.receive(from, segment, m_timeline.now());
        pump();
    }

    /// As UdpLink::pump().
    void pump() {
        const segments::Sender::Output sent = m_sender.takeOutput();
        const segments::Receiver::Output received = m_receiver.takeOutput();
        for (const auto* datagrams : {&sent.datagrams, &received.datagrams})
            for (const segments::Datagram& datagram : *datagrams)
                launch({m_machine.host(), toQString(datagram.to.host), true, toByteArray(datagram.octets)});
        for (const auto& whole : received.reassembled)
            m_storing[deliver({.parts = {{{}, toByteArray(whole.pdu)}},
                               .address = toQString(whole.from.host),
                               .shared = whole.from.shared,
                               .reliable = true,
                               .source = toQString(whole.from.host) + u":1624"_qs})] = whole.key;
        for (const auto& [id, outcome] : sent.finished)
            finish(links::JobId{id}, outcomeOf(outcome));

        const Deadline due = earliest(m_sender.deadline(), m_receiver.deadline());
        if (std::exchange(m_due, due) != due && due)
            after(*due - m_timeline.now(), [this, due] {
                if (m_due != due)
                    return;
                m_sender.advance(*due);
                m_receiver.advance(*due);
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

    segments::Sender m_sender{{}, static_cast<std::uint16_t>(m_timeline.below(UINT16_MAX))};
    segments::Receiver m_receiver{{}};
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
