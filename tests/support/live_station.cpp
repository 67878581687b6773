#include "tests/support/live_station.h"

#include "core/io/files/files.h"
#include "tests/support/test.h"

#include <csignal>
#include <sys/prctl.h>

namespace wilco::test {
namespace {
constexpr int stationTimeoutMs = 120'000;
} // namespace

bool eventually(const std::function<bool()>& condition) {
    static const int given = qEnvironmentVariableIntValue("WILCO_TEST_PATIENCE");
    return QTest::qWaitFor(condition, given > 0 ? given * 1000 : stationTimeoutMs);
}

QString freshLoopback() {
    // The process id fills the upper 16 of the 24 free bits, and a count the rest.
    static int given = 0;
    const qint64 process = QCoreApplication::applicationPid() % (250 * 256);
    return u"127.%1.%2.%3"_qs.arg(1 + process / 256).arg(process % 256).arg(1 + given++ % 254);
}

LiveStation::LiveStation(QString stationName, int stationUrn, const QString& within)
    : name(std::move(stationName)), urn(stationUrn), m_root(within + u"/wilco-test"_qs) {
    run(u"init --name %1 --urn %2"_qs.arg(name).arg(urn));
    run(u"link add net --protocol udp --bind "_qs + host);
    m_engine.setChildProcessModifier(
        [] { prctl(PR_SET_PDEATHSIG, SIGKILL); }); // A test that dies leaves no engine.
}

LiveStation::~LiveStation() {
    kill();
}

Finished LiveStation::attempt(const QString& words, const QStringList& more) const {
    return runCli(QStringList{u"--station"_qs, folder()} + QProcess::splitCommand(words) + more);
}

QString LiveStation::run(const QString& words, const QStringList& more) const {
    const Finished finished = attempt(words, more);
    if (finished.status != 0)
        qFatal("%s: wilco-cli %s: %s", qPrintable(name), qPrintable(words), finished.err.constData());
    return QString::fromUtf8(finished.out).trimmed();
}

QJsonObject LiveStation::object(const QString& words) const {
    return QJsonDocument::fromJson(run(words + u" --json"_qs).toUtf8()).object();
}

QJsonArray LiveStation::array(const QString& words) const {
    return QJsonDocument::fromJson(run(words + u" --json"_qs).toUtf8()).array();
}

void LiveStation::introduce(const LiveStation& other) const {
    for (const auto& [one, two] : {std::pair(this, &other), {&other, this}})
        one->run(
            u"unit add %1 --link net --urn %2 --address %3"_qs.arg(two->name).arg(two->urn).arg(two->host));
}

QJsonObject LiveStation::recipient(const QString& id) const {
    return object(u"show "_qs + id).value(u"recipients")[0].toObject();
}

bool LiveStation::reaches(const QString& id, const QString& state) const {
    return eventually([&] { return recipient(id).value(u"state") == state; });
}

void LiveStation::start(const QMap<QString, QString>& environment) {
    QProcessEnvironment variables = QProcessEnvironment::systemEnvironment();
    for (const auto& [variable, value] : environment.asKeyValueRange())
        variables.insert(variable, value);
    m_engine.setProcessEnvironment(variables);
    m_engine.start(cliPath(), {u"--station"_qs, folder(), u"run"_qs});
    while (!m_engine.canReadLine() && m_engine.waitForReadyRead(stationTimeoutMs)) {
    }
    if (m_engine.readLine() != "ready\n")
        qFatal("%s did not start: %s", qPrintable(name), m_engine.readAllStandardError().constData());
    m_started = true;
}

int LiveStation::stop() {
    m_engine.terminate();
    const bool ended = m_engine.waitForFinished(stationTimeoutMs);
    requireNoSanitizerReport(m_engine.readAllStandardError());
    m_started = !ended;
    return ended && m_engine.exitStatus() == QProcess::NormalExit ? m_engine.exitCode() : -1;
}

void LiveStation::kill() {
    if (!std::exchange(m_started, false))
        return;
    m_engine.kill();
    m_engine.waitForFinished(stationTimeoutMs);
    const QByteArray err = m_engine.readAllStandardError();
    requireNoSanitizerReport(err);
    if (m_engine.exitStatus() != QProcess::CrashExit || m_engine.exitCode() != SIGKILL)
        qFatal("%s ended by itself with %d: %s", qPrintable(name), m_engine.exitCode(), err.constData());
}

void overwriteFile(const QString& path, const QByteArray& octets) {
    QFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(octets) != octets.size())
        qFatal("Cannot write %s.", qPrintable(path));
}

double statusMegabytes(qint64 pid, const char* field) {
    const QByteArray status = must(readFile(u"/proc/%1/status"_qs.arg(pid)));
    return status.mid(status.indexOf(field)).simplified().split(' ').value(1).toDouble() * 1024 / 1e6;
}

QString LiveStation::write(const QString& fileName, const QByteArray& octets) const {
    must(writeFile(path(fileName), asOctets(octets)));
    return path(fileName);
}

} // namespace wilco::test
