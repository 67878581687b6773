#include "widgets/links/link_line.h"

#include "core/links/line_condition.h"
#include "core/station/context/labels.h"

namespace wilco::widgets {

QStringList LinkLine::titles() {
    return {tr("Link"), tr("State"), tr("Doing now"), tr("Waiting"), tr("Far end last heard")};
}

QStringList LinkLine::cells(const station::LinkReport& report, std::optional<UtcTime> lastHeard,
                            UtcTime now) {
    const QString heard = links::LineCondition::of(report.status.monitor).hearsFarEnd ? tr("Now")
                          : lastHeard                                                 ? since(*lastHeard, now)
                                                                                      : tr("Never");
    return {report.settings.name, station::label(report.status.state), doing(report).simplified(),
            waiting(report).simplified(), heard};
}

QString LinkLine::doing(const station::LinkReport& report) {
    if (report.status.state != links::LinkState::Up)
        return report.status.words;
    if (const QString trouble = links::LineCondition::of(report.status.monitor).trouble; !trouble.isEmpty())
        return trouble;
    if (report.transfers.isEmpty())
        return report.status.words;
    const station::Transfer& transfer = report.transfers.first();
    return tr("Sending, %1%: %2").arg(QString::number(qRound(100 * transfer.fraction)), transfer.words);
}

QString LinkLine::waiting(const station::LinkReport& report) {
    const bool sending = report.status.state == links::LinkState::Up && !report.transfers.isEmpty();
    const qint64 behind = report.queued - (sending ? 1 : 0);
    if (report.queued > 0 && !report.status.waiting.isEmpty()) {
        // The cause of a link that is down stands in the cell before.
        const bool said =
            report.status.state != links::LinkState::Up && report.status.waiting == report.status.words;
        return tr("%L1 queued. %2")
            .arg(report.queued)
            .arg(said ? tr("The link is not up.") : report.status.waiting);
    }
    if (behind <= 0)
        return tr("Nothing");
    return (sending ? tr("%L1 behind the message that is going") : tr("%L1 queued")).arg(behind);
}

QString LinkLine::since(UtcTime time, UtcTime now) {
    const auto minutes = std::chrono::floor<std::chrono::minutes>(now - time);
    QString dtg = station::dtgText(time);
    if (minutes < minutes.zero() || minutes >= std::chrono::hours(2))
        return dtg;
    return minutes.count() == 0 ? tr("%1, just now").arg(dtg.section(u' ', 0, 0))
                                : tr("%1, %2 min ago").arg(dtg.section(u' ', 0, 0)).arg(minutes.count());
}

} // namespace wilco::widgets
