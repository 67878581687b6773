#pragma once

#include "core/io/files/convert.h"

#include <QTest>

#include <memory>

namespace wilco::test {

using Factory = std::unique_ptr<QObject> (*)();

/// Files the test under the stem of `file`, which is how CTest asks for it.
bool enrol(const char* file, Factory factory) noexcept;

/// A file of the source tree.
QString sourcePath(const QString& relative);

template <typename T>
std::string errorText(const Result<T>& result) {
    return result ? std::string("it succeeded") : result.error().message;
}

/// The value of a Result that the test depends on; a failure ends the program with its text.
template <typename T>
T must(Result<T> result) {
    if (!result)
        qFatal("Unexpected failure: %s", result.error().message.c_str());
    return detail::take(result);
}

} // namespace wilco::test

/// Ends each *_test.cpp, before its `#include "<stem>.moc"`.
#define WILCO_TEST(Class)                                                                                    \
    [[maybe_unused]] static const bool enrolled##Class = ::wilco::test::enrol(                               \
        __FILE__, []() -> std::unique_ptr<QObject> { return std::make_unique<Class>(); });

#define VERIFY_OK(...)                                                                                       \
    do {                                                                                                     \
        const auto& verified = (__VA_ARGS__);                                                                \
        QVERIFY2(verified.has_value(), ::wilco::test::errorText(verified).c_str());                          \
    } while (false)

/// Passes when `result` is an error whose message holds `fragment`.
#define VERIFY_FAILS(result, fragment)                                                                       \
    do {                                                                                                     \
        const auto& verified = (result);                                                                     \
        const std::string verifiedText = ::wilco::test::errorText(verified);                                 \
        QVERIFY2(!verified && verifiedText.find(fragment) != std::string::npos, verifiedText.c_str());       \
    } while (false)
