#include "core/tools/exchange/address_book.h"

#include "core/base/text/ascii.h"
#include "core/base/text/charsets.h"
#include "core/protocols/47001/header/pdu.h"
#include "core/station/directory/directory.h"
#include "core/tools/exchange/unit_sheet.h"

#include <QRegularExpression>

namespace wilco::exchange {
namespace {

using station::StationText;

/// A URN is whole, so a spreadsheet's "1,207", "1.207", "1 207" and "1207.00" can each mean one thing only.
Result<quint32> urnIn(const QString& cell) {
    static const QRegularExpression form(
        uR"(^['+]?(\d+|\d{1,3}(?:[ ,.'’\x{A0}\x{202F}]\d{3})+)(?:[.,]0{1,2})?$)"_qs);
    QString digits = form.match(cell).captured(1);
    digits.removeIf([](QChar c) { return !c.isDigit(); });
    bool readable = false;
    const quint32 urn = digits.toUInt(&readable);
    if (!readable || urn > header::broadcastUrn)
        return failWith(
            ErrorCode::Invalid,
            StationText::tr("The URN \"%1\" is not a whole number from 0 to 16777215.").arg(cell));
    return urn;
}

Result<bool> flagIn(const QString& cell) {
    static const QStringList yes = u"yes y true 1 x oui vrai ja wahr"_qs.split(u' ');
    static const QStringList no = u" no n false 0 non faux nein falsch"_qs.split(u' ');
    if (!yes.contains(cell.toLower()) && !no.contains(cell.toLower()))
        return failWith(ErrorCode::Invalid, StationText::tr("\"%1\" is neither yes nor no.").arg(cell));
    return yes.contains(cell.toLower());
}

Result<std::optional<std::uint8_t>> editionIn(const QString& cell) {
    if (cell.isEmpty())
        return std::nullopt;
    const Result<quint32> edition = urnIn(cell);
    if (!edition || *edition > header::localStandardVersion)
        return failWith(
            ErrorCode::Invalid,
            StationText::tr("The standard version \"%1\" is not a whole number from 0 to 15.").arg(cell));
    return static_cast<std::uint8_t>(*edition);
}

Result<QString> asciiOf(const QString& text) {
    return toQString(WILCO_TRY(text::toAscii(text.simplified().toStdString())));
}

/// Joins it to the address, unless that has the same port already.
Result<> addPort(const QString& cell, store::Unit& unit) {
    static const QRegularExpression withPort(uR"(^(?:\[.+\]|[^:]+):(\d+))"_qs);
    const quint32 port = urnIn(cell).value_or(0);
    if (port == 0 || port > UINT16_MAX)
        return failWith(ErrorCode::Invalid,
                        StationText::tr("The port \"%1\" is not a whole number from 1 to 65535.").arg(cell));
    const QRegularExpressionMatch own = withPort.match(unit.address);
    if (unit.address.isEmpty() || (own.hasMatch() && own.captured(1).toUInt() != port))
        return failWith(
            ErrorCode::Invalid,
            StationText::tr("The port %1 does not go with the address \"%2\".").arg(cell, unit.address));
    if (!own.hasMatch())
        unit.address = (unit.address.contains(u':') ? u"[%1]:%2"_qs : u"%1:%2"_qs)
                           .arg(unit.address, QString::number(port));
    return {};
}

Result<> readCell(Column column, const QString& cell, store::Unit& unit) {
    static const QRegularExpression between(u"[;,|\n]"_qs);
    switch (column) {
    case Column::Name:
    case Column::Fallback: break; // It may name a later row, so it is read afterwards.
    case Column::Urn: unit.urn = cell.isEmpty() ? std::nullopt : std::optional(WILCO_TRY(urnIn(cell))); break;
    case Column::Link: unit.link = cell.isEmpty() ? unit.link : cell; break;
    case Column::Address: unit.address = cell; break;
    case Column::Port: return cell.isEmpty() ? Result<>() : addPort(cell, unit);
    case Column::Revision: unit.revision = cell.isEmpty() ? unit.revision : cell; break;
    case Column::Broadcast: unit.broadcast = WILCO_TRY(flagIn(cell)); break;
    case Column::FollowSource: unit.followsSource = WILCO_TRY(flagIn(cell)); break;
    case Column::StandardVersion: unit.edition = WILCO_TRY(editionIn(cell)); break;
    case Column::ByName: unit.byName = WILCO_TRY(flagIn(cell)); break;
    case Column::MulticastGroup: unit.isGroup = WILCO_TRY(flagIn(cell)); break;
    case Column::Compress: unit.compresses = WILCO_TRY(flagIn(cell)); break;
    case Column::AutoRetry: unit.retriesWhenHeard = WILCO_TRY(flagIn(cell)); break;
    case Column::Groups:
        unit.groups.clear();
        for (const QString& group : cell.split(between))
            unit.groups.append(WILCO_TRY(asciiOf(group)));
        break;
    }
    return {};
}

Result<> importRow(station::Context& context, const Sheet& sheet, const CsvRow& source, const QString& link,
                   QHash<QString, int>& lines, ImportRow& row) {
    const QString typed = source.cells.value(sheet.columns[Column::Name]).simplified();
    row.unit.name = typed;
    const QString name = WILCO_TRY(asciiOf(typed));
    if (name != typed)
        row.note = typed + u" → "_qs + name;
    const auto former = store::findUnit(context.db(), name);
    row.unit = former.value_or(store::Unit{.name = name, .link = link});
    if (!source.cells.mid(sheet.header.cells.size()).join(QString()).isEmpty())
        return failWith(ErrorCode::Malformed,
                        StationText::tr("The row has more cells than the header has titles."));
    for (auto column = sheet.columns.begin(); column != sheet.columns.end(); ++column)
        WILCO_TRY(readCell(column.key(), source.cells.value(column.value()), row.unit));
    if (row.unit.link.isEmpty())
        return failWith(ErrorCode::Invalid,
                        StationText::tr("The row names no link, and none was chosen for the file."));

    WILCO_TRY(station::saveUnit(context, row.unit, station::Saving::Either));
    row.unit = *store::findUnit(context.db(), name);
    row.effect = !former               ? ImportRow::Effect::Added
                 : *former == row.unit ? ImportRow::Effect::Unchanged
                                       : ImportRow::Effect::Changed;
    if (const int earlier = lines.value(name.toLower());
        earlier != 0 && row.effect == ImportRow::Effect::Changed)
        return failWith(ErrorCode::Invalid,
                        StationText::tr("Line %1 says something else about this unit.").arg(earlier));
    lines.insert(name.toLower(), source.line);
    return {};
}

Result<> importFallback(station::Context& context, const QString& cell, ImportRow& row) {
    store::Unit unit = row.unit;
    unit.fallback = WILCO_TRY(asciiOf(cell));
    if (unit.fallback.compare(row.unit.fallback, Qt::CaseInsensitive) == 0)
        return {};
    WILCO_TRY(station::saveUnit(context, unit, station::Saving::Existing));
    row.unit = *store::findUnit(context.db(), unit.name);
    if (row.effect == ImportRow::Effect::Unchanged)
        row.effect = ImportRow::Effect::Changed;
    return {};
}

/// Gives whether all could be set. With SkipFaulty, a row whose fallback cannot be set stays without it.
bool importFallbacks(station::Context& context, const Sheet& sheet, Import how, QList<ImportRow>& rows) {
    bool all = true;
    for (ImportRow& row : rows) {
        if (!sheet.columns.contains(Column::Fallback) || row.effect == ImportRow::Effect::Refused)
            continue;
        const CsvRow& source = *std::ranges::lower_bound(sheet.rows, row.line, {}, &CsvRow::line);
        if (const Result<> set =
                importFallback(context, source.cells.value(sheet.columns[Column::Fallback]), row);
            !set) {
            row.note = StationText::tr("Its fallback cannot be set: %1").arg(toQString(set.error().message));
            row.effect = how == Import::SkipFaulty ? row.effect : ImportRow::Effect::Refused;
            all = false;
        }
    }
    return all;
}

} // namespace

Result<Noted<QList<ImportRow>>> importUnits(station::Context& context, const QByteArray& file,
                                            const QString& link, Import how, std::string_view encoding) {
    if (file.startsWith("PK\x03\x04") || file.startsWith("\xD0\xCF\x11\xE0"))
        return failWith(ErrorCode::Unsupported,
                        StationText::tr("This is a spreadsheet's own file. Save it as CSV first."));
    Notes notes;
    const QString written = toQString(keepNotes(WILCO_TRY(text::readText(asOctets(file), encoding)), notes));
    const Sheet sheet = keepNotes(WILCO_TRY(findSheet(written)), notes);
    const QList<links::LinkSettings> links = store::listLinks(context.db());
    const QString usualLink = link.isEmpty() && links.size() == 1 ? links.first().name : link;

    QList<ImportRow> rows;
    QHash<QString, int> lines;
    // Every row is really saved, so that the preview meets just what the import would. A failure undoes it
    // all.
    std::ignore = context.db().write([&]() -> Result<> {
        bool keep = how != Import::Preview;
        for (const CsvRow& source : sheet.rows) {
            if (source.cells == sheet.header.cells)
                continue; // Repeated at the top of each printed page.
            ImportRow& row = rows.emplace_back(ImportRow{source.line});
            if (const Result<> saved = context.db().write(
                    [&] { return importRow(context, sheet, source, usualLink, lines, row); });
                !saved) {
                row.effect = ImportRow::Effect::Refused;
                row.note = toQString(saved.error().message);
                keep = keep && how == Import::SkipFaulty;
            }
        }
        if (!importFallbacks(context, sheet, how, rows) && how != Import::SkipFaulty)
            keep = false;
        return keep ? Result<>() : Failure(Error());
    });
    return Noted<QList<ImportRow>>{rows, notes};
}

QByteArray exportUnits(station::Context& context) {
    const auto word = [](bool flag) { return flag ? u"yes"_qs : u"no"_qs; };
    const auto number = [](const auto& value) { return value ? QString::number(*value) : QString(); };
    const auto settingsIn = [&](const store::Unit& unit) -> QStringList {
        return {word(unit.followsSource),   number(unit.edition),  word(unit.byName),
                word(unit.isGroup),         word(unit.compresses), unit.fallback,
                word(unit.retriesWhenHeard)};
    };
    const QList<store::Unit> units = store::listUnits(context.db());
    // Scripts count on the first seven columns, and most address books need no more.
    const bool plain = std::ranges::all_of(
        units, [&](const store::Unit& unit) { return settingsIn(unit) == settingsIn({}); });
    QList<QStringList> rows{u"name urn link address revision groups broadcast"_qs.split(u' ')};
    if (!plain)
        rows.first() +=
            u"follow_source standard_version by_name multicast_group compress fallback auto_retry"_qs.split(
                u' ');
    for (const store::Unit& unit : units)
        rows.append(QStringList{unit.name, number(unit.urn), unit.link, unit.address, unit.revision,
                                unit.groups.join(u", "), word(unit.broadcast)} +
                    (plain ? QStringList() : settingsIn(unit)));
    return writeCsv(rows);
}

} // namespace wilco::exchange
