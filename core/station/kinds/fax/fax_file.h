#pragma once

#include "core/base/result.h"
#include "core/io/files/part.h"

/// A fax on a link that has no fax protocol: a multi-page TIFF, sent as a 47001 binary file.
namespace wilco::station {

/// The File Name by which the far station knows to show the file as a fax.
inline constexpr QLatin1String faxFileName("wilco-fax.tif");

Result<QByteArray> joinFaxPages(const QList<Part>& pages);
Result<QList<Part>> splitFaxPages(const QByteArray& tiff);
/// About what the pages take when they are unpacked.
qint64 rasterOctetsOf(const QList<Part>& pages);
/// The details of a draft that passes these pages on as they are.
QJsonObject faxModeOf(const QList<Part>& pages);

} // namespace wilco::station
