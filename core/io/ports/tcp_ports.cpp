#include "core/io/ports/tcp_ports.h"

#include "core/io/ports/host_names.h"

#include <QNetworkProxy>

#include <fcntl.h>
#include <linux/sockios.h>
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <sys/ioctl.h>
#include <sys/socket.h>
#include <unistd.h>

namespace wilco::ports {
namespace {

constexpr std::chrono::seconds waitingTime{2};
constexpr std::chrono::seconds connectTime{10};
constexpr int keepAliveSeconds = 10;
constexpr int keepAliveProbes = 2;
constexpr std::chrono::seconds watchInterval{1};

/// Small writes leave at once, and an idle far end that vanished without a word is noticed.
void tune(QTcpSocket& socket) {
    socket.setSocketOption(QAbstractSocket::LowDelayOption, 1);
    socket.setSocketOption(QAbstractSocket::KeepAliveOption, 1);
    const auto set = [&socket](int option, int value) {
        setsockopt(static_cast<int>(socket.socketDescriptor()), IPPROTO_TCP, option, &value, sizeof value);
    };
    set(TCP_KEEPIDLE, keepAliveSeconds);
    set(TCP_KEEPINTVL, keepAliveSeconds);
    set(TCP_KEEPCNT, keepAliveProbes);
}

tcp_info connectionInfo(int descriptor) {
    tcp_info info{};
    socklen_t size = sizeof info;
    getsockopt(descriptor, IPPROTO_TCP, TCP_INFO, &info, &size);
    return info;
}

/// TCP_USER_TIMEOUT would also end a connection whose far end answers with a closed window, and discard
/// what waits for it. Probes of such a window grow minutes apart, so silence alone proves nothing.
bool isUnanswered(const tcp_info& info) {
    constexpr std::uint32_t deadPeerMilliseconds = 30'000;
    constexpr std::uint32_t answerMilliseconds = 3'000;
    const std::uint32_t silence = std::min(info.tcpi_last_ack_recv, info.tcpi_last_data_recv);
    const bool dataUnanswered = info.tcpi_unacked > 0 && info.tcpi_last_data_sent < silence &&
                                info.tcpi_last_data_sent >= answerMilliseconds;
    return silence >= deadPeerMilliseconds && (dataUnanswered || info.tcpi_probes >= keepAliveProbes);
}

void hangUp(QTcpSocket* socket, const QObject* owner) {
    socket->disconnect(owner);
    socket->flush();
    socket->abort();
    socket->deleteLater();
}

} // namespace

TcpPort::TcpPort(const Endpoint& endpoint) : StreamPort(endpoint) {
    m_watch.callOnTimeout(this, [this] {
        if (!isUp())
            m_watch.stop();
        else if (isUnanswered(
                     connectionInfo(descriptor()))) // One that answers but takes nothing is only stalled.
            dropConnection(TcpCaller::tr("No answer"));
    });
}

TcpPort::~TcpPort() {
    if (m_witness >= 0)
        ::close(m_witness);
}

void TcpPort::takeUp(QTcpSocket* socket, const QString& text) {
    m_connection = socket;
    tune(*socket);
    m_witness = fcntl(descriptor(), F_DUPFD_CLOEXEC, 0);
    m_givenToKernel = 0;
    connect(socket, &QTcpSocket::bytesWritten, this, [this](qint64 octets) { m_givenToKernel += octets; });
    m_watch.start(watchInterval);
    goUp(socket, text);
}

int TcpPort::descriptor() const {
    return m_connection ? static_cast<int>(m_connection->socketDescriptor()) : -1;
}

qint64 TcpPort::systemBacklog() const {
    int octets = 0;
    return ioctl(descriptor(), SIOCOUTQ, &octets) == 0 ? octets : written();
}

/// Only an orderly close counts. A reset may mean that the far end threw away what it had acknowledged.
qint64 TcpPort::settleLoss() {
    const int witness = std::exchange(m_witness, -1);
    if (witness < 0)
        return 0;
    int unacknowledged = 0;
    const bool known = ioctl(witness, SIOCOUTQ, &unacknowledged) == 0 &&
                       connectionInfo(witness).tcpi_state == TCP_CLOSE_WAIT;
    ::close(witness);
    return known ? m_givenToKernel - unacknowledged : 0;
}

Duration TcpPort::roundTrip() const {
    return std::chrono::microseconds(connectionInfo(descriptor()).tcpi_rtt);
}

TcpListener::TcpListener(const Endpoint& endpoint) : TcpPort(endpoint) {
    m_server.setProxy(QNetworkProxy::NoProxy);
    connect(&m_server, &QTcpServer::newConnection, this, &TcpListener::admit);
}

Result<> TcpListener::acquire() {
    HostPort where = WILCO_TRY(HostPort::parse(endpoint().address));
    QHostAddress own = where.ipAddress();
    if (own.isNull())
        own = WILCO_TRY(ownAddressNamed(where.host));
    if (!m_server.listen(own, where.port))
        return failWith(ErrorCode::Io,
                        tr("Cannot listen on %1: %2.").arg(endpoint().address, m_server.errorString()));
    where.port = m_server.serverPort();
    setAddress(where.toString());
    serveNext();
    return {};
}

void TcpListener::release() {
    m_server.close();
    for (QTcpSocket* socket : std::exchange(m_waiting, {}))
        hangUp(socket, this);
    if (m_peer)
        hangUp(std::exchange(m_peer, nullptr), this);
}

void TcpListener::admit() {
    while (QTcpSocket* socket = m_server.nextPendingConnection()) {
        socket->setReadBufferSize(maxBufferedOctets);
        m_waiting.append(socket);
        if (!m_peer)
            serveNext();
        else if (m_waiting.size() > maxWaitingConnections)
            dismiss(socket);
        else
            QTimer::singleShot(waitingTime, socket, [this, socket] { dismiss(socket); });
    }
}

void TcpListener::dismiss(QTcpSocket* socket) {
    if (!m_waiting.removeOne(socket))
        return;
    hangUp(socket, this);
    setStateText(m_connectedText + u' ' +
                 tr("Callers turned away at the limit of one connection: %1.").arg(++m_turnedAway));
}

void TcpListener::serveNext() {
    QTcpSocket* const leaving = std::exchange(m_peer, nullptr);
    goDown(tr("Listening on %1; nobody is connected.").arg(endpoint().address));
    if (leaving)
        hangUp(leaving, this);
    if (m_waiting.isEmpty())
        return;
    m_peer = m_waiting.takeFirst();
    connect(m_peer, &QTcpSocket::disconnected, this, &TcpListener::serveNext);
    const HostPort caller{m_peer->peerAddress().toString(), m_peer->peerPort()};
    m_connectedText = tr("Connected from %1.").arg(caller.toString());
    m_turnedAway = 0;
    takeUp(m_peer, m_connectedText);
    // It may have said all it had to say, and left, while it waited.
    if (m_peer && m_peer->state() != QAbstractSocket::ConnectedState)
        serveNext();
}

TcpCaller::TcpCaller(const Endpoint& endpoint) : TcpPort(endpoint) {
    m_connectTimer.setSingleShot(true);
    connect(&m_connectTimer, &QTimer::timeout, this, [this] { giveUp(tr("No answer")); });
}

Result<> TcpCaller::acquire() {
    const HostPort where = WILCO_TRY(HostPort::parse(endpoint().address));
    m_socket = new QTcpSocket(this);
    m_socket->setProxy(QNetworkProxy::NoProxy);
    m_socket->setReadBufferSize(maxBufferedOctets);
    connect(m_socket, &QTcpSocket::errorOccurred, this, [this] { giveUp(m_socket->errorString()); });
    connect(m_socket, &QTcpSocket::connected, this, [this] {
        // Linux can join a socket to itself when it calls a vacant local port.
        if (m_socket->localPort() == m_socket->peerPort() &&
            m_socket->localAddress() == m_socket->peerAddress()) {
            giveUp(tr("No answer"));
            return;
        }
        m_connectTimer.stop();
        m_failed = false;
        takeUp(m_socket, tr("Connected to %1.").arg(endpoint().address));
    });
    if (!m_failed)
        setStateText(tr("Connecting to %1.").arg(endpoint().address));
    m_connectTimer.start(connectTime);
    m_socket->connectToHost(where.host, where.port);
    return {};
}

void TcpCaller::giveUp(const QString& cause) {
    m_failed = true;
    retryLater(tr("Not connected to %1: %2.").arg(endpoint().address, cause));
    release();
}

void TcpCaller::release() {
    m_connectTimer.stop();
    if (m_socket)
        hangUp(std::exchange(m_socket, nullptr), this);
}

} // namespace wilco::ports

#include "moc_tcp_ports.cpp"
