#pragma once

#include "core/protocols/fax/fec.h"
#include "core/protocols/fax/run_length.h"

#include <functional>

namespace wilco::fax {

/// Mends lines that the BCH code alone cannot: it tries the patterns of three and four errors that fit each
/// suspect word, and keeps those that make the line valid and most like the line above.
class Repairer {
public:
    /// What the stream, as it now stands, makes of the line.
    struct Attempt {
        Parsed parsed;
        int differingPels = 0;
    };
    enum class Outcome { Repaired, Failed, NeedsMore };

    explicit Repairer(BitStream& data) : m_data(data) {}

    [[nodiscard]] std::deque<Suspect>& words() { return m_suspects; }
    /// Whether a word that the code could not repair touches these bits.
    [[nodiscard]] bool doubts(Position from, Position to) const { return touched(from, to, true); }
    /// The same for any word that may be wrong.
    [[nodiscard]] bool suspects(Position from, Position to) const { return touched(from, to, false); }
    void dropBefore(Position at);

    /// `trusted`: what precedes `start` made a valid line, and must stay. `complete`: wait for no more bits.
    Outcome repair(Position start, bool trusted, bool complete, const std::function<Attempt()>& attempt);

private:
    struct Change {
        std::size_t suspect;
        std::uint64_t mask;
    };

    [[nodiscard]] bool touched(Position from, Position to, bool byFailed) const;
    void explore(std::size_t from, int improbability);
    void tryPatterns(std::size_t index, int weight, int improbability);

    BitStream& m_data;
    std::deque<Suspect> m_suspects;
    /// Attempts that may still be made. They are earned by the bit, which keeps the work linear.
    std::size_t m_credit = 0;
    Position m_creditedTo = 0;

    // The search under way.
    const std::function<Attempt()>* m_attempt = nullptr;
    Position m_fixedBefore = 0;
    int m_allowance = 0;
    bool m_starved = false;
    std::vector<Change> m_changes;
    std::vector<Change> m_best;
    std::optional<int> m_bestCost;
};

} // namespace wilco::fax
