#include "widgets/shell/station_bar.h"

#include "core/station/context/receiver_watch.h"
#include "widgets/common/controls.h"
#include "widgets/common/link_controls.h"

#include <QBoxLayout>

namespace wilco::widgets {

StationBar::StationBar(Workspace& workspace)
    : m_workspace(workspace), m_name(named(u"stationTitle"_qs, plainLabel())),
      m_urn(plainLabel({}, Tone::Quiet)), m_clock(named(u"clock"_qs, plainLabel())),
      m_lamps(named(u"lamps"_qs, viewToolBar())),
      m_alarms(viewAction(this, u"alarmCount"_qs, u"alarm"_qs, {}, {}, [this] { Q_EMIT alarmsWanted(); })),
      m_fix(viewAction(this, u"fix"_qs, {}, {}, {}, [this] { Q_EMIT positionWanted(); })) {
    setObjectName(u"stationBar"_qs);
    setAttribute(Qt::WA_StyledBackground);
    m_name->setProperty("heading", true);
    m_clock->setProperty("heading", true);
    m_clock->setToolTip(tr("Zulu time (UTC)"));
    m_lamps->setIconSize({14, 14});
    connect(m_lamps, &QToolBar::actionTriggered, this,
            [this](const QAction* lamp) { Q_EMIT linkChosen(lamp->data().toString()); });
    QToolBar* alarms = viewToolBar();
    alarms->addAction(m_fix);
    alarms->addAction(m_alarms);

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(12, 0, 12, 1);
    row->setSpacing(10);
    row->addWidget(m_name);
    row->addWidget(m_urn);
    row->addWidget(m_lamps, 1);
    row->addWidget(alarms);
    row->addWidget(m_clock);

    m_tick.setSingleShot(true);
    m_tick.setTimerType(Qt::PreciseTimer);
    connect(&m_tick, &QTimer::timeout, this, &StationBar::showTime);
    connect(&workspace.station, &station::Station::linksChanged, this, &StationBar::showLinks);
    connect(&workspace.station, &station::Station::receiverChanged, this, &StationBar::showFix);
    showFix();
    showTime();
    showLinks();
    setAlarmCount(0);
}

void StationBar::setStation(const station::Settings& settings) {
    m_name->setText(settings.name);
    m_urn->setText(u"URN %1"_qs.arg(settings.urn));
}

void StationBar::setAlarmCount(qsizetype count) {
    const QString text = count == 0 ? tr("No alarms") : tr("Alarms: %1").arg(count);
    if (text == m_alarms->text())
        return;
    m_alarms->setText(text);
    m_alarms->setIcon(icon(u"alarm"_qs, count == 0 ? Tone::Quiet : Tone::Bad));
}

void StationBar::showLinks() {
    const QList<station::LinkReport>& links = m_workspace.station.links();
    const qsizetype wanted = std::max<qsizetype>(links.size(), 1);
    while (m_lamps->actions().size() > wanted)
        delete m_lamps->actions().constLast();
    while (m_lamps->actions().size() < wanted)
        m_lamps->addAction(QString());

    for (qsizetype index = 0; index < wanted; ++index) {
        QAction* lamp = m_lamps->actions().at(index);
        const station::LinkReport link = links.value(index);
        const QString state = link.queued > 0
                                  ? tr("%1: %2, %3 queued")
                                        .arg(link.settings.name, station::label(link.status.state),
                                             QString::number(link.queued))
                                  : tr("%1: %2").arg(link.settings.name, station::label(link.status.state));
        const QString text = plainCaption(links.isEmpty() ? tr("No links yet") : state);
        lamp->setData(link.settings.name);
        lamp->setToolTip(plainTip(link.status.words));
        if (text == lamp->text())
            continue;
        lamp->setText(text);
        lamp->setIconText(text);
        lamp->setIcon(lampOf(link.status.state));
    }
}

void StationBar::showFix() {
    const station::ReceiverReport& receiver = m_workspace.station.receiver();
    m_fix->setVisible(!receiver.source.isEmpty());
    const Result<QString> position = station::ownPosition({}, receiver);
    m_fix->setToolTip(plainTip(position ? (*position + u'\n' + receiver.remark).trimmed()
                                        : toQString(position.error().message)));
    const QString text = receiver.current ? tr("Fix") : tr("No fix");
    if (text == m_fix->text())
        return;
    m_fix->setText(text);
    m_fix->setIconText(text);
    m_fix->setIcon(lampOf(receiver.current ? links::LinkState::Up : links::LinkState::Down));
}

void StationBar::showTime() {
    const UtcTime now = utcNow();
    m_clock->setText(station::isoText(now).section(u'T', 1) + u"  "_qs + station::isoText(now).mid(8, 2) +
                     u' ' + station::dtgText(now).section(u' ', 1));
    m_tick.start(std::chrono::seconds(1) - now.time_since_epoch() % std::chrono::seconds(1));
}

} // namespace wilco::widgets

#include "moc_station_bar.cpp"
