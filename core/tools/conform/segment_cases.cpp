#include "core/tools/conform/cases.h"
#include "core/tools/conform/transfer.h"

namespace wilco::conform {
namespace {

using namespace std::chrono_literals;
using segments::Segment;
using segments::Type;

constexpr Paragraphs polling{"C.4.1.5", "C.4.1.5", "C.3.3.1.5"};
constexpr Paragraphs reassembling{"C.3.5", "C.3.5", "C.3.5.1.2"};
constexpr Paragraphs bitmap{"C.4.3.2", "C.4.3.2", "C.3.3.3.2"};

constexpr std::string_view byteOrderReading =
    "Inferred for B and C, which give no byte order: segment headers are big-endian, as in D1.";

/// Its DTG lies in the second segment, so only a right reassembly can be answered.
header::Pdu withLongHeader(Trial& t) {
    header::Pdu p = t.message();
    for (char letter = 'A'; letter <= 'J'; ++letter)
        p.information.emplace_back().name = std::string(header::maxNameLength - 1, letter);
    return p;
}

std::optional<Heard> expectDelivery(Trial& t, Transfer& transfer) {
    if (!t.needAcknowledgments())
        return std::nullopt;
    if (!t.await([&](const Heard& one) { return one.answers(transfer.message()); }, t.options().timeout)) {
        transfer.allowAbort();
        t.failWithout("A machine receipt or a CANTPRO for the reassembled message");
    }
    return t.expectAnswer(transfer.message());
}

void expectNoDelivery(Trial& t, const Transfer& transfer) {
    t.forbid("No answer to the message, which was never whole",
             [sent = transfer.message()](const Heard& one) { return one.answers(sent); });
}

void expectFinalBit(Trial& t, const std::optional<HeardSegment>& heard) {
    if (heard)
        t.judge(heard->segment.pollFinal, "A reply with P/F = 1",
                fmt::format("One with P/F = {:d}", heard->segment.pollFinal), heard->frame);
}

} // namespace

std::vector<Case> segmentCases() {
    return {
        {"poll", polling, "A data segment with P/F = 1 shall be acknowledged at once.",
         "Listen on UDP port 1624. Answer a poll with type 4: the lowest missing segment number, and then a "
         "bit for each segment from that one on.",
         [](Trial& t) {
             Transfer x(t, 3);
             x.send({1}, Poll::Yes);
             x.expectAcknowledgment();
         },
         byteOrderReading},
        {"complete",
         {"C.4.2", "C.4.2", "C.3.4.1"},
         "When all segments of type 0 have come, the receiver shall acknowledge them without being polled.",
         "When the last missing segment of a type-0 transfer comes, send type 6 with its serial number.",
         [](Trial& t) {
             Transfer x(t, 3);
             x.begin();
             x.send({2, 3});
             x.expectAcknowledgment();
         },
         "In B and C a Partial Acknowledgment of every segment passes too, as their C.3.5 allows."},
        {"final-bit", polling, "The answer to a poll shall have P/F = 1.",
         "Set the lowest bit of the sixth octet in an acknowledgment that answers a poll.",
         [](Trial& t) {
             Transfer x(t, 3);
             x.send({1}, Poll::Yes);
             const auto final =
                 x.await([](const Segment& one) { return one.pollFinal; }, t.options().timeout);
             const auto any = final ? final : x.awaitAcknowledgment({});
             if (!any)
                 t.skip("The poll was not acknowledged; see segments.poll.");
             expectFinalBit(t, any);
         }},
        {"ports", onlyD1("C.3.2.1"),
         "Every segmentation PDU shall go to UDP port 1624, and name 1581 as the Destination Port of its own "
         "header.",
         "Send acknowledgments of segments to UDP port 1624, with 1581 in their third and fourth octets.",
         [](Trial& t) {
             Transfer x(t, 3);
             x.send({1}, Poll::Yes);
             const auto heard = x.awaitAcknowledgment(t.options().timeout);
             if (!heard)
                 return t.skip("The poll was not acknowledged; see segments.poll.");
             const std::uint16_t named = heard->segment.destinationPort;
             t.judge(!heard->onPlainPort &&
                         (named == segments::servedPort || named == t.bench().wire().ownPort()),
                     "Destination Port 1581, sent to the segment port",
                     fmt::format("Destination Port {}, sent to the {} port", named,
                                 heard->onPlainPort ? "plain" : "segment"),
                     heard->frame);
         }},
        {"delivery", reassembling,
         "A PDU whose segments have all come shall be passed to the application, which answers its requests.",
         "Join the data of the segments without their 12-octet headers, and handle the result as a PDU from "
         "port 1581.",
         [](Trial& t) {
             Transfer x(t, t.message(), 3);
             x.begin();
             x.send({2, 3}, Poll::Yes);
             expectDelivery(t, x);
         }},
        {"delivery-of-type-2", reassembling,
         "Segments of type 2, which need no final acknowledgment, shall be reassembled too.",
         "Treat types 0 and 2 alike, but for the Complete Acknowledgment at the end.",
         [](Trial& t) {
             Transfer x(t, t.message(), 3, Type::Data);
             x.begin();
             x.send({2, 3});
             expectDelivery(t, x);
         }},
        {"type-2-unacknowledged", onlyD1("C.3.4.2"),
         "Segments of type 2 shall be acknowledged only when the sender asks.",
         "For a type-2 transfer, acknowledge only a segment with P/F = 1 or an Acknowledgment Request.",
         [](Trial& t) {
             Transfer x(t, 3, Type::Data);
             x.begin();
             x.send({2, 3});
             t.awaitInTurn([](const Heard&) { return false; });
             const auto heard = x.awaitAcknowledgment({});
             t.judge(!heard, "No acknowledgment after the unpolled segments",
                     heard ? summaryOf(heard->segment) : "None", heard ? heard->frame : t.lastSent());
         }},
        {"out-of-order", reassembling,
         "Segments shall be put together by their numbers, whatever the order of their arrival.",
         "Keep each segment under its Segment Number, and join them only when all from 1 to the Last Segment "
         "Number are there.",
         [](Trial& t) {
             Transfer x(t, withLongHeader(t), 4);
             x.begin();
             x.send({4, 3, 2}, Poll::Yes);
             expectDelivery(t, x);
         }},
        {"first-comes-late",
         {"C.3.5", "C.3.5", {}},
         "Any segment of a new transfer shall begin its reassembly, not only the first.",
         "Open a reassembly for any segment with a new source address and serial number.",
         [](Trial& t) {
             Transfer x(t, 3);
             x.send({2, 1}, Poll::Yes);
             x.expectAcknowledgment();
         }},
        {"loss", bitmap, "A Partial Acknowledgment shall show exactly which segments have come.",
         "Give the lowest missing segment as the Starting Segment Number. The top bit of the next octet "
         "stands for that segment and is 0; each following bit is 1 if its segment has come.",
         [](Trial& t) {
             Transfer x(t, 6);
             x.begin();
             x.send({3, 5}, Poll::Yes);
             x.expectAcknowledgment();
         }},
        {"long-bitmap", bitmap,
         "The bitmap shall grow by 32 bits at a time, as far as the highest segment received.",
         "When the bitmap needs more than 16 bits, add 32-bit words and count them in HLEN.",
         [](Trial& t) {
             Transfer x(t, 20);
             x.begin();
             x.send({19}, Poll::Yes);
             x.expectAcknowledgment();
         }},
        {"repair", reassembling, "A lost segment that is sent again shall complete the transfer.",
         "Keep the segments of an unfinished transfer after a Partial Acknowledgment, and add those that "
         "come later.",
         [](Trial& t) {
             Transfer x(t, 4);
             x.begin();
             x.send({3, 4}, Poll::Yes);
             x.awaitAcknowledgment(t.options().timeout);
             x.send({2}, Poll::Yes);
             x.expectAcknowledgment();
         }},
        {"repeated-segment", reassembling, "A segment that comes twice shall count once.",
         "Record which Segment Numbers have come instead of counting arrivals, and still answer the poll of "
         "a repeat.",
         [](Trial& t) {
             Transfer x(t, 3);
             x.begin();
             x.send({2, 2}, Poll::Yes);
             x.expectAcknowledgment();
         }},
        {"incomplete", reassembling, "A PDU shall be passed on only when all of its segments have come.",
         "Do not take the arrival of the last-numbered segment for the end: check that none before it is "
         "missing.",
         [](Trial& t) {
             Transfer x(t, t.message(), 3);
             x.begin();
             x.send({3});
             expectNoDelivery(t, x);
         }},
        {"two-at-once", reassembling,
         "Transfers shall be kept apart by their source address and serial number.",
         "Keep one reassembly for each source address and serial number, not one for each sender.",
         [](Trial& t) {
             Transfer x(t, 3);
             Transfer y(t, 4);
             x.begin();
             y.begin();
             x.send({2}, Poll::Yes);
             x.expectAcknowledgment();
             y.send({2, 3}, Poll::Yes);
             y.expectAcknowledgment();
         }},
        {"request",
         {"C.4.7", "C.4.7", "C.3.3.7"},
         "An Acknowledgment Request shall be answered with the state of its transfer.",
         "Answer type 3 with a Partial Acknowledgment (type 4) of the segments that you hold under that "
         "serial number.",
         [](Trial& t) {
             Transfer x(t, 3);
             x.begin();
             x.send({2});
             x.requestAcknowledgment();
             x.expectAcknowledgment();
         }},
        {"request-for-unknown",
         {"C.4.7", "C.4.7", "C.3.5.4.6"},
         "An Acknowledgment Request shall be answered even if every segment was lost.",
         "For an unknown serial number, send a Partial Acknowledgment with Starting Segment Number 1 and no "
         "bit set.",
         [](Trial& t) {
             Transfer x(t, 3);
             x.requestAcknowledgment();
             x.expectAcknowledgment();
         }},
        {"request-after-completion", onlyD1("C.3.5.4.6"),
         "If the Complete Acknowledgment is lost, an Acknowledgment Request shall bring it again.",
         "Remember the serial number of a finished transfer, and answer a request about it with type 6.",
         [](Trial& t) {
             Transfer x(t, 2);
             x.begin();
             x.send({2}, Poll::Yes);
             x.awaitAcknowledgment(t.options().timeout);
             x.requestAcknowledgment();
             x.expectAcknowledgment();
         }},
        {"repeat-after-completion", onlyD1("C.3.5.4.5"),
         "A polling segment of a finished transfer shall bring the Complete Acknowledgment again.",
         "Remember the serial number of a finished transfer. Discard its late segments, but answer their "
         "polls with type 6.",
         [](Trial& t) {
             Transfer x(t, 2);
             x.begin();
             x.send({2}, Poll::Yes);
             x.awaitAcknowledgment(t.options().timeout);
             x.send({2}, Poll::Yes);
             x.expectAcknowledgment();
         }},
        {"accumulation-timer",
         {"C.3.5", "C.3.5", {}},
         "When segments stop coming, the receiver shall send a Partial Acknowledgment of those that it has, "
         "unasked.",
         "Start a timer with the first segment. When it runs out, send type 4 with the segments that have "
         "come.",
         [](Trial& t) {
             Transfer x(t, 3);
             x.send({1, 2});
             if (!x.awaitAcknowledgment(std::max<Duration>(t.options().timeout, 5s)))
                 t.skip("None came yet. The target's timer may be longer than the timeout.");
             x.expectAcknowledgment();
         },
         "The standard gives the timer no length, so silence is not a failure."},
        {"abort", polling,
         "An Abort Request with P/F = 1 shall be answered with an Abort Confirm with P/F = 1.",
         "Answer type 1 with type 5, the same serial number, and the same P/F bit.",
         [](Trial& t) {
             Transfer x(t, 3);
             x.begin();
             x.abort(Poll::Yes);
             expectFinalBit(t, x.expectAbortConfirm());
         }},
        {"abort-without-poll",
         {"C.4.6", "C.4.6", {}},
         "Every Abort Request shall be confirmed.",
         "Answer type 1 with type 5 also when its P/F bit is 0. Only D1 makes that depend on the bit.",
         [](Trial& t) {
             Transfer x(t, 3);
             x.begin();
             x.abort(Poll::No);
             x.expectAbortConfirm();
         }},
        {"abort-discards",
         {"C.4.5", "C.4.5", "C.3.5.1.2"},
         "The segments of an aborted transfer shall be discarded, so a late one cannot complete it.",
         "On an Abort Request, drop all that you hold under its serial number.",
         [](Trial& t) {
             Transfer x(t, t.message(), 3);
             x.begin();
             x.send({2});
             x.abort(Poll::No);
             x.send({3});
             expectNoDelivery(t, x);
         }},
        {"answer-in-segments",
         {{}, "5.7.4.8", "5.7.2.5.8"},
         "The acknowledgment of a long message that came in segments shall go back by a reliable transport.",
         "Send that acknowledgment as a transfer of one segment to UDP port 1624, not as a plain datagram.",
         [](Trial& t) {
             Transfer x(t, t.message(), 2);
             x.begin();
             x.send({2}, Poll::Yes);
             const auto heard =
                 t.await([&](const Heard& one) { return one.answers(x.message()); }, t.options().timeout);
             if (!heard)
                 return t.skip("The message was not answered; see segments.delivery.");
             t.judge(heard->inSegments, "An acknowledgment in a segment",
                     heard->inSegments ? "One in a segment" : "One in a plain datagram", heard->frame);
         },
         "The bench offers no TCP, which leaves segments as the only reliable transport."},
    };
}

} // namespace wilco::conform
