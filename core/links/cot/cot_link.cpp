#include "core/links/cot/cot_link.h"

#include "core/io/ports/endpoint.h"
#include "core/links/cot/cot_driver.h"
#include "core/links/udp/network_watch.h"

#include <QNetworkInterface>

namespace wilco::links {
namespace {

using cot::CotText;

constexpr QLatin1String sharePositionsKey("share-positions");

struct CotEnds {
    UdpSettings udp;
    UdpAddress peer;
    /// Over TCP, in place of the others.
    QString server;
};

Result<UdpAddress> hostAndPort(const QString& text) {
    const ports::HostPort given = WILCO_TRY(ports::HostPort::parse(text));
    UdpAddress address = WILCO_TRY(parseHost(given.host));
    address.port = given.port;
    if (address.port == 0)
        return failWith(ErrorCode::Invalid,
                        UdpText::tr("In \"%1\", a port must be from 1 to 65535.").arg(text));
    return address;
}

Result<CotEnds> cotEnds(const QJsonObject& options) {
    const QString listen = options[u"listen"].toString();
    const QString peer = options[u"peer"].toString();
    CotEnds ends{.server = options[u"connect"].toString()};
    if (listen.isEmpty() != peer.isEmpty() || listen.isEmpty() == ends.server.isEmpty())
        return failWith(ErrorCode::Invalid,
                        CotText::tr("Give listen and peer for UDP, or connect alone for TCP."));
    if (!ends.server.isEmpty()) {
        WILCO_TRY(ports::Endpoint{ports::Endpoint::Kind::Connect, ends.server}.validate());
        return ends;
    }
    UdpSettings& udp = ends.udp;
    udp.own = WILCO_TRY(hostAndPort(listen));
    ends.peer = WILCO_TRY(hostAndPort(peer));
    if (isWildcard(ends.peer.host))
        return failWith(ErrorCode::Invalid, CotText::tr("The peer must be a host or a multicast group."));
    if (!udp.own.host.isNull() && !ends.peer.host.isNull() &&
        udp.own.host.protocol() != ends.peer.host.protocol())
        return failWith(ErrorCode::Invalid,
                        UdpText::tr("%1 and this link's address are of different IP versions.").arg(peer));
    if (udp.own.host.isMulticast())
        udp.shared.append(std::exchange(udp.own.host, QHostAddress(QHostAddress::AnyIPv4)));
    if (reachesMany(ends.peer.host) && !udp.shared.contains(ends.peer.host))
        udp.shared.append(ends.peer.host);
    for (const QHostAddress& group : std::as_const(udp.shared))
        if (group.protocol() != QAbstractSocket::IPv4Protocol)
            return failWith(ErrorCode::Unsupported, UdpText::tr("Broadcast and multicast need IPv4."));
    udp.hops = options[u"multicast-hops"].toInt();
    udp.sharesPort = !udp.shared.isEmpty();
    return ends;
}

QList<Option> cotOptions() {
    return {{.key = u"listen"_qs,
             .label = CotText::tr("Listen on"),
             .help = CotText::tr("For UDP: an IP:PORT of this computer, or a multicast group's.")},
            {.key = u"peer"_qs,
             .label = CotText::tr("Send to"),
             .help = CotText::tr("For UDP: the IP:PORT of a device, or of a group such as 239.2.3.1:6969.")},
            {.key = u"connect"_qs,
             .label = CotText::tr("Or connect to"),
             .help = CotText::tr("For TCP: the HOST:PORT at which a TAK server takes events without TLS.")},
            {.key = sharePositionsKey,
             .type = Option::Type::Flag,
             .label = CotText::tr("Share positions"),
             .help = CotText::tr(
                 "Send the positions and reports that this station sends, or receives on other links."),
             .fallback = false},
            {.key = u"multicast-hops"_qs,
             .type = Option::Type::Integer,
             .label = UdpText::tr("Multicast hops"),
             .help = UdpText::tr("The time to live of what is sent to a group; 1 stays on this net."),
             .fallback = 1,
             .minimum = 1,
             .maximum = 255,
             .advanced = true}};
}

} // namespace

bool reachesMany(const QHostAddress& host) {
    if (host.isNull() || host.isLoopback())
        return false;
    if (host.isMulticast() || host.isBroadcast())
        return true;
    return std::ranges::any_of(QNetworkInterface::allInterfaces(), [&](const QNetworkInterface& adapter) {
        return std::ranges::count(adapter.addressEntries(), host, &QNetworkAddressEntry::broadcast) > 0;
    });
}

bool sharesPositions(const LinkSettings& link) {
    return link.options[sharePositionsKey].toBool();
}

bool hasServer(const LinkSettings& link) {
    return !link.options[u"connect"].toString().isEmpty();
}

QString chatEndpointOf(const LinkSettings& link) {
    if (hasServer(link))
        return u"*:-1:stcp"_qs; // TAK's way to say "through the server".
    const UdpAddress own = cotEnds(link.options).value_or(CotEnds()).udp.own;
    return own.host.isNull() || isWildcard(own.host) ? QString()
                                                     : endpointText(own.host, own.port) + u":udp"_qs;
}

QString peerOtherThan(const LinkSettings& link, const QString& source) {
    const QHostAddress peer = cotEnds(link.options).value_or(CotEnds()).peer.host;
    const Result<UdpAddress> from = hostAndPort(source);
    return !from || peer.isNull() || from->host == peer || reachesMany(peer) ? QString() : peer.toString();
}

LinkType cotLinkType() {
    return {.protocol = u"cot"_qs,
            .title = CotText::tr("TAK (Cursor-on-Target)"),
            .carries = {Content::CotEvent},
            .window = 64,
            .options = cotOptions(),
            .metrics = CotDriver::metrics(),
            .check = [](const QJsonObject& options) { return cotEnds(options).map([](const auto&) {}); },
            .create =
                [](const LinkSettings& settings, const QString&) {
                    // check() has passed these options.
                    const CotEnds ends = cotEnds(settings.options).value_or(CotEnds());
                    return ends.server.isEmpty() ? makeCotOverUdp(ends.udp, ends.peer)
                                                 : makeCotOverTcp(ends.server);
                }};
}

} // namespace wilco::links
