#include "core/station/directory/link_alarm.h"

#include "core/links/line_condition.h"
#include "core/station/context/labels.h"
#include "core/store/link_history.h"

namespace wilco::station {
namespace {

const QString lastingTopic = u"\nlasting "_qs;
const QString overTopic = u"\nover "_qs;

std::optional<store::Alarm> standingLinkAlarm(Context& context, const QString& link) {
    for (const store::Alarm& alarm : store::listAlarms(context.db(), {.link = link}))
        if (alarm.kind == store::AlarmKind::LinkLost || alarm.topic == lastingTopic + link || isOver(alarm))
            return alarm;
    return std::nullopt;
}

store::Alarm linkAlarmFor(const QString& link, const links::LinkStatus& status) {
    const QString trouble = links::LineCondition::of(status.monitor).trouble;
    store::Alarm alarm{.kind = store::AlarmKind::LinkLost, .topic = lastingTopic + link, .link = link};
    if (status.state == links::LinkState::Up) {
        alarm.kind = store::AlarmKind::Link;
        alarm.text = link + u": "_qs + trouble;
    } else {
        const QString sentence = status.state == links::LinkState::Fault
                                     ? StationText::tr("Link %1 is at fault: %2")
                                     : StationText::tr("Link %1 is down: %2");
        alarm.text = sentence.arg(link, (status.words + u' ' + trouble).trimmed());
    }
    return alarm;
}

void putInPlaceOfStanding(Context& context, store::Alarm alarm) {
    if (const std::optional<store::Alarm> standing = standingLinkAlarm(context, alarm.link)) {
        alarm.id = standing->id;
        store::reviseAlarm(context.db(), alarm);
    }
}

} // namespace

void raiseLinkAlarm(Context& context, const QString& link, const links::LinkStatus& status) {
    const store::Alarm alarm = linkAlarmFor(link, status);
    putInPlaceOfStanding(context, alarm);
    context.alarm(alarm);
}

void reviseLinkAlarm(Context& context, const QString& link, const links::LinkStatus& status) {
    const store::Alarm alarm = linkAlarmFor(link, status);
    putInPlaceOfStanding(context, alarm);
    context.log({.kind = store::LogKind::Link, .text = alarm.text, .link = link});
}

void endLinkAlarm(Context& context, const QString& link, const QString& how) {
    std::optional<store::Alarm> alarm = standingLinkAlarm(context, link);
    if (!alarm || isOver(*alarm))
        return;
    alarm->topic = overTopic + link;
    alarm->text = StationText::tr("Over at %1, after %2. %3")
                      .arg(dtgText(context.now()), spanText(context.now() - alarm->time), how);
    store::reviseAlarm(context.db(), *alarm);
}

bool isOver(const store::Alarm& alarm) {
    return alarm.topic.startsWith(overTopic);
}

} // namespace wilco::station
