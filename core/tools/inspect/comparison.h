#pragma once

#include "core/tools/inspect/dissect.h"

namespace wilco::inspect {

struct ComparedField {
    QString path;
    /// Empty where that frame lacks the field.
    std::optional<QString> first;
    std::optional<QString> second;

    [[nodiscard]] bool differs() const { return first != second; }
};

/// Every field that either frame has: the header's by their paths in the JSON, and those of bodies and
/// segments by their names in the tree.
QList<ComparedField> compare(const links::Frame& first, const links::Frame& second,
                             const vmf::Catalogue& catalogue);

/// Both values for a table. Long ones are cut to the stretch where they begin to differ.
QStringList comparedCells(const ComparedField& field);

} // namespace wilco::inspect
