#include "core/links/kiss/kiss_settings.h"

#include "core/links/kiss/kiss_link.h"
#include "core/links/stream/stream_options.h"

namespace wilco::links {
namespace {

constexpr QLatin1String callsignKey("callsign");
constexpr int usualAirRate = 1200;
constexpr int usualModemBaud = 9600;
/// The checksum, a flag, and the bits that are stuffed into a full frame.
constexpr std::size_t addedByModem = 6;

} // namespace

bool usesCallsigns(const LinkSettings& link) {
    return link.options.contains(callsignKey);
}

Result<QString> normalCallsign(const QString& text) {
    return toQString(WILCO_TRY(kiss::Callsign::parse(text.toStdString())).text());
}

QList<Option> kissOptions() {
    using enum Option::Type;
    QList<Option> options{{.key = callsignKey,
                           .label = KissText::tr("Own callsign"),
                           .help = KissText::tr("This station's callsign, such as N0CALL-1.")}};
    for (Option& option : streamOptions(usualAirRate)) {
        if (option.key == u"rate")
            option.help = KissText::tr("The modem's rate on the air.");
        if (option.key == u"baud")
            option.help = KissText::tr(
                "The speed of the cable to the modem. 0 means 9600, or more if the rate needs it.");
        if (option.key != u"rts-cts") // The modem keys the radio.
            options.append(std::move(option));
    }
    return options +
           QList<Option>{
               {.key = u"frame-size"_qs,
                .type = Integer,
                .label = KissText::tr("Frame size (octets)"),
                .help = KissText::tr(
                    "The longest frame that is sent, with its addresses. Longer PDUs go in segments."),
                .fallback = 256,
                .minimum = 64,
                .maximum = 2048,
                .advanced = true},
               {.key = u"key-up"_qs,
                .type = Real,
                .label = KissText::tr("Key-up time (s)"),
                .help = KissText::tr(
                    "How long the modem takes to find the channel clear and start the transmitter."),
                .fallback = 0.7,
                .maximum = 10,
                .advanced = true},
               {.key = u"net-callsign"_qs,
                .label = KissText::tr("Callsign of the whole net"),
                .help = KissText::tr("Frames to this callsign are heard as broadcasts."),
                .fallback = u"QST"_qs,
                .advanced = true},
               {.key = u"modem-port"_qs,
                .type = Integer,
                .label = KissText::tr("Radio port of the modem"),
                .help = KissText::tr("Which radio to use on a modem that has several, counted from 0."),
                .fallback = 0,
                .maximum = 15,
                .advanced = true},
           };
}

Result<KissSettings> kissSettings(const QJsonObject& options) {
    if (options[callsignKey].toString().isEmpty())
        return failWith(ErrorCode::Invalid, KissText::tr("Give this station's callsign, such as N0CALL-1."));
    KissSettings settings{.modemPort = static_cast<unsigned>(options[u"modem-port"].toInt())};
    settings.own = WILCO_TRY(kiss::Callsign::parse(options[callsignKey].toString().toStdString()));
    settings.everyone = WILCO_TRY(kiss::Callsign::parse(options[u"net-callsign"].toString().toStdString()));
    if (settings.own == settings.everyone)
        return failWith(ErrorCode::Invalid,
                        KissText::tr("The station's callsign must differ from the net's."));
    settings.endpoint = WILCO_TRY(streamEndpoint(options));
    if (settings.endpoint.baud == 0)
        settings.endpoint.baud = std::max(usualModemBaud, settings.endpoint.serialBaud());

    pacing::Settings& transport = settings.transport;
    transport.largestPlain = static_cast<std::size_t>(options[u"frame-size"].toInt()) - kiss::uiHeaderOctets;
    transport.segments.segmentSize = transport.largestPlain - segments::dataHeaderOctets;
    pacing::Channel& channel = transport.channel;
    channel = {.rate = settings.endpoint.rate,
               .overhead = kiss::uiHeaderOctets + addedByModem,
               .keyUp = fromSeconds(options[u"key-up"].toDouble())};
    // A frame that reaches the modem while it still transmits needs no key-up of its own.
    channel.lead = channel.airtime(transport.largestPlain) / 2;
    // A small modem drops frames that are written back to back.
    channel.gap = channel.airtime(0);
    return settings;
}

} // namespace wilco::links
