#include "core/tools/exchange/csv.h"

#include <QScopeGuard>
#include <csv.h>

namespace wilco::exchange {
namespace {

bool looksLikeFormula(QStringView cell) {
    return (!cell.isEmpty() && QStringView(u"\t\r").contains(cell.front())) ||
           (!cell.trimmed().isEmpty() && QStringView(u"=+-@").contains(cell.trimmed().front()));
}

struct Table {
    QList<CsvRow> rows;
    CsvRow row{1, {}};
    int line = 1;
};

void takeCell(void* octets, std::size_t size, void* table) {
    QString cell =
        QString::fromUtf8(static_cast<const char*>(octets), static_cast<qsizetype>(size)).trimmed();
    if (cell.startsWith(u'\'') && looksLikeFormula(QStringView(cell).mid(1)))
        cell.remove(0, 1);
    static_cast<Table*>(table)->row.cells.append(cell);
}

void takeRow(int, void* data) {
    Table& table = *static_cast<Table*>(data);
    if (!table.row.cells.join(QString()).isEmpty())
        table.rows.append(table.row);
    table.row = {table.line + 1, {}};
}

} // namespace

Result<QList<CsvRow>> parseCsv(const QString& text, char separator) {
    csv_parser parser{};
    csv_init(&parser, CSV_REPALL_NL);
    const auto release = qScopeGuard([&parser] { csv_free(&parser); });
    csv_set_delim(&parser, separator);
    csv_set_space_func(&parser,
                       [](unsigned char c) { return c == ' ' ? 1 : 0; }); // A tab may be the separator.

    Table table;
    for (const QStringView line : QStringView(text).split(u'\n')) {
        const QByteArray octets = line.toUtf8() + '\n';
        csv_parse(&parser, octets.constData(), octets.size(), takeCell, takeRow, &table);
        ++table.line;
    }
    if (!table.row.cells.isEmpty() || table.row.line != table.line)
        return failAt(ErrorCode::Malformed, table.row.line, "Line {}: a quotation mark is never closed.",
                      table.row.line);
    return table.rows;
}

QByteArray csvLine(const QStringList& row) {
    QByteArrayList cells;
    for (const QString& cell : row) {
        const QByteArray text = (looksLikeFormula(cell) ? u'\'' + cell : cell).toUtf8();
        QByteArray quoted(2 * text.size() + 2, Qt::Uninitialized);
        quoted.resize(
            static_cast<qsizetype>(csv_write(quoted.data(), quoted.size(), text.constData(), text.size())));
        cells.append(quoted);
    }
    return cells.join(',') + "\r\n";
}

QByteArray writeCsv(const QList<QStringList>& rows) {
    QByteArray file = "\xEF\xBB\xBF";
    for (const QStringList& row : rows)
        file += csvLine(row);
    return file;
}

} // namespace wilco::exchange
