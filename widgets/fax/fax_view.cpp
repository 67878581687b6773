#include "widgets/fax/fax_view.h"

#include "core/links/fax/fax_link.h"
#include "core/station/context/details.h"
#include "core/station/kinds/fax/fax_type.h"
#include "core/station/mailbox/mailbox.h"
#include "core/station/outbound/tracker.h"
#include "widgets/common/fitting.h"
#include "widgets/common/forward_question.h"
#include "widgets/fax/fax_list.h"
#include "widgets/fax/page_pane.h"

#include <QBoxLayout>
#include <QListView>
#include <QScopedValueRollback>
#include <QSplitter>
#include <QStackedWidget>
#include <QToolBar>

namespace wilco::widgets {
namespace {
/// Older ones are still in Messages.
constexpr qint64 maxListedFaxes = 2000;
} // namespace

FaxView::FaxView(Workspace& workspace)
    : m_workspace(workspace), m_model(new FaxListModel(workspace.station, this)), m_list(m_model->makeView()),
      m_shown(new QStackedWidget), m_stored(new StoredFax(workspace)), m_body(new QStackedWidget),
      m_refresher(new Refresher(workspace.station, this, [this] { ask(); })) {
    setObjectName(u"faxView"_qs);
    m_heading->setProperty("heading", true);
    m_heading->setObjectName(u"faxHeading"_qs);
    auto* header = new QVBoxLayout;
    header->setContentsMargins(12, 8, 12, 8);
    header->setSpacing(2);
    for (QLabel* label : {m_heading, m_facts}) {
        elideToFit(label);
        header->addWidget(label);
    }
    m_shown->addWidget(m_stored);
    auto* reading = new QWidget;
    QBoxLayout* readingColumn = tightColumn(reading);
    readingColumn->addWidget(m_marking);
    readingColumn->addLayout(header);
    readingColumn->addWidget(m_problem);
    readingColumn->addWidget(m_shown, 1);

    auto* splitter = new QSplitter;
    splitter->addWidget(m_list);
    splitter->addWidget(reading);
    splitter->setChildrenCollapsible(false);
    splitter->setStretchFactor(1, 1);
    splitter->setSizes({17 * fontMetrics().height(), 40 * fontMetrics().height()});

    auto* empty = new EmptyState(u"fax"_qs, tr("No faxes yet"),
                                 tr("Send a PDF, a picture, a text file or a scan. A page that arrives is "
                                    "painted here line by line."));
    connect(empty->addButton(u"firstFax"_qs, tr("New fax")), &QPushButton::clicked, this,
            [this] { Q_EMIT m_workspace.composeNew(station::faxKind); });
    m_body->addWidget(empty);
    m_body->addWidget(splitter);
    QBoxLayout* column = tightColumn(this);
    column->addWidget(makeToolBar());
    column->addWidget(m_body, 1);
    setFocusProxy(m_list);

    connect(m_list->selectionModel(), &QItemSelectionModel::currentChanged, this, &FaxView::showCurrent);
    connect(&workspace.station, &station::Station::live, this, &FaxView::takeRows);
    connect(&workspace.states, &MessageStates::progressed, this, [this] {
        if (isVisible())
            relist();
    });
    describe();
}

QWidget* FaxView::makeToolBar() {
    QToolBar* bar = viewToolBar();
    bar->addAction(viewAction(this, u"newFax"_qs, u"compose"_qs, tr("New fax"), {},
                              [this] { Q_EMIT m_workspace.composeNew(station::faxKind); }));
    bar->addSeparator();
    const auto add = [&](const QString& name, const QString& icon, const QString& text,
                         const QKeySequence& key, const std::function<void(store::MessageId)>& act) {
        m_onStored << viewAction(this, name, icon, text, key,
                                 [this, act] { act(store::MessageId{currentKey()}); });
        bar->addAction(m_onStored.last());
    };
    add(u"cancelFax"_qs, u"close"_qs, tr("Cancel sending"), Qt::CTRL | Qt::Key_Period,
        [this](store::MessageId id) {
            m_workspace.station.command(
                this, [id](station::Context& context) { return station::cancel(context, id); },
                reportingTo(this));
        });
    m_cancel = m_onStored.last();
    add(u"forwardFax"_qs, u"forward"_qs, tr("Forward"), Qt::CTRL | Qt::Key_L,
        [this](store::MessageId id) { forwardMessage(m_workspace, this, id); });
    add(u"exportFax"_qs, u"export"_qs, tr("Export"), Qt::CTRL | Qt::Key_E,
        [this](store::MessageId id) { exportStoredFax(m_workspace, this, id); });
    add(u"printFax"_qs, u"print"_qs, tr("Print"), QKeySequence::Print,
        [this](store::MessageId id) { printStoredFax(m_workspace, this, id); });
    add(u"showFaxMessage"_qs, u"messages"_qs, tr("Show in Messages"), {},
        [this](store::MessageId id) { Q_EMIT m_workspace.showMessage(id); });
    add(u"trashFax"_qs, u"trash"_qs, tr("Delete"), QKeySequence::Delete, [this](store::MessageId id) {
        m_workspace.station.command(
            this,
            [id](station::Context& context) {
                return station::moveMessages(context, {id}, store::folder::trash);
            },
            [this](const Result<>& moved) {
                if (moved)
                    Q_EMIT m_workspace.remark(tr("The fax was moved to the trash, in Messages."));
                else
                    m_problem->say(moved.error());
            });
    });
    return bar;
}

void FaxView::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    relist();
}

