#pragma once

#include "core/tools/exchange/address_book.h"
#include "widgets/settings/form_dialog.h"

class QComboBox;
class QTreeWidget;

namespace wilco::widgets {

class EncodingBox;
class NotesStrip;

/// Shows what a CSV file would do to the address book, row by row, and then does it.
class ImportDialog : public FormDialog {
    Q_OBJECT
public:
    ImportDialog(Workspace& workspace, QByteArray file, QWidget* parent);

protected:
    void submit() override;

private:
    void preview();
    void showRows(const QList<exchange::ImportRow>& rows);

    Workspace& m_workspace;
    QByteArray m_file;
    QComboBox* m_link;
    EncodingBox* m_encoding;
    QTreeWidget* m_rows;
    NotesStrip* m_notes;
};

/// A unit's cells in a list, and their titles.
QStringList unitCells(const store::Unit& unit);
QStringList unitTitles();

} // namespace wilco::widgets
