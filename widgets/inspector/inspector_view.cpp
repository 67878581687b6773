#include "widgets/inspector/inspector_view.h"

#include "core/io/files/files.h"
#include "core/io/files/note_texts.h"
#include "core/tools/inspect/capture.h"
#include "widgets/common/background.h"
#include "widgets/common/controls.h"
#include "widgets/common/file_dialogs.h"
#include "widgets/inspector/conform_dialog.h"
#include "widgets/inspector/frame_actions.h"
#include "widgets/inspector/frame_detail.h"
#include "widgets/inspector/frame_model.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QClipboard>
#include <QDropEvent>
#include <QFileInfo>
#include <QGuiApplication>
#include <QLineEdit>
#include <QMimeData>
#include <QProcess>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QTimer>
#include <QToolBar>
#include <QTreeView>

namespace wilco::inspector {
namespace {

using widgets::Tone;
using widgets::viewAction;

constexpr std::size_t maxLiveFrames = 20'000;
constexpr qsizetype maxLiveOctets = qsizetype{32} * 1024 * 1024;

} // namespace

InspectorView::InspectorView(QWidget* parent)
    : QWidget(parent), m_live(new FrameModel(maxLiveFrames, maxLiveOctets, this)),
      m_opened(new FrameModel(2 * inspect::maxCaptureFrames, 2 * maxInputFileOctets, this)),
      m_list(widgets::listView(u"frames"_qs, tr("Frames"))), m_detail(new FrameDetail),
      m_source(new widgets::Notice(u"inspectorSource"_qs)),
      m_notice(new widgets::Notice(u"inspectorNotice"_qs)),
      m_empty(new widgets::EmptyState(u"inspector"_qs, {}, {})),
      m_count(widgets::plainLabel({}, Tone::Quiet)) {
    setObjectName(u"inspector"_qs);
    setAcceptDrops(true);
    QPushButton* back = widgets::pushButton(u"showLive"_qs, tr("Back to live traffic"));
    connect(back, &QPushButton::clicked, this, &InspectorView::showLive);
    m_source->addControl(back);
    widgets::tightColumn(m_list->viewport())->addWidget(m_empty);

    auto* panes = new QSplitter(Qt::Vertical);
    panes->addWidget(m_list);
    panes->addWidget(m_detail);
    panes->setSizes({3600, 6400});
    panes->setChildrenCollapsible(false);
    QBoxLayout* column = widgets::tightColumn(this);
    column->addWidget(makeToolBar());
    column->addWidget(makeFilterBar());
    column->addWidget(m_source);
    column->addWidget(m_notice);
    column->addWidget(panes, 1);
    setFocusProxy(m_list);
    showLive();
    widgets::setColumnWidths(m_list, {7, 13, 13, 19, 19, 10, 8});
}

QToolBar* InspectorView::makeToolBar() {
    const QString captures = tr("Captures (*.pcap *.pcapng *.cap *.gz)");
    m_pause = viewAction(this, u"pause"_qs, u"pause"_qs, tr("Pause"), Qt::CTRL | Qt::Key_E,
                         [this] { updateCount(); });
    m_pause->setCheckable(true);
    m_clear = viewAction(this, u"clear"_qs, u"trash"_qs, tr("Clear"), {}, [this] {
        m_live->clear();
        showLive();
    });
    QAction* open =
        viewAction(this, u"open"_qs, u"open"_qs, tr("Open…"), QKeySequence::Open, [this, captures] {
            widgets::chooseFileToOpen(this, tr("Open a capture, a hex dump or a PDU"),
                                      tr("All files (*)") + u";;"_qs + captures,
                                      [this](const QString& path) { openFile(path); });
        });
    QAction* paste = viewAction(this, u"pasteHex"_qs, u"paste"_qs, tr("Paste hex"), QKeySequence::Paste,
                                [this] { pasteHex(); });
    m_save = viewAction(
        this, u"savePcap"_qs, u"export"_qs, tr("Save as pcap…"), QKeySequence::Save, [this, captures] {
            widgets::chooseFileToSave(this, tr("Save the listed frames"), u"wilco.pcap"_qs, captures,
                                      [this](const QString& path) { saveCapture(path); });
        });
    QAction* fields = viewAction(m_detail, u"copyFields"_qs, {}, tr("Copy fields"), QKeySequence::Copy,
                                 [this] { m_detail->copyFields(); });
    QAction* octets = viewAction(m_detail, u"copyHex"_qs, {}, tr("Copy hex"),
                                 Qt::CTRL | Qt::SHIFT | Qt::Key_C, [this] { m_detail->copyOctets(); });
    QAction* indicators =
        viewAction(m_detail, u"indicators"_qs, {}, tr("Show FPI and GPI"), Qt::CTRL | Qt::Key_G, [] {});
    indicators->setCheckable(true);
    indicators->setChecked(true);
    connect(indicators, &QAction::toggled, m_detail, &FrameDetail::setIndicatorsShown);
    addActions({fields, octets, indicators});
    m_detail->setContextMenuPolicy(Qt::ActionsContextMenu);

    QToolBar* bar = widgets::viewToolBar();
    bar->addActions({m_pause, m_clear});
    bar->addSeparator();
    bar->addActions({open, paste, m_save});
    bar->addSeparator();
    addFindingActions(bar);
    bar->addSeparator();
    bar->addActions({fields, octets, indicators});
    bar->addSeparator();
    bar->addAction(viewAction(this, u"testAnother"_qs, {}, tr("Test another system…"),
                              Qt::CTRL | Qt::SHIFT | Qt::Key_T, [this] { testAnotherSystem(); }));
    return bar;
}

void InspectorView::addFindingActions(QToolBar* bar) {
    m_follow = viewAction(this, u"followMessage"_qs, u"tracker"_qs, tr("Follow"), Qt::CTRL | Qt::Key_J,
                          [this] { setFollowing(m_follow->isChecked()); });
    m_follow->setCheckable(true);
    m_followAgain = new QTimer(this);
    m_followAgain->setSingleShot(true);
    m_followAgain->setInterval(500);
    connect(m_followAgain, &QTimer::timeout, this, &InspectorView::findFollowed);
    m_actions = new FrameActions(this, m_list, m_catalogue);
    connect(m_actions, &FrameActions::refused, this,
            [this](const QString& reason) { m_notice->say(Tone::Warning, reason); });
    const QList<QAction*> actions = QList<QAction*>{m_follow} + m_actions->actions();
    bar->addActions(actions);
    m_list->addActions(actions);
    m_list->setContextMenuPolicy(Qt::ActionsContextMenu);
    m_list->setSelectionMode(QAbstractItemView::ExtendedSelection);
}

QWidget* InspectorView::makeFilterBar() {
    m_link = new QComboBox;
    m_link->setObjectName(u"frameLink"_qs);
    m_link->setAccessibleName(tr("Link"));
    m_link->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_link->addItem(tr("All links"));
    m_filter = new QLineEdit;
    m_filter->setObjectName(u"frameFilter"_qs);
    m_filter->setAccessibleName(tr("Filter"));
    m_filter->setPlaceholderText(tr("Filter: words, -words, %1").arg(u"unit:207, number:K02.1, …"_qs));
    m_filter->setToolTip(
        u"unit:207   from:10.0.0.5   number:K02.1   precedence:flash   violation:5.7.2   violation:any"_qs);
    m_filter->setClearButtonEnabled(true);
    m_faultsOnly = new QCheckBox(tr("Faults only"));
    m_faultsOnly->setObjectName(u"faultsOnly"_qs);
    m_count->setObjectName(u"frameCount"_qs);
    viewAction(this, u"findFrame"_qs, {}, tr("Filter"), QKeySequence::Find, [this] { m_filter->setFocus(); });
    connect(m_link, &QComboBox::currentIndexChanged, this, &InspectorView::applyFilter);
    connect(m_filter, &QLineEdit::textChanged, this, &InspectorView::applyFilter);
    connect(m_faultsOnly, &QCheckBox::toggled, this, &InspectorView::applyFilter);

    auto* bar = new QWidget;
    auto* row = new QHBoxLayout(bar);
    row->setContentsMargins(8, 4, 10, 6);
    row->setSpacing(10);
    row->addWidget(m_link);
    row->addWidget(m_filter, 1);
    row->addWidget(m_faultsOnly);
    row->addWidget(m_count);
    return bar;
}

void InspectorView::setCatalogue(const vmf::Catalogue& catalogue) {
    const bool differs = catalogue.forms() != m_catalogue.forms();
    m_catalogue = catalogue;
    if (differs)
        showChosenFrame();
}

void InspectorView::addFrames(const QList<links::Frame>& frames) {
    if (m_pause->isChecked())
        return;
    for (const links::Frame& frame : frames)
        if (!frame.link.isEmpty() && m_link->findData(frame.link) < 0)
            m_link->addItem(frame.link, frame.link);
    const QScrollBar* scroll = m_list->verticalScrollBar();
    const bool following = m_shown == m_live && scroll->value() == scroll->maximum();
    {
        // The frame that is being read stays on show, even when its row is dropped as too old.
        const QScopedValueRollback appending(m_appending, true);
        m_live->append(m_lister.add(frames));
        if (m_shown == m_live && m_chosen != 0 && m_live->rowOf(m_chosen) < 0)
            m_list->selectionModel()->clear();
    }
    if (following)
        m_list->scrollToBottom();
    if (m_shown == m_live && m_follow->isChecked() && !m_followAgain->isActive())
        m_followAgain->start();
    updateCount();
}

void InspectorView::inspect(const links::Frame& frame, const QString& title) {
    ++m_openings;
    showOpened(
        Opened{title.isEmpty() ? tr("Showing a stored message.") : title, inspect::Lister().add({frame})});
}

void InspectorView::testAnotherSystem() {
    if (auto* earlier = findChild<ConformDialog*>()) {
        earlier->show();
        return earlier->activateWindow();
    }
    auto* dialog = new ConformDialog(this);
    connect(dialog, &ConformDialog::caseOpened, this,
            [this, dialog](const QString& title, const QList<links::Frame>& frames,
                           const QList<qint64>& numbers, qint64 deciding) {
                ++m_openings;
                dialog->hide(); // It would lie over the bits.
                showOpened(
                    Opened{title + u' ' + tr("Choose \"Test another system\" to see the report again."),
                           inspect::Lister().add(frames, numbers)});
                for (int row = 0; row < m_opened->rowCount(); ++row)
                    if (m_opened->at(row).number == deciding)
                        m_list->setCurrentIndex(m_opened->index(row, 0));
                window()->activateWindow();
            });
    dialog->show();
}

void InspectorView::openFile(const QString& path) {
    const auto read = [path]() -> Result<Opened> {
        const auto [capture, notes] = WILCO_TRY(readFile(path).and_then(inspect::framesOfFile));
        return Opened{tr("Showing %1.").arg(QFileInfo(path).fileName()), listingOf(capture),
                      noteTexts(notes)};
    };
    m_notice->say(Tone::Accent, tr("Reading %1…").arg(path));
    widgets::inBackground(this, read, [this, turn = ++m_openings](const Result<Opened>& opened) {
        if (turn == m_openings)
            showOpened(opened);
    });
}

void InspectorView::pasteHex() {
    const auto read = inspect::framesOfDump(QGuiApplication::clipboard()->text().toStdString());
    if (!read)
        return m_notice->say(Tone::Bad,
                             tr("The clipboard holds no hex dump. %1").arg(toQString(read.error().message)));
    ++m_openings;
    showOpened(Opened{tr("Showing what you pasted."), listingOf(read->value), noteTexts(read->notes)});
}

void InspectorView::saveCapture(const QString& path) {
    const auto write = [rows = m_shown->rows(), shown = m_shown->shownPlaces(), path]() -> Result<qsizetype> {
        QList<links::Frame> frames;
        for (const qsizetype place : withSegments(rows, shown))
            if (!rows[place].reassembled)
                frames.append(rows[place].frame);
        qsizetype leftOut = 0;
        WILCO_TRY(writeFile(path, asOctets(WILCO_TRY(inspect::writeCapture(frames, leftOut)))));
        return leftOut;
    };
    widgets::inBackground(this, write, [this, path](const Result<qsizetype>& leftOut) {
        if (!leftOut)
            m_notice->say(leftOut.error());
        else if (*leftOut == 0)
            m_notice->say(Tone::Good, tr("Saved %1.").arg(path));
        else
            m_notice->say(Tone::Warning, tr("Saved %1, without the frames that are not 47001 datagrams (%2).")
                                             .arg(path, QString::number(*leftOut)));
    });
}

void InspectorView::showOpened(const Result<Opened>& opened) {
    if (!opened)
        return m_notice->say(opened.error());
    m_opened->clear();
    m_opened->append(opened->rows);
    m_filter->clear();
    m_faultsOnly->setChecked(false);
    showModel(m_opened);
    m_source->say(Tone::Accent, opened->title);
    m_notice->say(Tone::Warning, opened->notes.join(u'\n'));
    m_list->setCurrentIndex(m_opened->index(0, 0));
}

void InspectorView::showLive() {
    ++m_openings;
    showModel(m_live);
    m_opened->clear();
    m_source->clear();
    m_notice->clear();
    m_list->scrollToBottom();
}

void InspectorView::showModel(FrameModel* model) {
    if (std::exchange(m_shown, model) != model) {
        const std::unique_ptr<QItemSelectionModel> former(m_list->selectionModel());
        m_list->setModel(model);
        connect(m_list->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
                &InspectorView::showChosenFrame);
    }
    const bool live = model == m_live;
    m_link->setVisible(live);
    m_clear->setEnabled(live);
    m_list->setColumnHidden(FrameModel::Link, !live);
    m_chosen = 0;
    setFollowing(false);
}

void InspectorView::setFollowing(bool following) {
    ++m_followings;
    m_followAgain->stop();
    m_follow->setChecked(following);
    m_followed.reset();
    m_followedFrom = m_chosen;
    if (!following)
        return applyFilter();
    // The filter that found the message would hide its answers.
    m_filter->clear();
    m_faultsOnly->setChecked(false);
    findFollowed();
}

void InspectorView::findFollowed() {
    const std::size_t first = m_shown->firstNumber();
    if (m_followedFrom < first) {
        m_notice->say(Tone::Warning, tr("The followed frame has left the list, so following has ended."));
        return setFollowing(false);
    }
    widgets::inBackground(
        this,
        [rows = m_shown->rows(), first, place = static_cast<qsizetype>(m_followedFrom - first)] {
            std::set<std::size_t> numbers;
            for (const qsizetype found : inspect::follow(rows, place))
                numbers.insert(first + static_cast<std::size_t>(found));
            return numbers;
        },
        [this, turn = ++m_followings](std::set<std::size_t> numbers) {
            if (turn != m_followings || numbers == m_followed)
                return;
            m_followed = std::move(numbers);
            applyFilter();
        });
}

void InspectorView::applyFilter() {
    FrameFilter filter{.link = m_shown == m_live ? m_link->currentData().toString() : QString(),
                       .faultsOnly = m_faultsOnly->isChecked(),
                       .followed = m_followed};
    const Result<QStringList> words = filter.query.addTerms(QProcess::splitCommand(m_filter->text()));
    // A filter that cannot be read matches nothing, and the empty list says why.
    m_filterFault = words ? QString() : toQString(words.error().message);
    if (words)
        filter.words = *words;
    else
        filter.followed.emplace();
    m_shown->setFilter(filter);
    if (const int row = m_shown->rowOf(m_chosen); row >= 0)
        m_list->setCurrentIndex(m_shown->index(row, 0));
    else
        showChosenFrame();
    updateCount();
}

void InspectorView::showChosenFrame() {
    if (m_appending)
        return;
    const QModelIndex current = m_list->currentIndex();
    const unsigned turn = ++m_dissections;
    m_chosen = current.isValid() ? m_shown->numberAt(current.row()) : 0;
    updateActions();
    if (!current.isValid())
        return m_detail->setLayers({});
    widgets::inBackground(
        this,
        [frame = m_shown->at(current.row()).frame, catalogue = m_catalogue] {
            return inspect::dissect(frame, catalogue);
        },
        [this, turn](QList<inspect::Layer> layers) {
            if (turn == m_dissections)
                m_detail->setLayers(std::move(layers));
        });
}

void InspectorView::updateActions() {
    m_follow->setEnabled(m_follow->isChecked() || m_list->currentIndex().isValid());
    m_actions->update();
}

void InspectorView::updateCount() {
    updateActions();
    const int shown = m_shown->rowCount();
    const QString count = tr("%1 of %2 frames").arg(shown).arg(m_shown->total());
    m_count->setText(m_pause->isChecked() && m_shown == m_live ? tr("Paused; %1").arg(count) : count);
    m_save->setEnabled(shown > 0);
    m_empty->setVisible(shown == 0);
    if (m_shown->total() > 0)
        m_empty->setText(tr("No frame matches"),
                         m_filterFault.isEmpty() ? tr("Change the filter to see more.") : m_filterFault);
    else if (m_shown == m_live)
        m_empty->setText(tr("No traffic yet"), tr("Frames appear here as they pass on a link. You can also "
                                                  "open a capture or paste a hex dump."));
    else
        m_empty->setText(tr("No 47001 traffic"), tr("The file has no PDU or segment in UDP."));
}

void InspectorView::dragEnterEvent(QDragEnterEvent* event) {
    if (event->mimeData()->urls().value(0).isLocalFile())
        event->acceptProposedAction();
}

void InspectorView::dropEvent(QDropEvent* event) {
    openFile(event->mimeData()->urls().value(0).toLocalFile());
}

} // namespace wilco::inspector

#include "moc_inspector_view.cpp"
