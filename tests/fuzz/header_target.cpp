#include "core/protocols/47001/header/compression.h"
#include "core/protocols/47001/header/json.h"
#include "tests/fuzz/target.h"

namespace wilco::fuzz {
namespace {

void checkExpansion(const header::Pdu& pdu) {
    if (!pdu.compression || pdu.messages.empty())
        return;
    constexpr std::size_t quickToCompress = 4096;
    const Result<Octets> body = header::expand(*pdu.compression, pdu.messages.front().userData);
    if (body && body->size() <= quickToCompress)
        require(header::expand(*pdu.compression, required(header::compress(*pdu.compression, *body))) ==
                    *body,
                "what is compressed expands to the same octets");
}

bool runHeader(OctetView input) {
    if (asText(input).starts_with("{\n"))
        return header::pduFromJson(asText(input)).and_then(header::encodePdu).has_value();

    const header::Decoded decoded = header::decodePdu(input);
    const std::vector<header::Violation> violations = header::validate(decoded.pdu);
    require(!header::summaryOf(decoded.pdu).empty(), "a PDU has a summary");
    if (!decoded.fault) {
        require(header::encodeVerbatim(decoded.pdu) == toOctets(input),
                "a PDU is encoded to the same octets");
        require(!violations.empty() || header::encodePdu(decoded.pdu) == toOctets(input),
                "the sizes in a legal PDU are those that would be filled in");
        checkExpansion(decoded.pdu);
    }
    // Tracing and JSON cost many times the rest, so only some lengths pay for them.
    if (input.size() % 8 == 0) {
        Trace trace;
        require(header::decodePdu(input, &trace).pdu == decoded.pdu, "tracing changes nothing");
        requireWithin(trace, input);
        const std::string json = header::toJson(decoded, violations);
        require(decoded.fault || header::pduFromJson(json) == decoded.pdu, "JSON gives the same PDU back");
    }
    return !decoded.fault && violations.empty();
}

/// Varied enough that LZW widens its codes twice.
Octets manyNumbers() {
    std::string text;
    for (int number = 0; number < 500; ++number)
        text += std::to_string(number * number);
    return seedOf(text);
}

Seeds headerSeeds() {
    using namespace header;
    const Stamp stamp{{26, 12, 20, 14, 30, 0}, 7};
    Seeds seeds;
    for (const Revision revision : {Revision::B, Revision::C, Revision::D, Revision::D1}) {
        const Message file{.format = Format::BinaryFile,
                           .fileName = "map.png",
                           .stamp = stamp,
                           .ackRequest = AckRequest{.machine = true, .reply = true},
                           .references = {{.originator = {.name = "BRAVO"}, .stamp = stamp}},
                           .userData = seedOf("one two one two one two")};
        Pdu pdu{.revision = revision,
                .originator = Address{.urn = 207},
                .recipients = {{.urn = 3}, {.name = "BRAVO"}},
                .messages = {file, file}};
        seeds.push_back(required(encodePdu(pdu)));
        seeds.push_back(seedOf(toJson(decodePdu(seeds.back()), {})));

        pdu.messages = {{.format = Format::BinaryFile,
                         .response = Response{stamp, Receipt::Cantco, CantcoReason{}, {}, "NO FUEL"}}};
        seeds.push_back(required(encodePdu(pdu)));

        pdu.messages = {file};
        for (const Compression type : {Compression::Lzw, Compression::Gzip}) {
            pdu.compression = type;
            for (const Octets& body : {file.userData, manyNumbers()}) {
                pdu.messages.front().userData = required(compress(type, body));
                seeds.push_back(required(encodePdu(pdu)));
            }
        }
    }
    return seeds;
}

} // namespace

WILCO_FUZZ_TARGET(header, runHeader, headerSeeds)

} // namespace wilco::fuzz
