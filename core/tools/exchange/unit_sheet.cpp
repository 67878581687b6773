#include "core/tools/exchange/unit_sheet.h"

#include "core/station/context/station_text.h"

#include <QRegularExpression>

namespace wilco::exchange {
namespace {

using station::StationText;

struct Title {
    Column column;
    /// As we write it, and then as others do.
    QStringList spellings;
};

const QList<Title>& knownTitles() {
    using enum Column;
    const auto title = [](Column column, const QString& words) { return Title{column, words.split(u' ')}; };
    static const QList<Title> all{
        title(Name, u"name unit unitname callsign station nom unite einheit"_qs),
        title(Urn, u"urn unitreferencenumber uniturn"_qs),
        title(Link, u"link linkname liaison verbindung"_qs),
        title(Address, u"address ip ipaddress ipaddr ipv ipvaddress host adresse adresseip ipadresse"_qs),
        title(Port, u"port udpport"_qs),
        title(Revision, u"revision rev version"_qs),
        title(Groups, u"groups group groupes groupe gruppen gruppe"_qs),
        title(Broadcast, u"broadcast"_qs),
        title(FollowSource, u"followsource"_qs),
        title(StandardVersion, u"standardversion"_qs),
        title(ByName, u"byname"_qs),
        title(MulticastGroup, u"multicastgroup"_qs),
        title(Compress, u"compress"_qs),
        title(Fallback, u"fallback"_qs),
        title(AutoRetry, u"autoretry"_qs)};
    return all;
}

struct TitleMatch {
    const Title* title = nullptr;
    /// It has words besides, as "URN No." or "Address (IPv4)" has.
    bool loose = false;
};

TitleMatch matchOf(const QString& written) {
    static const QRegularExpression besides(uR"(\(.*\)|\b(no|nr|num|number|nummer|numero|n°)(?!\p{L}))"_qs);
    // Decomposed, an accent is a character of its own.
    QString plain = written.normalized(QString::NormalizationForm_D).toLower().replace(u'_', u' ');
    plain.removeIf([](QChar c) { return c.isMark(); });
    for (const bool loose : {false, true}) {
        QString letters = loose ? plain.remove(besides) : plain;
        letters.removeIf([](QChar c) { return !c.isLetter(); });
        // "Unit No." is no name, nor "Link No." a link.
        for (const Title& title : knownTitles())
            if (title.spellings.contains(letters) && (!loose || title.column == Column::Urn ||
                                                      title.column == Column::Port || written.contains(u'(')))
                return {&title, loose};
    }
    return {};
}

/// Where two titles mean the same, an exact one goes before a loose one, and then the left before the right.
QMap<Column, qsizetype> columnsOf(const QStringList& titles) {
    constexpr qsizetype longestTitle = 60;
    QMap<Column, qsizetype> columns;
    for (const bool loose : {false, true})
        for (qsizetype cell = 0; cell < titles.size(); ++cell)
            if (const TitleMatch match =
                    titles[cell].size() <= longestTitle ? matchOf(titles[cell]) : TitleMatch();
                match.title && match.loose == loose && !columns.contains(match.title->column))
                columns[match.title->column] = cell;
    return columns;
}

Notes notesOn(const Sheet& sheet, const QList<CsvRow>& above) {
    Notes notes;
    QStringList ignored;
    const QList<qsizetype> read = sheet.columns.values();
    for (qsizetype cell = 0; cell < sheet.header.cells.size(); ++cell) {
        const QString title = sheet.header.cells[cell].simplified();
        const auto isFilled = [cell](const CsvRow& row) { return !row.cells.value(cell).isEmpty(); };
        if (!read.contains(cell) && !title.isEmpty())
            ignored.append(u'"' + title + u'"');
        else if (!read.contains(cell) && std::ranges::any_of(sheet.rows, isFilled))
            ignored.append(StationText::tr("column %1, which has no title").arg(cell + 1));
        else if (cell == sheet.columns.value(Column::Port, -1))
            notes.push_back({StationText::tr("The column \"%1\" was read as the UDP port of each address.")
                                 .arg(title)
                                 .toStdString()});
        else if (const TitleMatch match = matchOf(title); match.loose)
            notes.push_back({StationText::tr("The column \"%1\" was read as %2.")
                                 .arg(title, match.title->spellings.first())
                                 .toStdString()});
    }
    if (!ignored.isEmpty())
        notes.push_back(
            {StationText::tr("These columns were ignored: %1.").arg(ignored.join(u", ")).toStdString()});
    // A spreadsheet's own hint at its separator is nothing of the user's.
    if (std::ranges::any_of(above, [](const CsvRow& row) { return !row.cells.first().startsWith(u"sep="); }))
        notes.push_back({StationText::tr("What stands above the titles in line %1 was ignored.")
                             .arg(sheet.header.line)
                             .toStdString()});
    return notes;
}

} // namespace

Result<Noted<Sheet>> findSheet(const QString& text) {
    constexpr qsizetype maxRowsAboveHeader = 50;
    Sheet best;
    QList<CsvRow> above;
    std::optional<Error> unreadable;
    for (const char separator : {',', ';', '\t', '|'}) {
        const Result<QList<CsvRow>> rows = parseCsv(text, separator);
        if (!rows)
            unreadable = rows.error();
        for (qsizetype at = 0; rows && at < std::min(rows->size(), maxRowsAboveHeader); ++at) {
            const QMap<Column, qsizetype> columns = columnsOf(rows->at(at).cells);
            if (columns.contains(Column::Name) && columns.size() > best.columns.size()) {
                best = {columns, rows->at(at), rows->mid(at + 1)};
                above = rows->first(at);
            }
        }
    }
    if (!best.columns.isEmpty())
        return Noted<Sheet>{best, notesOn(best, above)};
    if (unreadable)
        return Failure(*unreadable);
    return failWith(
        ErrorCode::Malformed,
        StationText::tr("No row of the file has the column titles. One must be \"name\"; the others are "
                        "urn, link, address, revision, groups and broadcast."));
}

} // namespace wilco::exchange
