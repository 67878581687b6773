#include "core/protocols/fax/resync.h"

#include <cmath>

namespace wilco::fax {
namespace {

// Scores are logarithms of likelihood, in bits, against reading everything as codewords.
constexpr double wrongBitCost = 7.7;
constexpr double damagedCost = 3.8;
constexpr double pelRatioCost = 2;
constexpr double lengthRatioCost = 4;
/// Without a bound, one run of merged lines would teach the search to merge for ever.
constexpr double mostLengthCost = 9;
constexpr double habitWeight = 0.85;
constexpr double intactBonus = 4;
constexpr double oddFillCost = 6;
constexpr double tooShortCost = 30;
constexpr double missedMarkerCost = 9;
// In two-dimensional coding.
constexpr double uncountedCost = 0.5;
constexpr double missedRowCost = 12;
constexpr double mostRowLengthCost = 3;
constexpr std::size_t longRowBits = 100;

constexpr double hopeless = -1e9;
constexpr double beamWidth = 30;

constexpr std::size_t minLookAhead = 1024;
constexpr std::size_t maxCandidates = 40;
/// Wrong bits among a marker's zeros.
constexpr int markerTolerance = 3;
/// Errors seldom make a perfect EOL, so no segment is thought to hold more than this many.
constexpr std::size_t maxFalseEols = 2;
constexpr std::size_t shortestData = 14;
/// Codewords can end in zeros, which makes the start of fill uncertain by this much.
constexpr std::size_t fillUncertainty = 6;
constexpr std::size_t maxFilledLengths = 64;

double logRatio(double a, double b) {
    return std::abs(std::log2(a / b));
}

double lengthCost(std::size_t bits, std::size_t usual) {
    constexpr double slack = 64;
    const double ratio = logRatio(static_cast<double>(bits) + slack, static_cast<double>(usual) + slack);
    return usual == 0 ? 0 : lengthRatioCost * ratio;
}

/// The bits before the EOL that ends at `next`, the nearest in bit 0.
std::uint64_t tailBefore(const BitStream& data, Position next) {
    const Position first = std::max(next, data.begin() + eolBits + 16) - eolBits - 16;
    return __builtin_bswap16(static_cast<std::uint16_t>(mirrorOctets(data.peek(first))));
}

/// Decodes past errors, counting pels. The codes fall back into step by themselves.
class PelCounter {
public:
    PelCounter(const BitStream& data, Position at, int width) : m_data(data), m_at(at), m_width(width) {}

    int pelsBefore(Position end) {
        while (m_at < end) {
            const RunCode code = runCodeAt(m_data.peek(m_at), m_black);
            m_damaged = m_damaged || code.bits == 0;
            m_at += std::max(code.bits, 1U);
            // The make-up code of 1664 is so short that errors often produce it.
            const bool misplaced = code.run > m_width / 2 && m_pels % m_width + code.run > m_width;
            m_pels += misplaced ? 0 : code.run;
            m_damaged = m_damaged || misplaced;
            if (code.bits == 0 || code.run >= 64)
                continue;
            m_black = !m_black;
            if (!m_damaged && (m_pels == m_width || m_pels == m_width / reducedBy))
                m_validEnds[m_pels == m_width ? 0 : 1] = m_at;
        }
        return m_pels;
    }

    /// Where undamaged runs added up to the full width, and to the reduced one; 0 if they have not.
    [[nodiscard]] const std::array<Position, 2>& validEnds() const { return m_validEnds; }

private:
    const BitStream& m_data;
    Position m_at;
    int m_width;
    int m_pels = 0;
    bool m_black = false;
    bool m_damaged = false;
    std::array<Position, 2> m_validEnds{};
};

/// The most that reading some last bits as fill can gain, and where that fill starts.
class FillFinder {
public:
    FillFinder(const BitStream& data, Position at) : m_data(data), m_at(at), m_start(at) {}

    void advanceTo(Position end) {
        while (m_at < end) {
            const Position one = std::min(end, m_data.nextOne(m_at));
            m_gain += static_cast<double>(one - m_at);
            m_at = std::min(end, one + 1);
            m_gain += one < end ? 1 - wrongBitCost : 0;
            if (m_gain <= 0) {
                m_gain = 0;
                m_start = m_at;
            }
        }
    }

