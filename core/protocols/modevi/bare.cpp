#include "core/protocols/modevi/bare.h"

#include "core/protocols/modevi/payload.h"
#include "core/protocols/modevi/segments.h"

namespace wilco::modevi {
namespace {

Result<> checkAscii(std::string_view text, std::string_view what) {
    const auto wide = std::ranges::find_if(text, [](char c) { return static_cast<std::uint8_t>(c) > 0x7F; });
    if (wide == text.end())
        return {};
    return fail(ErrorCode::Invalid, "Line {} of the {} holds a character that is not ASCII.",
                std::count(text.begin(), wide, '\n') + 1, what);
}

Result<Message> enclose(char select, OctetView body, const Envelope& envelope) {
    WILCO_TRY(checkAscii(envelope.header, "header"));
    WILCO_TRY(checkAscii(envelope.trailer, "trailer"));
    if (looksLikeOurs(envelope.header, envelope.trailer))
        return fail(ErrorCode::Invalid,
                    "WILCO1 opens Wilco's own lines. Begin the header and trailer otherwise.");
    Message message{select};
    const auto addText = [&message](std::string_view text) {
        append(message.characters, asOctets(text));
        if (message.isTape())
            message.characters.push_back(EM); // 50.2.5.1
    };
    addText(envelope.header);
    message.characters.push_back(MC);
    append(message.characters, body);
    message.characters.push_back(MC);
    addText(envelope.trailer);
    return message;
}

Result<> punch(std::string_view lines, std::string_view what, Octets& deck) {
    WILCO_TRY(checkAscii(lines, what));
    for (std::size_t number = 1; !lines.empty(); ++number) {
        std::string_view line = lines.substr(0, lines.find('\n'));
        lines.remove_prefix(std::min(line.size() + 1, lines.size()));
        line = line.substr(0, line.find_last_not_of('\r') + 1);
        if (line.size() > normalBlockCharacters)
            return fail(ErrorCode::Invalid, "Line {} of the {} has {} characters, and a card holds {}.",
                        number, what, line.size(), normalBlockCharacters);
        if (deck.size() + normalBlockCharacters > maxPayloadOctets)
            return fail(ErrorCode::TooLarge, "A Mode VI message carries at most {} cards.",
                        maxPayloadOctets / normalBlockCharacters);
        append(deck, asOctets(line));
        deck.resize(deck.size() + normalBlockCharacters - line.size(), ' ');
    }
    return {};
}

} // namespace

Result<Message> bareBinary(OctetView octets, const Envelope& envelope) {
    return enclose(selectText, toSegments(octets, binarySegmentBits), envelope);
}

Result<Message> bareTape(OctetView image, Tracks tracks, const Envelope& envelope) {
    const Octets body = WILCO_TRY(tapeToCharacters(image, tracks));
    return enclose(selectOf(tracks), body, envelope);
}

Result<Message> bareCards(OctetView lines, const Envelope& envelope) {
    if (asText(lines).starts_with("\xEF\xBB\xBF"))
        lines = lines.subspan(3);
    if (lines.empty())
        return fail(ErrorCode::Invalid, "There is no card to send.");
    Message message{selectCards};
    WILCO_TRY(punch(envelope.header, "header", message.characters));
    WILCO_TRY(punch(asText(lines), "cards", message.characters));
    WILCO_TRY(punch(envelope.trailer, "trailer", message.characters));
    return message;
}

Result<Message> forSending(Message message) {
    Octets& characters = message.characters;
    if (characters.size() >= maxMessageCharacters)
        return fail(ErrorCode::TooLarge, "A Mode VI message has fewer than {} characters.",
                    maxMessageCharacters);
    if (!std::ranges::all_of(characters, [](std::uint8_t character) {
            return character == withoutParity(character) || character == MC || character == DC3 ||
                   character == EM;
        }))
        return fail(ErrorCode::Invalid, "The message holds what is no Mode VI character.");
    // A special block opens with STX (5.6.2), so a block with SOH has to go before it.
    if (characters.empty() || characters.front() == MC || characters.front() == DC3)
        characters.insert(characters.begin(), EM);
    // Table IV, notes 2 and 3.
    if (message.select == selectFlashCards)
        message.select = selectCards;
    else if (message.select == selectFlashPaperTape)
        message.select = selectPaperTape;
    return message;
}

} // namespace wilco::modevi
