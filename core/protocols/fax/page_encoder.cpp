#include "core/protocols/fax/page_encoder.h"

#include "core/protocols/fax/gray.h"
#include "core/protocols/fax/signalling.h"

namespace wilco::fax {
namespace {

/// Two RTC (5.2.3.2.5).
constexpr int closingEols = 12;

void writePairMarker(int half, BitStream& out) {
    out.repeat(false, pairMarkerZeros);
    out.append(1U | half << 1, 2);
}

} // namespace

PageEncoder::PageEncoder(Page page, const Mode& mode, std::size_t minRowBits)
    : m_page(std::move(page)), m_mode(mode), m_minRowBits(minRowBits) {}

bool PageEncoder::paired() const {
    return m_mode.gray() && m_mode.coding != Coding::Uncompressed;
}

bool PageEncoder::codedAgainstAbove() const {
    return !done() && m_row % m_mode.kFactor() != 0;
}

void PageEncoder::open(BitStream& out) const {
    if (m_mode.coding == Coding::Uncompressed)
        return;
    if (paired())
        return writePairMarker(0, out);
    out.append(eol, eolBits);
    if (m_mode.twoDimensional)
        out.append(codedAgainstAbove() ? 0 : 1, 1);
}

void PageEncoder::writeLine(BitStream& out) {
    m_lineStart = out.end();
    if (m_mode.coding == Coding::Uncompressed)
        writePels(out);
    else if (paired())
        writePair(out);
    else if (codedAgainstAbove())
        encodeAgainst(m_page.row(m_row - 1), m_page.row(m_row), m_page.width(), out);
    else
        encodeRuns(m_page.row(m_row), m_page.width(), out);
    m_row += paired() ? 2 : 1;
}

void PageEncoder::closeLine(BitStream& out) const {
    const auto padTo = [&](bool bit, std::size_t least, std::size_t markerBits) {
        out.repeat(bit, least - std::min(least, out.end() - m_lineStart + markerBits));
    };
    if (m_mode.coding == Coding::Uncompressed)
        return padTo(true, m_minRowBits, 0);

    // A pair has to exceed its minimum (5.3.3.3.3.7), and its last is followed by RTC alone.
    if (paired())
        padTo(false, 2 * m_minRowBits + 1, done() ? eolBits : pairMarkerZeros + 2);
    else
        padTo(false, m_minRowBits, eolBits + (m_mode.twoDimensional ? 1 : 0));
    if (!paired() || !done())
        open(out);
    if (done())
        for (int count = 0; count < closingEols; ++count)
            out.append(eol | 1U << eolBits, eolBits + (m_mode.twoDimensional ? 1 : 0));
}

void PageEncoder::writePels(BitStream& out) const {
    out.append(syncPair(s0, s0), 2 * syncBits);
    for (int plane = 0; plane < m_page.planes(); ++plane)
        for (int x = 0; x < m_page.width(); x += 32) {
            std::uint32_t pels = 0;
            std::memcpy(&pels, &m_page.row(m_row, plane)[x / 8], sizeof pels);
            out.append(mirrorOctets(pels), 32);
        }
}

void PageEncoder::writePair(BitStream& out) const {
    for (int half = 0; half < 2; ++half) {
        const HalfPair pair(m_page, m_row, half);
        if (half == 1)
            writePairMarker(half, out);
        out.append(resolutionCode(pair.fullPlanes), resolutionCodeBits);
        for (int plane = 0; plane < m_page.planes(); ++plane) {
            if (plane > 0)
                out.append(eol, eolBits);
            encodeRuns(pair.planes[plane], m_page.width() / (plane < pair.fullPlanes ? 1 : reducedBy), out);
        }
    }
}

} // namespace wilco::fax
