#pragma once

#include "core/io/files/convert.h"

namespace wilco {

inline constexpr qint64 maxInputFileOctets = qint64{256} * 1024 * 1024;

/// Reads a whole file, or standard input for "-". A longer one than `limit` is refused.
Result<QByteArray> readFile(const QString& path, qint64 limit = maxInputFileOctets);

/// Replaces `path` only once all of `octets` is on the disk; writes to standard output for "-".
Result<> writeFile(const QString& path, OctetView octets);

/// Refuses the files that a station keeps for itself: writing over one would lose its messages.
Result<> checkMayReplace(const QString& path);

/// A new or renamed file outlasts a power cut only once its folder is on the disk too.
Result<> syncFolderOf(const QString& path);

} // namespace wilco
