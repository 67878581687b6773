#pragma once

#include "core/protocols/fax/framing.h"

/// Appended messages (5.2.5.4.2) in another maker's framing. They cannot be read, and their zeros can pass
/// for EOLs, so they have to be told from the page around them.
namespace wilco::fax {

/// Watches the data between the FEC control SOM and the first line.
class LeadIn {
public:
    enum class Marker { OpensPage, False, TooEarly };

    /// Looks at what `data` has gained since the last call.
    void watch(const BitStream& data);

    /// Judges the marker that ends at `start`. After something that is neither stuffing nor a marker, only
    /// one that follows stuffing, or that a whole line follows, opens the page.
    [[nodiscard]] Marker judge(const BitStream& data, Position start, const Mode& mode) const;

private:
    Position m_stuffingEnd = 0;
    enum class After { Unknown, Marker, Message } m_after = After::Unknown;
};

/// Whether what starts here is neither stuffing, nor a marker, nor a SOM.
bool messageStartsAt(const BitStream& data, Position at);

/// Where a message that starts at `at` and is sent three times ends: `at` if there is none, and past the end
/// of `data` if it is too early to tell.
Position skipRepeatedMessage(const BitStream& data, Position at);

} // namespace wilco::fax
