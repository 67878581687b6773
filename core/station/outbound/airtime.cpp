#include "core/station/outbound/airtime.h"

#include "core/station/context/labels.h"
#include "core/station/directory/link_types.h"
#include "core/store/directory.h"

namespace wilco::station {
namespace {

void forEachTurn(Context& context, const links::LinkSettings& link,
                 const std::function<void(const store::QueuedSize&, const Turn&)>& visit) {
    constexpr qint64 mostTurns = 1000;
    const Result<const links::LinkType*> type = linkTypeOf(link.protocol);
    if (!type || !(*type)->airtime)
        return;
    const Result<QJsonObject> options = links::completeOptions(**type, link.options);
    Turn turn;
    for (const store::QueuedSize& entry :
         store::queuedSizes(context.db(), link.name, options ? mostTurns : 0)) {
        turn = {turn.wait + turn.airtime,
                (*type)->airtime(*options, entry.isPdu ? links::Content::Pdu : links::Content::PlainText,
                                 entry.octets)};
        if (turn.airtime == Duration())
            return;
        visit(entry, turn);
    }
}

} // namespace

QHash<qint64, Turn> queuedTurns(Context& context) {
    QHash<qint64, Turn> turns;
    for (const links::LinkSettings& link : store::listLinks(context.db()))
        forEachTurn(context, link, [&turns](const store::QueuedSize& entry, const Turn& turn) {
            turns.insert(static_cast<qint64>(entry.id), turn);
        });
    return turns;
}

Duration waitOn(Context& context, const QString& link, Precedence precedence) {
    Duration wait{};
    if (const auto settings = store::findLink(context.db(), link))
        forEachTurn(context, *settings, [&](const store::QueuedSize& entry, const Turn& turn) {
            if (entry.precedence >= precedence)
                wait = turn.wait + turn.airtime;
        });
    return wait;
}

QString turnText(const Turn& turn) {
    const auto text = [](Duration span) { return spanText(std::chrono::ceil<std::chrono::seconds>(span)); };
    return turn.wait == Duration()
               ? StationText::tr("It is next, and takes about %1 on the air.").arg(text(turn.airtime))
               : StationText::tr("It waits about %1, and then takes %2 on the air.")
                     .arg(text(turn.wait), text(turn.airtime));
}

} // namespace wilco::station
