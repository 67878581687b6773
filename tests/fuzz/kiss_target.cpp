#include "core/protocols/kiss/ax25.h"
#include "core/protocols/kiss/framing.h"
#include "tests/fuzz/target.h"

#include <algorithm>

namespace wilco::fuzz {
namespace {

std::vector<Octets> deframeInPieces(OctetView input, std::size_t piece, unsigned port = 0) {
    kiss::Deframer deframer(port);
    std::vector<Octets> frames;
    for (std::size_t start = 0; start < input.size(); start += piece)
        for (Octets& frame : deframer.push(input.subspan(start, std::min(piece, input.size() - start))))
            frames.push_back(std::move(frame));
    return frames;
}

bool runKiss(OctetView input) {
    const std::vector<Octets> frames = deframeInPieces(input, input.size());
    require(deframeInPieces(input, 1 + input.size() % 23) == frames,
            "where the stream is cut makes no difference");
    if (!input.empty() && input.size() <= kiss::maxFrameOctets) {
        const unsigned port = input.front() % 16U;
        Octets stream = toOctets(input);
        append(stream, kiss::encodeFrame(input, port));
        const std::vector<Octets> found = deframeInPieces(stream, stream.size(), port);
        require(!found.empty() && found.back() == toOctets(input),
                "any frame comes back whole after any noise");
    }
    bool sound = !frames.empty();
    for (const Octets& octets : frames) {
        require(octets.size() <= kiss::maxFrameOctets, "a frame is bounded");
        const Result<kiss::UiFrame> frame = kiss::decodeUiFrame(octets);
        sound = sound && frame.has_value();
        if (!frame)
            continue;
        require(required(kiss::Callsign::parse(frame->source.text())) == frame->source,
                "its sender can be answered");
        const Octets encoded = kiss::encodeUiFrame(*frame);
        const kiss::UiFrame again = required(kiss::decodeUiFrame(encoded));
        require(again.source == frame->source && again.destination == frame->destination &&
                    std::ranges::equal(again.data, frame->data),
                "a decoded frame encodes to the same");
    }
    return sound;
}

Seeds kissSeeds() {
    Seeds seeds;
    Octets stream;
    for (const Octets& data : {seedOf("one two"), Octets{0xC0, 0xDB, 0xDC, 0xDD}, Octets()}) {
        append(stream, kiss::encodeFrame(kiss::encodeUiFrame({{"QST"}, {"N0CALL", 15}, data}), 0));
        seeds.push_back(stream);
    }
    return seeds;
}

} // namespace

WILCO_FUZZ_TARGET(kiss, runKiss, kissSeeds)

} // namespace wilco::fuzz
