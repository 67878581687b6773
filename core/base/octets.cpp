#include "core/base/octets.h"

#include <charconv>

namespace wilco {

std::string toHex(OctetView octets) {
    constexpr std::string_view digits = "0123456789ABCDEF";
    std::string text;
    text.reserve(octets.size() * 2);
    for (const std::uint8_t octet : octets) {
        text += digits[octet >> 4];
        text += digits[octet & 0xF];
    }
    return text;
}

Result<Octets> fromHex(std::string_view text) {
    constexpr std::string_view separators = " \t\r\n,:";
    Octets octets;
    for (std::size_t at = text.find_first_not_of(separators); at < text.size();
         at = text.find_first_not_of(separators, at + 2)) {
        const std::string_view pair = text.substr(at, 2);
        if (pair == "0x" || pair == "0X")
            continue;
        std::uint8_t octet = 0;
        if (std::from_chars(pair.data(), pair.data() + pair.size(), octet, 16).ptr - pair.data() != 2)
            return failAt(ErrorCode::Malformed, at,
                          "Character {} does not start a pair of hexadecimal digits.", at + 1);
        octets.push_back(octet);
    }
    return octets;
}

} // namespace wilco