    [[nodiscard]] double gain() const { return m_gain; }
    [[nodiscard]] Position start() const { return m_start; }

private:
    const BitStream& m_data;
    Position m_at;
    Position m_start;
    double m_gain = 0;
};

} // namespace

double Resynchronizer::Habit::gain(std::uint64_t bits) const {
    // By the number of bits in common: the chance that a segment copies just so many, over that by luck.
    static constexpr std::array<double, 17> odds{0.25, 0.25, 0.25, 0.25, 0.25, 8,   8,   8,   46,
                                                 46,   46,   46,   460,  460,  460, 460, 5000};
    const std::size_t count = std::min(m_count, m_recent.size());
    double sum = 1;
    for (std::size_t index = 0; index < count; ++index)
        sum += odds[std::countr_zero((bits ^ m_recent[index]) | 1U << 16)];
    return habitWeight * std::log2(sum / static_cast<double>(count + 1));
}

/// The best path through the places that may be markers, each with the slot that it would open.
class Resynchronizer::Search {
public:
    struct Path {
        double score = hopeless;
        int steps = 0;
        std::size_t lastDataBits = 0;
        Boundary first;
        Position firstDataEnd = 0;
    };

    Search(const Resynchronizer& owner, const BitStream& data, Position start, Position end, bool endsInRtc,
           std::optional<Position> validEnd, int tolerance)
        : m_owner(owner), m_framing(owner.m_framing), m_data(data), m_end(end), m_endsInRtc(endsInRtc),
          m_validEnd(validEnd), m_places{start} {
        findPlaces(tolerance);
        for (const BitModel& model : owner.m_models)
            m_modelGains.push_back(model.gains(data, start, m_end));
        m_paths.resize(m_places.size() * m_framing.slotCount());
        for (const Position place : m_places)
            for (std::size_t slot = 0; slot < m_framing.slotCount(); ++slot) {
                const std::size_t closed = (slot + m_framing.slotCount() - 1) % m_framing.slotCount();
                const std::uint64_t tail = tailBefore(data, place);
                // Fill is scored as such.
                m_habitGains.push_back(
                    owner.m_heads[owner.kindOf(slot)].gain(data.peek(place)) +
                    ((tail & 0xFF) == 0 ? 0 : owner.m_tails[owner.kindOf(closed)].gain(tail)));
            }
    }

    [[nodiscard]] bool crowded() const { return m_places.size() > maxCandidates; }
    [[nodiscard]] bool endsInRtc() const { return m_endsInRtc; }

    Path run(std::size_t firstSlot) {
        path(0, firstSlot) = {.score = 0, .lastDataBits = m_owner.m_dataBits[m_owner.kindOf(firstSlot)]};
        for (std::size_t place = 0; place + (m_endsInRtc ? 1 : 0) < m_places.size(); ++place) {
            double best = hopeless;
            for (std::size_t slot = 0; slot < m_framing.slotCount(); ++slot)
                best = std::max(best, path(place, slot).score);
            for (std::size_t slot = 0; slot < m_framing.slotCount(); ++slot)
                if (path(place, slot).score > std::max(hopeless, best - beamWidth))
                    extend(place, slot);
        }
        return m_endsInRtc ? path(m_places.size() - 1, 0) : m_best;
    }

private:
    Path& path(std::size_t place, std::size_t slot) { return m_paths[place * m_framing.slotCount() + slot]; }

    void findPlaces(int tolerance) {
        const Position start = m_places.front();
        FillFinder fill(m_data, start);
        for (Position one = m_data.nextOne(start + eolZeros); one + 1 < m_end;
             one = m_data.nextOne(one + 1)) {
            const int wrong = m_data.distance(one - eolZeros, 0, eolZeros);
            if (wrong > tolerance)
                continue;
            fill.advanceTo(one - eolZeros);
            // A stray one in fill has more fill after it.
            if (fill.gain() + eolBits - wrongBitCost * wrong < 1 ||
                (m_framing.mode().twoDimensional ? m_data.peek(one + 1, 9) == 0
                                                 : m_data.distance(one + 1, 0, 16) < 2))
                continue;
            m_places.push_back(one + 1);
            if (crowded()) {
                m_end = one + 1;
                m_endsInRtc = false;
                return;
            }
        }
        if (m_endsInRtc)
            m_places.push_back(m_end);
    }

    /// What the pels of a damaged segment cost; it spans `count` slots from `slot`.
    [[nodiscard]] double pelCost(int pels, std::size_t slot, std::size_t count, bool unfinished) const {
        const int width = m_framing.width();
        double least = 0;
        double most = 0;
        bool countable = true;
        for (; count > 0; --count, slot = m_framing.after(slot)) {
            const int plane = m_framing.slot(slot).plane;
            countable = countable && !m_framing.slot(slot).againstAbove;
            least += plane == 0 ? width : width / reducedBy;
            most += plane == 3 ? width / reducedBy : width;
        }
        const double counted = std::max(pels, width / 16);
        if (unfinished && (counted < most || !countable))
            return 0;
        if (!countable)
            return uncountedCost;
        return pelRatioCost * std::min(logRatio(counted, least), logRatio(counted, most));
    }

