#pragma once

#include "core/tools/inspect/replay_plan.h"

#include <functional>
#include <stop_token>

namespace wilco::inspect {

struct ReplayReport {
    qsizetype planned = 0;
    /// Datagrams that the system took. Nothing says that they arrived.
    qsizetype sent = 0;
    qsizetype skipped = 0;
    double seconds = 0;
    QStringList notes;
    /// Why not all that was planned can have arrived, or nothing could be planned; else empty.
    QString failure;

    /// "Datagrams sent: 3 of 3. Frames skipped: 1."
    [[nodiscard]] QString sentence() const;
};

/// Told how many have gone, of how many, and when the last is due: at the start, and then a few times a
/// second.
using ReplayProgress = std::function<void(qsizetype sent, qsizetype planned, Duration length)>;

/// Sends the `chosen` rows over UDP, and returns when the last has gone or `stop` is asked. An error means
/// that nothing was sent.
Result<ReplayReport> replay(const QList<Listed>& rows, const Places& chosen, const ReplayOptions& options,
                            const std::stop_token& stop = {}, const ReplayProgress& progress = {});

} // namespace wilco::inspect
