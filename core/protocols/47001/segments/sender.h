#pragma once

#include "core/base/markings.h"
#include "core/protocols/47001/segments/settings.h"

#include <list>
#include <utility>

namespace wilco::segments {

/// The Originator of the Basic procedure (C.3.5), for any number of PDUs and peers.
///
/// A peer gets one long PDU at a time, by precedence and then in order. A more urgent one starts at once,
/// and what it passes goes on with a window of one, which keeps that reassembly open.
class Sender {
public:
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
    Sender(const Settings& settings, std::uint16_t firstSerial)
        : m_settings(settings), m_serial(firstSerial) {}

    Result<> submit(TransferId id, Peer to, Precedence precedence, Octets pdu, Instant now);
    /// Sends an Abort Request if the transfer has begun; nothing is reported as finished.
    void cancel(TransferId id, Instant now);
    /// Takes acknowledgments and Abort Requests, and ignores the rest. Gives whether it was an Abort Request
    /// that ended one of these transfers, and so is nothing for the Receiver.
    bool receive(const Peer& from, const Segment& segment, Instant now);
    void advance(Instant now);

    [[nodiscard]] Deadline deadline() const;
    Output takeOutput() { return std::exchange(m_output, {}); }

    /// Of the transfers that have begun.
    [[nodiscard]] std::vector<Progress> progress() const;
    [[nodiscard]] std::size_t retransmissions() const { return m_retransmissions; }

private:
    struct Transfer {
        TransferId id;
        Peer to;
        Precedence precedence;
        Octets pdu;
        std::vector<std::uint8_t> sends; ///< How often each segment has gone out.
        std::uint16_t serial = 0;
        std::size_t highestSent = 0;
        std::size_t acknowledged = 0;
        std::size_t polled = 0; ///< The segment that carried the latest poll.
        int unanswered = 0;
        Instant polledAt;
        Duration slowestRoundTrip{};
        Duration wait{};
        Deadline due; ///< Empty until it begins.
    };
    using Place = std::list<Transfer>::iterator;

    void beginWaiting(Instant now);
    void begin(Transfer& transfer, Instant now);
    void sendData(Transfer& transfer, std::size_t number, bool poll);
    void sendWindow(Transfer& transfer, const std::vector<std::size_t>& numbers, Instant now);
    void send(const Peer& to, Segment segment);
    void takePartialAck(Place place, const Segment& ack, Instant now);
    void measureRoundTrip(Transfer& transfer, Instant now) const;
    void expire(Place place, Instant now);
    void finish(Place place, Outcome outcome);
    [[nodiscard]] std::size_t windowOf(const Transfer& transfer) const;
    [[nodiscard]] Duration bounded(Duration wait) const;

    Settings m_settings;
    std::uint16_t m_serial;
    std::list<Transfer> m_transfers; ///< The most urgent first.
    Output m_output;
    std::size_t m_retransmissions = 0;
};

} // namespace wilco::segments
