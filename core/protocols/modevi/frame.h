#pragma once

#include "core/base/octets.h"
#include "core/protocols/modevi/characters.h"

#include <optional>

namespace wilco::modevi {

struct Block {
    int number = firstBlockNumber;
    /// Only the SOH block has one.
    std::optional<char> select;
    /// Up to 80 seven-bit characters, or MC or DC3 alone.
    Octets data;
    /// It ends in ETX.
    bool last = false;

    [[nodiscard]] bool isSpecial() const { return data.size() == 1 && (data[0] == MC || data[0] == DC3); }
    bool operator==(const Block&) const = default;
};

struct Control {
    Code code = SYN;
    int number = 0; ///< Of ACK and NAK.

    bool operator==(const Control&) const = default;
};

Octets encode(const Block& block);
Octets encode(Control control);

/// 5.5.7, over a block as far as its ETB or ETX.
std::uint8_t blockParity(OctetView framed);

/// Reads a properly framed block. Empty if a character or the block parity is wrong.
std::optional<Block> decodeBlock(OctetView framed);

} // namespace wilco::modevi
