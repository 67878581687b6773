#pragma once

#include "core/base/notes.h"
#include "core/tools/exchange/csv.h"

#include <QMap>

/// Which rows and columns of a CSV file hold a catalogue; private to this folder.
namespace wilco::exchange {

enum class CatalogueColumn {
    Message,
    Title,
    Subtype,
    Edition,
    Field,
    Category,
    Group,
    Repeat,
    Description,
    Size,
    Key,
    Type,
    Unit,
    Scale,
    Offset,
    Minimum,
    Maximum,
    Values,
    Code,
    Meaning,
};

/// One row. The columns that name a message are carried down from the last row that filled them.
struct CatalogueRow {
    QString file;
    int line = 0;
    QMap<CatalogueColumn, QString> cells;

    [[nodiscard]] QString operator[](CatalogueColumn column) const { return cells.value(column); }
    /// "file:line: cause"
    [[nodiscard]] QString fault(const QString& cause) const;
};

struct CatalogueSheet {
    /// It lists codes and their meanings, and not fields.
    bool enumerations = false;
    QList<CatalogueRow> rows;
};

/// The tables of a file, each from its row of titles to the next.
Result<Noted<QList<CatalogueSheet>>> readCatalogueSheets(const QString& path, std::string_view encoding);

/// A whole number, also as a spreadsheet writes one: "12", "12.0" or "12,00".
std::optional<qint64> wholeNumberIn(const QString& cell);

} // namespace wilco::exchange
