#include "core/protocols/fax/bit_stream.h"

namespace wilco::fax {

Position BitStream::nextOne(Position at) const {
    for (; at < m_end; at += maxWidth)
        if (const std::uint64_t bits = peek(at, maxWidth))
            return at + std::countr_zero(bits);
    return m_end;
}

Octets BitStream::octets(Position from, Position to) const {
    Octets result;
    result.reserve((to - from + 7) / 8);
    for (Position at = from; at < to; at += 8)
        result.push_back(static_cast<std::uint8_t>(peek(at, std::min<std::size_t>(8, to - at))));
    return result;
}

void BitStream::append(OctetView octets) {
    Burst burst(*this, 8 * octets.size());
    for (const std::uint8_t octet : octets)
        burst.append(octet, 8);
}

void BitStream::append(const BitStream& other, Position from, Position to, bool inverted) {
    for (Position at = from; at < to; at += maxWidth)
        append(inverted ? ~other.peek(at) : other.peek(at), std::min<std::size_t>(maxWidth, to - at));
}

void BitStream::repeat(bool bit, std::size_t count) {
    for (std::size_t done = 0; done < count; done += maxWidth)
        append(bit ? ~std::uint64_t{0} : 0, std::min<std::size_t>(maxWidth, count - done));
}

void BitStream::dropBefore(Position at) {
    const std::size_t spent = (std::clamp(at, m_begin, m_end) - m_begin) / 8;
    // Moving the rest only once it is the smaller half keeps the work linear.
    if (spent < m_octets.size() / 2)
        return;
    m_octets.erase(m_octets.begin(), m_octets.begin() + static_cast<std::ptrdiff_t>(spent));
    m_begin += 8 * spent;
}

} // namespace wilco::fax
