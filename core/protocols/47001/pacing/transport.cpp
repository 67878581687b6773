#include "core/protocols/47001/pacing/transport.h"

#include "core/protocols/47001/header/codec.h"

#include <algorithm>

namespace wilco::pacing {
namespace {

using segments::Sender;
using Kind = Transport::Transmission::Kind;

/// SCL at the top of its range (Table C-V).
constexpr std::size_t widestWindow = 16;
/// One that is dropped is as good as lost, which the procedure mends.
constexpr std::size_t maxControlDatagrams = 64;
/// However much is heard, our turn comes after the airtime of so many segments.
constexpr int longestYield = 8;
/// However fast the channel, the lead never puts more than so many datagrams in the radio.
constexpr int maxDatagramsAhead = 4;
constexpr double maxSlowdown = 8;
/// The most airtime between two polls. It is longer where each turn of the channel costs a key-up.
constexpr std::chrono::seconds overlappedRun{3};
constexpr std::chrono::seconds keyedRun{15};
constexpr std::size_t fewestBetweenPolls = 3;

Sender::Flow flowOf(const Settings& settings) {
    if (settings.channel.rate == 0)
        return Sender::Flow::AtOnce;
    return settings.automaticWindow && settings.channel.keyUp == Duration() ? Sender::Flow::Overlapped
                                                                            : Sender::Flow::Paced;
}

Settings suitedToChannel(Settings settings) {
    if (settings.channel.rate != 0 && settings.automaticWindow)
        settings.segments.window = widestWindow;
    return settings;
}

/// A sender that never polls must have time for its next segment before it is told what is missing.
segments::Settings forReceiving(const Settings& settings) {
    segments::Settings receiving = settings.segments;
    receiving.firstRoundTrip += 2 * settings.channel.airtime(receiving.segmentSize);
    return receiving;
}

bool isAnswer(const header::Pdu& pdu) {
    return !pdu.messages.empty() && std::ranges::all_of(pdu.messages, [](const header::Message& message) {
        return message.response.has_value();
    });
}

} // namespace

Duration airtimeOf(const Settings& settings, std::size_t octets) {
    const Channel& channel = settings.channel;
    if (channel.rate == 0)
        return {};
    if (octets <= settings.largestPlain)
        return channel.keyUp + channel.airtime(octets);
    const std::size_t count = (octets + settings.segments.segmentSize - 1) / settings.segments.segmentSize;
    return channel.keyUp +
           channel.airtime(octets + count * segments::dataHeaderOctets + (count - 1) * channel.overhead);
}

Transport::Transport(const Settings& settings, std::uint16_t firstSerial)
    : m_settings(suitedToChannel(settings)), m_sender(m_settings.segments, firstSerial, flowOf(settings)),
      m_receiver(forReceiving(settings)), m_congestion(settings.channel, settings.segments.firstRoundTrip) {}

/// An answer is short, and a late one makes its message go again. So it yields only to Flash and above.
Transport::Rank Transport::rankOf(Precedence precedence, bool answer) {
    return {answer ? std::max(precedence, Precedence::Immediate) : precedence, answer};
}

void Transport::sendWhole(segments::TransferId id, segments::Peer to, Precedence precedence, Octets pdu) {
    const header::Pdu decoded = header::decodePdu(pdu).pdu;
    const bool shared = to.shared;
    Whole whole{{Kind::Pdu, {std::move(to), std::move(pdu), id}, precedence}};
    for (const header::Message& message : decoded.messages) {
        if (!shared && message.ackRequest && message.ackRequest->machine) {
            whole.stamp = message.stamp;
            whole.repeated = message.retransmitted;
        }
    }
    m_whole.emplace(rankOf(precedence, isAnswer(decoded)), std::move(whole));
}

Result<> Transport::sendInSegments(segments::TransferId id, segments::Peer to, Precedence precedence,
                                   Octets pdu, Instant now) {
    const bool answer =
        isPaced() && pdu.size() <= m_settings.segments.segmentSize && isAnswer(header::decodePdu(pdu).pdu);
    WILCO_TRY(m_sender.submit(id, std::move(to), precedence, std::move(pdu), now));
    if (answer)
        m_answersInSegments.insert(id);
    return {};
}

void Transport::cancel(segments::TransferId id, Instant now) {
    std::erase_if(m_whole,
                  [id](const auto& entry) { return entry.second.transmission.datagram.transfer == id; });
    m_answersInSegments.erase(id);
    m_congestion.forget(id);
    m_sender.cancel(id, now);
}

/// It is over by now, so it delays us only as far as our own datagrams were waiting for it.
void Transport::countHeard(std::size_t octets) {
    if (!isPaced())
        return;
    m_heardAirtime = m_settings.channel.airtime(octets);
    m_congestion.noteAirtime(std::min(m_heardAirtime, segmentAirtime()));
    m_free = std::min(m_free + m_heardAirtime, m_ownEnd + longestYield * segmentAirtime());
}

void Transport::receive(OctetView pdu, Instant now) {
    if (!isPaced())
        return;
    const header::Decoded decoded = header::decodePdu(pdu);
    for (const header::Message& message : decoded.pdu.messages)
        if (message.response)
            m_congestion.answered(*message.response, now - m_heardAirtime);
}

void Transport::receive(const segments::Peer& from, const segments::Segment& segment, Instant now) {
    m_congestion.answered(segment, now - m_heardAirtime);
    if (segment.isData() && segment.lastNumber == 1)
        receive(segment.data, now);
    if (!m_sender.receive(from, segment, now))
        m_receiver.receive(from, segment, now);
}

Transport::Output Transport::advance(Instant now) {
    const bool blocked = m_blocked && isPaced();
    if (!blocked)
        m_sender.advance(now);
    m_receiver.advance(now);
    Output output;
    collect(output, now);
    m_wake.reset();
    while (!blocked && releaseNext(output, now))
        m_wake.reset();
    return output;
}

Deadline Transport::deadline() const {
    return m_blocked && isPaced() ? m_receiver.deadline()
                                  : earliest(m_wake, earliest(m_sender.deadline(), m_receiver.deadline()));
}

void Transport::collect(Output& output, Instant now) {
    Sender::Output sent = m_sender.takeOutput();
    segments::Receiver::Output received = m_receiver.takeOutput();
    const auto pass = [&](Kind kind, std::vector<segments::Datagram>& datagrams) {
        for (segments::Datagram& datagram : datagrams) {
            if (!isPaced())
                output.transmissions.push_back(
                    {.kind = kind, .datagram = std::move(datagram), .leaves = now});
            else if (m_control.size() < maxControlDatagrams)
                m_control.push_back({kind, std::move(datagram)});
        }
    };
    pass(Kind::Segment, sent.datagrams);
    pass(Kind::Reply, received.datagrams);
    for (const Sender::Finished& finished : sent.finished) {
        m_answersInSegments.erase(finished.id);
        m_congestion.forget(finished.id);
    }
    output.finished = std::move(sent.finished);
    output.reassembled = std::move(received.reassembled);
    output.abandoned = std::move(received.abandoned);
}

bool Transport::releaseNext(Output& output, Instant now) {
    if (!m_control.empty()) {
        if (!isFreeFor(true, now))
            return false;
        Transmission& control = output.transmissions.emplace_back(std::move(m_control.front()));
        m_control.pop_front();
        control.leaves = occupy(control.datagram.octets.size(), now);
        if (const auto segment = segments::decodeSegment(control.datagram.octets);
            segment && segment->type == segments::Type::AckRequest)
            m_congestion.askedAgain(segment->serial);
        return true;
    }
    const auto whole = std::ranges::find_if(m_whole, [&](const auto& entry) {
        return mayGo(entry.first, entry.second.transmission.datagram.to, now);
    });
    const std::optional<RankedOffer> offered = bestOffer(now);
    if (whole == m_whole.end() && !offered)
        return false;
    // Among equals, short messages and the segments of long ones take turns.
    const bool segment =
        whole == m_whole.end() ||
        (offered && (offered->rank > whole->first || (offered->rank == whole->first && !m_segmentWentLast)));
    if (!isFreeFor((segment ? offered->rank : whole->first).answer, now))
        return false;
    m_segmentWentLast = segment;
    output.transmissions.push_back(segment ? releaseSegment(offered->offer, now) : releaseWhole(whole, now));
    return true;
}

/// An answer may wait in the radio behind one datagram, since nothing would be put before it.
bool Transport::isFreeFor(bool answer, Instant now) {
    if (!isPaced() || !m_lastRelease)
        return true;
    const Channel& channel = m_settings.channel;
    const Duration ahead =
        std::min(channel.lead + (answer ? m_lastAirtime : Duration()), maxDatagramsAhead * m_lastAirtime);
    const Instant from = std::max(m_free - ahead, *m_lastRelease + channel.gap);
    if (now < from)
        m_wake = earliest(m_wake, Deadline(from));
    return now >= from;
}

bool Transport::mayGo(const Rank& rank, const segments::Peer& to, Instant now) {
    if (rank.answer || !isPaced())
        return true;
    const Instant begins = std::max(now, m_free);
    const Deadline held = rank.precedence <= m_resting && begins < m_restUntil
                              ? m_restUntil
                              : m_congestion.heldUntil(to.host, rank.precedence, begins);
    m_wake = earliest(m_wake, held);
    return !held;
}

std::optional<Transport::RankedOffer> Transport::bestOffer(Instant now) {
    std::optional<RankedOffer> best;
    if (!isPaced())
        return best;
    for (Sender::Offer& offer : m_sender.offers()) {
        const Rank rank = rankOf(offer.precedence, m_answersInSegments.contains(offer.id));
        if (isNeglected(offer, now))
            return RankedOffer{{std::max(rank.precedence, Precedence::Immediate)}, std::move(offer)};
        if ((!best || rank > best->rank) && mayGo(rank, offer.to, now))
            best = {rank, std::move(offer)};
    }
    return best;
}

/// A transfer that others keep passing must still send now and then, or its receiver gives it up.
bool Transport::isNeglected(const Sender::Offer& offer, Instant now) const {
    return offer.lastSent && now - *offer.lastSent >= m_settings.segments.longestSilence / 3;
}

Transport::Transmission Transport::releaseWhole(WholeQueue::iterator place, Instant now) {
    const bool answer = place->first.answer;
    Whole whole = std::move(m_whole.extract(place).mapped());
    Transmission& sent = whole.transmission;
    const segments::Datagram& datagram = sent.datagram;
    sent.leaves = occupy(datagram.octets.size(), now);
    if (whole.stamp && isPaced())
        m_congestion.asked({.id = datagram.transfer.value_or(0),
                            .host = datagram.to.host,
                            .precedence = sent.precedence,
                            .stamp = whole.stamp,
                            .begins = sent.leaves - m_lastAirtime,
                            .leaves = sent.leaves,
                            .repeated = whole.repeated});
    if (!answer && !whole.stamp)
        restAfter(sent);
    return std::move(sent);
}

Transport::Transmission Transport::releaseSegment(const Sender::Offer& offer, Instant now) {
    const bool poll = shouldPoll(offer, now);
    const Instant leaves = occupy(offer.octets, now);
    Transmission sent{Kind::Segment,
                      m_sender.release(offer.id, {leaves, poll, m_congestion.timeout(offer.to.host)}),
                      offer.precedence, leaves};
    if (const auto segment = segments::decodeSegment(sent.datagram.octets); segment && segment->pollFinal)
        m_congestion.asked({.id = offer.id,
                            .host = offer.to.host,
                            .precedence = offer.precedence,
                            .serial = segment->serial,
                            .number = segment->number,
                            .begins = leaves - m_lastAirtime,
                            .leaves = leaves});
    if (offer.to.shared)
        restAfter(sent);
    return sent;
}

bool Transport::shouldPoll(const Sender::Offer& offer, Instant now) const {
    const std::string& host = offer.to.host;
    const double crowding = m_congestion.crowding(host);
    const std::size_t window = m_settings.segments.window;
    const auto segmentsIn = [this](Duration time) {
        return static_cast<std::size_t>(time / segmentAirtime());
    };
    std::size_t run = window;
    if (flowOf(m_settings) == Sender::Flow::Overlapped) {
        if (m_congestion.isInDoubt(host, now))
            return true;
        // Two polls fit in what the round trip leaves of the window, so that one may be lost.
        const std::size_t spare = window - std::min(window, segmentsIn(m_congestion.roundTrip(host)) + 2);
        run = std::min(std::max(spare / 2, fewestBetweenPolls), segmentsIn(overlappedRun));
    } else if (m_settings.automaticWindow) {
        run = std::min(window, segmentsIn(keyedRun));
    }
    return isNeglected(offer, now) ||
           static_cast<double>(offer.unpolled + 1) * crowding >= static_cast<double>(run);
}

Instant Transport::occupy(std::size_t octets, Instant now) {
    const Channel& channel = m_settings.channel;
    m_lastRelease = now;
    m_lastAirtime = channel.airtime(octets);
    m_congestion.noteAirtime(m_lastAirtime);
    m_ownEnd = m_free = (m_free > now ? m_free : now + channel.keyUp) + m_lastAirtime;
    return m_free;
}

/// No answer will tell when this one has gone, so on a crowded channel the others get their share by the
/// clock.
void Transport::restAfter(const Transmission& sent) {
    const double slowdown = std::min(m_congestion.crowding(sent.datagram.to.host), maxSlowdown);
    m_restUntil = sent.leaves + fromSeconds(toSeconds(m_lastAirtime) * (slowdown - 1));
    m_resting = sent.precedence;
}

Duration Transport::segmentAirtime() const {
    return m_settings.channel.airtime(m_settings.segments.segmentSize + segments::dataHeaderOctets);
}

} // namespace wilco::pacing
