#pragma once

#include "core/io/files/convert.h"
#include "core/protocols/group3/jitter_buffer.h"
#include "core/protocols/group3/presence.h"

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
        /// A host name, if one was given. `host` is then null until it has been looked up.
        QString name;
    };

    /// Reads the link setting "listen" or "peer".
    static Result<Address> addressOf(const QJsonObject& options, const QString& key);

    explicit RtpPort(const QJsonObject& options);
    Result<> open();

    void send(group3::Samples samples, Instant now);
    /// What has come since the last call, in order.
    std::vector<group3::Audio> receive(Instant now);

    /// Whether this end can send, and the far end is there.
    [[nodiscard]] bool isUp(Instant now, bool inCall) const;
    void doubtPeer() { m_presence.doubt(); }
    /// The state in words, while there is no call.
    [[nodiscard]] QString words(Instant now) const;
    [[nodiscard]] bool hearsPeer(Instant now) const { return m_presence.audible(now); }
    [[nodiscard]] QMap<QString, double> metrics() const;

private:
    void findPeer(Instant now);
    void transmit(const QByteArray& datagram, Instant now);
    [[nodiscard]] bool cannotSend(Instant now) const;

    QJsonObject m_options;
    Address m_local;
    Address m_peer;
    /// Why the peer has no address.
    QString m_unfound;
    QUdpSocket m_socket;
    group3::RtpSender m_sender;
    group3::JitterBuffer m_buffer;
    bool m_twice;
    QByteArray m_previous;
    group3::Presence m_presence;
    /// Since when every packet has been refused, and why.
    Deadline m_refusedSince;
    int m_sendError = 0;
    qint64 m_unsent = 0;
    /// Why the far end's last datagram was of no use.
    QString m_fault;
    qint64 m_octetsOut = 0;
    qint64 m_octetsIn = 0;
    qint64 m_ignored = 0;
};

} // namespace wilco::links
