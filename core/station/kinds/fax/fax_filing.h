#pragma once

#include "core/station/kinds/message_type.h"

/// A fax is filed page by page, as it arrives.
namespace wilco::station {

/// Until its last arrival says otherwise a fax is incomplete, which is also the truth after a crash.
ArrivalFindings addFaxPages(Context& context, store::Message& fax, const links::Arrival& arrival);

/// A fax that comes again after a break takes the place of the copies that the break left, if it holds their
/// every page. One that the operator has filed elsewhere stays.
QList<store::MessageId> replaceBrokenCopies(Context& context, const store::Message& fax);

} // namespace wilco::station
