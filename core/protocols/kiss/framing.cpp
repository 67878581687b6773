#include "core/protocols/kiss/framing.h"

namespace wilco::kiss {
namespace {

constexpr std::uint8_t frameEnd = 0xC0;
constexpr std::uint8_t frameEscape = 0xDB;
constexpr std::uint8_t escapedEnd = 0xDC;
constexpr std::uint8_t escapedEscape = 0xDD;

/// The port is the upper half of a frame's first octet, and the lower half is 0 for data.
std::uint8_t dataCommand(unsigned port) {
    return static_cast<std::uint8_t>(port << 4U);
}

} // namespace

Octets encodeFrame(OctetView data, unsigned port) {
    Octets frame{frameEnd};
    const auto put = [&frame](std::uint8_t octet) {
        if (octet == frameEnd || octet == frameEscape) {
            frame.push_back(frameEscape);
            octet = octet == frameEnd ? escapedEnd : escapedEscape;
        }
        frame.push_back(octet);
    };
    put(dataCommand(port));
    for (const std::uint8_t octet : data)
        put(octet);
    frame.push_back(frameEnd);
    return frame;
}

std::vector<Octets> Deframer::push(OctetView octets) {
    std::vector<Octets> frames;
    for (const std::uint8_t octet : octets) {
        if (octet != frameEnd) {
            add(octet);
            continue;
        }
        if (!m_frame.empty() && m_frame.front() == dataCommand(m_port)) {
            if (m_broken || m_escaped)
                ++m_damaged;
            else if (m_frame.size() > 1)
                frames.emplace_back(m_frame.begin() + 1, m_frame.end());
        }
        m_frame.clear();
        m_escaped = m_broken = false;
    }
    return frames;
}

void Deframer::add(std::uint8_t octet) {
    if (m_escaped) {
        m_escaped = false;
        m_broken = m_broken || (octet != escapedEnd && octet != escapedEscape);
        octet = octet == escapedEnd ? frameEnd : frameEscape;
    } else if (octet == frameEscape) {
        m_escaped = true;
        return;
    }
    if (m_frame.size() > maxFrameOctets)
        m_broken = true;
    else
        m_frame.push_back(octet);
}

} // namespace wilco::kiss
