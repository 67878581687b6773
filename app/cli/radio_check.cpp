#include "app/cli/radio_check.h"

#include "app/cli/station_access.h"
#include "core/station/outbound/radio_check.h"

#include <QThread>

namespace wilco::cli {
namespace {

using station::RadioCheck;

Result<station::LinkStatuses> linkStatusesAt(const station::Folder& folder) {
    const std::optional<QJsonObject> engine = station::visitEngine(folder);
    if (!engine)
        return fail(
            ErrorCode::Refused,
            "The station is not running. Start it with \"wilco\" or \"wilco-cli run\", and check again.");
    station::LinkStatuses statuses;
    for (const auto& link : (*engine)[u"links"].toArray())
        statuses[link[u"name"].toString()] = {
            fromName<links::LinkState>(link[u"state"].toString()).value_or(links::LinkState::Down),
            link[u"words"].toString(), link[u"waiting"].toString()};
    return statuses;
}

Result<RadioCheck> awaitVerdict(station::Context& context, store::MessageId id) {
    constexpr unsigned long pollMs = 100;
    constexpr std::chrono::seconds longestInQueue{60};
    const Instant start = steadyNow();
    for (QString said;; QThread::msleep(pollMs)) {
        const station::LinkStatuses links = WILCO_TRY(linkStatusesAt(context.folder()));
        bool queued = false;
        RadioCheck check = WILCO_TRY(context.db().read([&] {
            queued = store::deliveriesOf(context.db(), id).value(0).tracking.transmissions == 0;
            return station::followRadioCheck(context, id, links);
        }));
        if (check.verdict != RadioCheck::Verdict::Waiting)
            return check;
        if (queued && steadyNow() - start > longestInQueue)
            return RadioCheck{
                RadioCheck::Verdict::NotSent,
                u"The check did not leave within a minute, and was cancelled. "_qs + check.words, id};
        if (std::exchange(said, check.words) != check.words)
            inform(check.words);
    }
}

} // namespace

Result<> runRadioCheck(const Cli& cli, const QString& unit) {
    station::Context context = WILCO_TRY(openContext(cli));
    const station::LinkStatuses links = WILCO_TRY(linkStatusesAt(context.folder()));
    Result<RadioCheck> ended =
        context.db().write([&] { return station::startRadioCheck(context, unit, links); });
    if (ended && ended->message) {
        const store::MessageId id = *ended->message;
        ended = awaitVerdict(context, id);
        WILCO_TRY(context.db().write([&] { return station::endRadioCheck(context, id); }));
    }
    const RadioCheck check = WILCO_TRY(std::move(ended));
    const bool answered = check.verdict == RadioCheck::Verdict::Answered;
    if (cli.json())
        printJson(QJsonObject{
            {u"unit"_qs, unit},
            {u"verdict"_qs, toQString(check.verdict)},
            {u"words"_qs, check.words},
            {u"message"_qs, check.message ? QJsonValue(static_cast<qint64>(*check.message)) : QJsonValue()},
            {u"round_trip_seconds"_qs,
             check.roundTrip ? QJsonValue(toSeconds(*check.roundTrip)) : QJsonValue()}});
    else if (answered)
        print(check.words);
    return answered ? Result<>() : failWith(ErrorCode::Refused, check.words);
}

} // namespace wilco::cli
