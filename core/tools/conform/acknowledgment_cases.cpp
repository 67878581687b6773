#include "core/protocols/47001/delivery/answers.h"
#include "core/protocols/47001/header/codec.h"
#include "core/tools/conform/cases.h"
#include "core/tools/conform/describe.h"

namespace wilco::conform {
namespace {

using namespace std::chrono_literals;
using header::CantproReason;
using header::Message;
using header::Pdu;
using header::Receipt;

constexpr Paragraphs recipientsOnly{"5.7.5.1", "5.7.5.1", "5.7.4"};
constexpr Paragraphs answerFormat{"5.7.5.2", "5.7.5.2", "5.7.4.1"};
constexpr Paragraphs accountability{"5.7.5.3", "5.7.5.3", "5.7.4.2"};
constexpr Paragraphs extensionEcho{"5.7.5.3", "5.7.4.9", "5.7.2.5.9"};
constexpr Paragraphs perishing{"5.7.4.1", "5.7.4.1", "5.7.2.5.1"};
constexpr Paragraphs concatenating{"5.7.5.5", "5.7.4.6", "5.7.2.5.6"};
constexpr Paragraphs retransmitting{"5.7.5.4", "5.7.5.4", "5.7.4.3"};
constexpr Paragraphs replying{"5.7.3.3", "5.7.3.3", "5.7.2.4.3"};

constexpr std::string_view addresseeReading =
    "The \"shall\" is that of 5.6.3: the address fields decide how a message is handled. A CANTPRO passes.";
constexpr std::string_view extensionReading =
    "Revision B asks for the echo only in that acknowledgments are matched by it; C and D1 spell it out.";
constexpr std::string_view repeatReading = "Inferred: the duplicate gets the same answer as the first copy.";

/// Twice the shortest retransmission timer, which the operator is asked to set, and a little more.
constexpr Duration twoTimers = 11s;

void expectOriginator(Trial& t, const std::optional<Heard>& heard) {
    if (!heard)
        return;
    const std::optional<header::Address>& from = heard->pdu->originator;
    t.judge(from && (from->urn ? from->urn == t.options().targetUrn : from->name.has_value()),
            fmt::format("An acknowledgment from URN {}", t.options().targetUrn),
            from ? "One from " + describe(std::vector{*from}) : "One without an originator", heard->frame);
    if (from && !from->urn)
        t.note("It gives a Unit Name, and the bench cannot know whether that is the target's.");
}

void expectRecipient(Trial& t, const std::optional<Heard>& heard, const header::Address& address) {
    if (heard)
        t.judge(std::ranges::count(heard->pdu->recipients, address) == 1,
                "An acknowledgment to " + address.text(), "One to " + describe(heard->pdu->recipients),
                heard->frame);
}

void expectStampEcho(Trial& t, const Pdu& p) {
    const header::Stamp& stamp = *p.messages[0].stamp;
    if (const auto heard = t.exchange(p))
        t.judge(heard->message.response->stamp == stamp, "An acknowledgment for DTG " + describe(stamp),
                describe(*heard->message.response), heard->frame);
}

void expectSameAnswerAgain(Trial& t, bool marked) {
    Pdu p = t.message();
    const auto first = t.exchange(p);
    p.messages[0].retransmitted = marked;
    t.send(p);
    if (first)
        t.expect("Once more: " + describe(*first->message.response), [&](const Heard& one) {
            return one.answers(p.messages[0]) && one.says(first->message.response->receipt);
        });
}

void expectUnanswered(Trial& t, const Pdu& p) {
    t.send(p);
    t.expectNoAcknowledgment(p.messages[0]);
}

void expectOperatorSays(Trial& t, header::AckRequest request, Receipt receipt, std::string_view how = {}) {
    Pdu p = t.message();
    Message& m = p.messages[0];
    m.ackRequest = request;
    t.send(p);
    const auto heard = t.expectFromOperator(
        fmt::format("At the target, answer the message \"{}\" with {}{}.", *m.fileName, nameOf(receipt), how),
        fmt::format("{} for DTG {}", nameOf(receipt), describe(*m.stamp)), [&](const Heard& one) {
            return one.answers(m) && (one.says(receipt) || one.says(Receipt::Cantpro));
        });
    if (heard && heard->says(Receipt::Cantpro))
        t.skip("The target refused the message, as it may: " + describe(*heard->message.response));
    t.expectLegal(heard);
}

std::optional<Heard> expectOriginal(Trial& t) {
    return t.expectFromOperator(fmt::format("From the target, send a new, short message to URN {}. Ask for a "
                                            "machine receipt, with 2 retransmissions and a timer of 5 s.",
                                            t.options().urn),
                                "A message that asks for a machine receipt", [](const Heard& one) {
                                    return !one.message.response && one.message.ackRequest &&
                                           one.message.ackRequest->machine;
                                });
}

void giveReceipt(Trial& t, const std::optional<Heard>& original) {
    if (!original)
        return;
    Pdu alone = *original->pdu;
    alone.messages = {original->message};
    // Even after a failure, lest its retransmissions be taken for the next case's message.
    if (delivery::canAnswer(alone, 0))
        t.bench().send(
            links::FrameKind::Pdu,
            header::encodePdu(delivery::answerTo(alone, 0, {.urn = t.options().urn}, {})).value_or(Octets()));
}

std::optional<Heard> awaitRepeat(Trial& t, const Heard& original) {
    return t.await(
        [&](const Heard& one) {
            return one.frame > original.frame && !one.message.response &&
                   one.message.userData == original.message.userData;
        },
        twoTimers);
}

std::vector<Case> receipts() {
    return {
        {"receipt",
         {"5.7.3.1", "5.7.3.1", "5.7.2.4.1"},
         "A request for a machine acknowledgment shall be answered with a machine receipt or a CANTPRO.",
         "Send a header with a Response Data Group: the original's Originator DTG and extension, unchanged, "
         "and Receipt/Compliance 1 or 2. Send it to the originator's UDP port 1581.",
         [](Trial& t) { t.exchange(t.message()); }},
        {"originator", answerFormat,
         "An acknowledgment shall name the station that gives it as its originator, also where that was not "
         "the first recipient.",
         "Put your own address in the Originator Address Group, not the original's originator or its first "
         "recipient.",
         [](Trial& t) {
             Pdu p = t.message();
             p.recipients.insert(p.recipients.begin(), otherUnits(t, 1)[0]);
             expectOriginator(t, t.exchange(p));
         }},
        {"recipient",
         {"5.7.5.2", "5.7.4.12", "5.7.2.5.12"},
         "An acknowledgment shall be addressed to the original's originator, by URN if that gave a URN.",
         "Copy the original's Originator Address Group into the acknowledgment's Recipient Address Group.",
         [](Trial& t) {
             const Pdu p = t.message();
             const auto heard = t.exchange(p);
             if (heard && !t.isFrom(header::Revision::C) && heard->pdu->recipients.size() == 1 &&
                 !heard->pdu->recipients[0].urn)
                 t.skip(
                     "The answer is addressed by name, which revision B allows and the bench cannot check.");
             expectRecipient(t, heard, *p.originator);
         }},
        {"recipient-by-name",
         {{}, "5.7.4.11", "5.7.2.5.11"},
         "An originator that gave a Unit Name shall be answered by that name, without a URN.",
         "Copy the original's Originator Address Group into the acknowledgment as it is; do not turn a name "
         "into a URN.",
         [](Trial& t) {
             Pdu p = t.message();
             p.originator = header::Address{std::nullopt, "WILCO BENCH"};
             t.send(p);
             const auto heard = t.awaitInTurn([&](const Heard& one) { return one.answers(p.messages[0]); });
             if (!heard)
                 t.skip("No answer. The target may need the unit name WILCO BENCH in its address book.");
             expectRecipient(t, heard, *p.originator);
         }},
        {"format-echo", onlyD1("5.7.2.5.15"),
         "An acknowledgment shall have the User Message Format of the message that it answers.",
         "Copy the original's User Message Format into the acknowledgment.",
         [](Trial& t) {
             if (const auto heard = t.exchange(t.message()))
                 t.judge(heard->message.format == header::Format::BinaryFile,
                         "User Message Format 1, a binary file",
                         fmt::format("User Message Format {}", static_cast<int>(heard->message.format)),
                         heard->frame);
         }},
        {"identification-echo", onlyD1("5.7.2.5.16"),
         "An acknowledgment, a CANTPRO too, shall have the VMF Message Identification Group of the message "
         "that it answers.",
         "Copy the original's FAD, Message Number and Message Subtype into the acknowledgment.",
         [](Trial& t) {
             Pdu p = t.message();
             Message& m = p.messages[0];
             m.format = header::Format::Vmf;
             m.fileName.reset();
             m.standardVersion = header::localStandardVersion;
             m.vmf = header::VmfId{.fad = 1, .number = 127};
             t.send(p);
             const auto heard = t.awaitInTurn([&](const Heard& one) { return one.answers(m); });
             if (!heard)
                 return t.skip("No answer. Receiving VMF is optional.");
             t.judge(heard->message.vmf == m.vmf, m.vmf->text() + " without a subtype",
                     heard->message.vmf ? heard->message.vmf->text() : "No Message Identification Group",
                     heard->frame);
         }},
        {"extension", extensionEcho,
         "An acknowledgment shall repeat the DTG Extension of the message that it answers.",
         "Copy the original's DTG Extension into the Response Data Group, after the DTG, with its FPI set to "
         "1.",
         [](Trial& t) { expectStampEcho(t, t.message()); }, extensionReading},
        {"no-extension", extensionEcho,
         "The acknowledgment of a message without a DTG Extension shall have none.",
         "Set the FPI of the extension in the Response Data Group to 0 when the original had none; 0 is an "
         "extension too.",
         [](Trial& t) {
             Pdu p = t.message();
             p.messages[0].stamp->extension.reset();
             expectStampEcho(t, p);
         },
         extensionReading},
        {"same-second", accountability,
         "Two messages with one DTG and different extensions are different messages, and each shall get its "
         "own acknowledgment.",
         "Identify a message by its originator, DTG and DTG Extension together.",
         [](Trial& t) {
             Pdu p = t.message();
             t.exchange(p);
             ++*p.messages[0].stamp->extension;
             expectStampEcho(t, p);
         }},
        {"duplicate", accountability,
         "A duplicate shall be acknowledged again, since the first acknowledgment may have been lost.",
         "When originator, DTG and extension match an earlier message, send its acknowledgment again, and "
         "then discard the copy.",
         [](Trial& t) { expectSameAnswerAgain(t, false); }, repeatReading},
        {"retransmission", accountability,
         "A copy with the Retransmit Indicator set shall be acknowledged again.",
         "Treat a retransmission as any duplicate: acknowledge it, and then discard it.",
         [](Trial& t) { expectSameAnswerAgain(t, true); }, repeatReading},
        {"first-copy-lost", accountability,
         "A retransmission whose first copy never came is no duplicate, and shall be processed and "
         "acknowledged.",
         "Find duplicates by originator, DTG and extension, never by the Retransmit Indicator.",
         [](Trial& t) {
             Pdu p = t.message();
             p.messages[0].retransmitted = true;
             t.send(p);
             t.expectReceipt(p.messages[0]);
         }},
        {"perished", perishing,
         "A message whose Perishability DTG has passed shall be answered with CANTPRO 25.",
         "Compare the Perishability DTG with the present time in UTC. If it is earlier, ignore the data and "
         "answer Receipt/Compliance 2 with CANTPRO Reason 25.",
         [](Trial& t) {
             const Pdu p = t.perishedMessage();
             t.send(p);
             t.expectCantpro(p.messages[0], CantproReason::TooOld);
         }},
        {"not-yet-perished", perishing,
         "A message whose Perishability DTG lies ahead, here by an hour, shall not be discarded as too old.",
         "Discard a message only if its Perishability DTG is earlier than the present time. DTGs are UTC; "
         "check the clock.",
         [](Trial& t) {
             Pdu p = t.message();
             p.messages[0].perishability = t.dtgIn(1h);
             t.send(p);
             t.expectReceipt(p.messages[0]);
         }},
        {"concatenation", concatenating,
         "Each of several messages under one header has its own Message Handling Group, and shall get its "
         "own acknowledgment.",
         "Read Message Handling Groups until the GRI is 0, share out the user data by Message Size, and "
         "answer each.",
         [](Trial& t) {
             const Pdu p = t.concatenation(3);
             t.send(p);
             for (const Message& m : p.messages)
                 t.expectReceipt(m);
         }},
        {"concatenation-mixed", concatenating,
         "Each Message Handling Group shall apply to its own message. Here only the first of two has "
         "perished.",
         "Judge concatenated messages one by one: CANTPRO 25 for the first must not cost the second its "
         "receipt.",
         [](Trial& t) {
             Pdu p = t.perishedMessage();
             p.messages.push_back(t.message().messages[0]);
             t.send(p);
             t.expectAnswer(p.messages[0]);
             t.expectReceipt(p.messages[1]);
         }},
    };
}

std::vector<Case> silences() {
    return {
        {"information-addressee", recipientsOnly,
         "Acknowledgment requests apply to recipients only, and not to information addressees.",
         "Acknowledge only if your address is in the Recipient Address Group.",
         [](Trial& t) {
             Pdu p = t.message();
             p.information = std::exchange(p.recipients, otherUnits(t, 1));
             expectUnanswered(t, p);
         },
         addresseeReading},
        {"other-recipient", everywhere("5.6.3"),
         "The address fields shall decide how a message is handled, so one for another unit gets no receipt.",
         "Compare the recipients with your own URN and name. If none is yours, stay silent or answer CANTPRO "
         "2.",
         [](Trial& t) {
             Pdu p = t.message();
             p.recipients = otherUnits(t, 1);
             expectUnanswered(t, p);
         },
         "Inferred: a machine receipt speaks for the ultimate destination (5.6.22). A CANTPRO passes."},
        {"broadcast", recipientsOnly,
         "A message without addressees is a broadcast. It has no recipient, so nobody acknowledges it.",
         "When the Recipient Address Group is absent, process the message but ignore its acknowledgment "
         "requests.",
         [](Trial& t) {
             Pdu p = t.message();
             p.recipients.clear();
             expectUnanswered(t, p);
         },
         addresseeReading},
        {"broadcast-urn", sinceC("5.6.3.1"), "The broadcast URN, 16777215, shall not be acknowledged.",
         "Process a message to URN 16777215, but ignore its acknowledgment requests.",
         [](Trial& t) {
             Pdu p = t.message();
             p.recipients[0].urn = header::broadcastUrn;
             expectUnanswered(t, p);
         }},
        {"not-requested", everywhere("5.6.18"),
         "A Machine Acknowledge Request Indicator of 0 shall mean that no machine receipt is required.",
         "Look at the indicator itself, not only at whether the Acknowledgment Request Group is present.",
         [](Trial& t) {
             Pdu p = t.message();
             p.messages[0].ackRequest->machine = false;
             expectUnanswered(t, p);
         },
         "Inferred: an unasked receipt is wrong, since 5.6.22 defines one as the response to a request."},
        {"unmatched", accountability, "An acknowledgment that matches no message shall be ignored.",
         "Discard an acknowledgment that you cannot match, and never answer one, not even with a CANTPRO.",
         [](Trial& t) {
             Pdu p = t.concatenation(2);
             const Message unknown = p.messages[1];
             p.messages = {Message{.format = unknown.format,
                                   .operation = unknown.operation,
                                   .stamp = p.messages[0].stamp,
                                   .response = header::Response{*unknown.stamp}}};
             t.send(p);
             t.forbid("No answer", [unknown, sent = p.messages[0]](const Heard& one) {
                 return one.answers(sent) || one.answers(unknown);
             });
         }},
        {"forwarded-request", onlyD1("5.6.4.2"),
         "The acknowledgment requests inside a redistributed message shall not be answered.",
         "Answer the requests of the outer header only.",
         [](Trial& t) {
             const Pdu original = t.message();
             t.send(forwarding(t, original));
             t.expectNoAcknowledgment(original.messages[0]);
         }},
    };
}

std::vector<Case> withOperator() {
    return {
        {"oprack",
         {"5.7.3.2", "5.7.3.2", "5.7.2.4.2"},
         "A request for an operator acknowledgment shall be answered with OPRACK or CANTPRO.",
         "When the operator acknowledges, send Receipt/Compliance 3 with the original's DTG and extension.",
         [](Trial& t) { expectOperatorSays(t, {.operatorAck = true}, Receipt::Oprack); }},
        {"wilco", replying, "A request for a reply shall be answered with WILCO, HAVCO, CANTCO or CANTPRO.",
         "For WILCO send Receipt/Compliance 4 with the original's DTG and extension, and no reason code.",
         [](Trial& t) { expectOperatorSays(t, {.reply = true}, Receipt::Wilco); }},
        {"cantco", replying, "An operator who cannot comply shall be able to say so, in a legal header.",
         "For CANTCO send Receipt/Compliance 6. Its reason goes in the CANTCO Reason field, never in that of "
         "CANTPRO.",
         [](Trial& t) { expectOperatorSays(t, {.reply = true}, Receipt::Cantco, ", for any reason"); }},
        {"duplicate-discarded", accountability, "A duplicate shall be discarded once it is acknowledged.",
         "Remember the originator, DTG and extension of each message, and do not deliver one that matches.",
         [](Trial& t) {
             Pdu p = t.message();
             t.send(p);
             t.expectReceipt(p.messages[0]);
             p.messages[0].retransmitted = true;
             t.send(p);
             t.confirm(fmt::format("Does the target show the message \"{}\" exactly once?",
                                   *p.messages[0].fileName),
                       "The message is shown once");
         }},
        {"perished-discarded", perishing, "The data of a perished message shall be ignored.",
         "Do not deliver a message whose Perishability DTG has passed.",
         [](Trial& t) {
             const Pdu p = t.perishedMessage();
             t.send(p);
             t.confirm(fmt::format("Is the message \"{}\" missing from the target's inbox? A list of "
                                   "rejected messages does not count.",
                                   *p.messages[0].fileName),
                       "The message is not delivered");
         }},
        {"own-message", everywhere("5.7.2"),
         "What the target itself sends shall meet every case and condition.",
         "Change the header as Came says; each sentence there names its paragraph.",
         [](Trial& t) {
             const auto original = expectOriginal(t);
             giveReceipt(t, original);
             t.expectLegal(original);
         }},
        {"own-retransmission", retransmitting,
         "A message whose machine receipt does not come shall be sent again, with its DTG and the Retransmit "
         "Indicator.",
         "When the timer runs out, send the same message with the same DTG and extension, and Retransmit "
         "Indicator 1.",
         [](Trial& t) {
             const auto original = expectOriginal(t);
             if (!original || !original->message.stamp)
                 return t.skip("The message has no DTG; see acknowledgments.own-message.");
             const auto again = awaitRepeat(t, *original);
             t.judge(again && again->message.retransmitted && again->message.stamp == original->message.stamp,
                     "A retransmission with DTG " + describe(*original->message.stamp),
                     again ? describe(t.bench().frames[again->frame]) : "None within 11 s",
                     (again ? again : original)->frame);
             giveReceipt(t, again ? again : original);
         }},
        {"receipt-stops-retransmission", retransmitting,
         "A message that has been acknowledged shall not be sent again.",
         "Match each acknowledgment by its originator, DTG and extension, and stop that message's timer.",
         [](Trial& t) {
             const auto original = expectOriginal(t);
             if (!original || !original->message.stamp)
                 return t.skip("The message has no DTG; see acknowledgments.own-message.");
             giveReceipt(t, original);
             const auto again = awaitRepeat(t, *original);
             t.judge(!again, "No retransmission after the bench's receipt",
                     again ? describe(t.bench().frames[again->frame]) : "None",
                     (again ? again : original)->frame);
         }},
    };
}

} // namespace

std::vector<Case> acknowledgmentCases() {
    std::vector<Case> all = receipts();
    for (Case& one : silences())
        all.push_back(std::move(one));
    for (Case& one : withOperator()) {
        one.attendance = Attendance::NeedsOperator;
        all.push_back(std::move(one));
    }
    return all;
}

} // namespace wilco::conform
