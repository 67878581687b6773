#include "core/protocols/47001/segments/sender.h"

#include <functional>
#include <map>

namespace wilco::segments {
namespace {

/// The margin of C.3.5.6.1.
Duration relaxed(Duration roundTrip) {
    return roundTrip * 22 / 10;
}

/// An IPv6 link-local address is heard with its scope, though it may have been given without.
bool isHost(std::string_view heard, std::string_view wanted) {
    return heard == wanted || heard.substr(0, heard.find('%')) == wanted;
}

/// By the Version field, which opens a PDU. Segments themselves do not tell their revision.
bool isRevisionBOrC(const Octets& pdu) {
    const unsigned version = pdu.front() & 0x0FU;
    return version == 1 || version == 2;
}

} // namespace

Result<> Sender::submit(TransferId id, Peer to, Precedence precedence, Octets pdu, Instant now) {
    const std::size_t limit = std::min(maxPduOctets, maxSegments * m_settings.segmentSize);
    if (pdu.empty() || pdu.size() > limit)
        return fail(ErrorCode::TooLarge,
                    "A PDU of {} octets cannot be sent in segments, which carry 1 to {}.", pdu.size(), limit);
    const std::size_t count = (pdu.size() + m_settings.segmentSize - 1) / m_settings.segmentSize;
    const auto lessUrgent = [precedence](const Transfer& other) { return other.precedence < precedence; };
    m_transfers.insert(std::ranges::find_if(m_transfers, lessUrgent),
                       {id, std::move(to), precedence, std::move(pdu), std::vector<std::uint8_t>(count)});
    beginWaiting(now);
    return {};
}

void Sender::cancel(TransferId id, Instant now) {
    const auto place = std::ranges::find(m_transfers, id, &Transfer::id);
    if (place == m_transfers.end())
        return;
    if (place->highestSent != 0)
        send(place->to, {.type = Type::AbortRequest, .serial = place->serial});
    m_transfers.erase(place);
    beginWaiting(now);
}

bool Sender::receive(const Peer& from, const Segment& segment, Instant now) {
    const auto place = std::ranges::find_if(m_transfers, [&](const Transfer& transfer) {
        return transfer.highestSent != 0 && transfer.serial == segment.serial &&
               (transfer.to.shared || isHost(from.host, transfer.to.host));
    });
    if (place == m_transfers.end()) {
        if (segment.type == Type::PartialAck) // C.3.5.4.3.a
            send(from.asSenderOf(segment), {.type = Type::AbortRequest, .serial = segment.serial});
        return false;
    }
    if (place->to.shared)
        return false;
    // B and C confirm every abort (their C.4.6), and D1 only one that polls.
    if (segment.type == Type::AbortRequest && (segment.pollFinal || isRevisionBOrC(place->pdu)))
        send(place->to.asSenderOf(segment),
             {.type = Type::AbortConfirm, .pollFinal = segment.pollFinal, .serial = segment.serial});
    const std::size_t before = m_transfers.size();
    if (segment.type == Type::PartialAck)
        takePartialAck(place, segment, now);
    else if (segment.type == Type::AbortRequest)
        finish(place, Outcome::Aborted);
    // One that comes before the last segment has left can only be about an older use of the serial number.
    else if (segment.type == Type::CompleteAck && place->highestSent == place->sends.size())
        finish(place, Outcome::Confirmed);
    if (m_transfers.size() != before)
        beginWaiting(now);
    return segment.type == Type::AbortRequest;
}

void Sender::advance(Instant now) {
    const std::size_t before = m_transfers.size();
    for (auto next = m_transfers.begin(); next != m_transfers.end();)
        if (const auto place = next++; place->due && *place->due <= now)
            expire(place, now);
    if (m_transfers.size() != before)
        beginWaiting(now);
}

std::vector<Sender::Offer> Sender::offers() const {
    std::vector<Offer> all;
    for (const Transfer& transfer : m_transfers) {
        const std::vector<std::size_t> numbers = sendable(transfer);
        if (numbers.empty())
            continue;
        const auto& sent = transfer.outstanding;
        const auto poll = std::find_if(sent.rbegin(), sent.rend(), std::mem_fn(&Outstanding::poll));
        all.push_back({transfer.id, transfer.to, transfer.precedence,
                       dataHeaderOctets + dataOf(transfer, numbers.front()).size(),
                       static_cast<std::size_t>(poll - sent.rbegin()),
                       transfer.highestSent != 0 ? Deadline(transfer.lastSent) : Deadline()});
    }
    return all;
}

Datagram Sender::release(TransferId id, const Turn& turn) {
    Transfer& transfer = *std::ranges::find(m_transfers, id, &Transfer::id);
    const std::vector<std::size_t> numbers = sendable(transfer);
    return sendData(transfer, numbers.front(), numbers.size() == 1, turn);
}

Deadline Sender::deadline() const {
    Deadline first;
    for (const Transfer& transfer : m_transfers)
        first = earliest(first, transfer.due);
    return first;
}

std::vector<Sender::Progress> Sender::progress() const {
    std::vector<Progress> all;
    for (const Transfer& transfer : m_transfers)
        if (transfer.highestSent != 0)
            all.push_back({transfer.id, transfer.to.shared ? transfer.highestSent : transfer.acknowledged,
                           transfer.sends.size(), transfer.unanswered, transfer.to.host});
    return all;
}

void Sender::beginWaiting(Instant now) {
    std::map<std::pair<std::string_view, std::uint16_t>, bool> busy;
    for (Transfer& transfer : m_transfers) {
        // One segment, which is what an answer is, holds nothing up and need not wait.
        const bool mayGo =
            transfer.sends.size() == 1 || !std::exchange(busy[{transfer.to.host, transfer.to.port}], true);
        if (mayGo && !transfer.begun)
            begin(transfer, now);
    }
}

void Sender::begin(Transfer& transfer, Instant now) {
    const auto inUse = [this](const Transfer& other) { return other.begun && other.serial == m_serial; };
    while (std::ranges::any_of(m_transfers, inUse))
        ++m_serial;
    transfer.begun = true;
    transfer.serial = m_serial++;
    transfer.wait =
        transfer.to.shared ? m_settings.multicastPause : bounded(relaxed(m_settings.firstRoundTrip));
    proceed(transfer, now);
}

void Sender::proceed(Transfer& transfer, Instant now) {
    const std::vector<std::size_t> numbers = sendable(transfer);
    transfer.unanswered = 0;
    transfer.due = numbers.empty() ? std::max(now, transfer.lastSent) + transfer.wait : Deadline();
    if (m_flow == Flow::AtOnce)
        for (const std::size_t number : numbers)
            m_output.datagrams.push_back(sendData(transfer, number, number == numbers.back(), {now}));
}

/// The lowest that are neither acknowledged nor on their way, as far as the window has room.
std::vector<std::size_t> Sender::sendable(const Transfer& transfer) const {
    std::vector<std::size_t> numbers;
    if (!transfer.begun || transfer.due)
        return numbers;
    const std::size_t window = transfer.opened ? windowOf(transfer) : 1;
    for (std::size_t number = transfer.to.shared ? transfer.highestSent + 1 : transfer.lastAck.number;
         number <= transfer.sends.size() && numbers.size() + transfer.outstanding.size() < window; ++number)
        if (!transfer.lastAck.acknowledges(number) &&
            std::ranges::count(transfer.outstanding, number, &Outstanding::number) == 0)
            numbers.push_back(number);
    return numbers;
}

Datagram Sender::sendData(Transfer& transfer, std::size_t number, bool last, const Turn& turn) {
    const bool poll = (last || turn.poll) && !transfer.to.shared;
    const bool ackRequired = transfer.precedence != Precedence::Routine && !transfer.to.shared; // C.3
    Datagram datagram =
        datagramOf(transfer.to, {.type = ackRequired ? Type::DataAckRequired : Type::Data,
                                 .pollFinal = poll,
                                 .serial = transfer.serial,
                                 .number = static_cast<std::uint16_t>(number),
                                 .lastNumber = static_cast<std::uint16_t>(transfer.sends.size()),
                                 .data = dataOf(transfer, number)});
    datagram.transfer = transfer.id;
    if (transfer.sends[number - 1]++ != 0)
        ++m_retransmissions;
    transfer.highestSent = std::max(transfer.highestSent, number);
    transfer.outstanding.push_back({number, poll});
    transfer.lastSent = turn.leaves;
    if (poll)
        transfer.polled = number;
    if (turn.wait && !transfer.to.shared)
        transfer.wait = bounded(*turn.wait);
    if (last || (poll && m_flow != Flow::Overlapped))
        transfer.due = turn.leaves + transfer.wait;
    return datagram;
}

OctetView Sender::dataOf(const Transfer& transfer, std::size_t number) const {
    const OctetView rest = OctetView(transfer.pdu).subspan((number - 1) * m_settings.segmentSize);
    return rest.first(std::min(rest.size(), m_settings.segmentSize));
}

Datagram Sender::datagramOf(const Peer& to, Segment segment) const {
    segment.sourcePort = m_settings.sourcePort;
    segment.destinationPort = to.applicationPort;
    return {to, encodeSegment(segment)};
}

void Sender::send(const Peer& to, Segment segment) {
    m_output.datagrams.push_back(datagramOf(to, std::move(segment)));
}

void Sender::takePartialAck(Place place, const Segment& ack, Instant now) {
    Transfer& transfer = *place;
    auto& outstanding = transfer.outstanding;
    // The answer to a polling segment shows that segment. Acting on a late or doubled acknowledgment
    // would resend what is still on its way, and use up its retries.
    const auto answered =
        std::find_if(outstanding.rbegin(), outstanding.rend(),
                     [&](const Outstanding& sent) { return sent.poll && ack.acknowledges(sent.number); });
    if (transfer.unanswered == 0 && answered == outstanding.rend())
        return;
    std::size_t missing = ack.number;
    while (ack.acknowledges(missing))
        ++missing;
    if (missing > transfer.sends.size()) {
        // Revisions B and C may say so in place of a Complete Acknowledgment (their C.3.5 and C.4.7).
        if (transfer.highestSent == transfer.sends.size())
            finish(place, Outcome::Confirmed);
        return;
    }
    // What went before the poll or the request has arrived, or is lost.
    outstanding.erase(outstanding.begin(),
                      answered == outstanding.rend() ? outstanding.end() : answered.base());
    // The map is taken as the whole truth, so a peer that has lost its state is sent everything again.
    transfer.lastAck = ack;
    transfer.opened = true;
    transfer.due.reset();
    if (std::ranges::any_of(sendable(transfer),
                            [&](std::size_t n) { return transfer.sends[n - 1] > m_settings.segmentRetries; }))
        return finish(place, Outcome::SegmentLost);
    transfer.acknowledged =
        std::min<std::size_t>(transfer.highestSent, ack.number - 1U + std::ranges::count(ack.received, true));
    if (m_flow == Flow::AtOnce)
        measureRoundTrip(transfer, now);
    proceed(transfer, now);
}

void Sender::measureRoundTrip(Transfer& transfer, Instant now) const {
    if (transfer.unanswered != 0 || transfer.sends[transfer.polled - 1] != 1)
        return;
    transfer.slowestRoundTrip = std::max(transfer.slowestRoundTrip, now - transfer.lastSent);
    // The first segment went alone, so a full window may take that many times as long.
    const auto scale = static_cast<int>(transfer.highestSent == 1 ? m_settings.window : 1);
    transfer.wait = bounded(relaxed(transfer.slowestRoundTrip) * scale);
}

void Sender::expire(Place place, Instant now) {
    Transfer& transfer = *place;
    if (transfer.to.shared) {
        if (transfer.highestSent == transfer.sends.size())
            return finish(place, Outcome::SentToAll);
        transfer.outstanding.clear();
        transfer.opened = true;
        transfer.due.reset();
        return proceed(transfer, now);
    }
    if (transfer.unanswered++ == m_settings.requestRetries)
        return finish(place, Outcome::NoAnswer);
    send(transfer.to, {.type = Type::AckRequest,
                       .pollFinal = true,
                       .serial = transfer.serial,
                       .number = static_cast<std::uint16_t>(transfer.highestSent)});
    // Doubling lets the retries outlast a slow disk or a fade, however quick the net was before.
    transfer.wait = bounded(transfer.wait * 2);
    transfer.due = now + transfer.wait;
}

void Sender::finish(Place place, Outcome outcome) {
    if (outcome == Outcome::NoAnswer || outcome == Outcome::SegmentLost)
        send(place->to, {.type = Type::AbortRequest, .serial = place->serial});
    m_output.finished.push_back({place->id, outcome});
    m_transfers.erase(place);
}

std::size_t Sender::windowOf(const Transfer& transfer) const {
    for (const Transfer& other : m_transfers) {
        // Whoever paces the segments also chooses among them.
        if (m_flow != Flow::AtOnce || other.precedence <= transfer.precedence)
            break;
        if (other.to.sameEnd(transfer.to))
            return 1;
    }
    return m_settings.window;
}

Duration Sender::bounded(Duration wait) const {
    return std::min(std::max(wait, m_settings.shortestWait), m_settings.longestWait);
}

} // namespace wilco::segments
