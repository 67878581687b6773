#include "core/station/mailbox/handover.h"

#include "core/station/context/labels.h"
#include "core/store/directory.h"
#include "core/store/failures.h"

namespace wilco::station {
namespace {

constexpr qsizetype maxLogEntryLength = 2000;
constexpr qint64 maxSheetLines = 500;
constexpr std::chrono::hours failuresShownFor{24};

/// Raises the sheet's classification to that of the message.
QString quote(const store::Message& message, Handover& handover) {
    handover.classification = std::max(handover.classification, message.classification);
    return StationText::tr("Message %1, %2: %3")
        .arg(QString::number(static_cast<qint64>(message.id)), label(message.precedence),
             headlineOf(message));
}

void addDeliveries(Context& context, Handover& handover) {
    const auto lineFor = [&](const store::Delivery& delivery, const store::Message& message) {
        return u"%1 (%2, %3)"_qs.arg(quote(message, handover), delivery.name, stateText(delivery));
    };
    for (const store::Delivery& open : store::trackedDeliveries(context.db(), false, maxSheetLines + 1))
        (open.role == store::Role::Answer ? handover.repliesOwed : handover.repliesAwaited)
            << lineFor(open, *store::findMessage(context.db(), *open.message));
    for (const store::Delivery& failed :
         store::failedDeliveries(context.db(), context.now() - failuresShownFor, maxSheetLines + 1))
        handover.failures << lineFor(failed, *store::findMessage(context.db(), *failed.message));
}

} // namespace

Result<> writeLogEntry(Context& context, const QString& text) {
    if (text.trimmed().isEmpty() || text.size() > maxLogEntryLength)
        return failWith(ErrorCode::Invalid,
                        StationText::tr("A log entry needs 1 to %1 characters.").arg(maxLogEntryLength));
    context.log({.text = StationText::tr("Operator: %1").arg(text.simplified())});
    return {};
}

Handover handoverOf(Context& context, const QMap<QString, QString>& linkStates) {
    Handover handover;
    for (const store::Message& owed :
         store::listMessages(context.db(), {.folder = store::folder::needsAction,
                                            .order = store::MessageQuery::Order::Precedence,
                                            .limit = maxSheetLines + 1}))
        handover.repliesOwed << u"%1 (%2, %3)"_qs.arg(quote(owed, handover), owed.originator,
                                                      dtgText(owed.filed));
    addDeliveries(context, handover);
    for (const store::Alarm& alarm : store::listAlarms(context.db(), {.limit = maxSheetLines + 1})) {
        if (const auto about =
                alarm.message ? store::findMessage(context.db(), *alarm.message) : std::nullopt)
            handover.classification = std::max(handover.classification, about->classification);
        handover.alarms << dtgText(alarm.time) + u": "_qs + alarm.text.simplified();
    }
    for (const links::LinkSettings& link : store::listLinks(context.db()))
        handover.links << StationText::tr("%1: %2 Queued: %3.")
                              .arg(
                                  link.name,
                                  linkStates.value(link.name, StationText::tr("The station is not running.")),
                                  QString::number(store::queueLength(context.db(), link.name)));
    for (QStringList* lines :
         {&handover.repliesOwed, &handover.repliesAwaited, &handover.failures, &handover.alarms})
        if (lines->size() > maxSheetLines)
            *lines = lines->first(maxSheetLines)
                     << StationText::tr("There are more; only the first %1 are listed.").arg(maxSheetLines);
    return handover;
}

Result<Handover> handOver(Context& context, const QString& relief, const QMap<QString, QString>& linkStates) {
    if (relief.trimmed().isEmpty() || std::cmp_greater(relief.size(), header::maxNameLength))
        return failWith(ErrorCode::Invalid, StationText::tr("A name needs 1 to 64 characters."));
    Handover handover = handoverOf(context, linkStates);
    handover.relief = relief.simplified();
    context.log({.text = StationText::tr("The watch was handed over to %1.").arg(handover.relief)});
    return handover;
}

Content handoverSheet(Context& context, const Handover& handover) {
    Content sheet{.message = {.direction = links::Direction::Out,
                              .filed = context.now(),
                              .originator = settingsOf(context).name,
                              .addressees = handover.relief,
                              .subject = StationText::tr("Handover of the watch"),
                              .classification = handover.classification}};
    for (const auto& [title, lines] : {std::pair(StationText::tr("Replies owed"), handover.repliesOwed),
                                       {StationText::tr("Replies awaited"), handover.repliesAwaited},
                                       {StationText::tr("Failures"), handover.failures},
                                       {StationText::tr("Open alarms"), handover.alarms},
                                       {StationText::tr("Links"), handover.links}})
        sheet.reading.lines.append({title, lines.isEmpty() ? StationText::tr("None") : lines.join(u'\n')});
    sheet.message.size = sheet.reading.plainText().size();
    return sheet;
}

} // namespace wilco::station
