#include "core/ports/serial_port.h"

#include <QSerialPort>

namespace wilco::ports {
namespace {

class DeviceLines final : public ModemLines {
public:
    explicit DeviceLines(QSerialPort& serial) : m_serial(serial) {}
    void setRequestToSend(bool raised) override { m_serial.setRequestToSend(raised); }
    bool clearToSend() override { return m_serial.pinoutSignals().testFlag(QSerialPort::ClearToSendSignal); }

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
        retryLater(tr("Lost %1: %2.").arg(this->endpoint().address, m_serial->errorString()));
        // Not from inside the device's own signal.
        QTimer::singleShot(0, this, [this] {
            if (!isUp())
                release();
        });
    });
}

Result<> SerialPort::acquire() {
    if (!m_serial->open(QIODevice::ReadWrite)) {
        const QString sentence =
            m_serial->error() == QSerialPort::PermissionError
                ? tr("Cannot open %1: another program holds it, or you are not in its group (%2).")
                : tr("Cannot open %1: %2.");
        return failWith(ErrorCode::Io, sentence.arg(endpoint().address, m_serial->errorString()));
    }
    m_requesting = false;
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
