#include "widgets/links/modevi_panel.h"

#include "core/links/modevi/modevi_monitor.h"
#include "widgets/common/controls.h"
#include "widgets/links/block_map.h"

#include <QGridLayout>
#include <QListWidget>

namespace wilco::widgets {
namespace {
/// 188-174 5.16, for a line without errors.
constexpr int requiredEfficiency = 95;
} // namespace

ModeViPanel::ModeViPanel()
    : m_efficiency(plainLabel()), m_alarmTitle(plainLabel()), m_alarms(new QListWidget) {
    setObjectName(u"modeViMonitor"_qs);
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(4);
    const auto addHalf = [grid](int column, const QString& name, const QString& title,
                                const QString& mapName) {
        const Half half{plainLabel(), new BlockMap(name + u"Blocks"_qs)};
        half.words->setObjectName(name + u"State"_qs);
        half.words->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        half.map->setAccessibleName(mapName);
        QLabel* heading = plainLabel(title);
        heading->setProperty("heading", true);
        auto* row = new QHBoxLayout;
        row->setSpacing(8);
        row->addWidget(heading);
        row->addWidget(half.words, 1);
        grid->addLayout(row, 0, column);
        grid->addWidget(half.map, 1, column);
        grid->setColumnStretch(column, 1);
        return half;
    };
    m_sending = addHalf(0, u"sending"_qs, tr("Outgoing"), tr("Blocks of the outgoing group"));
    m_receiving = addHalf(1, u"receiving"_qs, tr("Incoming"), tr("Blocks of the incoming group"));
    m_efficiency->setObjectName(u"efficiency"_qs);
    m_efficiency->setWordWrap(true);
    m_efficiency->setToolTip(
        plainTip(tr("The time that MIL-STD-188-174 5.14 allows, over the time taken. The standard asks "
                    "for %1% on a clean line. It allows a second for safe storage, so a short "
                    "message scores far above 100%.")
                     .arg(requiredEfficiency)));
    grid->addWidget(BlockMap::legend(), 2, 0);
    grid->addWidget(m_efficiency, 2, 1);

    m_alarmTitle->setProperty("heading", true);
    m_alarms->setObjectName(u"alarmHistory"_qs);
    m_alarms->setAccessibleName(tr("Alarm history"));
    m_alarms->setWordWrap(true);
    m_alarms->setFixedHeight(fontMetrics().height() * 9 / 2);
    QBoxLayout* column = tightColumn(m_alarmBox);
    column->addWidget(m_alarmTitle);
    column->addWidget(m_alarms);
}

void ModeViPanel::display(const QJsonObject& monitorJson) {
    const links::ModeViMonitor monitor = links::ModeViMonitor::fromJson(monitorJson);
    for (const auto& [half, state] :
         {std::pair{m_sending, monitor.sending}, {m_receiving, monitor.receiving}}) {
        half.words->setText(state.words);
        half.map->setBlocks(state.blocks, monitor.groupBlocks);
    }
    const int efficiency =
        monitor.seconds > 0 ? qRound(100 * monitor.theoreticalSeconds / monitor.seconds) : 0;
    m_efficiency->setText(monitor.seconds > 0
                              ? tr("Efficiency %1%: the last message took %2 s of the %3 s allowed")
                                    .arg(efficiency)
                                    .arg(monitor.seconds, 0, 'f', 1)
                                    .arg(monitor.theoreticalSeconds, 0, 'f', 1)
                              : tr("Efficiency: no message has been delivered yet"));
    setTone(m_efficiency,
            monitor.seconds > 0 && efficiency < requiredEfficiency ? Tone::Warning : Tone::Quiet);

    m_alarmTitle->setText(monitor.alarms.isEmpty() ? tr("Alarm history: none since the link started")
                                                   : tr("Alarm history"));
    m_alarms->setVisible(!monitor.alarms.isEmpty());
    if (std::exchange(m_shownAlarms, monitor.alarms) != monitor.alarms) {
        m_alarms->clear();
        m_alarms->addItems(monitor.alarms);
    }
}

} // namespace wilco::widgets

#include "moc_modevi_panel.cpp"
