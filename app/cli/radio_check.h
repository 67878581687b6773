#pragma once

#include "app/cli/command.h"

namespace wilco::cli {

/// `unit check`: waits for the verdict, and fails unless the unit answered.
Result<> runRadioCheck(const Cli& cli, const QString& unit);

} // namespace wilco::cli
