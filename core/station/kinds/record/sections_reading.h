#pragma once

#include "core/protocols/modevi/message.h"
#include "core/station/kinds/reading.h"

namespace wilco::station {

/// Lists the sections of a Mode VI message that has none of Wilco's lines, and attaches each as a file. The
/// reading's text is that of its text sections.
Reading readSections(const store::Kind& kind, const modevi::Message& message);

/// The same text alone, and whole.
QByteArray textOfSections(const modevi::Message& message);

} // namespace wilco::station
