#pragma once

#include "widgets/common/message_ui.h"

#include <QStackedWidget>

class QTextBrowser;

namespace wilco::widgets {

class DeliveryList;
class EmptyState;
class MarkingBanner;
class Refresher;
class ReplyBar;

/// One message, kept up to date: its marking, the answers owed, its recipients, its content and its history.
class ReadingPane : public QStackedWidget {
    Q_OBJECT
public:
    explicit ReadingPane(Workspace& workspace);

    void open(store::MessageId id);
    /// Shows no message; `selected` is how many are chosen in the list.
    void showNone(qsizetype selected);
    /// Null until the open message has been read.
    [[nodiscard]] const store::Message* message() const { return m_content ? &m_content->message : nullptr; }

Q_SIGNALS:
    void messageChanged();

protected:
    void changeEvent(QEvent* event) override;

private:
    void load();
    void display(station::Content content);
    void typeset();

    Workspace& m_workspace;
    std::optional<store::MessageId> m_id;
    std::optional<station::Content> m_content;
    EmptyState* m_empty;
    QWidget* m_page;
    MarkingBanner* m_marking;
    ReplyBar* m_replyBar;
    DeliveryList* m_recipients;
    QWidget* m_recipientActions;
    QTextBrowser* m_text;
    QList<MessageViewer> m_viewers;
    Refresher* m_refresher;
};

} // namespace wilco::widgets
