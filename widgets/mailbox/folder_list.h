#pragma once

#include "core/station/mailbox/mailbox.h"
#include "widgets/common/workspace.h"

#include <QTreeWidget>

namespace wilco::widgets {

class Refresher;

/// The station's folders and the user's own, with their counts. Messages can be dropped on them.
class FolderList : public QTreeWidget {
    Q_OBJECT
public:
    explicit FolderList(Workspace& workspace);

    [[nodiscard]] QString folder() const;
    void setFolder(const QString& folder);
    [[nodiscard]] const QStringList& ownFolders() const { return m_own; }
    /// Wide enough for each built-in name beside the largest count.
    [[nodiscard]] QSize minimumSizeHint() const override;

    QAction* const addFolder;

Q_SIGNALS:
    void folderChanged();
    void messagesDropped(const QList<wilco::store::Message>& messages, const QString& folder);

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dragMoveEvent(QDragMoveEvent* event) override;
    void dragLeaveEvent(QDragLeaveEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void addItem(const QString& folder);
    void load();
    void showCounts(const QStringList& own, const QMap<QString, store::FolderCount>& counts);
    void askToAdd();
    void askToRemove();
    void askToEmptyTrash();
    /// The folder under the pointer, if what is dragged can be moved there.
    [[nodiscard]] QString targetOf(const QDropEvent& event) const;
    void markTarget(const QString& folder);

    Workspace& m_workspace;
    QStringList m_own;
    Refresher* m_refresher;
};

} // namespace wilco::widgets
