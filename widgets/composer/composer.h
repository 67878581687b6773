#pragma once

#include "widgets/common/draft_window.h"
#include "widgets/common/message_ui.h"

class QLabel;
class QMenu;

namespace wilco::widgets {

class AddresseeEdit;
class BodyEditor;
class HandlingPanel;
class MarkingBanner;
class NotesStrip;
class Notice;
class Refresher;

/// Writes a VMF message, or sends a file, record text or a tape.
class Composer : public DraftWindow {
    Q_OBJECT
public:
    Composer(Workspace& workspace, const ComposerSetting& setting, const QList<BodyChoice>& choices,
             const station::Draft& draft, std::optional<store::MessageId> saved);

protected:
    [[nodiscard]] station::Draft draft() const override;
    [[nodiscard]] bool isBlank() const override;
    bool isReady() override;
    void refused(const Error& error) override;

    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    struct Review;

    QLayout* makeHeading();
    QLayout* makeFooter();
    void load(const station::Draft& draft);
    void onChange();
    void review();
    void showReview(const Review& review);
    void saveTemplate();

    MarkingBanner* m_marking;
    AddresseeEdit* m_to;
    AddresseeEdit* m_info;
    QLabel* m_toError;
    QLabel* m_infoError;
    HandlingPanel* m_handling;
    BodyEditor* m_body;
    QStringList m_draftNotes;
    NotesStrip* m_notes;
    Notice* m_notice;
    QLabel* m_size;
    QMenu* m_templates;
    QList<store::Message> m_templateRows;
    Refresher* m_reviewer;
    QTimer m_reviewDelay;
    /// Before the first try to send, what is merely missing is no fault.
    bool m_tried = false;
};

} // namespace wilco::widgets
