#include "core/io/files/files.h"
#include "core/io/ports/stream_port.h"
#include "core/protocols/modevi/framer.h"
#include "core/protocols/modevi/settings.h"
#include "tests/bench/bench.h"

#include <QCoreApplication>
#include <QEventLoop>
#include <QProcess>
#include <QTemporaryDir>

using namespace wilco;

namespace {

/// One `wilco-cli run`, whose Mode VI link calls a tap that reads what it transmits.
class TappedStation {
public:
    TappedStation(const QString& folder, int urn, int groupBlocks)
        : tap(*ports::StreamPort::create({.address = u"127.0.0.1:0"_qs})), m_folder(folder) {
        std::ignore = tap->open();
        command(u"init --name S%1 --urn %1"_qs.arg(urn));
        command(u"link add line --protocol modevi --rate 9600 --group %1 --connect %2"_qs.arg(groupBlocks)
                    .arg(tap->endpoint().address));
        command(u"unit add FAR --link line"_qs);
    }
    ~TappedStation() {
        m_process.terminate();
        m_process.waitForFinished();
    }
    Q_DISABLE_COPY_MOVE(TappedStation)

    void command(const QString& words, const QStringList& more = {}) {
        start(QProcess::splitCommand(words) + more);
        m_process.waitForFinished();
    }

    void start(const QStringList& arguments) {
        m_process.start(QCoreApplication::applicationDirPath() + u"/wilco-cli"_qs,
                        QStringList{u"--station"_qs, m_folder} + arguments);
    }

    /// Passes what it transmits to `other`, and shows each block and control sequence to `seen`.
    void relayTo(const TappedStation& other, const std::function<void(const modevi::Token&)>& seen) {
        QObject::connect(tap.get(), &ports::StreamPort::received,
                         [this, &other, seen](const QByteArray& octets) {
                             other.tap->write(asOctets(octets));
                             std::vector<modevi::Token> tokens;
                             m_framer.take(asOctets(octets), tokens);
                             std::ranges::for_each(tokens, seen);
                         });
    }

    std::unique_ptr<ports::StreamPort> tap;

private:
    QString m_folder;
    QProcess m_process;
    modevi::Framer m_framer;
};

/// From the start of SOH to the end of the last VT, as seen on the line; zero if that never came.
double secondsBetweenProcesses(int groupBlocks) {
    const modevi::Settings settings{9600, groupBlocks};
    const QTemporaryDir folder;
    const QString text = folder.filePath(u"message.txt"_qs);
    std::ignore = writeFile(text, Octets(6900, 'X'));
    TappedStation sender(folder.filePath(u"a"_qs), 1, groupBlocks);
    TappedStation receiver(folder.filePath(u"b"_qs), 2, groupBlocks);
    sender.command(u"send --to FAR --plain"_qs, {text});

    QEventLoop loop;
    Deadline begun;
    bool sawEtx = false;
    Duration taken{};
    sender.relayTo(receiver, [&](const modevi::Token& token) {
        if (token.kind != modevi::Token::Kind::Block)
            return;
        begun = begun.value_or(steadyNow() - settings.airtime(token.octets.size()));
        sawEtx = token.octets[token.octets.size() - 2] == modevi::ETX;
    });
    receiver.relayTo(sender, [&](const modevi::Token& token) {
        if (sawEtx && token.control.code == modevi::VT) {
            taken = steadyNow() + settings.airtime(modevi::sequenceCharacters - 2) - *begun;
            loop.quit();
        }
    });
    receiver.start({u"run"_qs});
    sender.start({u"run"_qs});
    QTimer::singleShot(std::chrono::minutes(1), &loop, &QEventLoop::quit);
    loop.exec();
    return toSeconds(taken);
}

} // namespace

WILCO_BENCHMARK(modeviRealClock) {
    for (const auto& [groupBlocks, allowed] : {std::pair{16, 7.86}, {96, 7.54}}) {
        const double seconds = secondsBetweenProcesses(groupBlocks);
        const double efficiency = seconds > 0 ? 100 * allowed / seconds : 0;
        bench::report(
            fmt::format("Mode VI between two processes, 6900 characters at 9600 bit/s, groups of {}",
                        groupBlocks),
            fmt::format("{:.2f} s, efficiency {:.0f}%", seconds, efficiency),
            fmt::format("95% of Table X's {} s", allowed), efficiency >= 95);
    }
}
