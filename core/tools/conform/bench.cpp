#include "core/tools/conform/bench.h"

#include "core/protocols/47001/header/codec.h"

namespace wilco::conform {
namespace {

using namespace std::chrono_literals;
using links::FrameKind;

/// A target that floods the bench must not fill its memory.
constexpr qsizetype mostFramesHeard = 5000;

} // namespace

// Each message has a second of its own, counted back from the start. Runs that overlap in those seconds
// differ in their extensions and serial numbers, which follow the clock and come round after 262 s.
Bench::Bench(Wire& wire, Options options, std::function<bool()> stopped)
    : m_wire(wire), m_options(std::move(options)), m_stopped(std::move(stopped)), m_start(wire.utc()),
      m_extension(
          static_cast<std::uint16_t>(1 + m_start.time_since_epoch() / 64ms % (header::maxDtgExtension - 1))),
      m_serial(static_cast<std::uint16_t>(m_start.time_since_epoch() / 4ms)),
      m_receiver({.sourcePort = wire.ownPort()}) {}

header::Pdu Bench::message(std::string_view name, std::chrono::hours age) {
    m_issued.push_back(
        header::Dtg::fromTime(m_start - age - std::chrono::seconds(m_issued.size())).value_or(header::Dtg()));
    header::Message file{.format = header::Format::BinaryFile,
                         .fileName = fmt::format("{}-{}.txt", name, m_extension),
                         .operation = header::Operation::Exercise,
                         .stamp = header::Stamp{m_issued.back(), m_extension},
                         .ackRequest = header::AckRequest{.machine = true},
                         .userData =
                             toOctets(asOctets(std::string_view("Conformance test. Take no action.\n")))};
    file.size = static_cast<std::uint32_t>(file.userData.size());
    header::Pdu pdu{.revision = m_options.revision};
    pdu.originator.emplace().urn = m_options.urn;
    pdu.recipients.emplace_back().urn = m_options.targetUrn;
    pdu.messages.push_back(std::move(file));
    return pdu;
}

bool Bench::hasIssued(const header::Dtg& dtg) const {
    return std::ranges::find(m_issued, dtg) != m_issued.end();
}

void Bench::send(FrameKind kind, OctetView octets) {
    frames.append(m_wire.send(kind, octets));
}

bool Bench::await(Duration longest, const std::function<bool()>& done) {
    // In slices, since `done` and stopped() may depend on a person.
    constexpr Duration slice = 50ms;
    const Instant end = m_wire.now() + longest;
    while (!done()) {
        if (m_wire.now() >= end || stopped())
            return false;
        if (std::optional<links::Frame> frame = m_wire.receive(std::min(end, m_wire.now() + slice)))
            take(std::move(*frame));
    }
    return true;
}

bool Bench::isStillThere() {
    const header::Pdu pdu = message("still-there");
    const Instant sent = m_wire.now();
    send(FrameKind::Pdu, header::encodePdu(pdu).value_or(Octets()));
    const bool answered = await(m_options.timeout, [&] {
        return std::ranges::any_of(heard, [&](const Heard& one) { return one.answers(pdu.messages[0]); });
    });
    if (answered)
        roundTrip = m_wire.now() - sent;
    return answered;
}

Duration Bench::moment() const {
    return std::min<Duration>(m_options.timeout, 20ms + roundTrip);
}

void Bench::take(links::Frame frame) {
    if (frames.size() >= mostFramesHeard)
        return;
    const qsizetype place = frames.size();
    const QByteArray octets = frame.octets;
    const Result<segments::Segment> segment = segments::decodeSegment(asOctets(octets));
    const bool onPlainPort = frame.kind == FrameKind::Pdu;
    // B and C do not say to which port the reply to a segment goes.
    const bool isSegment = !onPlainPort || (segment && !segment->isData());
    frame.kind = isSegment ? FrameKind::Segment : FrameKind::Pdu;
    frames.append(std::move(frame));
    if (!isSegment)
        return takePdu(asOctets(octets), place, false);
    if (!segment)
        return;
    if (!segment->isData() && segment->type != segments::Type::AckRequest) {
        heardSegments.push_back({place, *segment, onPlainPort});
        heardSegments.back().segment.data = {};
        return;
    }
    m_receiver.receive({.host = m_options.target}, *segment, m_wire.now());
    segments::Receiver::Output output = m_receiver.takeOutput();
    for (const segments::Receiver::Reassembled& whole : output.reassembled) {
        takePdu(whole.pdu, place, true);
        m_receiver.settle(whole.key, true);
    }
    for (segments::Datagram& verdict : m_receiver.takeOutput().datagrams)
        output.datagrams.push_back(std::move(verdict));
    for (const segments::Datagram& reply : output.datagrams)
        send(FrameKind::Segment, reply.octets);
}

void Bench::takePdu(OctetView octets, qsizetype frame, bool inSegments) {
    const header::Decoded decoded = header::decodePdu(octets);
    if (decoded.fault)
        return;
    const auto pdu = std::make_shared<const header::Pdu>(decoded.pdu);
    if (decoded.pdu.messages.empty())
        heard.push_back({frame, pdu, {}, inSegments});
    for (const header::Message& one : decoded.pdu.messages)
        heard.push_back({frame, pdu, one, inSegments});
}

} // namespace wilco::conform
