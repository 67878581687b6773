#pragma once

#include "app/cli/pdu_input.h"
#include "core/tools/inspect/query.h"
#include "core/tools/inspect/replay_plan.h"

/// What `capture`, `header` and `replay` have in common: choosing frames, comparing, editing and sending
/// them.
namespace wilco::cli {

/// The rows of a capture, a hex dump or a PDU. The reader's notes are reported.
Result<QList<inspect::Listed>> readRows(const QString& path);

Result<qsizetype> placeOfFrame(const QList<inspect::Listed>& rows, qint64 number, bool reassembled);

struct FrameChoice {
    std::map<inspect::Criterion, QStringList> wanted;
    std::optional<qint64> followed;

    void addTo(CLI::App* command);
    [[nodiscard]] Result<inspect::Places> among(const QList<inspect::Listed>& rows) const;
};

/// Gives --to.
CLI::Option* addSendingOptions(CLI::App* command, inspect::ReplayOptions& options);
/// Prints what went, and fails if not all of it did.
Result<> sendRows(const Cli& cli, const QList<inspect::Listed>& rows, const inspect::Places& chosen,
                  const inspect::ReplayOptions& options);

struct FieldEdits {
    /// "PATH=VALUE"
    QStringList changes;
    bool force = false;
    inspect::ReplayOptions sending;

    /// Gives --set.
    CLI::Option* addTo(CLI::App* command);
    /// Writes the edited PDU, sends it, or both; with neither asked for, prints its digits.
    [[nodiscard]] Result<> apply(const Cli& cli, links::Frame frame, OctetOutput output,
                                 qint64 number = 1) const;
};

void printComparison(const Cli& cli, const links::Frame& first, const links::Frame& second,
                     const vmf::Catalogue& catalogue, bool allFields);

} // namespace wilco::cli
