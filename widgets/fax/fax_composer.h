#pragma once

#include "widgets/common/controls.h"
#include "widgets/common/draft_window.h"
#include "widgets/common/notes_strip.h"
#include "widgets/fax/sheet_loader.h"

class QCheckBox;
class QLineEdit;
class QMimeData;
class QPlainTextEdit;

namespace wilco::widgets {

class AddresseeEdit;
class MarkingBanner;
class ModePanel;
class ScanBar;
class SheetEditor;

/// Gathers pages from files, the clipboard and the scanner, and shows exactly what will be sent.
class FaxComposer : public DraftWindow {
    Q_OBJECT
public:
    FaxComposer(Workspace& workspace, station::Draft draft, std::optional<store::MessageId> saved);

    void addFiles(const QStringList& paths, const documents::Reading& reading = {});

protected:
    [[nodiscard]] station::Draft draft() const override;
    [[nodiscard]] bool isBlank() const override;
    bool isReady() override;
    void refused(const Error& error) override;

    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    QLayout* makeHeader();
    QWidget* makeSide();
    QWidget* makeEmptyState();
    void restore();
    /// What a draft that is saved now would lack, and then every note.
    [[nodiscard]] QStringList draftNotes() const;
    void chooseFiles();
    void addData(const QMimeData* offered);
    void take(SheetLoader::Loaded loaded);
    void findLinks();
    void replan();
    void showProgress();

    station::Draft m_draft;
    QString m_stationName;
    SheetList m_sheets{this};
    SheetLoader m_loader;
    /// The pages that the draft came with are still being opened.
    bool m_restoring = false;
    /// What the scanner said, and the notes that the draft came with.
    QStringList m_remarked;
    /// Why each input that gave no pages was refused.
    QStringList m_refusals;
    QStringList m_refusedMarkup;

    AddresseeEdit* m_to;
    QComboBox* m_precedence = wordBox<Precedence>(u"precedence"_qs);
    QComboBox* m_classification = wordBox<Classification>(u"classification"_qs);
    ModePanel* m_mode;
    QCheckBox* m_marked;
    QCheckBox* m_covered;
    QLineEdit* m_subject;
    QPlainTextEdit* m_remarks;
    ScanBar* m_scanBar;
    MarkingBanner* m_banner;
    SheetEditor* m_editor = nullptr;
    Notice* m_notice = new Notice(u"composerNotice"_qs);
    QPushButton* m_asText = pushButton(u"addAsText"_qs, tr("Fax its raw code as text"));
    NotesStrip* m_notes = new NotesStrip(u"faxNotes"_qs);
    QLabel* m_summary = plainLabel({}, Tone::Quiet);
    QPushButton* m_send = pushButton(u"send"_qs, tr("Send"), true);
};

} // namespace wilco::widgets
