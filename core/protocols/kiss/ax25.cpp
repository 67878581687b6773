#include "core/protocols/kiss/ax25.h"

#include <algorithm>
#include <charconv>

namespace wilco::kiss {
namespace {

constexpr std::size_t callLength = 6;
constexpr std::size_t addressOctets = callLength + 1;
/// The two ends and eight digipeaters.
constexpr std::size_t maxAddresses = 10;
constexpr unsigned maxSsid = 15;
constexpr unsigned reservedBits = 0x60;
constexpr unsigned lastAddressBit = 0x01;
constexpr std::uint8_t uiControl = 0x03;
constexpr unsigned pollBit = 0x10;
constexpr std::uint8_t noLayer3 = 0xF0;

bool isCall(std::string_view call) {
    return !call.empty() && call.size() <= callLength &&
           std::ranges::all_of(call, [](char c) { return (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9'); });
}

void putAddress(Octets& octets, const Callsign& address, bool last) {
    for (std::size_t index = 0; index < callLength; ++index)
        octets.push_back(
            static_cast<std::uint8_t>((index < address.call.size() ? address.call[index] : ' ') << 1));
    octets.push_back(
        static_cast<std::uint8_t>(reservedBits | address.ssid << 1U | (last ? lastAddressBit : 0)));
}

Result<Callsign> addressAt(OctetView octets) {
    Callsign address{.ssid = octets[callLength] >> 1U & maxSsid};
    for (const std::uint8_t octet : octets.first(callLength))
        address.call.push_back(static_cast<char>(octet >> 1U));
    address.call.erase(address.call.find_last_not_of(' ') + 1);
    if (!isCall(address.call))
        return fail(ErrorCode::Malformed, "An AX.25 address is not a callsign.");
    return address;
}

} // namespace

Result<Callsign> Callsign::parse(std::string_view text) {
    const std::size_t dash = text.find('-');
    Callsign callsign{std::string(text.substr(0, dash))};
    for (char& c : callsign.call)
        c = c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c;
    bool sound = isCall(callsign.call);
    if (dash != std::string_view::npos) {
        const char* const end = text.data() + text.size();
        const auto [stop, error] = std::from_chars(text.data() + dash + 1, end, callsign.ssid);
        sound = sound && error == std::errc() && stop == end && callsign.ssid <= maxSsid;
    }
    if (!sound)
        return fail(
            ErrorCode::Invalid,
            "\"{}\" is not a callsign: up to six letters and digits, and then perhaps -1 to -15, as in "
            "N0CALL-1.",
            text);
    return callsign;
}

std::string Callsign::text() const {
    return ssid == 0 ? call : call + '-' + std::to_string(ssid);
}

Octets encodeUiFrame(const UiFrame& frame) {
    Octets octets;
    putAddress(octets, frame.destination, false);
    putAddress(octets, frame.source, true);
    octets.push_back(uiControl);
    octets.push_back(noLayer3);
    append(octets, frame.data);
    return octets;
}

Result<UiFrame> decodeUiFrame(OctetView octets) {
    std::size_t end = 0;
    do {
        end += addressOctets;
        if (end >= octets.size() || end > maxAddresses * addressOctets)
            return fail(ErrorCode::Malformed, "The addresses of an AX.25 frame have no end.");
    } while ((octets[end - 1] & lastAddressBit) == 0);
    if (end == addressOctets)
        return fail(ErrorCode::Malformed, "An AX.25 frame has no source address.");
    UiFrame frame;
    frame.destination = WILCO_TRY(addressAt(octets));
    frame.source = WILCO_TRY(addressAt(octets.subspan(addressOctets)));
    if ((octets[end] & ~pollBit) != uiControl || end + 1 == octets.size() || octets[end + 1] != noLayer3)
        return fail(ErrorCode::Unsupported, "It is not a plain AX.25 UI frame.");
    frame.data = octets.subspan(end + 2);
    return frame;
}

} // namespace wilco::kiss
