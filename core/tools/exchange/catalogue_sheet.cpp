#include "core/tools/exchange/catalogue_sheet.h"

#include "core/base/text/charsets.h"
#include "core/io/files/files.h"
#include "core/station/context/station_text.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace wilco::exchange {
namespace {

using station::StationText;
using CatalogueColumns = QMap<CatalogueColumn, qsizetype>;

constexpr qint64 maxCatalogueOctets = qint64{32} * 1024 * 1024;

std::optional<CatalogueColumn> catalogueColumnOf(QString title) {
    using enum CatalogueColumn;
    static const QRegularExpression besides(uR"(\(.*\)|[^a-z])"_qs);
    static const std::array<std::pair<CatalogueColumn, const char*>, 20> spellings{
        {{Message, " message messagenumber vmfnumber "},
         {Title, " title messagetitle "},
         {Subtype, " subtype messagesubtype "},
         {Edition, " standardversion messagestandardversion edition "},
         {Field, " fieldname field name "},
         {Category, " cat category "},
         {Group, " groupcode group "},
         {Repeat, " repeatcode repeat "},
         {Description, " description descriptionresolution "},
         {Size, " size bits length fieldsize maximumfieldsize "},
         {Key, " key "},
         {Type, " type "},
         {Unit, " unit "},
         {Scale, " scale "},
         {Offset, " offset "},
         {Minimum, " min minimum "},
         {Maximum, " max maximum "},
         {Values, " values enumeration "},
         {Code, " code bitcode "},
         {Meaning, " meaning dataitem label "}}};
    const QString word = u' ' + std::move(title).toLower().remove(besides) + u' ';
    for (const auto& [column, words] : spellings)
        if (QLatin1String(words).contains(word))
            return column;
    return std::nullopt;
}

CatalogueColumns catalogueColumnsOf(const QStringList& titles) {
    CatalogueColumns columns;
    for (qsizetype cell = 0; cell < titles.size(); ++cell)
        if (const auto column = catalogueColumnOf(titles[cell]); column && !columns.contains(*column))
            columns[*column] = cell;
    return columns;
}

bool isCatalogueHeader(const CatalogueColumns& columns) {
    using enum CatalogueColumn;
    return (columns.contains(Field) && columns.contains(Size)) ||
           ((columns.contains(Field) || columns.contains(Values)) && columns.contains(Code) &&
            columns.contains(Meaning));
}

/// A row that gives a message's number begins it anew; one that only repeats the number does not.
void carryDown(CatalogueRow& row, const CatalogueRow& above) {
    using enum CatalogueColumn;
    const auto differs = [&](CatalogueColumn column) {
        return !row[column].isEmpty() && row[column] != above[column];
    };
    if (differs(Message))
        return;
    const bool another = differs(Subtype) || differs(Edition);
    for (const CatalogueColumn column : {Message, Title, Subtype, Edition})
        if (row[column].isEmpty() && (!another || row[Message].isEmpty() || column != Subtype))
            row.cells[column] = above[column];
}

/// The words of a table of fields and of one of codes, in one row: the two stand side by side.
bool holdsTwoTables(const CatalogueColumns& columns) {
    using enum CatalogueColumn;
    return columns.contains(Size) && columns.contains(Code) && columns.contains(Meaning);
}

/// The first of `rows` has the titles.
Result<Noted<CatalogueSheet>> sheetFrom(const QString& file, const QList<CsvRow>& rows) {
    using enum CatalogueColumn;
    const QStringList& titles = rows.first().cells;
    const CatalogueColumns columns = catalogueColumnsOf(titles);
    Noted<CatalogueSheet> sheet{{.enumerations = columns.contains(Code) && columns.contains(Meaning)}};
    if (holdsTwoTables(columns))
        sheet.notes.push_back({StationText::tr("A table with \"Code\" and \"Meaning\" is read for its codes "
                                               "alone. Give the fields a table of their own.")
                                   .toStdString()});
    QStringList ignored;
    for (qsizetype cell = 0; cell < titles.size(); ++cell)
        if (!titles[cell].isEmpty() && std::ranges::find(columns, cell) == columns.end())
            ignored.append(u'"' + titles[cell].simplified() + u'"');
    if (!ignored.isEmpty())
        sheet.notes.push_back(
            {StationText::tr("These columns were ignored: %1.").arg(ignored.join(u", ")).toStdString()});
    QList<CatalogueRow>& read = sheet.value.rows;
    for (const CsvRow& source : rows.mid(1)) {
        if (source.cells == titles)
            continue; // Repeated at the top of each printed page.
        CatalogueRow row{file, source.line};
        if (!source.cells.mid(titles.size()).join(QString()).isEmpty())
            return failWith(ErrorCode::Malformed,
                            row.fault(StationText::tr("This row has more cells than there are titles. Put a "
                                                      "cell that holds the separator in double quotes.")));
        for (auto column = columns.begin(); column != columns.end(); ++column)
            if (const QString cell = source.cells.value(column.value()); !cell.isEmpty())
                row.cells[column.key()] = cell.simplified();
        if (!read.isEmpty() && !sheet.value.enumerations)
            carryDown(row, read.last());
        else if (!read.isEmpty() && row[Field].isEmpty() && row[Values].isEmpty())
            for (const CatalogueColumn column : {Message, Edition, Field, Values})
                row.cells[column] = read.last()[column];
        read.append(std::move(row));
    }
    return sheet;
}

/// Where each table begins. Titles that are only repeated begin none.
QList<qsizetype> titleRowsOf(const QList<CsvRow>& rows) {
    constexpr qsizetype maxRowsAboveHeader = 50;
    QList<qsizetype> found;
    for (qsizetype at = 0; at < rows.size() && (at < maxRowsAboveHeader || !found.isEmpty()); ++at) {
        const QStringList& cells = rows[at].cells;
        // Nearly every other row has a size or a code, which spares it the search for titles.
        const bool numbered = std::ranges::any_of(
            cells, [](const QString& cell) { return !cell.isEmpty() && cell.front().isDigit(); });
        if (!found.isEmpty() && (numbered || cells == rows[found.last()].cells))
            continue;
        if (isCatalogueHeader(catalogueColumnsOf(cells)))
            found.append(at);
    }
    return found;
}

} // namespace

