#include "core/io/ports/endpoint.h"

#include "core/base/line/rate.h"
#include "core/io/ports/host_names.h"

#include <QCoreApplication>
#include <QHostAddress>
#include <QRegularExpression>

namespace wilco::ports {
namespace {

struct EndpointText {
    Q_DECLARE_TR_FUNCTIONS(wilco::ports::Endpoint)
};

constexpr std::array usualBauds{75,    150,   300,    600,    1200,   2400,   4800,    9600,   19200,
                                38400, 57600, 115200, 230400, 460800, 921600, 2000000, 4000000};

/// A serial line spends ten bit times on an octet.
constexpr int rateOfBaud(int baud) {
    return baud * 8 / 10;
}

} // namespace

Result<HostPort> HostPort::parse(const QString& text) {
    static const QRegularExpression form(uR"(\A(?:\[([^\]\s]+)\]|([^:\s\[\]]+)):([0-9]{1,5})\z)"_qs);
    const QRegularExpressionMatch match = form.match(text.trimmed());
    bool fits = false;
    const quint16 port = match.captured(3).toUShort(&fits);
    if (!fits)
        return failWith(ErrorCode::Invalid,
                        EndpointText::tr("\"%1\" is not HOST:PORT, such as 127.0.0.1:4000.").arg(text));
    return HostPort{match.captured(1) + match.captured(2), port};
}

QString HostPort::toString() const {
    return (host.contains(u':') ? u"[%1]:%2"_qs : u"%1:%2"_qs).arg(host, QString::number(port));
}

QHostAddress HostPort::ipAddress() const {
    return host == u"localhost" ? QHostAddress(QHostAddress::LocalHost) : QHostAddress(host);
}

Result<> Endpoint::validate() const {
    const auto refuse = [](const QString& sentence) { return failWith(ErrorCode::Invalid, sentence); };
    if (rate < line::minRate || rate > line::maxRate)
        return refuse(
            EndpointText::tr("The rate must be from %1 to %2 bit/s.").arg(line::minRate).arg(line::maxRate));
    if (kind == Kind::Serial) {
        if (address.isEmpty())
            return refuse(EndpointText::tr("Name the serial device, such as /dev/ttyUSB0."));
        if (baud != 0 && (baud < usualBauds.front() || baud > usualBauds.back()))
            return refuse(EndpointText::tr("The serial speed must be from %1 to %2 baud.")
                              .arg(usualBauds.front())
                              .arg(usualBauds.back()));
        return {};
    }
    const HostPort where = WILCO_TRY(HostPort::parse(address));
    if (kind == Kind::Connect && where.port == 0)
        return refuse(EndpointText::tr("A connection needs a port from 1 to 65535."));
    if (kind == Kind::Listen && where.ipAddress().isNull() && !isHostName(where.host))
        return refuse(
            EndpointText::tr("To listen, give one of this computer's IP addresses or names, not \"%1\".")
                .arg(where.host));
    return {};
}

int Endpoint::serialBaud() const {
    const auto enough = std::ranges::lower_bound(usualBauds, rate, {}, rateOfBaud);
    return baud != 0 ? baud : enough != usualBauds.end() ? *enough : usualBauds.back();
}

int Endpoint::usableRate() const {
    return kind == Kind::Serial ? std::min(rate, rateOfBaud(serialBaud())) : rate;
}

} // namespace wilco::ports
