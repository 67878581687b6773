#pragma once

#include "app/cli/command.h"
#include "core/station/context/control.h"
#include "core/station/mailbox/json.h"

/// What the commands that work on a station share. They go to the store, whether or not an engine runs.
namespace wilco::cli {

Result<station::Context> openContext(const Cli& cli);

/// Why the engine that gave `report` is not working; empty if it is.
QString engineFault(const QJsonObject& report);

/// `work(Context&)` returns a Result.
template <typename Work>
auto readStation(const Cli& cli, Work work) -> std::invoke_result_t<Work&, station::Context&> {
    station::Context context = WILCO_TRY(openContext(cli));
    return context.db().read([&] { return work(context); });
}

/// Wakes the engine, if there is one, and warns if it cannot act on what was written.
void wakeEngine(const station::Folder& folder);

template <typename Work>
auto writeStation(const Cli& cli, Work work) -> std::invoke_result_t<Work&, station::Context&> {
    station::Context context = WILCO_TRY(openContext(cli));
    auto result = context.db().write([&] { return work(context); });
    if (result)
        wakeEngine(context.folder());
    return result;
}

QString idText(store::MessageId id);

} // namespace wilco::cli
