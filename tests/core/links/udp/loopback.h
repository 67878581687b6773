#pragma once

#include "core/links/udp/udp_link.h"
#include "tests/support/link_rig.h"

#include <QCoreApplication>

namespace wilco::test {

/// A loopback address of this process alone, so that tests in parallel can all use the standard ports.
inline QString loopbackAddress(int host) {
    const qint64 pid = QCoreApplication::applicationPid();
    return u"127.%1.%2.%3"_qs.arg(1 + (pid >> 14) % 250).arg(pid >> 6 & 0xFF).arg((pid & 0x3F) << 2 | host);
}

struct UdpEnd : LinkRig {
    explicit UdpEnd(const QJsonObject& options) : LinkRig(links::udpLinkType(), options) {}

    void send(const QString& address, const QByteArray& pdu, bool shared = false, quint8 tos = 0) {
        link->submit({.id = links::JobId{++jobs},
                      .parts = {Part{.octets = pdu}},
                      .address = address,
                      .shared = shared,
                      .tos = tos});
    }

    [[nodiscard]] QList<links::Outcome> outcomes() const {
        QList<links::Outcome> all;
        for (const Finished& one : finished)
            all += one.outcome;
        return all;
    }

    qint64 jobs = 0;
};

} // namespace wilco::test
