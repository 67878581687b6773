#pragma once

#include "app/cli/command.h"
#include "core/station/control.h"
#include "core/station/json.h"

/// What the commands that work on a station share. They go to the store, whether or not an engine runs.
namespace wilco::cli {

Result<station::Desk> openDesk(const Cli& cli);

/// `work(Desk&)` returns a Result.
template <typename Work>
auto readStation(const Cli& cli, Work work) -> std::invoke_result_t<Work&, station::Desk&> {
    station::Desk desk = WILCO_TRY(openDesk(cli));
    return desk.db().read([&] { return work(desk); });
}

/// After the commit it wakes the engine, if there is one.
template <typename Work>
auto writeStation(const Cli& cli, Work work) -> std::invoke_result_t<Work&, station::Desk&> {
    station::Desk desk = WILCO_TRY(openDesk(cli));
    auto result = desk.db().write([&] { return work(desk); });
    if (result)
        station::visitEngine(desk.folder());
    return result;
}

/// Options that read straight into Qt's types and the station's.
CLI::Option* addText(CLI::App* command, const std::string& name, QString& target, const std::string& help);
CLI::Option* addTexts(CLI::App* command, const std::string& name, QStringList& target,
                      const std::string& help);
CLI::Option* addIds(CLI::App* command, const std::string& name, QList<store::MessageId>& target,
                    const std::string& help);
CLI::Option* addId(CLI::App* command, store::MessageId& target);
/// Takes ISO 8601, a DTG, or a number of seconds, minutes, hours or days from now: "+90s", "-12h".
CLI::Option* addTime(CLI::App* command, const std::string& name, std::optional<UtcTime>& target,
                     const std::string& help);

/// "a,b" and "a b" as separate arguments give the same list.
QStringList splitAtCommas(const QStringList& lists);
QString idText(store::MessageId id);

/// Columns padded to their widest cell; the first row holds the titles. With no other row, prints `empty`.
void printTable(const QList<QStringList>& rows, const QString& empty);

} // namespace wilco::cli
