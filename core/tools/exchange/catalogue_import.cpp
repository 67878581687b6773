#include "core/tools/exchange/catalogue_import.h"

#include "core/base/text/ascii.h"
#include "core/base/text/typing.h"
#include "core/io/files/note_texts.h"
#include "core/protocols/vmf/catalogue.h"
#include "core/protocols/vmf/editions.h"
#include "core/station/context/station_text.h"
#include "core/tools/exchange/catalogue_layout.h"

#include <QFileInfo>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>
#include <QSet>

namespace wilco::exchange {
namespace {

using station::StationText;
using Cell = CatalogueColumn;

constexpr qsizetype maxCatalogueFaults = 100;
/// Well within what one dictionary file may hold.
constexpr qsizetype partOctets = qsizetype{2} * 1024 * 1024;
constexpr qsizetype partFields = 20'000;
constexpr qint64 widestNumber = 48;

QByteArray compactJson(const QJsonObject& object) {
    return QJsonDocument(object).toJson(QJsonDocument::Compact);
}

QString keyFrom(const QString& label, QChar joiner) {
    static const QRegularExpression between(u"[^a-z0-9]+"_qs);
    const QString ascii = toQString(text::transliterate(label.toStdString()).ascii);
    return ascii.toLower().replace(between, u" "_qs).left(56).trimmed().replace(u' ', joiner);
}

/// A dictionary's text, with the row behind each of its lines.
struct DictionaryText {
    QByteArray json;
    QList<const CatalogueRow*> rows;

    void add(const QByteArray& line, const CatalogueRow* row) {
        json += line + '\n';
        rows.append(row);
    }
};

class CatalogueWriter {
public:
    explicit CatalogueWriter(ImportedCatalogue& result) : m_result(result) {}

    void addEnumerations(const QList<CatalogueRow>& rows) {
        for (const CatalogueRow& row : rows)
            m_codes[(row[Cell::Values].isEmpty() ? row[Cell::Field] : row[Cell::Values]).toUpper()].append(
                &row);
    }

    void addMessage(std::span<const CatalogueRow> rows) {
        const Result<QJsonObject> head = headOf(rows.front());
        if (head && head->contains(u"standard_version"))
            m_anyEdition = true;
        else if (head && m_anyEdition)
            m_result.notes.append(rows.front().fault(
                StationText::tr("This message has no Standard Version, so it serves for every edition.")));
        const auto layout = head ? layoutOf(rows, m_notes) : Failure(head.error());
        if (!layout)
            return m_result.faults.append(toQString(layout.error().message));
        if (m_text.json.size() > partOctets || m_text.rows.size() > partFields)
            endPart();
        m_text.add((m_text.rows.isEmpty() ? "{\"forms\": [" : ",") + compactJson(*head).chopped(1) +
                       ",\"fields\":[",
                   &rows.front());
        addFields(*layout);
        m_text.add("]}", &rows.front());
    }

    void finish() {
        endPart();
        for (auto codes = m_codes.cbegin(); codes != m_codes.cend(); ++codes)
            if (!m_used.contains(codes.key()) && m_result.faults.isEmpty())
                m_result.notes.append(codes->first()->fault(
                    StationText::tr("No field is named \"%1\", so its codes were not used.")
                        .arg(codes.key())));
        if (m_assumedTexts > 0)
            m_result.notes.append(
                StationText::tr("Fields of more than 48 bits that have no type were taken for text: %1.")
                    .arg(m_assumedTexts));
        m_result.notes += noteTexts(m_notes);
    }

private:
    static Failure faultAt(const CatalogueRow& row, const QString& cause) {
        return failWith(ErrorCode::Invalid, row.fault(cause));
    }

