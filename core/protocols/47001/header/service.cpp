#include "core/protocols/47001/header/service.h"

namespace wilco::header {
namespace {

constexpr unsigned lowDelay = 0x10;
constexpr unsigned highThroughput = 0x08;
constexpr unsigned highReliability = 0x04;

unsigned serviceBits(const Message& message, const ServiceParameters& parameters) {
    const auto prepared = message.stamp ? message.stamp->dtg.time() : std::nullopt;
    const auto perishes = message.perishability ? message.perishability->time() : std::nullopt;
    // A message that never perishes has a life longer than any Perish.
    const bool shortLived = prepared && perishes && *perishes - *prepared <= parameters.perish;
    if (shortLived && message.precedence != Precedence::Routine)
        return lowDelay;
    if (message.userData.size() < parameters.sizeThreshold)
        return 0;
    return !shortLived && message.ackRequest && message.ackRequest->machine ? highReliability
                                                                            : highThroughput;
}

} // namespace

std::uint8_t typeOfService(const Pdu& pdu, const ServiceParameters& parameters) {
    if (pdu.messages.empty())
        return 0;
    const Message& message = *std::ranges::max_element(pdu.messages, {}, &Message::precedence);
    // Our ranks are RFC 791's precedence codes.
    return static_cast<std::uint8_t>(static_cast<unsigned>(message.precedence) << 5 |
                                     serviceBits(message, parameters));
}

} // namespace wilco::header
