#include "app/cli/station_access.h"

namespace wilco::cli {

Result<station::Desk> openDesk(const Cli& cli) {
    return station::Desk::open(station::Folder(cli.stationFolder()));
}

QString idText(store::MessageId id) {
    return QString::number(static_cast<qint64>(id));
}

} // namespace wilco::cli
