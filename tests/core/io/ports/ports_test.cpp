#include "core/io/ports/live_line.h"
#include "core/io/ports/pacer.h"
#include "core/io/ports/serial_port.h"
#include "core/io/ports/tcp_ports.h"
#include "tests/support/pseudo_terminal.h"
#include "tests/support/test.h"

#include <QElapsedTimer>
#include <QSignalSpy>
#include <QTemporaryDir>

using namespace wilco;
using namespace wilco::ports;
using namespace std::literals;

namespace {

constexpr int timeout = 30'000;
using enum Endpoint::Kind;

/// An open port, and all that it has received.
struct End {
    explicit End(const Endpoint& endpoint) : port(test::must(StreamPort::create(endpoint))) {
        QObject::connect(port.get(), &StreamPort::received,
                         [this](const QByteArray& more) { heard += more; });
        test::must(port->open());
    }
    [[nodiscard]] QString address() const { return port->endpoint().address; }

    QByteArray heard;
    std::unique_ptr<StreamPort> port;
};

struct FakeLines : ModemLines {
    void setRequestToSend(bool raised) override { rts = raised; }
    bool clearToSend() override { return cts; }
    [[nodiscard]] qint64 unsent() const override { return held; }
    qint64 held = 0;
    bool rts = false;
    bool cts = false;
};

Pacer::Source sourceOf(std::size_t total) {
    return [total](std::size_t count) mutable {
        count = std::min(count, total);
        total -= count;
        return Octets(count, 'x');
    };
}

} // namespace

class PortsTest : public QObject {
    Q_OBJECT
private slots:
    void refusesBadEndpoints() {
        VERIFY_FAILS((Endpoint{Listen, u"4000"_qs}.validate()), "not HOST:PORT");
        VERIFY_FAILS((Endpoint{Listen, u":4000"_qs}.validate()), "not HOST:PORT");
        VERIFY_FAILS((Endpoint{Connect, u"127.0.0.1:70000"_qs}.validate()), "not HOST:PORT");
        VERIFY_FAILS((Endpoint{Listen, u"10.0.0.300:4000"_qs}.validate()), "IP addresses");
        VERIFY_FAILS((Endpoint{Connect, u"127.0.0.1:0"_qs}.validate()), "from 1 to 65535");
        VERIFY_FAILS((Endpoint{Connect, u"127.0.0.1:1"_qs, 0}.validate()), "rate");
        QCOMPARE(test::must(HostPort::parse(u"[::1]:4000"_qs)).host, u"::1"_qs);
    }

    void serialSpeedAllowsForStartAndStopBits() {
        QCOMPARE((Endpoint{Serial, {}, 9600}.serialBaud()), 19200);
        QCOMPARE((Endpoint{Serial, {}, 9600}.usableRate()), 9600);
        QCOMPARE((Endpoint{Serial, {}, 9600, 9600}.usableRate()), 7680);
    }

    void reconnectsByItself() {
        End listener({Listen, u"127.0.0.1:0"_qs});
        End caller({Connect, listener.address()});
        QTRY_VERIFY_WITH_TIMEOUT(caller.port->isUp() && listener.port->isUp(), timeout);
        listener.port->close();
        QTRY_VERIFY_WITH_TIMEOUT(!caller.port->isUp(), timeout);
        QVERIFY(caller.port->stateText().endsWith(u"Trying again."));
        VERIFY_OK(listener.port->open());
        QTRY_VERIFY_WITH_TIMEOUT(caller.port->isUp() && listener.port->isUp(), timeout);
        caller.port->write(asOctets("ping"sv));
        listener.port->write(asOctets("pong"sv));
        QTRY_COMPARE_WITH_TIMEOUT(listener.heard + caller.heard, "pingpong", timeout);
    }

    void namesABusyAddressAndTakesItOnceFree() {
        End holder({Listen, u"127.0.0.1:0"_qs});
        const auto second = test::must(StreamPort::create({Listen, holder.address()}));
        VERIFY_FAILS(second->open(), "Cannot listen on 127.0.0.1:");
        holder.port->close();
        QTRY_VERIFY_WITH_TIMEOUT(second->stateText().startsWith(u"Listening"), timeout);
    }

