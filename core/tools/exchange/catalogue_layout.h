#pragma once

#include "core/tools/exchange/catalogue_sheet.h"

#include <span>

/// The notation of 47001's Table I; private to this folder.
namespace wilco::exchange {

/// A field, or a group with its members.
struct TableField {
    /// For a group, the row that opens it.
    const CatalogueRow* row = nullptr;
    QString label;
    bool optional = false;
    qint64 repeat = 0;
    std::vector<TableField> members;
};

/// Folds the indicators and the group and repeat codes of one message's rows into a tree (47001 5.5). After a
/// fault nothing further can be trusted, so it gives only the first.
Result<std::vector<TableField>> layoutOf(std::span<const CatalogueRow> rows, Notes& notes);

} // namespace wilco::exchange
