#include "core/protocols/modevi/settings.h"

#include <algorithm>

namespace wilco::modevi {

Duration theoreticalTime(const Settings& settings, std::size_t characters, Duration roundTrip) {
    constexpr std::size_t normalBlockTime = 90;
    constexpr std::size_t shortBlockFraming = 5;
    constexpr std::size_t groupHandshake = 608 / 8;
    constexpr std::chrono::seconds safeStore{1};
    const std::size_t normalBlocks = characters / normalBlockCharacters;
    const std::size_t rest = characters % normalBlockCharacters;
    const std::size_t blocks = std::max<std::size_t>(1, normalBlocks + (rest > 0 ? 1 : 0));
    const std::size_t groups = (blocks - 1) / static_cast<std::size_t>(settings.groupBlocks) + 1;
    const std::size_t onLine =
        normalBlocks * normalBlockTime + (rest > 0 ? rest + shortBlockFraming : 0) + groups * groupHandshake;
    return settings.airtime(onLine) + roundTrip * static_cast<std::int64_t>(2 * groups) + safeStore;
}

} // namespace wilco::modevi
