#include "tests/fuzz/target.h"

#include <fstream>
#include <map>

namespace wilco::fuzz {
namespace {
std::map<std::string, Target, std::less<>>& targets() {
    static std::map<std::string, Target, std::less<>> all;
    return all;
}
} // namespace

bool enrol(const char* name, Target target) noexcept {
    return targets().emplace(name, target).second;
}
} // namespace wilco::fuzz

using wilco::fuzz::targets;

#ifdef WILCO_LIBFUZZER

namespace {
wilco::fuzz::Target chosenTarget{};

/// libFuzzer leaves alone the arguments that begin with two hyphens.
std::string_view optionValue(std::span<char*> arguments, std::string_view prefix) {
    for (const std::string_view argument : arguments)
        if (argument.starts_with(prefix))
            return argument.substr(prefix.size());
    return {};
}
} // namespace

/// Usage: wilco-fuzz --target=NAME [--seeds=FOLDER] [libFuzzer arguments]. Without a name it lists them.
extern "C" int LLVMFuzzerInitialize(int* argc, char*** argv) {
    const std::span arguments(*argv, *argc);
    const auto found = targets().find(optionValue(arguments, "--target="));
    if (found == targets().end()) {
        for (const auto& [name, target] : targets())
            fmt::print("{}\n", name);
        std::exit(*argc == 1 ? 0 : 2);
    }
    chosenTarget = found->second;
    if (const std::string_view folder = optionValue(arguments, "--seeds="); !folder.empty())
        for (int number = 0; const wilco::Octets& seed : chosenTarget.seeds())
            std::ofstream(fmt::format("{}/seed-{}", folder, ++number), std::ios::binary)
                << wilco::asText(seed);
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    chosenTarget.run({data, size});
    return 0;
}

#else

/// Runs every target over its seeds, whole and cut in half.
int main() {
    for (const auto& [name, target] : targets()) {
        for (int number = 0; const wilco::Octets& seed : target.seeds()) {
            wilco::fuzz::require(target.run(seed),
                                 fmt::format("seed {} of {} is read whole", ++number, name));
            target.run(wilco::OctetView(seed).first(seed.size() / 2));
        }
    }
    return 0;
}

#endif
