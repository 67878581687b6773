#pragma once

#include <fmt/core.h>
#include <tl/expected.hpp>

#include <cstddef>
#include <optional>
#include <string>
#include <type_traits>
#include <utility>

namespace wilco {

enum class ErrorCode {
    Truncated,   ///< The input ends too early.
    Malformed,   ///< The input breaks its format.
    Invalid,     ///< A value or request is well formed but not allowed.
    Unsupported, ///< Legal, but not something Wilco implements.
    TooLarge,    ///< Past one of the limits in docs/limits.md.
    NotFound,
    Refused, ///< Against a rule of the station, such as a link's clearance.
    Io,      ///< A file, port or device failed.
    Storage, ///< The station's database failed.
    Usage,   ///< The command line is wrong; exit status 2.
};

struct Error {
    ErrorCode code = ErrorCode::Invalid;
    /// A sentence that names the cause and, where there is one, the remedy.
    std::string message;
    /// Where the fault lies, in the unit that the failing function documents: bit, octet, line or page.
    std::optional<std::size_t> position;
};

template <typename T = void>
using Result = tl::expected<T, Error>;
using Failure = tl::unexpected<Error>;

template <typename... Args>
[[nodiscard]] Failure fail(ErrorCode code, fmt::format_string<Args...> text, Args&&... args) {
    return Failure(Error{code, fmt::format(text, std::forward<Args>(args)...), std::nullopt});
}

template <typename... Args>
[[nodiscard]] Failure failAt(ErrorCode code, std::size_t position, fmt::format_string<Args...> text,
                             Args&&... args) {
    return Failure(Error{code, fmt::format(text, std::forward<Args>(args)...), position});
}

namespace detail {
template <typename T>
T take(Result<T>& result) {
    if constexpr (!std::is_void_v<T>)
        return std::move(*result);
}
} // namespace detail

} // namespace wilco

#define WILCO_JOIN_(a, b) a##b
#define WILCO_JOIN(a, b) WILCO_JOIN_(a, b)
// NOLINTBEGIN(bugprone-macro-parentheses): `name` is a declarator.
#define WILCO_TRY_(name, ...)                                                                                \
    __extension__({                                                                                          \
        auto name = (__VA_ARGS__);                                                                           \
        if (!name)                                                                                           \
            return ::wilco::Failure(std::move(name.error()));                                                \
        ::wilco::detail::take(name);                                                                         \
    })
// NOLINTEND(bugprone-macro-parentheses)

/// Yields the value of a Result, or returns its error from the enclosing function.
/// Keep it out of braced initialisers: on that return, GCC leaks the members that it has already built.
#define WILCO_TRY(...) WILCO_TRY_(WILCO_JOIN(tried, __COUNTER__), __VA_ARGS__)
