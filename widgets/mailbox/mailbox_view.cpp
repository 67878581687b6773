#include "widgets/mailbox/mailbox_view.h"

#include "core/station/kinds/message_type.h"
#include "widgets/common/controls.h"
#include "widgets/common/refresher.h"
#include "widgets/mailbox/folder_list.h"
#include "widgets/mailbox/message_actions.h"
#include "widgets/mailbox/message_list.h"
#include "widgets/mailbox/reading_pane.h"

#include <QBoxLayout>
#include <QLineEdit>
#include <QMenu>
#include <QScopedValueRollback>
#include <QSplitter>
#include <QToolBar>
#include <QToolButton>

namespace wilco::widgets {
namespace {

using Order = store::MessageQuery::Order;

/// The list holds this many more each time that its end is reached.
constexpr qint64 messagesPerPage = 300;
const QString splitterKey = u"mailbox/splitter"_qs;
const QString orderKey = u"mailbox/order"_qs;

QToolButton* menuButton(const QString& picture, const QString& text, QMenu* menu) {
    auto* button = new QToolButton;
    button->setIcon(icon(picture));
    button->setText(text);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setPopupMode(QToolButton::InstantPopup);
    button->setMenu(menu);
    return button;
}

} // namespace

MailboxView::MailboxView(Workspace& workspace)
    : m_workspace(workspace), m_folders(new FolderList(workspace)), m_list(new MessageList(workspace.states)),
      m_pane(new ReadingPane(workspace)), m_actions(new MessageActions(workspace, this)),
      m_search(searchEdit(u"search"_qs, tr("Search"))), m_kind(named(u"kindFilter"_qs, new QComboBox)),
      m_order(new QComboBox), m_empty(new EmptyState(u"inbox"_qs, {}, {})),
      m_notice(new Notice(u"mailboxNotice"_qs)), m_splitter(new QSplitter),
      m_refresher(new Refresher(workspace.station, this, [this] { load(); })) {
    m_splitter->addWidget(m_folders);
    m_splitter->addWidget(makeListSide());
    m_splitter->addWidget(makeReadingSide());
    m_splitter->setChildrenCollapsible(false);
    m_splitter->setStretchFactor(1, 1);
    m_splitter->setStretchFactor(2, 1);
    const int digit = fontMetrics().horizontalAdvance(u'0');
    m_splitter->setSizes({21 * digit, 48 * digit, 66 * digit});
    m_splitter->restoreState(workspace.preferences.value(splitterKey).toByteArray());
    tightColumn(this)->addWidget(m_splitter);
    setFocusProxy(m_list);

    m_actions->setOwnFolders([this] { return m_folders->ownFolders(); });
    m_actions->menu()->addSeparator();
    m_actions->menu()->addAction(m_folders->addFolder);
    m_actions->menu()->addAction(
        viewAction(this, u"find"_qs, u"search"_qs, tr("Search"), QKeySequence::Find, [this] {
            m_search->setFocus();
            m_search->selectAll();
        }));
    m_list->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(m_list, &QWidget::customContextMenuRequested, this,
            [this](const QPoint& at) { m_actions->menu()->popup(m_list->viewport()->mapToGlobal(at)); });
    connect(m_list, &QAbstractItemView::activated, m_actions, &MessageActions::activate);
    connect(m_list->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            &MailboxView::followSelection);
    connect(m_list, &MessageList::reachedEnd, this, [this] {
        if (m_list->messages().rowCount() == m_limit) {
            m_limit += messagesPerPage;
            m_refresher->refresh();
        }
    });
    connect(m_folders, &FolderList::folderChanged, this, [this] {
        m_list->clearSelection();
        if (!m_wanted)
            m_pane->showNone(0);
        restart();
    });
    connect(m_folders, &FolderList::messagesDropped, m_actions, &MessageActions::move);
    connect(m_actions, &MessageActions::leaving, this,
            [this] { m_landingRow = std::max(m_list->currentIndex().row(), 0); });
    connect(m_pane, &ReadingPane::messageChanged, this, &MailboxView::updateActions);
    restart();
}

MailboxView::~MailboxView() {
    m_workspace.preferences.setValue(splitterKey, m_splitter->saveState());
    m_workspace.preferences.setValue(orderKey, m_order->currentIndex());
    m_list->selectionModel()->disconnect(this);
    m_folders->disconnect(this);
}

QMenu* MailboxView::menu() const {
    return m_actions->menu();
}

QWidget* MailboxView::makeFilterBar() {
    m_kind->addItem(tr("All kinds"));
    for (const station::MessageType& type : station::messageTypes())
        m_kind->addItem(type.label(), type.kind.name);
    m_kind->setAccessibleName(tr("Kind of message"));
    m_order->setObjectName(u"order"_qs);
    m_order->setAccessibleName(tr("Order"));
    for (const auto& [text, order] : {std::pair(tr("Newest first"), Order::Filed),
                                      {tr("By precedence"), Order::Precedence},
                                      {tr("By conversation"), Order::Thread},
                                      {tr("By unit"), Order::Party},
                                      {tr("By subject"), Order::Subject}})
        m_order->addItem(text, static_cast<int>(order));
    m_order->setCurrentIndex(
        std::clamp(m_workspace.preferences.value(orderKey).toInt(), 0, m_order->count() - 1));

    auto* filters = new QMenu(this);
    const auto addFilter = [&](const QString& name, const QString& text) {
        QAction* action = viewAction(this, name, {}, text, {}, [this] { restart(); });
        action->setCheckable(true);
        filters->addAction(action);
        return action;
    };
    m_unread = addFilter(u"onlyUnread"_qs, tr("Only unread"));
    m_urgent = addFilter(u"onlyUrgent"_qs, tr("Only IMMEDIATE and above"));
    m_everywhere = addFilter(u"allFolders"_qs, tr("From all folders"));
    QToolButton* filterButton = menuButton(u"settings"_qs, tr("Filter"), filters);
    for (QAction* action : filters->actions())
        connect(action, &QAction::toggled, this, [filters, filterButton] {
            const auto active = std::ranges::count_if(filters->actions(), &QAction::isChecked);
            filterButton->setText(active > 0 ? tr("Filter (%1)").arg(active) : tr("Filter"));
        });
    const auto toResults = [this] {
        if (m_list->messages().rowCount() == 0)
            return;
        m_list->setFocus();
        m_list->selectRow(0);
    };
    connect(m_search, &QLineEdit::returnPressed, this, toResults);
    viewAction(m_search, u"toResults"_qs, {}, {}, Qt::Key_Down, toResults);
    connect(m_search, &QLineEdit::textChanged, this, &MailboxView::restart);
    connect(m_kind, &QComboBox::currentIndexChanged, this, &MailboxView::restart);
    connect(m_order, &QComboBox::currentIndexChanged, this, &MailboxView::restart);

    QToolBar* top = viewToolBar();
    top->addWidget(m_search);
    top->addWidget(filterButton);
    auto* bottom = new QHBoxLayout;
    bottom->setContentsMargins(4, 0, 4, 5);
    bottom->setSpacing(4);
    for (QComboBox* box : {m_kind, m_order}) {
        box->setMinimumWidth(box->sizeHint().width() * 4 / 5);
        bottom->addWidget(box, 1);
    }
    auto* bar = new QWidget;
    QBoxLayout* column = tightColumn(bar);
    column->addWidget(top);
    column->addLayout(bottom);
    return bar;
}

QWidget* MailboxView::makeListSide() {
    auto* side = new QWidget;
    QBoxLayout* column = tightColumn(side);
    column->addWidget(makeFilterBar());
    column->addWidget(m_notice);
    column->addWidget(m_list, 1);
    m_empty->cover(m_list);
    return side;
}

QWidget* MailboxView::makeReadingSide() {
    QToolBar* bar = viewToolBar();
    bar->addActions(m_actions->forToolBar());
    bar->addWidget(spacer());
    bar->addWidget(menuButton(u"menu"_qs, tr("More"), m_actions->menu()));
    auto* side = new QWidget;
    QBoxLayout* column = tightColumn(side);
    column->addWidget(bar);
    column->addWidget(m_pane, 1);
    return side;
}

void MailboxView::showMessage(store::MessageId id) {
    m_workspace.station.query(
        this, [id](station::Context& context) { return store::getMessage(context.db(), id); },
        [this](const Result<store::Message>& message) {
            if (!message)
                return showError(this, message.error());
            m_wanted = message->id;
            m_list->clearSelection();
            m_search->clear();
            m_kind->setCurrentIndex(0);
            m_unread->setChecked(false);
            m_urgent->setChecked(false);
            m_folders->setFolder(message->folder);
            m_pane->open(message->id);
            restart();
        });
}

store::MessageQuery MailboxView::query() const {
    const auto order = chosenIn<Order>(m_order);
    store::MessageQuery query{.folder = m_everywhere->isChecked() ? QString() : m_folders->folder(),
                              .search = m_search->text(),
                              .unreadOnly = m_unread->isChecked(),
                              .order = order,
                              .descending = order != Order::Party && order != Order::Subject,
                              .limit = m_limit};
    if (query.folder == store::folder::needsAction && order == Order::Filed)
        query.order = Order::Precedence;
    if (m_kind->currentIndex() > 0)
        query.kind = store::Kind{m_kind->currentData().toString()};
    if (m_urgent->isChecked())
        query.atLeast = Precedence::Immediate;
    return query;
}

void MailboxView::restart() {
    m_limit = messagesPerPage;
    m_landingRow.reset();
    m_list->scrollToTop();
    m_refresher->refresh();
}

void MailboxView::load() {
    m_refresher->fetch(
        [query = query()](station::Context& context) -> Result<QList<store::Message>> {
            return store::listMessages(context.db(), query);
        },
        [this](const Result<QList<store::Message>>& messages) {
            if (!messages)
                return m_notice->say(messages.error());
            m_notice->clear();
            display(*messages);
        });
}

void MailboxView::display(const QList<store::Message>& messages) {
    MessageModel& model = m_list->messages();
    {
        // The open message stays open when it leaves the list by itself: answered, sent, or no longer unread.
        const QScopedValueRollback updating(m_updating, true);
        model.threaded = chosenIn<Order>(m_order) == Order::Thread;
        m_list->setMessages(messages);
    }
    describeEmptiness();
    if (const auto wanted = std::exchange(m_wanted, std::nullopt);
        wanted && model.rowOf(static_cast<qint64>(*wanted)) >= 0) {
        m_list->selectRow(model.rowOf(static_cast<qint64>(*wanted)));
    } else if (m_landingRow && !m_list->selectionModel()->hasSelection()) {
        m_pane->showNone(0);
        if (!messages.isEmpty())
            m_list->selectRow(std::min(*m_landingRow, model.rowCount() - 1));
        m_landingRow.reset();
    }
    updateActions();
}

void MailboxView::followSelection() {
    if (m_updating)
        return;
    const QList<store::Message> chosen = m_list->selectedMessages();
    if (chosen.size() == 1)
        m_pane->open(chosen.first().id);
    else
        m_pane->showNone(chosen.size());
}

void MailboxView::updateActions() {
    const QList<store::Message> chosen = m_list->selectedMessages();
    m_actions->setMessages(chosen.isEmpty() && m_pane->message() ? QList{*m_pane->message()} : chosen);
}

void MailboxView::describeEmptiness() {
    namespace folders = store::folder;
    const store::MessageQuery shown = query();
    if (!shown.search.isEmpty() || shown.kind || shown.atLeast || shown.unreadOnly)
        return m_empty->setText(tr("Nothing matches"),
                                tr("Try fewer words, or choose \"From all folders\" under Filter."));
    const QHash<QString, QString> hints{
        {folders::inbox, tr("Messages, memos, files and faxes arrive here.")},
        {folders::needsAction,
         tr("Whatever asks for your acknowledgment or reply shows here until you have given it.")},
        {folders::outbox, tr("A message waits here until its link has sent it.")},
        {folders::sent, tr("What you have sent shows here, with its receipts and replies.")},
        {folders::drafts, tr("A message that you have begun is kept here by itself.")},
        {folders::templates,
         tr("Choose \"Save as a template\" in the composer to keep a message for reuse.")},
        {folders::rejected, tr("What the station cannot process is kept here, with the reason.")},
        {folders::trash, tr("Deleted messages stay here until you empty the trash.")}};
    m_empty->setText(tr("No messages"),
                     hints.value(shown.folder, tr("Drag messages onto this folder to keep them here.")));
}

} // namespace wilco::widgets

#include "moc_mailbox_view.cpp"
