#pragma once

#include "core/protocols/47001/delivery/screening.h"
#include "core/protocols/47001/header/codec.h"
#include "core/protocols/47001/segments/receiver.h"
#include "core/tools/conform/run.h"

#include <map>
#include <set>

namespace wilco::test {

using namespace std::chrono_literals;

/// A 47001 system and its operator in simulated time. It conforms but for one fault, which is named after the
/// case that should find it. A fault reacts only to what is on the wire, never to the case that is running.
class ModelPeer final : public conform::Wire, public conform::Operator {
public:
    static constexpr std::uint32_t urn = 2;
    static constexpr std::uint32_t benchUrn = 9;

    explicit ModelPeer(header::Revision revision, std::string fault = {})
        : m_revision(revision), m_fault(std::move(fault)) {}

    conform::Report judged(bool attended = true, std::vector<conform::Group> only = {}) {
        return conform::run(*this, {"192.0.2.2", urn, benchUrn, m_revision, 1s, std::move(only)},
                            {.farOperator = attended ? this : nullptr});
    }

    /// Changes each acknowledgment, beside the fault.
    std::function<void(header::Pdu&)> spoil;

    links::Frame send(links::FrameKind kind, OctetView octets) override {
        if (!m_dead && !has("silent"))
            kind == links::FrameKind::Pdu ? takePdu(octets, false)
                                          : takeSegment(*segments::decodeSegment(octets));
        return {
            .time = utc(), .direction = links::Direction::Out, .kind = kind, .octets = toByteArray(octets)};
    }

    std::optional<links::Frame> receive(Instant until) override {
        m_receiver.advance(m_now);
        pump();
        if (m_own && m_repeatAt <= m_now)
            repeatOwn();
        if (m_outgoing.empty() || m_outgoing.begin()->first > until) {
            m_now = until;
            return std::nullopt;
        }
        auto next = m_outgoing.extract(m_outgoing.begin());
        m_now = std::max(m_now, next.key());
        return std::move(next.mapped());
    }

