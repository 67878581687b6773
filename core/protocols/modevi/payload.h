#pragma once

#include "core/base/markings.h"
#include "core/protocols/modevi/message.h"
#include "core/protocols/modevi/tape.h"

/// What a message carries. The standard defines no format (1.2); docs/mode-vi.md describes ours.
namespace wilco::modevi {

inline constexpr std::size_t maxPayloadOctets = std::size_t{20} * 1024 * 1024;
inline constexpr std::size_t maxNameOctets = 1024;

enum class PayloadKind { Text, Pdu, File, Tape };

constexpr auto namesOf(PayloadKind) {
    using enum PayloadKind;
    return std::to_array<EnumName<PayloadKind>>(
        {{Text, "text"}, {Pdu, "pdu"}, {File, "file"}, {Tape, "tape"}});
}

struct Payload {
    PayloadKind kind = PayloadKind::Text;
    /// ASCII text, a 47001 PDU, a file's content or a SIMH tape image.
    Octets octets;
    // A file or tape has these; a PDU has its own, and text has none.
    std::string name;
    Precedence precedence = Precedence::Routine;
    Classification classification = Classification::Unclassified;
    Tracks tracks = Tracks::Nine;
    /// It came without our lines, and has cards, records or binary data: see sectionsOf(). Unless it is one
    /// tape or one deck of cards, `octets` are its characters, with MC, DC3 and EM where they stood.
    bool bare = false;
    /// The header and trailer around a tape from another make of terminal.
    std::string label;
    /// Such a tape states no precedence or classification, so the two above mean nothing.
    bool unmarked = false;

    bool operator==(const Payload&) const = default;
};

/// Fails for text that is not ASCII, a bad tape image, or too much.
Result<Message> pack(const Payload& payload);

/// Whether these two lines would make a receiver take the message for one in our format.
bool looksLikeOurs(std::string_view header, std::string_view trailer);

/// Fails only for a message in our own format that is damaged, or that a later version wrote.
Result<Payload> unpack(const Message& message);

} // namespace wilco::modevi
