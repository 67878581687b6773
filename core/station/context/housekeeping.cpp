#include "core/station/context/housekeeping.h"

#include "core/store/deliveries.h"

namespace wilco::station {

void trimStore(Context& context) {
    store::trimLog(context.db(), maxLogEntries);
    store::trimDismissedAlarms(context.db(), maxDismissedAlarms);
    store::trimFolder(context.db(), store::folder::rejected, maxRejected, maxRejectedOctets);
}

void forgetOldKeys(Context& context) {
    store::forgetKeysBefore(context.db(), context.now() - keyLifetime);
}

} // namespace wilco::station
