#include "core/io/documents/source.h"
#include "core/protocols/47001/segments/segment.h"
#include "core/protocols/modevi/payload.h"
#include "core/protocols/vmf/dictionary.h"
#include "core/station/context/housekeeping.h"
#include "core/station/kinds/forward/forward_type.h"
#include "core/station/kinds/message_reader.h"
#include "core/station/kinds/reading.h"
#include "core/station/outbound/packing.h"
#include "core/store/sql.h"
#include "tests/bench/bench.h"
#include "tests/core/protocols/fax/fixtures.h"
#include "tests/core/station/costly_pdus.h"
#include "tests/support/live_station.h"

#include <QNetworkDatagram>
#include <QTcpSocket>
#include <QThread>
#include <QUdpSocket>

#include <deque>

using namespace wilco;
using namespace wilco::test;

namespace {

constexpr double refusalSeconds = 2;
constexpr double stationMegabytes = 200;
/// For prlimit: 512 MB of data, and 20 s of processor time.
const QStringList caps{u"--data=512000000"_qs, u"--cpu=20"_qs};

double secondsSince(Instant start) {
    return toSeconds(steadyNow() - start);
}

/// Runs the command under the caps, and expects a refusal that says `words`.
void tryCommand(const LiveStation& station, const std::string& excess, const QString& command,
                const QByteArray& file, const char* words) {
    const QStringList arguments =
        caps + QStringList{cliPath(), u"--station"_qs, station.folder()} + QProcess::splitCommand(command)
        << station.write(u"input"_qs, file);
    const Instant start = steadyNow();
    const Finished finished =
        runProgram(u"env"_qs, QStringList{u"--chdir"_qs, station.path({}), u"prlimit"_qs} + arguments);
    const double seconds = secondsSince(start);
    const QByteArray said = finished.err + finished.out;
    const bool named = finished.status == 1 && said.contains(words);
    bench::report(
        excess,
        named ? fmt::format("refused in {:.2f} s", seconds)
              : fmt::format("status {}: {}", finished.status, said.left(200).simplified().toStdString()),
        fmt::format("names \"{}\" within {} s and 512 MB", words, refusalSeconds),
        named && seconds <= refusalSeconds);
}

/// A socket on a loopback address of its own, which talks to one station of ours.
class RawPeer {
public:
    explicit RawPeer(const LiveStation& station) : m_station(station.host) {
        m_socket.bind(QHostAddress(freshLoopback()));
    }

    void send(OctetView octets, quint16 port = header::applicationPort) {
        m_socket.writeDatagram(toByteArray(octets), m_station, port);
    }

