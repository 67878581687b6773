#pragma once

#include "core/base/notes.h"
#include "core/station/context/context.h"
#include "core/store/directory.h"

/// The address book as a spreadsheet's file.
namespace wilco::exchange {

inline constexpr qint64 maxAddressBookOctets = qint64{8} * 1024 * 1024;

struct ImportRow {
    enum class Effect { Added, Changed, Unchanged, Refused };

    int line = 0;
    store::Unit unit;
    Effect effect = Effect::Added;
    /// Why it is refused, or how its name was respelt.
    QString note;
};

constexpr auto namesOf(ImportRow::Effect) {
    using enum ImportRow::Effect;
    return std::to_array<EnumName<ImportRow::Effect>>(
        {{Added, "added"}, {Changed, "changed"}, {Unchanged, "unchanged"}, {Refused, "refused"}});
}

enum class Import {
    Preview,   ///< Changes nothing.
    AllOrNone, ///< Changes nothing if any row is refused.
    SkipFaulty,
};

/// Takes any encoding of text::readText(), commas, semicolons, tabs or bars, and titles above the header
/// row. `link` is for rows that name none; the station's only link serves if it is empty. A unit already
/// there keeps what the file has no column for. Call it inside Database::write().
Result<Noted<QList<ImportRow>>> importUnits(station::Context& context, const QByteArray& file,
                                            const QString& link, Import how, std::string_view encoding = {});

QByteArray exportUnits(station::Context& context);

} // namespace wilco::exchange
