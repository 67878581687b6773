#include "core/station/context/housekeeping.h"

#include "core/store/deliveries.h"

namespace wilco::station {

void trimStore(Desk& desk) {
    store::trimLog(desk.db(), maxLogEntries);
    store::trimDismissedAlarms(desk.db(), maxDismissedAlarms);
    store::trimFolder(desk.db(), store::folder::rejected, maxRejected, maxRejectedOctets);
}

void forgetOldKeys(Desk& desk) {
    store::forgetKeysBefore(desk.db(), desk.now() - keyLifetime);
}

} // namespace wilco::station
