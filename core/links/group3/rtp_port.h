#pragma once

#include "core/files/convert.h"
#include "core/group3/jitter_buffer.h"

#include <QJsonObject>
#include <QMap>
#include <QUdpSocket>

namespace wilco::links {

/// G.711 audio over RTP, to and from one far end.
class RtpPort {
public:
    struct Address {
        QHostAddress host;
        quint16 port = 0;
        QString text;
    };

    /// Reads the link setting "listen" or "peer".
    static Result<Address> addressOf(const QJsonObject& options, const QString& key);

    explicit RtpPort(const QJsonObject& options);
    Result<> open();

    void send(group3::Samples samples);
    /// What has come since the last call, in order.
    std::vector<group3::Audio> receive(Instant now);

    [[nodiscard]] bool hearsPeer(Instant now) const;
    /// The state in words, while there is no call.
    [[nodiscard]] QString words(Instant now) const;
    [[nodiscard]] QMap<QString, double> figures() const;

private:
    QJsonObject m_options;
    Address m_local;
    Address m_peer;
    QUdpSocket m_socket;
    group3::RtpSender m_sender;
    group3::JitterBuffer m_buffer;
    bool m_twice;
    QByteArray m_previous;
    Deadline m_lastHeard;
    /// Why the far end's last datagram was of no use.
    QString m_fault;
    qint64 m_octetsOut = 0;
    qint64 m_octetsIn = 0;
    qint64 m_ignored = 0;
};

} // namespace wilco::links
