#include "widgets/map/map_panel.h"

#include "core/tools/map/tile_files.h"
#include "widgets/common/fitting.h"
#include "widgets/common/marking_banner.h"
#include "widgets/common/typed_values.h"
#include "widgets/map/map_canvas.h"
#include "widgets/map/symbol_model.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QMenu>
#include <QSplitter>
#include <QToolBar>
#include <QTreeView>

namespace wilco::widgets {
namespace {

using namespace std::chrono_literals;

/// About 30 km across.
constexpr int placeZoom = 12;
const QString mapGridKey = u"map/grid"_qs;

} // namespace

struct MapPanel::Loaded {
    map::Scene scene;
    UtcTime now;
    QStringList files;
    QString home;
};

MapPanel::MapPanel(Workspace& workspace)
    : m_workspace(workspace), m_canvas(new MapCanvas), m_bar(viewToolBar()),
      m_marking(named(u"mapMarking"_qs, new MarkingBanner)),
      m_goTo(searchEdit(u"mapGoTo"_qs, tr("Position or unit"))),
      m_period(named(u"mapPeriod"_qs, new QComboBox)), m_until(named(u"mapUntil"_qs, new QLineEdit)),
      m_notice(new Notice(u"mapNotice"_qs)), m_faults(new Notice(u"mapFaults"_qs)),
      m_place(named(u"mapPlace"_qs, plainLabel())),
      m_course(named(u"mapCourse"_qs, plainLabel({}, Tone::Accent))),
      m_details(named(u"mapDetails"_qs, plainLabel())),
      m_list(listView(u"mapSymbols"_qs, tr("Symbols on the map"))), m_symbols(new SymbolModel(this)),
      m_empty(new EmptyState(u"map"_qs, {}, {})) {
    fillToolBar();
    auto* splitter = new QSplitter;
    splitter->addWidget(makeMapSide());
    splitter->addWidget(makeListSide());
    splitter->setCollapsible(0, false);
    splitter->setStretchFactor(0, 1);
    splitter->setSizes({1, 34 * fontMetrics().horizontalAdvance(u'0')});
    QBoxLayout* column = tightColumn(this);
    column->addWidget(m_bar);
    column->addWidget(m_notice);
    column->addWidget(m_faults);
    column->addWidget(m_marking);
    column->addWidget(splitter, 1);
    setFocusProxy(m_canvas);

    const auto becomeDue = [this] {
        m_due = true;
        loadIfDue();
    };
    m_rest.setSingleShot(true);
    m_ageing.setInterval(10s);
    connect(&m_rest, &QTimer::timeout, this, &MapPanel::loadIfDue);
    connect(&m_ageing, &QTimer::timeout, this, becomeDue);
    connect(&workspace.station, &station::Station::changed, this, becomeDue);
    connect(m_canvas, &MapCanvas::moved, this, &MapPanel::describePlace);
    connect(&m_canvas->ground(), &GroundCache::changed, this, [this] {
        QStringList faults = QStringList(m_loadFault) + m_canvas->ground().faults();
        faults.removeAll(QString());
        if (const QString text = faults.join(u' '); text != m_faults->text())
            m_faults->say(Tone::Warning, text);
    });
}

void MapPanel::fillToolBar() {
    const auto add = [this](const QString& name, const QString& picture, const QString& text, Qt::Key key,
                            const std::function<void()>& act) {
        QAction* action = viewAction(this, name, picture, text, Qt::CTRL | key, act);
        m_bar->addAction(action);
        return action;
    };
    m_goTo->setMinimumWidth(28 * fontMetrics().horizontalAdvance(u'0'));
    m_goTo->setMaximumWidth(36 * fontMetrics().horizontalAdvance(u'0'));
    m_bar->addWidget(m_goTo);
    connect(m_goTo, &QLineEdit::returnPressed, this, &MapPanel::goToTyped);
    connect(m_goTo, &QLineEdit::textChanged, m_notice, &Notice::clear);
    viewAction(this, u"mapFind"_qs, {}, tr("Go to a position or a unit"), QKeySequence::Find, [this] {
        m_goTo->setFocus();
        m_goTo->selectAll();
    });
    add(u"mapZoomIn"_qs, u"zoom-in"_qs, tr("Zoom in"), Qt::Key_Plus, [this] {
        m_canvas->zoomBy(1);
    })->setPriority(QAction::LowPriority);
    add(u"mapZoomOut"_qs, u"zoom-out"_qs, tr("Zoom out"), Qt::Key_Minus, [this] {
        m_canvas->zoomBy(-1);
    })->setPriority(QAction::LowPriority);
    add(u"mapShowAll"_qs, u"fit"_qs, tr("Show all"), Qt::Key_0, [this] { showAll(); });

    QAction* grid = add(u"mapGrid"_qs, u"grid"_qs, tr("Grid"), Qt::Key_G, [] {});
    grid->setCheckable(true);
    grid->setChecked(true);
    connect(grid, &QAction::toggled, this, [this](bool shown) {
        m_canvas->setGrid(shown);
        m_workspace.preferences.setValue(mapGridKey, shown);
    });
    grid->setChecked(m_workspace.preferences.value(mapGridKey, true).toBool());

    m_measure =
        add(u"mapMeasure"_qs, u"measure"_qs, tr("Measure"), Qt::Key_D, [this] { m_canvas->setFocus(); });
    m_measure->setCheckable(true);
    QAction* stop = viewAction(this, u"mapStopMeasuring"_qs, {}, tr("Stop measuring"), Qt::Key_Escape,
                               [this] { m_measure->setChecked(false); });
    stop->setEnabled(false);
    connect(m_measure, &QAction::toggled, stop, &QAction::setEnabled);
    connect(m_measure, &QAction::toggled, m_canvas, &MapCanvas::setMeasuring);
}

QWidget* MapPanel::makeMapSide() {
    elideToFit(m_place);
    auto* foot = new QHBoxLayout;
    foot->setContentsMargins(8, 3, 8, 3);
    foot->setSpacing(12);
    foot->addWidget(m_place, 1);
    foot->addWidget(m_course);
    auto* side = new QWidget;
    QBoxLayout* column = tightColumn(side);
    column->addWidget(m_canvas, 1);
    column->addLayout(foot);
    return side;
}

QWidget* MapPanel::makeListSide() {
    m_period->setAccessibleName(tr("Period"));
    for (const auto& [text, span] : {std::pair<QString, std::chrono::minutes>(tr("Everything"), 0min),
                                     {tr("Last 15 minutes"), 15min},
                                     {tr("Last hour"), 1h},
                                     {tr("Last 6 hours"), 6h},
                                     {tr("Last 24 hours"), 24h},
                                     {tr("Last 7 days"), 7 * 24h}})
        m_period->addItem(text, static_cast<int>(span.count()));
    m_until->setPlaceholderText(tr("Until now"));
    m_until->setAccessibleName(tr("Show the map as it was at this time, such as 1430Z"));
    m_until->setToolTip(m_until->accessibleName());
    m_until->setClearButtonEnabled(true);
    completeTimeWhenLeft(m_until);
    const auto takeTime = [this] {
        const auto time = timeIn(m_until);
        if (!time)
            return m_notice->say(time.error());
        m_notice->clear();
        if (std::exchange(m_untilTime, *time) != *time)
            reload();
    };
    connect(m_until, &QLineEdit::editingFinished, this, takeTime);
    connect(m_until, &QLineEdit::textChanged, this, [takeTime](const QString& text) {
        if (text.isEmpty())
            takeTime();
    });
    connect(m_period, &QComboBox::currentIndexChanged, this, &MapPanel::reload);

    m_list->setModel(m_symbols);
    m_list->header()->setSectionResizeMode(0, QHeaderView::Interactive);
    setColumnWidths(m_list, {18});
    m_empty->cover(m_list);
    connect(m_list->selectionModel(), &QItemSelectionModel::selectionChanged, this, [this] {
        followChoice();
        if (const map::Symbol* symbol = m_canvas->chart().scene().find(m_canvas->chart().chosen))
            m_canvas->moveCrosshair(map::positionOf(symbol->latest));
    });
    connect(m_list, &QTreeView::activated, this,
            [this](const QModelIndex& index) { Q_EMIT activated(m_symbols->at(index.row())); });
    m_details->setContentsMargins(8, 6, 8, 6);
    m_details->setWordWrap(true);
    m_details->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_details->hide();

    auto* filters = new QVBoxLayout;
    filters->setContentsMargins(4, 4, 4, 4);
    filters->setSpacing(4);
    filters->addWidget(m_period);
    filters->addWidget(m_until);
    auto* side = new QWidget;
    QBoxLayout* column = tightColumn(side);
    column->addLayout(filters);
    column->addWidget(m_list, 1);
    column->addWidget(m_details);
    return side;
}

void MapPanel::showEvent(QShowEvent*) {
    m_showing = true;
    m_ageing.start();
    reload();
}

void MapPanel::hideEvent(QHideEvent*) {
    m_showing = false;
    m_ageing.stop();
    m_rest.stop();
}

void MapPanel::reload() {
    ++m_question;
    m_due = true;
    m_rest.stop();
    loadIfDue();
}

void MapPanel::loadIfDue() {
    if (!m_showing || !m_due || m_busy || m_rest.isActive())
        return;
    m_due = false;
    m_busy = true;
    const std::chrono::minutes span(m_period->currentData().toInt());
    m_workspace.station.query(
        this,
        [span, until = m_untilTime](station::Context& context) -> Result<Loaded> {
            const UtcTime now = until.value_or(context.now());
            // With no end given, a report from a clock that runs ahead is shown too.
            const store::PlotQuery query{.from = span > 0min ? now - span : UtcTime::min(),
                                         .until = until.value_or(UtcTime::max())};
            return Loaded{map::sceneOf(map::pictureOf(store::listPlots(context.db(), query))), now,
                          map::tileFiles(context), station::settingsOf(context).position};
        },
        [this, question = m_question, asked = steadyNow()](Result<Loaded> loaded) {
            const bool current = question == m_question;
            if (current && m_showing) {
                m_loadFault = loaded ? QString() : toQString(loaded.error().message);
                // However large the picture, the reader has most of its time for the other views.
                m_rest.start(std::chrono::ceil<std::chrono::milliseconds>(
                    std::clamp<Duration>(3 * (steadyNow() - asked), 1s, 10s)));
                loaded ? display(std::move(*loaded)) : m_faults->say(loaded.error());
            }
            m_busy = false;
            loadIfDue();
        });
}

void MapPanel::display(Loaded loaded) {
    const bool first = std::exchange(m_symbols->now, loaded.now) == UtcTime();
    m_marking->setMarking(loaded.scene.marking,
                          map::markingText(loaded.scene.marking, loaded.scene.releases));
    m_canvas->setScene(std::move(loaded.scene), loaded.now);
    m_canvas->ground().setFiles(loaded.files);
    const map::Scene& scene = m_canvas->chart().scene();
    // Qt would pass the selection of a row that goes to the next one, and the map would jump there.
    if (!scene.find(m_canvas->chart().chosen))
        m_list->selectionModel()->clear();
    m_symbols->setRows(scene.symbols);
    followChoice();
    if (m_period->currentIndex() > 0 || m_untilTime)
        m_empty->setText(tr("Nothing in this period"), tr("Choose a longer one above."));
    else
        m_empty->setText(tr("No positions yet"),
                         tr("Units and reports show here once a message gives their position."));

    m_placed = m_placed || m_canvas->wasHandled();
    if (m_wanted)
        showWanted();
    else if (!m_placed && !scene.symbols.isEmpty())
        showAll();
    else if (const auto home = vmf::parsePosition(loaded.home.toStdString()); home && first && !m_placed)
        m_canvas->goTo(*home, placeZoom - 3);
}

void MapPanel::startAt(const map::Position& position) {
    m_placed = true;
    m_canvas->goTo(position, placeZoom);
}

void MapPanel::showMessage(store::MessageId id) {
    m_wanted = id;
    reload();
}

void MapPanel::showWanted() {
    QList<QPointF> points;
    const map::Symbol* owner = nullptr;
    const store::StoredPlot* first = nullptr;
    for (const map::Symbol& symbol : m_canvas->chart().scene().symbols) {
        const auto take = [&](const store::StoredPlot& plot) {
            if (plot.message != m_wanted)
                return;
            points.append(map::project(map::positionOf(plot)));
            owner = owner ? owner : &symbol;
            first = first ? first : &plot;
        };
        take(symbol.latest);
        std::ranges::for_each(symbol.track, take);
    }
    if (!owner && (m_period->currentIndex() > 0 || m_untilTime)) {
        m_period->setCurrentIndex(0);
        return m_until->clear();
    }
    m_wanted.reset();
    if (!owner)
        return m_notice->say(Tone::Warning, tr("That message has no position on the map."));
    m_placed = true;
    choose(*owner);
    m_canvas->fit(points, std::max(placeZoom, m_canvas->chart().view.zoom));
    m_canvas->moveCrosshair(map::positionOf(*first));
    m_notice->clear();
    if (first != &owner->latest)
        Q_EMIT m_workspace.remark(
            tr("The crosshair is where %1 was then. It has reported since.").arg(SymbolWords::name(*owner)));
}

void MapPanel::showAll() {
    QList<QPointF> points;
    for (const map::Symbol& symbol : m_canvas->chart().scene().symbols)
        points.append(symbol.at);
    m_placed = m_placed || !points.isEmpty();
    points.isEmpty() ? m_canvas->fit({map::Viewport().centre}, 1) : m_canvas->fit(points, placeZoom);
}

void MapPanel::goToTyped() {
    const QString typed = m_goTo->text().simplified();
    if (typed.isEmpty())
        return;
    // A whole name comes before a position, and that before a part of a name. Enter again goes to the next.
    const auto position = vmf::parsePosition(typed.toStdString());
    QList<const map::Symbol*> whole;
    QList<const map::Symbol*> partly;
    for (const map::Symbol& symbol : m_canvas->chart().scene().symbols)
        if (const QString name = SymbolWords::name(symbol); name.contains(typed, Qt::CaseInsensitive))
            (name.size() == typed.size() ? whole : partly).append(&symbol);
    const QList<const map::Symbol*> found = !whole.isEmpty() || position ? whole : partly;
    if (found.isEmpty() && !position)
        return m_notice->say(Tone::Warning, tr("Nothing on the map has that name, and it is no position: %1")
                                                .arg(toQString(position.error().message)));
    m_placed = true;
    m_notice->clear();
    if (found.isEmpty()) {
        m_canvas->goTo(*position, placeZoom);
    } else {
        const qsizetype next =
            (found.indexOf(m_canvas->chart().scene().find(m_canvas->chart().chosen)) + 1) % found.size();
        choose(*found[next]);
        m_canvas->goTo(map::positionOf(found[next]->latest), placeZoom);
        if (found.size() > 1)
            return m_notice->say(
                Tone::Accent, tr("Match %1 of %2. Enter goes to the next.").arg(next + 1).arg(found.size()));
    }
    m_canvas->setFocus();
}

void MapPanel::choose(const map::Symbol& symbol) {
    m_list->setCurrentIndex(m_symbols->index(m_symbols->rowOf(symbol.key), 0));
}

void MapPanel::followChoice() {
    const QModelIndexList rows = m_list->selectionModel()->selectedRows();
    const map::Symbol* symbol = rows.isEmpty() ? nullptr : &m_symbols->at(rows.first().row());
    m_canvas->setChosen(symbol ? std::optional(symbol->key) : std::nullopt);
    m_details->setText(symbol ? SymbolWords::description(*symbol, m_symbols->now) : QString());
    m_details->setVisible(symbol != nullptr);
}

bool MapPanel::activateAtCrosshair() {
    const QList<const map::Symbol*> symbols = m_canvas->symbolsAtCrosshair();
    if (symbols.size() == 1) {
        choose(*symbols.first());
        Q_EMIT activated(*symbols.first());
    }
    if (symbols.size() <= 1)
        return !symbols.isEmpty();

    // Zooming in parts them, unless they are within metres of one another.
    constexpr int partingZoom = 17;
    const Chart& chart = m_canvas->chart();
    QList<QPointF> points;
    for (const map::Symbol* symbol : symbols)
        points.append(symbol->at);
    map::Viewport closer = chart.view;
    closer.fit(points, partingZoom);
    if (closer.zoom > chart.view.zoom && std::ranges::any_of(points, [&](QPointF point) {
            return QLineF(closer.toScreen(point), closer.toScreen(points.first())).length() > chart.reach();
        })) {
        m_canvas->fit(points, std::max(chart.view.zoom + 1, closer.zoom - 1));
        return true;
    }
    constexpr qsizetype perMenu = 20;
    QMenu* menu = newMenu(u"mapGathered"_qs);
    QMenu* part = menu;
    for (qsizetype index = 0; index < symbols.size(); ++index) {
        if (index > 0 && index % perMenu == 0)
            part = part->addMenu(MapCanvas::tr("and %1 more").arg(symbols.size() - index));
        const map::Symbol& symbol = *symbols[index];
        part->addAction(SymbolModel::iconOf(symbol, chart.now()),
                        plainCaption(SymbolWords::summary(symbol, chart.now())), this, [this, symbol] {
                            choose(symbol);
                            Q_EMIT activated(symbol);
                        });
    }
    popUpAtCrosshair(menu);
    return true;
}

QMenu* MapPanel::newMenu(const QString& name) {
    auto* menu = named(name, new QMenu(this));
    menu->setAttribute(Qt::WA_DeleteOnClose);
    return menu;
}

void MapPanel::popUpAtCrosshair(QMenu* menu) {
    menu->popup(m_canvas->mapToGlobal(m_canvas->crosshairPixel() + QPoint(8, 8)));
    const QList<QAction*> actions = menu->actions();
    if (const auto first = std::ranges::find_if(actions, &QAction::isEnabled); first != actions.end())
        menu->setActiveAction(*first);
}

QString MapPanel::periodText() const {
    return m_period->currentText();
}

void MapPanel::describePlace() {
    const std::optional<map::Position> pointer = m_canvas->pointer();
    const map::Position at = pointer.value_or(m_canvas->crosshair());
    m_place->setText((pointer ? tr("Pointer: %1 · %2") : tr("Crosshair: %1 · %2"))
                         .arg(toQString(vmf::mgrsText(at)), toQString(vmf::decimalText(at))));
    const std::optional<map::Course> course = m_canvas->measured();
    constexpr int milsRound = 6400;
    m_course->setText(
        !course ? QString()
                : tr("%1, %2° true (%3 mils)")
                      .arg(SymbolWords::distance(course->metres))
                      .arg(qRound(course->degrees) % 360, 3, 10, QChar(u'0'))
                      .arg(qRound(course->degrees * milsRound / 360) % milsRound, 4, 10, QChar(u'0')));
    m_canvas->setAccessibleDescription(m_place->text() + u' ' + m_course->text());
}

} // namespace wilco::widgets

#include "moc_map_panel.cpp"
