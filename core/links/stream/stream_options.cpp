#include "core/links/stream/stream_options.h"

#include "core/base/line/rate.h"

#include <QCoreApplication>

namespace wilco::links {
namespace {
struct StreamText {
    Q_DECLARE_TR_FUNCTIONS(wilco::links::Stream)
};
} // namespace

QList<Option> tcpOptions() {
    return {
        {.key = u"listen"_qs,
         .label = StreamText::tr("Listen on"),
         .help = StreamText::tr("Wait for the far end to connect to this HOST:PORT.")},
        {.key = u"connect"_qs,
         .label = StreamText::tr("Connect to"),
         .help = StreamText::tr("Call the far end at this HOST:PORT, and call again if it is lost.")},
    };
}

Result<ports::Endpoint> tcpEndpoint(const QJsonObject& options) {
    using enum ports::Endpoint::Kind;
    const QString listen = options[u"listen"].toString();
    const QString connect = options[u"connect"].toString();
    if (listen.isEmpty() == connect.isEmpty())
        return failWith(ErrorCode::Invalid, StreamText::tr("Give exactly one of listen and connect."));
    ports::Endpoint endpoint{listen.isEmpty() ? Connect : Listen, listen + connect};
    WILCO_TRY(endpoint.validate());
    return endpoint;
}

QList<Option> streamOptions(int usualRate) {
    using enum Option::Type;
    const QList<Option> line{
        {.key = u"serial"_qs,
         .label = StreamText::tr("Serial device"),
         .help = StreamText::tr("A serial device, such as /dev/ttyUSB0.")},
        {.key = u"rate"_qs,
         .type = Integer,
         .label = StreamText::tr("Rate (bit/s)"),
         .help = StreamText::tr("The line's data rate, at which the link transmits."),
         .fallback = usualRate,
         .minimum = line::minRate,
         .maximum = line::maxRate},
        {.key = u"baud"_qs,
         .type = Integer,
         .label = StreamText::tr("Serial speed (baud)"),
         .help =
             StreamText::tr("0 takes the lowest usual speed that carries the rate with start and stop bits."),
         .fallback = 0,
         .maximum = 2 * line::maxRate,
         .advanced = true},
        {.key = u"rts-cts"_qs,
         .type = Flag,
         .label = StreamText::tr("RTS and CTS"),
         .help = StreamText::tr("On a serial device, raise RTS to transmit and wait for CTS."),
         .fallback = false,
         .advanced = true},
    };
    return tcpOptions() + line;
}

Result<ports::Endpoint> streamEndpoint(const QJsonObject& options) {
    using enum ports::Endpoint::Kind;
    ports::Endpoint endpoint{.rate = options[u"rate"].toInt(),
                             .baud = options[u"baud"].toInt(),
                             .rtsCts = options[u"rts-cts"].toBool()};
    int named = 0;
    for (const auto& [key, kind] :
         {std::pair{u"listen"_qs, Listen}, {u"connect"_qs, Connect}, {u"serial"_qs, Serial}}) {
        if (const QString address = options[key].toString(); !address.isEmpty()) {
            endpoint.kind = kind;
            endpoint.address = address;
            ++named;
        }
    }
    if (named != 1)
        return failWith(ErrorCode::Invalid,
                        StreamText::tr("Give exactly one of listen, connect and serial."));
    WILCO_TRY(endpoint.validate());
    return endpoint;
}

} // namespace wilco::links