    /// How much these bits look like the codewords of rows in `slot`.
    [[nodiscard]] double modelGain(std::size_t slot, Position from, Position to) const {
        if (m_modelGains.empty())
            return 0;
        const std::vector<float>& sums = m_modelGains[m_owner.kindOf(slot)];
        const auto upTo = [&](Position at) { return sums[std::min(at, m_end) - m_places.front()]; };
        return upTo(to) - upTo(std::min(to, from + BitModel::contextBits));
    }

    [[nodiscard]] double markerGain(Position next, std::size_t slotIndex) const {
        const Slot& slot = m_framing.slot(slotIndex);
        const std::size_t zeros = m_endsInRtc && next == m_end ? eolZeros : slot.markerZeros;
        const double gain =
            static_cast<double>(zeros) + 1 - wrongBitCost * m_data.distance(next - 1 - zeros, 0, zeros);
        if (m_framing.mode().twoDimensional)
            return gain + 1 - (m_data.bit(next) == slot.againstAbove ? wrongBitCost : 0);
        if (zeros == eolZeros)
            return gain;
        const bool halfFits = m_data.bit(next) == (slot.half == 1);
        const bool codeFits = fullPlanesOf(m_data.peek(next + 1, resolutionCodeBits)).has_value();
        return gain + 2.5 - (halfFits ? 0 : wrongBitCost) - (codeFits ? 0 : wrongBitCost);
    }

    void extend(std::size_t place, std::size_t slot) {
        const Path from = path(place, slot);
        const Position start = m_places[place];
        const Position runs = start + m_framing.slot(slot).leadBits;
        const Position earliest = runs + (m_framing.mode().twoDimensional ? 1 : shortestData);
        PelCounter counter(m_data, runs, m_framing.width());
        FillFinder fill(m_data, earliest);
        const bool countable = !m_framing.slot(slot).againstAbove;
        std::size_t passed = 0;
        for (std::size_t to = place + 1; to < m_places.size(); ++to) {
            const Position next = m_places[to];
            if (passed > maxFalseEols)
                return;
            passed += m_data.peek(next - eolBits, eolZeros) == 0 ? 1 : 0;
            if (next < earliest + eolBits)
                continue;
            fill.advanceTo(next - eolBits);
            const auto near = [&](Position end) {
                return end + eolBits <= next && end + fillUncertainty >= fill.start();
            };
            int pels = 0;
            bool intact = place == 0 && m_validEnd && near(*m_validEnd);
            if (countable) {
                pels = counter.pelsBefore(std::min(fill.start(), next - eolBits));
                counter.pelsBefore(std::min(fill.start() + fillUncertainty, next - eolBits));
                intact = intact || near(counter.validEnds()[0]) ||
                         (m_framing.slot(slot).plane > 0 && near(counter.validEnds()[1]));
            }
            step(from, place, slot, to, {fill.gain(), fill.start(), pels, intact});
        }
        const Position end = openEnd(fill);
        const double score = from.score + modelGain(slot, start, end) -
                             (countable ? pelCost(counter.pelsBefore(end), slot, 1, true) : 0);
        if (score > m_best.score) {
            m_best = from;
            m_best.score = score;
        }
    }

    /// Where the codewords of a segment that is still open at the end of the search stop.
    [[nodiscard]] Position openEnd(FillFinder& fill) const {
        fill.advanceTo(m_end);
        return fill.start();
    }

    struct Piece {
        double fillGain;
        Position dataEnd;
        int pels;
        bool intact;
    };

