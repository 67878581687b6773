#pragma once

#include <QSocketNotifier>
#include <QString>

#include <array>
#include <cstdlib>
#include <fcntl.h>
#include <functional>
#include <termios.h>
#include <unistd.h>

namespace wilco::test {

/// A serial device for the code under test; the test holds the far end.
class PseudoTerminal {
public:
    PseudoTerminal() : m_master(posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC)) {
        if (m_master < 0 || grantpt(m_master) != 0 || unlockpt(m_master) != 0)
            qFatal("No pseudo-terminal can be had.");
        m_device = QString::fromLocal8Bit(ptsname(m_master));
        // Held open and raw, so that the far end neither hangs up nor echoes while the device is not in use.
        m_slave = ::open(ptsname(m_master), O_RDWR | O_NOCTTY | O_CLOEXEC);
        termios settings{};
        tcgetattr(m_slave, &settings);
        cfmakeraw(&settings);
        tcsetattr(m_slave, TCSANOW, &settings);
    }
    ~PseudoTerminal() {
        ::close(m_slave);
        ::close(m_master);
    }
    Q_DISABLE_COPY_MOVE(PseudoTerminal)

    [[nodiscard]] const QString& device() const { return m_device; }
    [[nodiscard]] int descriptor() const { return m_master; }

    void write(const QByteArray& octets) const {
        std::ignore = ::write(m_master, octets.constData(), static_cast<std::size_t>(octets.size()));
    }

    [[nodiscard]] QByteArray read() const {
        std::array<char, 4096> buffer{};
        return {buffer.data(), std::max<qsizetype>(0, ::read(m_master, buffer.data(), buffer.size()))};
    }

private:
    int m_master;
    int m_slave = -1;
    QString m_device;
};

/// Two serial devices joined by a cable, for as long as the event loop runs.
class NullModem {
public:
    NullModem() {
        QObject::connect(&m_firstReady, &QSocketNotifier::activated, [this] { second.write(first.read()); });
        QObject::connect(&m_secondReady, &QSocketNotifier::activated, [this] { first.write(second.read()); });
    }

    PseudoTerminal first;
    PseudoTerminal second;

private:
    QSocketNotifier m_firstReady{first.descriptor(), QSocketNotifier::Read};
    QSocketNotifier m_secondReady{second.descriptor(), QSocketNotifier::Read};
};

} // namespace wilco::test
