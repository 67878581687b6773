#pragma once

#include "core/station/mailbox/mailbox.h"
#include "widgets/common/workspace.h"

class QAction;
class QMenu;

namespace wilco::widgets {

/// What can be done to the chosen messages, for the tool bar, the menus and the keyboard.
class MessageActions : public QObject {
    Q_OBJECT
public:
    /// The shortcuts work within `view`.
    MessageActions(Workspace& workspace, QWidget* view);

    void setMessages(const QList<store::Message>& messages);
    void setOwnFolders(const std::function<QStringList()>& folders) { m_ownFolders = folders; }
    void move(const QList<store::Message>& messages, const QString& folder);
    /// Opens a draft or template in the composer.
    void activate();

    [[nodiscard]] QList<QAction*> forToolBar() const {
        return {m_write, m_forward, m_archive, m_delete, m_onMap};
    }
    [[nodiscard]] QMenu* menu() const { return m_menu; }

Q_SIGNALS:
    /// The chosen messages are about to leave the list.
    void leaving();

private:
    [[nodiscard]] station::MessageIds ids() const;
    void addActionsOfKinds();
    void offerMap();
    void fillMoveMenu(QMenu& menu);
    void remove();
    void undo();
    void toggleRead();
    void composeFrom(const std::function<Result<station::Draft>(station::Context&, store::MessageId)>& make,
                     bool continuing);
    void sendTogether();
    void exportMessage();
    void print();

    Workspace& m_workspace;
    QWidget* m_view;
    QList<store::Message> m_messages;
    std::function<QStringList()> m_ownFolders;
    QList<station::MessageIds> m_moves; ///< For undo, the latest last.
    /// The message that m_onMap was last looked up for, and its folder then.
    std::optional<std::pair<store::MessageId, QString>> m_lookedUp;
    QMenu* m_menu;
    QAction *m_write, *m_forward, *m_edit, *m_together, *m_archive, *m_move, *m_delete, *m_restore, *m_undo,
        *m_read, *m_export, *m_print, *m_inspect, *m_onMap;
    /// Each with its DraftAction::appliesTo.
    QList<std::pair<QAction*, bool (*)(const store::Message&)>> m_ofKinds;
};

} // namespace wilco::widgets
