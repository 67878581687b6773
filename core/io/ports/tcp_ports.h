#pragma once

#include "core/io/ports/stream_port.h"

#include <QPointer>
#include <QTcpServer>
#include <QTcpSocket>

namespace wilco::ports {

/// A line has one far end. So many further callers may wait briefly, in case the present one is leaving.
inline constexpr int maxWaitingConnections = 4;

/// What a listener and a caller share: the connection in use, and the watch on it.
class TcpPort : public StreamPort {
    Q_OBJECT
public:
    ~TcpPort() override;

    [[nodiscard]] Duration roundTrip() const override;

protected:
    explicit TcpPort(const Endpoint& endpoint);

    void takeUp(QTcpSocket* socket, const QString& text);

private:
    [[nodiscard]] qint64 systemBacklog() const override;
    qint64 settleLoss() override;
    [[nodiscard]] int descriptor() const;

    QPointer<QTcpSocket> m_connection;
    QTimer m_watch{this};
    /// A second descriptor of the connection. Qt closes its own before it tells of a loss.
    int m_witness = -1;
    qint64 m_givenToKernel = 0;
};

class TcpListener final : public TcpPort {
    Q_OBJECT
public:
    explicit TcpListener(const Endpoint& endpoint);
    ~TcpListener() override { release(); }

    void dropConnection(const QString& /*cause*/) override { serveNext(); }

private:
    Result<> acquire() override;
    void release() override;
    void admit();
    void serveNext();
    void dismiss(QTcpSocket* socket);

    QTcpServer m_server{this};
    QTcpSocket* m_peer = nullptr;
    QList<QTcpSocket*> m_waiting;
    QString m_connectedText;
    qint64 m_turnedAway = 0; ///< While this peer has been connected.
};

class TcpCaller final : public TcpPort {
    Q_OBJECT
public:
    explicit TcpCaller(const Endpoint& endpoint);
    ~TcpCaller() override { release(); }

    void dropConnection(const QString& cause) override { giveUp(cause); }

private:
    Result<> acquire() override;
    void release() override;
    void giveUp(const QString& cause);

    QTcpSocket* m_socket = nullptr;
    QTimer m_connectTimer{this};
    bool m_failed = false;
};

} // namespace wilco::ports
