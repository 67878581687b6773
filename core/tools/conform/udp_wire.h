#pragma once

#include "core/tools/conform/wire.h"

#include <memory>

namespace wilco::conform {

/// Both are "IP", "IP:PORT" or "IP:PORT/SEGMENT-PORT". Nothing is ever sent to another host than `target`.
Result<std::unique_ptr<Wire>> openUdpWire(const QString& bind, const QString& target);

} // namespace wilco::conform
