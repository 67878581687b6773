#include "core/station/directory/link_types.h"

#include "core/links/cot/cot_link.h"
#include "core/links/fax/fax_link.h"
#include "core/links/group3/group3_link.h"
#include "core/links/kiss/kiss_link.h"
#include "core/links/modevi/modevi_link.h"
#include "core/links/tcp/tcp_link.h"
#include "core/links/udp/udp_link.h"
#include "core/protocols/47001/header/service.h"
#include "core/station/context/context.h"

#include <map>
#include <mutex>

namespace wilco::station {
namespace {

using links::Option;

QList<links::LinkType> drivers() {
    return {
        links::udpLinkType(),    //
        links::modeviLinkType(), //
        links::faxLinkType(),    //
        links::group3LinkType(), //
        links::tcpLinkType(),    //
        links::kissLinkType(),   //
        links::cotLinkType(),    //
    };
}

void addStationOptions(links::LinkType& type) {
    if (type.carries.contains(links::Content::Pdu)) {
        type.options.append(
            {.key = option::concatenate,
             .type = Option::Type::Flag,
             .label = StationText::tr("Concatenate"),
             .help = StationText::tr("Join up to 16 waiting messages for the same addressees into one PDU"),
             .fallback = false,
             .advanced = true});
        type.options.append(
            {.key = option::acceptUndescribed,
             .type = Option::Type::Flag,
             .label = StationText::tr("Accept undescribed messages"),
             .help = StationText::tr(
                 "File and acknowledge a VMF message that no dictionary describes, as octets"),
             .fallback = false});
        type.options.append(
            {.key = option::relay,
             .type = Option::Type::Flag,
             .label = StationText::tr("Relay"),
             .help = StationText::tr("Pass on what is for a unit on another link that has this setting"),
             .fallback = false});
        type.metrics.append({links::metric::ignored, StationText::tr("Ignored by the station")});
    }
    if (!type.connectionless)
        return;
    const header::ServiceParameters usual;
    type.options.append(
        {.key = option::knownOnly,
         .type = Option::Type::Flag,
         .label = StationText::tr("Known addresses only"),
         .help = StationText::tr("Ignore traffic from addresses that are not in the address book"),
         .fallback = false});
    type.options.append(
        {.key = option::sizeThreshold,
         .type = Option::Type::Integer,
         .label = StationText::tr("Size threshold"),
         .help = StationText::tr("Octets from which a message asks for high throughput or reliability"),
         .fallback = static_cast<qint64>(usual.sizeThreshold),
         .minimum = 1,
         .maximum = header::maxMessageSize,
         .advanced = true});
    type.options.append(
        {.key = option::perish,
         .type = Option::Type::Integer,
         .label = StationText::tr("Perish threshold"),
         .help = StationText::tr("Seconds of life up to which an urgent message asks for low delay"),
         .fallback = static_cast<qint64>(usual.perish.count()),
         .minimum = 1,
         .maximum = 10'800,
         .advanced = true});
}

} // namespace

const QList<links::LinkType>& linkTypes() {
    // The labels are translated, so each language has its own list. Running links keep pointers into them.
    static std::mutex mutex;
    static std::map<QString, QList<links::LinkType>> byLanguage;
    const std::lock_guard lock(mutex);
    QList<links::LinkType>& types = byLanguage[StationText::tr("Known addresses only")];
    if (types.isEmpty()) {
        types = drivers();
        std::ranges::for_each(types, addStationOptions);
    }
    return types;
}

Result<const links::LinkType*> linkTypeOf(const QString& protocol) {
    QStringList known;
    for (const links::LinkType& type : linkTypes()) {
        if (type.protocol == protocol)
            return &type;
        known.append(type.protocol);
    }
    return failWith(
        ErrorCode::Invalid,
        StationText::tr("There is no protocol \"%1\". There are: %2.").arg(protocol, known.join(u", ")));
}

} // namespace wilco::station
