#pragma once

#include "core/station/kinds/message_type.h"

namespace wilco::station {

inline const store::Kind tapeKind{u"tape"_qs};

/// Of a draft, and of a tape that was received.
struct TapeDetails {
    /// 7 or 9.
    int tracks = 9;

    [[nodiscard]] static TapeDetails of(const QJsonObject& json) { return {json[u"tracks"].toInt(9)}; }
    [[nodiscard]] QJsonObject toJson() const { return {{u"tracks"_qs, tracks}}; }
};

/// A SIMH tape image, which Mode VI carries record by record (188-174 Appendix C).
MessageType tapeType();

} // namespace wilco::station
