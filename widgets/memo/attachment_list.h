#pragma once

#include "core/io/files/part.h"
#include "widgets/common/workspace.h"

#include <QWidget>

class QListWidget;

namespace wilco::widgets {

/// A row of attachments, to view, save and, in the composer, remove. It is hidden while it has none.
class AttachmentList : public QWidget {
    Q_OBJECT
public:
    enum class Use { Reading, Composing };

    AttachmentList(Workspace& workspace, Use use);

    void setParts(const QList<Part>& parts);
    [[nodiscard]] const QList<Part>& parts() const { return m_parts; }
    /// That of the message which holds them; the viewer bears it.
    void setMarking(Classification marking) { m_marking = marking; }

Q_SIGNALS:
    void removed();

private:
    void view();
    void save();
    void remove();

    Workspace& m_workspace;
    QList<Part> m_parts;
    Classification m_marking = Classification::Unclassified;
    QListWidget* m_list;
};

} // namespace wilco::widgets
