#include "core/protocols/47001/segments/receiver.h"
#include "core/protocols/47001/segments/sender.h"
#include "tests/fuzz/target.h"

namespace wilco::fuzz {
namespace {

/// Both machines of one station, hearing whatever the script says that its peers send.
class SegmentStation {
public:
    enum Action : std::uint8_t { Hear, HearOther, HearShared, Wait, Settle, Submit, Cancel, Actions };
    static constexpr segments::Settings settings{.segmentSize = 16};

    void take(const Step& step) {
        switch (step.action % Actions) {
        case Hear: hear({"a"}, step.data); break;
        case HearOther: hear({"b"}, step.data); break;
        case HearShared: hear({.host = "a", .shared = true}, step.data); break;
        case Wait: wait(std::chrono::seconds(step.at(0))); break;
        case Settle:
            for (const segments::Receiver::Key& key : std::exchange(m_storing, {}))
                m_receiver.settle(key, step.at(0) == 0);
            break;
        case Submit:
            std::ignore =
                m_sender.submit(++m_lastId, {.host = "a", .shared = step.at(0) == 1},
                                static_cast<Precedence>(step.at(1) % 4), toOctets(step.data), m_now);
            break;
        default: m_sender.cancel(step.at(0), m_now);
        }
        collect();
    }

    /// Gives whether a PDU was reassembled or confirmed.
    bool finish() {
        for (int waits = 0; m_receiver.deadline() || m_sender.deadline(); ++waits) {
            require(waits < 100 * (m_lastId + 1), "every transfer ends once the peers fall silent");
            wait(std::chrono::hours(1));
            collect();
        }
        require(m_receiver.heldOctets() == 0, "nothing is held once the transfers have ended");
        return m_completed;
    }

private:
    void hear(const segments::Peer& from, OctetView octets) {
        Trace trace;
        const auto segment = segments::decodeSegment(octets, octets.size() % 8 == 0 ? &trace : nullptr);
        requireWithin(trace, octets);
        if (!segment)
            return;
        const Octets again = segments::encodeSegment(*segment);
        require(segments::encodeSegment(required(segments::decodeSegment(again))) == again,
                "an encoded segment decodes to itself");
        m_sender.receive(from, *segment, m_now);
        m_receiver.receive(from, *segment, m_now);
    }

    void wait(Duration time) {
        m_now += time;
        m_sender.advance(m_now);
        m_receiver.advance(m_now);
    }

    void collect() {
        const segments::Sender::Output sent = m_sender.takeOutput();
        const segments::Receiver::Output received = m_receiver.takeOutput();
        for (const auto* datagrams : {&sent.datagrams, &received.datagrams})
            for (const segments::Datagram& datagram : *datagrams)
                required(segments::decodeSegment(datagram.octets));
        for (const auto& whole : received.reassembled)
            m_storing.push_back(whole.key);
        m_completed = m_completed || !m_storing.empty() ||
                      std::ranges::count(sent.finished, segments::Sender::Outcome::Confirmed,
                                         &segments::Sender::Finished::outcome) > 0;
    }

    segments::Sender m_sender{settings, 1};
    segments::Receiver m_receiver{settings};
    std::vector<segments::Receiver::Key> m_storing;
    segments::TransferId m_lastId = 0;
    Instant m_now;
    bool m_completed = false;
};

bool runSegments(OctetView script) {
    SegmentStation station;
    for (const Step& step : stepsOf(script))
        station.take(step);
    return station.finish();
}

/// A transfer as its receiver hears it, and as its sender does.
Seeds segmentSeeds() {
    const Octets pdu(150, 'x');
    segments::Sender sender(SegmentStation::settings, 1);
    segments::Receiver receiver(SegmentStation::settings);
    Seeds seeds(2);
    required(sender.submit(1, {"a"}, Precedence::Routine, pdu, {}));
    addStep(seeds[1], SegmentStation::Submit, pdu);
    for (int sent = 0; sender.deadline();) {
        for (const segments::Datagram& datagram : sender.takeOutput().datagrams) {
            if (++sent == 3) // One is lost, for the sake of a bitmap with a gap.
                continue;
            addStep(seeds[0], SegmentStation::Hear, datagram.octets);
            receiver.receive({"a"}, required(segments::decodeSegment(datagram.octets)), {});
        }
        receiver.settle({1, "a"}, true);
        for (const segments::Datagram& datagram : receiver.takeOutput().datagrams) {
            addStep(seeds[1], SegmentStation::Hear, datagram.octets);
            sender.receive({"a"}, required(segments::decodeSegment(datagram.octets)), {});
        }
    }
    addStep(seeds[0], SegmentStation::Settle);
    return seeds;
}

} // namespace

WILCO_FUZZ_TARGET(segments, runSegments, segmentSeeds)

} // namespace wilco::fuzz
