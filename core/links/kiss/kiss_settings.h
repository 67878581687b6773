#pragma once

#include "core/io/ports/endpoint.h"
#include "core/links/link_type.h"
#include "core/protocols/47001/pacing/transport.h"
#include "core/protocols/kiss/ax25.h"

#include <QCoreApplication>

namespace wilco::links {

struct KissText {
    Q_DECLARE_TR_FUNCTIONS(wilco::links::Kiss)
};

struct KissSettings {
    ports::Endpoint endpoint;
    unsigned modemPort = 0;
    kiss::Callsign own;
    /// What is sent to it is for every station.
    kiss::Callsign everyone;
    pacing::Settings transport;
};

QList<Option> kissOptions();

/// `options` has its fallbacks filled in.
Result<KissSettings> kissSettings(const QJsonObject& options);

} // namespace wilco::links
