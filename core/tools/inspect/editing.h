#pragma once

#include "core/tools/inspect/dissect.h"

namespace wilco::inspect {

struct FieldValue {
    /// As in a violation: "messages[0].precedence".
    QString path;
    /// Empty for an absent field.
    std::optional<QString> value;
};

/// The fields of a PDU's header, and its user data, in wire order and as `header decode --json` has them.
QList<FieldValue> headerFields(OctetView pdu);

/// The PDU with one field changed, to any value that fits its bits. An empty `value` takes the field out, and
/// the index after a list's last adds to the list. Sizes that were true stay true, unless `path` names one.
Result<Octets> withField(OctetView pdu, const QString& path, const QString& value);

/// A sentence for each rule that the PDU breaks.
QStringList objectionsTo(OctetView pdu);

} // namespace wilco::inspect
