#include "widgets/common/message_states.h"

#include "core/station/context/labels.h"

namespace wilco::widgets {

MessageStates::MessageStates(station::Station& station) : m_station(station) {
    connect(&station, &station::Station::linksChanged, this, &MessageStates::follow);
    follow();
}

MessageStates::Badge MessageStates::of(const store::Message& message) const {
    const delivery::State state = *message.state;
    if (state == delivery::State::Queued && m_fractions.contains(message.id))
        return {sendingText(m_fractions[message.id]), Tone::Accent};
    if (state == delivery::State::Received && !message.pdu)
        return {tr("Delivered"), Tone::Good};
    return {station::label(state), toneOf(state)};
}

QString MessageStates::sendingText(double fraction) {
    return tr("Sending, %1%").arg(qRound(100 * fraction));
}

void MessageStates::follow() {
    using Fractions = QMap<store::MessageId, double>;
    m_missed = m_asking;
    QList<station::Transfer> transfers;
    for (const station::LinkReport& link : m_station.links())
        transfers += link.transfers;
    if (m_asking || (transfers.isEmpty() && m_fractions.isEmpty()))
        return;
    m_asking = true;
    m_station.query(
        this,
        [transfers](station::Context& context) -> Result<Fractions> {
            Fractions fractions; // Of the recipient who has least.
            for (const station::Transfer& transfer : transfers)
                if (const auto found = store::findDelivery(context.db(), transfer.delivery);
                    found && found->message)
                    fractions[*found->message] =
                        std::min(fractions.value(*found->message, 1), transfer.fraction);
            return fractions;
        },
        [this](const Result<Fractions>& fractions) {
            m_asking = false;
            const Fractions now = fractions.value_or(Fractions());
            if (std::exchange(m_fractions, now) != now)
                Q_EMIT progressed();
            if (m_missed)
                follow();
        });
}

} // namespace wilco::widgets

#include "moc_message_states.cpp"
