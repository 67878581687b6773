#pragma once

#include "core/store/messages.h"

class QLineEdit;

/// Line edits that hold more than text.
namespace wilco::widgets {

/// Takes the numbers of stored messages, separated by commas or spaces.
QLineEdit* numbersEdit(const QString& name);
QList<store::MessageId> numbersIn(const QLineEdit* edit);
void setNumbers(QLineEdit* edit, const QList<store::MessageId>& ids);

/// Empty if the edit is.
Result<std::optional<UtcTime>> timeIn(const QLineEdit* edit);

} // namespace wilco::widgets
