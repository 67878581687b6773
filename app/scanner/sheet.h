#pragma once

#include "app/scanner/settings.h"

#include <sane/sane.h>

namespace wilco::scanner {

/// Scans and reports one sheet. Gives the status with which the device declined to deliver any of it, or
/// else SANE_STATUS_GOOD. A fault within the sheet ends the program.
SANE_Status scanSheet(Resolution resolution);

} // namespace wilco::scanner
