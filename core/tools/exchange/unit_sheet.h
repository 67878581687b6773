#pragma once

#include "core/base/notes.h"
#include "core/tools/exchange/csv.h"

#include <QMap>

/// Which rows and columns of a CSV file hold an address book; private to this folder.
namespace wilco::exchange {

enum class Column {
    Name,
    Urn,
    Link,
    Address,
    Port,
    Revision,
    Groups,
    Broadcast,
    FollowSource,
    StandardVersion,
    ByName,
    MulticastGroup,
    Compress,
    Fallback,
    AutoRetry
};

struct Sheet {
    QMap<Column, qsizetype> columns;
    CsvRow header;
    QList<CsvRow> rows;
};

/// The header is the row with the most known titles, a name among them, under the separator that gives the
/// most. The notes name each column and row that is not read.
Result<Noted<Sheet>> findSheet(const QString& text);

} // namespace wilco::exchange
