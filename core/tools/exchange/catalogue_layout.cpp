#include "core/tools/exchange/catalogue_layout.h"

#include "core/protocols/vmf/dictionary.h"
#include "core/station/context/station_text.h"

#include <QRegularExpression>
#include <QSet>

namespace wilco::exchange {
namespace {

using station::StationText;

enum class Indicator { None, Fpi, Fri, Gpi, Gri };

Indicator indicatorOf(const CatalogueRow& row) {
    static const QRegularExpression form(uR"(^([FG])([PR])I(?![A-Z]))"_qs,
                                         QRegularExpression::CaseInsensitiveOption);
    const QString letters = form.match(row[CatalogueColumn::Field]).captured().toUpper();
    return letters == u"FPI"   ? Indicator::Fpi
           : letters == u"FRI" ? Indicator::Fri
           : letters == u"GPI" ? Indicator::Gpi
           : letters == u"GRI" ? Indicator::Gri
                               : Indicator::None;
}

/// Outermost first: "R3/R4C(4)" gives R3 and R4, and "G13.1" gives G13 and G13.1.
QStringList codesIn(const QString& cell) {
    static const QRegularExpression code(uR"(\b[GR]\d+(\.\d+)*)"_qs);
    QStringList codes;
    for (const QRegularExpressionMatch& match : code.globalMatch(cell.toUpper())) {
        const QString whole = match.captured();
        for (qsizetype dot = whole.indexOf(u'.'); dot > 0; dot = whole.indexOf(u'.', dot + 1))
            codes.append(whole.first(dot));
        codes.append(whole);
    }
    codes.removeDuplicates();
    return codes;
}

class LayoutReader {
public:
    LayoutReader(std::span<const CatalogueRow> rows, Notes& notes) : m_rows(rows), m_notes(notes) {}

    /// Until a row lies outside the group or repeat `code`.
    Result<std::vector<TableField>> members(const QString& code) {
        if (std::cmp_greater(m_open.size(), vmf::maxGroupDepth))
            return fault(StationText::tr("Groups nest too deeply."));
        m_open.append(code);
        std::vector<TableField> fields;
        while (m_next < m_rows.size() && (code.isEmpty() || codesOf(row()).contains(code)))
            fields.push_back(WILCO_TRY(item()));
        m_closed.insert(m_open.takeLast());
        return fields;
    }

private:
    [[nodiscard]] const CatalogueRow& row() const { return m_rows[std::min(m_next, m_rows.size() - 1)]; }
    [[nodiscard]] Failure fault(const QString& cause) const {
        return failWith(ErrorCode::Invalid, row().fault(cause));
    }

    static QStringList codesOf(const CatalogueRow& of) {
        return codesIn(of[CatalogueColumn::Group]) + codesIn(of[CatalogueColumn::Repeat]);
    }

    /// The outermost code of this column that the next row would open.
    [[nodiscard]] QString newCode(CatalogueColumn column) const {
        for (const QString& code : codesIn(row()[column]))
            if (!m_open.contains(code))
                return code;
        return {};
    }

    /// Passes an indicator, which must have something to stand before.
    Result<> pass() {
        const QString size = row()[CatalogueColumn::Size];
        if (!size.isEmpty() && wholeNumberIn(size) != 1)
            return fault(StationText::tr("An indicator has one bit, not \"%1\".").arg(size));
        if (m_next + 1 == m_rows.size())
            return fault(StationText::tr("Nothing follows this indicator."));
        ++m_next;
        return {};
    }

    Result<qint64> repeatLimit() const {
        static const QRegularExpression lastCode(uR"(^.*\bR\d+(\.\d+)*)"_qs,
                                                 QRegularExpression::CaseInsensitiveOption);
        static const QRegularExpression number(uR"(\d{1,6})"_qs);
        qint64 most = 0;
        for (const QRegularExpressionMatch& match :
             number.globalMatch(row()[CatalogueColumn::Repeat].remove(lastCode)))
            most = std::max(most, match.captured().toLongLong());
        if (most == 0)
            return fault(
                StationText::tr("The repeat code must say how often it may repeat, as R1(16) does."));
        return most;
    }

