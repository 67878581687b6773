#pragma once

#include "core/protocols/47001/header/codec.h"
#include "core/protocols/47001/pacing/transport.h"

#include <cstdlib>
#include <functional>
#include <random>

namespace wilco::test {

/// Stations on one channel, in simulated time. One radio transmits at a time, and they take turns. Each holds
/// 16 datagrams and drops the rest, and a datagram is heard only by the station that it is for.
///
/// Around each real Transport is as much of a station as the channel can feel: it files and receipts what
/// arrives, and sends a message again if no receipt has come 30 s after it left.
class RadioNet {
public:
    static constexpr std::size_t headerOctets = 28;
    static constexpr std::size_t radioQueue = 16;

    struct Conditions {
        int rate = 4800;
        double delay = 0.15; ///< One way, in seconds.
        double loss = 0;
        std::size_t stations = 2;
        std::uint32_t seed = 1;
        /// What the stations are told, if not just the rate.
        std::optional<pacing::Settings> settings;
    };

    struct Message {
        std::size_t from = 0;
        std::size_t to = 0;
        header::Pdu pdu;
        int transmissions = 0;
        Deadline filed;
        Deadline receipted;
    };

    explicit RadioNet(const Conditions& conditions)
        : m_conditions(conditions), m_random(conditions.seed),
          m_settings(conditions.settings.value_or(
              pacing::Settings{.channel = {.rate = conditions.rate, .overhead = headerOctets}})) {
        for (std::size_t index = 0; index < conditions.stations; ++index)
            m_stations.push_back({{m_settings, static_cast<std::uint16_t>(1000 * index)}});
    }

    /// Gives its index in `messages`. A station beyond the last is switched off.
    std::size_t send(std::size_t from, std::size_t to, std::size_t octets,
                     Precedence precedence = Precedence::Routine) {
        const std::size_t index = messages.size();
        const header::Message message{
            .format = header::Format::BinaryFile,
            .precedence = precedence,
            .stamp = header::Stamp{{26, 12, 20, 14, 30, 0}, static_cast<std::uint16_t>(index)},
            .ackRequest = header::AckRequest{.machine = true},
            .userData = Octets(octets, 'x')};
        messages.push_back({from, to, pduOf(from, to, message)});
        transmit(index);
        return index;
    }

    /// Until nothing is left to happen, or for so many seconds more.
    void run(double seconds = 3600) {
        const Instant end = now + fromSeconds(seconds);
        while (!m_events.empty() && m_events.begin()->first <= end) {
            now = m_events.begin()->first;
            m_events.extract(m_events.begin()).mapped()();
        }
        now = end;
    }

    /// Infinite if any has none.
    [[nodiscard]] double secondsToLastReceipt() const {
        double last = 0;
        for (const Message& message : messages)
            last = std::max(last, secondsAt(message.receipted));
        return last;
    }

    static double secondsAt(Deadline time) {
        return time ? toSeconds(time->time_since_epoch()) : std::numeric_limits<double>::infinity();
    }

    /// Whole messages and segments.
    [[nodiscard]] std::size_t sentTwice() const {
        std::size_t count = 0;
        for (const Message& message : messages)
            count += message.transmissions - 1;
        for (const Station& station : m_stations)
            count += station.transport.sender().retransmissions();
        return count;
    }

    Instant now;
    std::deque<Message> messages;
    std::size_t dropped = 0;
    Duration airtime{};
    /// Sees each segment PDU as a station hands it to its radio.
    std::function<void(const segments::Segment&)> onSegment = [](const segments::Segment&) {};

private:
    static constexpr std::chrono::seconds receiptTimeout{30};
    static constexpr int retries = 3;
    static constexpr std::chrono::milliseconds filingTime{10};
    static constexpr segments::TransferId firstReceiptId = 1'000'000;

    struct Station {
        pacing::Transport transport;
        std::deque<pacing::Transport::Transmission> radio;
        Deadline wake;
    };

    static header::Pdu pduOf(std::size_t from, std::size_t to, const header::Message& message) {
        return {.originator = header::Address{.urn = static_cast<std::uint32_t>(from)},
                .recipients = {{.urn = static_cast<std::uint32_t>(to)}},
                .messages = {message}};
    }

    void at(Instant time, std::function<void()> event) { m_events.emplace(time, std::move(event)); }

    void submit(std::size_t from, std::size_t to, segments::TransferId id, const header::Pdu& pdu) {
        Octets octets = header::encodePdu(pdu).value();
        pacing::Transport& transport = m_stations[from].transport;
        const segments::Peer peer{.host = std::to_string(to)};
        if (octets.size() <= m_settings.largestPlain)
            transport.sendWhole(id, peer, pdu.messages[0].precedence, std::move(octets));
        else if (!transport.sendInSegments(id, peer, pdu.messages[0].precedence, std::move(octets), now))
            std::abort();
        pump(from);
    }

