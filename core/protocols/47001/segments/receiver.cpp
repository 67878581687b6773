#include "core/protocols/47001/segments/receiver.h"

#include <algorithm>
#include <tuple>

namespace wilco::segments {
namespace {

/// What keeping a segment costs beside its data, so that tiny segments count too.
constexpr std::size_t segmentOverhead = 96;

std::size_t fingerprintOf(OctetView data) {
    return std::hash<std::string_view>()(asText(data));
}

} // namespace

void Receiver::receive(const Peer& source, const Segment& segment, Instant now) {
    forgetOld(now);
    const Peer from = source.asSenderOf(segment);
    const Key key{segment.serial, from.host};
    if (segment.isData())
        takeData(key, from, segment, now);
    else if (segment.type == Type::AckRequest)
        takePoll(key, from, segment, now);
    else if (segment.type == Type::AbortRequest)
        takeAbort(key, from, segment, now);
}

void Receiver::takeData(const Key& key, const Peer& from, const Segment& segment, Instant now) {
    forgetIfReused(key, segment);
    if (!m_closed.contains(key)) {
        const auto [place, isNew] =
            m_open.try_emplace(key, Reassembly{from, segment.type, segment.lastNumber});
        Reassembly& reassembly = place->second;
        m_openByHost[key.host] += isNew ? 1 : 0;
        const Duration pause = isNew ? Duration() : now - reassembly.heard;
        reassembly.heard = now;
        reassembly.everPolled = reassembly.everPolled || segment.pollFinal;
        if (const std::string_view objection = objectionTo(reassembly, segment); !objection.empty())
            return abandon(place, objection, true, now);
        if (reassembly.segments.try_emplace(segment.number, segment.data.begin(), segment.data.end())
                .second) {
            reassembly.cost += segment.data.size() + segmentOverhead;
            m_heldOctets += segment.data.size() + segmentOverhead;
            // A pause that our own acknowledgment ended tells nothing of the net, unless no other is known.
            if (!reassembly.prompted || reassembly.segments.size() == 2)
                reassembly.pace = std::max(reassembly.pace, pause);
            restartAccumulation(reassembly, now);
        }
        if (segment.number != segment.lastNumber)
            reassembly.segmentSize = segment.data.size();
        while (reassembly.segments.contains(reassembly.lowestMissing))
            ++reassembly.lowestMissing;
        if (reassembly.lowestMissing > reassembly.lastNumber)
            complete(place, segment, now);
        else
            makeRoom(key);
    }
    if (segment.pollFinal)
        takePoll(key, from, segment, now);
}

void Receiver::restartAccumulation(Reassembly& reassembly, Instant now) const {
    reassembly.accumulation =
        std::min(std::max({m_settings.firstRoundTrip, m_settings.shortestWait, 2 * reassembly.pace}),
                 m_settings.longestWait);
    reassembly.prompted = false;
    reassembly.promptAt =
        reassembly.everPolled || reassembly.from.shared ? Deadline() : now + reassembly.accumulation;
}

Segment Receiver::partialAckOf(const Key& key, const Reassembly& reassembly) {
    Segment ack{.type = Type::PartialAck,
                .serial = key.serial,
                .number = static_cast<std::uint16_t>(reassembly.lowestMissing)};
    const auto end = reassembly.segments.lower_bound(ack.number + maxBitmapBits);
    for (auto held = reassembly.segments.lower_bound(ack.number); held != end; ++held) {
        ack.received.resize(held->first - ack.number);
        ack.received.push_back(true);
    }
    return ack;
}

std::string_view Receiver::objectionTo(const Reassembly& reassembly, const Segment& segment) {
    if (segment.lastNumber != reassembly.lastNumber || segment.type != reassembly.type)
        return "its segments disagree on their type or number";
    const std::size_t size = segment.data.size();
    const auto last = reassembly.segments.find(reassembly.lastNumber);
    const bool fits = segment.number == segment.lastNumber
                          ? reassembly.segmentSize == 0 || size <= reassembly.segmentSize
                          : (reassembly.segmentSize == 0 || size == reassembly.segmentSize) &&
                                (last == reassembly.segments.end() || last->second.size() <= size);
    if (!fits)
        return "its segments differ in size (C.3.5.1.1)";
    static_assert(maxPduOctets == 17 << 20);
    return size * (segment.lastNumber - 1U) > maxPduOctets ? "it is longer than 17 MB" : "";
}

bool Receiver::belongsTo(const Closed& closed, const Segment& segment) {
    if (segment.lastNumber != closed.lastNumber || segment.type != closed.type)
        return false;
    if (segment.number > closed.fingerprints.size())
        return segment.number != 1;
    return closed.fingerprints[segment.number - 1U] == fingerprintOf(segment.data);
}

/// Any segment can be the first sign that a peer has restarted, since those before it may be lost.
void Receiver::forgetIfReused(const Key& key, const Segment& segment) {
    if (const auto closed = m_closed.find(key); closed != m_closed.end()) {
        if (belongsTo(closed->second, segment))
            return;
        // One that is being stored stays, so that settle() cannot confirm the wrong PDU.
        if (closed->second.state == Closed::State::Storing)
            closed->second.superseded = true;
        else
            forget(closed);
    } else if (const auto open = m_open.find(key); open != m_open.end()) {
        const auto held = open->second.segments.find(segment.number);
        if (held != open->second.segments.end() && (segment.lastNumber != open->second.lastNumber ||
                                                    !std::ranges::equal(held->second, segment.data)))
            release(open);
    }
}

void Receiver::forget(std::map<Key, Closed>::iterator closed) {
    m_rememberedSegments -= closed->second.fingerprints.size();
    m_closed.erase(closed);
}

void Receiver::takePoll(const Key& key, const Peer& from, const Segment& poll, Instant now) {
    const auto closed = m_closed.find(key);
    // A sender that has sent fewer or more segments than the stored PDU had is asking about another.
    const bool another = closed != m_closed.end() && closed->second.state != Closed::State::Aborted &&
                         poll.type == Type::AckRequest && poll.number != closed->second.lastNumber;
    if (closed != m_closed.end() && !another) {
        closed->second.polled = true;
        if (closed->second.state == Closed::State::Stored)
            reply(from, {.type = Type::CompleteAck, .pollFinal = true, .serial = key.serial});
        else if (closed->second.state == Closed::State::Aborted)
            reply(from, {.type = Type::AbortRequest, .serial = key.serial});
        return;
    }
    Segment ack{.type = Type::PartialAck, .serial = key.serial, .number = 1};
    if (const auto open = m_open.find(key); open != m_open.end()) {
        Reassembly& reassembly = open->second;
        reassembly.heard = now;
        // Only B and C may leave the P bit of an Acknowledgment Request at 0.
        reassembly.everPolled = reassembly.everPolled || poll.pollFinal;
        restartAccumulation(reassembly, now);
        ack = partialAckOf(key, reassembly);
    }
    ack.pollFinal = true;
    reply(from, std::move(ack));
}

void Receiver::takeAbort(const Key& key, const Peer& from, const Segment& segment, Instant now) {
    if (const auto open = m_open.find(key); open != m_open.end())
        abandon(open, "its sender aborted it", false, now);
    const auto closed = m_closed.find(key);
    const bool everPolled = closed != m_closed.end() && closed->second.everPolled;
    if (segment.pollFinal || !(everPolled || from.shared))
        reply(from, {.type = Type::AbortConfirm, .pollFinal = segment.pollFinal, .serial = key.serial});
}

void Receiver::complete(Place place, const Segment& segment, Instant now) {
    Octets pdu;
    pdu.reserve(place->second.cost);
    for (const auto& [number, data] : place->second.segments)
        append(pdu, data);
    m_output.reassembled.push_back({place->first, place->second.from, segment.sourcePort, std::move(pdu)});
    close(place, now).state = Closed::State::Storing;
}

void Receiver::settle(const Key& key, bool stored) {
    const auto found = m_closed.find(key);
    if (found == m_closed.end() || found->second.state != Closed::State::Storing)
        return;
    Closed& closed = found->second;
    if (closed.superseded)
        return forget(found);
    closed.state = stored ? Closed::State::Stored : Closed::State::Aborted;
    if (closed.polled || closed.type == Type::DataAckRequired)
        reply(closed.from, {.type = stored ? Type::CompleteAck : Type::AbortRequest,
                            .pollFinal = stored && closed.polled,
                            .serial = key.serial});
}

void Receiver::abandon(Place place, std::string_view cause, bool tellPeer, Instant now) {
    const auto& [key, reassembly] = *place;
    if (tellPeer && !reassembly.from.shared)
        reply(reassembly.from, {.type = Type::AbortRequest, .serial = key.serial});
    // A lone segment is most often a late copy, but a sender that never polls will not notice its loss.
    if (reassembly.segments.size() != 1 || !reassembly.everPolled)
        m_output.abandoned.push_back(fmt::format("A transfer from {} ended after {} of {} segments: {}.",
                                                 key.host, reassembly.segments.size(), reassembly.lastNumber,
                                                 cause));
    close(place, now);
}

Receiver::Closed& Receiver::close(Place place, Instant now) {
    const auto& [key, reassembly] = *place;
    Closed& closed = m_closed[key] = {.from = reassembly.from,
                                      .type = reassembly.type,
                                      .lastNumber = reassembly.lastNumber,
                                      .everPolled = reassembly.everPolled,
                                      .since = now};
    for (std::size_t number = 1; number < reassembly.lowestMissing; ++number)
        closed.fingerprints.push_back(fingerprintOf(reassembly.segments.at(number)));
    m_rememberedSegments += closed.fingerprints.size();
    m_closedOrder.emplace_back(now, key);
    release(place);
    return closed;
}

void Receiver::release(Place place) {
    m_heldOctets -= place->second.cost;
    if (--m_openByHost[place->first.host] == 0)
        m_openByHost.erase(place->first.host);
    m_open.erase(place);
}

void Receiver::makeRoom(const Key& spared) {
    // A flood pays for itself: the first to go are those of a host that holds most of the table, then those
    // that have got least far, then the longest silent. The sender is not told, and so may yet resend what
    // the next Partial Acknowledgment lacks.
    constexpr std::size_t segmentsThatCount = 4;
    while (m_open.size() > maxOpenReassemblies || m_heldOctets > maxReassemblyOctets) {
        const auto worth = [&](const auto& entry) {
            const auto& [key, reassembly] = entry;
            const bool modest = 2 * m_openByHost.at(key.host) <= m_open.size();
            return std::tuple(key == spared, modest, reassembly.segments.size() / segmentsThatCount,
                              reassembly.heard);
        };
        auto victim = m_open.begin();
        auto least = worth(*victim);
        for (auto place = m_open.begin(); place != m_open.end(); ++place)
            if (const auto value = worth(*place); value < least)
                std::tie(victim, least) = std::tie(place, value);
        m_output.abandoned.push_back(
            fmt::format("A transfer from {} was dropped at the limit of {} open reassemblies or {} MB.",
                        victim->first.host, maxOpenReassemblies, maxReassemblyOctets >> 20));
        release(victim);
        ++m_evictions;
    }
}

void Receiver::advance(Instant now) {
    for (auto next = m_open.begin(); next != m_open.end();) {
        const auto place = next++;
        Reassembly& reassembly = place->second;
        if (reassembly.heard + m_settings.longestSilence <= now) {
            abandon(place, "its sender fell silent", true, now);
        } else if (reassembly.promptAt && *reassembly.promptAt <= now) {
            reply(reassembly.from, partialAckOf(place->first, reassembly));
            // The standard sends one. It can be lost too, and a sender of type 2 never asks.
            reassembly.prompted = true;
            reassembly.accumulation = std::min(2 * reassembly.accumulation, m_settings.longestWait);
            reassembly.promptAt = now + reassembly.accumulation;
        }
    }
}

void Receiver::forgetOld(Instant now) {
    for (; !m_closedOrder.empty(); m_closedOrder.pop_front()) {
        const auto& [since, key] = m_closedOrder.front();
        if (m_closedOrder.size() < maxRememberedTransfers && m_rememberedSegments < maxRememberedSegments &&
            now < since + m_settings.longestSilence)
            break;
        if (const auto old = m_closed.find(key); old != m_closed.end() && old->second.since == since)
            forget(old);
    }
}

Deadline Receiver::deadline() const {
    Deadline first;
    for (const auto& [key, reassembly] : m_open)
        first = earliest(earliest(first, reassembly.promptAt),
                         Deadline(reassembly.heard + m_settings.longestSilence));
    return first;
}

std::vector<Receiver::Progress> Receiver::progress() const {
    std::vector<Progress> all;
    all.reserve(m_open.size());
    for (const auto& [key, reassembly] : m_open)
        all.push_back({key, reassembly.segments.size(), reassembly.lastNumber});
    return all;
}

void Receiver::reply(const Peer& to, Segment segment) {
    segment.sourcePort = m_settings.sourcePort;
    segment.destinationPort = to.applicationPort;
    m_output.datagrams.push_back({{to.host, to.port, false, to.tos, to.local}, encodeSegment(segment)});
}

} // namespace wilco::segments