    Result<QJsonObject> headOf(const CatalogueRow& row) {
        // Without its K, a spreadsheet would have made 2.1 of 2.10.
        const auto number = vmf::parseMessageNumber(row[Cell::Message].toStdString());
        if (!number || !row[Cell::Message].startsWith(u'K', Qt::CaseInsensitive))
            return faultAt(row,
                           StationText::tr("The column \"Message\" must give its number, such as K02.1."));
        QJsonObject head{
            {u"title"_qs, row[Cell::Title].isEmpty() ? toQString(number->text()) : row[Cell::Title]},
            {u"fad"_qs, number->fad},
            {u"number"_qs, number->number}};
        if (number->subtype)
            head[u"subtype"] = *number->subtype;
        for (const auto& [column, key] :
             {std::pair(Cell::Subtype, u"subtype"_qs), {Cell::Edition, u"standard_version"_qs}}) {
            if (const auto code = wholeNumberIn(row[column]))
                head[key] = *code;
            else if (!row[column].isEmpty())
                return faultAt(row, StationText::tr("\"%1\" is not a whole number.").arg(row[column]));
        }
        QString id = keyFrom(toQString(number->text()), u'-');
        if (head.contains(u"subtype"))
            id += u'-' + QString::number(head[u"subtype"].toInteger());
        head[u"id"] = id;
        m_result.forms.append(head.contains(u"standard_version")
                                  ? id + u'@' + QString::number(head[u"standard_version"].toInteger())
                                  : id);
        return head;
    }

    /// Slips that would make a sound form with the wrong layout or scale.
    void checkForSlips(const CatalogueRow& row) {
        static const QRegularExpression indicator(
            uR"(\b[FG]\.?[PR]\.?I\b|(presence|recurrence) indicator)"_qs,
            QRegularExpression::CaseInsensitiveOption);
        if (row[Cell::Type].isEmpty() && wholeNumberIn(row[Cell::Size]) == 1 &&
            row[Cell::Field].contains(indicator))
            m_result.faults.append(
                row.fault(StationText::tr("If this is an indicator, begin its name with FPI, FRI, GPI or "
                                          "GRI. If not, give it a type.")));
        if (wholeNumberIn(row[Cell::Unit]))
            m_result.faults.append(row.fault(StationText::tr(
                "The unit is a number. Put a cell that holds the separator in double quotes.")));
    }

    void addFields(const std::vector<TableField>& fields) {
        QSet<QString> keys;
        for (const TableField& field : fields) {
            if (field.members.empty())
                checkForSlips(*field.row);
            Result<QJsonObject> json =
                field.members.empty() ? valueOf(*field.row) : QJsonObject{{u"type"_qs, u"group"_qs}};
            if (json && json->value(u"type") == u"spare"_qs && (field.optional || field.repeat != 0))
                json->insert(u"type", u"number"_qs); // A spare has no indicator of its own in a dictionary.
            if (!json) {
                m_result.faults.append(toQString(json.error().message));
                continue;
            }
            if (json->value(u"type") != u"spare"_qs)
                name(*json, field, keys);
            const QByteArray comma = &field == &fields.front() ? "" : ",";
            m_text.add(comma + (field.members.empty() ? compactJson(*json)
                                                      : compactJson(*json).chopped(1) + ",\"fields\":["),
                       field.row);
            if (!field.members.empty()) {
                addFields(field.members);
                m_text.add("]}", field.row);
            }
        }
    }

    static void name(QJsonObject& json, const TableField& field, QSet<QString>& keys) {
        QString key = field.row->cells.value(Cell::Key);
        if (key.isEmpty()) {
            const QString stem =
                keyFrom(field.label, u'_').isEmpty() ? u"field"_qs : keyFrom(field.label, u'_');
            key = stem;
            for (int count = 2; keys.contains(key); ++count)
                key = stem + u'_' + QString::number(count);
        }
        keys.insert(key);
        json[u"key"] = key;
        json[u"label"] = field.label;
        if (const QString help = field.row->cells.value(Cell::Description);
            !help.isEmpty() && field.members.empty())
            json[u"help"] = help;
        if (field.optional)
            json[u"optional"] = true;
        if (field.repeat != 0)
            json[u"repeat"] = field.repeat;
    }