QString CatalogueRow::fault(const QString& cause) const {
    return u"%1:%2: %3"_qs.arg(file, QString::number(line), cause);
}

Result<Noted<QList<CatalogueSheet>>> readCatalogueSheets(const QString& path, std::string_view encoding) {
    constexpr qsizetype headCharacters = 16 * 1024;
    const QByteArray octets = WILCO_TRY(readFile(path, maxCatalogueOctets));
    const QString file = QFileInfo(path).fileName();
    if (octets.startsWith("PK\x03\x04") || octets.startsWith("\xD0\xCF\x11\xE0"))
        return failWith(ErrorCode::Unsupported,
                        file + u": "_qs +
                            StationText::tr("This is a spreadsheet's own file. Save it as CSV first."));
    Notes notes;
    const QString written =
        toQString(keepNotes(WILCO_TRY(text::readText(asOctets(octets), encoding)), notes));
    std::optional<Error> unreadable;
    for (const char separator : {',', ';', '\t', '|'}) {
        if (!QStringView(written).left(headCharacters).contains(QLatin1Char(separator)))
            continue;
        const Result<QList<CsvRow>> rows = parseCsv(written, separator);
        if (!rows)
            unreadable = rows.error();
        const QList<qsizetype> titled = rows ? titleRowsOf(*rows) : QList<qsizetype>();
        QList<CatalogueSheet> sheets;
        for (qsizetype table = 0; table < titled.size(); ++table) {
            const qsizetype length = titled.value(table + 1, rows->size()) - titled[table];
            sheets.append(keepNotes(WILCO_TRY(sheetFrom(file, rows->mid(titled[table], length))), notes));
        }
        if (!sheets.isEmpty())
            return Noted<QList<CatalogueSheet>>{std::move(sheets), notes};
    }
    if (unreadable)
        return failWith(unreadable->code, file + u": "_qs + toQString(unreadable->message));
    return failWith(
        ErrorCode::Malformed,
        StationText::tr(
            "No row of %1 has the column titles. A table of fields needs \"Field Name\" and \"Size\"; "
            "one of enumerations needs \"Field Name\", \"Code\" and \"Meaning\".")
            .arg(file));
}

std::optional<qint64> wholeNumberIn(const QString& cell) {
    static const QRegularExpression form(uR"(^'?(\d{1,15})(?:[.,]0{1,2})?$)"_qs);
    const QRegularExpressionMatch match = form.match(cell);
    return match.hasMatch() ? std::optional(match.captured(1).toLongLong()) : std::nullopt;
}

} // namespace wilco::exchange
