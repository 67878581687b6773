#pragma once

#include "core/io/files/convert.h"

#include <QStringList>

namespace wilco::exchange {

struct CsvRow {
    /// Where the row starts in the file, from 1.
    int line = 0;
    QStringList cells;
};

/// Every row that is not blank, with its cells trimmed. Error position: line.
Result<QList<CsvRow>> parseCsv(const QString& text, char separator);

/// UTF-8 with a byte-order mark and CR LF, as spreadsheets expect. A cell that one of them would take for a
/// formula gets an apostrophe in front, which parseCsv() takes off again.
QByteArray writeCsv(const QList<QStringList>& rows);
/// One more row of such a file.
QByteArray csvLine(const QStringList& row);

} // namespace wilco::exchange
