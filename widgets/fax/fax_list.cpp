#include "widgets/fax/fax_list.h"

#include "core/io/documents/parts.h"
#include "core/station/context/details.h"
#include "widgets/common/background.h"
#include "widgets/common/controls.h"
#include "widgets/fax/page_pane.h"

#include <QListView>
#include <QPainter>
#include <QStyledItemDelegate>

namespace wilco::widgets {
namespace {

constexpr int cachedThumbnails = 300;
constexpr int entryGap = 8;

class FaxEntryDelegate : public QStyledItemDelegate {
public:
    explicit FaxEntryDelegate(FaxListModel* model) : QStyledItemDelegate(model), m_model(model) {}

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex&) const override {
        return {0, 4 * option.fontMetrics.height() + 2 * entryGap};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        option.widget->style()->drawControl(QStyle::CE_ItemViewItem, &option, painter, option.widget);
        const FaxEntry& entry = m_model->at(index.row());
        const QRect inner = option.rect.marginsRemoved(QMargins() + entryGap);
        const QRect box(inner.topLeft(), thumbnailSize.scaled(inner.size(), Qt::KeepAspectRatio));
        const bool selected = option.state.testFlag(QStyle::State_Selected);
        if (entry.key < 0)
            icon(u"fax"_qs, selected ? Tone::Plain : Tone::Accent)
                .paint(painter, box.marginsRemoved(QMargins() + entryGap));
        else
            drawThumbnail(*painter, box, index.data(thumbnailRole).value<QImage>(), option.palette);

        QRect line(box.right() + 3 * entryGap / 2, inner.top(), 0, inner.height() / 3);
        line.setRight(inner.right());
        const auto write = [&](const QString& text, Tone tone, bool bold) {
            QFont font = option.font;
            font.setBold(bold);
            painter->setFont(font);
            painter->setPen(selected ? option.palette.color(QPalette::HighlightedText) : inkOf(tone));
            painter->drawText(line, Qt::AlignVCenter | Qt::TextSingleLine,
                              QFontMetrics(font).elidedText(text, Qt::ElideRight, line.width()));
            line.translate(0, line.height());
        };
        painter->save();
        write(entry.title, Tone::Plain, entry.bold);
        write(entry.when, Tone::Quiet, false);
        write(entry.state, entry.troubled ? Tone::Bad : Tone::Quiet, false);
        painter->restore();
    }

private:
    FaxListModel* m_model;
};

} // namespace

FaxEntry FaxEntry::of(const store::Message& message, const MessageStates& states) {
    const bool incoming = message.direction == links::Direction::In;
    const bool damaged = message.details.contains(station::key::problem);
    QStringList state{message.subject};
    if (damaged)
        state << FaxListModel::tr("Incomplete");
    else if (!incoming && message.state)
        state << states.of(message).text;
    if (message.precedence != Precedence::Routine)
        state << station::label(message.precedence);
    return {static_cast<qint64>(message.id),
            incoming ? FaxListModel::tr("From %1").arg(message.originator)
                     : FaxListModel::tr("To %1").arg(message.addressees),
            station::dtgText(message.filed),
            state.join(u" · "),
            message.unread,
            damaged || (!incoming && message.state && toneOf(*message.state) == Tone::Bad)};
}

FaxListModel::FaxListModel(station::Station& station, QObject* parent)
    : RowModel({tr("Fax")}, parent), m_station(station), m_thumbnails(cachedThumbnails) {
    connect(this, &FaxListModel::thumbnailMissed, this, &FaxListModel::fetchThumbnail);
}

QListView* FaxListModel::makeView() {
    auto* view = new QListView;
    view->setObjectName(u"faxList"_qs);
    view->setAccessibleName(tr("Faxes"));
    view->setFrameShape(QFrame::NoFrame);
    view->setUniformItemSizes(true);
    view->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    view->setItemDelegate(new FaxEntryDelegate(this));
    view->setModel(this);
    return view;
}

QVariant FaxListModel::cell(const FaxEntry& entry, int, int role) const {
    if (role == Qt::DisplayRole)
        return QStringList{entry.title, entry.when, entry.state}.join(u", ");
    if (role != thumbnailRole)
        return {};
    if (const QImage* thumbnail = m_thumbnails.object(entry.key))
        return *thumbnail;
    Q_EMIT thumbnailMissed(entry.key);
    return {};
}

void FaxListModel::fetchThumbnail(qint64 key) {
    if (m_fetching.contains(key))
        return;
    m_fetching.insert(key);
    m_station.query(
        this,
        [key](station::Context& context) -> Result<Part> {
            return store::partOf(context.db(), store::MessageId{key}, 0).value_or(Part());
        },
        [this, key](const Result<Part>& part) {
            inBackground(
                this,
                [first = part.value_or(Part())] {
                    return documents::toPage(first).map(thumbnailOf).value_or(QImage());
                },
                [this, key](const QImage& thumbnail) {
                    m_fetching.remove(key);
                    m_thumbnails.insert(key, new QImage(thumbnail));
                    repaintColumn(0);
                });
        });
}

} // namespace wilco::widgets

#include "moc_fax_list.cpp"
