#include "core/station/outbound/radio_check.h"

#include "core/station/context/labels.h"
#include "core/station/directory/directory.h"
#include "core/station/directory/link_types.h"
#include "core/station/outbound/sending.h"
#include "core/station/outbound/tracker.h"

namespace wilco::station {
namespace {

/// Empty while the link is up, or has not reported yet.
std::optional<RadioCheck> checkOfDownLink(const QString& link, const LinkStatuses& links) {
    const auto status = links.constFind(link);
    if (status == links.cend() || status->state == links::LinkState::Up)
        return std::nullopt;
    const QString words =
        status->state == links::LinkState::Stopped
            ? StationText::tr("Link %1 is stopped. Start it, and check again.").arg(link)
        : status->state == links::LinkState::Fault
            ? StationText::tr(
                  "Link %1 cannot open its port. %2 Correct the link's settings, and check again.")
                  .arg(link, status->words)
            : StationText::tr(
                  "Link %1 is down. %2 Look at the cable or radio, and whether the far station is "
                  "running with the same link settings.")
                  .arg(link, status->words);
    return RadioCheck{RadioCheck::Verdict::LinkDown, words};
}

QString adviceOnCantpro(const store::Delivery& delivery) {
    using enum header::CantproReason;
    if (delivery.reason.isEmpty())
        return delivery.detail; // It does not read this revision.
    switch (static_cast<header::CantproReason>(delivery.reason.toInt())) {
    case IncorrectlyRouted:
    case AddresseeUnknown:
        return StationText::tr("The station there goes by another number or name. Compare the unit's URN and "
                               "address with that station's own.");
    case UnknownMessageNumber:
    case CannotConvert:
        return StationText::tr("The link and the addresses are right, but it does not know Wilco's free-text "
                               "form. Use a form that both stations have.");
    case FileFull:
    case SystemInactive:
        return StationText::tr(
            "The link and the addresses are right, but it cannot take messages now. Tell its "
            "operator.");
    default:
        return StationText::tr("The link works. Compare the unit's revision of 47001 with what that station "
                               "reads.");
    }
}

QString adviceOnSilence(const store::Delivery& delivery) {
    if (delivery.address.isEmpty())
        return StationText::tr("Link %1 took the message, but %2 sent no receipt. Look at the unit's URN and "
                               "revision, and whether that station reads 47001 messages on this line.")
            .arg(delivery.link, delivery.name);
    return StationText::tr("No receipt came from %1. Look at whether its station is running at %2, whether a "
                           "firewall stops UDP either way, and whether its address book has this station's "
                           "right address.")
        .arg(delivery.name, delivery.address);
}

RadioCheck answeredCheck(const store::Message& message, const store::Delivery& delivery) {
    const bool repeated = delivery.tracking.transmissions > 1 && delivery.transmitted;
    const auto roundTrip = std::max(delivery.changed - (repeated ? *delivery.transmitted : message.filed),
                                    std::chrono::milliseconds(1));
    const QString time = roundTrip < std::chrono::seconds(1)
                             ? u"%1 ms"_qs.arg(roundTrip.count())
                             : u"%L1 s"_qs.arg(toSeconds(roundTrip), 0, 'f', 1);
    const QString sentence =
        repeated ? StationText::tr("%1 answered over link %2, but only at the second try. Round trip: %3.")
                 : StationText::tr("%1 answered over link %2. Round trip: %3.");
    return {RadioCheck::Verdict::Answered, sentence.arg(delivery.name, delivery.link, time), {}, roundTrip};
}

RadioCheck judgeCheck(const store::Message& message, const store::Delivery& delivery,
                      const LinkStatuses& links) {
    using delivery::State;
    using enum RadioCheck::Verdict;
    const State state = delivery.tracking.state;
    if (state >= State::Received && state <= State::Cantco)
        return answeredCheck(message, delivery);
    if (state == State::Cantpro)
        return {Refused, StationText::tr("The check to %1 was refused: %2. %3")
                             .arg(delivery.name, stateText(delivery), adviceOnCantpro(delivery))};
    if (std::optional<RadioCheck> down = checkOfDownLink(delivery.link, links))
        return std::move(*down);
    if (state == State::TimedOut)
        return {NoReceipt, adviceOnSilence(delivery)};
    if (state == State::Sent)
        return {Waiting, StationText::tr("Sent. Waiting for a receipt from %1…").arg(delivery.name)};
    if (state == State::Queued)
        return {Waiting, StationText::tr("Queued on link %1. %2")
                             .arg(delivery.link, links.value(delivery.link).waiting)
                             .trimmed()};
    return {NotSent, StationText::tr("The check to %1 ended: %2. %3")
                         .arg(delivery.name, stateText(delivery), delivery.detail)
                         .trimmed()};
}

/// An alarm that counts several messages may be about real traffic too, and stays.
void dismissFailedChecks(Context& context, const QString& unit) {
    for (const store::Alarm& alarm : store::listAlarms(context.db())) {
        if (alarm.topic != unit || alarm.count > 1 || !alarm.message)
            continue;
        const std::optional<store::Message> message = store::findMessage(context.db(), *alarm.message);
        if (message && message->direction == links::Direction::Out && message->subject == radioCheckText)
            store::dismissAlarm(context.db(), alarm.id);
    }
}

} // namespace

Result<RadioCheck> startRadioCheck(Context& context, const QString& unit, const LinkStatuses& links) {
    const store::Unit checked = WILCO_TRY(getUnit(context, unit));
    const links::LinkSettings link = WILCO_TRY(getLink(context, checked.link));
    const links::LinkType& type = *WILCO_TRY(linkTypeOf(link.protocol));
    if (std::optional<RadioCheck> down = checkOfDownLink(link.name, links))
        return std::move(*down);
    if (!type.carries.contains(links::Content::Pdu) && !type.carries.contains(links::Content::Fax))
        return RadioCheck{
            RadioCheck::Verdict::Impossible,
            StationText::tr("Link %1 is up, but it carries no receipts. To prove the way to %2, "
                            "write and ask for a reply.")
                .arg(link.name, checked.name)};
    if (!type.carries.contains(links::Content::Pdu))
        return RadioCheck{RadioCheck::Verdict::Impossible,
                          StationText::tr("Link %1 is up, but it carries only faxes. To prove the way to %2, "
                                          "fax a page and watch the tracker.")
                              .arg(link.name, checked.name)};
    if (checked.broadcast)
        return RadioCheck{
            RadioCheck::Verdict::Impossible,
            StationText::tr("Nobody answers a broadcast. Check one of the stations that hear %1 instead.")
                .arg(checked.name)};

    const Settings settings = settingsOf(context);
    // Someone is watching, so a datagram gets two short tries. A stream repairs its own losses.
    const Draft draft{.to = {checked.name},
                      .operation = settings.operation,
                      .requests = {.machine = true},
                      .retries = type.connectionless ? 1 : 0,
                      .timeout = type.connectionless ? std::max(settings.timeout / 4, delivery::minTimeout)
                                                     : settings.timeout,
                      .text = radioCheckText};
    const store::MessageId id = WILCO_TRY(send(context, draft));
    return followRadioCheck(context, id, links);
}

Result<RadioCheck> followRadioCheck(Context& context, store::MessageId id, const LinkStatuses& links) {
    const store::Message message = WILCO_TRY(store::getMessage(context.db(), id));
    RadioCheck check = judgeCheck(message, store::deliveriesOf(context.db(), id).value(0), links);
    check.message = id;
    return check;
}

Result<> endRadioCheck(Context& context, store::MessageId id) {
    const QList<store::Delivery> deliveries = store::deliveriesOf(context.db(), id);
    if (deliveries.isEmpty())
        return {};
    if (deliveries.first().tracking.state == delivery::State::Received)
        dismissFailedChecks(context, deliveries.first().name);
    return deliveries.first().tracking.open() ? cancel(context, id) : Result<>();
}

} // namespace wilco::station
