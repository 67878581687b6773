#include "widgets/log/log_view.h"

#include "core/tools/exchange/log_export.h"
#include "widgets/common/background.h"
#include "widgets/common/controls.h"
#include "widgets/common/file_dialogs.h"
#include "widgets/common/fitting.h"
#include "widgets/common/refresher.h"
#include "widgets/common/row_model.h"
#include "widgets/common/typed_values.h"
#include "widgets/log/watch_dialogs.h"

#include <QBoxLayout>
#include <QLineEdit>
#include <QToolBar>
#include <QTreeView>

namespace wilco::widgets {
namespace {

constexpr qint64 maxLogRows = 1000;
/// The period box holds hours, or one of these.
constexpr int everything = 0;
constexpr int betweenTimes = -1;

} // namespace

class LogModel : public RowModel<store::LogEntry> {
public:
    explicit LogModel(QObject* parent)
        : RowModel(
              {LogView::tr("Time (Zulu)"), LogView::tr("Event"), LogView::tr("Link"), LogView::tr("Entry")},
              parent) {}

protected:
    [[nodiscard]] qint64 keyOf(const store::LogEntry& entry) const override { return entry.id; }

    [[nodiscard]] QVariant cell(const store::LogEntry& entry, int column, int role) const override {
        const bool alarming = entry.kind == store::LogKind::Alarm || entry.kind == store::LogKind::Rejected;
        if (role == Qt::ForegroundRole)
            return inkOf(alarming ? Tone::Bad : column == 0 ? Tone::Quiet : Tone::Plain);
        if (role == Qt::ToolTipRole)
            return plainTip(entry.text);
        if (role != Qt::DisplayRole)
            return {};
        return std::array{station::isoText(entry.time).replace(u'T', u' '), station::label(entry.kind),
                          entry.link, entry.text.simplified()}[column];
    }
};

LogView::LogView(Workspace& workspace)
    : m_workspace(workspace), m_model(new LogModel(this)),
      m_search(searchEdit(u"logSearch"_qs, tr("Search the log"))),
      m_kind(wordBox<store::LogKind>(u"logKind"_qs)), m_period(new QComboBox), m_from(new QLineEdit),
      m_to(new QLineEdit), m_notice(new Notice(u"logNotice"_qs)),
      m_refresher(new Refresher(workspace.station, this, [this] { load(); })) {
    QTreeView* list = listView(u"log"_qs, tr("Station log"));
    list->setModel(m_model);
    setColumnWidths(list, {22, 18, 10});
    keepColumnsWhole(list, {0, 1});
    connect(list, &QTreeView::activated, this, [this](const QModelIndex& index) {
        if (const auto message = m_model->at(index.row()).message)
            Q_EMIT m_workspace.showMessage(*message);
    });
    (new EmptyState(
         u"log"_qs, tr("No entries"),
         tr("Every message, acknowledgment, alarm and change of settings is logged. None fits this filter.")))
        ->cover(list);
    viewAction(this, u"logFind"_qs, {}, tr("Search the log"), QKeySequence::Find,
               [this] { m_search->setFocus(); });

    QBoxLayout* column = tightColumn(this);
    QToolBar* watch = viewToolBar();
    watch->addAction(viewAction(this, u"writeEntry"_qs, u"compose"_qs, tr("Write an entry…"),
                                Qt::CTRL | Qt::Key_E, [this] { askForLogEntry(m_workspace, this); }));
    watch->addAction(viewAction(this, u"handOver"_qs, u"units"_qs, tr("Hand over the watch…"),
                                Qt::CTRL | Qt::Key_H, [this] { askToHandOver(m_workspace, this); }));
    watch->addSeparator();
    watch->addAction(viewAction(this, u"logCsv"_qs, u"export"_qs, tr("Export CSV…"), {},
                                [this] { exportAs(u"csv"_qs, tr("CSV files (*.csv)")); }));
    watch->addAction(viewAction(this, u"logPdf"_qs, u"file"_qs, tr("Export PDF…"), {},
                                [this] { exportAs(u"pdf"_qs, tr("PDF files (*.pdf)")); }));
    column->addWidget(watch);
    column->addWidget(makeFilterBar());
    column->addWidget(m_notice);
    column->addWidget(list, 1);
    setFocusProxy(list);
}

QWidget* LogView::makeFilterBar() {
    m_kind->insertItem(0, tr("All events"));
    m_kind->setCurrentIndex(0);
    m_kind->setAccessibleName(tr("Kind of event"));
    m_period->setObjectName(u"logPeriod"_qs);
    m_period->setAccessibleName(tr("Period"));
    m_period->addItem(tr("Last 12 hours"), 12);
    m_period->addItem(tr("Last 24 hours"), 24);
    m_period->addItem(tr("Last 7 days"), 7 * 24);
    m_period->addItem(tr("Everything"), everything);
    m_period->addItem(tr("Between…"), betweenTimes);

    QToolBar* bar = viewToolBar();
    m_search->setPlaceholderText(tr("Search")); // Short, since two times may share its row.
    bar->addWidget(m_search);
    bar->addWidget(m_kind);
    bar->addWidget(m_period);
    for (const auto& [edit, name] :
         {std::pair(m_from, tr("From, as %1")), std::pair(m_to, tr("To, as %1"))}) {
        edit->setPlaceholderText(name.arg(station::dtgText(utcNow())));
        edit->setAccessibleName(edit->placeholderText());
        edit->setMinimumWidth(fontMetrics().horizontalAdvance(edit->placeholderText() + u"    "_qs));
        QAction* slot = bar->addWidget(edit);
        slot->setVisible(false);
        connect(m_period, &QComboBox::currentIndexChanged, slot,
                [this, slot] { slot->setVisible(m_period->currentData() == betweenTimes); });
        completeTimeWhenLeft(edit);
        connect(edit, &QLineEdit::editingFinished, m_refresher, &Refresher::refresh);
    }
    connect(m_search, &QLineEdit::textChanged, m_refresher, &Refresher::refresh);
    connect(m_kind, &QComboBox::currentIndexChanged, m_refresher, &Refresher::refresh);
    connect(m_period, &QComboBox::currentIndexChanged, m_refresher, &Refresher::refresh);
    return bar;
}

Result<store::LogQuery> LogView::query() const {
    store::LogQuery query{.contains = m_search->text().trimmed()};
    if (m_kind->currentIndex() > 0)
        query.kind = chosenIn<store::LogKind>(m_kind);
    if (const int hours = m_period->currentData().toInt(); hours == betweenTimes) {
        query.from = WILCO_TRY(timeIn(m_from));
        query.to = WILCO_TRY(timeIn(m_to));
    } else if (hours != everything) {
        query.from = utcNow() - std::chrono::hours(hours);
    }
    return query;
}

void LogView::load() {
    Result<store::LogQuery> wanted = query();
    if (!wanted)
        return m_notice->say(wanted.error());
    wanted->limit = maxLogRows;
    m_refresher->fetch(
        [query = *wanted](station::Context& context) -> Result<QList<store::LogEntry>> {
            return store::listLog(context.db(), query);
        },
        [this](Result<QList<store::LogEntry>> entries) {
            if (!entries)
                return m_notice->say(entries.error());
            std::ranges::reverse(*entries);
            m_model->setRows(*entries);
            m_notice->say(
                Tone::Accent,
                entries->size() < maxLogRows
                    ? QString()
                    : tr("The newest %1 entries are shown. An export holds all that fit the filter.")
                          .arg(maxLogRows));
        });
}

void LogView::exportAs(const QString& ending, const QString& filter) {
    const Result<store::LogQuery> wanted = query();
    if (!wanted)
        return m_notice->say(wanted.error());
    const QString name = u"log-%1.%2"_qs.arg(station::isoText(utcNow()).left(10), ending);
    const exchange::LogFormat format = exchange::logFormatOf(name);
    chooseFileToSave(
        this, Workspace::tr("Export"), name, filter, [this, query = *wanted, format](const QString& path) {
            Q_EMIT m_workspace.remark(tr("Exporting the log…"));
            // On a connection of its own, since the views would wait as long as it held the station's reader.
            inBackground(
                this,
                [folder = m_workspace.station.folder(), alive = std::weak_ptr(m_alive), query, format,
                 path]() -> Result<QString> {
                    auto context = WILCO_TRY(station::Context::open(folder, store::Database::Mode::ReadOnly));
                    return exchange::exportLog(context, query, path, format, [&] { return alive.expired(); });
                },
                [this, path](const Result<QString>& warning) {
                    if (warning)
                        Q_EMIT m_workspace.remark(savedText(path, *warning));
                    else
                        showError(this, warning.error());
                });
        });
}

} // namespace wilco::widgets

#include "moc_log_view.cpp"
