#include "app/cli/station_access.h"

namespace wilco::cli {

Result<station::Context> openContext(const Cli& cli) {
    return station::Context::open(station::Folder(cli.stationFolder()));
}

QString engineFault(const QJsonObject& report) {
    return report.isEmpty()
               ? u"The station's engine does not answer. It may be suspended, or held up by its disk."_qs
               : report[u"store_fault"].toString();
}

void wakeEngine(const station::Folder& folder) {
    if (const auto report = station::visitEngine(folder); report && !engineFault(*report).isEmpty())
        inform(u"The running station has a fault: "_qs + engineFault(*report));
}

QString idText(store::MessageId id) {
    return QString::number(static_cast<qint64>(id));
}

} // namespace wilco::cli
