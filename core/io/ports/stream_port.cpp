#include "core/io/ports/stream_port.h"

#include "core/io/ports/serial_port.h"
#include "core/io/ports/tcp_ports.h"

#include <QIODevice>

namespace wilco::ports {
namespace {
constexpr std::chrono::milliseconds firstRetry{250};
constexpr int maxRetryDoublings = 3;
} // namespace

Result<std::unique_ptr<StreamPort>> StreamPort::create(const Endpoint& endpoint) {
    WILCO_TRY(endpoint.validate());
    if (endpoint.kind == Endpoint::Kind::Serial)
        return std::make_unique<SerialPort>(endpoint);
    if (endpoint.kind == Endpoint::Kind::Listen)
        return std::make_unique<TcpListener>(endpoint);
    return std::make_unique<TcpCaller>(endpoint);
}

StreamPort::StreamPort(Endpoint endpoint) : m_endpoint(std::move(endpoint)), m_stateText(tr("Closed.")) {
    m_retry.setSingleShot(true);
    connect(&m_retry, &QTimer::timeout, this, [this] { std::ignore = attempt(); });
}

Result<> StreamPort::open() {
    close();
    m_failures = 0;
    return attempt();
}

Result<> StreamPort::attempt() {
    release();
    Result<> acquired = acquire();
    if (!acquired)
        retryLater(toQString(acquired.error().message));
    return acquired;
}

void StreamPort::close() {
    m_retry.stop();
    release();
    goDown(tr("Closed."));
}

void StreamPort::retryLater(const QString& reason) {
    m_retry.start(firstRetry * (1 << m_failures));
    m_failures = std::min(m_failures + 1, maxRetryDoublings);
    goDown(tr("%1 Trying again.").arg(reason));
}

void StreamPort::write(OctetView octets) {
    if (!m_device || !m_device->isOpen() || octets.empty())
        return;
    m_written += std::ssize(octets);
    wrote(std::ssize(octets));
    m_device->write(reinterpret_cast<const char*>(octets.data()), std::ssize(octets));
}

qint64 StreamPort::backlog() const {
    if (!m_device)
        return 0;
    // A device that has just closed can no longer vouch for anything.
    return m_device->isOpen() ? m_device->bytesToWrite() + systemBacklog() : m_written;
}

void StreamPort::setPaused(bool paused) {
    if (std::exchange(m_paused, paused) && !paused)
        read();
}

void StreamPort::read() {
    if (m_device && !m_paused && m_device->bytesAvailable() > 0)
        emit received(m_device->readAll());
}

void StreamPort::goUp(QIODevice* device, const QString& text) {
    m_device = device;
    m_written = 0;
    m_failures = 0;
    m_retry.stop();
    m_reading = connect(device, &QIODevice::readyRead, this, &StreamPort::read);
    m_stateText = text;
    emit upChanged(true);
    emit stateChanged();
    read();
}

void StreamPort::goDown(const QString& text) {
    disconnect(m_reading);
    // What came before the far end hung up still counts.
    if (m_device && m_device->isOpen() && m_device->bytesAvailable() > 0)
        emit received(m_device->readAll());
    if (!std::exchange(m_device, nullptr)) {
        setStateText(text);
        return;
    }
    m_leftBeforeLoss = settleLoss();
    m_stateText = text;
    emit upChanged(false);
    emit stateChanged();
}

void StreamPort::setStateText(const QString& text) {
    if (std::exchange(m_stateText, text) != text)
        emit stateChanged();
}

} // namespace wilco::ports

#include "moc_stream_port.cpp"
