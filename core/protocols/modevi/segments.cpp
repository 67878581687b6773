#include "core/protocols/modevi/segments.h"

#include "core/base/bit_reader.h"
#include "core/base/bit_writer.h"

namespace wilco::modevi {

Octets toSegments(OctetView octets, unsigned width) {
    Octets segments;
    segments.reserve(octets.size() * 8 / width + 1);
    for (BitReader reader(octets); reader.remaining() > 0;) {
        const auto present = static_cast<unsigned>(std::min<std::size_t>(width, reader.remaining()));
        const unsigned fill = (1U << width) - (1U << present);
        segments.push_back(static_cast<std::uint8_t>(reader.read(present) | fill));
    }
    return segments;
}

Octets fromSegments(OctetView segments, unsigned width) {
    BitWriter writer;
    for (const std::uint8_t segment : segments)
        writer.write(segment, width);
    Octets octets = writer.finish();
    octets.resize(segments.size() * width / 8);
    return octets;
}

} // namespace wilco::modevi
