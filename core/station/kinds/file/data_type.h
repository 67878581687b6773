#pragma once

#include "core/station/kinds/message_type.h"

namespace wilco::station {

struct DataDetails {
    /// Which VMF message an XML-VMF file holds, such as "K02.1".
    QString vmfNumber;

    [[nodiscard]] static DataDetails of(const QJsonObject& json) { return {json[u"vmf_number"].toString()}; }
    [[nodiscard]] QJsonObject toJson() const { return {{u"vmf_number"_qs, vmfNumber}}; }
};

/// A 47001 body that Wilco carries without reading it, such as USMTF.
MessageType dataType();

} // namespace wilco::station
