#pragma once

#include "core/io/documents/caption.h"
#include "core/store/messages.h"

namespace wilco::station {

/// What a fax's sheets bear when they are printed: its marking, its sender, its time, and any damage.
documents::Caption captionOf(const store::Message& fax);

/// A PDF file always bears it. TIFF and PNG files are pel for pel what came, unless the fax is classified.
std::optional<documents::Caption> captionFor(const store::Message& fax, const QString& fileName);

} // namespace wilco::station
