#include "core/station/outbound/link_removal.h"

#include "core/station/directory/directory.h"
#include "core/station/directory/link_alarm.h"
#include "core/station/outbound/tracker.h"
#include "core/store/link_history.h"

namespace wilco::station {

Result<> removeLink(Context& context, const QString& name) {
    const links::LinkSettings link = WILCO_TRY(getLink(context, name));
    if (const QList<store::Unit> units = store::unitsOnLink(context.db(), name); !units.isEmpty())
        return failWith(ErrorCode::Refused,
                        StationText::tr("%1 is reached over %2. Move or remove the link's units first.")
                            .arg(units.first().name, link.name));
    if (std::ranges::any_of(store::trackedDeliveries(context.db(), false, -1), [&](const store::Delivery& d) {
            return d.link == link.name && d.tracking.queued && d.role != store::Role::Answer;
        }))
        return failWith(ErrorCode::Refused,
                        StationText::tr("Messages are queued on %1. Cancel them first.").arg(link.name));
    QList<store::DeliveryId> answers;
    for (const store::QueueEntry& entry : store::queueOf(context.db(), link.name, -1))
        answers.append(entry.id);
    recordOutcome(context, answers, links::Outcome::Failed,
                  StationText::tr("Link %1 removed.").arg(link.name), context.now());
    store::removeLink(context.db(), name);
    store::forgetLastHeard(context.db(), store::FarEnd::Link, name);
    endLinkAlarm(context, link.name, StationText::tr("Link %1 removed.").arg(link.name));
    context.log({.kind = store::LogKind::Settings,
                 .text = StationText::tr("Link %1 removed.").arg(link.name),
                 .link = link.name});
    return {};
}

} // namespace wilco::station
