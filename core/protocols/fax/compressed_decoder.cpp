#include "core/protocols/fax/compressed_decoder.h"

#include <utility>

namespace wilco::fax {
namespace {

/// Beyond this many lost lines together, repeating the last good one would only draw streaks.
constexpr int maxRepeats = 4;
/// What each kind of segment adds to the doubt, and the doubt at which synchronization is lost.
constexpr int likeALine = -2;
constexpr int likeNoise = 1;
constexpr int withoutEnd = 16;
constexpr int maxDoubt = 64;
/// A repair that ran out of bits is tried again after this many more.
constexpr std::size_t repairRetryBits = 512;

} // namespace

CompressedDecoder::CompressedDecoder(const Mode& mode, const BitStream& data, Position start,
                                     Repairer* repairer)
    : PageDecoder(mode), m_data(data), m_repairer(repairer), m_framing(mode), m_start(start),
      m_line(strideOf(mode.width())), m_reduced(m_line), m_above(m_framing.slotCount(), m_line),
      m_lost(m_framing.slotCount()) {}

Position CompressedDecoder::needsFrom() const {
    return m_task == Task::Resynchronize ? m_damaged.start : m_previous ? m_previous->start : m_start;
}

void CompressedDecoder::advance(bool complete) {
    for (bool moved = true; moved && !m_ending && (complete || m_data.end() >= m_wanted);) {
        m_withinLine = false;
        moved = m_task == Task::Parse  ? takeSegment(complete)
                : m_task == Task::Hunt ? hunt()
                                       : resynchronize(complete);
    }
    if (complete && !m_ending && m_doubt > maxDoubt / 8)
        dropNoise();
}

bool CompressedDecoder::takeSegment(bool complete) {
    if (m_framing.slot(m_slot).opensLine() && m_framing.rtcAt(m_data, m_start)) {
        m_ending = PageEnding::Complete;
        return false;
    }
    if (startIsSuspect())
        return seekEndOf(*m_previous, true);
    const bool patient = !complete && m_data.end() < m_start + m_framing.maxSegmentBits();
    Segment segment = parse();
    if (patient && segment.parsed.fit != Fit::Whole &&
        (segment.parsed.fit == Fit::Short || m_data.end() < m_start + m_framing.rtcBits())) {
        m_withinLine = segment.parsed.fit == Fit::Short && !segment.validEnd;
        return false;
    }
    if (complete && segment.parsed.fit == Fit::Short && !segment.validEnd)
        return false;
    if (m_repairer &&
        (segment.parsed.fit == Fit::Broken || m_repairer->doubts(m_start, segment.parsed.end))) {
        if (repair(!patient) == Repairer::Outcome::NeedsMore) {
            m_wanted = m_data.end() + repairRetryBits;
            return false;
        }
        segment = parse();
    }
    m_fullPlanes = segment.fullPlanes;

    // Valid runs with nothing but fill after them are a line, however long the pause.
    const bool paused = segment.parsed.fit == Fit::Short && segment.validEnd &&
                        m_data.nextOne(*segment.validEnd) == m_data.end();
    if (segment.parsed.fit == Fit::Whole || paused) {
        const Place place{m_start, m_slot, segment.validEnd};
        const bool repaired = m_repairer && m_repairer->doubts(m_start, *segment.validEnd);
        accept(repaired ? RowState::Repaired : RowState::Clean);
        // The search can make a line out of noise, so a repaired one is no proof of synchronization.
        if (!repaired)
            weigh(likeALine);
        if (paused) {
            concealRestOfLine();
            m_start = std::max(*segment.validEnd, m_data.end() - pairMarkerZeros);
            m_previous.reset();
            m_task = Task::Hunt;
        } else {
            m_resynchronizer.note(m_data, place.slot, place.start, *place.validEnd, segment.parsed.end);
            m_start = segment.parsed.end;
            m_previous = place;
            m_sinceDamage = std::min(m_sinceDamage + 1, noisyWithin);
        }
        return true;
    }
    return seekEndOf(m_previous.value_or(Place{m_start, m_slot, segment.validEnd}), m_previous.has_value());
}

/// Errors in fill make a false EOL. One more after it makes a whole two-dimensional row, and a repair might
/// well invent one.
bool CompressedDecoder::startIsSuspect() const {
    if (!m_previous || !m_resynchronizer.underfilled(m_start - m_previous->start))
        return false;
    if (m_repairer)
        return m_repairer->suspects(m_start - 1, m_start);
    const bool filled = m_start > *m_previous->validEnd + eolBits;
    return filled && m_sinceDamage < noisyWithin;
}

bool CompressedDecoder::seekEndOf(Place segment, bool accepted) {
    m_damaged = segment;
    m_sinceDamage = 0;
    m_damagedAccepted = accepted;
    m_previous.reset();
    m_task = Task::Resynchronize;
    return true;
}

bool CompressedDecoder::resynchronize(bool complete) {
    using Kind = Resynchronizer::Boundary::Kind;
    const auto boundary =
        m_resynchronizer.find(m_data, m_damaged.start, m_damaged.slot, m_damaged.validEnd, complete);
    if (boundary.kind == Kind::NeedsMore) {
        m_wanted = boundary.next;
        return false;
    }
    const bool found = boundary.kind != Kind::None && boundary.next > m_damaged.start;
    if (found && !m_damagedAccepted) {
        accept(boundary.intact && m_damaged.validEnd ? RowState::Clean : RowState::Concealed);
        weigh(boundary.plausible ? likeALine : likeNoise);
    } else if (boundary.kind == Kind::None && !complete) {
        weigh(withoutEnd);
    }
    if (m_ending)
        return false;
    if (found && boundary.kind != Kind::Rtc)
        concealUpTo(boundary.slot);
    else
        concealRestOfLine();
    if (boundary.kind == Kind::Rtc)
        m_ending = PageEnding::Complete;
    m_start = boundary.next;
    m_task = found ? Task::Parse : Task::Hunt;
    return true;
}

bool CompressedDecoder::hunt() {
    const std::size_t zeros = m_framing.slot(0).markerZeros;
    while (const auto start = findMarker(m_data, m_start, zeros, 0)) {
        if (*start == m_data.end())
            return false;
        m_start = *start;
        if (!m_framing.mode().gray() || !m_data.bit(m_start)) {
            m_task = Task::Parse;
            return true;
        }
    }
    return false;
}

CompressedDecoder::Segment CompressedDecoder::parse() {
    const Slot& slot = m_framing.slot(m_slot);
    const Position runs = m_start + slot.leadBits;
    if (runs > m_data.end())
        return {{Fit::Short, m_start}};
    if (!m_framing.mode().gray()) {
        if (slot.leadBits == 0 || m_data.bit(m_start))
            return parsePlane(runs, false, 0);
        return closed(decodeAgainst(m_above[0], m_data, runs, m_framing.width(), m_line), 0);
    }
    if (slot.plane == 0) {
        const auto fullPlanes = fullPlanesOf(m_data.peek(m_start + 1, resolutionCodeBits));
        if (!fullPlanes || m_data.bit(m_start) != (slot.half == 1))
            return {{Fit::Broken, m_start}};
        return parsePlane(runs, false, *fullPlanes);
    }
    // A plane's length tells its resolution as well as the code does, which may have been hit.
    const bool reduced = slot.plane >= m_fullPlanes;
    const Segment expected = parsePlane(runs, reduced, m_fullPlanes);
    if (expected.parsed.fit != Fit::Broken || slot.plane == 3)
        return expected;
    const Segment other = parsePlane(runs, !reduced, m_fullPlanes);
    if (other.parsed.fit != Fit::Broken)
        return other;
    Segment again = parsePlane(runs, reduced, m_fullPlanes);
    if (m_fullPlanes == 0)
        again.parsed.end = std::max(again.parsed.end, other.parsed.end);
    return again;
}

CompressedDecoder::Segment CompressedDecoder::parsePlane(Position at, bool reduced, int fullPlanes) {
    const int width = m_framing.width();
    const Parsed runs = reduced ? decodeRuns(m_data, at, width / reducedBy, m_reduced)
                                : decodeRuns(m_data, at, width, m_line);
    if (reduced && runs.fit == Fit::Whole)
        expand(m_reduced, width, m_line);
    return closed(runs, fullPlanes);
}

/// Carries a parse on through any response, the fill and the next marker.
CompressedDecoder::Segment CompressedDecoder::closed(Parsed runs, int fullPlanes) const {
    if (runs.fit != Fit::Whole)
        return {runs, std::nullopt, fullPlanes};
    const std::size_t next = m_framing.after(m_slot);
    const bool endsLine = m_framing.slot(next).opensLine();
    const Position fill = endsLine ? skipResponse(m_data, runs.end) : runs.end;
    const Position one = m_data.nextOne(fill);
    if (one == m_data.end())
        return {{Fit::Short, one}, runs.end, fullPlanes};
    const std::size_t zeros = one - fill;
    // RTC takes the place of BOLP with fewer zeros.
    const bool fits = endsLine ? zeros >= eolZeros : zeros == m_framing.slot(next).markerZeros;
    return {{fits ? Fit::Whole : Fit::Broken, fits ? one + 1 : one}, runs.end, fullPlanes};
}

Repairer::Outcome CompressedDecoder::repair(bool complete) {
    return m_repairer->repair(m_start, m_previous.has_value(), complete, [this] {
        const Parsed parsed = parse().parsed;
        return Repairer::Attempt{parsed,
                                 parsed.fit == Fit::Whole ? differingPels(m_line, m_above[layer()]) : 0};
    });
}

/// Takes m_line for the present slot, or conceals that slot.
void CompressedDecoder::accept(RowState state) {
    // A row coded against a lost one is lost too, however well it parses.
    if (m_framing.mode().twoDimensional && m_lost[0] > 0 && !m_data.bit(m_start))
        state = RowState::Concealed;
    if (state != RowState::Concealed) {
        m_above[layer()].swap(m_line);
        m_lost[layer()] = 0;
    } else if (++m_lost[layer()] > maxRepeats) {
        std::ranges::fill(m_above[layer()], 0);
    }
    m_state = std::max(m_state, state);
    nextSlot();
}

void CompressedDecoder::concealUpTo(std::size_t slot) {
    while (m_slot != slot) {
        if (m_framing.slot(m_slot).plane == 0)
            m_fullPlanes = 0;
        accept(RowState::Concealed);
    }
}

void CompressedDecoder::concealRestOfLine() {
    if (!m_framing.slot(m_slot).opensLine())
        concealUpTo(0);
}

void CompressedDecoder::nextSlot() {
    ++m_progress;
    m_slot = m_framing.after(m_slot);
    if (!m_framing.slot(m_slot).opensLine())
        return;
    const bool gray = m_framing.mode().gray();
    const int y = addRows(gray ? 2 : 1, std::exchange(m_state, RowState::Clean));
    if (!gray)
        std::ranges::copy(m_above[0], m_page.row(y).begin());
    else
        for (std::size_t index = 0; index < m_framing.slotCount(); ++index) {
            const Slot& slot = m_framing.slot(index);
            unwobble(m_above[index], m_framing.width(), slot.half, m_page.row(y, slot.plane),
                     m_page.row(y + 1, slot.plane));
        }
}

void CompressedDecoder::dropNoise() {
    int rows = m_trustedRows;
    while (rows > 1 && m_page.state(rows - 1) != RowState::Clean)
        --rows;
    m_page.setHeight(std::min(m_page.height(), std::max(1, rows)));
}

/// Noise holds an EOL every 4096 bits, so the time-out of 5.2.4 alone would never end a page that it follows.
void CompressedDecoder::weigh(int doubt) {
    m_doubt = std::max(0, m_doubt + doubt);
    if (m_doubt == 0)
        m_trustedRows = m_page.height();
    if (m_doubt >= maxDoubt) {
        dropNoise();
        m_ending = PageEnding::SyncLost;
    }
}

} // namespace wilco::fax
