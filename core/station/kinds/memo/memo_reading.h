#pragma once

#include "core/protocols/memo/memo.h"
#include "core/station/kinds/message_type.h"

/// Memos as a person reads them.
namespace wilco::station {

/// Empty unless the body is a memo, or bears the name of one.
std::optional<Reading> readMemoBody(ReceivedBody& body);

/// With the Received-Date and Received-From of `message`, if that came in. What is stored stays as it came.
memo::Memo asDelivered(memo::Memo memo, const store::Message& message);
/// Its fields, as Reading::fields has them.
QString fieldsText(const memo::Memo& memo);

QString label(memo::FieldId id);

/// What stands in place of From and To above a memo, which has its own.
QList<Line> memoEnvelope(const store::Message& message, const Reading& reading);

} // namespace wilco::station
