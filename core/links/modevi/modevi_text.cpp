#include "core/links/modevi/modevi_text.h"

#include "core/links/modevi/modevi_monitor.h"

#include <numeric>

namespace wilco::links {

QString ModeViText::of(modevi::Alarm alarm) {
    using enum modevi::Alarm;
    switch (alarm) {
    case EightTries:
        return tr("A block was sent eight times without an ACK, so its message starts again if it has a "
                  "retry left. Check the line, "
                  "and that both ends use the same group size.");
    case FsUnanswered: return tr("The far end has not confirmed a group for 10 seconds (no answer to FS).");
    case CanUnanswered: return tr("No Mode VI terminal has answered for 10 seconds (no answer to CAN).");
    case RmUnanswered:
        return tr("The far end has not cancelled a rejected message for 10 seconds (no answer to RM).");
    case LongWait: return tr("The far end has asked this station to wait for 5 minutes (WBT).");
    case LongWaitAfterVt:
        return tr("The far end has not been ready for the next group for a minute (WBT after VT).");
    case ExcessiveCharacters:
        return tr("170 unexpected characters came in a row; looking for character sync.");
    case FlashSelect:
        return tr("A message of Flash or higher precedence is arriving (select character F or S).");
    }
    return {};
}

QString ModeViText::of(modevi::Rejection cause) {
    using enum modevi::Rejection;
    switch (cause) {
    case NotEstablished:
        return tr("Asked the far end to start its message again, since this link has just started.");
    case IncompleteGroup:
        return tr("Rejected a message because a group lacked blocks. Check that both ends use the same group "
                  "size.");
    case ConflictingBlock:
        return tr("Rejected a message because two different blocks came under one number.");
    case TooLong:
        return tr("Rejected a message longer than %1 characters.").arg(modevi::maxMessageCharacters);
    case NotStored: return tr("Rejected a message that could not be filed; the far end still holds it.");
    }
    return {};
}

QString ModeViText::of(modevi::Setback cause) {
    using enum modevi::Setback;
    switch (cause) {
    case EightTries: return tr("A block went eight times without an ACK.");
    case Rejected: return tr("The far end rejected the message (RM).");
    case Preempted: return tr("A more urgent message broke in.");
    }
    return {};
}

QString ModeViText::sending(const modevi::Transmitter& transmitter) {
    if (transmitter.isHeld())
        return tr("Waiting, as the far end asks (WBT)");
    using enum modevi::SendState;
    switch (transmitter.state()) {
    case Establishing: return tr("Calling the far terminal (CAN)");
    case Idle: return transmitter.queued() == 0 ? tr("Idle") : tr("Pausing before another try");
    case Sending: return transmitter.hasBlock() ? tr("Sending blocks") : tr("Waiting for acknowledgments");
    case AwaitingVt: return tr("Waiting for the group to be confirmed (VT)");
    case AwaitingGs: return tr("Waiting for the far end to be ready (GS)");
    case Cancelling: return tr("Cancelling a message (CAN)");
    }
    return {};
}

QString ModeViText::receiving(const modevi::Terminal& terminal) {
    if (!terminal.framer().synchronised())
        return tr("Looking for character sync");
    using enum modevi::ReceiveState;
    switch (terminal.receiver().state()) {
    case Unestablished: return tr("In sync; the far terminal has not yet called");
    case Idle: return terminal.framer().inverted() ? tr("Idle; the line is inverted") : tr("Idle");
    case Receiving: return tr("Receiving blocks");
    case Storing: return tr("Filing a message");
    case Holding: return tr("Asking the far end to wait (WBT)");
    case Rejecting: return tr("Rejecting a message (RM)");
    }
    return {};
}

QString ModeViText::letters(const std::vector<modevi::BlockState>& map) {
    constexpr std::array byState{ModeViMonitor::Waiting, ModeViMonitor::Sent, ModeViMonitor::Acknowledged,
                                 ModeViMonitor::Refused};
    QString text;
    for (const modevi::BlockState state : map)
        text += QChar(char16_t{byState.at(static_cast<std::size_t>(state))});
    return text;
}

QList<Metric> ModeViText::metrics() {
    using enum Metric::Kind;
    return {
        {u"goodput_out"_qs, tr("Goodput sent"), tr("characters"), Total, tr("Goodput")},
        {u"goodput_in"_qs, tr("Goodput received"), tr("characters"), Total, tr("Goodput")},
        {u"error_ratio_out"_qs, tr("Errors, outgoing"), tr("per bit"), Gauge,
         tr("Estimated bit error ratio")},
        {u"error_ratio_in"_qs, tr("Errors, incoming"), tr("per bit"), Gauge, tr("Estimated bit error ratio")},
        {u"round_trip_seconds"_qs, tr("Round trip"), u"s"_qs, Gauge, tr("Round trip")},
        {u"block_length"_qs, tr("Outgoing block"), tr("characters"), Gauge, {}},
        {u"blocks_out"_qs, tr("Blocks sent"), {}, Total, {}},
        {u"blocks_in"_qs, tr("Blocks received"), {}, Total, {}},
        {u"blocks_refused"_qs, tr("Blocks received damaged"), {}, Total, {}},
        {u"framing_errors"_qs, tr("Framing errors, incoming"), {}, Total, {}},
        {u"duplicates"_qs, tr("Blocks received twice"), {}, Total, {}},
        {u"cancellations"_qs, tr("Outgoing messages broken off"), {}, Total, {}},
        {u"slips"_qs, tr("Bit slips, incoming"), {}, Total, {}},
        {u"invalid"_qs, tr("INV received"), {}, Total, {}},
    };
}

QMap<QString, double> ModeViText::metricsOf(const modevi::Terminal& terminal) {
    const modevi::Transmitter& transmitter = terminal.transmitter();
    const modevi::SendCounters& out = transmitter.counters();
    const modevi::ReceiveCounters& in = terminal.receiver().counters();
    QMap<QString, double> values{{u"error_ratio_out"_qs, transmitter.errorRatio()},
                                 {u"error_ratio_in"_qs, terminal.receiver().errorRatio()}};
    for (const auto& [key, count] : std::initializer_list<std::pair<QString, std::uint64_t>>{
             {metric::octetsOut, terminal.charactersOut()},
             {metric::octetsIn, terminal.charactersIn()},
             {metric::retransmissions, out.retransmissions},
             {u"goodput_out"_qs, out.characters},
             {u"goodput_in"_qs, in.characters},
             {u"block_length"_qs, transmitter.blockLength()},
             {u"blocks_out"_qs, out.blocks},
             {u"blocks_in"_qs, in.blocks},
             {u"blocks_refused"_qs, in.damaged},
             {u"framing_errors"_qs, std::reduce(in.framingErrors.begin(), in.framingErrors.end())},
             {u"duplicates"_qs, in.duplicates},
             {u"cancellations"_qs, out.cancellations},
             {u"slips"_qs, terminal.framer().slips()},
             {u"invalid"_qs, out.invalid}})
        values[key] = static_cast<double>(count);
    if (const std::optional<Duration> roundTrip = transmitter.roundTrip())
        values[u"round_trip_seconds"_qs] = toSeconds(*roundTrip);
    return values;
}

} // namespace wilco::links
