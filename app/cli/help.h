#pragma once

#include "app/cli/command.h"

namespace wilco::cli {

/// Makes the top-level help show the commands in groups, in the order in which a newcomer needs them.
void groupCommandsInHelp(CLI::App& root);

} // namespace wilco::cli
