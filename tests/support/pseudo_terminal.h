#pragma once

#include <QString>

#include <array>
#include <cstdlib>
#include <fcntl.h>
#include <poll.h>
#include <termios.h>
#include <thread>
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

/// Two serial devices joined by a cable, which has a thread of its own so that a test may block.
class NullModem {
public:
    PseudoTerminal first;
    PseudoTerminal second;

private:
    void carry(const std::stop_token& stop) const {
        constexpr int stopCheckMs = 50;
        while (!stop.stop_requested()) {
            std::array<pollfd, 2> ends{{{first.descriptor(), POLLIN, 0}, {second.descriptor(), POLLIN, 0}}};
            poll(ends.data(), ends.size(), stopCheckMs);
            second.write(first.read());
            first.write(second.read());
        }
    }

    std::jthread m_carrier{[this](const std::stop_token& stop) { carry(stop); }};
};

} // namespace wilco::test
