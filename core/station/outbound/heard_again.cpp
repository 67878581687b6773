#include "core/station/outbound/heard_again.h"

#include "core/station/directory/directory.h"
#include "core/station/outbound/tracker.h"
#include "core/store/link_history.h"

namespace wilco::station {
namespace {

/// A unit that we hear but that cannot hear us must not be sent a message for ever.
constexpr int mostUnaskedTransmissions = 24;

QList<store::Delivery> worthRetrying(Context& context, const QString& name) {
    QList<store::Delivery> unreached = store::unreachedDeliveries(context.db(), name);
    unreached.removeIf([&context](const store::Delivery& delivery) {
        const std::optional<UtcTime> perishes = delivery.tracking.terms.perishes;
        return (perishes && *perishes <= context.now()) ||
               store::findMessage(context.db(), *delivery.message)->folder == store::folder::trash;
    });
    return unreached;
}

void offerRetry(Context& context, const store::Unit& entry, const QString& link,
                std::optional<UtcTime> lastHeard) {
    QList<store::Delivery> missed = worthRetrying(context, entry.name);
    missed.removeIf([lastHeard](const store::Delivery& delivery) {
        return lastHeard && *lastHeard + std::chrono::seconds(1) > delivery.changed;
    });
    if (entry.retriesWhenHeard)
        missed.removeIf([&context](const store::Delivery& delivery) {
            return delivery.tracking.transmissions < mostUnaskedTransmissions &&
                   retryAsked(context, *delivery.message, delivery.name,
                              StationText::tr("%2 is heard again, so message %1 was queued for it again."));
        });
    if (!missed.isEmpty())
        context.alarm(
            {.kind = store::AlarmKind::Heard,
             .topic = entry.name,
             .text =
                 StationText::tr(
                     "%1 is heard again, on link %2. Messages that did not reach it, and can be retried: %3.")
                     .arg(entry.name, link, QString::number(missed.size())),
             .link = link,
             .message = missed.last().message},
            entry.name);
}

} // namespace

void noteHeard(Context& context, const store::Unit& unit, const QString& link) {
    const std::optional<UtcTime> before = store::lastHeard(context.db(), store::FarEnd::Unit, unit.name);
    if (before == std::chrono::floor<std::chrono::seconds>(context.now()))
        return; // A busy unit costs this once a second.
    store::putLastHeard(context.db(), store::FarEnd::Unit, unit.name, context.now());
    store::putLastLink(context.db(), unit.name, link);
    offerRetry(context, unit, link, before);
}

Result<int> retryUnreached(Context& context, const QString& name) {
    const store::Unit unit = WILCO_TRY(getUnit(context, name));
    const QList<store::Delivery> unreached = worthRetrying(context, unit.name);
    for (const store::Delivery& delivery : unreached)
        WILCO_TRY(retryNow(context, *delivery.message, unit.name));
    for (const store::Alarm& alarm : store::listAlarms(context.db()))
        if (alarm.kind == store::AlarmKind::Heard && alarm.topic == unit.name)
            store::dismissAlarm(context.db(), alarm.id);
    return static_cast<int>(unreached.size());
}

} // namespace wilco::station
