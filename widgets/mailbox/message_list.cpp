#include "widgets/mailbox/message_list.h"

#include "core/station/context/details.h"
#include "core/station/context/form_words.h"
#include "widgets/common/controls.h"
#include "widgets/kinds/message_uis.h"

#include <QDrag>
#include <QPainter>
#include <QScrollBar>
#include <QStyledItemDelegate>

namespace wilco::widgets {
namespace {

const QString messagesMimeType = u"application/x-wilco-messages"_qs;

using Badge = MessageStates::Badge;

QString partyOf(const store::Message& message) {
    if (message.direction == links::Direction::In)
        return message.originator;
    return message.addressees.isEmpty() ? MessageList::tr("No addressee yet")
                                        : MessageList::tr("To %1").arg(message.addressees);
}

QList<Badge> markingsOf(const store::Message& message) {
    QList<Badge> badges;
    if (message.precedence != Precedence::Routine)
        badges.append({station::label(message.precedence), toneOf(message.precedence)});
    if (message.classification != Classification::Unclassified)
        badges.append({station::label(message.classification), Tone::Plain});
    if (const auto own = uiOf(message.kind).markBadge; own && !own(message).isEmpty())
        badges.append({own(message), Tone::Warning});
    return badges;
}

QList<Badge> stateBadgesOf(const store::Message& message, const MessageStates& states) {
    const MessageUi& ui = uiOf(message.kind);
    if (ui.taskBadge && !ui.taskBadge(message).isEmpty() && message.awaits == store::Awaits::Nothing)
        return {{ui.taskBadge(message), Tone::Warning}};
    if (message.awaits != store::Awaits::Nothing)
        return {{message.awaits == store::Awaits::Reply ? MessageList::tr("Reply needed")
                                                        : MessageList::tr("Acknowledge"),
                 Tone::Warning}};
    if (message.state)
        return {states.of(message)};
    if (message.details.contains(station::key::problem))
        return {{ui.problemBadge.isEmpty() ? MessageList::tr("Problem") : ui.problemBadge, Tone::Bad}};
    return {};
}

bool hasAttachments(const store::Message& message) {
    const auto own = uiOf(message.kind).hasAttachments;
    return own && own(message);
}

/// Today's messages need no month.
QString shortTime(UtcTime time) {
    const QString dtg = station::dtgText(time);
    return std::chrono::floor<std::chrono::days>(time) == std::chrono::floor<std::chrono::days>(utcNow())
               ? dtg.section(u' ', 0, 0)
               : dtg;
}

class CardDelegate : public QStyledItemDelegate {
public:
    explicit CardDelegate(MessageList& list) : QStyledItemDelegate(&list), m_list(list) {}

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex&) const override {
        return {0, 2 * option.fontMetrics.height() + 3 * margin};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        const MessageModel& model = m_list.messages();
        const store::Message& message = model.at(index.row());
        const int height = option.fontMetrics.height();
        const bool follows = model.threaded && index.row() > 0 && !message.thread.isEmpty() &&
                             model.at(index.row() - 1).thread == message.thread;
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        paintGround(*painter, option, message.unread);

        const QRect inner =
            option.rect.adjusted(margin + 4 + (follows ? height : 0), margin, -margin - 2, -margin);
        icon(uiOf(message.kind).icon, message.unread ? Tone::Accent : Tone::Quiet)
            .paint(painter, QRect(inner.topLeft(), QSize(height + 2, height + 2)));
        QRect top(inner.left() + height + margin + 4, inner.top(), inner.width() - height - margin - 4,
                  height);
        QRect bottom = top.translated(0, height + margin - 1);

        painter->setFont(option.font);
        painter->setPen(inkOf(Tone::Quiet));
        const QString time = shortTime(message.filed);
        painter->drawText(top, Qt::AlignRight | Qt::AlignVCenter, time);
        top.setRight(top.right() - option.fontMetrics.horizontalAdvance(time) - margin);
        if (hasAttachments(message))
            icon(u"attach"_qs, Tone::Quiet)
                .paint(painter, QRect(inner.left(), bottom.top(), height + 2, height));
        paintBadges(*painter, option.font, markingsOf(message), top);
        paintBadges(*painter, option.font, stateBadgesOf(message, model.states), bottom);

        QFont font = option.font;
        font.setBold(message.unread);
        painter->setFont(font);
        // The line is short, so a report's gist gets all of it, and the form's name moves up.
        const QString summary = station::shownSummary(message);
        const QString subject = station::shownSubject(message);
        paintLine(*painter, top,
                  summary.isEmpty() ? partyOf(message) : partyOf(message) + u" · "_qs + subject, Tone::Plain);
        painter->setFont(option.font);
        paintLine(*painter, bottom, summary.isEmpty() ? subject : summary,
                  message.unread ? Tone::Plain : Tone::Quiet);
        painter->restore();
    }

private:
    static constexpr int margin = 6;

    static void paintGround(QPainter& painter, const QStyleOptionViewItem& option, bool unread) {
        const QRect& card = option.rect;
        if (option.state & QStyle::State_Selected)
            painter.fillRect(card, option.palette.highlight());
        painter.fillRect(QRect(card.left(), card.bottom(), card.width(), 1), ruleColor());
        if (unread)
            painter.fillRect(QRect(card.left(), card.top(), 3, card.height() - 1), inkOf(Tone::Accent));
        if (option.state & QStyle::State_HasFocus) {
            painter.setPen(inkOf(Tone::Accent));
            painter.drawRect(QRectF(card).adjusted(0.5, 0.5, -0.5, -0.5));
        }
    }

