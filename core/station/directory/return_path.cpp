#include "core/station/directory/return_path.h"

#include "core/io/ports/host_names.h"
#include "core/links/kiss/kiss_link.h"
#include "core/links/udp/udp_address.h"
#include "core/station/directory/directory.h"
#include "core/station/directory/link_types.h"
#include "core/store/link_history.h"

namespace wilco::station {
namespace {

std::optional<store::Unit> entryOn(Context& context, const header::Address& originator, const QString& link) {
    std::optional<store::Unit> unit = findUnit(context, originator, link);
    return unit && !unit->broadcast && unit->link.compare(link, Qt::CaseInsensitive) == 0 ? unit
                                                                                          : std::nullopt;
}

/// Gives the address that the unit had.
QString noteOtherSource(Context& context, store::Unit unit, const links::Arrival& arrival,
                        const QString& address, bool sameHost) {
    QString former = std::exchange(unit.address, address);
    if (unit.followsSource && saveUnit(context, unit, Saving::Existing))
        return former;
    // Many systems send from any port and listen on the usual one, so another port alone is no alarm.
    if (!sameHost)
        context.alarm(
            {.kind = store::AlarmKind::Source,
             .topic = unit.name,
             .text = StationText::tr(
                         "%1 wrote from %2, but acknowledgments to it go to %3, as the address book says. "
                         "Change its address, or set it to follow the address that it writes from.")
                         .arg(unit.name, arrival.source, former),
             .link = unit.link},
            unit.name);
    return former;
}

} // namespace

Result<ReturnPath> returnPathTo(Context& context, const header::Address& originator, const Source& source) {
    if (std::optional<links::LinkSettings> link = store::findLink(context.db(), source.link)) {
        const std::optional<store::Unit> unit = entryOn(context, originator, source.link);
        return ReturnPath{std::move(*link), unit ? unit->address : source.address};
    }
    const std::optional<store::Unit> unit = findUnit(context, originator, {});
    if (!unit || unit->broadcast)
        return failWith(
            ErrorCode::NotFound,
            StationText::tr("The message came over link %1, which was removed, and %2 is not in the address "
                            "book.")
                .arg(source.link, toQString(originator.text())));
    links::LinkSettings link = WILCO_TRY(getLink(context, unit->link));
    return ReturnPath{std::move(link), unit->address};
}

std::optional<QString> noteSource(Context& context, const header::Address& originator,
                                  const links::LinkSettings& link, const links::Arrival& arrival) {
    std::optional<store::Unit> unit =
        arrival.source.isEmpty() ? std::nullopt : entryOn(context, originator, link.name);
    if (!unit)
        return std::nullopt;
    if (links::usesCallsigns(link)) {
        if (unit->address == arrival.source)
            return std::nullopt;
        return noteOtherSource(context, *unit, arrival, arrival.source, false);
    }
    const auto port = static_cast<quint16>(link.options[u"port"].toInt());
    const links::UdpAddress own{.port = port, .segmentPort = port}; // The second is never compared.
    const auto listed = links::parseUdpAddress(unit->address, own);
    // Segments come from another port than datagrams, so they tell only the host.
    const auto source = links::parseUdpAddress(arrival.reliable ? arrival.address : arrival.source, own);
    if (!listed || !source || listed->host.isMulticast())
        return std::nullopt;
    QHostAddress scoped = listed->host;
    if (scoped.scopeId().isEmpty())
        scoped.setScopeId(source->host.scopeId());
    const bool sameHost =
        listed->name.isEmpty() ? scoped == source->host : ports::mayBeAddressOf(listed->name, source->host);
    if (sameHost && (arrival.reliable || listed->port == source->port))
        return std::nullopt;

    return noteOtherSource(context, *unit, arrival,
                           source->port == own.port ? source->host.toString()
                                                    : links::endpointText(source->host, source->port),
                           sameHost);
}

void noteHeardOnLine(Context& context, const QString& link) {
    store::putLastHeard(context.db(), store::FarEnd::Link, link, context.now());
    if (const QList<store::Unit> units = store::unitsOnLink(context.db(), link); units.size() == 1) {
        store::putLastHeard(context.db(), store::FarEnd::Unit, units.first().name, context.now());
        store::putLastLink(context.db(), units.first().name, link);
    }
}

} // namespace wilco::station
