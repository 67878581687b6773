#pragma once

#include "core/ports/stream_port.h"

class QSerialPort;

namespace wilco::ports {

/// The control lines of a serial port. A pseudo-terminal has none, so tests supply their own.
class ModemLines {
public:
    virtual ~ModemLines() = default;
    virtual void setRequestToSend(bool raised) = 0;
    [[nodiscard]] virtual bool clearToSend() = 0;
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
    [[nodiscard]] QString openText() const;

    QSerialPort* m_serial;
    std::unique_ptr<ModemLines> m_lines;
    bool m_requesting = false;
};

} // namespace wilco::ports
