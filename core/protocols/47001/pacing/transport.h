#pragma once

#include "core/protocols/47001/pacing/congestion.h"
#include "core/protocols/47001/segments/receiver.h"
#include "core/protocols/47001/segments/sender.h"

#include <set>

namespace wilco::pacing {

struct Settings {
    Channel channel;
    segments::Settings segments;
    /// Whether `segments.window` may give way to one that suits the channel.
    bool automaticWindow = true;
    /// A longer PDU goes in segments.
    std::size_t largestPlain = segments::Settings().segmentSize;
};

/// About how long a PDU keeps a clear channel, in segments if it needs them. Zero if the rate is unknown.
Duration airtimeOf(const Settings& settings, std::size_t octets);

/// One station's end of a datagram net: whole PDUs and segments, both ways.
///
/// On a channel with a rate it keeps the queue, and gives out a datagram only when the channel is about to be
/// free, counting what it hears as well as what it sends. So the most urgent is chosen at the last moment.
/// Without a rate, everything goes at once.
class Transport {
public:
    struct Transmission {
        enum class Kind {
            Pdu,     ///< A whole PDU; `datagram.transfer` is its id.
            Segment, ///< Of a transfer from here.
            Reply,   ///< To a transfer that arrives.
        };

        Kind kind;
        segments::Datagram datagram;
        Precedence precedence = Precedence::Routine;
        /// When its last bit should be on the air.
        Instant leaves;
    };

    struct Output {
        std::vector<Transmission> transmissions;
        /// Of what went in segments.
        std::vector<segments::Sender::Finished> finished;
        std::vector<segments::Receiver::Reassembled> reassembled;
        std::vector<std::string> abandoned;
    };

    Transport(const Settings& settings, std::uint16_t firstSerial);

    void sendWhole(segments::TransferId id, segments::Peer to, Precedence precedence, Octets pdu);
    Result<> sendInSegments(segments::TransferId id, segments::Peer to, Precedence precedence, Octets pdu,
                            Instant now);
    void cancel(segments::TransferId id, Instant now);

    /// Every datagram on the channel that is not ours, whoever it is for and whatever it holds.
    void countHeard(std::size_t octets);
    /// Looks for receipts in a whole PDU for this station.
    void receive(OctetView pdu, Instant now);
    void receive(const segments::Peer& from, const segments::Segment& segment, Instant now);
    void settle(const segments::Receiver::Key& key, bool stored) { m_receiver.settle(key, stored); }

    /// While the port takes nothing, a paced queue and its timers wait.
    void setBlocked(bool blocked) { m_blocked = blocked; }

    /// Runs the timers and gives what is to be done now. Call it after every other call, and at deadline().
    Output advance(Instant now);
    [[nodiscard]] Deadline deadline() const;

    [[nodiscard]] bool isPaced() const { return m_settings.channel.rate != 0; }
    /// Whole PDUs that wait for their turn.
    [[nodiscard]] std::size_t waiting() const { return m_whole.size(); }
    [[nodiscard]] const segments::Sender& sender() const { return m_sender; }
    [[nodiscard]] const segments::Receiver& receiver() const { return m_receiver; }

private:
    /// Greater goes first.
    struct Rank {
        Precedence precedence = Precedence::Routine;
        bool answer = false;
        auto operator<=>(const Rank&) const = default;
    };

    struct Whole {
        Transmission transmission;
        /// What its receipt will name, if it asks for one.
        std::optional<header::Stamp> stamp;
        bool repeated = false;
    };
    using WholeQueue = std::multimap<Rank, Whole, std::greater<>>;

    struct RankedOffer {
        Rank rank;
        segments::Sender::Offer offer;
    };

    static Rank rankOf(Precedence precedence, bool answer);
    void collect(Output& output, Instant now);
    bool releaseNext(Output& output, Instant now);
    bool isFreeFor(bool answer, Instant now);
    bool mayGo(const Rank& rank, const segments::Peer& to, Instant now);
    std::optional<RankedOffer> bestOffer(Instant now);
    Transmission releaseWhole(WholeQueue::iterator place, Instant now);
    Transmission releaseSegment(const segments::Sender::Offer& offer, Instant now);
    [[nodiscard]] bool shouldPoll(const segments::Sender::Offer& offer, Instant now) const;
    [[nodiscard]] bool isNeglected(const segments::Sender::Offer& offer, Instant now) const;
    Instant occupy(std::size_t octets, Instant now);
    void restAfter(const Transmission& sent);
    [[nodiscard]] Duration segmentAirtime() const;

    Settings m_settings;
    segments::Sender m_sender;
    segments::Receiver m_receiver;
    Congestion m_congestion;

    /// Acknowledgments, requests and aborts of the segment procedure.
    std::deque<Transmission> m_control;
    WholeQueue m_whole;
    std::set<segments::TransferId> m_answersInSegments;
    bool m_segmentWentLast = false;
    bool m_blocked = false;

    /// When the radio will have sent all that it was given, were nothing heard since; and with what was.
    Instant m_ownEnd;
    Instant m_free;
    Deadline m_lastRelease;
    Duration m_lastAirtime{};
    Duration m_heardAirtime{};
    /// Traffic up to this precedence leaves the channel to others until then.
    Instant m_restUntil;
    Precedence m_resting = Precedence::Routine;
    Deadline m_wake;
};

} // namespace wilco::pacing
