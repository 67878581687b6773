#pragma once

#include "tests/support/live_station.h"

#include <QTcpServer>
#include <QTcpSocket>

namespace wilco::test {

/// A running station whose link "line" ends at the test, which plays the far terminal FAR.
class FarEnd {
public:
    explicit FarEnd(const QString& linkFlags) {
        m_server.listen(QHostAddress(station.host));
        station.run(
            u"link add line %1 --connect %2:%3"_qs.arg(linkFlags, station.host).arg(m_server.serverPort()));
        station.run(u"unit add FAR --link line"_qs);
        station.start();
        if (!eventually([this] { return m_server.hasPendingConnections(); }))
            qFatal("The station did not connect.");
        m_socket = m_server.nextPendingConnection();
    }

    void say(const QByteArray& octets) {
        m_socket->write(octets);
        m_socket->flush();
    }

    /// All that the station has sent, less what hears() has passed over.
    const QByteArray& heard() { return m_heard.append(m_socket->readAll()); }

    /// Waits for these octets, and forgets all up to their end.
    [[nodiscard]] bool hears(const QByteArray& octets) {
        if (!eventually([&] { return heard().contains(octets); }))
            return false;
        m_heard.remove(0, m_heard.indexOf(octets) + octets.size());
        return true;
    }

    void hangUp() { m_socket->disconnectFromHost(); }

    /// The newest message in the inbox, once that holds `count`.
    [[nodiscard]] QString filed(int count) const {
        int newest = 0;
        if (eventually([&] { return station.inbox().size() == count; }))
            for (const QJsonValueConstRef message : station.inbox())
                newest = std::max(newest, message[u"id"].toInt());
        return QString::number(newest);
    }

    /// Waits until a command prints these words.
    [[nodiscard]] bool tells(const QString& command, const QString& words) const {
        return eventually([&] { return station.run(command).contains(words); });
    }

    LiveStation station{u"ALPHA"_qs, 1};

private:
    QTcpServer m_server;
    QTcpSocket* m_socket = nullptr;
    QByteArray m_heard;
};

} // namespace wilco::test
