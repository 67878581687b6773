#include "widgets/mailbox/folder_list.h"

#include "core/station/mailbox/deletion.h"
#include "widgets/common/controls.h"
#include "widgets/common/file_dialogs.h"
#include "widgets/common/refresher.h"
#include "widgets/mailbox/message_list.h"

#include <QDropEvent>
#include <QHeaderView>

namespace wilco::widgets {
namespace {

namespace folders = store::folder;

QString folderIn(const QTreeWidgetItem* item) {
    return item ? item->data(0, Qt::UserRole).toString() : QString();
}

QString folderIconOf(const QString& folder) {
    static const QHash<QString, QString> names{{folders::needsAction, u"flag"_qs},
                                               {folders::sent, u"send"_qs},
                                               {folders::drafts, u"compose"_qs},
                                               {folders::templates, u"template"_qs}};
    return names.value(folder, folders::builtIn.contains(folder) ? folder : u"folder"_qs);
}

constexpr qint64 maxShownCount = 999;

QString countText(qint64 count) {
    return count > maxShownCount ? u"%1+"_qs.arg(maxShownCount)
           : count > 0           ? QString::number(count)
                                 : QString();
}

} // namespace

FolderList::FolderList(Workspace& workspace)
    : addFolder(viewAction(this, u"addFolder"_qs, u"add"_qs, tr("New folder…"), {}, [this] { askToAdd(); })),
      m_workspace(workspace), m_refresher(new Refresher(workspace.station, this, [this] { load(); })) {
    setObjectName(u"folders"_qs);
    setAccessibleName(tr("Folders"));
    setFrameShape(NoFrame);
    setColumnCount(2);
    setHeaderHidden(true);
    setRootIsDecorated(false);
    setAllColumnsShowFocus(true);
    setAcceptDrops(true);
    setIconSize({18, 18});
    header()->setStretchLastSection(false);
    header()->setMinimumSectionSize(0);
    header()->setSectionResizeMode(0, QHeaderView::Stretch);
    header()->setSectionResizeMode(1, QHeaderView::ResizeToContents);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    QAction* remove = viewAction(this, u"removeFolder"_qs, u"remove"_qs, tr("Remove this folder"), {},
                                 [this] { askToRemove(); });
    remove->setEnabled(false);
    viewAction(this, u"emptyTrash"_qs, u"trash"_qs, tr("Empty the trash"), {}, [this] { askToEmptyTrash(); });

    for (const QString& folder : folders::builtIn)
        addItem(folder);
    setFolder(folders::inbox);
    connect(this, &QTreeWidget::currentItemChanged, this, [this, remove] {
        remove->setEnabled(!folders::builtIn.contains(folder()));
        Q_EMIT folderChanged();
    });
}

QString FolderList::folder() const {
    return folderIn(currentItem());
}

void FolderList::setFolder(const QString& folder) {
    for (int row = 0; row < topLevelItemCount(); ++row)
        if (folderIn(topLevelItem(row)) == folder)
            setCurrentItem(topLevelItem(row));
}

QSize FolderList::minimumSizeHint() const {
    constexpr int padding = 44;
    int widest = 0;
    for (const QString& folder : folders::builtIn)
        widest = std::max(widest, fontMetrics().horizontalAdvance(station::folderLabel(folder)));
    QFont bold = font();
    bold.setBold(true);
    return {iconSize().width() + widest + QFontMetrics(bold).horizontalAdvance(countText(maxShownCount + 1)) +
                padding,
            QTreeWidget::minimumSizeHint().height()};
}

void FolderList::addItem(const QString& folder) {
    auto* item = new QTreeWidgetItem(this, {station::folderLabel(folder)});
    item->setData(0, Qt::UserRole, folder);
    item->setIcon(0, icon(folderIconOf(folder), Tone::Quiet));
    item->setTextAlignment(1, Qt::AlignRight | Qt::AlignVCenter);
}

void FolderList::load() {
    using Counts = std::pair<QStringList, QMap<QString, store::FolderCount>>;
    m_refresher->fetch(
        [](station::Context& context) -> Result<Counts> {
            return Counts(store::ownFolders(context.db()), store::countFolders(context.db()));
        },
        [this](const Result<Counts>& counts) {
            if (counts)
                showCounts(counts->first, counts->second);
        });
}

void FolderList::showCounts(const QStringList& own, const QMap<QString, store::FolderCount>& counts) {
    if (own != m_own) {
        const QString chosen = folder();
        if (m_own.contains(chosen))
            setFolder(folders::inbox);
        while (topLevelItemCount() > folders::builtIn.size())
            delete takeTopLevelItem(topLevelItemCount() - 1);
        m_own = own;
        for (const QString& folder : own)
            addItem(folder);
        setFolder(chosen);
    }
    for (int row = 0; row < topLevelItemCount(); ++row) {
        QTreeWidgetItem* item = topLevelItem(row);
        const QString folder = folderIn(item);
        // What is left to do is counted whether or not it was read.
        const bool todo =
            folder == folders::needsAction || folder == folders::outbox || folder == folders::drafts;
        const qint64 count = folder == folders::trash ? 0
                             : todo                   ? counts.value(folder).total
                                                      : counts.value(folder).unread;
        item->setText(1, countText(count));
        item->setFirstColumnSpanned(count == 0);
        QFont weight;
        weight.setBold(count > 0);
        item->setFont(1, weight);
        item->setToolTip(0, tr("Messages: %1").arg(counts.value(folder).total));
    }
}

void FolderList::askToAdd() {
    askForText(this, tr("New folder"), tr("Name:"), [this](const QString& name) {
        m_workspace.station.command(
            this, [name](station::Context& context) { return station::addFolder(context, name); },
            reportingTo(this));
    });
}

void FolderList::askToRemove() {
    confirm(this, tr("Remove the folder \"%1\"? Its messages go to the archive.").arg(folder()), tr("Remove"),
            [this, name = folder()] {
                m_workspace.station.command(
                    this, [name](station::Context& context) { return station::removeFolder(context, name); },
                    reportingTo(this));
            });
}

void FolderList::askToEmptyTrash() {
    confirm(this, tr("Delete everything in the trash for good?"), tr("Delete for good"), [this] {
        Q_EMIT m_workspace.remark({}); // A hint on undoing a deletion is no longer true.
        m_workspace.station.command(this, &station::emptyTrash, [this](const Result<QString>& staying) {
            if (!staying)
                showError(this, staying.error());
            else if (!staying->isEmpty())
                inform(this, *staying);
        });
    });
}

QString FolderList::targetOf(const QDropEvent& event) const {
    const auto* dragged = dynamic_cast<const DraggedMessages*>(event.mimeData());
    const QString folder = folderIn(itemAt(event.position().toPoint()));
    const auto belongs = [&](const store::Message& m) { return station::belongsIn(m, folder); };
    const auto moves = [&](const store::Message& m) { return m.folder != folder; };
    return dragged && std::ranges::all_of(dragged->messages, belongs) &&
                   std::ranges::any_of(dragged->messages, moves)
               ? folder
               : QString();
}

void FolderList::markTarget(const QString& folder) {
    for (int row = 0; row < topLevelItemCount(); ++row)
        for (int column = 0; column < columnCount(); ++column)
            topLevelItem(row)->setBackground(
                column, folderIn(topLevelItem(row)) == folder ? washOf(Tone::Good) : QBrush());
}

void FolderList::dragEnterEvent(QDragEnterEvent* event) {
    event->setAccepted(dynamic_cast<const DraggedMessages*>(event->mimeData()) != nullptr);
}

void FolderList::dragMoveEvent(QDragMoveEvent* event) {
    const QString folder = targetOf(*event);
    markTarget(folder);
    event->setAccepted(!folder.isEmpty());
}

void FolderList::dragLeaveEvent(QDragLeaveEvent*) {
    markTarget({});
}

void FolderList::dropEvent(QDropEvent* event) {
    markTarget({});
    const QString folder = targetOf(*event);
    event->setAccepted(!folder.isEmpty());
    if (event->isAccepted())
        Q_EMIT messagesDropped(static_cast<const DraggedMessages*>(event->mimeData())->messages, folder);
}

} // namespace wilco::widgets

#include "moc_folder_list.cpp"
