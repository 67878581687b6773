#pragma once

#include "core/protocols/modevi/frame.h"

namespace wilco::modevi {

/// A receiver rejects a longer message.
inline constexpr std::size_t maxMessageCharacters = std::size_t{32} * 1024 * 1024;

/// A message as the protocol sees it.
struct Message {
    char select = selectText;
    /// Seven-bit characters, and among them MC and DC3 for those blocks and EM where a short block ends.
    Octets characters;

    [[nodiscard]] bool isTape() const { return select == selectSevenTrack || select == selectNineTrack; }
    [[nodiscard]] bool isCards() const { return select == selectCards || select == selectFlashCards; }
    /// EM ends a tape record (50.2) or a card, so a block may be short nowhere else.
    [[nodiscard]] bool hasRecords() const { return isTape() || isCards(); }

    /// The block that starts at `position`, with up to `length` data characters. Advances `position`.
    [[nodiscard]] Block cut(std::size_t& position, std::size_t length) const;

    /// The reverse of cut().
    void add(const Block& block);

    bool operator==(const Message&) const = default;
};

} // namespace wilco::modevi
