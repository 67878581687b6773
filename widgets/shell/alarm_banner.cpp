#include "widgets/shell/alarm_banner.h"

#include "core/station/directory/link_alarm.h"
#include "core/station/mailbox/mailbox.h"
#include "core/station/outbound/heard_again.h"
#include "widgets/common/fitting.h"
#include "widgets/common/refresher.h"
#include "widgets/shell/alarms_dialog.h"

#include <QBoxLayout>

namespace wilco::widgets {

AlarmBanner::AlarmBanner(Workspace& workspace)
    : m_workspace(workspace), m_notice(new Notice(u"alarmBanner"_qs)),
      m_open(pushButton(u"openAlarm"_qs, tr("Show"))),
      m_dismiss(pushButton(u"dismissAlarm"_qs, tr("Dismiss"))), m_more(pushButton(u"allAlarms"_qs, {})),
      m_refresher(new Refresher(workspace.station, this, [this] { load(); })) {
    for (QPushButton* button : {m_open, m_dismiss, m_more})
        m_notice->addControl(button);
    elideToFit(m_notice->findChildren<QLabel*>().constLast());
    m_notice->layout()->setContentsMargins(10, 0, 4, 0);
    m_notice->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Ignored);
    tightColumn(this)->addWidget(m_notice);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    m_dismiss->setShortcut(Qt::Key_F8);
    m_dismiss->setToolTip(m_dismiss->shortcut().toString(QKeySequence::NativeText));
    connect(m_open, &QPushButton::clicked, this, [this] {
        if (m_shown.kind != store::AlarmKind::Heard)
            return reveal(m_shown);
        m_workspace.station.command(
            this,
            [unit = m_shown.topic](station::Context& context) {
                return station::retryUnreached(context, unit);
            },
            reportingTo(this));
    });
    connect(m_more, &QPushButton::clicked, this, &AlarmBanner::showAll);
    connect(m_dismiss, &QPushButton::clicked, this, [this] {
        m_workspace.station.command(
            this, [id = m_shown.id](station::Context& context) { return station::dismissAlarm(context, id); },
            [this](const Result<>&) { m_refresher->refresh(); });
    });
    connect(&workspace.station, &station::Station::storeFaultChanged, this, [this] {
        display();
        if (!m_workspace.station.storeFault().isEmpty())
            Q_EMIT raised(m_shown);
    });
}

QSize AlarmBanner::sizeHint() const {
    return {0, 2 * fontMetrics().height() + 2};
}

void AlarmBanner::showAll() {
    auto* dialog = new AlarmsDialog(m_workspace, this);
    connect(dialog, &AlarmsDialog::chosen, this, &AlarmBanner::reveal);
    dialog->open();
}

void AlarmBanner::load() {
    m_refresher->fetch(
        [](station::Context& context) -> Result<QList<store::Alarm>> {
            return store::listAlarms(context.db(), {.limit = AlarmsDialog::maxShown});
        },
        [this](const Result<QList<store::Alarm>>& alarms) {
            if (alarms)
                take(*alarms);
        });
}

void AlarmBanner::take(const QList<store::Alarm>& alarms) {
    // Those that stood before the window opened show, but do not ring again.
    const auto isNewest = [&alarms](const store::Alarm& known) { // Its words may have been revised.
        return known.id == alarms.first().id && known.count == alarms.first().count;
    };
    if (std::exchange(m_loaded, true) && !alarms.isEmpty() && std::ranges::none_of(m_active, isNewest))
        Q_EMIT raised(alarms.first());
    m_active = alarms;
    std::stable_partition(m_active.begin(), m_active.end(), std::not_fn(station::isOver));
    display();
}

void AlarmBanner::display() {
    const QString& fault = m_workspace.station.storeFault();
    const auto urgent = std::ranges::find(m_active, store::AlarmKind::Flash, &store::Alarm::kind);
    if (fault.isEmpty())
        m_shown = m_active.value(0);
    else
        m_shown = {.time = utcNow(),
                   .kind = store::AlarmKind::Store,
                   .text = tr("Nothing can be stored, so nothing is acknowledged. %1").arg(fault)};
    const qsizetype count = m_active.size() + (fault.isEmpty() ? 0 : 1);

    const QString heading = m_shown.count > 1
                                ? tr("%1 (%2 times)").arg(station::label(m_shown.kind)).arg(m_shown.count)
                                : station::label(m_shown.kind);
    QString text = u"%1 · %2 · %3"_qs.arg(heading, station::dtgText(m_shown.time).section(u' ', 0, 0),
                                          m_shown.text.simplified());
    // The newest shows, but never in place of urgent traffic.
    if (urgent != m_active.end() && urgent->id != m_shown.id)
        text += u'\n' + tr("Still waiting: %1").arg(urgent->text.simplified());
    m_notice->say(station::isOver(m_shown)                  ? Tone::Good
                  : m_shown.kind == store::AlarmKind::Heard ? Tone::Warning
                                                            : Tone::Bad,
                  count == 0 ? QString() : text);
    m_open->setText(m_shown.kind == store::AlarmKind::Heard ? tr("Retry them") : tr("Show"));
    m_open->setVisible(m_shown.message || !m_shown.link.isEmpty());
    m_dismiss->setVisible(fault.isEmpty());
    m_more->setText(tr("All %1…").arg(count));
    m_more->setVisible(count > 1);
    Q_EMIT countChanged(count);
}

void AlarmBanner::reveal(const store::Alarm& alarm) {
    if (alarm.message)
        Q_EMIT m_workspace.showMessage(*alarm.message);
    else if (!alarm.link.isEmpty())
        Q_EMIT linkWanted(alarm.link);
}

} // namespace wilco::widgets

#include "moc_alarm_banner.cpp"
