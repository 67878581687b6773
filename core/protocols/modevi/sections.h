#pragma once

#include "core/base/enum_names.h"
#include "core/protocols/modevi/message.h"

/// The parts of a message that is not in Wilco's format, as its select character and special blocks show
/// them.
namespace wilco::modevi {

/// A message with more is kept whole, but is taken apart no further.
inline constexpr std::size_t maxSections = 10'000;

enum class SectionKind { Text, Cards, Records, Binary, Tape };

constexpr auto namesOf(SectionKind) {
    using enum SectionKind;
    return std::to_array<EnumName<SectionKind>>(
        {{Text, "text"}, {Cards, "cards"}, {Records, "records"}, {Binary, "binary"}, {Tape, "tape"}});
}

struct Section {
    SectionKind kind = SectionKind::Text;
    /// Text; cards or records with LF between them; the octets of seven-bit segments; or a SIMH tape image.
    Octets octets;
    /// Of cards, records and a tape.
    std::size_t records = 0;
    /// The bits after the last whole octet were not the fill of 5.4.2, and are kept in one octet more.
    bool ragged = false;

    [[nodiscard]] bool isText() const { return kind != SectionKind::Binary && kind != SectionKind::Tape; }
    bool operator==(const Section&) const = default;
};

/// An MC block begins or ends a section. So does a DC3 block, except between the MC blocks of a tape.
/// Sections that hold nothing are left out.
std::vector<Section> sectionsOf(const Message& message);

/// Whether it is more than running text.
bool hasSections(const Message& message);

/// Whether an MC block began binary data, and none ended it.
bool endsInBinary(const Message& message);

} // namespace wilco::modevi
