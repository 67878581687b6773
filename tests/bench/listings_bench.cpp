#include "core/io/files/files.h"
#include "tests/bench/bench.h"
#include "tests/e2e/station/long_history.h"

using namespace wilco;
using namespace wilco::test;

namespace {

constexpr int listedRows = 1'000'000;
constexpr double listingMegabytes = 100;
constexpr double firstOutputSeconds = 3;

void measureListing(const LiveStation& station, const QString& words) {
    QProcess process;
    process.setWorkingDirectory(station.path({}));
    const Instant start = steadyNow();
    process.start(cliPath(), QStringList{u"--station"_qs, station.folder()} + words.split(u' '));
    process.waitForStarted();
    std::optional<double> first;
    double peak = 0;
    qint64 octets = 0;
    while (process.state() == QProcess::Running) {
        // The process may have ended just now.
        const QByteArray status =
            readFile(u"/proc/%1/status"_qs.arg(process.processId())).value_or(QByteArray());
        if (const qsizetype field = status.indexOf("VmHWM"); field >= 0)
            peak = status.mid(field).simplified().split(' ').value(1).toDouble() * 1024 / 1e6;
        process.waitForReadyRead(20);
        octets += process.readAllStandardOutput().size();
        if (octets > 0 && !first)
            first = toSeconds(steadyNow() - start);
    }
    const bool toFile = words.endsWith(u".pdf");
    if (toFile)
        octets = QFileInfo(station.path(words.section(u' ', -1))).size();
    bench::report(fmt::format("{}, of a million", words),
                  fmt::format("{}{} MB in {:.1f} s; peak {:.0f} MB",
                              first ? fmt::format("begins after {:.2f} s; ", *first) : "", octets / 1'000'000,
                              toSeconds(steadyNow() - start), peak),
                  toFile ? fmt::format("{} MB", listingMegabytes)
                         : fmt::format("{} s; {} MB", firstOutputSeconds, listingMegabytes),
                  process.exitStatus() == QProcess::NormalExit && process.exitCode() == 0 &&
                      octets > listedRows && peak < listingMegabytes &&
                      first.value_or(0) < firstOutputSeconds);
}

} // namespace

WILCO_BENCHMARK(listings) {
    const LiveStation station(u"ALPHA"_qs, 1);
    addHistory(station, listedRows);
    for (const char* words :
         {"list", "list --json", "list --by-precedence", "list --by-precedence --search bridge",
          "track --all", "alarm list", "log", "log --json", "log -o -", "log -o log.pdf"})
        measureListing(station, QLatin1String(words));
}
