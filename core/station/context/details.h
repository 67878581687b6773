#pragma once

#include <QLatin1String>

/// The keys of store::Message::details that any kind of message may have. They are stored, and printed by
/// `show --json`, so none may change.
namespace wilco::station::key {

/// Which of its PDU's concatenated messages this is.
inline constexpr QLatin1String index("index");
inline constexpr QLatin1String revision("revision");
/// What this station is to it: a delivery::AddresseeRole.
inline constexpr QLatin1String addresseeRole("standing");
/// Where an answer goes if the address book does not say, and whether it came in segments.
inline constexpr QLatin1String source("source");
inline constexpr QLatin1String segmented("segmented");
/// The "IP:PORT" that it came from, and its unit's address if that was another.
inline constexpr QLatin1String cameFrom("came_from");
inline constexpr QLatin1String listedAddress("listed_address");
/// Its PDU is no longer as it came: a message concatenated with it was deleted for good.
inline constexpr QLatin1String pduCut("pdu_cut");
/// Why it was rejected, or is damaged or incomplete.
inline constexpr QLatin1String problem("problem");
inline constexpr QLatin1String cantpro("cantpro");
/// Why no dictionary explains it; it was filed as octets.
inline constexpr QLatin1String undescribed("undescribed");
/// What had to be assumed in reading it.
inline constexpr QLatin1String assumed("assumed");
/// Its gist in one line, where the subject only names its form.
inline constexpr QLatin1String summary("summary");
inline constexpr QLatin1String fileName("file_name");
/// The unit that it came from, if it is filed under another originator, as JANAP-128 text is.
inline constexpr QLatin1String via("via");
/// The earlier message with the very same content, for traffic that has no duplicate key.
inline constexpr QLatin1String sameAs("same_as");
/// It came with no classification, and is held at its link's clearance.
inline constexpr QLatin1String unmarked("unmarked");
/// How a message of ours was composed.
inline constexpr QLatin1String draft("draft");

} // namespace wilco::station::key
