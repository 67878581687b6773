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
    [[nodiscard]] Duration roundTrip() const override;

protected:
    explicit TcpPort(const Endpoint& endpoint);

    void takeUp(QTcpSocket* socket, const QString& text);
    /// The far host has stopped answering. One that answers but takes nothing is only stalled.
    virtual void vanished() = 0;

private:
    [[nodiscard]] qint64 systemBacklog() const override;
    [[nodiscard]] int descriptor() const;

    QPointer<QTcpSocket> m_connection;
    QTimer m_watch{this};
};

class TcpListener final : public TcpPort {
    Q_OBJECT
public:
    explicit TcpListener(const Endpoint& endpoint);
    ~TcpListener() override { release(); }

private:
    Result<> acquire() override;
    void release() override;
    void vanished() override { serveNext(); }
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

private:
    Result<> acquire() override;
    void release() override;
    void vanished() override { giveUp(tr("No answer")); }
    void giveUp(const QString& cause);

    QTcpSocket* m_socket = nullptr;
    QTimer m_connectTimer{this};
    bool m_failed = false;
};

} // namespace wilco::ports
