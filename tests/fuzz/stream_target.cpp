#include "core/protocols/47001/header/codec.h"
#include "core/protocols/47001/stream/framer.h"
#include "tests/fuzz/target.h"

namespace wilco::fuzz {
namespace {

struct Framed {
    std::vector<Octets> pdus;
    Octets rest;
    bool faulty = false;
    bool operator==(const Framed&) const = default;
};

Framed frameInPieces(OctetView input, std::size_t piece) {
    stream::Framer framer;
    Framed framed;
    for (std::size_t start = 0; start < input.size(); start += piece) {
        framer.push(input.subspan(start, std::min(piece, input.size() - start)));
        while (std::optional<Octets> pdu = framer.next())
            framed.pdus.push_back(std::move(*pdu));
    }
    framed.rest = toOctets(framer.rest());
    framed.faulty = !framer.fault().empty();
    return framed;
}

bool runStream(OctetView input) {
    const Framed framed = frameInPieces(input, input.size());
    require(frameInPieces(input, 1 + input.size() % 23) == framed,
            "where the stream is cut makes no difference");
    Octets joined;
    for (const Octets& pdu : framed.pdus) {
        append(joined, pdu);
        const header::Decoded decoded = header::decodePdu(pdu);
        require(!decoded.fault && decoded.pdu.trailing.empty(), "a PDU ends where its header says");
        if (const Result<Octets> sent = stream::withSizes(pdu))
            require(frameInPieces(*sent, sent->size()) == Framed{std::vector<Octets>(1, *sent)},
                    "what we send is framed whole");
    }
    append(joined, framed.rest);
    require(joined == toOctets(input), "no octet is lost");
    return framed.rest.empty();
}

Seeds streamSeeds() {
    using namespace header;
    const Stamp stamp{{26, 12, 20, 14, 30, 0}, 7};
    const Message file{.format = Format::BinaryFile, .stamp = stamp, .userData = seedOf("one two")};
    const Message receipt{.format = Format::BinaryFile, .response = Response{stamp}};
    Seeds seeds;
    for (const Revision revision : {Revision::C, Revision::D1}) {
        Octets& seed = seeds.emplace_back();
        for (const std::vector<Message>& messages :
             {std::vector{file}, {receipt}, {file, receipt, file}, {}}) {
            const Pdu pdu{.revision = messages.empty() ? Revision::NotImplemented : revision,
                          .originator = Address{.urn = 207},
                          .recipients = {{.name = "BRAVO"}},
                          .messages = messages};
            append(seed, required(stream::withSizes(required(encodePdu(pdu)))));
        }
    }
    return seeds;
}

} // namespace

WILCO_FUZZ_TARGET(stream, runStream, streamSeeds)

} // namespace wilco::fuzz
