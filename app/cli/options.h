#pragma once

#include "app/cli/command.h"
#include "core/store/messages.h"

/// Options that read straight into Qt's types and the station's.
namespace wilco::cli {

CLI::Option* addText(CLI::App* command, const std::string& name, QString& target, const std::string& help);
CLI::Option* addTexts(CLI::App* command, const std::string& name, QStringList& target,
                      const std::string& help);
CLI::Option* addIds(CLI::App* command, const std::string& name, QList<store::MessageId>& target,
                    const std::string& help);
CLI::Option* addId(CLI::App* command, store::MessageId& target);
/// Takes ISO 8601, a DTG, or a number of seconds, minutes, hours or days from now: "+90s", "-12h".
CLI::Option* addTime(CLI::App* command, const std::string& name, std::optional<UtcTime>& target,
                     const std::string& help);

/// An option that is repeated, and one with commas, give the same list.
QStringList itemsOf(const QStringList& lists);

} // namespace wilco::cli
