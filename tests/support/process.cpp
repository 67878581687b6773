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
    if (!process.waitForFinished(hungAfterMs) || process.exitStatus() != QProcess::NormalExit)
        return {-1, process.readAllStandardOutput(),
                process.errorString().toUtf8() + process.readAllStandardError()};
    return {process.exitCode(), process.readAllStandardOutput(), process.readAllStandardError()};
}

QString cliPath() {
    return QCoreApplication::applicationDirPath() + u"/wilco-cli"_qs;
}

Finished runCli(const QStringList& arguments, const QByteArray& input) {
    return runProgram(cliPath(), arguments, input);
}

} // namespace wilco::test
