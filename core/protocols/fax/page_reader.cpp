#include "core/protocols/fax/page_reader.h"

#include "core/protocols/fax/compressed_decoder.h"
#include "core/protocols/fax/uncompressed_decoder.h"

namespace wilco::fax {

PageReader::PageReader(const Mode& mode) : m_mode(mode) {
    if (mode.coding == Coding::Uncompressed)
        m_decoder = std::make_unique<UncompressedDecoder>(mode, m_data);
}

std::vector<Signal> PageReader::feed(const BitStream& line, Position from, Position to, bool inverted) {
    const Position newest = m_data.end();
    const Position needed = !m_decoder ? m_cursor : m_decoder->ending() ? newest : m_decoder->needsFrom();
    m_repairer.dropBefore(needed);
    const Position kept = std::min(needed, newest);
    m_data.dropBefore(kept - std::min(kept, SignalScanner::historyBits));

    std::vector<Signal> inner;
    if (m_mode.coding == Coding::Fec) {
        m_fec.input().append(line, from, to, inverted);
        m_fec.decode(m_data, m_repairer.words());
        inner = m_scanner.scan(m_data);
    } else {
        m_data.append(line, from, to, inverted);
    }
    if (!m_decoder)
        findFirstLine();
    if (m_decoder && m_data.end() > newest)
        m_decoder->advance(false);
    return inner;
}

void PageReader::finish() {
    if (m_decoder)
        m_decoder->advance(true);
}

void PageReader::findFirstLine() {
    constexpr int tolerance = 2;
    constexpr std::size_t openingBits = 32;
    constexpr int openingTolerance = 6;
    const std::size_t zeros = m_mode.gray() ? pairMarkerZeros : eolZeros;
    // The FEC control frames that were missed lie before the command, each as long as a block.
    const std::size_t frame = m_mode.coding == Coding::Fec ? blockDataBits : somBits(fecNotUsed);
    const Position commandEnd = somRepetitions * frame + appendedBits;

    m_leadIn.watch(m_data);
    auto start = findMarker(m_data, m_cursor, zeros, tolerance);
    // A few wrong bits can make a marker within either, and the command would then never be read.
    for (Position at = 0; start && *start <= commandEnd && at < std::min(*start, somRepetitions * frame);
         at += frame) {
        if (at + openingBits > m_data.end())
            return;
        const bool missedFrame = m_data.distance(at, syncPair(s1, s0), 2 * syncBits) <= openingTolerance;
        const Position end = at + (missedFrame ? frame : appendedStartsAt(m_data, at) ? appendedBits : 0);
        if (*start <= end) {
            m_cursor = end;
            start = findMarker(m_data, m_cursor, zeros, tolerance);
        }
    }

    while (start) {
        const LeadIn::Marker marker = m_leadIn.judge(m_data, *start, m_mode);
        if (marker == LeadIn::Marker::OpensPage)
            break;
        start =
            marker == LeadIn::Marker::False ? findMarker(m_data, ++m_cursor, zeros, tolerance) : std::nullopt;
    }

    if (!m_commandSought && (start || m_data.end() >= commandEnd)) {
        m_commandSought = true;
        for (std::size_t missed = 0; missed < somRepetitions && !m_command; ++missed)
            m_command = readAppended(m_data, missed * frame);
        if (m_command)
            m_mode = m_command->commanded(m_mode);
        m_skippedCommand = !m_command && messageStartsAt(m_data, 0);
    }
    if (start)
        m_decoder = std::make_unique<CompressedDecoder>(m_mode, m_data, *start,
                                                        m_mode.coding == Coding::Fec ? &m_repairer : nullptr);
}

} // namespace wilco::fax