void FaxView::ask() {
    m_refresher->fetch(
        [](station::Context& context) -> Result<QList<store::Message>> {
            QList<store::Message> faxes =
                store::listMessages(context.db(), {.kind = station::faxKind, .limit = maxListedFaxes});
            faxes.removeIf(station::isDraft);
            return faxes;
        },
        [this](const Result<QList<store::Message>>& faxes) {
            if (!faxes)
                return m_problem->say(faxes.error());
            m_messages = *faxes;
            relist();
            retireStoredPages();
        });
}

void FaxView::takeRows(const QString& link, const QVariant& update) {
    if (!update.canConvert<links::ArrivingRows>())
        return;
    const auto rows = update.value<links::ArrivingRows>();
    Arriving& arriving = m_arriving[link];
    if (!arriving.pane) {
        arriving = {.key = -m_arriving.size(), .pane = new PagePane(PagePane::Use::Reading)};
        arriving.pane->setObjectName(u"arrivingPage"_qs);
        m_shown->addWidget(arriving.pane);
    }
    arriving.pane->addRows(rows.firstRow, rows.rows, tr("Page %1").arg(rows.page));
    if (rows.firstRow > 0 && !rows.ended && arriving.listed)
        return;
    const bool begins = rows.firstRow == 0 || !arriving.listed;
    if (begins)
        arriving.after = m_messages.isEmpty() ? store::MessageId()
                                              : std::ranges::max(m_messages, {}, &store::Message::id).id;
    arriving.listed = true;
    arriving.ended = rows.ended;
    arriving.page = rows.page;
    arriving.sender = rows.sender;
    relist();
    if (begins && (!m_chosen || !isVisible()) && currentKey() >= 0)
        selectKey(arriving.key);
}

void FaxView::retireStoredPages() {
    for (auto&& [link, arriving] : m_arriving.asKeyValueRange()) {
        const auto newest = std::ranges::find_if(m_messages, [&name = link](const store::Message& message) {
            return message.direction == links::Direction::In && message.link == name;
        });
        if (!arriving.listed || !arriving.ended || newest == m_messages.end() ||
            (arriving.page == 1 ? newest->id <= arriving.after
                                : station::FaxDetails::of(newest->details).pages < arriving.page))
            continue;
        if (currentKey() == arriving.key) {
            m_pageToOpen = arriving.page - 1;
            selectKey(static_cast<qint64>(newest->id));
        }
        arriving.listed = false;
        arriving.pane->showPage({}, {});
        relist();
    }
}

void FaxView::relist() {
    QList<FaxEntry> entries;
    for (const auto& [link, arriving] : m_arriving.asKeyValueRange())
        if (arriving.listed)
            entries.append(
                {arriving.key,
                 arriving.sender.isEmpty() ? tr("Arriving") : tr("Arriving from %1").arg(arriving.sender),
                 tr("On link %1").arg(link), tr("Page %1").arg(arriving.page), true});
    for (const store::Message& message : std::as_const(m_messages))
        entries.append(FaxEntry::of(message, m_workspace.states));
    {
        const QScopedValueRollback selecting(m_selecting, true);
        m_model->setRows(entries);
    }
    m_body->setCurrentIndex(entries.isEmpty() ? 0 : 1);
    if (currentKey() == 0 && !entries.isEmpty())
        selectKey(entries.first().key);
    describe();
}

void FaxView::selectKey(qint64 key) {
    const QScopedValueRollback selecting(m_selecting, true);
    m_chosen = false;
    m_list->setCurrentIndex(m_model->index(m_model->rowOf(key), 0));
}

qint64 FaxView::currentKey() const {
    const QModelIndex index = m_list->currentIndex();
    return index.isValid() ? m_model->at(index.row()).key : 0;
}

const store::Message* FaxView::current() const {
    const auto found = std::ranges::find(m_messages, store::MessageId{currentKey()}, &store::Message::id);
    return found == m_messages.end() ? nullptr : &*found;
}

void FaxView::showCurrent() {
    m_chosen = m_chosen || !m_selecting;
    describe();
    for (const Arriving& arriving : std::as_const(m_arriving))
        if (arriving.key == currentKey())
            m_shown->setCurrentWidget(arriving.pane);
    const store::Message* message = current();
    if (!message)
        return;
    m_shown->setCurrentWidget(m_stored);
    m_stored->open(message->id, std::exchange(m_pageToOpen, 0));
    if (message->unread && isVisible())
        m_workspace.station.command(
            this,
            [id = message->id](station::Context& context) { return station::markRead(context, {id}, true); },
            [](const Result<>&) {});
}

void FaxView::describe() {
    const store::Message* message = current();
    for (QAction* action : std::as_const(m_onStored))
        action->setEnabled(message != nullptr);
    m_cancel->setEnabled(
        message && message->direction == links::Direction::Out &&
        (message->folder == store::folder::outbox || message->state == delivery::State::Queued));
    m_problem->say(Tone::Warning, message ? message->details[station::key::problem].toString() : QString());
    const FaxEntry entry = currentKey() == 0 ? FaxEntry() : m_model->at(m_list->currentIndex().row());
    QStringList facts{entry.when, entry.state};
    if (message)
        facts << station::label(message->classification) << tr("Link %1").arg(message->link);
    const Classification marking = message ? message->classification : Classification::Unclassified;
    m_marking->setMarking(marking);
    m_marking->setVisible(marking != Classification::Unclassified);
    m_heading->setText(entry.title);
    m_facts->setText(facts.join(u" · "));
}

} // namespace wilco::widgets

#include "moc_fax_view.cpp"
