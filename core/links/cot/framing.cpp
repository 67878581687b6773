#include "core/links/cot/framing.h"

namespace wilco::cot {
namespace {

/// Room for an end tag, or a declaration and the start of a tag, of which only a part has come.
constexpr qsizetype longestMark = 128;

bool isPadding(char c) {
    return c == ' ' || c == '\t' || c == '\r' || c == '\n' || c == '\0';
}

/// Just after the first end tag from `from` on; -1 if there is none.
qsizetype endOfEvent(const QByteArray& octets, qsizetype from) {
    constexpr std::string_view tag = "</event";
    while ((from = octets.indexOf(tag.data(), from)) >= 0) {
        from += std::ssize(tag);
        while (from < octets.size() && isPadding(octets[from]))
            ++from;
        if (from < octets.size() && octets[from] == '>')
            return from + 1;
    }
    return -1;
}

/// Where the last event begins, with its declaration and any DTD; 0 if that is at the start, or nowhere.
qsizetype startOfLastEvent(const QByteArray& octets) {
    qsizetype tag = octets.lastIndexOf("<event");
    while (tag > 0 && tag + 6 < octets.size() && !isPadding(octets[tag + 6]))
        tag = octets.lastIndexOf("<event", tag - 1);
    if (tag <= 0)
        return 0;
    QByteArray before = octets.left(tag);
    if (const qsizetype dtd = before.lastIndexOf("<!DOCTYPE");
        dtd > before.lastIndexOf("<event") && dtd > before.lastIndexOf("<?xml")) {
        tag = dtd;
        before.truncate(dtd);
    }
    const qsizetype declaration = before.lastIndexOf("<?xml");
    return declaration >= 0 && before.trimmed().endsWith("?>") && before.lastIndexOf('<') == declaration
               ? declaration
               : tag;
}

Piece pieceOf(const QByteArray& octets) {
    return {octets, readEvent(octets)};
}

} // namespace

QList<Piece> Framer::push(const QByteArray& octets) {
    m_buffer += octets;
    QList<Piece> pieces;
    while (takeNext(pieces))
        m_searched = 0;
    return pieces;
}

QList<Piece> Framer::finish() {
    const Framer ended = std::exchange(*this, {});
    return ended.m_buffer.isEmpty() || ended.m_skipping ? QList<Piece>() : QList{pieceOf(ended.m_buffer)};
}

QByteArray Framer::take(qsizetype count) {
    QByteArray taken = m_buffer.left(count);
    m_buffer = m_buffer.sliced(count);
    return taken;
}

bool Framer::takeNext(QList<Piece>& pieces) {
    if (const qsizetype padding =
            std::ranges::find_if_not(std::as_const(m_buffer), isPadding) - m_buffer.cbegin())
        take(padding);
    if (m_buffer.startsWith('\xBF') && !m_skipping && takeProtobuf(pieces))
        return true;
    if (const qsizetype end = endOfEvent(m_buffer, m_searched); end >= 0) {
        takeUpTo(end, pieces);
        return true;
    }
    m_searched = std::max<qsizetype>(m_buffer.size() - longestMark, 0);
    if (m_buffer.size() <= maxEventOctets + longestMark)
        return false;
    const qsizetype start = startOfLastEvent(m_buffer);
    const QByteArray dropped = take(start > 0 ? start : m_searched);
    if (!std::exchange(m_skipping, start == 0))
        pieces.append(pieceOf(dropped));
    return true;
}

/// Its header gives its length, which is believed only while no XML event lies within that.
bool Framer::takeProtobuf(QList<Piece>& pieces) {
    constexpr qsizetype longestLength = 3;
    qsizetype length = 0;
    for (qsizetype at = 1; at <= longestLength && at < m_buffer.size(); ++at) {
        length |= qsizetype{m_buffer.at(at) & 0x7F} << (7 * (at - 1));
        if ((m_buffer.at(at) & 0x80) != 0)
            continue;
        const qsizetype end = at + 1 + length;
        if (end > m_buffer.size() || m_buffer.left(end + 5).contains("<event"))
            return false;
        pieces.append(pieceOf(take(end)));
        return true;
    }
    return false;
}

void Framer::takeUpTo(qsizetype end, QList<Piece>& pieces) {
    const Piece whole = pieceOf(take(end));
    const qsizetype start = whole.event ? 0 : startOfLastEvent(whole.octets);
    if (!std::exchange(m_skipping, false) || whole.event)
        pieces.append(start == 0 ? whole : pieceOf(whole.octets.left(start)));
    if (start > 0)
        pieces.append(pieceOf(whole.octets.mid(start)));
}

QList<Piece> piecesOfDatagram(const QByteArray& datagram) {
    const Piece whole = pieceOf(datagram);
    if (whole.event || datagram.startsWith('\xBF'))
        return {whole};
    Framer framer;
    QList<Piece> pieces = framer.push(datagram);
    pieces += framer.finish();
    return pieces;
}

} // namespace wilco::cot
