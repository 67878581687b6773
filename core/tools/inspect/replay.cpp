#include "core/tools/inspect/replay.h"

#include "core/io/ports/socket_address.h"
#include "core/links/udp/udp_address.h"
#include "core/protocols/47001/header/pdu.h"

#include <condition_variable>
#include <poll.h>
#include <unistd.h>

namespace wilco::inspect {
namespace {

using namespace std::chrono_literals;

/// A blocking socket, so that a full buffer slows the replay and drops nothing. QUdpSocket has neither that
/// nor the net's reports of datagrams that found nobody.
class ReplaySocket {
public:
    ReplaySocket(const QHostAddress& host, quint16 port)
        : m_host(host), m_port(port),
          m_descriptor(::socket(ports::isV6(host) ? AF_INET6 : AF_INET, SOCK_DGRAM | SOCK_CLOEXEC, 0)) {
        set(SOL_SOCKET, SO_BROADCAST, 1);
        ports::isV6(host) ? set(IPPROTO_IPV6, IPV6_RECVERR, 1) : set(IPPROTO_IP, IP_RECVERR, 1);
    }

    ~ReplaySocket() { ::close(m_descriptor); }
    Q_DISABLE_COPY_MOVE(ReplaySocket)

    [[nodiscard]] Result<> bind(const QHostAddress& host, quint16 port) const {
        const ports::SocketAddress own = ports::socketAddress(host, port);
        if (::bind(m_descriptor, &own.any, sizeof own) == 0)
            return {};
        const QString cause = qt_error_string(errno);
        return failWith(
            ErrorCode::Io,
            InspectText::tr("Cannot send from %1: %2.").arg(links::endpointText(host, port), cause));
    }

    Result<> send(const PlannedDatagram& datagram) {
        ports::isV6(m_host) ? set(IPPROTO_IPV6, IPV6_TCLASS, datagram.tos)
                            : set(IPPROTO_IP, IP_TOS, datagram.tos);
        const ports::SocketAddress far = ports::socketAddress(m_host, m_port);
        constexpr int maxTries = 1000;
        for (int tries = 1;
             ::sendto(m_descriptor, datagram.octets.constData(),
                      static_cast<std::size_t>(datagram.octets.size()), 0, &far.any, sizeof far) < 0;
             ++tries) {
            const int error = errno;
            // A report on an earlier datagram fails the next call once.
            const bool earlier = takeReports(0ms);
            if (tries == maxTries || !(earlier || error == ENOBUFS || error == EINTR))
                return failWith(
                    ErrorCode::Io,
                    InspectText::tr("Cannot send to %1: %2.").arg(farEnd(), qt_error_string(error)));
            if (error == ENOBUFS)
                ::poll(nullptr, 0, 2);
        }
        m_used = true;
        return {};
    }

    /// Whether the net has sent back any datagram since the last call.
    bool takeReports(std::chrono::milliseconds wait) {
        pollfd watched{m_descriptor, 0, 0};
        ::poll(&watched, 1, m_used ? static_cast<int>(wait.count()) : 0);
        bool any = false;
        for (msghdr report{}; ::recvmsg(m_descriptor, &report, MSG_ERRQUEUE | MSG_DONTWAIT) >= 0;)
            any = true;
        m_refused = m_refused || any;
        return any;
    }

    [[nodiscard]] bool wasRefused() const { return m_refused; }
    [[nodiscard]] QString farEnd() const { return links::endpointText(m_host, m_port); }

private:
    void set(int level, int option, int value) const {
        ::setsockopt(m_descriptor, level, option, &value, sizeof value);
    }

    QHostAddress m_host;
    quint16 m_port;
    int m_descriptor;
    bool m_used = false;
    bool m_refused = false;
};

Result<links::UdpAddress> replayAddress(const QString& text) {
    links::UdpAddress address = WILCO_TRY(links::parseUdpAddress(
        text, {.port = header::applicationPort, .segmentPort = segments::segmentPort}));
    if (address.host.isNull())
        WILCO_TRY(links::parseIpAddress(address.name));
    return address;
}

/// False if it was stopped first.
bool sleepUntil(Instant time, const std::stop_token& stop) {
    if (time > steadyNow()) {
        std::mutex mutex;
        std::unique_lock lock(mutex);
        std::condition_variable_any().wait_until(lock, stop, time, [] { return false; });
    }
    return !stop.stop_requested();
}

} // namespace

QString ReplayReport::sentence() const {
    return InspectText::tr("Datagrams sent: %1 of %2. Frames skipped: %3.")
        .arg(sent)
        .arg(planned)
        .arg(skipped);
}

Result<ReplayReport> replay(const QList<Listed>& rows, const Places& chosen, const ReplayOptions& options,
                            const std::stop_token& stop, const ReplayProgress& progress) {
    const links::UdpAddress to = WILCO_TRY(replayAddress(options.to));
    ReplaySocket plain(to.host, to.port);
    ReplaySocket segmented(to.host, to.segmentPort);
    if (!options.bind.isEmpty()) {
        const links::UdpAddress own = WILCO_TRY(replayAddress(options.bind));
        WILCO_TRY(plain.bind(own.host, own.port));
        WILCO_TRY(segmented.bind(own.host, own.segmentPort));
    }
    const ReplayPlan plan = planReplay(rows, chosen, options, utcNow());
    ReplayReport report{.planned = std::ssize(plan.datagrams), .skipped = plan.skipped, .notes = plan.notes};
    if (plan.datagrams.empty()) {
        report.failure = InspectText::tr("There is nothing to send.");
        return report;
    }
    const Instant start = steadyNow();
    Instant nextWord = start;
    for (const PlannedDatagram& datagram : plan.datagrams) {
        if (progress && start + datagram.due >= nextWord) {
            progress(report.sent, report.planned, plan.datagrams.back().due);
            nextWord = steadyNow() + 200ms;
        }
        const Result<> sent =
            sleepUntil(start + datagram.due, stop)
                ? (datagram.segment ? segmented : plain).send(datagram)
                : Result<>(failWith(ErrorCode::Io, InspectText::tr("The replay was stopped.")));
        if (!sent) {
            report.failure = toQString(sent.error().message);
            break;
        }
        ++report.sent;
    }
    report.seconds = toSeconds(steadyNow() - start);
    // Otherwise a replay that followed within the second would give out the same DTGs.
    if (options.freshDtgs)
        sleepUntil(steadyNow() + 1s - utcNow().time_since_epoch() % 1s, stop);
    for (ReplaySocket* socket : {&plain, &segmented}) {
        socket->takeReports(stop.stop_requested() ? 0ms : 100ms);
        if (socket->wasRefused() && report.failure.isEmpty())
            report.failure =
                InspectText::tr("Datagrams came back: nothing listens at %1, or it cannot be reached.")
                    .arg(socket->farEnd());
    }
    return report;
}

} // namespace wilco::inspect