    /// Those of this very message and edition go before those that name none.
    QList<const CatalogueRow*> codesFor(const CatalogueRow& field) {
        const QString name =
            (field[Cell::Values].isEmpty() ? field[Cell::Field] : field[Cell::Values]).toUpper();
        std::array<QList<const CatalogueRow*>, 4> byCloseness;
        for (const CatalogueRow* code : m_codes.value(name)) {
            const QString message = (*code)[Cell::Message];
            const QString edition = (*code)[Cell::Edition];
            if ((message.isEmpty() || message.compare(field[Cell::Message], Qt::CaseInsensitive) == 0) &&
                (edition.isEmpty() || wholeNumberIn(edition) == wholeNumberIn(field[Cell::Edition])))
                byCloseness[(message.isEmpty() ? 2 : 0) + (edition.isEmpty() ? 1 : 0)].append(code);
        }
        for (const QList<const CatalogueRow*>& codes : byCloseness) {
            if (!codes.isEmpty()) {
                m_used.insert(name);
                return codes;
            }
        }
        return {};
    }

    static Result<> addCodes(QJsonObject& json, const QList<const CatalogueRow*>& codes, qint64 bits) {
        static const QStringList unused{u"UNDEFINED"_qs, u"ILLEGAL"_qs, u"DISUSED"_qs, u"RESERVED"_qs,
                                        u"SPARE"_qs};
        QJsonObject values;
        QSet<QString> meanings;
        for (const CatalogueRow* row : codes) {
            const QString meaning = (*row)[Cell::Meaning];
            const auto code = wholeNumberIn((*row)[Cell::Code]);
            if (unused.contains(meaning.toUpper()))
                continue;
            if (!code || meaning.isEmpty() || *code >> std::min(bits, widestNumber) != 0)
                return faultAt(
                    *row, StationText::tr("Give a code that fits in %1 bits, in decimal, and its meaning.")
                              .arg(bits));
            const QString number = QString::number(*code);
            if (values.contains(number))
                return faultAt(*row, StationText::tr("Code %1 is given twice.").arg(number));
            if (meaning.compare(toQString(vmf::noStatement), Qt::CaseInsensitive) == 0 &&
                !json.contains(u"no_statement"))
                json[u"no_statement"] = *code;
            else
                values[number] =
                    meanings.contains(meaning.toUpper()) ? u"%1 (%2)"_qs.arg(meaning, number) : meaning;
            meanings.insert(meaning.toUpper());
        }
        if (!values.isEmpty())
            json[u"values"] = values;
        return {};
    }

    static Result<> addLayout(QJsonObject& json, const CatalogueRow& row, const QString& type, qint64 bits) {
        const bool isText = type == u"text" || type == u"fixed text";
        const bool fits = isText                ? bits % 7 == 0
                          : type == u"flag"     ? bits == 1
                          : type == u"time"     ? bits == 27 || bits == 33
                          : type == u"position" ? bits % 2 == 1
                                                : bits <= widestNumber;
        if (!QStringView(u"|number|signed|enum|spare|flag|text|fixed text|time|position|")
                 .contains(u'|' + type + u'|'))
            return faultAt(
                row,
                StationText::tr("The type \"%1\" is not one of: %2.")
                    .arg(type, u"number, signed, enum, flag, text, fixed text, time, position, spare"_qs));
        if (!fits)
            return faultAt(
                row, StationText::tr("A field of the type \"%1\" cannot have %2 bits.").arg(type).arg(bits));
        json[u"type"] = isText ? u"text"_qs : type == u"signed" ? u"number"_qs : type;
        if (isText)
            json[u"length"] = bits / 7;
        else if (type == u"time")
            json[u"seconds"] = bits == 33;
        else if (type == u"position")
            json[u"latitude_bits"] = bits / 2;
        else if (type != u"flag")
            json[u"bits"] = bits;
        if (type == u"fixed text" || type == u"signed")
            json[isText ? u"fixed"_qs : u"signed"_qs] = true;
        return {};
    }

