#pragma once

#include "core/io/files/convert.h"
#include "core/io/files/part.h"
#include "core/io/mail/eml.h"

/// What an operator types or names, in the window or on the command line, as the station's values.
namespace wilco::exchange {

/// Without the blanks around each item, and without empty ones.
QStringList splitAtCommas(const QString& list);

/// A file to send or to attach; "-" is standard input.
Result<Part> partFromFile(const QString& path);

/// A file of record text, in UTF-8. One that is ASCII stays as it is: its line ends may be the point.
Result<Noted<Part>> asRecordText(Part file, std::string_view encoding);

inline constexpr qint64 maxMemoFileOctets = qint64{64} * 1024 * 1024;

/// A memo in any of its forms. Errors name the file.
Result<Noted<memo::Memo>> readMemoFile(const QString& path, const mail::Choices& choices = {});

} // namespace wilco::exchange
