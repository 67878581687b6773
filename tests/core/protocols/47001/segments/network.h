#pragma once

#include "core/protocols/47001/segments/receiver.h"
#include "core/protocols/47001/segments/sender.h"

#include <functional>
#include <random>

namespace wilco::test {

inline Octets seededOctets(std::size_t size, std::uint32_t seed) {
    std::mt19937 random(seed);
    Octets octets(size);
    std::ranges::generate(octets, [&] { return static_cast<std::uint8_t>(random()); });
    return octets;
}

/// A sender and a receiver in simulated time, with a net between them that loses, doubles and reorders.
class SegmentNetwork {
public:
    struct Faults {
        double loss = 0;
        double duplication = 0;
        /// The share of datagrams that are held back by up to three times the usual delay.
        double reordering = 0;
    };

    SegmentNetwork(const Faults& faults, std::uint32_t seed, const segments::Settings& settings = {})
        : sender(settings, 100), receiver(settings), m_faults(faults), m_random(seed) {}

    /// Runs until nothing is left to happen, or `done` says so.
    void run(const std::function<bool()>& done = [] { return false; }) {
        constexpr int stepLimit = 2'000'000;
        for (int step = 0; step < stepLimit && (collect(), !done()); ++step) {
            const Deadline timers = earliest(sender.deadline(), receiver.deadline());
            const Deadline next =
                earliest(timers, m_inFlight.empty() ? Deadline() : m_inFlight.begin()->first);
            if (!next)
                return;
            now = *next;
            if (next == timers) {
                sender.advance(now);
                receiver.advance(now);
                continue;
            }
            const auto [forward, datagram] = std::move(m_inFlight.extract(m_inFlight.begin()).mapped());
            const segments::Segment segment = *segments::decodeSegment(datagram.octets);
            if (forward)
                receiver.receive({.host = "near", .shared = datagram.to.shared}, segment, now);
            else
                sender.receive(far, segment, now);
        }
    }

    const segments::Peer far{.host = "far"};
    segments::Sender sender;
    segments::Receiver receiver;
    Instant now;
    /// The store's verdict on each reassembled PDU; with none, the test settles them itself.
    std::optional<bool> stores = true;
    /// Sees each datagram, and loses it by saying false.
    std::function<bool(const segments::Segment&)> passes = [](const segments::Segment&) { return true; };
    std::vector<segments::Receiver::Reassembled> arrived;
    std::vector<segments::Sender::Finished> finished;

private:
    double chance() { return static_cast<double>(m_random()) / 0x1p32; }

    void launch(bool forward, const segments::Datagram& datagram) {
        if (!passes(*segments::decodeSegment(datagram.octets)))
            return;
        for (int copies = chance() < m_faults.duplication ? 2 : 1; copies > 0; --copies) {
            const double seconds = 0.1 + (chance() < m_faults.reordering ? 0.3 * chance() : 0);
            if (chance() >= m_faults.loss)
                m_inFlight.emplace(now + fromSeconds(seconds), std::pair(forward, datagram));
        }
    }

    void collect() {
        const auto sent = sender.takeOutput();
        for (const auto& datagram : sent.datagrams)
            launch(true, datagram);
        finished.insert(finished.end(), sent.finished.begin(), sent.finished.end());
        auto received = receiver.takeOutput();
        for (const auto& datagram : received.datagrams)
            if (datagram.to.host == "near")
                launch(false, datagram);
        for (auto& whole : received.reassembled) {
            if (stores)
                receiver.settle(whole.key, *stores);
            arrived.push_back(std::move(whole));
        }
        if (!received.reassembled.empty())
            collect();
    }

    Faults m_faults;
    std::mt19937 m_random;
    std::multimap<Instant, std::pair<bool, segments::Datagram>> m_inFlight;
};

/// Whether a megabyte arrives once, intact and confirmed, when 5% is doubled, 10% is late and `loss` is lost.
inline bool megabyteArrives(double loss, std::uint32_t seed, const segments::Settings& settings = {}) {
    SegmentNetwork net({loss, 0.05, 0.1}, seed, settings);
    const Octets pdu = seededOctets(std::size_t{1} << 20, seed);
    if (!net.sender.submit(1, net.far, seed % 2 == 0 ? Precedence::Routine : Precedence::Priority, pdu,
                           net.now))
        return false;
    net.run();
    return net.arrived.size() == 1 && net.arrived[0].pdu == pdu &&
           net.finished.at(0).outcome == segments::Sender::Outcome::Confirmed;
}

} // namespace wilco::test
