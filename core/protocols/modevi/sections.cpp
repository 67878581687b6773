#include "core/protocols/modevi/sections.h"

#include "core/protocols/modevi/segments.h"
#include "core/protocols/modevi/tape.h"

#include <algorithm>

namespace wilco::modevi {
namespace {

/// A card also ends with its block; a tape record only at EM. An EM block after either adds no other.
Section recordsIn(OctetView characters, SectionKind kind) {
    Section section{kind};
    std::size_t length = 0;
    for (const std::uint8_t character : characters) {
        if (character == EM || (kind == SectionKind::Cards && length == normalBlockCharacters))
            length = 0;
        if (character == EM)
            continue;
        if (length++ == 0 && section.records++ > 0)
            section.octets.push_back('\n');
        section.octets.push_back(character);
    }
    return section;
}

Section binaryIn(OctetView segments) {
    Section section{SectionKind::Binary, fromSegments(segments, binarySegmentBits)};
    section.ragged = !std::ranges::equal(toSegments(section.octets, binarySegmentBits), segments);
    if (section.ragged) {
        const std::size_t spare = segments.size() * binarySegmentBits % 8;
        section.octets.push_back(static_cast<std::uint8_t>(segments.back() >> (binarySegmentBits - spare)));
    }
    return section;
}

Section sectionIn(const Message& message, OctetView characters, bool binary) {
    if (binary && message.isTape())
        return {SectionKind::Tape, tapeFromCharacters(characters, tracksOf(message.select)),
                recordsIn(characters, SectionKind::Records).records};
    if (binary)
        return binaryIn(characters);
    if (message.hasRecords())
        return recordsIn(characters, message.isCards() ? SectionKind::Cards : SectionKind::Records);
    return {SectionKind::Text, toOctets(characters)};
}

} // namespace

std::vector<Section> sectionsOf(const Message& message) {
    std::vector<Section> sections;
    bool binary = false;
    const auto endsSection = [&](std::uint8_t character) {
        if (character == DC3)
            return !(binary && message.isTape());
        // Each record of binary data has its own fill.
        return character == MC || (character == EM && !message.isTape() && (binary || !message.isCards()));
    };
    for (OctetView rest = message.characters; !rest.empty() && sections.size() < maxSections;) {
        const auto length = static_cast<std::size_t>(std::ranges::find_if(rest, endsSection) - rest.begin());
        if (length > 0)
            if (Section section = sectionIn(message, rest.first(length), binary); !section.octets.empty())
                sections.push_back(std::move(section));
        binary = binary != (length < rest.size() && rest[length] == MC);
        rest = rest.subspan(std::min(length + 1, rest.size()));
    }
    return sections;
}

bool hasSections(const Message& message) {
    return message.hasRecords() || std::ranges::any_of(message.characters, [](std::uint8_t character) {
               return character == MC || character == DC3;
           });
}

bool endsInBinary(const Message& message) {
    return std::ranges::count(message.characters, MC) % 2 != 0;
}

} // namespace wilco::modevi
