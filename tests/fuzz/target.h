#pragma once

#include "core/base/octets.h"
#include "core/base/trace.h"

#include <algorithm>

namespace wilco::fuzz {

using Seeds = std::vector<Octets>;

struct Target {
    /// Gives whether the input was read whole, as every seed must be.
    bool (*run)(OctetView input);
    Seeds (*seeds)();
};

bool enrol(const char* name, Target target) noexcept;

/// Aborts, so that the fuzzer keeps the input, unless the property holds.
void require(bool holds, std::string_view property);
void requireWithin(const Trace& trace, OctetView input);

template <typename T>
T required(Result<T> result) {
    require(result.has_value(), result ? std::string() : result.error().message);
    return detail::take(result);
}

inline Octets seedOf(std::string_view text) {
    return toOctets(asOctets(text));
}

/// A state machine's input is a script: each step is an action, a length of one octet, and so many octets.
struct Step {
    std::uint8_t action = 0;
    OctetView data;

    /// 0 past the end.
    [[nodiscard]] std::uint8_t at(std::size_t index) const { return index < data.size() ? data[index] : 0; }
    [[nodiscard]] OctetView from(std::size_t index) const {
        return data.subspan(std::min(index, data.size()));
    }
};

std::vector<Step> stepsOf(OctetView script);
/// Data too long for one step takes several.
void addStep(Octets& script, std::uint8_t action, OctetView data = {});

} // namespace wilco::fuzz

#define WILCO_FUZZ_TARGET(name, run, seeds)                                                                  \
    [[maybe_unused]] static const bool name##Enrolled = ::wilco::fuzz::enrol(#name, {run, seeds});
