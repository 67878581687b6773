#pragma once

#include "core/protocols/modevi/block_length.h"
#include "core/protocols/modevi/events.h"

#include <deque>

namespace wilco::modevi {

/// The blocks of the group being sent: which are acknowledged, and which must go again (5.9.3).
class Group {
public:
    struct Answered {
        /// Otherwise no such block was sent.
        bool expected = false;
        std::size_t acknowledgedCharacters = 0;
        /// From the end of the block to the end of its answer, if it is certain which try was answered.
        std::optional<Duration> roundTrip;
    };

    Group(const Settings& settings, ErrorEstimate& errors) : m_settings(settings), m_errors(errors) {}

    /// Whether another new block belongs in this group.
    [[nodiscard]] bool isOpen() const;
    [[nodiscard]] std::size_t room() const {
        return static_cast<std::size_t>(m_settings.groupBlocks) - m_slots.size();
    }
    /// Numbers the block, and gives its octets, which start at `now`.
    const Octets& sendNew(Block block, Instant now);

    /// Refused blocks go at once; unanswered ones once the whole group has gone.
    [[nodiscard]] bool hasRepeat() const { return !m_refused.empty() || (!isOpen() && !m_overdue.empty()); }
    const Octets& sendRepeat(Instant now);

    Answered onAnswer(Control answer, Instant now);
    /// Gives up waiting for the answers that are still out.
    void expire();
    /// WBT shows that the far end is there, so the eight tries start anew (5.9.5).
    void forgiveTries();
    void clear();

    [[nodiscard]] bool isAcknowledged() const { return !isOpen() && m_acknowledged == m_slots.size(); }
    [[nodiscard]] bool isExhausted() const { return m_exhausted; }
    [[nodiscard]] bool endsMessage() const { return m_endsMessage; }
    [[nodiscard]] Instant lastBlockEnd() const { return m_lastBlockEnd; }
    /// A refused block is sent again too quickly to be seen, so it shows as refused until it is acknowledged.
    [[nodiscard]] std::vector<BlockState> blockMap() const;

private:
    struct Slot {
        Octets octets;
        std::size_t characters = 0;
        BlockState state = BlockState::Waiting;
        int tries = 0;
        bool everRefused = false;
        Instant end; ///< Of its latest try.
    };
    struct Try {
        std::size_t slot;
        Instant end;
    };

    const Octets& send(std::size_t index, Instant now);
    std::optional<Duration> match(std::size_t index, Instant now);
    void repeat(std::size_t index, BlockState why);

    Settings m_settings;
    ErrorEstimate& m_errors;
    std::vector<Slot> m_slots;
    std::deque<Try> m_unanswered;
    std::deque<std::size_t> m_refused;
    std::deque<std::size_t> m_overdue;
    std::size_t m_acknowledged = 0;
    Instant m_lastBlockEnd;
    bool m_endsMessage = false;
    bool m_exhausted = false;
};

} // namespace wilco::modevi
