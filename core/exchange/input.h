#pragma once

#include "core/files/convert.h"
#include "core/files/part.h"
#include "core/memo/memo.h"

/// What an operator types or names, in the window or on the command line, as the station's values.
namespace wilco::exchange {

/// Without the blanks around each item, and without empty ones.
QStringList splitAtCommas(const QString& list);

/// A file to send or to attach; "-" is standard input.
Result<Part> partFromFile(const QString& path);

/// A memo in any of its forms. Errors name the file.
Result<memo::Memo> readMemoFile(const QString& path);

} // namespace wilco::exchange
