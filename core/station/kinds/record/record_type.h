#pragma once

#include "core/station/kinds/message_type.h"

namespace wilco::station {

inline const store::Kind recordKind{u"plain"_qs};

struct RecordDetails {
    /// "JANAP-128" for text with such a heading.
    QString format;

    [[nodiscard]] static RecordDetails of(const QJsonObject& json) {
        return {json[u"record_format"].toString()};
    }
    [[nodiscard]] QJsonObject toJson() const { return {{u"record_format"_qs, format}}; }
};

/// The classification that JANAP-128 text states; unclassified for any other text.
Classification recordMarking(const QByteArray& text);

/// Record text, with no 47001 header. JANAP-128 text is filed under its own heading. Cards, and binary data
/// without Wilco's lines, are record text with sections.
MessageType recordType();

} // namespace wilco::station
