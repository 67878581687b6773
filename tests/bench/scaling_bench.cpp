#include "core/protocols/47001/header/codec.h"
#include "core/protocols/47001/header/compression.h"
#include "core/protocols/47001/header/validate.h"
#include "core/protocols/47001/segments/receiver.h"
#include "core/protocols/memo/codec.h"
#include "core/protocols/memo/functions.h"
#include "core/protocols/memo/janap.h"
#include "core/protocols/memo/rules.h"
#include "core/protocols/modevi/simulation.h"
#include "core/protocols/vmf/body.h"
#include "core/protocols/vmf/dictionary.h"
#include "tests/bench/bench.h"
#include "tests/core/protocols/fax/fixtures.h"
#include "tests/support/test.h"

using namespace wilco;
using namespace wilco::test;

namespace {

using Reader = std::function<bool()>;

/// `prepare` makes an input of so many units, and gives the work of reading it, which says if that succeeded.
void compareSizes(const std::string& what, std::size_t units,
                  const std::function<Reader(std::size_t)>& prepare) {
    constexpr double mostGrowth = 20;
    bool read = true;
    const auto timed = [&](const Reader& reader) {
        return bench::medianSeconds(5, [&] { read = reader() && read; });
    };
    const double small = timed(prepare(units));
    const double large = timed(prepare(10 * units));
    bench::report(fmt::format("{}: {} and {}", what, units, 10 * units),
                  fmt::format("{:.2f} and {:.2f} ms, {:.1f} times{}", 1e3 * small, 1e3 * large, large / small,
                              read ? "" : "; not read"),
                  fmt::format("about 10 times; at most {}", mostGrowth), read && large / small <= mostGrowth);
}

std::string formsText(std::size_t fields, std::size_t repeat) {
    std::string list;
    for (std::size_t field = 0; field < fields; ++field)
        list += fmt::format(R"({}{{"key": "f{}", "type": "number", "bits": 7, "repeat": {}}})",
                            field == 0 ? "" : ",", field, repeat);
    return R"({"forms": [{"id": "a", "title": "A", "fad": 1, "number": 1, "fields": [)" + list + "]}]}";
}

Reader compressedPduReader(std::size_t octets) {
    const header::Message message{
        .format = header::Format::BinaryFile,
        .userData = must(header::compress(header::Compression::Lzw, randomOctets(octets, 1)))};
    return [wire =
                must(header::encodePdu({.compression = header::Compression::Lzw, .messages = {message}}))] {
        const header::Pdu pdu = header::decodePdu(wire).pdu;
        return header::validate(pdu).empty() && header::expand(*pdu.compression, pdu.messages.at(0).userData);
    };
}

/// All but the first come in reverse, which keeps the most waiting.
Reader segmentsReader(std::size_t count) {
    const Octets data(200);
    const auto last = static_cast<std::uint16_t>(count);
    std::vector<Octets> wire;
    wire.reserve(last);
    for (std::uint16_t sent = 0; sent < last; ++sent)
        wire.push_back(
            segments::encodeSegment({.pollFinal = sent % 5 == 0,
                                     .number = static_cast<std::uint16_t>(sent == 0 ? 1 : last + 1 - sent),
                                     .lastNumber = last,
                                     .data = data}));
    return [wire] {
        segments::Receiver receiver({});
        for (const Octets& octets : wire)
            receiver.receive({"a"}, must(segments::decodeSegment(octets)), {});
        return receiver.takeOutput().reassembled.size() == 1;
    };
}

Reader bodyReader(std::size_t repeats) {
    Octets body(repeats, 0xFF);
    body.back() = 0;
    return [body, form = vmf::parseDictionary("a", asOctets(formsText(1, repeats))).forms.at(0)] {
        return vmf::decodeBody(form, body).lines.size() == body.size();
    };
}

Reader dictionaryReader(std::size_t fields) {
    return [text = formsText(fields, 2)] { return vmf::parseDictionary("a", asOctets(text)).faults.empty(); };
}

Reader memoReader(std::size_t fields) {
    memo::Memo one;
    one.addString(memo::FieldId::To, "BRAVO");
    memo::Element message = one.element();
    message.children.assign(fields, one.element().children.at(0));
    return [wire = memo::encode(message)] {
        const memo::Memo read = must(memo::Memo::decode(wire));
        memo::checkFields(read.element());
        return memo::checkSyntax(read.element()).empty() && !memo::realisationOf(read).empty();
    };
}

Reader janapReader(std::size_t lines) {
    return
        [record = "RTTUZYUW RUABCDE0010 0330930-UUUU--RUXABYE.\nZNR UUUUU\nR 020830Z FEB 82\nFM ALPHA\nTO " +
                  times(lines / 2, "BRAVO\n") + "BT\nUNCLAS\n" + times(lines / 2, "HOLD.\n") +
                  "BT\n#0010\nNNNN"] { return memo::fromJanap(record).has_value(); };
}

Reader modeViReader(std::size_t characters) {
    return [message = must(modevi::pack({.octets = Octets(characters, 'A')}))] {
        modevi::Simulation line({.stride = 32});
        line.end(0).terminal.submit(1, Precedence::Routine, message);
        return line.settle(std::chrono::minutes(1)) && line.end(1).filed.size() == 1;
    };
}

Reader faxReader(std::size_t rows) {
    return [line = withErrors(lineOf({patternPage({}, static_cast<int>(rows))}, {}), 1e-2, 1)] {
        return pagesIn(line).size() == 1;
    };
}

} // namespace

WILCO_BENCHMARK(scaling) {
    compareSizes("A compressed PDU, in octets", 1'000'000, compressedPduReader);
    compareSizes("Reassembly, in segments", 6000, segmentsReader);
    compareSizes("A VMF body, in repeats", 1000, bodyReader);
    compareSizes("A dictionary, in fields", 100, dictionaryReader);
    compareSizes("A memo, in fields", 4000, memoReader);
    compareSizes("JANAP-128, in lines", 4000, janapReader);
    compareSizes("Mode VI, in characters", 100'000, modeViReader);
    compareSizes("A fax page with 1% of its bits wrong, in rows", 300, faxReader);
}
