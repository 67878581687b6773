#pragma once

#include "core/base/time.h"
#include "core/io/files/convert.h"
#include "core/io/files/part.h"
#include "core/protocols/fax/mode.h"

#include <QImage>

namespace wilco::fax {
struct Document;
}

/// In the station a fax is a list of parts, each one page as a TIFF file, so that a long one stays packed.
namespace wilco::documents {

/// Its details are "width", "rows", "shades", "length_mm", "repaired" and "concealed". `page` has rows.
Part toPart(const fax::Page& page);
Result<fax::Page> toPage(const Part& part);
/// Converts a page that does not fit `mode`.
Result<fax::Page> toPage(const Part& part, const fax::Mode& mode);

/// The pels that toParts() will unpack: about 500 pages at high resolution. A gray pel counts eight times.
inline constexpr qint64 maxFilePels = 2'000'000'000;
/// The pages of a fax that came as a TIFF file.
Result<QList<Part>> toParts(const QByteArray& tiff);

/// The mode that the first page fits, or else the nearest.
fax::Mode modeOf(const QList<Part>& parts);

/// At true proportions: its pels are square.
QImage toImage(const fax::Page& page);
/// At true proportions, and no larger than `bounds`.
QImage thumbnail(const fax::Page& page, QSize bounds);

/// The parts as a transmitter takes them.
fax::Document toDocument(const QList<Part>& parts, const fax::Mode& mode);
/// Of a whole non-handshake transmission, from its preamble to EOT.
Result<Duration> airtime(const fax::Page& page, const fax::Mode& mode, int rate, Duration lineTime);

/// "resolution", "shades" and "coding"; "paper" and "two_dimensional" only where they are not the usual.
QJsonObject toJson(const fax::Mode& mode);
/// What is missing or unknown keeps the value of a default Mode.
fax::Mode modeFromJson(const QJsonObject& details);

} // namespace wilco::documents