    bool hasHeard(segments::Type type) {
        const QByteArray octets = m_socket.receiveDatagram().data();
        const auto segment = segments::decodeSegment(asOctets(octets));
        return segment && segment->type == type;
    }

private:
    QHostAddress m_station;
    QUdpSocket m_socket;
};

/// Gives a new station to `provoke`, which says whether it refused as docs/limits.md has it.
void tryStation(const std::string& excess, const std::string& refusal,
                const std::function<bool(const LiveStation&, RawPeer&)>& provoke) {
    LiveStation station(u"BRAVO"_qs, 2);
    station.run(u"link add wire --protocol modevi --listen %1:7174"_qs.arg(station.host));
    station.start();
    runProgram(u"prlimit"_qs, caps + QStringList{u"--pid"_qs, QString::number(station.pid())});
    RawPeer peer(station);
    const Instant start = steadyNow();
    const bool refused = provoke(station, peer);
    const double seconds = secondsSince(start);
    const double peak = station.megabytes("VmHWM");
    bench::report(
        excess,
        fmt::format("{} in {:.2f} s; peak {:.0f} MB", refused ? "refused" : "not refused", seconds, peak),
        fmt::format("{}, within {} s and {} MB", refusal, refusalSeconds, stationMegabytes),
        refused && seconds <= refusalSeconds && peak < stationMegabytes);
}

void tryPdu(const std::string& excess, const header::Pdu& pdu, const char* words) {
    const Octets octets = must(header::encodePdu(pdu));
    tryStation(excess, fmt::format("names \"{}\"", words), [&](const LiveStation& station, RawPeer& peer) {
        peer.send(octets);
        return eventually([&] { return !station.array(u"list --folder rejected"_qs).isEmpty(); }) &&
               station.run(u"list --folder rejected --json"_qs).contains(QLatin1String(words));
    });
}

/// Does `act` so many `times`, after which the output of `command` must hold `words`.
void tryNamed(const std::string& excess, const QString& command, const char* words,
              const std::function<void(const LiveStation&, RawPeer&, int)>& act, int times) {
    tryStation(excess, fmt::format("names \"{}\"", words), [&](const LiveStation& station, RawPeer& peer) {
        for (int count = 0; count < times; ++count) {
            act(station, peer, count);
            QThread::usleep(100); // Lest the kernel drop them first.
        }
        return eventually([&] { return station.run(command).contains(QLatin1String(words)); });
    });
}

void tryLogGrowth() {
    LiveStation station(u"BRAVO"_qs, 2);
    station::Context context = must(station::Context::open(station::Folder(station.folder())));
    store::Connection& sql = context.db().connection();
    sql.run(
        u"WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < ?) "
        "INSERT INTO log (time, kind, text, link, unit) SELECT i, 'station', 'An entry', '', '' FROM n"_qs,
        {station::maxLogEntries + 100'000});
    station.start();
    const auto entries = [&] { return *sql.scalar<qint64>(u"SELECT count(*) FROM log"_qs); };
    const bool trimmed = eventually([&] { return entries() <= station::maxLogEntries; });
    const double peak = station.megabytes("VmHWM");
    bench::report("A log of 1,100,000 entries", fmt::format("{} are left; peak {:.0f} MB", entries(), peak),
                  fmt::format("{}, within {} MB", station::maxLogEntries, stationMegabytes),
                  trimmed && peak < stationMegabytes);
}

QByteArray dictionaryOf(const QByteArray& fields) {
    return R"({"forms": [{"id": "a", "title": "A", "fad": 1, "number": 1, "fields": [)" + fields + "]}]}";
}

void tryFileLimits() {
    const LiveStation station(u"ALPHA"_qs, 1);
    station.run(u"unit add BRAVO --link net --urn 2 --address "_qs + freshLoopback());
    const auto refuse = std::bind_front(tryCommand, std::cref(station));
    const auto pastLimit = [](std::size_t limit) {
        return QByteArray(static_cast<qsizetype>(limit) + 1, 'A');
    };

    refuse("A file past 16 MiB", u"send --to BRAVO --file"_qs, pastLimit(station::maxContentOctets),
           "limit of 16777216");
    refuse("Free text past 65,535 characters", u"send --to BRAVO --text-file"_qs, pastLimit(65'535), "65535");
    refuse("A dictionary past 8 MiB", u"dictionary check"_qs, pastLimit(vmf::maxDictionaryOctets),
           "limit of 8388608");
    const QByteArray group = R"({"key": "g", "type": "group", "fields": [)";
    refuse(
        "A dictionary's groups 13 deep", u"dictionary check"_qs,
        dictionaryOf(group.repeated(13) + R"({"key": "f", "type": "flag"})" + QByteArray("]}").repeated(13)),
        "12 deep");
    refuse("JSON nested a million deep", u"dictionary check"_qs, QByteArray(1'000'000, '['), "64 deep");
    refuse("A memo nested a million deep", u"memo decode"_qs, QByteArray("\x0A\x80").repeated(1'000'000),
           "limit of 100");
    refuse("A memo of five million elements", u"memo decode"_qs, "\x0A\x80" + QByteArray(10'000'000, '\0'),
           "limit of 100000");
    refuse("A Mode VI message past 20 MiB", u"modevi encode -o out"_qs, pastLimit(modevi::maxPayloadOctets),
           "limit of 20971520");
    refuse("An address book past 8 MiB", u"unit import"_qs, pastLimit(std::size_t{8} << 20),
           "limit of 8388608");
    refuse("A picture of 1,700 million pels", u"fax encode -o out"_qs,
           repetitiveTiff(1, 1'000'000, "\xFF\xFF", true), "100 million");
    refuse("A fax of 1,001 pages", u"fax encode -o out"_qs,
           repetitiveTiff(documents::maxDocumentPages + 1, 8, "\xFF\xFF", true), "1000 pages");
    refuse("A page of several metres", u"fax encode -o out"_qs,
           repetitiveTiff(1, 30'000, QByteArray(3752, '\xFF'), true), "1000 mm");
}

void tryWireLimits() {
    header::Pdu bomb = compressedPdu(fileMessage(Octets(header::maxExpandedOctets)));
    append(bomb.messages[0].userData, Octets(bomb.messages[0].userData)); // A second gzip member.
    tryPdu("A message that expands to 32 MiB", bomb, "16 MB");
    tryPdu("A message of 16 MB, forwarded nine times", forwardedPdu(16'000'000, station::maxForwardDepth + 1),
           "limit of 8");
    tryPdu("Fifteen concatenated messages of 4 MB, each forwarded eight times",
           forwardedPdu(4'000'000, 8, 15), "64 MB");
    tryNamed(
        "600 open reassemblies", u"log"_qs, "limit of 512",
        [](const LiveStation&, RawPeer& peer, int count) {
            const Octets data(496);
            peer.send(segments::encodeSegment({.serial = static_cast<std::uint16_t>(count),
                                               .number = 1,
                                               .lastNumber = 9,
                                               .data = data}),
                      segments::segmentPort);
        },
        600);
    header::Pdu repeated{.originator = header::Address{.urn = 99},
                         .recipients = {{.urn = 2}},
                         .messages = {fileMessage(Octets(10))}};
    repeated.messages[0].stamp = {must(header::Dtg::fromTime(utcNow()))};
    repeated.messages[0].ackRequest = {.machine = true};
    tryNamed(
        "2,000 requests for the same answer", u"alarm list"_qs, "limit of 200",
        [octets = must(header::encodePdu(repeated))](const LiveStation&, RawPeer& peer, int) {
            peer.send(octets);
        },
        2000);
    std::deque<QTcpSocket> callers;
    tryNamed(
        "100 callers on one listening link", u"status"_qs, "one connection",
        [&](const LiveStation& station, RawPeer&, int) {
            callers.emplace_back().connectToHost(station.host, 7174);
        },
        100);
    tryStation("A transfer of 65,535 segments of 1,000 octets", "an Abort Request",
               [](const LiveStation&, RawPeer& peer) {
                   const Octets data(1000);
                   peer.send(segments::encodeSegment(
                                 {.pollFinal = true, .number = 1, .lastNumber = 65'535, .data = data}),
                             segments::segmentPort);
                   return eventually([&] { return peer.hasHeard(segments::Type::AbortRequest); });
               });
}

/// While `pour` is called over and over for ten seconds, another station's message must be acknowledged.
void tryFlood(const std::string& what, const std::function<void(const LiveStation&, int)>& pour) {
    constexpr double floodSeconds = 10;
    constexpr int mostPoured = 1'000'000;
    LiveStation alpha(u"ALPHA"_qs, 1);
    LiveStation bravo(u"BRAVO"_qs, 2);
    alpha.introduce(bravo);
    bravo.run(u"link add fax --protocol fax --listen %1:16100"_qs.arg(bravo.host));
    alpha.start();
    bravo.start();
    QProcess sender;
    std::optional<double> answered;
    int poured = 0;
    const Instant start = steadyNow();
    QObject::connect(&sender, &QProcess::finished, [&](int status) {
        if (status == 0)
            answered = secondsSince(start) - floodSeconds / 5;
    });
    for (; secondsSince(start) < floodSeconds; QCoreApplication::processEvents()) {
        for (const int pause = std::min(poured + 20, mostPoured); poured < pause;)
            pour(bravo, poured++);
        if (sender.program().isEmpty() && secondsSince(start) > floodSeconds / 5)
            sender.start(cliPath(),
                         QStringList{u"--station"_qs, alpha.folder()} +
                             QProcess::splitCommand(u"send --to BRAVO --text Hello --timeout 5 --wait"_qs));
        QThread::msleep(1);
    }
    sender.waitForFinished(60'000);
    const double peak = bravo.megabytes("VmHWM");
    bench::report(
        fmt::format("A station under ten seconds of {}", what),
        fmt::format("{} offered; peak {:.0f} MB; {}", poured, peak,
                    answered ? fmt::format("a message acknowledged in {:.1f} s", *answered) : "no answer"),
        fmt::format("under {} MB, and still answering", stationMegabytes),
        answered && peak < stationMegabytes);
}

/// The datagrams come from `hosts` addresses in turn.
void tryDatagrams(const std::string& what, quint16 port, int hosts,
                  const std::function<Octets(int)>& datagram) {
    std::deque<RawPeer> peers;
    tryFlood(what, [&](const LiveStation& station, int count) {
        if (count < hosts)
            peers.emplace_back(station);
        peers[count % hosts].send(datagram(count), port);
    });
}

void tryRepeats(const std::string& what, const header::Pdu& pdu) {
    tryDatagrams(what, header::applicationPort, 1,
                 [octets = must(header::encodePdu(pdu))](int) { return octets; });
}

} // namespace

WILCO_BENCHMARK(limits) {
    tryFileLimits();
    tryWireLimits();
    tryLogGrowth();
}

WILCO_BENCHMARK(flood) {
    for (const std::size_t size : {496, 60'000})
        tryDatagrams(fmt::format("first segments of {} octets", size), segments::segmentPort, 16,
                     [data = Octets(size)](int count) {
                         return segments::encodeSegment({.pollFinal = true,
                                                         .serial = static_cast<std::uint16_t>(count / 16),
                                                         .number = 1,
                                                         .lastNumber = 200,
                                                         .data = data});
                     });
    for (const quint16 port : {header::applicationPort, segments::segmentPort})
        tryDatagrams(fmt::format("junk on port {}", port), port, 16, [](int count) {
            return randomOctets(count % 64 == 0 ? 60'000 : 1 + count % 1400, count);
        });
    tryRepeats("datagrams of 16 compression bombs", compressedPdu(fileMessage(Octets(4'000'000)), 16));
    tryRepeats("16 MB messages forwarded eight times", forwardedPdu(16'000'000, 8, 3));
    tryRepeats("datagrams of 16 faxes of 1,000 blank pages", blankFaxPdu(1000, 1100, 16));

    const fax::Mode mode{.coding = fax::Coding::Compressed};
    const QByteArray pages = toByteArray(lineOf(std::vector(100, mode.blankPage(1)), mode, fax::minRate));
    QTcpSocket line;
    tryFlood("fax pages of one row, by the hundred", [&](const LiveStation& station, int count) {
        if (count == 0)
            line.connectToHost(station.host, 16100);
        if (line.bytesToWrite() < 1'000'000)
            line.write(pages);
    });
}
