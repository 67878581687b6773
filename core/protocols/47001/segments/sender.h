#pragma once

#include "core/base/markings.h"
#include "core/protocols/47001/segments/settings.h"

#include <list>
#include <utility>

namespace wilco::segments {

inline constexpr std::size_t dataHeaderOctets = 12;

/// The Originator of the Basic procedure (C.3.5), for any number of PDUs and peers.
///
/// A peer gets one long PDU at a time, by precedence and then in order. A more urgent one starts at once,
/// and what it passes goes on with a window of one, which keeps that reassembly open.
class Sender {
public:
    enum class Flow {
        AtOnce, ///< Each window is in the output as soon as it may go.
        Paced,  ///< Data goes one segment at a time, by offers() and release().
        /// The same, and it goes on after a poll while the window has room (C.3.6.2).
        Overlapped,
    };

    /// A transfer that has a segment to send.
    struct Offer {
        TransferId id;
        Peer to;
        Precedence precedence;
        /// Of the segment, with its header.
        std::size_t octets;
        /// How many it has sent since its last poll.
        std::size_t unpolled;
        /// When its latest segment left; empty before the first.
        Deadline lastSent;
    };

    struct Turn {
        /// When the segment will have left, which is when a timer starts.
        Instant leaves;
        /// Asks for an acknowledgment even if the window has room.
        bool poll = false;
        /// How long that may take; empty for the Sender's own estimate.
        std::optional<Duration> wait;
    };

    enum class Outcome { Confirmed, SentToAll, NoAnswer, SegmentLost, Aborted };

    struct Finished {
        TransferId id;
        Outcome outcome;
    };

    struct Progress {
        TransferId id;
        std::size_t done;
        std::size_t total;
        int unanswered; ///< Requests in a row that have timed out.
        std::string host;
    };

    struct Output {
        std::vector<Datagram> datagrams;
        std::vector<Finished> finished;
    };

    /// `firstSerial` should differ from one run to the next, since a peer remembers recent numbers.
    Sender(const Settings& settings, std::uint16_t firstSerial, Flow flow = Flow::AtOnce)
        : m_settings(settings), m_flow(flow), m_serial(firstSerial) {}

    Result<> submit(TransferId id, Peer to, Precedence precedence, Octets pdu, Instant now);
    /// Sends an Abort Request if the transfer has begun; nothing is reported as finished.
    void cancel(TransferId id, Instant now);
    /// Takes acknowledgments and Abort Requests, and ignores the rest. Gives whether it was an Abort Request
    /// that ended one of these transfers, and so is nothing for the Receiver.
    bool receive(const Peer& from, const Segment& segment, Instant now);
    void advance(Instant now);

    /// The most urgent first.
    [[nodiscard]] std::vector<Offer> offers() const;
    /// Gives the segment of one of offers().
    Datagram release(TransferId id, const Turn& turn);

    [[nodiscard]] Deadline deadline() const;
    Output takeOutput() { return std::exchange(m_output, {}); }

    /// Of the transfers that have begun.
    [[nodiscard]] std::vector<Progress> progress() const;
    [[nodiscard]] std::size_t retransmissions() const { return m_retransmissions; }

private:
    struct Outstanding {
        std::size_t number;
        bool poll;
    };

    struct Transfer {
        TransferId id;
        Peer to;
        Precedence precedence;
        Octets pdu;
        std::vector<std::uint8_t> sends; ///< How often each segment has gone out.
        bool begun = false;
        /// Whether more than the first segment may go.
        bool opened = false;
        std::uint16_t serial = 0;
        std::vector<Outstanding> outstanding; ///< In the order of sending.
        Segment lastAck{.type = Type::PartialAck, .number = 1};
        std::size_t highestSent = 0;
        std::size_t acknowledged = 0;
        std::size_t polled = 0; ///< The segment that carried the latest poll.
        int unanswered = 0;
        Instant lastSent;
        Duration slowestRoundTrip{};
        Duration wait{};
        Deadline due; ///< Empty while it has something to send.
    };
    using Place = std::list<Transfer>::iterator;

    void beginWaiting(Instant now);
    void begin(Transfer& transfer, Instant now);
    void proceed(Transfer& transfer, Instant now);
    [[nodiscard]] std::vector<std::size_t> sendable(const Transfer& transfer) const;
    Datagram sendData(Transfer& transfer, std::size_t number, bool last, const Turn& turn);
    [[nodiscard]] OctetView dataOf(const Transfer& transfer, std::size_t number) const;
    [[nodiscard]] Datagram datagramOf(const Peer& to, Segment segment) const;
    void send(const Peer& to, Segment segment);
    void takePartialAck(Place place, const Segment& ack, Instant now);
    void measureRoundTrip(Transfer& transfer, Instant now) const;
    void expire(Place place, Instant now);
    void finish(Place place, Outcome outcome);
    [[nodiscard]] std::size_t windowOf(const Transfer& transfer) const;
    [[nodiscard]] Duration bounded(Duration wait) const;

    Settings m_settings;
    Flow m_flow;
    std::uint16_t m_serial;
    std::list<Transfer> m_transfers; ///< The most urgent first.
    Output m_output;
    std::size_t m_retransmissions = 0;
};

} // namespace wilco::segments
