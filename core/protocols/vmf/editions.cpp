#include "core/protocols/vmf/editions.h"

#include "core/base/text/scanner.h"

#include <charconv>

namespace wilco::vmf {

std::string editionText(std::uint8_t standardVersion) {
    constexpr std::array names{"TIDP-TE R2",    "TIDP-TE R3",    "TIDP-TE R4",    "TIDP-TE R5",
                               "TIDP-FTE R6",   "MIL-STD-6017",  "MIL-STD-6017A", "MIL-STD-6017B",
                               "MIL-STD-6017C", "MIL-STD-6017D", "MIL-STD-6017E"};
    return standardVersion < names.size() ? fmt::format("{} ({})", standardVersion, names[standardVersion])
                                          : std::to_string(standardVersion);
}

Result<header::VmfId> parseMessageNumber(std::string_view typed) {
    std::string_view rest = text::trimmed(typed);
    const auto skip = [&rest](std::string_view signs) {
        const bool there = !rest.empty() && signs.find(rest.front()) != std::string_view::npos;
        rest.remove_prefix(there ? 1 : 0);
        return there;
    };
    const auto code = [&rest](unsigned most) -> std::optional<std::uint8_t> {
        unsigned value = 0;
        const auto [end, error] = std::from_chars(rest.data(), rest.data() + rest.size(), value);
        rest.remove_prefix(end - rest.data());
        return error == std::errc() && value <= most ? std::optional(static_cast<std::uint8_t>(value))
                                                     : std::nullopt;
    };
    skip("Kk");
    const auto fad = code(15);
    const auto number = skip(".") ? code(127) : std::nullopt;
    const bool subtyped = skip("/");
    const auto subtype = subtyped ? code(127) : std::nullopt;
    if (!fad || !number || subtyped != subtype.has_value() || !rest.empty())
        return fail(ErrorCode::Invalid,
                    "Give the number of the VMF message, such as K02.1, or with its subtype K02.1/7.");
    return header::VmfId{*fad, *number, subtype};
}

} // namespace wilco::vmf
