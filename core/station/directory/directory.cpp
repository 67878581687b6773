#include "core/station/directory/directory.h"

#include "core/links/udp/udp_address.h"
#include "core/station/context/settings.h"
#include "core/station/directory/link_types.h"
#include "core/station/outbound/tracker.h"

namespace wilco::station {
namespace {

void logChange(Desk& desk, const QString& text, const QString& link) {
    desk.log({.kind = store::LogKind::Settings, .text = text, .link = link});
}

Result<> checkRoute(store::Unit& unit, const links::LinkType& type) {
    if (!type.addressed) {
        unit.address.clear(); // The link has one far end.
        unit.followsSource = false;
        return {};
    }
    if (unit.address.isEmpty())
        return failWith(
            ErrorCode::Invalid,
            Say::tr("%1 needs an IP address, since it is on a %2 link.").arg(unit.name, type.protocol));
    const QHostAddress host = WILCO_TRY(links::parseUdpAddress(unit.address)).host;
    // In the spelling that a socket reports, so that the two can be compared.
    unit.address.replace(hostOf(unit.address), host.toString());
    if (!unit.urn && (host.isMulticast() || host.isBroadcast()))
        unit.broadcast = true;
    return {};
}

Result<> checkUnitIdentity(Desk& desk, const store::Unit& unit) {
    WILCO_TRY(checkUnitName(unit.name));
    if (!store::unitsInGroup(desk.db(), unit.name).isEmpty())
        return failWith(ErrorCode::Refused, Say::tr("%1 is already the name of a group.").arg(unit.name));
    for (const QString& group : unit.groups) {
        WILCO_TRY(checkUnitName(group));
        if (store::findUnit(desk.db(), group) || group.compare(unit.name, Qt::CaseInsensitive) == 0)
            return failWith(ErrorCode::Refused,
                            Say::tr("%1 is a unit, so it cannot also be a group.").arg(group));
    }
    if (!unit.urn)
        return {};
    if (*unit.urn > header::broadcastUrn)
        return checkOwnUrn(*unit.urn);
    const auto holder = store::findUnit(desk.db(), *unit.urn, unit.link);
    if (holder && holder->link == unit.link && holder->name.compare(unit.name, Qt::CaseInsensitive) != 0)
        return failWith(
            ErrorCode::Refused,
            Say::tr("On this link, URN %1 already belongs to %2.").arg(*unit.urn).arg(holder->name));
    return {};
}

QList<store::Unit> unitsCalled(Desk& desk, const QString& name) {
    if (const auto unit = store::findUnit(desk.db(), name))
        return {*unit};
    if (QList<store::Unit> members = store::unitsInGroup(desk.db(), name); !members.isEmpty())
        return members;
    bool numeric = false;
    const quint32 urn = name.toUInt(&numeric);
    if (const auto unit = numeric ? store::findUnit(desk.db(), urn, {}) : std::nullopt)
        return {*unit};
    return {};
}

Failure unknownUnit(const QString& name) {
    return failWith(ErrorCode::NotFound, Say::tr("\"%1\" is not in the address book.").arg(name));
}

} // namespace

Result<links::LinkSettings> getLink(Desk& desk, const QString& name) {
    if (auto link = store::findLink(desk.db(), name))
        return std::move(*link);
    return failWith(ErrorCode::NotFound, Say::tr("There is no link \"%1\".").arg(name));
}

QString optionsText(const links::LinkSettings& link) {
    QStringList facts;
    for (auto option = link.options.begin(); option != link.options.end(); ++option)
        facts.append(option.key() + u' ' + option.value().toVariant().toString());
    return facts.join(u", ");
}

Result<> saveLink(Desk& desk, links::LinkSettings link, Saving saving) {
    link.name = link.name.simplified();
    if (link.name.isEmpty() || std::cmp_greater(link.name.size(), header::maxNameLength))
        return failWith(ErrorCode::Invalid, Say::tr("A name needs 1 to 64 characters."));
    const auto former = store::findLink(desk.db(), link.name);
    if (former && saving == Saving::New)
        return failWith(ErrorCode::Refused, Say::tr("There is already a link \"%1\".").arg(former->name));
    if (former && former->protocol != link.protocol)
        return failWith(ErrorCode::Refused, Say::tr("A link keeps its protocol. Add another link instead."));
    if (saving == Saving::Existing)
        WILCO_TRY(getLink(desk, link.name));

    const QJsonObject complete =
        WILCO_TRY(links::completeOptions(*WILCO_TRY(linkTypeOf(link.protocol)), link.options));
    for (const QString& key : link.options.keys()) {
        if (link.options[key].toVariant().toString().isEmpty())
            link.options.remove(key);
        else
            link.options[key] = complete[key];
    }
    store::putLink(desk.db(), link);
    logChange(desk,
              (former ? Say::tr("Link %1 changed: %2.") : Say::tr("Link %1 added: %2."))
                  .arg(link.name,
                       QStringList{link.protocol, toQString(link.cleared), optionsText(link)}.join(u", ")),
              link.name);
    return {};
}

Result<> removeLink(Desk& desk, const QString& name) {
    const links::LinkSettings link = WILCO_TRY(getLink(desk, name));
    if (const QList<store::Unit> units = store::unitsOnLink(desk.db(), name); !units.isEmpty())
        return failWith(ErrorCode::Refused,
                        Say::tr("%1 is reached over %2. Move or remove the link's units first.")
                            .arg(units.first().name, link.name));
    if (std::ranges::any_of(store::trackedDeliveries(desk.db(), false, -1), [&](const store::Delivery& d) {
            return d.link == link.name && d.tracking.queued;
        }))
        return failWith(ErrorCode::Refused,
                        Say::tr("Messages are queued on %1. Cancel them first.").arg(link.name));
    QList<store::DeliveryId> answers;
    for (const store::QueueEntry& entry : store::queueOf(desk.db(), link.name, -1))
        answers.append(entry.id);
    recordOutcome(desk, answers, links::Outcome::Failed, Say::tr("Link %1 removed.").arg(link.name),
                  desk.now());
    store::removeLink(desk.db(), name);
    logChange(desk, Say::tr("Link %1 removed.").arg(link.name), link.name);
    return {};
}

Result<> setLinkStopped(Desk& desk, const QString& name, bool stopped) {
    links::LinkSettings link = WILCO_TRY(getLink(desk, name));
    if (std::exchange(link.stopped, stopped) == stopped)
        return {};
    store::putLink(desk.db(), link);
    logChange(
        desk,
        (stopped ? Say::tr("Link %1 stopped by the operator.") : Say::tr("Link %1 started by the operator."))
            .arg(link.name),
        link.name);
    return {};
}

Result<store::Unit> getUnit(Desk& desk, const QString& name) {
    if (auto unit = store::findUnit(desk.db(), name))
        return std::move(*unit);
    return unknownUnit(name);
}

Result<> saveUnit(Desk& desk, store::Unit unit, Saving saving) {
    unit.name = unit.name.trimmed();
    unit.address = unit.address.trimmed();
    for (QString& group : unit.groups)
        group = group.trimmed();
    unit.groups.removeAll(QString());
    const auto former = store::findUnit(desk.db(), unit.name);
    if (former && saving == Saving::New)
        return failWith(ErrorCode::Refused, Say::tr("%1 is already in the address book.").arg(former->name));
    if (!former && saving == Saving::Existing)
        return unknownUnit(unit.name);

    unit.revision = toQString(WILCO_TRY(fromWord<header::Revision>(unit.revision)));
    const links::LinkSettings link = WILCO_TRY(getLink(desk, unit.link));
    unit.link = link.name;
    WILCO_TRY(checkUnitIdentity(desk, unit));
    const links::LinkType& type = *WILCO_TRY(linkTypeOf(link.protocol));
    WILCO_TRY(checkRoute(unit, type));

    store::putUnit(desk.db(), unit);
    if (former)
        store::rerouteDeliveries(desk.db(), unit.name, unit.link, unit.address,
                                 !unit.broadcast && type.carries.contains(links::Content::Pdu) ? former->link
                                                                                               : QString());
    const QString route = (unit.link + u' ' + unit.address).trimmed();
    logChange(
        desk,
        (former ? Say::tr("Unit %1 changed: %2.") : Say::tr("Unit %1 added: %2.")).arg(unit.name, route),
        unit.link);
    return {};
}

Result<> removeUnit(Desk& desk, const QString& name) {
    const store::Unit unit = WILCO_TRY(getUnit(desk, name));
    store::removeUnit(desk.db(), name);
    logChange(desk, Say::tr("Unit %1 removed.").arg(unit.name), unit.link);
    return {};
}

Result<QList<store::Unit>> resolveAddressees(Desk& desk, const QStringList& names) {
    QList<store::Unit> units;
    for (const QString& name : names) {
        const QList<store::Unit> found = unitsCalled(desk, name.trimmed());
        if (found.isEmpty())
            return unknownUnit(name.trimmed());
        for (const store::Unit& unit : found)
            if (!units.contains(unit))
                units.append(unit);
    }
    return units;
}

std::optional<store::Unit> findUnit(Desk& desk, const header::Address& address, const QString& link) {
    if (address.urn)
        return store::findUnit(desk.db(), *address.urn, link);
    return store::findUnit(desk.db(), toQString(address.name.value_or("")));
}

QString nameOf(Desk& desk, const header::Address& address, const QString& link) {
    const auto unit = findUnit(desk, address, link);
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