    void keepsItsPeerAndTurnsOthersAway() {
        End listener({Listen, u"127.0.0.1:0"_qs});
        End caller({Connect, listener.address()});
        QTRY_VERIFY_WITH_TIMEOUT(caller.port->isUp() && listener.port->isUp(), timeout);
        std::array<QTcpSocket, maxWaitingConnections + 2> others;
        for (QTcpSocket& other : others) {
            other.connectToHost(QHostAddress::LocalHost, HostPort::parse(listener.address())->port);
            other.write("stray");
        }
        for (const QTcpSocket& other : others)
            QTRY_COMPARE_WITH_TIMEOUT(other.state(), QAbstractSocket::UnconnectedState, timeout);
        QVERIFY(listener.port->stateText().endsWith(u"limit of one connection: %1."_qs.arg(others.size())));
        caller.port->write(asOctets("still here"sv));
        QTRY_COMPARE_WITH_TIMEOUT(listener.heard, "still here", timeout);
    }

    void hearsCallersThatFollowEachOtherClosely() {
        End listener({Listen, u"127.0.0.1:0"_qs});
        for (const char* words : {"one ", "two ", "three"}) {
            QTcpSocket caller;
            caller.connectToHost(QHostAddress::LocalHost, HostPort::parse(listener.address())->port);
            caller.write(words);
            QVERIFY(caller.waitForBytesWritten(timeout));
        }
        QTRY_COMPARE_WITH_TIMEOUT(listener.heard, "one two three", timeout);
    }

    void serialCarriesEveryOctet() {
        const test::NullModem cable;
        End first({Serial, cable.first.device()});
        End second({Serial, cable.second.device()});
        QByteArray all;
        for (int octet = 0; octet < 256; ++octet)
            all.append(static_cast<char>(octet));
        first.port->write(asOctets(all));
        QTRY_COMPARE_WITH_TIMEOUT(second.heard, all, timeout);
    }

    void reportsALostSerialDevice() {
        auto terminal = std::make_unique<test::PseudoTerminal>();
        End end({Serial, terminal->device()});
        const QSignalSpy changes(end.port.get(), &StreamPort::upChanged);
        // The name may pass to another test's terminal, which must not be opened.
        connect(end.port.get(), &StreamPort::upChanged, end.port.get(), &StreamPort::close,
                Qt::QueuedConnection);
        terminal.reset();
        QTRY_COMPARE_WITH_TIMEOUT(changes.size(), 1, timeout);
        QVERIFY(!end.port->isUp());
    }

    void saysThatASerialDeviceWasUnplugged() {
        auto terminal = std::make_unique<test::PseudoTerminal>();
        const QTemporaryDir folder;
        const QString name = folder.filePath(u"ttyUSB0"_qs);
        QVERIFY(QFile::link(terminal->device(), name));
        End end({Serial, name});
        QVERIFY(QFile::remove(name));
        terminal.reset();
        QTRY_VERIFY_WITH_TIMEOUT(!end.port->isUp(), timeout);
        QVERIFY2(end.port->stateText().startsWith(u"The device was unplugged"),
                 qPrintable(end.port->stateText()));
        VERIFY_FAILS(end.port->open(), "The device was unplugged");
        QFile(name).open(QIODevice::WriteOnly);
        VERIFY_FAILS(end.port->open(), "is not a serial device");
    }

    void rtsStaysUpWhileTheDeviceHoldsABit() {
        const test::PseudoTerminal terminal;
        auto owned = std::make_unique<FakeLines>();
        FakeLines& lines = *owned;
        lines.cts = true;
        lines.held = 1;
        SerialPort port({.kind = Serial, .address = terminal.device(), .rtsCts = true}, std::move(owned));
        VERIFY_OK(port.open());
        Pacer pacer(port);
        const QSignalSpy finished(&pacer, &Pacer::finished);
        pacer.start(sourceOf(10));
        QTRY_VERIFY_WITH_TIMEOUT(pacer.stalledFor() > 200ms, timeout);
        QVERIFY(lines.rts && finished.isEmpty() && !port.hasLeft(10));
        lines.held = 0;
        QTRY_COMPARE_WITH_TIMEOUT(finished.size(), 1, timeout);
        QVERIFY(!lines.rts && port.hasLeft(10));
    }

