#pragma once

#include "tests/support/process.h"

#include <QCoreApplication>
#include <QNetworkInterface>
#include <QProcess>
#include <QTest>
#include <QUdpSocket>

#include <fcntl.h>
#include <sched.h>
#include <unistd.h>

namespace wilco::test {

/// Two network namespaces, "near" and "far", that a cable can join. The calling thread stays in the near one
/// while this lasts, and a socket stays in the one that it was made in.
class TwoNetworks {
public:
    static inline const QString near = u"10.47.0.1"_qs;
    static inline const QString far = u"10.47.0.2"_qs;

    TwoNetworks() : m_home(current()), m_far(fresh()), m_near(fresh()) {}
    ~TwoNetworks() {
        setns(m_home, CLONE_NEWNET);
        for (const int descriptor : {m_home, m_far, m_near})
            ::close(descriptor);
    }
    Q_DISABLE_COPY_MOVE(TwoNetworks)

    /// It takes root.
    [[nodiscard]] bool made() const { return m_near >= 0 && m_far >= 0; }

    void inFar(const std::function<void()>& work) const {
        setns(m_far, CLONE_NEWNET);
        work();
        setns(m_near, CLONE_NEWNET);
    }

    /// In the namespace that the thread is in.
    static void run(const QString& command) {
        QStringList words = QProcess::splitCommand(command);
        const QString program = u"/sbin/"_qs + words.takeFirst();
        if (const Finished finished = runProgram(program, words); finished.status != 0)
            qFatal("%s: %s", qPrintable(command), finished.err.constData());
    }

    /// Gives each side a new adapter "wire", with its address and no route beyond.
    void plug() const {
        run(u"ip link add name wire type veth peer name wire netns /proc/%1/fd/%2"_qs
                .arg(QCoreApplication::applicationPid())
                .arg(m_far));
        const auto raise = [](const QString& address) {
            run(u"ip address add %1/24 broadcast + dev wire"_qs.arg(address));
            run(u"ip link set wire up"_qs);
        };
        const auto running = [] {
            return QNetworkInterface::interfaceFromName(u"wire"_qs)
                .flags()
                .testFlag(QNetworkInterface::IsRunning);
        };
        inFar([&] { raise(far); });
        raise(near);
        if (!QTest::qWaitFor(running, 60'000))
            qFatal("The cable between the namespaces has no carrier.");
    }
    static void unplug() { run(u"ip link delete wire"_qs); }

    /// From now on whatever the near side sends waits in its adapter's queue.
    static void hold() {
        run(u"tc qdisc add dev wire root tbf rate 8bit burst 1600 limit 4mb"_qs);
        nudge(1400);
        nudge(1400);
    }
    static void release() {
        run(u"tc qdisc change dev wire root tbf rate 1gbit burst 1mb limit 4mb"_qs);
        nudge(1);
    }

private:
    static int current() { return ::open("/proc/thread-self/ns/net", O_RDONLY | O_CLOEXEC); }

    static int fresh() {
        if (unshare(CLONE_NEWNET) != 0)
            return -1;
        run(u"ip link set lo up"_qs);
        return current();
    }

    static void nudge(qsizetype octets) {
        constexpr quint16 discardPort = 9;
        QUdpSocket().writeDatagram(QByteArray(octets, 0), QHostAddress(u"10.47.0.255"_qs), discardPort);
    }

    int m_home;
    int m_far;
    int m_near;
};

} // namespace wilco::test

/// Declares `name`, and skips the test where namespaces cannot be made.
#define WILCO_TWO_NETWORKS(name)                                                                             \
    const ::wilco::test::TwoNetworks name;                                                                   \
    if (!(name).made())                                                                                      \
    QSKIP("Network namespaces need root.")