    static QString labelOf(const CatalogueRow& indicator, const QString& code) {
        static const QRegularExpression besides(uR"(^[FG][PR]I\b(\s+FOR\b)?[\s(\[]*|[)\]]$)"_qs,
                                                QRegularExpression::CaseInsensitiveOption);
        static const QRegularExpression reference(uR"(\s*\(See .*\))"_qs);
        for (const QString& label : {indicator[CatalogueColumn::Description].remove(reference),
                                     indicator[CatalogueColumn::Field].remove(besides)})
            if (!label.isEmpty())
                return label;
        return code;
    }

    Result<TableField> group(const CatalogueRow& opener, const QString& code) {
        if (m_closed.contains(code))
            return fault(StationText::tr("%1 has ended already. Its rows must stand together.").arg(code));
        TableField field{&opener, indicatorOf(opener) == Indicator::None ? code : labelOf(opener, code)};
        field.members = WILCO_TRY(members(code));
        if (field.members.empty())
            return fault(StationText::tr("This row should be the first of %1, but does not have that code.")
                             .arg(code));
        return field;
    }

    Result<TableField> item() {
        const CatalogueRow& first = row();
        const Indicator indicator = indicatorOf(first);
        const QString groupCode = newCode(CatalogueColumn::Group);
        const QString repeatCode = newCode(CatalogueColumn::Repeat);
        if (indicator == Indicator::Gpi)
            return presentGroup();
        if (!groupCode.isEmpty()) {
            addNote(m_notes,
                    {first.fault(StationText::tr("%1 has no GPI, so it is always present.").arg(groupCode))
                         .toStdString()});
            return group(first, groupCode);
        }
        if (indicator == Indicator::Gri || indicator == Indicator::Fri)
            return repeated(indicator, repeatCode);
        if (!repeatCode.isEmpty())
            return fault(StationText::tr("No GRI or FRI opens %1 before this row.").arg(repeatCode));
        if (indicator == Indicator::None)
            return TableField{&m_rows[m_next++], first[CatalogueColumn::Field]};
        WILCO_TRY(pass());
        const QString subfields = newCode(CatalogueColumn::Group);
        if (subfields.isEmpty() && indicatorOf(row()) != Indicator::None &&
            indicatorOf(row()) != Indicator::Fri)
            return fault(StationText::tr("A field must follow an FPI."));
        TableField field = WILCO_TRY(subfields.isEmpty() ? item() : group(first, subfields));
        field.optional = true;
        return field;
    }

    Result<TableField> presentGroup() {
        const CatalogueRow& gpi = row();
        WILCO_TRY(pass());
        const QString code = newCode(CatalogueColumn::Group);
        if (code.isEmpty() && indicatorOf(row()) != Indicator::Gri)
            return fault(StationText::tr("The row after a GPI needs a new group code, such as G1."));
        TableField field = WILCO_TRY(code.isEmpty() ? item() : group(gpi, code));
        // A group that holds only a repeat is one optional list.
        if (!code.isEmpty() && field.members.size() == 1 && field.members[0].repeat != 0 &&
            !field.members[0].optional) {
            TableField list = std::move(field.members[0]);
            list.label = field.label == code ? list.label : field.label;
            field = std::move(list);
        }
        field.optional = true;
        return field;
    }

    Result<TableField> repeated(Indicator indicator, const QString& code) {
        const CatalogueRow& opener = row();
        if (code.isEmpty())
            return fault(StationText::tr("A GRI or FRI needs a new repeat code, such as R1(16)."));
        const qint64 most = WILCO_TRY(repeatLimit());
        WILCO_TRY(pass());
        if (indicator == Indicator::Fri && indicatorOf(row()) != Indicator::None)
            return fault(StationText::tr("A field must follow an FRI."));
        TableField field =
            WILCO_TRY(indicator == Indicator::Gri
                          ? group(opener, code)
                          : Result<TableField>(TableField{&row(), row()[CatalogueColumn::Field]}));
        m_next += indicator == Indicator::Fri ? 1 : 0;
        field.repeat = most;
        return field;
    }

    std::span<const CatalogueRow> m_rows;
    Notes& m_notes;
    std::size_t m_next = 0;
    QStringList m_open;
    QSet<QString> m_closed;
};

} // namespace

Result<std::vector<TableField>> layoutOf(std::span<const CatalogueRow> rows, Notes& notes) {
    return LayoutReader(rows, notes).members({});
}

} // namespace wilco::exchange
