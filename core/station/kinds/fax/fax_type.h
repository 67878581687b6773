#pragma once

#include "core/station/kinds/message_type.h"

namespace wilco::station {

inline const store::Kind faxKind{u"fax"_qs};

/// Of a stored fax. The details of a draft are its documents::Mode.
struct FaxDetails {
    qsizetype pages = 0;
    /// A crash or a lost line may have kept its sender from learning that it arrived.
    bool mayBeResent = false;

    [[nodiscard]] static FaxDetails of(const QJsonObject& json);
    void storeIn(QJsonObject& json) const;
};

/// A part for each page. On a link without a fax protocol they go as one TIFF file in a PDU.
MessageType faxType();

/// Sets the subject and FaxDetails::pages.
void setFaxPages(store::Message& fax, qsizetype pages);

} // namespace wilco::station
