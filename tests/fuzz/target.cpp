#include "tests/fuzz/target.h"

#include <cstdlib>

namespace wilco::fuzz {

void require(bool holds, std::string_view property) {
    if (holds)
        return;
    fmt::print(stderr, "This does not hold: {}\n", property);
    std::abort();
}

void requireWithin(const Trace& trace, OctetView input) {
    for (const TraceField& field : trace.fields())
        require(field.bitOffset + field.bitWidth <= 8 * input.size(), "a traced field lies within the input");
}

std::vector<Step> stepsOf(OctetView script) {
    std::vector<Step> steps;
    while (script.size() >= 2) {
        const std::size_t length = std::min<std::size_t>(script[1], script.size() - 2);
        steps.push_back({script[0], script.subspan(2, length)});
        script = script.subspan(2 + length);
    }
    return steps;
}

void addStep(Octets& script, std::uint8_t action, OctetView data) {
    do {
        const auto length = static_cast<std::uint8_t>(std::min<std::size_t>(data.size(), UINT8_MAX));
        append(script, Octets{action, length});
        append(script, data.first(length));
        data = data.subspan(length);
    } while (!data.empty());
}

} // namespace wilco::fuzz