    Result<QJsonObject> valueOf(const CatalogueRow& row) {
        const std::optional<qint64> bits = wholeNumberIn(row[Cell::Size]);
        if (row[Cell::Field].isEmpty() || !bits || *bits == 0)
            return faultAt(row, StationText::tr("A field needs a name, and a size in bits."));
        QJsonObject json;
        const QList<const CatalogueRow*> codes = codesFor(row);
        if (codes.isEmpty() && !row[Cell::Values].isEmpty())
            return faultAt(row,
                           StationText::tr("No table of enumerations has \"%1\".").arg(row[Cell::Values]));
        WILCO_TRY(addCodes(json, codes, *bits));
        QString type = row[Cell::Type].toLower();
        if (type.isEmpty()) {
            const bool isText = *bits > widestNumber && *bits % 7 == 0;
            m_assumedTexts += isText ? 1 : 0;
            type = json.contains(u"values")                 ? u"enum"_qs
                   : row[Cell::Field].toUpper() == u"SPARE" ? u"spare"_qs
                   : isText                                 ? u"text"_qs
                                                            : u"number"_qs;
        }
        WILCO_TRY(addLayout(json, row, type, *bits));
        for (const auto& [column, key] : {std::pair(Cell::Scale, u"scale"),
                                          {Cell::Offset, u"offset"},
                                          {Cell::Minimum, u"min"},
                                          {Cell::Maximum, u"max"}}) {
            if (!row.cells.contains(column))
                continue;
            const Result<double> number = text::parseNumber(row[column].toStdString());
            if (!number)
                return faultAt(row, toQString(number.error().message));
            json[QStringView(key)] = *number;
        }
        if (row.cells.contains(Cell::Unit))
            json[u"unit"] = row[Cell::Unit];
        return json;
    }

    /// The dictionary's own checks say the rest.
    void endPart() {
        if (m_text.rows.isEmpty())
            return;
        m_text.add("]}", m_text.rows.last());
        if (m_result.faults.isEmpty())
            for (const vmf::Fault& fault :
                 m_catalogue.add(m_result.name.toStdString(), asOctets(m_text.json)))
                m_result.faults.append(
                    m_text.rows.value(static_cast<qsizetype>(fault.line) - 1, m_text.rows.first())
                        ->fault(toQString(fault.cause)));
        m_result.parts.append(std::exchange(m_text, {}).json);
    }

    ImportedCatalogue& m_result;
    bool m_anyEdition = false;
    QMap<QString, QList<const CatalogueRow*>> m_codes;
    QSet<QString> m_used;
    DictionaryText m_text;
    vmf::Catalogue m_catalogue;
    Notes m_notes;
    int m_assumedTexts = 0;
};

bool ofOneMessage(const CatalogueRow& a, const CatalogueRow& b) {
    return a[Cell::Message] == b[Cell::Message] && a[Cell::Subtype] == b[Cell::Subtype] &&
           a[Cell::Edition] == b[Cell::Edition];
}

} // namespace

Result<ImportedCatalogue> importCatalogue(const QStringList& paths, const CatalogueDefaults& defaults) {
    ImportedCatalogue result;
    QList<CatalogueRow> fields;
    QList<CatalogueRow> codes;
    for (const QString& path : paths) {
        const auto [sheets, notes] = WILCO_TRY(readCatalogueSheets(path, defaults.encoding));
        result.notes += noteTexts(notes, QFileInfo(path).fileName());
        for (const CatalogueSheet& sheet : sheets)
            (sheet.enumerations ? codes : fields) += sheet.rows;
        if (!fields.isEmpty() && result.name.isEmpty())
            result.name = QFileInfo(path).completeBaseName();
    }
    // A row that only names a message is a heading.
    fields.removeIf(
        [](const CatalogueRow& row) { return row.cells.isEmpty() || row.cells.lastKey() <= Cell::Edition; });
    if (fields.isEmpty())
        return failWith(ErrorCode::Invalid,
                        StationText::tr("None of the files is a table with fields in it."));
    for (CatalogueRow& row : fields)
        for (const auto& [column, given] : {std::pair(Cell::Message, defaults.number),
                                            {Cell::Title, defaults.title},
                                            {Cell::Edition, defaults.edition}})
            if (!given.isEmpty() && row[column].isEmpty())
                row.cells[column] = given;

    CatalogueWriter writer(result);
    writer.addEnumerations(codes);
    for (auto first = fields.cbegin(); first != fields.cend() && result.faults.size() < maxCatalogueFaults;) {
        const auto end = std::find_if_not(
            first, fields.cend(), [first](const CatalogueRow& row) { return ofOneMessage(*first, row); });
        writer.addMessage({&*first, static_cast<std::size_t>(end - first)});
        first = end;
    }
    writer.finish();
    result.faults.removeDuplicates();
    if (!result.faults.isEmpty())
        result.parts.clear();
    return result;
}

} // namespace wilco::exchange
