#include "core/protocols/fax/uncompressed_decoder.h"

#include "core/protocols/fax/signalling.h"

namespace wilco::fax {
namespace {

constexpr std::size_t lineSyncBits = 2 * syncBits;
constexpr std::uint64_t lineSync = syncPair(s0, s0);
/// Wrong bits allowed in a sync code: where one is due, anywhere if the next confirms it, and anywhere.
constexpr int dueTolerance = 6;
constexpr int confirmedTolerance = 4;
constexpr int aloneTolerance = 1;
/// How far a slip may move a line and leave it counted.
constexpr std::size_t lineSlipBits = 64;
constexpr std::size_t maxLostLines = 256;

} // namespace

UncompressedDecoder::UncompressedDecoder(const Mode& mode, const BitStream& data)
    : PageDecoder(mode), m_data(data),
      m_lineBits(lineSyncBits + static_cast<std::size_t>(m_page.width()) * m_page.planes()) {}

Position UncompressedDecoder::needsFrom() const {
    const Position at = m_locked ? m_expected : m_cursor;
    return at - std::min(at, lineSlipBits);
}

void UncompressedDecoder::advance(bool complete) {
    while (!m_ending && (m_locked ? takeLine(complete) : hunt(complete))) {
    }
}

bool UncompressedDecoder::takeLine(bool complete) {
    if (m_expected + lineSyncBits > m_data.end())
        return false;
    // EOM and a response both open with S1, which is only four bits from S0.
    const int wrong = m_data.distance(m_expected, lineSync, lineSyncBits);
    const bool signalling =
        m_data.distance(m_expected, s1, syncBits) < m_data.distance(m_expected, s0, syncBits);
    if (!m_found && (wrong > dueTolerance || signalling)) {
        m_locked = false;
        m_cursor = m_expected - lineSlipBits;
        return true;
    }
    if (m_expected + m_lineBits > m_data.end()) {
        m_locked = !complete;
        return false;
    }
    const int y = addRows(1, RowState::Clean);
    Position at = m_expected + lineSyncBits;
    for (int plane = 0; plane < m_page.planes(); ++plane)
        for (int x = 0; x < m_page.width(); x += 32, at += 32) {
            const auto pels = static_cast<std::uint32_t>(mirrorOctets(m_data.peek(at)));
            std::memcpy(&m_page.row(y, plane)[x / 8], &pels, sizeof pels);
        }
    m_expected = at;
    m_found = false;
    ++m_progress;
    return true;
}

bool UncompressedDecoder::hunt(bool complete) {
    for (; m_cursor + lineSyncBits <= m_data.end(); ++m_cursor) {
        const int wrong = m_data.distance(m_cursor, lineSync, lineSyncBits);
        if (wrong > confirmedTolerance || m_data.distance(m_cursor, s1, syncBits) < 2)
            continue;
        // EOT opens like a line; by its fourth codeword the receiver has ended the page.
        if (m_cursor + 3 * lineSyncBits > m_data.end())
            return false;
        if (wrong > aloneTolerance) {
            if (m_cursor + m_lineBits + lineSyncBits > m_data.end() && !complete)
                return false;
            if (m_data.distance(m_cursor + m_lineBits, lineSync, lineSyncBits) > confirmedTolerance)
                continue;
        }
        concealUpTo(m_cursor);
        m_expected = m_cursor;
        m_locked = m_found = true;
        return true;
    }
    return false;
}

/// Only a gap of whole lines is lost lines; any other is stuffing or a response.
void UncompressedDecoder::concealUpTo(Position start) {
    const std::size_t gap = start + lineSlipBits - m_expected;
    if (m_page.height() == 0 || gap % m_lineBits > 2 * lineSlipBits)
        return;
    for (std::size_t lost = std::min(gap / m_lineBits, maxLostLines); lost > 0 && !m_ending; --lost) {
        const int y = addRows(1, RowState::Concealed);
        for (int plane = 0; plane < m_page.planes(); ++plane)
            std::ranges::copy(m_page.row(y - 1, plane), m_page.row(y, plane).begin());
    }
}

} // namespace wilco::fax
