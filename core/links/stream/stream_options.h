#pragma once

#include "core/io/ports/endpoint.h"
#include "core/links/link_type.h"

/// The settings of every link that runs over an octet stream.
namespace wilco::links {

/// listen and connect, for a link that runs on TCP alone.
QList<Option> tcpOptions();
Result<ports::Endpoint> tcpEndpoint(const QJsonObject& options);

/// listen, connect, serial, rate, baud and rts-cts.
QList<Option> streamOptions(int usualRate);

/// Fails unless exactly one port is named, and named well.
Result<ports::Endpoint> streamEndpoint(const QJsonObject& options);

} // namespace wilco::links
