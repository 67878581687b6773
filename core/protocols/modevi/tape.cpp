#include "core/protocols/modevi/tape.h"

#include "core/base/bit_reader.h"
#include "core/protocols/modevi/characters.h"
#include "core/protocols/modevi/segments.h"

namespace wilco::modevi {
namespace {

// A SIMH image is a row of 32-bit little-endian words: a marker, or a length that stands on both sides of a
// record padded to an even size.
constexpr std::size_t wordOctets = 4;
constexpr std::uint32_t tapeMarkWord = 0;
constexpr std::uint32_t eraseGapWord = 0xFFFFFFFE;
constexpr std::uint32_t endOfMediumWord = 0xFFFFFFFF;
constexpr std::uint32_t badRecordFlag = 0x80000000;

constexpr unsigned tapeBits = 6;
constexpr std::uint8_t sixBits = 0x3F;
/// Table XI: a7 of a Mode VI character is always one. On seven-track tape the same bit is parity.
constexpr std::uint8_t seventhBit = 0x40;

std::uint32_t wordAt(OctetView image, std::size_t at) {
    return static_cast<std::uint32_t>(BitReader(image.subspan(at)).read(32));
}

void appendWord(Octets& image, std::size_t word) {
    for (unsigned shift = 0; shift < 32; shift += 8)
        image.push_back(static_cast<std::uint8_t>(word >> shift));
}

/// Whether dropping all but six bits loses nothing: the seventh is unused, or is parity of one sense.
bool isSevenTrack(OctetView record) {
    const auto sameParity = [&](std::uint8_t octet) {
        return octet == withoutParity(octet) && hasEvenParity(octet) == hasEvenParity(record[0]);
    };
    return std::ranges::max(record) <= sixBits || std::ranges::all_of(record, sameParity);
}

/// The record whose leading length word is at `at`.
Result<OctetView> recordAt(OctetView image, std::size_t at, Tracks tracks) {
    const std::uint32_t word = wordAt(image, at);
    const std::size_t length = word & ~badRecordFlag;
    const std::size_t trailer = at + wordOctets + length + length % 2;
    if (trailer + wordOctets > image.size() || wordAt(image, trailer) != word)
        return failAt(
            ErrorCode::Malformed, at,
            "The record at octet {} does not end with its length: this is not a SIMH tape image, or "
            "it is cut short.",
            at);
    if (word != length)
        return failAt(ErrorCode::Invalid, at,
                      "The record at octet {} is flagged as misread, which Mode VI cannot convey.", at);
    const OctetView record = image.subspan(at + wordOctets, length);
    if (tracks == Tracks::Seven && !isSevenTrack(record))
        return failAt(
            ErrorCode::Invalid, at,
            "The record at octet {} holds more than six bits a character; send it as nine-track tape.", at);
    return record;
}

} // namespace

Result<Octets> tapeToCharacters(OctetView image, Tracks tracks) {
    Octets characters;
    std::size_t marks = 0; // In a row.
    for (std::size_t at = 0; at < image.size(); at += wordOctets) {
        if (image.size() - at < wordOctets)
            return failAt(ErrorCode::Truncated, at, "The tape image is cut short at octet {}.", at);
        const std::uint32_t word = wordAt(image, at);
        if (word == endOfMediumWord)
            break;
        marks += word == tapeMarkWord ? 1 : 0;
        if (word == tapeMarkWord || word == eraseGapWord)
            continue;
        const OctetView record = WILCO_TRY(recordAt(image, at, tracks));
        if (marks > 1)
            return failAt(ErrorCode::Invalid, at,
                          "The record at octet {} follows a double tape mark, which ends a Mode VI message "
                          "(50.2.3); send the image as a file instead.",
                          at);
        if (std::exchange(marks, 0) == 1)
            characters.push_back(DC3);
        for (const std::uint8_t value :
             tracks == Tracks::Nine ? toSegments(record, tapeBits) : toOctets(record))
            characters.push_back(value | seventhBit);
        characters.push_back(EM);
        at += record.size() + record.size() % 2 + wordOctets;
    }
    if (characters.empty())
        return fail(ErrorCode::Invalid, "The tape image holds no record.");
    return characters;
}

Octets tapeFromCharacters(OctetView characters, Tracks tracks) {
    Octets image;
    Octets pending;
    const auto endRecord = [&] {
        const Octets record = tracks == Tracks::Nine ? fromSegments(pending, tapeBits) : pending;
        pending.clear();
        if (record.empty())
            return;
        appendWord(image, record.size());
        append(image, record);
        image.resize(image.size() + record.size() % 2);
        appendWord(image, record.size());
    };
    for (const std::uint8_t character : characters) {
        if (character == withoutParity(character))
            pending.push_back(character & sixBits);
        else
            endRecord();
        if (character == DC3)
            appendWord(image, tapeMarkWord);
    }
    endRecord();
    if (characters.empty() || characters.back() != DC3)
        appendWord(image, tapeMarkWord);
    appendWord(image, tapeMarkWord);
    return image;
}

} // namespace wilco::modevi