    void transmit(std::size_t index) {
        Message& message = messages[index];
        message.pdu.messages[0].retransmitted = message.transmissions++ > 0;
        submit(message.from, message.to, static_cast<segments::TransferId>(index), message.pdu);
    }

    void awaitReceipt(segments::TransferId id, Instant left) {
        if (id < firstReceiptId)
            at(left + receiptTimeout, [this, id] {
                if (!messages[id].receipted && messages[id].transmissions <= retries)
                    transmit(id);
            });
    }

    void pump(std::size_t index) {
        Station& station = m_stations[index];
        pacing::Transport::Output output = station.transport.advance(now);
        for (pacing::Transport::Transmission& sent : output.transmissions) {
            if (sent.kind == pacing::Transport::Transmission::Kind::Pdu)
                awaitReceipt(sent.datagram.transfer.value_or(firstReceiptId), sent.leaves);
            else
                onSegment(segments::decodeSegment(sent.datagram.octets).value());
            if (station.radio.size() < radioQueue)
                station.radio.push_back(std::move(sent));
            else
                ++dropped;
            giveNextTurn();
        }
        for (const segments::Sender::Finished& finished : output.finished)
            awaitReceipt(finished.id, now);
        for (const segments::Receiver::Reassembled& whole : output.reassembled)
            at(now + filingTime, [this, index, whole] {
                m_stations[index].transport.settle(whole.key, true);
                file(index, whole.pdu);
            });
        const Deadline wake = station.transport.deadline();
        if (std::exchange(station.wake, wake) != wake && wake)
            at(std::max(*wake, now), [this, index, wake] {
                if (m_stations[index].wake == wake) {
                    m_stations[index].wake.reset();
                    pump(index);
                }
            });
    }

    void giveNextTurn() {
        for (std::size_t tried = 0; !m_busy && tried < m_stations.size(); ++tried) {
            m_turn = (m_turn + 1) % m_stations.size();
            auto& radio = m_stations[m_turn].radio;
            if (radio.empty())
                continue;
            m_busy = true;
            const Duration length =
                line::airtime(static_cast<std::int64_t>(radio.front().datagram.octets.size() + headerOctets),
                              m_conditions.rate);
            airtime += length;
            if (static_cast<double>(m_random()) / 0x1p32 >= m_conditions.loss)
                at(now + length + fromSeconds(m_conditions.delay),
                   [this, from = m_turn, sent = radio.front()] { hear(from, sent); });
            radio.pop_front();
            at(now + length, [this] {
                m_busy = false;
                giveNextTurn();
            });
        }
    }

    void hear(std::size_t from, const pacing::Transport::Transmission& sent) {
        const std::size_t index = std::stoul(sent.datagram.to.host);
        if (index >= m_stations.size())
            return;
        pacing::Transport& transport = m_stations[index].transport;
        const Octets& octets = sent.datagram.octets;
        transport.countHeard(octets.size());
        if (sent.kind == pacing::Transport::Transmission::Kind::Pdu) {
            transport.receive(octets, now);
            at(now + filingTime, [this, index, octets] { file(index, octets); });
        } else {
            transport.receive({.host = std::to_string(from)}, segments::decodeSegment(octets).value(), now);
        }
        pump(index);
    }

    void file(std::size_t index, const Octets& octets) {
        const header::Message heard = header::decodePdu(octets).pdu.messages.at(0);
        const header::Stamp stamp =
            heard.response ? heard.response->stamp : heard.stamp.value_or(header::Stamp());
        Message& message = messages.at(stamp.extension.value_or(UINT16_MAX));
        if (heard.response) {
            message.receipted = message.receipted.value_or(now);
            return;
        }
        if (heard.userData == message.pdu.messages[0].userData)
            message.filed = message.filed.value_or(now);
        submit(index, message.from, m_nextReceiptId++,
               pduOf(index, message.from,
                     {.format = heard.format,
                      .precedence = heard.precedence,
                      .stamp = stamp,
                      .response = header::Response{stamp}}));
    }

    Conditions m_conditions;
    std::mt19937 m_random;
    pacing::Settings m_settings;
    std::deque<Station> m_stations;
    std::multimap<Instant, std::function<void()>> m_events;
    std::size_t m_turn = 0;
    bool m_busy = false;
    segments::TransferId m_nextReceiptId = firstReceiptId;
};

/// The share of the rate that a file's own octets get, from queueing it to its receipt.
inline double shareOfRate(std::size_t octets, const RadioNet::Conditions& conditions) {
    RadioNet net(conditions);
    net.send(0, 1, octets);
    net.run();
    return 8.0 * static_cast<double>(octets) / conditions.rate / net.secondsToLastReceipt();
}

} // namespace wilco::test