    /// From the right of `room`, which is left as what remains.
    static void paintBadges(QPainter& painter, QFont font, const QList<Badge>& badges, QRect& room) {
        font.setPointSizeF(font.pointSizeF() * 0.82);
        font.setBold(true);
        painter.setFont(font);
        for (const Badge& badge : badges) {
            const int width = painter.fontMetrics().horizontalAdvance(badge.text) + 2 * margin;
            const QRect pill(room.right() - width + 1, room.top(), width, room.height());
            painter.setPen(Qt::NoPen);
            painter.setBrush(washOf(badge.tone));
            painter.drawRoundedRect(pill, 4, 4);
            painter.setPen(inkOf(badge.tone));
            painter.drawText(pill, Qt::AlignCenter, badge.text);
            room.setRight(pill.left() - margin);
        }
    }

    static void paintLine(QPainter& painter, const QRect& room, const QString& text, Tone tone) {
        painter.setPen(inkOf(tone));
        painter.drawText(room, Qt::AlignVCenter | Qt::TextSingleLine,
                         painter.fontMetrics().elidedText(text, Qt::ElideRight, room.width()));
    }

    MessageList& m_list;
};

} // namespace

MessageModel::MessageModel(const MessageStates& messageStates, QObject* parent)
    : RowModel({QString()}, parent), states(messageStates) {
    connect(&states, &MessageStates::progressed, this, [this] { repaintColumn(0); });
}

QVariant MessageModel::cell(const store::Message& message, int, int role) const {
    if (role == Qt::ToolTipRole)
        return plainTip(partyOf(message) + u'\n' + station::headlineOf(message));
    if (role != Qt::DisplayRole && role != Qt::AccessibleTextRole)
        return {};
    // All that the card paints, for a screen reader and for type-ahead.
    QStringList words{partyOf(message), station::headlineOf(message), station::label(message.kind),
                      station::dtgText(message.filed)};
    for (const Badge& badge : markingsOf(message) + stateBadgesOf(message, states))
        words.append(badge.text);
    if (hasAttachments(message))
        words.append(tr("Attachments"));
    if (message.unread)
        words.append(tr("Unread"));
    return words.join(u", ");
}

Qt::ItemFlags MessageModel::flags(const QModelIndex& index) const {
    return RowModel::flags(index) | Qt::ItemIsDragEnabled;
}

QStringList MessageModel::mimeTypes() const {
    return {messagesMimeType};
}

QMimeData* MessageModel::mimeData(const QModelIndexList& indexes) const {
    auto* dragged = new DraggedMessages;
    for (const QModelIndex& index : indexes)
        dragged->messages.append(at(index.row()));
    dragged->setData(messagesMimeType, {});
    return dragged;
}

MessageList::MessageList(const MessageStates& states) : m_model(new MessageModel(states, this)) {
    setObjectName(u"messages"_qs);
    setAccessibleName(tr("Messages"));
    setModel(m_model);
    setItemDelegate(new CardDelegate(*this));
    setFrameShape(NoFrame);
    setUniformItemSizes(true);
    setSelectionMode(ExtendedSelection);
    setDragDropMode(DragOnly);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(verticalScrollBar(), &QScrollBar::valueChanged, this, [this](int value) {
        if (value > 0 && value >= verticalScrollBar()->maximum() - verticalScrollBar()->pageStep())
            Q_EMIT reachedEnd();
    });
}

QList<store::Message> MessageList::selectedMessages() const {
    QList<store::Message> messages;
    for (const QModelIndex& index : selectedIndexes())
        messages.append(m_model->at(index.row()));
    return messages;
}

void MessageList::setMessages(const QList<store::Message>& messages) {
    // At the top the list follows new traffic. Further down, nothing may slide from under the pointer.
    const QPersistentModelIndex top = verticalScrollBar()->value() > 0 ? indexAt({1, 1}) : QModelIndex();
    // Qt would select the neighbour of a row that goes, and so open a message that nobody chose.
    const int current = currentIndex().row();
    if (current >= 0 &&
        std::ranges::find(messages, m_model->at(current).id, &store::Message::id) == messages.end())
        selectionModel()->clearCurrentIndex();
    m_model->setRows(messages);
    if (top.isValid() && indexAt({1, 1}) != top)
        scrollTo(top, PositionAtTop);
}

void MessageList::startDrag(Qt::DropActions) {
    // Qt would drag the cards themselves, which hide the folder that they are over.
    auto* drag = new QDrag(this);
    drag->setMimeData(m_model->mimeData(selectedIndexes()));
    const int side = 3 * fontMetrics().height() / 2;
    QPixmap picture(QSize(side, side) * devicePixelRatio());
    picture.setDevicePixelRatio(devicePixelRatio());
    picture.fill(washOf(Tone::Accent));
    QPainter painter(&picture);
    icon(u"messages"_qs, Tone::Accent).paint(&painter, QRect(0, 0, side, side));
    painter.end();
    drag->setPixmap(picture);
    drag->setHotSpot({-side / 2, -side / 2});
    drag->exec(Qt::MoveAction);
}

void MessageList::selectRow(int row) {
    selectionModel()->setCurrentIndex(m_model->index(row, 0), QItemSelectionModel::ClearAndSelect);
}

} // namespace wilco::widgets

#include "moc_message_list.cpp"
