#pragma once

#include "core/base/enum_names.h"
#include "core/base/octets.h"
#include "core/base/time.h"

#include <QByteArray>
#include <QString>
#include <fmt/format.h>

/// Crossings between the plain C++ layers and Qt. Plain strings are UTF-8.
namespace wilco {

inline OctetView asOctets(const QByteArray& bytes) {
    return {reinterpret_cast<const std::uint8_t*>(bytes.constData()), static_cast<std::size_t>(bytes.size())};
}

inline QByteArray toByteArray(OctetView octets) {
    return {reinterpret_cast<const char*>(octets.data()), static_cast<qsizetype>(octets.size())};
}

inline QString toQString(std::string_view text) {
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}

template <NamedEnum Enum>
QString toQString(Enum value) {
    return toQString(toName(value));
}

template <NamedEnum Enum>
Result<Enum> fromName(const QString& text) {
    return fromName<Enum>(std::string_view(text.toStdString()));
}

inline UtcTime utcNow() {
    return std::chrono::floor<std::chrono::milliseconds>(std::chrono::system_clock::now());
}

inline Instant steadyNow() {
    return std::chrono::floor<Duration>(std::chrono::steady_clock::now());
}

/// For a sentence that went through tr().
[[nodiscard]] inline Failure failWith(ErrorCode code, const QString& sentence) {
    return Failure(Error{code, sentence.toStdString(), std::nullopt});
}

} // namespace wilco

template <>
struct fmt::formatter<QString> : fmt::formatter<fmt::string_view> {
    auto format(const QString& text, fmt::format_context& context) const {
        return fmt::format_to(context.out(), "{}", text.toStdString());
    }
};
