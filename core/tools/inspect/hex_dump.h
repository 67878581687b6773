#pragma once

#include "core/base/notes.h"
#include "core/base/octets.h"

namespace wilco::inspect {

inline constexpr std::size_t maxDumpOctets = std::size_t{32} * 1024 * 1024;

/// Takes bare digits, "E1:67", "E1-67", arrays and strings as C and Python write them, and the dumps of xxd,
/// hexdump -C, od -t x1, tcpdump and Wireshark, whose offsets, text columns and summary lines are left out.
/// It gives each dump or array of the text by itself.
Result<Noted<std::vector<Octets>>> parseHexDumps(std::string_view text);

/// The same where only one is wanted.
Result<Noted<Octets>> parseHexDump(std::string_view text);

} // namespace wilco::inspect
