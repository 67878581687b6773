#pragma once

#include "core/station/kinds/message_type.h"

namespace wilco::station {

inline const store::Kind vmfKind{u"vmf"_qs};

struct VmfDetails {
    /// The id of the form that explained it.
    QString form;

    [[nodiscard]] static VmfDetails of(const QJsonObject& json) { return {json[u"form"].toString()}; }
    [[nodiscard]] QJsonObject toJson() const { return {{u"form"_qs, form}}; }
};

/// A VMF message: free text, or a form of a dictionary.
MessageType vmfType();

} // namespace wilco::station
