#pragma once

#include "core/protocols/47001/header/pdu.h"
#include "core/station/context/context.h"

#include <map>

/// Originator DTGs with their extensions. None is ever given twice (47001B 5.7.5.3).
namespace wilco::station {

/// The first of a second has no extension, and each later one has its own (5.7.2.2.12). Once a second has run
/// out of extensions, the next one lends its own. It is no older than `notBefore`, whatever the clock says.
Result<header::Stamp> takeStamp(Context& context, UtcTime notBefore = {});

/// For the answers of a station that cannot write. They count down from the last extension of their second,
/// away from those that takeStamp() gives.
class UnstoredStamps {
public:
    std::optional<header::Stamp> take(UtcTime now);
    /// Once the station writes again, makes takeStamp() pass over the present second if it was used here.
    /// Otherwise a message's receipt would seem older than the CANTPRO that it got a moment before.
    void giveWay(Context& context) const;

private:
    /// The extensions left in each second that was used, since a clock can be set back into one.
    std::map<std::chrono::sys_seconds, std::uint16_t> m_left;
};

} // namespace wilco::station
