#pragma once

#include "app/cli/command.h"
#include "core/base/line/noise.h"

namespace wilco::cli {

/// Like CLI::Range, which lets "nan" through.
CLI::Validator numberFrom(double lowest, double highest);

/// --ber, --burst and the rest, for each command that simulates a line.
void addImpairmentOptions(CLI::App* command, line::Impairments& impairments, std::uint64_t& seed);

} // namespace wilco::cli
