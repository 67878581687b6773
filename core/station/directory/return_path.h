#pragma once

#include "core/links/link_type.h"
#include "core/protocols/47001/header/pdu.h"
#include "core/station/context/context.h"
#include "core/store/directory.h"

/// An answer reaches whoever asked: it goes back over the link by which the message came.
namespace wilco::station {

/// Where a PDU came from.
struct Source {
    QString link;
    QString address;
    bool segmented = false;
};

struct ReturnPath {
    links::LinkSettings link;
    QString address;
};

/// To the address book's entry for `originator` on the source's link, else to the source's address. Only when
/// that link has been removed does an entry on another link serve.
Result<ReturnPath> returnPathTo(Context& context, const header::Address& originator, const Source& source);

/// Compares where a PDU came from with its originator's entry. An entry that follows its source is changed;
/// for any other, a foreign host raises an alarm. Gives the entry's address if the two differed.
std::optional<QString> noteSource(Context& context, const header::Address& originator,
                                  const links::LinkSettings& link, const links::Arrival& arrival);

/// Something with no originator came over a link with one far end. If one unit is listed there, it was that.
void noteHeardOnLine(Context& context, const QString& link);

} // namespace wilco::station
