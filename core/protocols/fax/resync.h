#pragma once

#include "core/protocols/fax/bit_model.h"
#include "core/protocols/fax/framing.h"

#include <map>

namespace wilco::fax {

/// Finds where a damaged segment ends. At a bit error ratio of 0.01 one EOL in nine is hit, and others appear
/// from nowhere, so taking the next exact one would lose or add many rows. Instead each way of cutting up the
/// next few lines is scored by its markers, its fill, and its pieces' pels, lengths, starts and ends, and the
/// look of its codewords; in two-dimensional coding also by the cycle of tags.
class Resynchronizer {
public:
    struct Boundary {
        enum class Kind {
            Marker,
            Rtc,       ///< The page ends with this segment.
            None,      ///< Nothing like a marker lies before `next`.
            NeedsMore, ///< Ask again when the stream has reached `next`.
        };

        Kind kind = Kind::None;
        Position next = 0;
        std::size_t slot = 0;
        /// The valid codewords of the segment reach up to its fill or marker.
        bool intact = false;
        /// It looks like a line of a page, not like noise.
        bool plausible = false;
    };

    explicit Resynchronizer(const Framing& framing)
        : m_framing(framing),
          m_models(framing.mode().gray() ? 0 : std::min<std::size_t>(framing.slotCount(), 2)) {}

    /// `validEnd` is where the segment's runs added up to its width, if they did.
    Boundary find(const BitStream& data, Position start, std::size_t slot, std::optional<Position> validEnd,
                  bool complete);

    /// Whether a line of this length is shorter than the sender has been filling them to.
    [[nodiscard]] bool underfilled(std::size_t bits) const { return bits < m_filledLength; }

    /// Learns from a segment whose ends are known.
    void note(const BitStream& data, std::size_t slot, Position start, Position dataEnd, Position next);

private:
    class Search;

    /// The first or last bits of recent segments. Margins change slowly, so these foretell the next.
    class Habit {
    public:
        void add(std::uint64_t bits) { m_recent[m_count++ % m_recent.size()] = bits; }
        /// How much likelier `bits` are here than in the midst of a line, in bits.
        [[nodiscard]] double gain(std::uint64_t bits) const;

    private:
        std::array<std::uint64_t, 24> m_recent{};
        std::size_t m_count = 0;
    };

    /// Segments of a kind are alike in length: each slot is one, but rows coded against the above share one.
    [[nodiscard]] std::size_t kindOf(std::size_t slot) const;

    const Framing& m_framing;
    /// The bits of codewords in the latest segment of each kind.
    std::array<std::size_t, 8> m_dataBits{};
    std::array<Habit, 8> m_heads;
    std::array<Habit, 8> m_tails;
    /// By kind, in black and white only. Dense print holds much that one wrong bit turns into EOL.
    std::vector<BitModel> m_models;
    /// How often filled lines have had each length, and the commonest: the sender's minimum line time.
    std::map<std::size_t, int> m_filledLengths;
    std::size_t m_filledLength = 0;
    std::size_t m_lookAhead = 0;
    Position m_lookingFrom = 0;
};

} // namespace wilco::fax
