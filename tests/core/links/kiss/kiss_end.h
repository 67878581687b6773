#pragma once

#include "core/links/kiss/kiss_link.h"
#include "tests/support/link_rig.h"

namespace wilco::test {

struct KissEnd : LinkRig {
    static constexpr int timeout = 120'000;

    KissEnd(const QString& callsign, const QString& device, int rate, double keyUp = 0.7)
        : LinkRig(links::kissLinkType(), {{u"callsign"_qs, callsign},
                                          {u"serial"_qs, device},
                                          {u"rate"_qs, rate},
                                          {u"key-up"_qs, keyUp}}) {}

    void send(const QString& address, const QByteArray& pdu, Precedence precedence = Precedence::Routine) {
        link->submit({.id = links::JobId{++jobs},
                      .precedence = precedence,
                      .parts = {Part{.octets = pdu}},
                      .address = address});
    }

    qint64 jobs = 0;
};

/// Every value of an octet, so that both escapes are used.
inline QByteArray everyOctet(qsizetype size) {
    QByteArray octets(size, 0);
    for (qsizetype index = 0; index < size; ++index)
        octets[index] = static_cast<char>(0xC0 + index);
    return octets;
}

} // namespace wilco::test
