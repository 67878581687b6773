#pragma once

#include "core/station/kinds/content.h"
#include "widgets/common/workspace.h"

#include <QWidget>

class QLineEdit;
class QPushButton;

namespace wilco::widgets {

class AttachmentList;
class Notice;

/// Below a memo in the reading pane: its attachments, whether it is in force, and its circulation.
class MemoBar : public QWidget {
    Q_OBJECT
public:
    explicit MemoBar(Workspace& workspace);

    /// Takes any message, and shows only what applies.
    void setContent(const station::Content& content);

private:
    void showStatus(const store::Message& message);
    void passOn();

    Workspace& m_workspace;
    store::MessageId m_id{};
    store::MessageId m_newer{};
    AttachmentList* m_attachments;
    Notice* m_status;
    QPushButton* m_openNewer;
    Notice* m_circulation;
    QLineEdit* m_comment;
};

} // namespace wilco::widgets
