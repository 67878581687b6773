#pragma once

#include "core/protocols/modevi/message.h"
#include "core/protocols/modevi/tape.h"

/// Messages for another make of terminal: only what the standard describes, with none of Wilco's lines.
namespace wilco::modevi {

/// The operator's own text before and after the data (50.2.2). It goes character for character.
struct Envelope {
    std::string header;
    std::string trailer;
};

/// Seven-bit segments between two MC blocks (5.4.2, 5.6.2).
Result<Message> bareBinary(OctetView octets, const Envelope& envelope);
/// A SIMH image by Appendix C.
Result<Message> bareTape(OctetView image, Tracks tracks, const Envelope& envelope);
/// A card for each line, of the envelope too, filled with spaces to 80 columns.
Result<Message> bareCards(OctetView lines, const Envelope& envelope);

/// A stored message as a terminal may send it. Fails if it holds what is no Mode VI character.
Result<Message> forSending(Message message);

} // namespace wilco::modevi
