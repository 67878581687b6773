#pragma once

#include "core/base/result.h"

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace wilco {

using Octets = std::vector<std::uint8_t>;
using OctetView = std::span<const std::uint8_t>;

inline OctetView asOctets(std::string_view text) {
    return {reinterpret_cast<const std::uint8_t*>(text.data()), text.size()};
}

inline std::string_view asText(OctetView octets) {
    return {reinterpret_cast<const char*>(octets.data()), octets.size()};
}

inline Octets toOctets(OctetView view) {
    return {view.begin(), view.end()};
}

inline void append(Octets& to, OctetView more) {
    to.insert(to.end(), more.begin(), more.end());
}

/// Upper-case digits with nothing between them.
std::string toHex(OctetView octets);

/// Takes either case, with white space, commas, colons or "0x" between octets. Error position: character.
Result<Octets> fromHex(std::string_view text);

} // namespace wilco
