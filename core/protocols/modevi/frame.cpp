#include "core/protocols/modevi/frame.h"

#include <numeric>

namespace wilco::modevi {

std::uint8_t blockParity(OctetView framed) {
    return std::accumulate(framed.begin() + 1, framed.end(), std::uint8_t{0}, std::bit_xor<std::uint8_t>());
}

Octets encode(const Block& block) {
    Octets octets;
    octets.reserve(normalBlockCharacters + 4);
    octets.push_back(block.select ? SOH : STX);
    octets.push_back(withEvenParity(block.select ? *block.select : block.number));
    for (const std::uint8_t character : block.data)
        octets.push_back(block.isSpecial() ? character : withOddParity(character));
    if (block.data.size() < normalBlockCharacters)
        octets.push_back(EM);
    octets.push_back(block.last ? ETX : ETB);
    octets.push_back(blockParity(octets));
    return octets;
}

Octets encode(Control control) {
    if (!isAnswerCode(control.code))
        return Octets(sequenceCharacters, control.code); // NOLINT(modernize-return-braced-init-list)
    const std::uint8_t number = withEvenParity(control.number);
    return {control.code, control.code, number, number};
}

std::optional<Block> decodeBlock(OctetView framed) {
    if (blockParity(framed) != 0)
        return std::nullopt;
    Block block;
    if (framed[0] == SOH)
        block.select = static_cast<char>(withoutParity(framed[1]));
    else
        block.number = withoutParity(framed[1]);
    block.last = framed[framed.size() - 2] == ETX;
    block.data.assign(framed.begin() + 2, framed.end() - 2);
    if (block.data.back() == EM)
        block.data.pop_back();
    if (block.isSpecial())
        return block;
    for (std::uint8_t& character : block.data) {
        if (hasEvenParity(character))
            return std::nullopt;
        character = withoutParity(character);
    }
    return block;
}

} // namespace wilco::modevi
