#pragma once

#include "core/memo/memo.h"

/// Memos as Internet mail files. GMime does the work, and its headers cannot meet Qt's.
namespace wilco::mail {

inline constexpr std::size_t maxMailOctets = 32 * 1024 * 1024;
inline constexpr int maxMailDepth = 32;
inline constexpr int maxMailParts = 1000;

/// The first plain-text body becomes the Text, an enclosed message an original if the mail states a
/// Reissue-Type, and every other part an attachment.
Result<memo::Memo> fromEml(OctetView file);

/// A field without a header of its own goes in one that begins "X-Fips98-".
Octets toEml(const memo::Memo& memo, Classification classification = Classification::Unclassified);

} // namespace wilco::mail
