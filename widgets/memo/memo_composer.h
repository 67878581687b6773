#pragma once

#include "core/station/kinds/memo/memo_draft.h"
#include "widgets/common/draft_window.h"

class QLabel;
class QLineEdit;
class QPlainTextEdit;
class QPushButton;

namespace wilco::widgets {

class AddresseeEdit;
class AttachmentList;
class HandlingPanel;
class MarkingBanner;
class MemoFields;
class NotesStrip;
class Notice;
class Refresher;

/// To, Cc, Subject, precedence and text; the other fields of RFC 841 on request.
class MemoComposer : public DraftWindow {
    Q_OBJECT
public:
    MemoComposer(Workspace& workspace, const station::Draft& draft, std::optional<store::MessageId> saved);

    void attach(const QStringList& paths);

protected:
    [[nodiscard]] station::Draft draft() const override;
    [[nodiscard]] bool isBlank() const override;
    bool isReady() override;
    void refused(const Error& error) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    QLayout* makeHeading();
    QLayout* makeFooter();
    void load(const station::Draft& draft);
    void describeBase();
    void onEdit();
    void review();

    station::MemoExtras m_loaded;
    MarkingBanner* m_marking;
    AddresseeEdit* m_to;
    AddresseeEdit* m_cc;
    QLineEdit* m_subject;
    HandlingPanel* m_handling;
    QPushButton* m_showFields;
    MemoFields* m_fields;
    QPlainTextEdit* m_text;
    Notice* m_purpose;
    QPlainTextEdit* m_original;
    AttachmentList* m_attachments;
    QStringList m_draftNotes;
    NotesStrip* m_notes;
    Notice* m_notice;
    QLabel* m_size;
    Refresher* m_reviewer;
    QTimer m_reviewDelay;
    int m_attaching = 0;
    bool m_tried = false;
};

/// Asks for an e-mail file, or a memo in any other form, and opens it in the composer.
void importMemo(Workspace& workspace, QWidget* parent);

} // namespace wilco::widgets
