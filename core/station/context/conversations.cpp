#include "core/station/context/conversations.h"

#include "core/protocols/47001/delivery/answers.h"

namespace wilco::station {

void placeInThread(Context& context, store::Message& message, const QStringList& earlier) {
    // If none of them is here yet, the first will join this thread when it comes.
    message.thread = earlier.isEmpty() ? message.identity : earlier.first();
    for (const QString& identity : earlier) {
        if (const auto known = store::findByIdentity(context.db(), identity)) {
            message.thread = known->thread;
            return;
        }
    }
}

void placeInThread(Context& context, store::Message& message, const header::Pdu& pdu, std::size_t index) {
    const header::Message& handling = pdu.messages[index];
    if (handling.stamp)
        message.dtg = handling.stamp->dtg.time();
    if (delivery::canAnswer(pdu, index))
        message.identity = toQString(delivery::identityOf(*pdu.originator, *handling.stamp));
    QStringList earlier;
    for (const header::Reference& reference : handling.references)
        earlier.append(toQString(delivery::identityOf(reference.originator, reference.stamp)));
    placeInThread(context, message, earlier);
}

} // namespace wilco::station