    void step(const Path& from, std::size_t place, std::size_t slot, std::size_t to, const Piece& piece) {
        const bool gray = m_framing.mode().gray();
        const bool twoDimensional = m_framing.mode().twoDimensional;
        const Position next = m_places[to];
        const std::size_t length = next - m_places[place];
        const std::size_t dataBits = piece.dataEnd - m_places[place];
        const std::size_t usual =
            gray || twoDimensional ? m_owner.m_dataBits[m_owner.kindOf(slot)] : from.lastDataBits;
        // Two-dimensional rows vary widely in length, so only a long one that is longer still tells much.
        const bool telling = !twoDimensional || (usual > longRowBits && dataBits > usual);
        const double oddLength =
            std::min(lengthCost(dataBits, usual), telling ? mostLengthCost : mostRowLengthCost);
        const double missedCost = twoDimensional ? missedRowCost : missedMarkerCost;
        const std::size_t filled = m_owner.m_filledLength;
        const bool last = m_endsInRtc && next == m_end;

        std::size_t opened = slot;
        const std::size_t most = last ? (gray ? m_framing.slotCount() : 1) : gray || twoDimensional ? 2 : 1;
        for (std::size_t count = 1; count <= most; ++count) {
            const double content = std::max(modelGain(slot, m_places[place], piece.dataEnd),
                                            modelGain(opened, m_places[place], piece.dataEnd));
            // RTC may follow any row of K.
            opened = last && !gray ? 0 : m_framing.after(opened);
            const double marker = markerGain(next, opened);
            const double pels = pelCost(piece.pels, slot, count, false);
            double score = from.score + content + marker - missedCost * static_cast<double>(count - 1);
            score += m_habitGains[to * m_framing.slotCount() + opened];
            if (m_framing.slot(opened).opensLine()) {
                const double ownZeros = static_cast<double>(m_framing.slot(0).markerZeros - eolZeros);
                score +=
                    std::max(0.0, piece.fillGain - ownZeros - (length == count * filled ? 0 : oddFillCost));
                // After fill, RTC is found one EOL early.
                score -= !last && length + fillUncertainty < count * filled ? tooShortCost : 0;
            }
            const bool intact = piece.intact && count == 1;
            if (intact)
                score += intactBonus;
            else
                score -= damagedCost + pels + (count > 1 ? 0 : oddLength);
            Path& target = path(to, opened);
            if (score <= target.score)
                continue;
            target = {score, from.steps + 1, dataBits, from.first, from.firstDataEnd};
            if (place == 0) {
                target.first = {last ? Boundary::Kind::Rtc : Boundary::Kind::Marker, next, opened, intact,
                                intact || (marker >= eolBits && (pels < pelRatioCost || twoDimensional)) ||
                                    piece.fillGain > 32};
                target.firstDataEnd = piece.dataEnd;
            }
        }
    }

    const Resynchronizer& m_owner;
    const Framing& m_framing;
    const BitStream& m_data;
    Position m_end;
    bool m_endsInRtc;
    std::optional<Position> m_validEnd;
    std::vector<Position> m_places;
    /// Both by place and slot.
    std::vector<Path> m_paths;
    std::vector<double> m_habitGains;
    /// By kind of row; empty in gray scale.
    std::vector<std::vector<float>> m_modelGains;
    Path m_best;
};

Resynchronizer::Boundary Resynchronizer::find(const BitStream& data, Position start, std::size_t slot,
                                              std::optional<Position> validEnd, bool complete) {
    if (start != m_lookingFrom || m_lookAhead == 0)
        m_lookAhead = std::min(m_framing.maxSegmentBits(),
                               minLookAhead + 3 * std::max(m_filledLength, m_dataBits[kindOf(slot)]));
    m_lookingFrom = start;
    for (int tolerance = markerTolerance;;) {
        const Position wanted = start + m_lookAhead;
        const Position end = std::min(wanted, data.end());
        if (end < wanted && !complete)
            return {Boundary::Kind::NeedsMore, wanted};
        const auto rtc = m_framing.findRtc(data, start, std::min(data.end(), end + 2 * m_framing.rtcBits()));
        Search search(*this, data, start, rtc.value_or(end), rtc.has_value(), validEnd, tolerance);
        const Search::Path best = search.run(slot);
        const bool lastTry =
            rtc || end < wanted || search.crowded() || m_lookAhead >= m_framing.maxSegmentBits();
        if (best.steps > (lastTry ? 0 : 1)) {
            note(data, slot, start, best.firstDataEnd, best.first.next);
            return best.first;
        }
        if (search.endsInRtc())
            return {Boundary::Kind::Rtc, start};
        // A line of sparse codewords can use up the candidates before its own end comes.
        if (search.crowded() && tolerance > 0)
            tolerance = 0;
        else if (lastTry)
            return {Boundary::Kind::None, end};
        else
            m_lookAhead *= 2;
    }
}

std::size_t Resynchronizer::kindOf(std::size_t slot) const {
    return m_framing.slot(slot).againstAbove ? 1 : slot;
}

void Resynchronizer::note(const BitStream& data, std::size_t slot, Position start, Position dataEnd,
                          Position next) {
    // By the tag and not the slot, or a wrong count of rows would teach each kind the other's look.
    const std::size_t kind = m_framing.mode().twoDimensional ? (data.bit(start) ? 0 : 1) : slot;
    m_heads[kind].add(data.peek(start));
    m_tails[kind].add(tailBefore(data, next));
    m_dataBits[kind] = dataEnd - start;
    if (!m_models.empty() && m_lookAhead != 0) // Learning is slow, so a page without damage is spared it.
        m_models[kind].learn(data, start, dataEnd);
    if (m_framing.mode().gray() || next < dataEnd + eolBits + 2 * fillUncertainty)
        return;
    if (m_filledLengths.size() > maxFilledLengths)
        std::erase_if(m_filledLengths, [&](const auto& entry) { return entry.first != m_filledLength; });
    const int count = ++m_filledLengths[next - start];
    if (count > std::max(2, m_filledLength == 0 ? 0 : m_filledLengths[m_filledLength]))
        m_filledLength = next - start;
}

} // namespace wilco::fax
