#pragma once

#include "core/links/udp/udp_port.h"

#include <QCache>

namespace wilco::links {

/// The way back to whoever has written to a link.
class UdpPeers {
public:
    explicit UdpPeers(const UdpSettings& settings) : m_settings(settings) {}

    /// A job's address. One after another they are mostly the same, so the last is remembered.
    Result<UdpAddress> parse(const QString& address);

    /// A peer takes an answer only from the address that it wrote to.
    void heard(const UdpDatagram& datagram);
    /// Null if the system may choose.
    [[nodiscard]] QHostAddress ownAddressFor(const QHostAddress& host) const;

    struct SourceTexts {
        QHostAddress source;
        quint16 port = 0;
        QString host;
        QString endpoint;
    };

    /// Good until the next call. Here too the last is remembered.
    const SourceTexts& textsOf(const UdpDatagram& datagram);

    /// Where the answer to a plain PDU goes, as Job::address.
    QString answerAddress(const UdpDatagram& datagram);
    /// The same for a PDU in segments, whose S/R header names `plainPort` as its source.
    QString answerAddress(const segments::Peer& from, quint16 plainPort);

    /// The ports at which to acknowledge a segment.
    [[nodiscard]] QList<quint16> replyPorts(const segments::Peer& from) const;
    /// The port that a peer's segments last came from, if answers to it go to another: behind NAT it is the
    /// only one that leads back.
    [[nodiscard]] std::optional<quint16> otherPortOf(const segments::Peer& to) const;

    /// The destination port for the S/R header of a PDU to this address.
    [[nodiscard]] quint16 applicationPortOf(const UdpAddress& to) const;

private:
    static constexpr qsizetype maxRememberedPeers = 4096;

    [[nodiscard]] bool onStandardPorts(const segments::Peer& peer) const;

    const UdpSettings& m_settings;
    std::optional<std::pair<QString, UdpAddress>> m_lastParsed;
    SourceTexts m_lastSource;
    QCache<QString, QHostAddress> m_writtenTo{maxRememberedPeers};
    QCache<QString, quint16> m_segmentSources{maxRememberedPeers};
    QCache<QString, quint16> m_applicationPorts{maxRememberedPeers};
};

} // namespace wilco::links
