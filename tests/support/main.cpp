#include "tests/support/test.h"

#include <QApplication>
#include <QFileInfo>
#include <QStandardPaths>

#include <map>

namespace wilco::test {
namespace {
std::map<QString, Factory>& enrolled() {
    static std::map<QString, Factory> tests;
    return tests;
}
} // namespace

bool enrol(const char* file, Factory factory) noexcept {
    return enrolled().emplace(QFileInfo(QString::fromUtf8(file)).baseName(), factory).second;
}
} // namespace wilco::test

/// Usage: test_<folder> [<file stem> [Qt Test arguments]]
int main(int argc, char** argv) {
    qputenv("QT_QPA_PLATFORM", qEnvironmentVariable("WILCO_TEST_PLATFORM", u"offscreen"_qs).toUtf8());
    qputenv("QTEST_DISABLE_STACK_DUMP", "1"); // Its attempt to attach gdb can hang a crashed test.
    if (!qEnvironmentVariableIsSet("RC_PARAMS"))
        qputenv("RC_PARAMS", "seed=47001");
    const QApplication application(argc, argv);
    QStandardPaths::setTestModeEnabled(true);
    QLocale::setDefault(QLocale::c());

    QStringList arguments = QApplication::arguments();
    const QString wanted = arguments.size() > 1 ? arguments.takeAt(1) : QString();
    arguments.append(u"-nocrashhandler"_qs); // Qt's handler can answer an abort by aborting, without end.
    int ran = 0;
    int failed = 0;
    for (const auto& [name, factory] : wilco::test::enrolled()) {
        if (wanted.isEmpty() || wanted == name) {
            failed += QTest::qExec(factory().get(), arguments);
            ++ran;
        }
    }
    if (ran == 0)
        qCritical("No test is enrolled as \"%s\".", qPrintable(wanted));
    return ran > 0 && failed == 0 ? 0 : 1;
}
