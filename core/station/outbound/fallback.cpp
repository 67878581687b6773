#include "core/station/outbound/fallback.h"

#include "core/station/context/labels.h"
#include "core/station/directory/directory.h"

namespace wilco::station {
namespace {

bool goesBy(const store::Delivery& delivery, const store::Unit& entry) {
    return delivery.link.compare(entry.link, Qt::CaseInsensitive) == 0 && delivery.address == entry.address;
}

void routeBy(Context& context, store::Delivery& delivery, const store::Unit& entry) {
    delivery.link = entry.link;
    delivery.address = entry.address;
    delivery.shared = entry.broadcast || isMulticast(entry.address);
    store::updateRoute(context.db(), delivery);
}

/// A unit's own entry, and its fallback.
std::optional<std::pair<store::Unit, store::Unit>> entriesOf(Context& context,
                                                             const store::Delivery& delivery) {
    const std::optional<store::Unit> own =
        delivery.pdu ? store::findUnit(context.db(), delivery.name) : std::nullopt;
    const auto other =
        own && !own->fallback.isEmpty() ? store::findUnit(context.db(), own->fallback) : std::nullopt;
    if (!other || other->urn != own->urn || goesBy(delivery, *own) == goesBy(delivery, *other))
        return std::nullopt;
    return std::pair(*own, *other);
}

} // namespace

bool takeFallback(Context& context, store::Delivery& delivery, const QString& why) {
    const auto entries = entriesOf(context, delivery);
    if (!entries || delivery.role == store::Role::Relay || !goesBy(delivery, entries->first))
        return false;
    const store::Unit& other = entries->second;
    const links::LinkSettings link = *store::findLink(context.db(), other.link);
    if (delivery.classification > link.cleared || link.stopped) {
        const QString bar =
            (link.stopped ? StationText::tr("It cannot go by %1, since link %2 is stopped.")
                          : StationText::tr("It cannot go by %1, since link %2 is cleared too low."))
                .arg(other.name, link.name);
        delivery.detail = why + u' ' + bar;
        return false;
    }
    routeBy(context, delivery, other);
    delivery.detail = why + u' ' + StationText::tr("It goes by %1, over link %2.").arg(other.name, link.name);
    if (delivery.message)
        context.log({.kind = store::LogKind::Queued,
                     .text = StationText::tr("Message %1 to %2 takes its fallback. %3")
                                 .arg(QString::number(static_cast<qint64>(*delivery.message)), delivery.name,
                                      delivery.detail),
                     .link = link.name,
                     .message = delivery.message,
                     .unit = delivery.name});
    return true;
}

void leaveFallback(Context& context, store::Delivery& delivery) {
    if (const auto entries = entriesOf(context, delivery);
        entries && delivery.role != store::Role::Answer && goesBy(delivery, entries->second))
        routeBy(context, delivery, entries->first);
}

void avoidLink(Context& context, const QString& link, const QStringList& working) {
    constexpr qint64 mostAtOnce = 1000;
    for (const store::Unit& unit : store::unitsOnLink(context.db(), link)) {
        const auto other =
            unit.fallback.isEmpty() ? std::nullopt : store::findUnit(context.db(), unit.fallback);
        if (!other || !working.contains(other->link, Qt::CaseInsensitive))
            continue;
        for (store::Delivery& delivery :
             store::deliveriesQueuedFor(context.db(), unit.name, link, mostAtOnce)) {
            const QString before = delivery.detail;
            if (takeFallback(context, delivery, StationText::tr("Link %1 is not up.").arg(link)) ||
                delivery.detail != before)
                store::updateDelivery(context.db(), delivery);
        }
    }
}

} // namespace wilco::station