    void aStalledAdapterIsGivenAboutASecondOfLine() {
        constexpr int rate = 800'000;
        End adapter({Listen, u"127.0.0.1:0"_qs});
        adapter.port->setPaused(true);
        End caller({Connect, adapter.address(), rate});
        QTRY_VERIFY_WITH_TIMEOUT(caller.port->isUp(), timeout);
        // What the adapter's own buffers take has left this end.
        for (const Octets filler(50'000); caller.port->backlog() == 0; QTest::qWait(50))
            caller.port->write(filler);
        Pacer pacer(*caller.port);
        pacer.start([](std::size_t count) { return Octets(count); });
        QTRY_VERIFY_WITH_TIMEOUT(pacer.stalledFor() > 2s, timeout);
        QVERIFY(caller.port->backlog() > rate / 8 / 2 && caller.port->backlog() < 2 * rate / 8);
        pacer.stop();
        adapter.port->setPaused(false);
        QTRY_VERIFY_WITH_TIMEOUT(caller.port->hasLeft(caller.port->written()), timeout);
        QTRY_COMPARE_WITH_TIMEOUT(adapter.heard.size(), caller.port->written(), timeout);
    }

    void pacerWaitsForCtsAndDropsRtsAfterwards() {
        const test::PseudoTerminal terminal;
        auto owned = std::make_unique<FakeLines>();
        FakeLines& lines = *owned;
        SerialPort port({.kind = Serial, .address = terminal.device(), .rtsCts = true}, std::move(owned));
        VERIFY_OK(port.open());
        Pacer pacer(port);
        const QSignalSpy finished(&pacer, &Pacer::finished);
        pacer.start(sourceOf(30));
        QTRY_VERIFY_WITH_TIMEOUT(lines.rts && port.stateText().contains(u"waiting for CTS"), timeout);
        QVERIFY(terminal.read().isEmpty());
        lines.cts = true;
        QTRY_COMPARE_WITH_TIMEOUT(finished.size(), 1, timeout);
        QVERIFY(!lines.rts);
        QByteArray heard;
        QTRY_COMPARE_WITH_TIMEOUT(heard.append(terminal.read()).size(), 30, timeout);
    }

    void pacerNeverRunsAhead() {
        End listener({Listen, u"127.0.0.1:0"_qs});
        End caller({Connect, listener.address(), 16000});
        Pacer pacer(*caller.port);
        QElapsedTimer clock;
        clock.start();
        pacer.start(sourceOf(601));
        QTRY_COMPARE_WITH_TIMEOUT(listener.heard.size(), 601, timeout);
        QVERIFY(clock.elapsed() >= 299);
    }

    void liveLineChangesWhileItRuns() {
        LiveLine live({.rate = 16000}, 1);
        VERIFY_OK(live.listen(u"127.0.0.1:0"_qs, u"127.0.0.1:0"_qs));
        End first({Connect, live.end(0).endpoint().address});
        End second({Connect, live.end(1).endpoint().address});
        QTRY_VERIFY_WITH_TIMEOUT(first.port->isUp() && second.port->isUp() && live.end(1).isUp(), timeout);
        first.port->write(asOctets("clean"sv));
        QTRY_COMPARE_WITH_TIMEOUT(second.heard, "clean", timeout);
        live.setConditions({.rate = 16000, .delay = 300ms, .impairments = {.inverted = true}});
        QElapsedTimer clock;
        clock.start();
        second.port->write(Octets{0x96});
        QTRY_COMPARE_WITH_TIMEOUT(first.heard, "\x69", timeout);
        QVERIFY(clock.elapsed() >= 299);
    }
};

WILCO_TEST(PortsTest)
#include "ports_test.moc"
