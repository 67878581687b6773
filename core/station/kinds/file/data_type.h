#pragma once

#include "core/station/kinds/message_type.h"

namespace wilco::station {

/// What the header is to say of a body that Wilco did not write. A draft of a form may have the version too.
struct DataDetails {
    /// Which VMF message it is, such as "K02.1".
    QString vmfNumber;
    /// Without one, it is that of the form or of the addressees.
    std::optional<std::uint8_t> standardVersion;

    [[nodiscard]] static DataDetails of(const QJsonObject& json);
    [[nodiscard]] static DataDetails of(const header::Message& handling);
    [[nodiscard]] QJsonObject toJson() const;
};

/// Packs the one part of a draft in its format, with its DataDetails.
Result<> packData(Context& context, const Draft& draft, header::Message& message, QStringList& changes);

/// A 47001 body that Wilco carries without reading it, such as USMTF.
MessageType dataType();

} // namespace wilco::station
