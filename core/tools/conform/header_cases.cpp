#include "core/protocols/47001/header/codec.h"
#include "core/protocols/47001/header/compression.h"
#include "core/tools/conform/cases.h"
#include "core/tools/conform/describe.h"

namespace wilco::conform {
namespace {

using namespace std::chrono_literals;
using header::CantproReason;
using header::Compression;
using header::Format;
using header::Message;
using header::Pdu;
using header::Receipt;
using header::Revision;

/// Changes an ordinary PDU, whose only message is `m`.
using Edit = void (*)(Trial& t, Pdu& p, Message& m);

constexpr auto illogical = CantproReason::IllogicalHeader;
constexpr auto invalid = CantproReason::FieldContentInvalid;
constexpr auto tooMany = CantproReason::TooManyRepeats;
constexpr header::VmfId unassignedNumber{.fad = 1, .number = 127};

constexpr std::string_view refusalReading =
    "5.7.1.9 demands the check, but names no answer. Inferred: a machine receipt, which says that a message "
    "can be processed, shows that the check is missing. Silence or any CANTPRO passes.";
constexpr std::string_view receiptReading = "Inferred: a target that takes an ordinary file, but refuses "
                                            "this legal one, has not implemented the field.";

Case legal(std::string_view name, Paragraphs paragraphs, std::string rule, std::string fix, Edit edit,
           Support support = Support::Mandatory) {
    return {name,
            paragraphs,
            std::move(rule),
            std::move(fix),
            [edit, support](Trial& t) {
                Pdu p = t.message();
                edit(t, p, p.messages[0]);
                t.send(p);
                t.expectReceipt(p.messages[0], support);
            },
            support == Support::Mandatory ? receiptReading
                                          : "The target may refuse this, but must then say CANTPRO."};
}

Case illegalOctets(std::string_view name, Paragraphs paragraphs, std::string_view rule, CantproReason fitting,
                   const std::function<Result<Octets>(Trial&, Pdu&)>& spoil) {
    return {name,
            paragraphs,
            fmt::format("{} A receiver shall check that.", rule),
            fmt::format("Check this before acknowledging. Do not process such a message, and answer {} where "
                        "an answer can be addressed.",
                        describe(fitting)),
            [spoil, fitting](Trial& t) {
                Pdu p = t.message();
                t.sendOctets(spoil(t, p));
                t.expectRefusal(p.messages[0], fitting);
            },
            refusalReading};
}

Case illegal(std::string_view name, Paragraphs paragraphs, std::string_view rule, CantproReason fitting,
             Edit edit) {
    return illegalOctets(name, paragraphs, rule, fitting, [edit](Trial& t, Pdu& p) {
        edit(t, p, p.messages[0]);
        return header::encodePdu(p);
    });
}

void compressWith(Compression type, Pdu& p) {
    p.compression = type;
    p.messages[0].userData = header::compress(type, p.messages[0].userData).value_or(Octets());
}

std::vector<header::Reference> someReferences(Trial& t, std::size_t count) {
    std::vector<header::Reference> references;
    for (const header::Address& unit : otherUnits(t, count))
        references.push_back(
            {unit, {t.dtgIn(-1h), std::nullopt}, unassignedNumber.fad, unassignedNumber.number});
    return references;
}

/// SPI 0 with a signature of the right length, which no key verifies.
header::Security signedByNobody() {
    return {.authenticationA = Octets(40, 0x5A)};
}

void expectVersionRefusal(Trial& t, const Message& sent) {
    const auto heard = t.expect("Version 15, or an acknowledgment if the target implements that version",
                                [&](const Heard& one) { return one.refusesVersion() || one.answers(sent); });
    if (!heard || !heard->refusesVersion())
        return;
    const Pdu& answer = *heard->pdu;
    t.judge(
        !answer.compression && answer.originator && answer.originator->urn == t.options().targetUrn &&
            answer.recipients.size() == 1 && answer.recipients[0].urn == t.options().urn,
        fmt::format("Version 15 from URN {} to URN {}, uncompressed", t.options().targetUrn, t.options().urn),
        describe(t.bench().frames[heard->frame]), heard->frame);
}

std::vector<Case> legalHeaders() {
    return {
        {"legal-receipt", everywhere("5.7.2.1.2"),
         "A machine receipt shall be a legal header: no user data, no Perishability DTG, no Acknowledgment "
         "Request Group, no compression, and no CANTCO or CANTPRO reason (Cases 2 and 5, Conditions 8 to "
         "10).",
         "Build the acknowledgment afresh instead of copying the original's header, and leave out what is "
         "named under Came.",
         [](Trial& t) { t.expectLegal(t.exchange(t.message())); }},
        {"legal-cantpro", everywhere("5.7.2.1.2"),
         "A CANTPRO shall be a legal header too, without the Perishability DTG or the requests of the "
         "message that it refuses.",
         "Build the CANTPRO afresh instead of copying the original's header, and leave out what is named "
         "under Came.",
         [](Trial& t) {
             const Pdu p = t.perishedMessage();
             t.send(p);
             const auto heard =
                 t.await([&](const Heard& one) { return one.answers(p.messages[0]); }, t.options().timeout);
             if (!heard || !heard->says(Receipt::Cantpro))
                 t.skip("The target gave no CANTPRO to look at; see acknowledgments.perished.");
             t.expectLegal(heard);
         }},
        legal(
            "full-length-text", everywhere("5.5.5"),
            "A text that fills its field shall have no end-of-literal marker. Here the File Name has 64 "
            "characters.",
            "Stop reading a text at DEL (1111111) or at the field's greatest length, whichever comes first.",
            [](Trial&, Pdu&, Message& m) {
                m.fileName->insert(0, header::maxNameLength - m.fileName->size(), 'x');
            }),
        legal("sixteen-addressees", everywhere("5.6.3"),
              "A header shall hold up to 16 addressees. Here the target is the last of 16 recipients.",
              "Read recipients until the recurrence indicator is 0, keep room for 16, and look for your own "
              "URN in all.",
              [](Trial& t, Pdu& p, Message&) {
                  std::ranges::copy(otherUnits(t, 15), std::inserter(p.recipients, p.recipients.begin()));
              }),
        legal("information-group", everywhere("5.6.3"),
              "A header may list information addressees after its recipients, and a recipient shall still "
              "acknowledge.",
              "Read the Information Address Group, which repeats as the recipients do.",
              [](Trial& t, Pdu& p, Message&) { p.information = otherUnits(t, 2); }),
        legal("unit-name", everywhere("5.6.3.2"),
              "An address may be a Unit Name instead of a URN. Here another recipient has one.",
              "When an address's first FPI is 0 and its second is 1, read 7-bit characters up to DEL, or 64 "
              "of them.",
              [](Trial&, Pdu& p, Message&) { p.recipients.emplace_back().name = "NO SUCH UNIT"; }),
        legal("no-message-size", sinceC("5.6.9"), "A single message in a datagram needs no Message Size.",
              "Without a Message Size, take the rest of the datagram as the user data.",
              [](Trial&, Pdu&, Message& m) { m.size.reset(); }),
        legal("header-size", sinceC("5.6.27"), "A header may state its own size.",
              "After the information addressees read an FPI, and if it is 1, 16 bits: the header's length in "
              "octets.",
              [](Trial&, Pdu& p, Message&) { p.headerSize = 0; }),
        {"precedences", everywhere("5.6.12"),
         "Priority, Immediate and Flash shall be codes 6, 5 and 4 in revisions B and C, and 1, 2 and 3 in "
         "D1.",
         "Take the precedence codes from the table of the header's own version.",
         [](Trial& t) {
             for (const Precedence precedence :
                  {Precedence::Priority, Precedence::Immediate, Precedence::Flash}) {
                 Pdu p = t.message();
                 p.messages[0].precedence = precedence;
                 t.send(p);
                 t.expectReceipt(p.messages[0]);
             }
         },
         receiptReading},
        legal(
            "simulation", everywhere("5.6.10"),
            "Operation Indicator 2 shall mean a simulation, and such a message is answered like any other.",
            "Answer a simulated message with a receipt or a CANTPRO.",
            [](Trial&, Pdu&, Message& m) { m.operation = header::Operation::Simulation; }, Support::Optional),
        legal(
            "release-marking", everywhere("5.6.14"), "A message may have a Control and Release Marking.",
            "Read the marking: 2 characters in B, up to 32 in C, and up to 16 country codes of 9 bits in D1.",
            [](Trial& t, Pdu&, Message& m) {
                if (t.isFrom(Revision::D))
                    m.releaseCountries = {1, 2};
                else
                    m.releaseText = "US";
            },
            Support::Optional),
        legal("references", everywhere("5.6.26"), "A message may refer to four others.",
              "Read each Reference Message Data Group: address, DTG, optional extension and, in B only, FAD "
              "and Message Number.",
              [](Trial& t, Pdu&, Message& m) { m.references = someReferences(t, header::maxReferences); }),
        legal("second-63", onlyD1("5.6.15"),
              "Second 63 means no statement, and shall be processed as 0. Here it is in a Perishability DTG.",
              "Accept 63 in the seconds of any DTG, and count it as 0.",
              [](Trial& t, Pdu&, Message& m) {
                  (m.perishability = t.dtgIn(24h))->second = header::Dtg::noStatementSecond;
              }),
        legal("gzip", {{}, "5.7.4.10", "5.7.2.5.10"},
              "A receiver shall expand compressed user data. Compression type 1 is gzip, which is mandatory.",
              "Expand each message as one gzip member (RFC 1952, beginning 1F 8B). Message Size counts the "
              "compressed octets.",
              [](Trial&, Pdu& p, Message&) { compressWith(Compression::Gzip, p); }),
        legal(
            "lz77", {"5.6.2", {}, {}},
            "Compression type 1 shall mean LZ-77. Revision B names no container, so the bench sends gzip, as "
            "C does.",
            "Expand the user data, or answer CANTPRO 24.",
            [](Trial&, Pdu& p, Message&) { compressWith(Compression::Gzip, p); }, Support::Optional),
        legal(
            "lzw", everywhere("5.6.2"), "Compression type 0 shall mean the LZW of Unix compress.",
            "Expand the user data as a .Z stream (beginning 1F 9D), or answer CANTPRO 23.",
            [](Trial&, Pdu& p, Message&) { compressWith(Compression::Lzw, p); }, Support::Optional),
        {"forwarded", everywhere("5.6.4.2"),
         "Format 4 holds another whole PDU, which need not be addressed to the receiver. D1 makes receiving "
         "it mandatory.",
         "Acknowledge by the outer header, and process the user data as a PDU of its own whatever its "
         "addressees.",
         [](Trial& t) {
             Pdu original = t.message();
             original.recipients = otherUnits(t, 1);
             original.messages[0].ackRequest.reset();
             const Pdu p = forwarding(t, original);
             t.send(p);
             t.expectReceipt(p.messages[0], t.isFrom(Revision::D) ? Support::Mandatory : Support::Optional);
         }},
        {"signed-acknowledgment",
         {{}, "5.7.3.4", "5.7.2.4.4"},
         "A request for a signed acknowledgment shall get Authentication Data (B), or a CANTPRO from 27 to "
         "31.",
         "Put Authentication Data (B) in the answer, or answer CANTPRO 27 (the signature is wrong) or 31 "
         "(you cannot sign).",
         [](Trial& t) {
             Pdu p = t.message();
             (p.messages[0].security = signedByNobody())->signedAckRequested = true;
             t.send(p);
             const auto heard = t.awaitInTurn([&](const Heard& one) { return one.answers(p.messages[0]); });
             const Message m = heard ? heard->message : Message();
             const int reason =
                 m.response && m.response->cantproReason ? static_cast<int>(*m.response->cantproReason) : 0;
             const bool refused = reason >= 27 && reason <= 31;
             if (!refused && !m.security)
                 return t.skip("Security services are optional, and the target shows none.");
             t.judge(refused || m.security->authenticationB,
                     "Authentication Data (B), or a CANTPRO from 27 to 31", describe(*m.response),
                     heard->frame);
         }},
    };
}

std::vector<Case> versions() {
    return {
        {"old-version",
         {{}, "5.7.4.2", "5.7.2.5.2"},
         "A version that the receiver does not implement shall be answered with version 15. Here it is "
         "version 0.",
         "Answer with Version 15, compression FPI 0, your own address as originator, and the sender as "
         "recipient.",
         [](Trial& t) {
             Pdu p = t.message();
             p.revision = Revision::B;
             t.sendOctets(header::encodePdu(p).map([](Octets octets) {
                 octets[0] &= 0xF0;
                 return octets;
             }));
             expectVersionRefusal(t, p.messages[0]);
         },
         "Inferred: version 0, the 1995 issue, has its addresses where revision B has them."},
        {"other-revision",
         {{}, "5.7.4.2", "5.7.2.5.2"},
         "A message in another revision shall be processed, or answered with version 15. Here C gets D1, and "
         "D1 gets C.",
         "Look at Version before anything else. If you do not implement it, read only the addresses and "
         "answer with Version 15.",
         [](Trial& t) {
             Pdu p = t.message();
             p.revision = t.isFrom(Revision::D) ? Revision::C : Revision::D1;
             t.send(p);
             expectVersionRefusal(t, p.messages[0]);
         }},
        legal("future-version", onlyD1("5.5.6.4"),
              "Versions 5 to 14 shall be processed as D1, passing over their future-use groups.",
              "When a future-use GPI is 1, read the 12-bit Group Size, skip that many bits, and go on.",
              [](Trial&, Pdu& p, Message& m) {
                  p.revision = static_cast<Revision>(5);
                  p.futureUseBefore[0] = m.futureUse[1] = p.futureUseAfter[4] =
                      header::FutureGroup{11, {0xFF, 0x07}};
              }),
    };
}

std::vector<Case> brokenCasesAndConditions() {
    return {
        illegal("case-1", everywhere("5.7.2.1.1"), "An original message shall have user data.", illogical,
                [](Trial&, Pdu&, Message& m) { m.userData.clear(); }),
        illegal("case-2", everywhere("5.7.2.1.2"), "An acknowledgment shall not request an acknowledgment.",
                illogical,
                [](Trial& t, Pdu&, Message& m) {
                    m.userData.clear();
                    m.response.emplace().stamp.dtg = t.dtgIn(-1h);
                }),
        illegal("case-3", everywhere("5.7.2.1.3"),
                "A binary file shall have no Message Identification Group.", illogical,
                [](Trial&, Pdu&, Message& m) { m.vmf = unassignedNumber; }),
        illegal("case-4", everywhere("5.7.2.1.4"),
                "A forwarded message shall have no Message Identification Group.", illogical,
                [](Trial& t, Pdu& p, Message&) {
                    p = forwarding(t, p);
                    p.messages[0].vmf = unassignedNumber;
                }),
        illegal("case-5", everywhere("5.7.2.1.5"), "A compressed message shall have user data.", illogical,
                [](Trial&, Pdu& p, Message& m) {
                    p.compression = Compression::Gzip;
                    m.userData.clear();
                }),
        illegal("case-8", onlyD1("5.7.2.1.8"),
                "An XML-VMF message shall have a Message Identification Group.", illogical,
                [](Trial&, Pdu&, Message& m) { m.format = Format::XmlVmf; }),
        illegal("case-9", onlyD1("5.7.2.1.9"), "In versions 3 and 4, future-use groups shall be absent.",
                illogical, [](Trial&, Pdu&, Message& m) { m.futureUse[0] = header::FutureGroup{8, {0x55}}; }),
        illegal("case-10", onlyD1("5.7.2.1.10"), "A VMF message shall have a Message Identification Group.",
                illogical,
                [](Trial&, Pdu&, Message& m) {
                    m.format = Format::Vmf;
                    m.standardVersion = header::localStandardVersion;
                }),
        illegal("condition-1", everywhere("5.7.2.2.1"),
                "A message without an originator shall request no acknowledgment.", illogical,
                [](Trial&, Pdu& p, Message&) { p.originator.reset(); }),
        illegal("condition-2", everywhere("5.7.2.2.2"),
                "An address with a URN, here the originator's, shall have no Unit Name.", illogical,
                [](Trial&, Pdu& p, Message&) { p.originator->name = "WILCO BENCH"; }),
        illegal("condition-3", everywhere("5.7.2.2.3"),
                "An address without a URN, here a second recipient's, shall have a Unit Name.", illogical,
                [](Trial&, Pdu& p, Message&) { p.recipients.emplace_back(); }),
        illegal(
            "condition-4", everywhere("5.7.2.2.4"),
            "An address with a Unit Name, here an information addressee's, shall have no URN.", illogical,
            [](Trial& t, Pdu& p, Message&) { (p.information = otherUnits(t, 1))[0].name = "NO SUCH UNIT"; }),
        illegal("condition-5", everywhere("5.7.2.2.5"),
                "An address without a Unit Name, here that of a reference, shall have a URN.", illogical,
                [](Trial& t, Pdu&, Message& m) { (m.references = someReferences(t, 1))[0].originator = {}; }),
        illegalOctets("condition-7", everywhere("5.7.2.2.7"),
                      "Each concatenated message, the last too, shall have a Message Size.", illogical,
                      [](Trial& t, Pdu& p) {
                          p.messages.push_back(t.message().messages[0]);
                          p.messages[0].ackRequest.reset();
                          p.messages[1].size.reset();
                          if (t.isFrom(Revision::C)) {
                              p.headerSize = 0;
                              p.headerSize = static_cast<std::uint16_t>(header::headerOctets(p).value_or(0));
                          }
                          Result<Octets> octets = header::encodeVerbatim(p);
                          p.messages.erase(p.messages.begin()); // The verdict is on the second.
                          return octets;
                      }),
        illegalOctets("condition-7-header-size", sinceC("5.7.2.2.7"),
                      "Concatenated messages shall have a Header Size.", illogical,
                      [](Trial& t, Pdu& p) {
                          p = t.concatenation(2);
                          return header::encodeVerbatim(p);
                      }),
        illegal("condition-11", everywhere("5.7.2.2.11"),
                "A message that requests an acknowledgment shall have an Originator DTG.", illogical,
                [](Trial&, Pdu&, Message& m) { m.stamp.reset(); }),
        illegal("condition-13", sinceC("5.7.2.2.13"),
                "A security group with SPI 0 shall have Authentication Data (A).", illogical,
                [](Trial&, Pdu&, Message& m) { m.security.emplace(); }),
        illegal("condition-16", onlyD1("5.7.2.2.16"),
                "A DOI-103 message shall have precedence 5, CRITIC/ECP.", illogical,
                [](Trial&, Pdu&, Message& m) { m.format = Format::Doi103; }),
        illegal("condition-18", onlyD1("5.7.2.2.18"), "A VMF message shall have a Message Standard Version.",
                illogical,
                [](Trial&, Pdu&, Message& m) {
                    m.format = Format::Vmf;
                    m.vmf = unassignedNumber;
                }),
    };
}

std::vector<Case> brokenValues() {
    return {
        illegal("seventeen-addressees", everywhere("5.6.3"),
                "Recipients and information addressees shall be 16 at most, together.", tooMany,
                [](Trial& t, Pdu& p, Message&) { p.information = otherUnits(t, header::maxAddressees); }),
        illegal("repeated-urn", {{}, "5.7.4.13", "5.7.2.5.13"},
                "A URN shall occur once at most among the addressees.", illogical,
                [](Trial&, Pdu& p, Message&) { p.information = p.recipients; }),
        illegal(
            "five-references", everywhere("5.3"), "Table I allows four references at most.", tooMany,
            [](Trial& t, Pdu&, Message& m) { m.references = someReferences(t, header::maxReferences + 1); }),
        illegal("undefined-format", everywhere("5.6.4"),
                "The User Message Format shall be a defined code, and 15 is none.", invalid,
                [](Trial&, Pdu&, Message& m) { m.format = static_cast<Format>(15); }),
        illegal("undefined-compression", everywhere("5.6.2"), "The Data Compression Type shall be 0 or 1.",
                invalid, [](Trial&, Pdu& p, Message&) { p.compression = static_cast<Compression>(3); }),
        illegal("undefined-precedence", everywhere("5.6.12"),
                "The precedence shall be a defined code: not 0, 1 or 3 in B and C, and not 6 or 7 in D1.",
                invalid,
                [](Trial& t, Pdu&, Message& m) { m.undefinedPrecedence = t.isFrom(Revision::D) ? 7 : 0; }),
        illegal("undefined-operation", {"5.6.10", {}, {}},
                "In revision B the Operation Indicator shall be 0, 1 or 2.", invalid,
                [](Trial&, Pdu&, Message& m) { m.operation = header::Operation::Test; }),
        illegal("impossible-date", everywhere("5.6.17"),
                "The month of a DTG, here the Perishability DTG, shall be from 1 to 12.", invalid,
                [](Trial& t, Pdu&, Message& m) { (m.perishability = t.dtgIn(24h))->month = 13; }),
        illegalOctets("wrong-message-size", everywhere("5.6.9"),
                      "Message Size shall be the number of octets of the message.", invalid,
                      [](Trial&, Pdu& p) {
                          *p.messages[0].size += 100;
                          return header::encodeVerbatim(p);
                      }),
        illegalOctets("wrong-header-size", sinceC("5.6.27"),
                      "Header Size shall be the number of octets of the header.", invalid,
                      [](Trial&, Pdu& p) {
                          p.headerSize = 3;
                          return header::encodeVerbatim(p);
                      }),
        illegal("broken-gzip", {"5.6.2", "5.7.4.10", "5.7.2.5.10"},
                "User data that is marked as compressed shall be so, and here it cannot be expanded.",
                CantproReason::CannotExpandLz77,
                [](Trial&, Pdu& p, Message&) { p.compression = Compression::Gzip; }),
        {"cut-short", everywhere("5.7.1.9"),
         "A receiver shall check that all mandatory fields are there. Here the datagram ends within the "
         "header.",
         "Check the length before reading each field. Discard such a datagram, and go on with the next.",
         [](Trial& t) {
             const Pdu p = t.message();
             t.sendOctets(header::encodePdu(p).map([](Octets octets) {
                 octets.resize(12);
                 return octets;
             }));
             t.expectNoAcknowledgment(p.messages[0]);
         }},
    };
}

} // namespace

std::vector<Case> headerCases() {
    std::vector<Case> all;
    for (const auto table : {legalHeaders, versions, brokenCasesAndConditions, brokenValues})
        for (Case& one : table())
            all.push_back(std::move(one));
    return all;
}

} // namespace wilco::conform
