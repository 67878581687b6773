#pragma once

#include "widgets/common/workspace.h"

#include <QWidget>

class QComboBox;
class QLineEdit;
class QMenu;
class QSplitter;

namespace wilco::widgets {

class EmptyState;
class FolderList;
class MessageActions;
class MessageList;
class Notice;
class ReadingPane;
class Refresher;

/// Folders, one list for every kind of traffic, and the reading pane.
class MailboxView : public QWidget {
    Q_OBJECT
public:
    explicit MailboxView(Workspace& workspace);
    ~MailboxView() override;

    /// Opens a message, and goes to its folder.
    void showMessage(store::MessageId id);
    [[nodiscard]] QMenu* menu() const;

private:
    QWidget* makeFilterBar();
    QWidget* makeListSide();
    QWidget* makeReadingSide();
    [[nodiscard]] store::MessageQuery query() const;
    void restart();
    void load();
    void display(const QList<store::Message>& messages);
    void followSelection();
    void updateActions();
    void describeEmptiness();

    Workspace& m_workspace;
    FolderList* m_folders;
    MessageList* m_list;
    ReadingPane* m_pane;
    MessageActions* m_actions;
    QLineEdit* m_search;
    QComboBox* m_kind;
    QComboBox* m_order;
    QAction* m_unread = nullptr;
    QAction* m_urgent = nullptr;
    QAction* m_everywhere = nullptr;
    EmptyState* m_empty;
    Notice* m_notice;
    QSplitter* m_splitter;
    Refresher* m_refresher;
    qint64 m_limit = 0;
    /// To be selected once the list has it.
    std::optional<store::MessageId> m_wanted;
    /// Where the selection goes once the chosen messages have left.
    std::optional<int> m_landingRow;
    bool m_updating = false;
};

} // namespace wilco::widgets
