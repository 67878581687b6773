#pragma once

#include "core/base/octets.h"
#include "core/protocols/47001/header/codes.h"

namespace wilco::header {

inline constexpr std::size_t maxExpandedOctets = std::size_t{16} * 1024 * 1024;

/// One message's user data as a Unix ".Z" stream or a gzip member (5.6.2). Refuses what expand() would.
Result<Octets> compress(Compression type, OctetView data);

/// Its failure is CANTPRO 23 or 24. A ".Z" stream has no length or checksum, so a cut one may not show.
Result<Octets> expand(Compression type, OctetView data);

} // namespace wilco::header
