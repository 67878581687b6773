#pragma once

#include "core/io/files/convert.h"
#include "core/io/files/part.h"

#include <QImage>

/// Makes a photograph smaller, for a slow net.
namespace wilco::exchange {

struct ShrunkPhotograph {
    /// A JPEG file, upright and without the camera's notes.
    Part file;
    /// As the recipient will see it.
    QImage picture;
};

/// By its first octets: a JPEG, PNG, WebP or BMP file.
bool isPhotograph(const Part& file);

/// With at most so many pels on its longer side.
Result<ShrunkPhotograph> shrinkPhotograph(const Part& file, int longestSide);

/// Those of the usual sizes that make it shorter, largest first.
QList<ShrunkPhotograph> smallerPhotographs(const Part& file);

} // namespace wilco::exchange
