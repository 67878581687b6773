#pragma once

#include <QByteArray>
#include <QJsonDocument>
#include <QStringList>

namespace wilco::test {

struct Finished {
    int status = -1; ///< -1 if the program did not start, crashed or hung.
    QByteArray out;
    QByteArray err;

    [[nodiscard]] QJsonDocument json() const { return QJsonDocument::fromJson(out); }
};

Finished runProgram(const QString& program, const QStringList& arguments, const QByteArray& input = {});

/// Ends the test if `err` holds a sanitizer's report, whose exit status could pass for a refusal.
void requireNoSanitizerReport(const QByteArray& err);

/// The wilco-cli of this build.
QString cliPath();
Finished runCli(const QStringList& arguments, const QByteArray& input = {});

} // namespace wilco::test
