#pragma once

#include "core/base/octets.h"

/// The ".Z" stream of Unix compress, which is Data Compression Type 0 (5.6.2).
namespace wilco::header::lzw {

Result<Octets> compress(OctetView data);

/// Fails with TooLarge, before any memory is taken, if it would give more than `limit` octets.
Result<Octets> expand(OctetView stream, std::size_t limit);

} // namespace wilco::header::lzw
