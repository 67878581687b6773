#pragma once

#include "core/links/link_type.h"

namespace wilco::station {

/// Every protocol, each with the station's own options below added to its driver's.
const QList<links::LinkType>& linkTypes();
Result<const links::LinkType*> linkTypeOf(const QString& protocol);

/// Link options that the station applies, not the driver.
namespace option {
inline constexpr QLatin1String acceptUndescribed("accept-undescribed");
inline constexpr QLatin1String concatenate("concatenate");
inline constexpr QLatin1String knownOnly("known-only");
inline constexpr QLatin1String relay("relay");
inline constexpr QLatin1String sizeThreshold("size-threshold");
inline constexpr QLatin1String perish("perish");
} // namespace option

} // namespace wilco::station
