#include "widgets/shell/main_window.h"

#include "core/protocols/vmf/catalogue.h"
#include "core/station/kinds/content.h"
#include "core/tools/demo/demonstration.h"
#include "widgets/common/draft_window.h"
#include "widgets/common/fitting_tool_bar.h"
#include "widgets/common/marking_banner.h"
#include "widgets/common/refresher.h"
#include "widgets/common/tab_focus.h"
#include "widgets/fax/fax_view.h"
#include "widgets/inspector/inspector_view.h"
#include "widgets/kinds/message_uis.h"
#include "widgets/links/links_view.h"
#include "widgets/log/log_view.h"
#include "widgets/mailbox/mailbox_view.h"
#include "widgets/map/map_view.h"
#include "widgets/map/position_picker.h"
#include "widgets/settings/link_dialog.h"
#include "widgets/settings/settings_dialog.h"
#include "widgets/shell/alarm_banner.h"
#include "widgets/shell/exercise_guide.h"
#include "widgets/shell/guide.h"
#include "widgets/shell/station_bar.h"
#include "widgets/tracker/tracker_view.h"

#include <QActionGroup>
#include <QBoxLayout>
#include <QCloseEvent>
#include <QMenu>
#include <QStackedWidget>
#include <QStatusBar>
#include <QToolBar>

