#pragma once

#include "core/bits/octets.h"

namespace wilco::inspect {

inline constexpr std::size_t maxDumpOctets = std::size_t{32} * 1024 * 1024;

/// Takes bare digits, "0xE1, 0x67" with or without braces, "\xE1\x67", "E1:67", "E1-67", and the dumps of
/// xxd, hexdump -C, od -t x1, tcpdump -X and Wireshark, whose offsets and text columns are left out.
Result<Octets> parseHexDump(std::string_view text);

} // namespace wilco::inspect
