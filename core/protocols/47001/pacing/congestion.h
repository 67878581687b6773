#pragma once

#include "core/base/markings.h"
#include "core/protocols/47001/header/pdu.h"
#include "core/protocols/47001/pacing/channel.h"
#include "core/protocols/47001/segments/settings.h"

#include <deque>
#include <map>

namespace wilco::pacing {

/// Judges how crowded a channel is by how late receipts and segment acknowledgments come, and says when to
/// wait for them. A station does not hear what others send to each other, so it has no other sign.
///
/// The quickest answer from a host gives the delay of the path; what others take beyond that is queueing. The
/// more queueing, the less may be unanswered, down to one datagram. A host that answers nothing may be
/// switched off or drowned out, so it soon holds up no other, and is itself sent to slowly at first.
class Congestion {
public:
    /// A datagram that will be answered: a PDU that asks for a receipt, or a segment that polls.
    struct Question {
        segments::TransferId id = 0;
        std::string host;
        Precedence precedence = Precedence::Routine;
        /// Of a PDU.
        std::optional<header::Stamp> stamp;
        /// Of a segment.
        std::uint16_t serial = 0;
        std::uint16_t number = 0;
        Instant begins;
        Instant leaves;
        /// Once it has been asked twice, the time of its answer means nothing.
        bool repeated = false;
    };

    Congestion(const Channel& channel, Duration firstRoundTrip)
        : m_keyUp(channel.keyUp), m_firstRoundTrip(firstRoundTrip) {}

    /// Of every datagram that is sent or heard.
    void noteAirtime(Duration airtime);
    void asked(Question question);
    /// An Acknowledgment Request has gone.
    void askedAgain(std::uint16_t serial);
    /// `began` is when the answer began to arrive.
    void answered(const header::Response& response, Instant began);
    void answered(const segments::Segment& ack, Instant began);
    void forget(segments::TransferId id);

    /// Until when a datagram that could begin at `at` must wait, unless an answer comes; empty if it may go.
    [[nodiscard]] Deadline heldUntil(const std::string& host, Precedence precedence, Instant at) const;
    /// Whether the host should be asked now, since it has not answered as expected.
    [[nodiscard]] bool isInDoubt(const std::string& host, Instant at) const;
    /// 1 on a channel that is ours alone; roughly, by how much to slow down on another.
    [[nodiscard]] double crowding(const std::string& host) const { return crowdingOf(pathTo(host)); }
    [[nodiscard]] Duration roundTrip(const std::string& host) const {
        return pathTo(host).delay + m_queueing;
    }
    /// How long to wait for an acknowledgment before asking again.
    [[nodiscard]] Duration timeout(const std::string& host) const;

private:
    struct Path {
        /// Its quickest answer; empty before the first.
        std::optional<Duration> quickest;
        /// As much of that as is believed to be the path's own, and not a queue's.
        Duration delay{};
        /// When the oldest question left that came after its last answer.
        Deadline waitingSince;
        Instant lastAsked;
        Precedence lastPrecedence = Precedence::Routine;
        int timeouts = 0;
        /// How many questions it may have open. It grows as answers show that the channel bears them.
        int credit = 1;
    };
    using Place = std::deque<Question>::iterator;

    void settle(const Place& question, std::optional<Instant> began);
    void measure(Path& path, Duration sample);
    void restartWaiting(const std::string& host);
    void forgetOld(Instant now);
    [[nodiscard]] const Path& pathTo(const std::string& host) const;
    [[nodiscard]] Duration slack() const;
    [[nodiscard]] double crowdingOf(const Path& path) const;
    [[nodiscard]] Duration lostAfter(const Path& path) const;
    [[nodiscard]] Duration silentAfter(const Path& path) const;
    [[nodiscard]] Deadline restOfSilent(const Path& path, Instant at) const;
    [[nodiscard]] Instant overdueAt(const Question& question, const Path& path) const;

    Duration m_keyUp;
    Duration m_firstRoundTrip;
    std::deque<Question> m_questions; ///< The oldest first.
    std::map<std::string, Path> m_paths;
    Duration m_queueing{};
    /// The airtime of the longer datagrams of late.
    Duration m_usualAirtime{};
    Instant m_lastAnswer;
    /// When the first question left that came after the last answer from anyone.
    Deadline m_unansweredSince;
};

} // namespace wilco::pacing
