#pragma once

#include "core/protocols/47001/segments/settings.h"

#include <deque>
#include <map>
#include <utility>

namespace wilco::segments {

inline constexpr std::size_t maxOpenReassemblies = 512;
inline constexpr std::size_t maxReassemblyOctets = std::size_t{48} * 1024 * 1024;
inline constexpr std::size_t maxRememberedTransfers = 16384;
inline constexpr std::size_t maxRememberedSegments = std::size_t{1} << 20;

/// The Destination of the Basic procedure (C.3.5). Unlike Basic it lets any segment open a reassembly, since
/// peers of revisions B and C send without waiting and the net may reorder what they send.
///
/// A D1 sender polls with its first segment. So a transfer that has never polled gets the procedure of B and
/// C: a Partial Acknowledgment when the accumulation timer runs out (their C.3.5), and an Abort Confirm for
/// every Abort Request (their C.4.6).
class Receiver {
public:
    /// The Application PDU Identifier.
    struct Key {
        std::uint16_t serial = 0;
        std::string host;
        auto operator<=>(const Key&) const = default;
    };

    /// Its sender hears nothing more until settle() is called.
    struct Reassembled {
        Key key;
        Peer from;
        std::uint16_t sourcePort;
        Octets pdu;
    };

    struct Progress {
        Key key;
        std::size_t done;
        std::size_t total;
    };

    struct Output {
        std::vector<Datagram> datagrams;
        std::vector<Reassembled> reassembled;
        /// A sentence on each transfer that was broken off after its first exchange.
        std::vector<std::string> abandoned;
    };

    explicit Receiver(const Settings& settings) : m_settings(settings) {}

    /// Takes data, Acknowledgment Requests and Abort Requests, and ignores the rest.
    void receive(const Peer& source, const Segment& segment, Instant now);
    /// Lets the Complete Acknowledgment go, or aborts if the PDU could not be stored.
    void settle(const Key& key, bool stored);
    void advance(Instant now);

    [[nodiscard]] Deadline deadline() const;
    Output takeOutput() { return std::exchange(m_output, {}); }

    [[nodiscard]] std::vector<Progress> progress() const;
    [[nodiscard]] std::size_t heldOctets() const { return m_heldOctets; }
    [[nodiscard]] std::size_t evictions() const { return m_evictions; }

private:
    struct Reassembly {
        Peer from;
        Type type = Type::Data;
        std::uint16_t lastNumber = 0;
        std::size_t segmentSize = 0; ///< 0 until a segment other than the last has come.
        std::size_t lowestMissing = 1;
        std::size_t cost = 0;
        std::map<std::size_t, Octets> segments;
        Instant heard;
        bool everPolled = false;
        /// The longest pause between its segments.
        Duration pace{};
        /// The accumulation timer's length, and whether it has run out since the last new segment.
        Duration accumulation{};
        bool prompted = false;
        Deadline promptAt;
    };
    using Place = std::map<Key, Reassembly>::iterator;

    /// What is remembered of a transfer that is over, to answer the polls that still come.
    struct Closed {
        enum class State { Storing, Stored, Aborted };
        State state = State::Aborted;
        Peer from;
        Type type = Type::Data;
        std::uint16_t lastNumber = 0;
        /// Of its segments from the first on, as far as they came, to tell a new use of the serial number.
        std::vector<std::size_t> fingerprints;
        /// Whether a poll awaits the verdict.
        bool polled = false;
        bool everPolled = false;
        /// The serial number was used again during the commit, so no verdict may go out under it.
        bool superseded = false;
        Instant since;
    };

    void takeData(const Key& key, const Peer& from, const Segment& segment, Instant now);
    void takePoll(const Key& key, const Peer& from, const Segment& poll, Instant now);
    void takeAbort(const Key& key, const Peer& from, const Segment& segment, Instant now);
    void restartAccumulation(Reassembly& reassembly, Instant now) const;
    static Segment partialAckOf(const Key& key, const Reassembly& reassembly);
    void forgetIfReused(const Key& key, const Segment& segment);
    void forget(std::map<Key, Closed>::iterator closed);
    static bool belongsTo(const Closed& closed, const Segment& segment);
    void forgetOld(Instant now);
    void complete(Place place, const Segment& segment, Instant now);
    void abandon(Place place, std::string_view cause, bool tellPeer, Instant now);
    Closed& close(Place place, Instant now);
    void release(Place place);
    void makeRoom(const Key& spared);
    void reply(const Peer& to, Segment segment);
    static std::string_view objectionTo(const Reassembly& reassembly, const Segment& segment);

    Settings m_settings;
    std::map<Key, Reassembly> m_open;
    std::map<std::string, std::size_t> m_openByHost;
    std::map<Key, Closed> m_closed;
    std::deque<std::pair<Instant, Key>> m_closedOrder;
    std::size_t m_rememberedSegments = 0;
    std::size_t m_heldOctets = 0;
    std::size_t m_evictions = 0;
    Output m_output;
};

} // namespace wilco::segments
