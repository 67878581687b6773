#pragma once

#include "core/tools/conform/trial.h"

#include <set>

namespace wilco::conform {

enum class Poll { No, Yes };

/// One PDU on its way to the target, segment by segment as a case says. What is left unfinished is aborted.
class Transfer {
public:
    /// A message that asks for no acknowledgment.
    Transfer(Trial& trial, std::uint16_t count, segments::Type type = segments::Type::DataAckRequired);
    /// The user data of `pdu` is lengthened until there are `count` segments.
    Transfer(Trial& trial, header::Pdu pdu, std::uint16_t count,
             segments::Type type = segments::Type::DataAckRequired);
    ~Transfer();
    Transfer(const Transfer&) = delete;
    Transfer& operator=(const Transfer&) = delete;

    /// Segment 1, as the revision's senders begin: D1 polls and waits (C.3.5.1.1.2). Nothing is judged.
    void begin();
    /// In this order; a poll goes with the last.
    void send(std::initializer_list<std::uint16_t> numbers, Poll poll = Poll::No);
    void requestAcknowledgment();
    void abort(Poll poll);

    /// An acknowledgment of just the segments that were sent.
    std::optional<HeardSegment> expectAcknowledgment();
    std::optional<HeardSegment> expectAbortConfirm();
    /// The first that comes after the latest send, without a verdict.
    std::optional<HeardSegment> await(const std::function<bool(const segments::Segment&)>& test,
                                      Duration longest);
    std::optional<HeardSegment> awaitAcknowledgment(Duration longest);
    /// Skips the case if the target has aborted the transfer, as it may.
    void allowAbort();

    [[nodiscard]] const header::Message& message() const { return m_pdu.messages[0]; }

private:
    [[nodiscard]] segments::Segment segmentOf(segments::Type type, Poll poll) const;
    [[nodiscard]] std::set<std::uint16_t> claimedBy(const segments::Segment& ack) const;

    Trial& m_trial;
    header::Pdu m_pdu;
    Octets m_octets;
    std::uint16_t m_count;
    segments::Type m_type;
    std::uint16_t m_serial;
    std::set<std::uint16_t> m_sent;
    qsizetype m_lastSent = 0;
};

} // namespace wilco::conform