namespace wilco::widgets {
namespace {

using station::Context;

const QString geometryKey = u"window/geometry"_qs;
const QString viewKey = u"window/view"_qs;

/// What the frame around the views shows.
struct Overview {
    station::Settings settings;
    qint64 unread = 0;
    qint64 needsAction = 0;
    std::shared_ptr<const vmf::Catalogue> catalogue;
};

Result<Overview> overviewOf(Context& context) {
    const auto counts = store::countFolders(context.db());
    return Overview{station::settingsOf(context), counts.value(store::folder::inbox).unread,
                    counts.value(store::folder::needsAction).total, context.catalogue()};
}

/// A line for each thing that goes on only while the station runs.
Result<QStringList> pendingAtQuit(Context& context) {
    constexpr qint64 examined = 1000;
    int unfinished = 0;
    Precedence highest = Precedence::Routine;
    for (const store::Delivery& delivery : store::trackedDeliveries(context.db(), false, examined)) {
        ++unfinished;
        highest = std::max(highest, delivery.precedence);
    }
    QStringList lines;
    if (unfinished > 0)
        lines << MainWindow::tr(
                     "Messages that are queued or await an acknowledgment: %1. The most urgent is %2.")
                     .arg(QString::number(unfinished), station::label(highest));
    if (const qint64 owed = store::countFolders(context.db()).value(store::folder::needsAction).total;
        owed > 0)
        lines << MainWindow::tr("Messages that await your acknowledgment or reply: %1.").arg(owed);
    return lines;
}

} // namespace

MainWindow::MainWindow(Workspace& workspace, exercise::Exercise* running)
    : m_workspace(workspace), m_demonstrating(running != nullptr),
      m_marking(named(u"marking"_qs, new MarkingBanner)), m_stationBar(new StationBar(workspace)),
      m_alarms(new AlarmBanner(workspace)), m_sideBar(named(u"sideBar"_qs, new FittingToolBar)),
      m_viewActions(new QActionGroup(this)), m_views(new QStackedWidget),
      m_mailbox(new MailboxView(workspace)), m_links(new LinksView(workspace)),
      m_inspector(new inspector::InspectorView) {
    setWindowIcon(icon(u"wilco"_qs));
    setContextMenuPolicy(Qt::NoContextMenu);
    m_sideBar->setOrientation(Qt::Vertical);
    m_sideBar->setToolButtonStyle(Qt::ToolButtonTextUnderIcon);
    m_sideBar->setIconSize({22, 22});
    addViews();
    addMenus();

    auto* body = new QHBoxLayout;
    body->addWidget(m_sideBar);
    body->addWidget(m_views, 1);
    setCentralWidget(new QWidget);
    QBoxLayout* column = tightColumn(centralWidget());
    column->addWidget(m_marking);
    column->addWidget(m_stationBar);
    auto* demonstration = dynamic_cast<demo::Demonstration*>(running);
    column->addWidget(demonstration ? demonstrationGuide(workspace, *demonstration)
                      : running     ? exerciseGuide(workspace, *running)
                                    : setupGuide(workspace));
    column->addLayout(body, 1);
    statusBar()->setSizeGripEnabled(false);
    orderTabsByLayout(centralWidget());

    answerRequests();
    followStation();
    resize(1280, 720);
    restoreGeometry(workspace.preferences.value(geometryKey).toByteArray());
    showView(
        static_cast<View>(std::clamp(workspace.preferences.value(viewKey).toInt(), 0, m_views->count() - 1)));
}

void MainWindow::addViews() {
    addView(m_mailbox, u"messages"_qs, tr("Messages"));
    addView(new TrackerView(m_workspace), u"tracker"_qs, tr("Tracker"));
    addView(new FaxView(m_workspace), u"fax"_qs, tr("Fax"));
    addView(m_links, u"links"_qs, tr("Links"));
    addView(m_inspector, u"inspector"_qs, tr("Inspector"));
    addView(new LogView(m_workspace), u"log"_qs, tr("Log"));
    addView(new QWidget, u"map"_qs, tr("Map"));
}

void MainWindow::addView(QWidget* view, const QString& name, const QString& title) {
    const int index = m_views->addWidget(view);
    view->setProperty("view", true);
    view->setAccessibleName(title);
    QAction* action =
        windowAction(name + u"View"_qs, name, title, Qt::CTRL | static_cast<Qt::Key>(Qt::Key_1 + index),
                     [this, index] { showView(static_cast<View>(index)); });
    action->setCheckable(true);
    m_viewActions->addAction(action);
}

QAction* MainWindow::windowAction(const QString& name, const QString& picture, const QString& text,
                                  const QKeySequence& keys, const std::function<void()>& act) {
    QAction* action = viewAction(this, name, picture, text, keys, act);
    action->setShortcutContext(Qt::WindowShortcut);
    return action;
}

void MainWindow::answerRequests() {
    connect(&m_workspace, &Workspace::showView, this, &MainWindow::showView);
    connect(&m_workspace, &Workspace::compose, this, &MainWindow::compose);
    connect(&m_workspace, &Workspace::inspectMessage, this, &MainWindow::inspect);
    connect(&m_workspace, &Workspace::showMessage, this, [this](store::MessageId id) {
        showView(View::Messages);
        m_mailbox->showMessage(id);
    });
    connect(&m_workspace, &Workspace::showOnMap, this, [this](store::MessageId id) {
        showView(View::Map);
        m_map->showMessage(id);
    });
    connect(&m_workspace, &Workspace::pickPosition, this,
            [this](QLineEdit* field) { (new PositionPicker(m_workspace, field))->open(); });
    connect(&m_workspace, &Workspace::composeNew, this,
            [this](const store::Kind& kind, const QStringList& to) {
                m_workspace.station.query(
                    this,
                    [kind, to](Context& context) -> Result<station::Draft> {
                        station::Draft draft = station::newDraft(station::settingsOf(context));
                        draft.kind = kind;
                        draft.to = to;
                        return draft;
                    },
                    [this](const Result<station::Draft>& draft) {
                        draft ? compose(*draft, std::nullopt) : showError(this, draft.error());
                    });
            });
    connect(&m_workspace, &Workspace::queued, this, [this](store::MessageId id) {
        if (m_views->currentIndex() == static_cast<int>(View::Messages))
            showView(View::Tracker); // Its progress is what the operator looks for next.
        Q_EMIT m_workspace.remark(tr("Message %1 is queued.").arg(static_cast<qint64>(id)));
    });
    connect(&m_workspace, &Workspace::editLink, this,
            [this](const QString& name) { (new LinkDialog(m_workspace, name, this))->open(); });
    connect(&m_workspace, &Workspace::editAddressBook, this,
            [this] { (new SettingsDialog(m_workspace, SettingsDialog::Page::Units, this))->open(); });
    connect(&m_workspace, &Workspace::remark, this, [this](const QString& text) {
        constexpr int shownMs = 8000;
        statusBar()->showMessage(text, shownMs);
    });
    connect(m_stationBar, &StationBar::linkChosen, this, &MainWindow::showLink);
    connect(m_stationBar, &StationBar::positionWanted, this,
            [this] { (new SettingsDialog(m_workspace, SettingsDialog::Page::Position, this))->open(); });
    connect(m_stationBar, &StationBar::alarmsWanted, m_alarms, &AlarmBanner::showAll);
    connect(m_alarms, &AlarmBanner::linkWanted, this, &MainWindow::showLink);
    connect(m_alarms, &AlarmBanner::countChanged, m_stationBar, &StationBar::setAlarmCount);
    connect(m_alarms, &AlarmBanner::raised, this, &MainWindow::alarmRaised);
}

void MainWindow::followStation() {
    station::Station& station = m_workspace.station;
    // The banner gives the highest level that this station may hold.
    const auto showMarking = [this, &station] {
        Classification highest = Classification::Unclassified;
        for (const station::LinkReport& link : station.links())
            highest = std::max(highest, link.settings.cleared);
        m_marking->setMarking(highest);
    };
    connect(&station, &station::Station::linksChanged, this, showMarking);
    showMarking();

    connect(&station, &station::Station::framesCaptured, m_inspector, &inspector::InspectorView::addFrames);
    station.setCapturing(true);

    QLabel* counts = plainLabel({}, Tone::Quiet);
    counts->setContentsMargins(0, 0, 10, 0);
    statusBar()->addPermanentWidget(counts);
    // The status bar always has the banner's height, so that an alarm moves nothing under the pointer.
    statusBar()->addPermanentWidget(m_alarms, 1);
    const auto shareStatusBar = [this, counts] {
        const QString remark = statusBar()->currentMessage();
        const int left =
            std::max(width() - fontMetrics().horizontalAdvance(remark + u"      "_qs), width() / 2);
        // The banner is narrowed and not hidden, since what is hidden does not follow the database.
        m_alarms->setMaximumWidth(!counts->isHidden() ? 1 : remark.isEmpty() ? QWIDGETSIZE_MAX : left);
        statusBar()->layout()->activate();
    };
    connect(m_alarms, &AlarmBanner::countChanged, counts, [counts, shareStatusBar](qsizetype alarms) {
        counts->setHidden(alarms > 0);
        shareStatusBar();
    });
    connect(statusBar(), &QStatusBar::messageChanged, counts, shareStatusBar);
    shareStatusBar();
    watchStore(station, this, overviewOf, [this, counts](const Overview& overview) {
        m_stationBar->setStation(overview.settings);
        setWindowTitle(plainTitle(overview.settings.name) + u" — Wilco"_qs);
        counts->setText(tr("Unread: %1   Needing action: %2").arg(overview.unread).arg(overview.needsAction));
        m_viewActions->actions().constFirst()->setIcon(
            icon(overview.unread > 0 ? u"messages-unread"_qs : u"messages"_qs));
        if (std::exchange(m_catalogue, overview.catalogue) != overview.catalogue)
            m_inspector->setCatalogue(*m_catalogue);
    });
}

void MainWindow::showView(View view) {
    const auto index = static_cast<int>(view);
    if (index != m_views->currentIndex())
        statusBar()->clearMessage(); // It may name a key of the view that is left.
    if (view == View::Map && !m_map) {
        QWidget* page = m_views->widget(index);
        tightColumn(page)->addWidget(m_map = new MapView(m_workspace));
        page->setFocusProxy(m_map);
        orderTabsByLayout(centralWidget());
    }
    m_views->setCurrentIndex(index);
    m_viewActions->actions().at(index)->setChecked(true);
    m_mailbox->menu()->menuAction()->setVisible(view == View::Messages);
    m_views->currentWidget()->setFocus();
}

void MainWindow::showLink(const QString& name) {
    showView(View::Links);
    m_links->select(name);
}

void MainWindow::compose(const station::Draft& draft, std::optional<store::MessageId> saved) {
    for (DraftWindow* open : findChildren<DraftWindow*>()) {
        if (saved && open->savedAs() == saved) {
            open->raise();
            return open->activateWindow();
        }
    }
    m_workspace.station.query(
        this,
        [](Context& context) -> Result<ComposerSetting> {
            return ComposerSetting{context.catalogue(), station::settingsOf(context)};
        },
        [this, draft, saved](const Result<ComposerSetting>& setting) {
            if (!setting)
                return showError(this, setting.error());
            DraftWindow* composer = makeComposer(m_workspace, *setting, draft, saved);
            composer->setLeastClassification(draft.leastClassification);
            composer->setParent(this, Qt::Window);
            composer->setGeometry(
                composer->rect().translated(geometry().center() - composer->rect().center()));
            composer->show();
            composer->activateWindow();
        });
}

void MainWindow::inspect(store::MessageId id) {
    m_workspace.station.query(
        this,
        [id](Context& context) -> Result<links::Frame> {
            const store::Message message = WILCO_TRY(store::getMessage(context.db(), id));
            const QByteArray pdu = WILCO_TRY(station::pduOf(context, id));
            return links::Frame{.time = message.filed,
                                .link = message.link,
                                .direction = message.direction,
                                .kind = links::FrameKind::Pdu,
                                .octets = pdu};
        },
        [this, id](const Result<links::Frame>& frame) {
            if (!frame)
                return showError(this, frame.error());
            showView(View::Inspector);
            m_inspector->inspect(*frame, tr("Message %1").arg(static_cast<qint64>(id)));
        });
}

void MainWindow::quit() {
    m_workspace.station.query(this, pendingAtQuit, [this](const Result<QStringList>& pending) {
        if (m_demonstrating || !pending || pending->isEmpty())
            return static_cast<void>(close());
        confirm(this,
                pending->join(u'\n') + u"\n\n"_qs +
                    tr("Nothing is sent or received while Wilco is closed. Quit?"),
                tr("Quit"), [this] { close(); });
    });
}

bool MainWindow::focusNextPrevChild(bool next) {
    return moveTabFocus(this, next);
}

void MainWindow::closeEvent(QCloseEvent* event) {
    if (event->spontaneous()) { // The window manager's button.
        event->ignore();
        return quit();
    }
    // A composer goes only once its draft is in the store, and the window follows the last of them.
    for (DraftWindow* composer : findChildren<DraftWindow*>()) {
        if (!composer->close()) {
            connect(composer, &QObject::destroyed, this, &QWidget::close, Qt::QueuedConnection);
            return event->ignore();
        }
    }
    m_workspace.preferences.setValue(geometryKey, saveGeometry());
    m_workspace.preferences.setValue(viewKey, m_views->currentIndex());
    event->accept();
    Q_EMIT closed();
}

} // namespace wilco::widgets

#include "moc_main_window.cpp"
