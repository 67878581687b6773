#pragma once

#include "core/io/ports/stream_port.h"

class QSerialPort;

namespace wilco::ports {

/// The control lines and the transmitter of a serial port. A pseudo-terminal has neither, so tests supply
/// their own.
class ModemLines {
public:
    virtual ~ModemLines() = default;
    virtual void setRequestToSend(bool raised) = 0;
    [[nodiscard]] virtual bool clearToSend() = 0;
    /// Octets that the driver or the device still holds.
    [[nodiscard]] virtual qint64 unsent() const { return 0; }
};

/// Eight data bits, no parity, one stop bit.
class SerialPort final : public StreamPort {
    Q_OBJECT
public:
    /// Without `lines` it uses the device's own.
    explicit SerialPort(const Endpoint& endpoint, std::unique_ptr<ModemLines> lines = nullptr);
    ~SerialPort() override { release(); }

    void setRequestToSend(bool raised) override;
    [[nodiscard]] bool clearToSend() override;

private:
    Result<> acquire() override;
    void release() override;
    [[nodiscard]] qint64 systemBacklog() const override;
    void wrote(qint64 octets) override;
    [[nodiscard]] Duration characterTime() const;
    [[nodiscard]] QString openText() const;
    [[nodiscard]] QString unpluggedText() const;

    QSerialPort* m_serial;
    std::unique_ptr<ModemLines> m_lines;
    /// When the device can at the earliest have sent all that was written.
    Instant m_lastBit;
    bool m_requesting = false;
    bool m_unplugged = false;
};

} // namespace wilco::ports
