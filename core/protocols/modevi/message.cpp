#include "core/protocols/modevi/message.h"

namespace wilco::modevi {

Block Message::cut(std::size_t& position, std::size_t length) const {
    Block block;
    const auto more = [&] { return position < characters.size(); };
    if (more() && (characters[position] == MC || characters[position] == DC3)) {
        // A special block ends in ETB (5.6.2), so another always follows it.
        block.data.push_back(characters[position++]);
        return block;
    }
    while (more() && block.data.size() < length &&
           characters[position] == withoutParity(characters[position]))
        block.data.push_back(characters[position++]);
    if (more() && block.data.size() < normalBlockCharacters && characters[position] == EM)
        ++position;
    block.last = !more();
    return block;
}

void Message::add(const Block& block) {
    select = block.select.value_or(select);
    append(characters, block.data);
    if (hasRecords() && !block.isSpecial() && block.data.size() < normalBlockCharacters)
        characters.push_back(EM);
}

} // namespace wilco::modevi
