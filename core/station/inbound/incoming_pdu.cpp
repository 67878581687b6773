#include "core/station/inbound/incoming_pdu.h"

#include "core/station/context/settings.h"
#include "core/station/directory/directory.h"

#include <QCryptographicHash>

namespace wilco::station {

using delivery::AddresseeRole;
using delivery::Refusal;

IncomingPdu::IncomingPdu(Context& station, const links::LinkSettings& over, const links::Arrival& came,
                         std::shared_ptr<ReceivedPdu> unpacked)
    : context(station), link(over), arrival(came), self(settingsOf(context).self()),
      received(unpacked ? std::move(unpacked)
                        : std::make_shared<ReceivedPdu>(context.catalogue(), arrival.parts.first().octets)),
      decoded(received->decoded()), pdu(decoded.pdu), role(delivery::roleIn(pdu, self)) {}

const Reading& IncomingPdu::read(std::size_t index) const {
    return received->message(index).reading;
}

header::AckRequest IncomingPdu::asked(std::size_t index) const {
    const header::Message& message = pdu.messages[index];
    const bool ours = role == AddresseeRole::Action || role == AddresseeRole::NotAddressed;
    return ours && delivery::canAnswer(pdu, index) && !message.response
               ? message.ackRequest.value_or(header::AckRequest())
               : header::AckRequest();
}

QString IncomingPdu::identityOf(std::size_t index) const {
    return delivery::canAnswer(pdu, index)
               ? toQString(delivery::identityOf(*pdu.originator, *pdu.messages[index].stamp))
               : QString();
}

QByteArray IncomingPdu::digestOf(std::size_t index) const {
    const Octets& data = pdu.messages[index].userData;
    return QCryptographicHash::hash(QByteArrayView(data.data(), std::ssize(data)), QCryptographicHash::Sha1);
}

QByteArray IncomingPdu::digestOf(std::size_t index, const Refusal& refusal) const {
    return digestOf(index) + QByteArray::fromStdString(refusal.why);
}

QString IncomingPdu::originator() const {
    return pdu.originator ? nameOf(context, *pdu.originator, link.name) : arrival.address;
}

Source IncomingPdu::source() const {
    return {link.name, arrival.address, arrival.reliable};
}

} // namespace wilco::station
