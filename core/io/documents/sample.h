#pragma once

#include "core/io/files/part.h"
#include "core/protocols/fax/mode.h"

namespace wilco::documents {

/// A route sketch with a short table, for demonstrations and for testing a line. Blank rows take airtime too,
/// so it is half a sheet: about 20 s at 16000 bit/s in the default mode.
Part samplePart(const fax::Mode& mode, const QString& from, const QString& to);

} // namespace wilco::documents
