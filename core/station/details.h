#pragma once

#include <QLatin1String>

/// Keys of store::Message::details. They are stored, and printed by `show --json`, so none may change.
namespace wilco::station::key {

/// Which of its PDU's concatenated messages this is.
inline constexpr QLatin1String index("index");
inline constexpr QLatin1String revision("revision");
/// What this station is to it: a delivery::Standing.
inline constexpr QLatin1String standing("standing");
/// The address that it came from, and whether it came in segments.
inline constexpr QLatin1String source("source");
inline constexpr QLatin1String segmented("segmented");
/// Why it was rejected, or is damaged or incomplete.
inline constexpr QLatin1String problem("problem");
inline constexpr QLatin1String cantpro("cantpro");
inline constexpr QLatin1String form("form");
inline constexpr QLatin1String fileName("file_name");
inline constexpr QLatin1String pages("pages");
/// The earlier message with the very same content, for traffic that has no duplicate key.
inline constexpr QLatin1String sameAs("same_as");
/// It came with no classification, and is held at its link's clearance.
inline constexpr QLatin1String unmarked("unmarked");
/// How a message of ours was composed.
inline constexpr QLatin1String draft("draft");

} // namespace wilco::station::key
