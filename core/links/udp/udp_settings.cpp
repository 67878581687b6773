#include "core/links/udp/udp_settings.h"

#include "core/links/udp/udp_link.h"

namespace wilco::links {
namespace {

constexpr int largestUdpPayload = 65507;
/// The headers of IP and UDP.
constexpr std::size_t overheadOfV4 = 28;
constexpr std::size_t overheadOfV6 = 48;
constexpr qsizetype maxSharedAddresses = 16;

Option advancedNumber(const QString& key, const QString& label, const QString& help, double fallback,
                      double minimum, double maximum, Option::Type type = Option::Type::Integer) {
    return {key, type, label, help, fallback, minimum, maximum, {}, true};
}

QList<Option> segmentOptions() {
    const segments::Settings usual;
    const auto real = Option::Type::Real;
    return {
        advancedNumber(u"segment-size"_qs, UdpText::tr("Segment size (octets)"),
                       UdpText::tr("496 is never fragmented by IP; 1420 suits Ethernet."),
                       static_cast<double>(usual.segmentSize), 3, 8920),
        advancedNumber(u"largest-datagram"_qs, UdpText::tr("Largest plain PDU (octets)"),
                       UdpText::tr("A longer PDU goes in segments. 0 means the segment size; raise it for a "
                                   "peer that cannot reassemble."),
                       0, 0, largestUdpPayload),
        advancedNumber(u"segment-window"_qs, UdpText::tr("Window (segments)"),
                       UdpText::tr("How many segments may await acknowledgment (SCL). 0 means 5, or with a "
                                   "rate as many as suit the net."),
                       0, 0, 16),
        advancedNumber(u"segment-retries"_qs, UdpText::tr("Segment retries"),
                       UdpText::tr("How often a missing segment is sent again (SRCL)."), usual.segmentRetries,
                       0, 5),
        advancedNumber(u"request-retries"_qs, UdpText::tr("Request retries"),
                       UdpText::tr("How often an unanswered acknowledgment request is repeated (RFARL)."),
                       usual.requestRetries, 1, 10),
        advancedNumber(u"first-round-trip"_qs, UdpText::tr("First round trip (s)"),
                       UdpText::tr("The estimate until one is measured (IRTD); 30 suits a radio net."),
                       toSeconds(usual.firstRoundTrip), 0.01, 600, real),
        advancedNumber(u"longest-wait"_qs, UdpText::tr("Longest wait (s)"),
                       UdpText::tr("The longest wait for the acknowledgment of segments (RFAIT)."),
                       toSeconds(usual.longestWait), 30, 600),
        advancedNumber(u"longest-silence"_qs, UdpText::tr("Longest silence (s)"),
                       UdpText::tr("A reassembly is given up when nothing comes for so long (ISRIT)."),
                       toSeconds(usual.longestSilence), 90, 2400),
        advancedNumber(
            u"multicast-pause"_qs, UdpText::tr("Multicast pause (s)"),
            UdpText::tr("The pause after each window of segments to a broadcast or multicast address."),
            toSeconds(usual.multicastPause), 0.001, 60, real),
    };
}

Result<QList<QHostAddress>> sharedAddresses(const QJsonObject& options, const QHostAddress& own) {
    QList<QHostAddress> addresses;
    for (const bool multicast : {false, true}) {
        const QString list = options[multicast ? u"multicast" : u"broadcast"].toString();
        for (const QString& text : list.split(u',', Qt::SkipEmptyParts)) {
            const QHostAddress address = WILCO_TRY(parseIpAddress(text.trimmed()));
            if (address.protocol() != QAbstractSocket::IPv4Protocol ||
                own.protocol() == QAbstractSocket::IPv6Protocol)
                return failWith(ErrorCode::Unsupported, UdpText::tr("Broadcast and multicast need IPv4."));
            if (address.isMulticast() != multicast || address == QHostAddress::AnyIPv4 || address == own)
                return failWith(ErrorCode::Invalid,
                                (multicast
                                     ? UdpText::tr("%1 is not a multicast group, such as 239.1.2.3.")
                                     : UdpText::tr("%1 is not a broadcast address, such as 192.168.1.255."))
                                    .arg(text));
            if (!addresses.contains(address))
                addresses.append(address);
            if (addresses.size() > maxSharedAddresses)
                return failWith(ErrorCode::TooLarge,
                                UdpText::tr("A link listens to at most %1 broadcast and multicast addresses.")
                                    .arg(maxSharedAddresses));
        }
    }
    return addresses;
}

} // namespace

QList<Option> udpOptions() {
    using enum Option::Type;
    const QList<Option> basic{
        {.key = u"bind"_qs,
         .label = UdpText::tr("Own IP address"),
         .help = UdpText::tr("The address of this computer on which the link listens; 0.0.0.0 for all.")},
        {.key = u"port"_qs,
         .type = Integer,
         .label = UdpText::tr("Port"),
         .help = UdpText::tr("The UDP port for whole PDUs."),
         .fallback = segments::servedPort,
         .minimum = 1,
         .maximum = UINT16_MAX},
        {.key = u"rate"_qs,
         .type = Integer,
         .label = UdpText::tr("Rate (bit/s)"),
         .help = UdpText::tr("The rate of a slow net, IP and UDP headers included, to which the link paces "
                             "itself. 0 means unknown."),
         .fallback = 0,
         .maximum = line::maxRate},
        {.key = u"segment-port"_qs,
         .type = Integer,
         .label = UdpText::tr("Segment port"),
         .help =
             UdpText::tr("The UDP port for segments. 0 means 43 above the port, which makes 1624 of 1581."),
         .fallback = 0,
         .maximum = UINT16_MAX,
         .advanced = true},
        {.key = u"broadcast"_qs,
         .label = UdpText::tr("Hear broadcasts to"),
         .help = UdpText::tr("Also listen to this broadcast address, such as 192.168.1.255."),
         .advanced = true},
        {.key = u"multicast"_qs,
         .label = UdpText::tr("Multicast groups"),
         .help = UdpText::tr("Also listen to these groups, with commas between them."),
         .advanced = true},
        advancedNumber(u"multicast-hops"_qs, UdpText::tr("Multicast hops"),
                       UdpText::tr("The time to live of what is sent to a group; 1 stays on this net."), 1, 1,
                       255),
        {.key = u"answer-port"_qs,
         .type = Choice,
         .label = UdpText::tr("Answer unknown hosts at"),
         .help =
             UdpText::tr("Whether a sender that is not in the address book is answered at its source port "
                         "or at this link's port number."),
         .fallback = u"source"_qs,
         .choices = {u"source"_qs, u"link"_qs},
         .advanced = true},
    };
    return basic + segmentOptions();
}

qsizetype largestPlainPdu(const QJsonObject& options) {
    const int largest = options[u"largest-datagram"].toInt();
    return largest != 0 ? largest
                        : options[u"segment-size"].toInt(static_cast<int>(segments::Settings().segmentSize));
}

Result<UdpSettings> udpSettings(const QJsonObject& options) {
    if (options[u"bind"].toString().isEmpty())
        return failWith(ErrorCode::Invalid, UdpText::tr("Give the IP address to bind, such as 127.0.0.1."));
    const UdpAddress bound = WILCO_TRY(parseHost(options[u"bind"].toString()));
    const QHostAddress& host = bound.host;
    if (host.isMulticast() || host.isBroadcast())
        return failWith(ErrorCode::Invalid,
                        UdpText::tr("Bind an address of this computer, not a shared one."));
    const int port = options[u"port"].toInt();
    const int given = options[u"segment-port"].toInt();
    const int segmentPort = given != 0 ? given : port + segmentPortOffset;
    if (segmentPort == port || segmentPort > UINT16_MAX)
        return failWith(ErrorCode::Invalid, UdpText::tr("Give a segment port that differs from the port."));

    const int rate = options[u"rate"].toInt();
    if (rate != 0 && rate < line::minRate)
        return failWith(
            ErrorCode::Invalid,
            UdpText::tr("The rate must be at least %1 bit/s, or 0 if it is unknown.").arg(line::minRate));

    const int window = options[u"segment-window"].toInt();
    const auto seconds = [&options](QStringView key) { return fromSeconds(options[key].toDouble()); };
    const int segmentSize = options[u"segment-size"].toInt();
    QList<QHostAddress> shared = WILCO_TRY(sharedAddresses(options, host));
    return UdpSettings{
        .own = {host, static_cast<quint16>(port), static_cast<quint16>(segmentPort), bound.name},
        .shared = std::move(shared),
        .hops = options[u"multicast-hops"].toInt(),
        .answerToSourcePort = options[u"answer-port"].toString() == u"source",
        .transport = {.channel = {.rate = rate,
                                  .overhead = host.protocol() == QAbstractSocket::IPv6Protocol
                                                  ? overheadOfV6
                                                  : overheadOfV4},
                      .segments = {.segmentSize = static_cast<std::size_t>(segmentSize),
                                   .window = window != 0 ? static_cast<std::size_t>(window)
                                                         : segments::Settings().window,
                                   .requestRetries = options[u"request-retries"].toInt(),
                                   .segmentRetries = options[u"segment-retries"].toInt(),
                                   .firstRoundTrip = seconds(u"first-round-trip"),
                                   .longestWait = seconds(u"longest-wait"),
                                   .longestSilence = seconds(u"longest-silence"),
                                   .multicastPause = seconds(u"multicast-pause"),
                                   .sourcePort = static_cast<std::uint16_t>(port)},
                      .automaticWindow = window == 0,
                      .largestPlain = static_cast<std::size_t>(largestPlainPdu(options))}};
}

} // namespace wilco::links
