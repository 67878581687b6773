#include "core/base/line/noise.h"

#include <algorithm>
#include <cmath>

namespace wilco::line {

Noise::Noise(const Impairments& impairments, std::uint64_t seed) : m_random(seed) {
    setImpairments(impairments);
}

void Noise::setImpairments(const Impairments& impairments) {
    m_impairments = impairments;
    m_errorAt = nextEvent(impairments.errorRatio, m_counters.bits);
    m_burstAt = nextEvent(impairments.burstRatio, m_counters.bits);
    m_slipAt = nextEvent(impairments.slipRatio, m_counters.bits);
    m_outageAt = nextEvent(impairments.outageRatio, m_counters.bits);
}

// A geometric gap, drawn by hand because the standard library's distributions differ between vendors.
std::uint64_t Noise::nextEvent(double ratio, std::uint64_t from) {
    constexpr double never = 0x1p62;
    if (ratio >= 1)
        return from;
    const double uniform = static_cast<double>((m_random() >> 11) + 1) * 0x1p-53;
    const double gap = ratio > 0 ? std::log(uniform) / std::log1p(-ratio) : never;
    return from + static_cast<std::uint64_t>(std::min(gap, never));
}

bool Noise::strikes(std::uint64_t& eventBit, double ratio) {
    if (eventBit != m_counters.bits)
        return false;
    eventBit = nextEvent(ratio, eventBit + 1);
    return true;
}

void Noise::push(unsigned bits, unsigned width) {
    m_pending |= bits << m_pendingBits;
    m_pendingBits += width;
}

void Noise::damageBit(bool bit) {
    const std::uint64_t position = m_counters.bits;
    if (strikes(m_burstAt, m_impairments.burstRatio)) {
        m_burstEnd = position + m_impairments.burstBits;
        ++m_counters.bursts;
    }
    if (strikes(m_outageAt, m_impairments.outageRatio)) {
        m_outageEnd = position + m_impairments.outageBits;
        ++m_counters.outages;
    }
    if (strikes(m_errorAt, m_impairments.errorRatio) || (position < m_burstEnd && m_random() % 2 == 1)) {
        bit = !bit;
        ++m_counters.wrongBits;
    }
    unsigned copies = 1;
    if (strikes(m_slipAt, m_impairments.slipRatio)) {
        copies = m_random() % 2 == 1 ? 2 : 0;
        ++m_counters.slips;
    }
    const bool mark = bit || m_impairments.cut || position < m_outageEnd;
    push(mark ? (1U << copies) - 1 : 0, copies);
    ++m_counters.bits;
}

Octets Noise::apply(OctetView octets) {
    Octets result;
    result.reserve(octets.size() + 1);
    for (unsigned octet : octets) {
        octet ^= m_impairments.inverted ? 0xFFU : 0U;
        const bool calm = !m_impairments.cut && m_counters.bits >= std::max(m_burstEnd, m_outageEnd) &&
                          m_counters.bits + 8 <= std::min({m_errorAt, m_burstAt, m_slipAt, m_outageAt});
        if (calm) {
            push(octet, 8);
            m_counters.bits += 8;
        } else {
            for (unsigned bit = 0; bit < 8; ++bit)
                damageBit((octet >> bit & 1U) != 0);
        }
        for (; m_pendingBits >= 8; m_pendingBits -= 8, m_pending >>= 8)
            result.push_back(static_cast<std::uint8_t>(m_pending));
    }
    return result;
}

} // namespace wilco::line
