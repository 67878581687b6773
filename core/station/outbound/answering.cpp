#include "core/station/outbound/answering.h"

#include "core/base/text/ascii.h"
#include "core/protocols/47001/header/codec.h"
#include "core/station/context/details.h"
#include "core/station/context/labels.h"
#include "core/station/context/stamps.h"
#include "core/station/directory/directory.h"
#include "core/station/directory/link_types.h"
#include "core/station/kinds/reading.h"
#include "core/station/outbound/jobs.h"
#include "core/station/outbound/packing.h"

namespace wilco::station {
namespace {

using delivery::State;
using header::Receipt;

/// A reply must bear a later DTG than the answers before it, even if the clock has been set back since.
UtcTime timeOfLastAnswer(Context& context, const store::Message& message) {
    const QList<store::Delivery> given = store::deliveriesOf(context.db(), message.id);
    const std::optional<header::Stamp> stamp =
        given.isEmpty() ? std::nullopt
                        : store::decodedPdu(context.db(), *given.last().pdu).messages.at(0).stamp;
    return stamp ? stamp->dtg.time().value_or(message.filed) : message.filed;
}

Result<std::string> amplificationOf(const std::string& typed) {
    std::string ascii = WILCO_TRY(text::toAscii(toQString(typed).trimmed().toStdString()));
    if (ascii.size() > header::maxAmplificationLength)
        return failWith(ErrorCode::TooLarge,
                        StationText::tr("An amplification holds 50 characters, and this has %1 (5.6.25).")
                            .arg(ascii.size()));
    return ascii;
}

} // namespace

Result<Acknowledgment> addressAnswer(Context& context, header::Pdu pdu, const Source& source) {
    const auto [link, address] = WILCO_TRY(returnPathTo(context, pdu.recipients.front(), source));
    store::Delivery delivery{.role = store::Role::Answer,
                             .name = nameOf(context, pdu.recipients.front(), source.link),
                             .link = link.name,
                             .address = address,
                             .shared = isMulticast(address),
                             .reliable = source.segmented && pdu.revision >= header::Revision::C,
                             .changed = context.now()};

    for (header::Message& message : pdu.messages) {
        // A bare code tells nothing of the message, so it may go at the link's level; an operator's words may
        // not.
        if (!message.response->amplification)
            message.classification = std::min(message.classification, link.cleared);
        WILCO_TRY(checkCarriage(*WILCO_TRY(linkTypeOf(link.protocol)), link, links::Content::Pdu,
                                message.classification));
        delivery.precedence = message.precedence;
        delivery.classification = message.classification;
    }
    const Octets octets = WILCO_TRY(header::encodePdu(std::move(pdu)));
    return Acknowledgment{std::move(delivery), toByteArray(octets)};
}

void queueAnswer(Context& context, Acknowledgment acknowledgment) {
    acknowledgment.delivery.pdu = store::addPdu(context.db(), acknowledgment.octets);
    store::addDelivery(context.db(), acknowledgment.delivery);
}

Result<> mayReply(const store::Message& message, Receipt receipt) {
    const auto refuse = [&](const QString& sentence) {
        return failWith(ErrorCode::Refused, sentence.arg(static_cast<qint64>(message.id)));
    };
    if (message.direction != links::Direction::In)
        return refuse(StationText::tr("Message %1 is this station's own."));
    if (message.pdu && message.details.contains(key::problem))
        return refuse(StationText::tr("Message %1 was rejected, so the operator cannot answer it."));
    if (!message.details.contains(key::addresseeRole) || !message.dtg || message.identity.isEmpty())
        return refuse(
            StationText::tr("Message %1 has no 47001 originator and DTG, so no answer can refer to it."));
    if (message.details[key::addresseeRole] != toQString(delivery::AddresseeRole::Action))
        return refuse(StationText::tr(
            "This station is not an action addressee of message %1, and only those answer (5.7.5.1)."));
    if (message.state == State::Havco && receipt != Receipt::Havco)
        return refuse(StationText::tr("Message %1 was answered HAVCO, which is final."));
    if (receipt == Receipt::Oprack && message.state > State::Oprack)
        return refuse(
            StationText::tr("Message %1 has had its reply, which says more than an acknowledgment."));
    return {};
}

Result<> reply(Context& context, store::MessageId id, delivery::Answer answer) {
    store::Message message = WILCO_TRY(store::getMessage(context.db(), id));
    WILCO_TRY(mayReply(message, answer.receipt));
    answer.amplification = WILCO_TRY(amplificationOf(answer.amplification));
    const header::Pdu original = store::decodedPdu(context.db(), *message.pdu);
    const auto index = static_cast<std::size_t>(message.details[key::index].toInt());
    // Only an OPRACK meets that request (D1 5.7.2.4.2), and whoever replies has seen the message.
    if (const auto& asked = original.messages.at(index).ackRequest;
        asked && asked->operatorAck && !message.state && answer.receipt != Receipt::Oprack)
        WILCO_TRY(reply(context, id, {.receipt = Receipt::Oprack}));
    answer.stamp = WILCO_TRY(takeStamp(context, timeOfLastAnswer(context, message)));
    const header::Pdu pdu = delivery::answerTo(original, index, settingsOf(context).self(), answer);
    WILCO_TRY(encodeLegally(pdu));

    Acknowledgment acknowledgment = WILCO_TRY(addressAnswer(
        context, pdu,
        {message.link, message.details[key::source].toString(), message.details[key::segmented].toBool()}));
    store::Delivery& delivery = acknowledgment.delivery;
    delivery.message = id;
    message.state = delivery::stateOf(answer.receipt);
    QString said = label(*message.state);
    if (answer.cantcoReason)
        said += u" (%1)"_qs.arg(label(*answer.cantcoReason));
    if (!answer.amplification.empty())
        said += u", \"%1\""_qs.arg(toQString(answer.amplification));
    delivery.reason = said;
    context.log({.kind = store::LogKind::Answered,
                 .text = StationText::tr("The operator answered message %1 from %2: %3")
                             .arg(QString::number(static_cast<qint64>(id)), delivery.name, said),
                 .link = delivery.link,
                 .message = id,
                 .unit = delivery.name,
                 .state = message.state});
    queueAnswer(context, std::move(acknowledgment));

    message.unread = false;
    if (answer.receipt != Receipt::Oprack || message.awaits == store::Awaits::Oprack)
        message.awaits = store::Awaits::Nothing;
    store::updateMessage(context.db(), message);
    return {};
}

} // namespace wilco::station
