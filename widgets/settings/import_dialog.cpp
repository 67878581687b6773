#include "widgets/settings/import_dialog.h"

#include "core/io/files/note_texts.h"
#include "widgets/common/encoding_box.h"
#include "widgets/common/notes_strip.h"
#include "widgets/settings/unit_dialog.h"

#include <QFormLayout>
#include <QTreeWidget>

namespace wilco::widgets {

using exchange::ImportRow;

QStringList unitTitles() {
    return {ImportDialog::tr("Name"),     u"URN"_qs,
            ImportDialog::tr("Link"),     ImportDialog::tr("Address"),
            ImportDialog::tr("Revision"), ImportDialog::tr("Groups")};
}

QStringList unitCells(const store::Unit& unit) {
    return {unit.name,
            unit.broadcast ? station::label(store::Role::Broadcast)
            : unit.urn     ? QString::number(*unit.urn)
                           : QString(),
            unit.link,
            unit.address,
            unit.revision,
            unit.groups.join(u", ")};
}

ImportDialog::ImportDialog(Workspace& workspace, QByteArray file, QWidget* parent)
    : FormDialog(parent, u"importDialog"_qs, tr("Import units"), tr("Import")), m_workspace(workspace),
      m_file(std::move(file)), m_link(linkBox(workspace.station)), m_encoding(new EncodingBox),
      m_rows(itemList(u"importRows"_qs, tr("Rows of the file"),
                      QStringList{tr("Line"), tr("Result")} + unitTitles() + QStringList{tr("Note")})),
      m_notes(new NotesStrip(u"importNotes"_qs)) {
    form->addRow(tr("&Link for rows that name none:"), m_link);
    form->addRow(EncodingBox::caption(), m_encoding);
    form->addRow(m_rows);
    form->addRow(m_notes);
    resize(120 * fontMetrics().horizontalAdvance(u'0'), 30 * fontMetrics().height());
    connect(m_link, &QComboBox::currentIndexChanged, this, &ImportDialog::preview);
    connect(m_encoding, &QComboBox::currentIndexChanged, this, &ImportDialog::preview);
    preview();
}

void ImportDialog::preview() {
    m_workspace.station.command(
        this,
        [file = m_file, link = m_link->currentData().toString(),
         encoding = m_encoding->encoding()](station::Context& context) {
            return exchange::importUnits(context, file, link, exchange::Import::Preview, encoding);
        },
        [this](const Result<Noted<QList<ImportRow>>>& rows) {
            showRows(rows ? rows->value : QList<ImportRow>());
            m_notes->setNotes(rows ? noteTexts(rows->notes) : QStringList());
            if (!rows)
                notice->say(rows.error());
        });
}

void ImportDialog::showRows(const QList<ImportRow>& rows) {
    const QStringList effects{tr("New"), tr("Changed"), tr("Unchanged"), tr("Refused")};
    QList<QStringList> cells;
    for (const ImportRow& row : rows)
        cells.append(QStringList{QString::number(row.line), effects[static_cast<int>(row.effect)]} +
                     unitCells(row.unit) + QStringList{row.note});
    setItems(m_rows, cells);
    int refused = 0;
    for (int index = 0; index < rows.size(); ++index) {
        if (rows[index].effect == ImportRow::Effect::Refused) {
            m_rows->topLevelItem(index)->setIcon(1, icon(u"warning"_qs, Tone::Bad));
            ++refused;
        }
    }
    notice->say(refused > 0 ? Tone::Warning : Tone::Good,
                tr("Rows to import: %1. Rows with a fault, which will be left out: %2.")
                    .arg(rows.size() - refused)
                    .arg(refused));
}

void ImportDialog::submit() {
    commit(m_workspace.station, [file = m_file, link = m_link->currentData().toString(),
                                 encoding = m_encoding->encoding()](station::Context& context) {
        return exchange::importUnits(context, file, link, exchange::Import::SkipFaulty, encoding)
            .map([](const auto&) {});
    });
}

} // namespace wilco::widgets

#include "moc_import_dialog.cpp"
