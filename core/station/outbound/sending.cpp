#include "core/station/outbound/sending.h"

#include "core/protocols/47001/header/codec.h"
#include "core/station/context/conversations.h"
#include "core/station/context/details.h"
#include "core/station/context/stamps.h"
#include "core/station/directory/directory.h"
#include "core/station/directory/link_types.h"
#include "core/station/kinds/cot/sharing.h"
#include "core/station/kinds/marking.h"
#include "core/station/kinds/message_reader.h"
#include "core/station/kinds/plotting.h"
#include "core/station/kinds/reading.h"
#include "core/station/outbound/airtime.h"
#include "core/station/outbound/jobs.h"
#include "core/station/outbound/packing.h"

namespace wilco::station {
namespace {

using store::Role;

/// One addressee, and the way to it.
struct Route {
    store::Unit unit;
    Role role = Role::Action;
    links::LinkSettings link;
    const links::LinkType* type = nullptr;
    /// Into Shipment::pdus; empty where the content goes without a 47001 header.
    std::optional<qsizetype> pdu;
    bool bare = false;
    /// A memo's Bcc addressee.
    bool blind = false;
    bool forInformation = false;

    [[nodiscard]] links::Content content(const Draft& draft) const {
        return bare ? *typeOf(draft.kind).bareContent : links::Content::Pdu;
    }
};

/// A draft that has passed every check, as it will go out.
struct Shipment {
    QList<Route> routes;
    QList<QByteArray> pdus;
    QList<Part> bareParts;
    QStringList changes;
    /// As its recipients will read it.
    Reading reading;
};

Result<Draft> finishDraft(Context& context, const Draft& draft, QStringList& changes) {
    for (const MessageType& other : messageTypes()) {
        if (other.kind != draft.kind && other.adopts && other.adopts(context, draft)) {
            Draft adopted = draft;
            adopted.kind = other.kind;
            return finishDraft(context, adopted, changes);
        }
    }
    const MessageType& type = typeOf(draft.kind);
    if (!type.canBeSent())
        return failWith(ErrorCode::Unsupported,
                        StationText::tr("A message of the kind \"%1\" cannot be sent.").arg(draft.kind.name));
    return type.finish ? type.finish(context, draft, changes) : draft;
}

Result<Route> routeTo(Context& context, const Draft& draft, const store::Unit& unit, Role role) {
    const bool many = unit.broadcast || unit.isGroup || unit.urn == header::broadcastUrn;
    Route route{unit, many ? Role::Broadcast : role};
    route.forInformation = role == Role::Information && (!many || unit.isGroup);
    route.link = WILCO_TRY(getLink(context, unit.link));
    route.type = WILCO_TRY(linkTypeOf(route.link.protocol));
    route.link.options = WILCO_TRY(links::completeOptions(*route.type, route.link.options));
    const MessageType& kind = typeOf(draft.kind);
    route.bare = kind.packParts && (!kind.packBody || route.type->carries.contains(*kind.bareContent));
    WILCO_TRY(checkCarriage(*route.type, route.link, route.content(draft), draft.classification));
    return route;
}

Result<QList<Route>> routesOf(Context& context, const Draft& draft) {
    const QList<store::Unit> action = WILCO_TRY(resolveAddressees(context, draft.to));
    const auto blindOf = typeOf(draft.kind).blindAddressees;
    const QList<store::Unit> blind =
        WILCO_TRY(resolveAddressees(context, blindOf ? blindOf(draft) : QStringList()));
    if (action.isEmpty() && blind.isEmpty())
        return failWith(ErrorCode::Invalid, StationText::tr("Name at least one addressee."));
    QList<Route> routes;
    for (const store::Unit& unit : action)
        routes.append(WILCO_TRY(routeTo(context, draft, unit, Role::Action)));
    const QList<store::Unit> information = WILCO_TRY(resolveAddressees(context, draft.info));
    for (const store::Unit& unit : information)
        if (!action.contains(unit))
            routes.append(WILCO_TRY(routeTo(context, draft, unit, Role::Information)));
    for (const store::Unit& unit : blind) {
        if (unit.broadcast || isMulticast(unit.address))
            return failWith(ErrorCode::Invalid,
                            StationText::tr("Others hear what is sent to %1, so it cannot get a blind copy.")
                                .arg(unit.name));
        if (action.contains(unit) || information.contains(unit))
            continue;
        routes.append(WILCO_TRY(routeTo(context, draft, unit, Role::Action)));
        routes.last().blind = true;
    }
    // Its second copy would be a duplicate, and its answers could not be told apart (D1 5.7.2.5.13).
    for (const Route& route : std::as_const(routes))
        for (const Route& other : std::as_const(routes))
            if (&route < &other && !route.bare && !other.bare && route.role != Role::Broadcast &&
                route.unit.urn && route.unit.urn == other.unit.urn)
                return failWith(ErrorCode::Invalid,
                                StationText::tr("%1 and %2 are the same station. Choose one of them.")
                                    .arg(route.unit.name, other.unit.name));
    return routes;
}

/// Everyone's header names everyone, except that a broadcast names nobody (5.7.2.2.6), and a blind copy only
/// its own addressee.
header::Pdu envelopeFor(const Route& route, const QList<Route>& routes, const Settings& settings) {
    header::Pdu pdu;
    pdu.revision = fromName<header::Revision>(route.unit.revision).value_or(header::Revision::B);
    pdu.originator = route.unit.byName ? header::Address{std::nullopt, settings.name.toStdString()}
                                       : header::Address{settings.urn, std::nullopt};
    for (const Route& other : routes) {
        if (route.unit.broadcast || other.unit.broadcast || other.bare ||
            ((route.blind || other.blind) && &route != &other))
            continue;
        auto& group = other.forInformation ? pdu.information : pdu.recipients;
        group.push_back(other.unit.urn && !route.unit.byName
                            ? header::Address{other.unit.urn, std::nullopt}
                            : header::Address{std::nullopt, other.unit.name.toStdString()});
    }
    return pdu;
}

/// A blind copy is for information, so only its machine is asked to answer.
header::AckRequest requestsFor(const Route& route, const Draft& draft) {
    return route.blind ? header::AckRequest{.machine = draft.requests.machine} : draft.requests;
}

Result<> addPdus(Context& context, const Draft& draft, const Settings& settings, const header::Stamp& stamp,
                 Shipment& shipment) {
    const bool allWantIt = std::ranges::all_of(
        shipment.routes, [](const Route& route) { return route.bare || route.unit.compresses; });
    Packed packed =
        WILCO_TRY(packMessage(context, draft, draft.compressIfShorter.value_or(allWantIt), shipment.changes));
    packed.message.stamp = stamp;
    std::vector<header::Pdu> envelopes;
    for (Route& route : shipment.routes) {
        if (route.bare)
            continue;
        const header::Pdu envelope = envelopeFor(route, shipment.routes, settings);
        route.pdu = std::ranges::find(envelopes, envelope) - envelopes.begin();
        if (route.pdu < shipment.pdus.size())
            continue;
        const header::AckRequest requests = requestsFor(route, draft);
        const bool groupsOnly =
            std::ranges::all_of(shipment.routes, [](const Route& other) { return other.unit.isGroup; });
        packed.message.ackRequest = requests.any() && !groupsOnly ? std::optional(requests) : std::nullopt;
        if (requests.any() && groupsOnly && envelopes.empty())
            shipment.changes.append(StationText::tr(
                "The members of a multicast group do not answer, so no receipt or reply is asked for."));
        const Result<Octets> octets = encodeLegally(envelope, packed, draft.release);
        if (!octets)
            return failWith(octets.error().code, StationText::tr("%1 uses revision %2 of 47001: %3")
                                                     .arg(route.unit.name, route.unit.revision,
                                                          toQString(octets.error().message)));
        envelopes.push_back(envelope);
        shipment.pdus.append(toByteArray(*octets));
    }
    return {};
}

Result<Shipment> prepare(Context& context, const Draft& draft, const Settings& settings,
                         const header::Stamp& stamp) {
    WILCO_TRY(checkMarking(draft));
    Shipment shipment;
    shipment.routes = WILCO_TRY(routesOf(context, draft));
    if (const auto packParts = typeOf(draft.kind).packParts)
        shipment.bareParts = WILCO_TRY(packParts(draft, shipment.changes));
    if (!std::ranges::all_of(shipment.routes, &Route::bare))
        WILCO_TRY(addPdus(context, draft, settings, stamp, shipment));
    for (const Route& route : std::as_const(shipment.routes))
        if (route.type->accepts)
            WILCO_TRY(route.type->accepts(
                {.content = route.content(draft),
                 .parts = route.bare ? shipment.bareParts : QList<Part>{{{}, shipment.pdus[*route.pdu]}},
                 .details = draft.details}));
    if (!shipment.pdus.isEmpty())
        shipment.reading =
            readMessage(*context.catalogue(), header::decodePdu(asOctets(shipment.pdus.first())).pdu, 0);
    else
        shipment.reading = readPart(draft.kind, shipment.bareParts.first());
    if (shipment.reading.refusal)
        return fail(ErrorCode::Invalid, "{}", shipment.reading.refusal->why);
    WILCO_TRY(checkMarking(draft, shipment.reading.innerMarking));
    shipment.changes.removeAll(QString());
    return shipment;
}

qint64 octetsOf(const Shipment& shipment) {
    qint64 octets = 0;
    for (const Part& part : shipment.bareParts)
        octets += part.octets.size();
    return shipment.pdus.isEmpty() ? octets : shipment.pdus.first().size();
}

store::Message fileOutgoing(Context& context, const Draft& draft, const Settings& settings,
                            const Shipment& shipment, const QList<store::PduId>& pdus) {
    store::Message message{.direction = links::Direction::Out,
                           .kind = draft.kind,
                           .folder = store::folder::outbox,
                           .filed = context.now(),
                           .originator = settings.name,
                           .precedence = draft.precedence,
                           .classification = draft.classification,
                           .link = shipment.routes.first().link.name,
                           .size = octetsOf(shipment),
                           .state = delivery::State::Queued};
    QStringList names;
    for (const Route& route : shipment.routes)
        names.append(route.unit.name);
    message.addressees = names.join(u", ");

    Reading reading = shipment.reading;
    if (!pdus.isEmpty()) {
        const header::Pdu pdu = header::decodePdu(asOctets(shipment.pdus.first())).pdu;
        reading.details[key::revision] = toQString(pdu.revision);
        message.pdu = pdus.first();
        placeInThread(context, message, pdu, 0);
    }
    message.subject = reading.subject;
    message.details = reading.details;
    message.details[key::draft] = toJson(draft);
    const MessageType& type = typeOf(draft.kind);
    if (type.describeParts)
        type.describeParts(message, shipment.bareParts.size());
    store::addMessage(context.db(), message, reading.plainText());
    if (!reading.plots.isEmpty()) {
        filePlots(context, message, reading.plots);
        sharePositions(context, message);
    }
    if (type.filed)
        type.filed(context, message, reading);
    for (const Part& part : shipment.bareParts)
        store::appendPart(context.db(), message.id, part);
    return message;
}

Result<store::MessageId> queue(Context& context, const Draft& given, std::optional<qint64> batch) {
    QStringList changes;
    const Draft draft = WILCO_TRY(finishDraft(context, given, changes));
    const Settings settings = settingsOf(context);
    const header::Stamp stamp = WILCO_TRY(takeStamp(context));
    const Shipment shipment = WILCO_TRY(prepare(context, draft, settings, stamp));
    QList<store::PduId> pdus;
    for (const QByteArray& octets : shipment.pdus)
        pdus.append(store::addPdu(context.db(), octets));
    const store::Message message = fileOutgoing(context, draft, settings, shipment, pdus);

    for (const Route& route : shipment.routes) {
        delivery::Terms terms{{}, draft.retries, draft.timeout, settings.replyTimeout, draft.perishes};
        if (route.role == Role::Action && !route.bare)
            terms.requests = requestsFor(route, draft);
        store::Delivery delivery{.message = message.id,
                                 .role = route.role,
                                 .name = route.unit.name,
                                 .urn = route.unit.urn,
                                 .link = route.link.name,
                                 .address = route.unit.address,
                                 .shared = route.unit.broadcast || isMulticast(route.unit.address),
                                 .precedence = draft.precedence,
                                 .classification = draft.classification,
                                 .batch = batch,
                                 .tracking = delivery::Tracking::start(terms),
                                 .changed = context.now()};
        if (route.pdu) {
            delivery.pdu = pdus[*route.pdu];
            delivery.stamp = delivery::stampKey(stamp);
        }
        store::addDelivery(context.db(), delivery);
    }
    context.log({.kind = store::LogKind::Queued,
                 .text = StationText::tr("Message %1 was queued for %2: %3")
                             .arg(QString::number(static_cast<qint64>(message.id)), message.addressees,
                                  message.subject),
                 .link = message.link,
                 .message = message.id,
                 .state = delivery::State::Queued});
    return message.id;
}

} // namespace

Result<Estimate> estimate(Context& context, const Draft& given) {
    QStringList changes;
    const Draft draft = WILCO_TRY(finishDraft(context, given, changes));
    const header::Dtg dtg = WILCO_TRY(header::Dtg::fromTime(context.now()));
    const Shipment shipment = WILCO_TRY(prepare(context, draft, settingsOf(context), {dtg}));
    Estimate estimate{octetsOf(shipment), std::nullopt, (changes + shipment.changes).join(u"; ")};
    estimate.notes = given.notes;
    for (const Route& route : shipment.routes) {
        const Duration airtime =
            route.type->airtime
                ? route.type->airtime(route.link.options, route.content(draft), estimate.octets)
                : Duration();
        if (airtime == Duration()) // The link's rate is not known.
            continue;
        if (route.content(draft) != links::Content::Fax) // Pages take a time that depends on their mode.
            estimate.airtime = std::max(estimate.airtime.value_or(Duration()), airtime);
        estimate.wait = std::max(estimate.wait, waitOn(context, route.link.name, draft.precedence));
    }
    for (const Route& route : shipment.routes)
        if (route.bare && std::ranges::any_of(store::unitsOnLink(context.db(), route.link.name),
                                              [&](const store::Unit& other) {
                                                  return other.urn && route.unit.urn &&
                                                         other.urn != route.unit.urn;
                                              }))
            estimate.notes.append(
                StationText::tr(
                    "Without a 47001 header it names no addressee. It reaches the terminal on link %1, "
                    "and no relay passes it on to %2.")
                    .arg(route.link.name, route.unit.name));
    if (const auto explain = typeOf(draft.kind).explain)
        explain(context, given, estimate);
    if (given.perishes)
        estimate.understood.append(timeEcho(u"perishes"_qs, *given.perishes));
    return estimate;
}

Result<store::MessageId> send(Context& context, const Draft& draft, std::optional<store::MessageId> saved) {
    return WILCO_TRY(sendTogether(context, {draft}, saved ? QList{*saved} : QList<store::MessageId>()))
        .first();
}

Result<QList<store::MessageId>> sendTogether(Context& context, const QList<Draft>& drafts,
                                             const QList<store::MessageId>& saved) {
    if (std::cmp_greater(drafts.size(), header::maxMessages))
        return failWith(ErrorCode::TooLarge, StationText::tr("One PDU holds at most 16 messages."));
    for (const Draft& draft : drafts)
        if (std::tie(draft.to, draft.info, draft.compression) !=
            std::tie(drafts[0].to, drafts[0].info, drafts[0].compression))
            return failWith(
                ErrorCode::Invalid,
                StationText::tr(
                    "Messages that go in one PDU must have the same addressees and compression (5.7.5.5)."));
    // A stamp is never given twice, which is all that the number of a batch needs.
    std::optional<qint64> batch;
    if (drafts.size() > 1)
        batch = delivery::stampKey(WILCO_TRY(takeStamp(context)));
    QList<store::MessageId> ids;
    for (const Draft& draft : drafts)
        ids.append(WILCO_TRY(queue(context, draft, batch)));
    for (const store::MessageId id : saved)
        if (const auto former = store::findMessage(context.db(), id);
            former && isDraft(*former) && former->folder != store::folder::templates)
            store::removeMessage(context.db(), id);
    return ids;
}

} // namespace wilco::station
