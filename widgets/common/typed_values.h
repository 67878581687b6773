#pragma once

#include "core/base/notes.h"
#include "core/store/messages.h"

class QLineEdit;

/// Line edits that hold more than text.
namespace wilco::widgets {

/// Takes the numbers of stored messages, separated by commas or spaces.
QLineEdit* numbersEdit(const QString& name);
QList<store::MessageId> numbersIn(const QLineEdit* edit);
void setNumbers(QLineEdit* edit, const QList<store::MessageId>& ids);

/// Empty if the edit is. A short time is the nearest such time.
Result<std::optional<UtcTime>> timeIn(const QLineEdit* edit);
/// What to show beside its field: the time in full, with whatever was assumed.
QString timeEcho(const Noted<UtcTime>& time);
/// For an edit with no room beside it: a short time, or one of another zone, is rewritten as it was
/// understood.
void completeTimeWhenLeft(QLineEdit* edit);

} // namespace wilco::widgets
