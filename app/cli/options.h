#pragma once

#include "app/cli/command.h"
#include "core/base/notes.h"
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

/// Empty unless `typed` is such a time from now.
std::optional<UtcTime> timeFromNow(const QString& typed, UtcTime now);

/// --encoding, for a command that reads text files.
CLI::Option* addEncoding(CLI::App* command, std::string& target);
/// --mail, for a command that reads mailboxes.
CLI::Option* addMailNumber(CLI::App* command, std::size_t& target);

/// Reports a reader's notes on the file at `path`, and gives them as they were worded.
QStringList reportNotesOn(const QString& path, Notes notes);
/// Names --encoding in an error that it would help with.
Error withEncodingHint(Error error);

/// An option that is repeated, and one with commas, give the same list.
QStringList itemsOf(const QStringList& lists);

} // namespace wilco::cli
