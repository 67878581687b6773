#include "tests/support/process.h"

#include <QCoreApplication>
#include <QProcess>

namespace wilco::test {

Finished runProgram(const QString& program, const QStringList& arguments, const QByteArray& input) {
    constexpr int hungAfterMs = 300'000;
    QProcess process;
    process.start(program, arguments);
    process.write(input);
    process.closeWriteChannel();
    const bool exited = process.waitForFinished(hungAfterMs) && process.exitStatus() == QProcess::NormalExit;
    const QByteArray err = process.readAllStandardError();
    requireNoSanitizerReport(err);
    if (!exited)
        return {-1, process.readAllStandardOutput(), process.errorString().toUtf8() + err};
    return {process.exitCode(), process.readAllStandardOutput(), err};
}

void requireNoSanitizerReport(const QByteArray& err) {
    if (err.contains("Sanitizer: ") || err.contains(": runtime error: "))
        qFatal("%s", err.constData());
}

QString cliPath() {
    return QCoreApplication::applicationDirPath() + u"/wilco-cli"_qs;
}

Finished runCli(const QStringList& arguments, const QByteArray& input) {
    return runProgram(cliPath(), arguments, input);
}

} // namespace wilco::test
