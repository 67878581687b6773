#include "core/station/kinds/fax/fax_file.h"

#include "core/io/documents/export.h"
#include "core/io/documents/parts.h"

namespace wilco::station {

Result<QByteArray> joinFaxPages(const QList<Part>& pages) {
    return documents::toCompactTiff(pages);
}

Result<QList<Part>> splitFaxPages(const QByteArray& tiff) {
    return documents::toParts(tiff);
}

qint64 rasterOctetsOf(const QList<Part>& pages) {
    qint64 octets = 0;
    for (const Part& page : pages) {
        const qint64 width = page.details[u"width"].toInteger();
        const bool gray = page.details[u"shades"].toInt() > 2;
        octets += page.details[u"rows"].toInteger() * std::max<qint64>(gray ? width : width / 8, 64);
    }
    return octets;
}

QJsonObject faxModeOf(const QList<Part>& pages) {
    return documents::toJson(documents::modeOf(pages));
}

} // namespace wilco::station
