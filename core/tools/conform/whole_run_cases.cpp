#include "core/protocols/47001/header/codec.h"
#include "core/protocols/47001/header/validate.h"
#include "core/tools/conform/cases.h"
#include "core/tools/conform/describe.h"

namespace wilco::conform {
namespace {

using header::Receipt;

constexpr std::string_view wholeRunReading =
    "It looks at the answers to every legal message of the run, since a fault may show only now and then.";

/// A legal message of ours to the target, and an acknowledgment of it.
struct Exchange {
    header::Message sent;
    Heard answer;
};

/// What answers an illegal message may echo its fault, so those are left out.
std::vector<Exchange> exchangesOf(Trial& t) {
    t.exchange(t.message());
    std::vector<Exchange> exchanges;
    for (const links::Frame& frame : std::as_const(t.bench().frames)) {
        if (frame.direction != links::Direction::Out || frame.kind != links::FrameKind::Pdu)
            continue;
        const header::Decoded decoded = header::decodePdu(asOctets(frame.octets));
        const header::Pdu& pdu = decoded.pdu;
        if (decoded.fault || pdu.revision != t.options().revision ||
            pdu.originator != header::Address{t.options().urn, std::nullopt} ||
            !header::validate(pdu).empty())
            continue;
        for (const header::Message& sent : pdu.messages)
            for (const Heard& one : t.bench().heard)
                if (one.answers(sent) && one.message.response->stamp == sent.stamp)
                    exchanges.push_back({sent, one});
    }
    return exchanges;
}

void expectAllReadable(Trial& t) {
    t.exchange(t.message());
    const QList<links::Frame>& frames = t.bench().frames;
    for (qsizetype place = 0; place < frames.size(); ++place) {
        const OctetView octets = asOctets(frames[place].octets);
        if (frames[place].direction == links::Direction::In &&
            (frames[place].kind == links::FrameKind::Pdu ? header::decodePdu(octets).fault.has_value()
                                                         : !segments::decodeSegment(octets)))
            t.judge(false, "A PDU or a segment", describe(frames[place]), place);
    }
}

void expectAllLegal(Trial& t) {
    for (const Exchange& one : exchangesOf(t))
        t.expectLegal(one.answer);
    // Conditions 8 and 9 concern the reasons, which echo nothing, so they hold whatever was sent.
    for (const Heard& one : t.bench().heard)
        if (const std::optional<header::Response>& said = one.message.response;
            said && ((said->cantcoReason && !one.says(Receipt::Cantco)) ||
                     (said->cantproReason && !one.says(Receipt::Cantpro))))
            t.expectLegal(one);
}

void expectAllAddressed(Trial& t) {
    for (const auto& [sent, answer] : exchangesOf(t)) {
        const std::vector<header::Address>& to = answer.pdu->recipients;
        t.judge(std::ranges::any_of(
                    to, [&](const header::Address& one) { return !one.urn || one.urn == t.options().urn; }),
                fmt::format("An acknowledgment to URN {}", t.options().urn), "One to " + describe(to),
                answer.frame);
    }
}

void expectOneVerdict(Trial& t) {
    const std::vector<Exchange> exchanges = exchangesOf(t);
    for (const Exchange& refused : exchanges) {
        const auto isItsReceipt = [&](const Exchange& other) {
            return other.sent.stamp == refused.sent.stamp && other.answer.says(Receipt::MachineReceipt);
        };
        if (refused.answer.says(Receipt::Cantpro) &&
            refused.sent.ackRequest == header::AckRequest{.machine = true} &&
            std::ranges::any_of(exchanges, isItsReceipt))
            t.judge(false, "Either a machine receipt or a CANTPRO",
                    "A machine receipt, and also " + describe(*refused.answer.message.response),
                    refused.answer.frame);
    }
}

} // namespace

std::vector<Case> wholeRunCases() {
    return {
        {"all-readable", everywhere("5.6"),
         "All that the target sends shall have the format of a PDU, or on port 1624 that of a segment.",
         "Send nothing else to these ports. Came says where the datagram stops making sense.",
         expectAllReadable, "It looks at every datagram of the run."},
        {"all-legal", everywhere("5.7.2"), "Every acknowledgment shall meet every case and condition.",
         "Change the header as Came says; each sentence there names its paragraph.", expectAllLegal,
         wholeRunReading},
        {"all-addressed",
         {"5.7.5.2", "5.7.4.12", "5.7.2.5.12"},
         "Every acknowledgment, a CANTPRO too, shall be addressed to the original's originator.",
         "Copy the original's Originator Address Group into the Recipient Address Group of every kind of "
         "acknowledgment.",
         expectAllAddressed,
         wholeRunReading},
        {"one-verdict",
         {"5.7.3.1", "5.7.3.1", "5.7.2.4.1"},
         "A request for a machine acknowledgment shall be answered with a machine receipt or a CANTPRO, and "
         "not with both.",
         "Finish every check of a message before you answer it, and then send only that answer.",
         expectOneVerdict,
         "Inferred: 5.6.22 makes one say that the message can be processed, and the other that it cannot."},
    };
}

} // namespace wilco::conform
