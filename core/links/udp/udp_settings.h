#pragma once

#include "core/links/link_type.h"
#include "core/links/udp/udp_address.h"
#include "core/protocols/47001/pacing/transport.h"

#include <QCoreApplication>

namespace wilco::links {

struct UdpText {
    Q_DECLARE_TR_FUNCTIONS(wilco::links::Udp)
};

struct UdpSettings {
    UdpAddress own;
    /// The broadcast addresses and multicast groups to listen to.
    QList<QHostAddress> shared;
    int hops = 1;
    bool answerToSourcePort = true;
    pacing::Settings transport;
    /// Other programs on this computer may use the same port. Their datagrams cannot then be told from the
    /// echo of our own, so both are heard.
    bool sharesPort = false;
};

QList<Option> udpOptions();

/// `options` has its fallbacks filled in.
Result<UdpSettings> udpSettings(const QJsonObject& options);

} // namespace wilco::links
