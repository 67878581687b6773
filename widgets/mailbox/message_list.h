#pragma once

#include "widgets/common/message_states.h"
#include "widgets/common/row_model.h"

#include <QListView>
#include <QMimeData>

namespace wilco::widgets {

/// What a drag from the list holds. It never leaves the process: in another station's window the same numbers
/// would mean other messages.
struct DraggedMessages : QMimeData {
    QList<store::Message> messages;
};

class MessageModel : public RowModel<store::Message> {
    Q_OBJECT
public:
    MessageModel(const MessageStates& messageStates, QObject* parent);

    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;
    [[nodiscard]] QStringList mimeTypes() const override;
    [[nodiscard]] QMimeData* mimeData(const QModelIndexList& indexes) const override;

    const MessageStates& states;

    /// Whether later messages of a conversation are set in under its first.
    bool threaded = false;

protected:
    [[nodiscard]] qint64 keyOf(const store::Message& message) const override {
        return static_cast<qint64>(message.id);
    }
    [[nodiscard]] QVariant cell(const store::Message& message, int column, int role) const override;
};

/// Messages of every kind, two lines each: who and when, then the subject and what matters about it.
class MessageList : public QListView {
    Q_OBJECT
public:
    explicit MessageList(const MessageStates& states);

    [[nodiscard]] MessageModel& messages() const { return *m_model; }
    [[nodiscard]] QList<store::Message> selectedMessages() const;
    /// Keeps the selection, and the rows in view, where they are.
    void setMessages(const QList<store::Message>& messages);
    void selectRow(int row);

Q_SIGNALS:
    /// The end of what is loaded has come into view.
    void reachedEnd();

protected:
    void startDrag(Qt::DropActions supported) override;

private:
    MessageModel* m_model;
};

} // namespace wilco::widgets
