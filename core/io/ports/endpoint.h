#pragma once

#include "core/io/files/convert.h"

class QHostAddress;

namespace wilco::ports {

struct HostPort {
    QString host;
    quint16 port = 0;

    /// Reads "HOST:PORT" or "[IPv6]:PORT".
    static Result<HostPort> parse(const QString& text);
    [[nodiscard]] QString toString() const;
    /// Null unless the host is an IP address or "localhost": no name is looked up.
    [[nodiscard]] QHostAddress ipAddress() const;
};

/// Where a stream of octets is to be found.
struct Endpoint {
    enum class Kind { Listen, Connect, Serial };

    Kind kind = Kind::Listen;
    /// HOST:PORT, or the serial device. For listening, port 0 is any free one.
    QString address;
    /// The link's rate in bit/s.
    int rate = 2400;
    /// Serial only. Zero chooses the lowest usual speed that carries `rate` with its start and stop bits.
    int baud = 0;
    /// Serial only: raise RTS to transmit, and send only while CTS is up.
    bool rtsCts = false;

    [[nodiscard]] Result<> validate() const;
    [[nodiscard]] int serialBaud() const;

    /// `rate`, unless a serial line is too slow for it.
    [[nodiscard]] int usableRate() const;
};

} // namespace wilco::ports
