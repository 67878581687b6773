#pragma once

#include "core/io/files/convert.h"

#include <QStringList>

namespace wilco::exchange {

/// What a table of one message need not say itself.
struct CatalogueDefaults {
    QString number;
    QString title;
    QString edition;
    std::string encoding;
};

struct ImportedCatalogue {
    /// That of the first table of fields, without its ending.
    QString name;
    /// Dictionary files; a large catalogue takes several. None when there are faults.
    QByteArrayList parts;
    QStringList forms;
    /// Each begins with its file and row.
    QStringList faults;
    QStringList notes;
};

/// Turns CSV tables of fields and of enumerations, in any order, into a dictionary (docs/dictionaries.md).
Result<ImportedCatalogue> importCatalogue(const QStringList& paths, const CatalogueDefaults& defaults = {});

} // namespace wilco::exchange
