#include "core/station/inbound/relay.h"

#include "core/protocols/47001/delivery/screening.h"
#include "core/station/context/labels.h"
#include "core/station/directory/directory.h"
#include "core/station/directory/link_types.h"
#include "core/station/kinds/marking.h"
#include "core/store/deliveries.h"

#include <QCryptographicHash>

namespace wilco::station {
namespace {

/// Nothing in a PDU counts its hops, so a ring is known by the same octets coming again. An honest repeat
/// comes no sooner than the shortest timer, and only a few times.
constexpr std::chrono::seconds soonestRepeat{2};
constexpr int mostPasses = 12;
constexpr qint64 longestRelayQueue = 5000;

struct Hop {
    QString name;
    links::LinkSettings link;
    QString address;
};

QString routeKey(const header::Address& station) {
    return u"route:"_qs + toQString(station.text()).toLower();
}

/// So that its answers find their way, though it is in no address book.
void rememberRoute(Context& context, const header::Address& originator, const QString& link,
                   const QString& address) {
    store::putDuplicateKey(context.db(),
                           {routeKey(originator), context.now(), {}, (link + u'\n' + address).toUtf8()});
}

std::optional<Hop> hopTo(Context& context, const header::Address& addressee, const links::LinkSettings& from,
                         bool shared) {
    const std::optional<store::Unit> nearest = findUnit(context, addressee, from.name);
    if (nearest && shared && nearest->link == from.name)
        return std::nullopt; // It has heard this itself.
    const auto route = store::findDuplicateKey(context.db(), routeKey(addressee));
    const QStringList learnt = route ? QString::fromUtf8(route->digest).split(u'\n') : QStringList();
    std::optional<Hop> found;
    for (const links::LinkSettings& link : store::listLinks(context.db())) {
        if (link.name == from.name || !link.options[option::relay].toBool())
            continue;
        const std::optional<store::Unit> unit = findUnit(context, addressee, link.name);
        const bool listed = unit && unit->link == link.name && !unit->broadcast;
        const bool cameBy = learnt.value(0) == link.name;
        if (cameBy || (listed && !found))
            found =
                Hop{nameOf(context, addressee, link.name), link, listed ? unit->address : learnt.value(1)};
        if (cameBy)
            break;
    }
    return found;
}

/// Counts this pass. Gives why there must not be another, which is empty for a mere echo. The first echo of
/// each pass is logged.
std::optional<QString> refusePass(Context& context, const QByteArray& octets, const QString& originator,
                                  const QString& link) {
    const QString key =
        u"relayed:"_qs + QLatin1String(QCryptographicHash::hash(octets, QCryptographicHash::Sha1).toHex());
    const auto seen = store::findDuplicateKey(context.db(), key);
    const int passes = seen ? seen->digest.toInt() : 0;
    if (seen && std::chrono::abs(context.now() - seen->time) < soonestRepeat) {
        if (!seen->refused)
            context.log(
                {.kind = store::LogKind::Duplicate,
                 .text = StationText::tr("A PDU from %1 came again at once, and was not relayed again.")
                             .arg(originator),
                 .link = link});
        store::putDuplicateKey(context.db(), {key, seen->time, {}, seen->digest, true});
        return QString();
    }
    if (passes >= mostPasses)
        return StationText::tr("It has passed here %1 times. Relays may be passing it round in a ring.")
            .arg(passes);
    store::putDuplicateKey(context.db(), {key, context.now(), {}, QByteArray::number(passes + 1)});
    return std::nullopt;
}

/// The highest precedence and marking of its messages, and when the last of them perishes.
store::Delivery passageOf(const header::Pdu& pdu) {
    store::Delivery passage{.role = store::Role::Relay};
    std::optional<UtcTime> perishes =
        pdu.messages.empty() ? std::nullopt : delivery::perishesAt(pdu.messages.front());
    for (const header::Message& message : pdu.messages) {
        passage.precedence = std::max(passage.precedence, message.precedence);
        passage.classification = std::max(passage.classification, message.classification);
        const std::optional<UtcTime> own = delivery::perishesAt(message);
        perishes = own && perishes ? std::max(own, perishes) : std::nullopt;
    }
    // It lives through the second that it names.
    passage.tracking = delivery::Tracking::start(
        {.perishes = perishes ? std::optional(*perishes + std::chrono::seconds(1)) : std::nullopt});
    return passage;
}

} // namespace

bool relay(Context& context, const links::LinkSettings& from, const links::Arrival& arrival,
           const header::Pdu& pdu, const delivery::Self& self) {
    if (pdu.originator && self.is(*pdu.originator))
        return false;
    QList<Hop> hops;
    for (const auto* list : {&pdu.recipients, &pdu.information}) {
        for (const header::Address& addressee : *list) {
            const auto hop =
                self.is(addressee) ? std::nullopt : hopTo(context, addressee, from, arrival.shared);
            if (hop && std::ranges::none_of(hops, [&](const Hop& other) {
                    return other.link == hop->link && other.address == hop->address;
                }))
                hops.append(*hop);
        }
    }
    if (hops.isEmpty())
        return false;

    const QString originator = pdu.originator ? nameOf(context, *pdu.originator, from.name) : arrival.address;
    const auto refuse = [&](const Hop& hop, const QString& why) {
        context.alarm(
            {.kind = store::AlarmKind::Failed,
             .topic = u"relay %1 %2"_qs.arg(hop.name, why),
             .text =
                 StationText::tr("A PDU from %1 was not relayed to %2: %3").arg(originator, hop.name, why),
             .link = hop.link.name},
            hop.name);
    };
    store::Delivery passage = passageOf(pdu);
    hops.removeIf([&](const Hop& hop) {
        const Result<> cleared = checkClearance(hop.link, passage.classification);
        if (!cleared)
            refuse(hop, toQString(cleared.error().message));
        return !cleared;
    });
    if (hops.isEmpty())
        return false;
    const QByteArray& octets = arrival.parts.first().octets;
    if (const auto why = passage.tracking.deadline && *passage.tracking.deadline <= context.now()
                             ? std::optional(StationText::tr("It had perished before it arrived."))
                             : refusePass(context, octets, originator, from.name)) {
        if (!why->isEmpty())
            refuse(hops.first(), *why);
        return true;
    }

    if (pdu.originator)
        rememberRoute(context, *pdu.originator, from.name, arrival.address);
    for (const Hop& hop : std::as_const(hops)) {
        if (store::queueLength(context.db(), hop.link.name) >= longestRelayQueue) {
            refuse(hop, StationText::tr("The queue of link %1 is full.").arg(hop.link.name));
            continue;
        }
        passage.pdu = passage.pdu ? passage.pdu : store::addPdu(context.db(), octets);
        passage.name = hop.name;
        passage.link = hop.link.name;
        passage.address = hop.address;
        passage.shared = isMulticast(hop.address);
        passage.changed = context.now();
        store::addDelivery(context.db(), passage);
        context.log(
            {.kind = store::LogKind::Queued,
             .text =
                 StationText::tr("A PDU from %1 on link %2 is relayed to %3 on link %4: %5")
                     .arg(
                         originator, from.name, hop.name, hop.link.name,
                         StationText::tr("%1, %2 octets.").arg(label(passage.precedence)).arg(octets.size())),
             .link = hop.link.name,
             .unit = hop.name});
    }
    return true;
}

} // namespace wilco::station
