#include "core/station/fax_file.h"

#include "core/documents/export.h"
#include "core/documents/parts.h"

namespace wilco::station {

Result<QByteArray> joinFaxPages(const QList<Part>& pages) {
    return documents::toCompactTiff(pages);
}

Result<QList<Part>> splitFaxPages(const QByteArray& tiff) {
    return documents::toParts(tiff);
}

QJsonObject faxModeOf(const QList<Part>& pages) {
    return documents::toJson(documents::modeOf(pages));
}

} // namespace wilco::station
