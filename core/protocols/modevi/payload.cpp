#include "core/protocols/modevi/payload.h"

#include "core/protocols/modevi/sections.h"
#include "core/protocols/modevi/segments.h"

#include <zlib.h>

namespace wilco::modevi {
namespace {

constexpr std::string_view headerMark = "WILCO1 ";
constexpr std::string_view trailerMark = "WILCO1 CRC ";
constexpr std::string_view lineEnd = "\r\n";

/// A message cut at its first and last MC block.
struct Enclosure {
    std::string header;
    OctetView body;
    std::string trailer;
};

std::string textOf(OctetView characters) {
    std::string text;
    std::ranges::copy_if(characters, std::back_inserter(text),
                         [](std::uint8_t character) { return character == withoutParity(character); });
    return text;
}

std::optional<Enclosure> enclosureOf(OctetView characters) {
    const std::size_t first = asText(characters).find(static_cast<char>(MC));
    const std::size_t last = asText(characters).rfind(static_cast<char>(MC));
    if (first == last)
        return std::nullopt;
    return Enclosure{textOf(characters.first(first)), characters.subspan(first + 1, last - first - 1),
                     textOf(characters.subspan(last))};
}

std::string trailerFor(std::string_view header, OctetView body) {
    uLong crc = crc32_z(0, asOctets(header).data(), header.size());
    // zlib takes a null buffer as a request to start again.
    if (!body.empty())
        crc = crc32_z(crc, body.data(), body.size());
    return fmt::format("{}{:08X}{}", trailerMark, crc, lineEnd);
}

std::string headerFor(const Payload& payload) {
    std::string line = fmt::format("{}{}", headerMark, toName(payload.kind));
    if (payload.kind != PayloadKind::Pdu) {
        line += fmt::format(" {} {} ", toName(payload.precedence), toName(payload.classification));
        for (const std::uint8_t octet : asOctets(std::string_view(payload.name)))
            line += octet > ' ' && octet <= '~' && octet != '%' ? std::string(1, static_cast<char>(octet))
                                                                : fmt::format("%{:02X}", octet);
    }
    return line.append(lineEnd);
}

Result<std::string> unescaped(std::string_view text) {
    if (text.size() > 3 * maxNameOctets)
        return fail(ErrorCode::TooLarge, "The name in the message is longer than {} octets.", maxNameOctets);
    std::string name;
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (text[at] != '%') {
            name += text[at];
            continue;
        }
        const Octets octet = WILCO_TRY(fromHex(text.substr(at + 1, 2)));
        name += asText(octet);
        at += 2;
    }
    return name;
}

Result<Payload> readHeader(std::string_view line) {
    const auto nextWord = [&line] {
        const std::string_view word = line.substr(0, line.find_first_of(" \r"));
        line.remove_prefix(std::min(line.size(), word.size() + 1));
        return word.substr(0, 3 * maxNameOctets + 1);
    };
    nextWord();
    Payload payload;
    payload.kind = WILCO_TRY(fromName<PayloadKind>(nextWord()));
    if (payload.kind != PayloadKind::Pdu) {
        payload.precedence = WILCO_TRY(fromName<Precedence>(nextWord()));
        payload.classification = WILCO_TRY(fromName<Classification>(nextWord()));
        payload.name = WILCO_TRY(unescaped(nextWord()));
    }
    return payload;
}

Result<Message> packText(OctetView text) {
    if (asText(text).starts_with("\xEF\xBB\xBF"))
        text = text.subspan(3);
    const auto wide =
        std::ranges::find_if(text, [](std::uint8_t octet) { return octet != withoutParity(octet); });
    if (wide != text.end())
        return failAt(ErrorCode::Invalid, static_cast<std::size_t>(wide - text.begin()),
                      "Line {} holds a character that is not ASCII, which Mode VI record text cannot carry. "
                      "Replace it, or send the text as a file.",
                      std::count(text.begin(), wide, '\n') + 1);
    return Message{selectText, toOctets(text)};
}

Payload unpackBare(const Message& message, const std::optional<Enclosure>& enclosure) {
    Payload payload{.bare = hasSections(message)};
    const auto holds = [&](std::uint8_t character) {
        return std::ranges::count(message.characters, character);
    };
    if (enclosure && message.isTape() && holds(MC) == 2) {
        payload.kind = PayloadKind::Tape;
        payload.tracks = tracksOf(message.select);
        payload.octets = tapeFromCharacters(enclosure->body, payload.tracks);
        payload.unmarked = true;
        payload.label = enclosure->header + enclosure->trailer;
    } else if (message.hasRecords() && holds(MC) + holds(DC3) + holds('\n') == 0) {
        // A line to each record loses nothing here.
        if (std::vector<Section> deck = sectionsOf(message); !deck.empty())
            payload.octets = std::move(deck.front().octets);
    } else {
        payload.octets = message.characters;
    }
    return payload;
}

} // namespace

Result<Message> pack(const Payload& payload) {
    if (payload.octets.size() > maxPayloadOctets)
        return fail(ErrorCode::TooLarge, "A Mode VI message carries at most {} octets; this is {}.",
                    maxPayloadOctets, payload.octets.size());
    if (payload.name.size() > maxNameOctets)
        return fail(ErrorCode::TooLarge, "The name is longer than {} octets.", maxNameOctets);
    if (payload.kind == PayloadKind::Text)
        return packText(payload.octets);

    Message message;
    Octets body;
    if (payload.kind == PayloadKind::Tape) {
        message.select = selectOf(payload.tracks);
        body = WILCO_TRY(tapeToCharacters(payload.octets, payload.tracks));
    } else {
        body = toSegments(payload.octets, binarySegmentBits);
    }
    const std::string header = headerFor(payload);
    append(message.characters, asOctets(std::string_view(header)));
    if (message.isTape())
        message.characters.push_back(EM); // 50.2.5.1
    message.characters.push_back(MC);
    append(message.characters, body);
    message.characters.push_back(MC);
    append(message.characters, asOctets(std::string_view(trailerFor(header, body))));
    return message;
}

bool looksLikeOurs(std::string_view header, std::string_view trailer) {
    // Either line marks it, so that damage to one of them cannot turn it into plain text.
    return header.starts_with(headerMark) || trailer.starts_with(trailerMark);
}

Result<Payload> unpack(const Message& message) {
    const std::optional<Enclosure> enclosure = enclosureOf(message.characters);
    if (!enclosure || !looksLikeOurs(enclosure->header, enclosure->trailer))
        return unpackBare(message, enclosure);
    if (enclosure->trailer != trailerFor(enclosure->header, enclosure->body))
        return fail(ErrorCode::Malformed, "The message fails its CRC-32: an error passed the block parity.");
    Payload payload = WILCO_TRY(readHeader(enclosure->header));
    if (payload.kind == PayloadKind::Text || (payload.kind == PayloadKind::Tape) != message.isTape())
        return fail(ErrorCode::Malformed, "The message's first line does not fit its select character.");
    payload.tracks = tracksOf(message.select);
    payload.octets = message.isTape() ? tapeFromCharacters(enclosure->body, payload.tracks)
                                      : fromSegments(enclosure->body, binarySegmentBits);
    return payload;
}

} // namespace wilco::modevi
