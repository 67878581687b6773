#pragma once

#include "core/protocols/fax/page_decoder.h"
#include "core/protocols/fax/repair.h"
#include "core/protocols/fax/resync.h"

namespace wilco::fax {

/// Compressed lines of either type. It parses in order; a segment that fails is repaired if the FEC offers a
/// way, and is otherwise concealed.
class CompressedDecoder : public PageDecoder {
public:
    /// `start` follows the page's first marker. `repairer` is null without FEC.
    CompressedDecoder(const Mode& mode, const BitStream& data, Position start, Repairer* repairer);

    void advance(bool complete) override;
    [[nodiscard]] Position needsFrom() const override;
    [[nodiscard]] bool withinLine() const override { return m_withinLine; }

private:
    struct Segment {
        /// Of the runs, fill and closing marker together.
        Parsed parsed;
        /// Where the runs added up to the width, if they did; m_line then holds them.
        std::optional<Position> validEnd;
        int fullPlanes = 0;
    };
    struct Place {
        Position start = 0;
        std::size_t slot = 0;
        std::optional<Position> validEnd;
    };
    enum class Task { Parse, Resynchronize, Hunt };

    bool takeSegment(bool complete);
    [[nodiscard]] bool startIsSuspect() const;
    bool seekEndOf(Place segment, bool accepted);
    bool resynchronize(bool complete);
    bool hunt();

    Segment parse();
    Segment parsePlane(Position at, bool reduced, int fullPlanes);
    [[nodiscard]] Segment closed(Parsed runs, int fullPlanes) const;
    Repairer::Outcome repair(bool complete);

    /// The K rows of two-dimensional coding share one line above; each plane of a gray half has its own.
    [[nodiscard]] std::size_t layer() const { return m_framing.mode().gray() ? m_slot : 0; }
    void accept(RowState state);
    void concealUpTo(std::size_t slot);
    void concealRestOfLine();
    void nextSlot();
    void dropNoise();
    void weigh(int doubt);

    const BitStream& m_data;
    Repairer* m_repairer;
    Framing m_framing;
    Resynchronizer m_resynchronizer{m_framing};

    Task m_task = Task::Parse;
    Position m_start;
    std::size_t m_slot = 0;
    /// Nothing can be decided before the stream reaches here.
    Position m_wanted = 0;
    bool m_withinLine = false;
    /// The segment before, while only its own marker vouches for m_start: a wrong bit in fill makes one too.
    std::optional<Place> m_previous;
    /// The segment whose end is being looked for, and whether it has been accepted already.
    Place m_damaged;
    bool m_damagedAccepted = false;
    /// Good segments since a damaged one. With fewer than this, the line counts as noisy.
    static constexpr int noisyWithin = 16;
    int m_sinceDamage = noisyWithin;

    Octets m_line;
    Octets m_reduced;
    /// By layer(): the latest line, which stands in for a lost one, and how many in a row it has stood in
    /// for.
    std::vector<Octets> m_above;
    std::vector<int> m_lost;
    /// Of the present half; 0 if its code was lost.
    int m_fullPlanes = 0;
    RowState m_state = RowState::Clean;

    int m_doubt = 0;
    int m_trustedRows = 0;
};

} // namespace wilco::fax
