#include "core/tools/conform/transfer.h"

#include "core/protocols/47001/header/codec.h"

namespace wilco::conform {
namespace {

using segments::Segment;
using segments::Type;

/// The MSS of C.3.1.
constexpr std::size_t segmentOctets = 496;

bool isAcknowledgment(const Segment& segment) {
    return segment.type == Type::PartialAck || segment.type == Type::CompleteAck;
}

header::Pdu unasking(header::Pdu pdu) {
    pdu.messages[0].ackRequest.reset();
    return pdu;
}

std::string listOf(const std::set<std::uint16_t>& numbers) {
    return numbers.empty() ? "no segment" : fmt::format("segments {{{}}}", fmt::join(numbers, ", "));
}

} // namespace

Transfer::Transfer(Trial& trial, std::uint16_t count, Type type)
    : Transfer(trial, unasking(trial.message()), count, type) {}

Transfer::Transfer(Trial& trial, header::Pdu pdu, std::uint16_t count, Type type)
    : m_trial(trial), m_pdu(std::move(pdu)), m_count(count), m_type(type),
      m_serial(trial.bench().newSerial()) {
    // D1 C.3 gives Routine traffic type 2, and anything higher type 0.
    m_pdu.messages[0].precedence = type == Type::Data ? Precedence::Routine : Precedence::Priority;
    const std::size_t total = count * segmentOctets - segmentOctets / 2;
    m_pdu.messages[0].userData.resize(total - header::headerOctets(m_pdu).value_or(0), '.');
    m_octets = header::encodePdu(m_pdu).value_or(Octets(total));
}

Transfer::~Transfer() {
    Bench& bench = m_trial.bench();
    if (!m_sent.empty() && m_sent.size() < m_count)
        bench.send(links::FrameKind::Segment,
                   segments::encodeSegment(segmentOf(Type::AbortRequest, Poll::No)));
    // Lest what is still on its way show among the frames of the next case.
    bench.await(bench.moment(), [] { return false; });
}

Segment Transfer::segmentOf(Type type, Poll poll) const {
    return {.type = type,
            .pollFinal = poll == Poll::Yes,
            .serial = m_serial,
            .sourcePort = m_trial.bench().wire().ownPort()};
}

void Transfer::begin() {
    const bool polls = m_trial.isFrom(header::Revision::D);
    send({1}, polls ? Poll::Yes : Poll::No);
    if (polls)
        await([](const Segment&) { return true; }, m_trial.options().timeout);
    allowAbort();
}

void Transfer::send(std::initializer_list<std::uint16_t> numbers, Poll poll) {
    for (const std::uint16_t& number : numbers) {
        if (m_trial.isOver())
            return;
        Segment segment = segmentOf(m_type, &number == std::prev(numbers.end()) ? poll : Poll::No);
        segment.number = number;
        segment.lastNumber = m_count;
        const OctetView rest = OctetView(m_octets).subspan((number - 1U) * segmentOctets);
        segment.data = rest.first(std::min(rest.size(), segmentOctets));
        m_trial.sendSegment(segment);
        m_sent.insert(number);
        m_lastSent = m_trial.lastSent();
    }
}

void Transfer::requestAcknowledgment() {
    Segment request = segmentOf(Type::AckRequest, Poll::Yes);
    request.number = m_sent.empty() ? 1 : *m_sent.rbegin();
    m_trial.sendSegment(request);
    m_lastSent = m_trial.lastSent();
}

void Transfer::abort(Poll poll) {
    m_trial.sendSegment(segmentOf(Type::AbortRequest, poll));
    m_lastSent = m_trial.lastSent();
    m_sent.clear();
}

std::optional<HeardSegment> Transfer::await(const std::function<bool(const Segment&)>& test,
                                            Duration longest) {
    Bench& bench = m_trial.bench();
    const auto find = [&] {
        return std::ranges::find_if(bench.heardSegments, [&](const HeardSegment& one) {
            return one.frame > m_lastSent && one.segment.serial == m_serial && test(one.segment);
        });
    };
    if (m_trial.isOver() || !bench.await(longest, [&] { return find() != bench.heardSegments.end(); }))
        return std::nullopt;
    return *find();
}

std::optional<HeardSegment> Transfer::awaitAcknowledgment(Duration longest) {
    return await(isAcknowledgment, longest);
}

void Transfer::allowAbort() {
    if (await([](const Segment& one) { return one.type == Type::AbortRequest; }, {}))
        m_trial.skip("The target aborted the transfer, as a destination may.");
}

std::set<std::uint16_t> Transfer::claimedBy(const Segment& ack) const {
    std::set<std::uint16_t> claimed;
    for (std::uint16_t number = 1; number <= m_count; ++number)
        if (ack.type == Type::CompleteAck || ack.acknowledges(number))
            claimed.insert(number);
    return claimed;
}

std::optional<HeardSegment> Transfer::expectAcknowledgment() {
    const bool whole = m_sent.size() == m_count;
    // C.3.5 of B and C also allows a Partial Acknowledgment of every segment.
    const auto isRight = [&](const Segment& ack) {
        const bool firstBitSet = !ack.received.empty() && ack.received.front();
        return isAcknowledgment(ack) && claimedBy(ack) == m_sent && !firstBitSet &&
               (ack.type == Type::CompleteAck || !whole || !m_trial.isFrom(header::Revision::D));
    };
    // One that shows too little may have crossed our latest segment, so a better one is waited for.
    std::optional<HeardSegment> heard = await(
        [&](const Segment& one) {
            return isRight(one) || one.type == Type::AbortRequest ||
                   (isAcknowledgment(one) && !std::ranges::includes(m_sent, claimedBy(one)));
        },
        m_trial.options().timeout);
    if (!heard || !isRight(heard->segment))
        allowAbort();
    if (!heard)
        heard = awaitAcknowledgment({});
    std::uint16_t lowestMissing = 1;
    while (m_sent.contains(lowestMissing))
        ++lowestMissing;
    const std::string expected = whole ? fmt::format("A Complete Acknowledgment of serial {}", m_serial)
                                       : fmt::format("A Partial Acknowledgment of serial {} with Starting "
                                                     "Segment Number {}, showing {} as received",
                                                     m_serial, lowestMissing, listOf(m_sent));
    if (!heard) {
        m_trial.failWithout(expected);
        return std::nullopt;
    }
    const Segment& ack = heard->segment;
    m_trial.judge(
        isRight(ack), expected,
        ack.type == Type::CompleteAck
            ? "A Complete Acknowledgment"
            : fmt::format("A Partial Acknowledgment with Starting Segment Number {}, showing {} as received",
                          ack.number, listOf(claimedBy(ack))),
        heard->frame);
    return heard;
}

std::optional<HeardSegment> Transfer::expectAbortConfirm() {
    const std::string expected = fmt::format("An Abort Confirm of serial {}", m_serial);
    std::optional<HeardSegment> heard =
        await([](const Segment& one) { return one.type == Type::AbortConfirm; }, m_trial.options().timeout);
    if (heard)
        m_trial.judge(true, expected, segments::summaryOf(heard->segment), heard->frame);
    else
        m_trial.failWithout(expected);
    return heard;
}

} // namespace wilco::conform
