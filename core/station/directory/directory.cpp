#include "core/station/directory/directory.h"

#include "core/links/kiss/kiss_link.h"
#include "core/links/udp/udp_address.h"
#include "core/station/context/settings.h"
#include "core/station/directory/link_alarm.h"
#include "core/station/directory/link_types.h"
#include "core/store/deliveries.h"
#include "core/store/link_history.h"
#include "core/store/tracks.h"

namespace wilco::station {
namespace {

void logChange(Context& context, const QString& text, const QString& link) {
    context.log({.kind = store::LogKind::Settings, .text = text, .link = link});
}

Result<> checkRoute(store::Unit& unit, const links::LinkSettings& link, const links::LinkType& type) {
    if (!type.needsAddress) {
        unit.address.clear(); // The link has one far end.
        unit.followsSource = false;
        return {};
    }
    if (links::usesCallsigns(link)) {
        if (unit.address.isEmpty())
            return failWith(ErrorCode::Invalid,
                            StationText::tr("%1 needs a callsign for its address, since it is on a %2 link.")
                                .arg(unit.name, type.protocol));
        unit.address = WILCO_TRY(links::normalCallsign(unit.address));
        return {};
    }
    if (unit.address.isEmpty())
        return failWith(ErrorCode::Invalid,
                        StationText::tr("%1 needs an IP address or a host name, since it is on a %2 link.")
                            .arg(unit.name, type.protocol));
    const QHostAddress host = WILCO_TRY(links::parseUdpAddress(unit.address)).host;
    if (host.isNull())
        return {}; // A name, which its link looks up.
    // In the spelling that a socket reports, so that the two can be compared.
    unit.address.replace(hostOf(unit.address), host.toString());
    if (!unit.urn && !unit.isGroup && (host.isMulticast() || host.isBroadcast()))
        unit.broadcast = true;
    return {};
}

Result<> checkUnitIdentity(Context& context, const store::Unit& unit) {
    WILCO_TRY(checkUnitName(unit.name));
    if (!store::unitsInGroup(context.db(), unit.name).isEmpty())
        return failWith(ErrorCode::Refused,
                        StationText::tr("%1 is already the name of a group.").arg(unit.name));
    for (const QString& group : unit.groups) {
        WILCO_TRY(checkUnitName(group));
        if (store::findUnit(context.db(), group) || group.compare(unit.name, Qt::CaseInsensitive) == 0)
            return failWith(ErrorCode::Refused,
                            StationText::tr("%1 is a unit, so it cannot also be a group.").arg(group));
    }
    if (unit.isGroup && (!unit.urn || unit.broadcast))
        return failWith(ErrorCode::Invalid,
                        StationText::tr("A multicast group needs its URN, and is no broadcast."));
    if (!unit.urn)
        return {};
    if (*unit.urn > header::broadcastUrn)
        return checkOwnUrn(*unit.urn);
    const auto holder = store::findUnit(context.db(), *unit.urn, unit.link);
    if (holder && holder->link == unit.link && holder->name.compare(unit.name, Qt::CaseInsensitive) != 0)
        return failWith(
            ErrorCode::Refused,
            StationText::tr("On this link, URN %1 already belongs to %2.").arg(*unit.urn).arg(holder->name));
    return {};
}

Result<> checkFallback(Context& context, store::Unit& unit) {
    if (unit.fallback.isEmpty())
        return {};
    const store::Unit other = WILCO_TRY(getUnit(context, unit.fallback));
    unit.fallback = other.name;
    const links::LinkType& type = *WILCO_TRY(linkTypeOf(WILCO_TRY(getLink(context, other.link)).protocol));
    if (other.name.compare(unit.name, Qt::CaseInsensitive) == 0 || other.urn != unit.urn ||
        other.broadcast != unit.broadcast || !type.carries.contains(links::Content::Pdu))
        return failWith(
            ErrorCode::Invalid,
            StationText::tr(
                "A fallback is another entry for the same station, with the same URN, on a link that "
                "carries 47001 messages. %1 is not that for %2.")
                .arg(other.name, unit.name));
    return {};
}

QList<store::Unit> unitsCalled(Context& context, const QString& name) {
    if (const auto unit = store::findUnit(context.db(), name))
        return {*unit};
    if (QList<store::Unit> members = store::unitsInGroup(context.db(), name); !members.isEmpty())
        return members;
    bool numeric = false;
    const quint32 urn = name.toUInt(&numeric);
    if (const auto unit = numeric ? store::findUnit(context.db(), urn, {}) : std::nullopt)
        return {*unit};
    if (const auto contact = store::findContact(context.db(), name))
        return {{.name = contact->fullName(), .link = contact->link}};
    return {};
}

Failure unknownUnit(const QString& name) {
    return failWith(ErrorCode::NotFound, StationText::tr("\"%1\" is not in the address book.").arg(name));
}

} // namespace

Result<links::LinkSettings> getLink(Context& context, const QString& name) {
    if (auto link = store::findLink(context.db(), name))
        return std::move(*link);
    return failWith(ErrorCode::NotFound, StationText::tr("There is no link \"%1\".").arg(name));
}

QString optionsText(const links::LinkSettings& link) {
    QStringList facts;
    for (auto option = link.options.begin(); option != link.options.end(); ++option)
        facts.append(option.key() + u' ' + option.value().toVariant().toString());
    return facts.join(u", ");
}

Result<> saveLink(Context& context, links::LinkSettings link, Saving saving) {
    link.name = link.name.simplified();
    if (link.name.isEmpty() || std::cmp_greater(link.name.size(), header::maxNameLength))
        return failWith(ErrorCode::Invalid, StationText::tr("A name needs 1 to 64 characters."));
    const auto former = store::findLink(context.db(), link.name);
    if (former && saving == Saving::New)
        return failWith(ErrorCode::Refused,
                        StationText::tr("There is already a link \"%1\".").arg(former->name));
    if (former && former->protocol != link.protocol)
        return failWith(ErrorCode::Refused,
                        StationText::tr("A link keeps its protocol. Add another link instead."));
    if (saving == Saving::Existing)
        WILCO_TRY(getLink(context, link.name));

    const QJsonObject complete =
        WILCO_TRY(links::completeOptions(*WILCO_TRY(linkTypeOf(link.protocol)), link.options));
    for (const QString& key : link.options.keys()) {
        if (link.options[key].toVariant().toString().isEmpty())
            link.options.remove(key);
        else
            link.options[key] = complete[key];
    }
    store::putLink(context.db(), link);
    logChange(context,
              (former ? StationText::tr("Link %1 changed: %2.") : StationText::tr("Link %1 added: %2."))
                  .arg(link.name,
                       QStringList{link.protocol, toQString(link.cleared), optionsText(link)}.join(u", ")),
              link.name);
    return {};
}

Result<> setLinkStopped(Context& context, const QString& name, bool stopped) {
    links::LinkSettings link = WILCO_TRY(getLink(context, name));
    if (std::exchange(link.stopped, stopped) == stopped)
        return {};
    store::putLink(context.db(), link);
    logChange(context,
              (stopped ? StationText::tr("Link %1 stopped by the operator.")
                       : StationText::tr("Link %1 started by the operator."))
                  .arg(link.name),
              link.name);
    if (stopped)
        endLinkAlarm(context, link.name, StationText::tr("The operator stopped link %1.").arg(link.name));
    return {};
}

Result<store::Unit> getUnit(Context& context, const QString& name) {
    if (auto unit = store::findUnit(context.db(), name))
        return std::move(*unit);
    return unknownUnit(name);
}

Result<> saveUnit(Context& context, store::Unit unit, Saving saving) {
    unit.name = unit.name.trimmed();
    unit.address = unit.address.trimmed();
    for (QString& group : unit.groups)
        group = group.trimmed();
    unit.groups.removeAll(QString());
    const auto former = store::findUnit(context.db(), unit.name);
    if (former && saving == Saving::New)
        return failWith(ErrorCode::Refused,
                        StationText::tr("%1 is already in the address book.").arg(former->name));
    if (!former && saving == Saving::Existing)
        return unknownUnit(unit.name);

    unit.revision = toQString(WILCO_TRY(fromName<header::Revision>(unit.revision)));
    const links::LinkSettings link = WILCO_TRY(getLink(context, unit.link));
    unit.link = link.name;
    WILCO_TRY(checkUnitIdentity(context, unit));
    const links::LinkType& type = *WILCO_TRY(linkTypeOf(link.protocol));
    WILCO_TRY(checkRoute(unit, link, type));
    if (!former || former->fallback != unit.fallback || former->urn != unit.urn)
        WILCO_TRY(checkFallback(context, unit));

    store::putUnit(context.db(), unit);
    if (former)
        store::rerouteDeliveries(context.db(), unit.name, unit.link, unit.address,
                                 !unit.broadcast && type.carries.contains(links::Content::Pdu) ? former->link
                                                                                               : QString());
    const QString route = (unit.link + u' ' + unit.address).trimmed();
    logChange(context,
              (former ? StationText::tr("Unit %1 changed: %2.") : StationText::tr("Unit %1 added: %2."))
                  .arg(unit.name, route),
              unit.link);
    return {};
}

Result<> removeUnit(Context& context, const QString& name) {
    const store::Unit unit = WILCO_TRY(getUnit(context, name));
    for (const store::Unit& other : store::listUnits(context.db()))
        if (other.fallback.compare(unit.name, Qt::CaseInsensitive) == 0)
            return failWith(
                ErrorCode::Refused,
                StationText::tr("%1 is the fallback of %2. Change that first.").arg(unit.name, other.name));
    store::removeUnit(context.db(), name);
    store::forgetLastHeard(context.db(), store::FarEnd::Unit, name);
    logChange(context, StationText::tr("Unit %1 removed.").arg(unit.name), unit.link);
    return {};
}

Result<QList<store::Unit>> resolveAddressees(Context& context, const QStringList& names) {
    QList<store::Unit> units;
    for (const QString& name : names) {
        const QList<store::Unit> found = unitsCalled(context, name.trimmed());
        if (found.isEmpty())
            return unknownUnit(name.trimmed());
        for (const store::Unit& unit : found)
            if (!units.contains(unit))
                units.append(unit);
    }
    return units;
}

std::optional<store::Unit> findUnit(Context& context, const header::Address& address, const QString& link) {
    if (address.urn)
        return store::findUnit(context.db(), *address.urn, link);
    return store::findUnit(context.db(), toQString(address.name.value_or("")));
}

QString nameOf(Context& context, const header::Address& address, const QString& link) {
    const auto unit = findUnit(context, address, link);
    return unit ? unit->name : toQString(address.text()).simplified();
}

QString hostOf(const QString& address) {
    if (address.startsWith(u'['))
        return address.mid(1).section(u']', 0, 0);
    return address.count(u':') == 1 ? address.section(u':', 0, 0) : address;
}

bool isMulticast(const QString& address) {
    return QHostAddress(hostOf(address)).isMulticast();
}

} // namespace wilco::station