    [[nodiscard]] Instant now() const override { return m_now; }
    [[nodiscard]] UtcTime utc() const override {
        return std::chrono::floor<std::chrono::milliseconds>(UtcTime(1'797'777'000s) +
                                                             m_now.time_since_epoch());
    }
    [[nodiscard]] std::uint16_t ownPort() const override { return header::applicationPort; }

    void show(const conform::Prompt& prompt) override {
        const QString text = toQString(prompt.text);
        const std::vector<Pdu>& copies = m_inbox[text.section(u'"', 1, 1).toStdString()];
        m_reply = conform::Reply::Yes;
        if (prompt.isQuestion && copies.size() != (text.contains(u"missing") ? 0U : 1U))
            m_reply = conform::Reply::No;
        if (text.startsWith(u"From the target"))
            sendOwn();
        for (const Receipt receipt : {Receipt::Oprack, Receipt::Wilco, Receipt::Cantco})
            if (!copies.empty() && text.contains(toQString(nameOf(receipt))))
                answer(copies.front(), 0, {.receipt = receipt}, false);
    }
    std::optional<conform::Reply> reply() override { return m_reply; }
    void dismiss() override {}

private:
    using Pdu = header::Pdu;
    using Message = header::Message;
    using Receipt = header::Receipt;
    using Reason = header::CantproReason;
    using Role = delivery::AddresseeRole;
    using Type = segments::Type;

    struct Arrivals {
        Octets data;
        std::set<std::uint16_t> numbers;
        bool gapReported = false;
        bool whole = false;
    };

    [[nodiscard]] bool has(std::string_view fault) const { return m_fault == fault; }

    void transmit(links::FrameKind kind, const Octets& octets, Duration delay = 3ms) {
        m_outgoing.emplace(m_now + delay,
                           links::Frame{.time = utc(), .kind = kind, .octets = toByteArray(octets)});
    }

    /// Something legal that its parser does not know.
    [[nodiscard]] bool chokesOn(const Pdu& p, const Message& m) const {
        const bool gzip = p.compression == header::Compression::Gzip;
        const auto isNamed = [](const header::Address& address) { return address.name.has_value(); };
        const std::map<std::string_view, bool> chokes{
            {"header.full-length-text", m.fileName.value_or("").size() == header::maxNameLength},
            {"header.sixteen-addressees", p.recipients.size() > 8},
            {"header.information-group", !p.information.empty()},
            {"header.unit-name", std::ranges::any_of(p.recipients, isNamed)},
            {"header.no-message-size", !m.size},
            {"header.header-size", p.headerSize && p.messages.size() == 1},
            {"header.precedences", m.precedence == Precedence::Flash},
            {"header.references", m.references.size() > 1},
            {"header.second-63", m.perishability && m.perishability->second > 59},
            {"header.gzip", gzip},
            {"header.future-version", p.revision > header::Revision::D1},
            {"acknowledgments.not-yet-perished",
             m.perishability && !delivery::hasPerished(delivery::perishesAt(m), utc())},
            {"acknowledgments.concatenation-mixed", &m != &p.messages[0] && p.messages[0].perishability},
            {"refuses-files", true}};
        return chokes.contains(m_fault) && chokes.at(m_fault);
    }

    /// Something that it drops without a word.
    [[nodiscard]] bool drops(const Pdu& p, const Message& m) const {
        const std::map<std::string_view, bool> dropped{
            {"header.simulation", m.operation == header::Operation::Simulation},
            {"header.release-marking", m.releaseText || !m.releaseCountries.empty()},
            {"header.lz77", p.compression == header::Compression::Gzip},
            {"header.lzw", p.compression == header::Compression::Lzw},
            {"header.forwarded", m.format == header::Format::Forwarded},
            {"header.other-revision", p.revision != m_revision && p.revision <= header::Revision::D1},
            {"acknowledgments.concatenation", &m != &p.messages[0]},
            {"acknowledgments.first-copy-lost",
             m.retransmitted && m.stamp && !m_seen.contains(identityOf(m))}};
        return dropped.contains(m_fault) && dropped.at(m_fault);
    }

    /// A check that it lacks, by the paragraph and the field of the violation.
    [[nodiscard]] bool overlooks(const Pdu& p, const header::Violation& violation) const {
        static const std::map<std::string_view, std::string_view> checks{
            {"header.case-1", "5.7.2.1.1 "},
            {"header.case-2", "5.7.2.1.2 "},
            {"header.case-3", "5.7.2.1.3 "},
            {"header.case-4", "5.7.2.1.4 "},
            {"header.case-8", "5.7.2.1.8 "},
            {"header.case-9", "5.7.2.1.9 "},
            {"header.case-10", "5.7.2.1.10 "},
            {"header.condition-1", "5.7.2.2.1 "},
            {"header.condition-2", "5.7.2.2.2 originator"},
            {"header.condition-3", "5.7.2.2.3 recipients"},
            {"header.condition-4", "5.7.2.2.2 information"},
            {"header.condition-5", "5.7.2.2.3 messages"},
            {"header.condition-7", "5.7.2.2.7 messages"},
            {"header.condition-7-header-size", "5.7.2.2.7 header_size"},
            {"header.condition-11", "5.7.2.2.11 "},
            {"header.condition-13", "5.7.2.2.13 "},
            {"header.condition-16", "5.7.2.2.16 "},
            {"header.condition-18", "5.7.2.2.18 "},
            {"header.seventeen-addressees", "5.6.3 "},
            {"header.repeated-urn", ".13 information"},
            {"header.five-references", "Table I "},
            {"header.undefined-format", "5.6.4 "},
            {"header.undefined-compression", "5.6.2 "},
            {"header.undefined-precedence", "5.6.12 "},
            {"header.undefined-operation", "5.6.10 "},
            {"header.impossible-date", "5.6.15 "},
            {"header.wrong-message-size", "5.6.9 "},
            {"header.wrong-header-size", "5.6.27 "}};
        return (has("header.case-5") && p.compression) ||
               (checks.contains(m_fault) &&
                (violation.paragraph + ' ' + violation.field).find(checks.at(m_fault)) != std::string::npos);
    }

    [[nodiscard]] Role roleIn(const Pdu& p) const {
        const Role role = delivery::roleIn(p, m_self);
        const bool mistaken =
            (role == Role::Information && (has("acknowledgments.information-addressee") || has("late"))) ||
            (role == Role::NotAddressed && has("acknowledgments.other-recipient")) ||
            (role == Role::Broadcast &&
             has(p.recipients.empty() ? "acknowledgments.broadcast" : "acknowledgments.broadcast-urn"));
        return mistaken ? Role::Action : role;
    }

    [[nodiscard]] std::int64_t identityOf(const Message& m) const {
        header::Stamp stamp = m.stamp.value_or(header::Stamp());
        if (has("acknowledgments.same-second"))
            stamp.extension.reset();
        return delivery::stampKey(stamp);
    }

    void takePdu(OctetView octets, bool inSegments) {
        const header::Decoded decoded = header::decodePdu(octets);
        const Pdu& p = decoded.pdu;
        const bool implemented =
            m_revision == header::Revision::D1 ? p.revision >= header::Revision::D : p.revision == m_revision;
        if (!implemented && p.originator && !has("header.other-revision")) {
            if (!has("header.old-version") || p.revision != header::Revision::Original)
                transmit(links::FrameKind::Pdu, *header::encodePdu(delivery::versionRefusal(p, m_self)));
            return;
        }
        m_dead = decoded.fault && has("header.cut-short");
        if (decoded.fault)
            return;
        std::vector<header::Violation> violations = header::validate(p);
        std::erase_if(violations, [&](const auto& violation) { return overlooks(p, violation); });
        for (std::size_t index = 0; index < p.messages.size(); ++index)
            if (!drops(p, p.messages[index]))
                takeMessage(p, index, violations, inSegments);
    }

    void takeMessage(const Pdu& p, std::size_t index, const std::vector<header::Violation>& violations,
                     bool inSegments) {
        const Message& m = p.messages[index];
        if (m.response && !m.ackRequest)
            return takeAcknowledgment(p, index);
        const Role role = roleIn(p);
        std::optional<delivery::Refusal> refusal = delivery::screen(p, index, violations, role, utc());
        const bool expands =
            !has("header.broken-gzip") && !has("header.undefined-compression") && !m.userData.empty();
        if (const auto body = delivery::bodyOf(p, index); !refusal && expands && !body)
            refusal = body.error();
        if (!refusal && chokesOn(p, m))
            refusal.emplace();
        const auto [first, isNew] = m_seen.try_emplace(identityOf(m), m.stamp);
        const bool kept = !refusal || has("acknowledgments.perished-discarded");
        if (kept && (isNew || has("acknowledgments.duplicate-discarded")))
            m_inbox[m.fileName.value_or("")].push_back(p);
        if (!refusal && m.format == header::Format::Forwarded && has("acknowledgments.forwarded-request"))
            takePdu(m.userData, false);
        if (!isNew && has(m.retransmitted ? "acknowledgments.retransmission" : "acknowledgments.duplicate"))
            return;
        const bool asked =
            m.ackRequest &&
            (m.ackRequest->machine ||
             (m.ackRequest->any() ? refusal.has_value() : has("acknowledgments.not-requested")));
        if (!asked || (role != Role::Action && role != Role::NotAddressed) ||
            (refusal && !delivery::canAnswer(p, index)))
            return;
        Pdu original = p;
        original.originator = p.originator.value_or(header::Address{benchUrn, std::nullopt});
        original.messages[index].stamp = first->second.value_or(header::Stamp());
        answer(original, index,
               refusal ? delivery::Answer{.receipt = Receipt::Cantpro, .cantproReason = refusal->reason}
                       : delivery::Answer(),
               inSegments);
    }

    void takeAcknowledgment(const Pdu& p, std::size_t index) {
        const bool matches = m_own && p.messages[index].response->stamp == m_own->messages[0].stamp;
        if (matches && !has("acknowledgments.receipt-stops-retransmission"))
            m_own.reset();
        if (!matches && has("acknowledgments.unmatched") && delivery::canAnswer(p, index))
            answer(p, index, {.receipt = Receipt::Cantpro}, false);
    }

    void spoilAnswer(const Pdu& original, const Message& asked, Pdu& p) const {
        Message& m = p.messages[0];
        header::Response& said = *m.response;
        if (has("header.legal-receipt") && said.receipt == Receipt::MachineReceipt)
            m.ackRequest.emplace();
        if (has("header.legal-cantpro") && said.receipt == Receipt::Cantpro)
            m.perishability = asked.perishability;
        if (has("header.signed-acknowledgment") && asked.security && asked.security->signedAckRequested) {
            said = {said.stamp};
            m.security = header::Security{.authenticationA = asked.security->authenticationA};
        }
        if (has("acknowledgments.receipt"))
            said.stamp.dtg.year = 99;
        if (has("acknowledgments.originator"))
            p.originator = original.recipients.at(0);
        if (has("acknowledgments.recipient") && p.recipients[0].urn)
            p.recipients[0].urn = header::broadcastUrn;
        if (has("acknowledgments.recipient-by-name"))
            p.recipients[0] = {benchUrn, std::nullopt};
        if (has("acknowledgments.format-echo"))
            m.format = header::Format::Usmtf;
        if (has("acknowledgments.identification-echo"))
            m.vmf.reset();
        if (has("acknowledgments.extension"))
            said.stamp.extension.reset();
        if (has("acknowledgments.no-extension"))
            said.stamp.extension = said.stamp.extension.value_or(0);
        if (has("acknowledgments.perished") && said.cantproReason == Reason::TooOld)
            said.cantproReason = Reason::FieldContentInvalid;
        if (has("acknowledgments.oprack") && said.receipt == Receipt::Oprack)
            said.receipt = Receipt::MachineReceipt;
        if (has("acknowledgments.wilco") && said.receipt == Receipt::Wilco)
            said.cantcoReason = header::CantcoReason::Communications;
        if (has("acknowledgments.cantco") && said.receipt == Receipt::Cantco)
            said.cantproReason = Reason::FieldContentInvalid;
        if (has("acknowledgments.all-legal") && asked.retransmitted)
            m.userData = {1};
        if (has("acknowledgments.all-addressed") && said.receipt == Receipt::Cantpro)
            p.recipients[0] = {urn + benchUrn, std::nullopt};
        if (spoil)
            spoil(p);
    }

    void answer(const Pdu& original, std::size_t index, const delivery::Answer& said, bool inSegments) {
        Pdu p = delivery::answerTo(original, index, m_self, said);
        spoilAnswer(original, original.messages[index], p);
        const Octets octets = *header::encodePdu(p);
        if (has("acknowledgments.all-readable"))
            transmit(links::FrameKind::Pdu, Octets{0x01}, 4ms);
        if (has("acknowledgments.one-verdict") && said.cantproReason == Reason::TooOld)
            transmit(links::FrameKind::Pdu,
                     *header::encodePdu(delivery::answerTo(original, index, m_self, {})), 4ms);
        const bool late = has("late") && delivery::roleIn(original, m_self) == Role::Information;
        if (!inSegments || m_revision == header::Revision::B || has("segments.answer-in-segments"))
            return transmit(links::FrameKind::Pdu, octets, late ? 700ms : 3ms);
        transmit(
            links::FrameKind::Segment,
            segments::encodeSegment(
                {.pollFinal = true, .serial = ++m_serial, .number = 1, .lastNumber = 1, .data = octets}));
    }

    void sendOwn() {
        Pdu p{.revision = m_revision};
        p.originator.emplace().urn = urn;
        p.recipients.emplace_back().urn = benchUrn;
        if (has("acknowledgments.own-message"))
            p.originator->name = "BRAVO";
        Message& m = p.messages.emplace_back();
        m.format = header::Format::BinaryFile;
        m.stamp = {*header::Dtg::fromTime(utc()), ++m_serial};
        m.ackRequest = header::AckRequest{.machine = true};
        m.userData = {static_cast<std::uint8_t>(m_serial)};
        transmit(links::FrameKind::Pdu, *header::encodePdu(p));
        m_own = p;
        m_repeatAt = m_now + 5s;
        m_repeatsLeft = 2;
    }

    void repeatOwn() {
        m_own->messages[0].retransmitted = !has("acknowledgments.own-retransmission");
        transmit(links::FrameKind::Pdu, *header::encodePdu(*m_own));
        m_repeatAt += 5s;
        if (--m_repeatsLeft == 0)
            m_own.reset();
    }

    [[nodiscard]] bool dropsSegment(const segments::Segment& s, const Arrivals& so) const {
        const bool isNew = so.numbers.empty();
        if (s.type == Type::AckRequest)
            return has(isNew      ? "segments.request-for-unknown"
                       : so.whole ? "segments.request-after-completion"
                                  : "segments.request");
        return s.isData() && ((has("segments.first-comes-late") && isNew && s.number != 1) ||
                              (has("segments.repair") && so.gapReported) ||
                              (has("segments.repeat-after-completion") && so.whole));
    }

    void takeSegment(segments::Segment s) {
        Arrivals& so = m_arrivals[s.serial];
        if (has("no-segments") || dropsSegment(s, so))
            return;
        if (s.type == Type::AbortRequest && has("segments.abort-discards"))
            return transmit(links::FrameKind::Segment,
                            segments::encodeSegment(
                                {.type = Type::AbortConfirm, .pollFinal = s.pollFinal, .serial = s.serial}));
        if (s.type == Type::AbortRequest)
            so = {};
        if (s.isData()) {
            if (so.numbers.empty() && has("segments.poll"))
                s.pollFinal = false;
            if (so.numbers.empty() && has("segments.two-at-once"))
                m_receiver = segments::Receiver(settings());
            if (has("segments.type-2-unacknowledged"))
                s.type = Type::DataAckRequired;
            if (has("segments.repeated-segment") && so.numbers.contains(s.number) && s.number < s.lastNumber)
                ++s.number;
            m_typeOfData = s.type;
            if (so.numbers.insert(s.number).second)
                append(so.data, s.data);
            so.whole = so.numbers.size() == s.lastNumber;
            if (has("segments.incomplete") && s.number == s.lastNumber && !so.whole)
                takePdu(so.data, true);
        }
        m_receiver.receive({.host = "bench"}, s, m_now);
        pump();
    }

    void pump() {
        const segments::Receiver::Output output = m_receiver.takeOutput();
        for (const segments::Datagram& datagram : output.datagrams)
            giveSegment(*segments::decodeSegment(datagram.octets));
        for (const segments::Receiver::Reassembled& whole : output.reassembled) {
            m_receiver.settle(whole.key, true);
            pump();
            if (!has(m_typeOfData == Type::Data ? "segments.delivery-of-type-2" : "segments.delivery"))
                takePdu(has("segments.out-of-order") ? m_arrivals[whole.key.serial].data : whole.pdu, true);
        }
    }

    void giveSegment(segments::Segment s) {
        const bool partial = s.type == Type::PartialAck;
        if (!s.pollFinal && ((s.type == Type::CompleteAck && has("segments.complete")) ||
                             (s.type == Type::AbortConfirm && has("segments.abort-without-poll"))))
            return;
        if (partial && s.received.size() > 1)
            m_arrivals[s.serial].gapReported = true;
        if (partial && !s.pollFinal && has("segments.accumulation-timer"))
            --s.number;
        if ((partial && has("segments.final-bit")) || (s.type == Type::AbortConfirm && has("segments.abort")))
            s.pollFinal = false;
        if (has("segments.ports"))
            s.destinationPort = segments::segmentPort;
        if (has("segments.loss") && s.received.size() > 1)
            s.received.erase(std::find(s.received.begin(), s.received.end(), true) + 1, s.received.end());
        if (has("segments.long-bitmap") && s.received.size() > 16)
            s.received.resize(16);
        transmit(links::FrameKind::Segment, segments::encodeSegment(s));
    }

    static segments::Settings settings() { return {.firstRoundTrip = 4s}; }

    header::Revision m_revision;
    std::string m_fault;
    delivery::Self m_self{urn, "BRAVO"};
    Instant m_now;
    bool m_dead = false;
    std::multimap<Instant, links::Frame> m_outgoing;
    /// The stamp of the first message with each identity.
    std::map<std::int64_t, std::optional<header::Stamp>> m_seen;
    std::map<std::string, std::vector<Pdu>> m_inbox;
    std::optional<conform::Reply> m_reply;
    std::optional<Pdu> m_own;
    Instant m_repeatAt;
    int m_repeatsLeft = 0;
    std::uint16_t m_serial = 0;
    segments::Receiver m_receiver{settings()};
    std::map<std::uint16_t, Arrivals> m_arrivals;
    Type m_typeOfData = Type::Data;
};

} // namespace wilco::test
