#pragma once

#include "core/ports/stream_port.h"

#include <QTcpServer>
#include <QTcpSocket>

namespace wilco::ports {

/// A line has one far end. So many further callers may wait briefly, in case the present one is leaving.
inline constexpr int maxWaitingConnections = 4;

class TcpListener final : public StreamPort {
    Q_OBJECT
public:
    explicit TcpListener(const Endpoint& endpoint);
    ~TcpListener() override { release(); }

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

class TcpCaller final : public StreamPort {
    Q_OBJECT
public:
    explicit TcpCaller(const Endpoint& endpoint);
    ~TcpCaller() override { release(); }

private:
    Result<> acquire() override;
    void release() override;
    void giveUp(const QString& cause);

    QTcpSocket* m_socket = nullptr;
    QTimer m_patience{this};
    bool m_failed = false;
};

} // namespace wilco::ports
