#pragma once

#include "core/io/documents/source.h"
#include "core/io/documents/tiff_file.h"

namespace wilco::documents {

/// The present page of the file, if it is black and white or a gray page that Wilco wrote; else nothing.
Result<std::optional<fax::Page>> readFaxPage(const TiffFile& file, QStringList& notes);

/// Decodes the strips of a page in one of the fax codings, keeping all that damage leaves of it.
Result<> decodeFaxStrips(const TiffFile& file, fax::Page& page, QStringList& notes);

} // namespace wilco::documents
