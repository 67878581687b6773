#include "core/io/ports/serial_port.h"

#include <QSerialPort>

#include <sys/ioctl.h>
#include <unistd.h>

namespace wilco::ports {
namespace {

class DeviceLines final : public ModemLines {
public:
    explicit DeviceLines(QSerialPort& serial) : m_serial(serial) {}
    void setRequestToSend(bool raised) override { m_serial.setRequestToSend(raised); }
    bool clearToSend() override { return m_serial.pinoutSignals().testFlag(QSerialPort::ClearToSendSignal); }

    [[nodiscard]] qint64 unsent() const override {
        int queued = 0;
        unsigned status = TIOCSER_TEMT; // Not every driver can tell.
        ioctl(m_serial.handle(), TIOCOUTQ, &queued);
        ioctl(m_serial.handle(), TIOCSERGETLSR, &status);
        return queued + ((status & TIOCSER_TEMT) != 0 ? 0 : 1);
    }

private:
    QSerialPort& m_serial;
};

} // namespace

SerialPort::SerialPort(const Endpoint& endpoint, std::unique_ptr<ModemLines> lines)
    : StreamPort(endpoint), m_serial(new QSerialPort(endpoint.address, this)),
      m_lines(lines ? std::move(lines) : std::make_unique<DeviceLines>(*m_serial)) {
    m_serial->setBaudRate(endpoint.serialBaud());
    m_serial->setReadBufferSize(maxBufferedOctets);
    connect(m_serial, &QSerialPort::errorOccurred, this, [this](QSerialPort::SerialPortError error) {
        const bool lost = error == QSerialPort::ResourceError || error == QSerialPort::ReadError ||
                          error == QSerialPort::WriteError;
        if (!lost || !isUp())
            return;
        // The kernel hangs up a device that is gone, after which it is no terminal.
        m_unplugged = isatty(m_serial->handle()) == 0;
        retryLater(m_unplugged ? unpluggedText()
                               : tr("Lost %1: %2.").arg(this->endpoint().address, m_serial->errorString()));
        // Not from inside the device's own signal.
        QTimer::singleShot(0, this, [this] {
            if (!isUp())
                release();
        });
    });
}

Result<> SerialPort::acquire() {
    if (!m_serial->open(QIODevice::ReadWrite)) {
        const bool absent = m_serial->error() == QSerialPort::DeviceNotFoundError;
        if (absent && m_unplugged)
            return failWith(ErrorCode::Io, unpluggedText());
        if (m_serial->error() == QSerialPort::UnsupportedOperationError &&
            m_serial->errorString() == qt_error_string(ENOTTY))
            return failWith(ErrorCode::Io, tr("%1 is not a serial device.").arg(endpoint().address));
        const QString sentence =
            m_serial->error() == QSerialPort::PermissionError
                ? tr("Cannot open %1: another program holds it, or you are not in its group (%2).")
                : tr("Cannot open %1: %2.");
        return failWith(ErrorCode::Io, sentence.arg(endpoint().address, m_serial->errorString()));
    }
    m_requesting = m_unplugged = false;
    m_lastBit = {};
    if (endpoint().rtsCts)
        m_lines->setRequestToSend(false);
    goUp(m_serial, openText());
    return {};
}

void SerialPort::release() {
    if (!m_serial->isOpen())
        return;
    setRequestToSend(false);
    m_serial->close();
}

Duration SerialPort::characterTime() const {
    constexpr double bitsWithStartAndStop = 10;
    return std::max(Duration(1), fromSeconds(bitsWithStartAndStop / endpoint().serialBaud()));
}

void SerialPort::wrote(qint64 octets) {
    m_lastBit = std::max(m_lastBit, steadyNow()) + octets * characterTime();
}

/// A USB adapter has a buffer of its own that few drivers report, so the time is counted too.
qint64 SerialPort::systemBacklog() const {
    const qint64 byClock = (m_lastBit - steadyNow() + characterTime() - Duration(1)) / characterTime();
    return std::max(m_lines->unsent(), byClock - m_serial->bytesToWrite());
}

QString SerialPort::unpluggedText() const {
    return tr("The device was unplugged (%1).").arg(endpoint().address);
}

QString SerialPort::openText() const {
    return tr("Open on %1 at %2 baud.").arg(endpoint().address, QString::number(endpoint().serialBaud()));
}

void SerialPort::setRequestToSend(bool raised) {
    if (!endpoint().rtsCts || !isUp() || std::exchange(m_requesting, raised) == raised)
        return;
    m_lines->setRequestToSend(raised);
}

bool SerialPort::clearToSend() {
    if (!isUp() || !endpoint().rtsCts)
        return isUp();
    const bool clear = m_lines->clearToSend();
    setStateText(clear ? openText() : tr("Open on %1; waiting for CTS.").arg(endpoint().address));
    return clear;
}

} // namespace wilco::ports

#include "moc_serial_port.cpp"
