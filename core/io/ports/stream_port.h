#pragma once

#include "core/io/ports/endpoint.h"

#include <QObject>
#include <QTimer>

#include <memory>

class QIODevice;

namespace wilco::ports {

/// The most that a port holds unread.
inline constexpr qint64 maxBufferedOctets = qint64{64} * 1024;

/// A duplex stream of octets with one far end, over TCP or a serial line. Once opened it mends itself until
/// it is closed. Make it in the thread that uses it.
class StreamPort : public QObject {
    Q_OBJECT
public:
    /// Fails only if the endpoint is not valid.
    static Result<std::unique_ptr<StreamPort>> create(const Endpoint& endpoint);

    /// Fails if the address or device cannot be had just now; the port then goes on trying.
    Result<> open();
    void close();

    /// Whether octets can reach the far end.
    [[nodiscard]] bool isUp() const { return m_device != nullptr; }

    /// A translated sentence, such as "Listening on 127.0.0.1:4000; nobody has connected."
    [[nodiscard]] const QString& stateText() const { return m_stateText; }

    /// For a listener on port 0, the address holds the port that it was given.
    [[nodiscard]] const Endpoint& endpoint() const { return m_endpoint; }

    /// While the port is down, octets are lost as on a cut line.
    void write(OctetView octets);

    /// Octets written that have not left this machine: those in Qt's buffer, the kernel's and the device's.
    /// Over TCP an octet has left when the other end of the connection has acknowledged it.
    [[nodiscard]] qint64 backlog() const;

    /// Octets written since the port last came up.
    [[nodiscard]] qint64 written() const { return m_written; }
    /// Whether the first `octets` of those have left.
    [[nodiscard]] bool hasLeft(qint64 octets) const { return isUp() && m_written - backlog() >= octets; }

    /// Once the port has gone down: how many of the octets written are known to have left before that.
    [[nodiscard]] qint64 leftBeforeLoss() const { return m_leftBeforeLoss; }

    /// Ends a TCP connection, after which the port waits or calls for the next. Not from a slot of
    /// received().
    virtual void dropConnection(const QString& /*cause*/) {}

    /// How long an octet that is on its way still counts as backlog.
    [[nodiscard]] virtual Duration roundTrip() const { return {}; }

    /// While paused the port reads nothing, which in time holds back a TCP sender.
    void setPaused(bool paused);

    virtual void setRequestToSend(bool /*raised*/) {}
    [[nodiscard]] virtual bool clearToSend() { return isUp(); }

signals:
    void received(const QByteArray& octets);
    void upChanged(bool up);
    /// isUp() or stateText() has changed.
    void stateChanged();

protected:
    explicit StreamPort(Endpoint endpoint);

    /// One try at getting the port; a failure is tried again later.
    virtual Result<> acquire() = 0;
    virtual void release() = 0;
    /// The backlog beneath Qt's buffer. Asked only while the port is up.
    [[nodiscard]] virtual qint64 systemBacklog() const = 0;
    virtual void wrote(qint64 /*octets*/) {}
    /// Called once as the port goes down; gives leftBeforeLoss().
    virtual qint64 settleLoss() { return 0; }

    void goUp(QIODevice* device, const QString& text);
    void goDown(const QString& text);
    void retryLater(const QString& reason);
    void setStateText(const QString& text);
    void setAddress(const QString& address) { m_endpoint.address = address; }

private:
    Result<> attempt();
    void read();

    Endpoint m_endpoint;
    QIODevice* m_device = nullptr;
    QMetaObject::Connection m_reading;
    QString m_stateText;
    QTimer m_retry{this};
    qint64 m_written = 0;
    qint64 m_leftBeforeLoss = 0;
    int m_failures = 0;
    bool m_paused = false;
};

} // namespace wilco::ports
