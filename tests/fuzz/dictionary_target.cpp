#include "core/protocols/vmf/dictionary.h"
#include "tests/fuzz/forms.h"
#include "tests/fuzz/target.h"

namespace wilco::fuzz {
namespace {

/// A form that passes the check must be safe to use, so each reads some bodies.
bool runDictionary(OctetView input) {
    const vmf::Dictionary dictionary = vmf::parseDictionary("fuzz.json", input);
    require(dictionary.faults.empty() || dictionary.forms.empty(), "a file with a fault gives no forms");
    for (const vmf::Form& form : dictionary.forms) {
        for (const OctetView body : {input.first(std::min<std::size_t>(input.size(), 64)), input}) {
            const vmf::DecodedBody read = vmf::decodeBody(form, body);
            if (const vmf::EncodedBody written = vmf::encodeBody(form, read.values); written.errors.empty())
                require(checkBody(form, written.octets), "what is encoded can be read");
        }
    }
    return dictionary.faults.empty();
}

Seeds dictionarySeeds() {
    Seeds seeds{seedOf(sampleDictionary)};
    for (
        const std::string_view field :
        {R"("type": "number", "bits": 8, "scale": 0.1, "offset": 1e3, "min": 1001, "max": 1020, "default": 1002)",
         R"("type": "enum", "bits": 4, "values": {"3": "three", "9": "nine"}, "no_statement": 15, "help": "?")",
         R"("type": "text", "length": 200, "multiline": true, "label": "Remarks", "repeat": 2)",
         R"("type": "position", "plot": {"role": "unit", "name": "s", "affiliation": {"field": "s", "hostile": ["red"]}}},
            {"key": "s", "type": "enum", "bits": 1, "values": ["red", "neutral"])",
         R"("type": "position", "latitude_bits": 25)", R"("type": "time")"})
        seeds.push_back(seedOf(fmt::format(
            R"({{"forms": [{{"id": "a", "title": "A", "fad": 1, "number": 2, "fields": [{{"key": "k", {}}}]}}]}})",
            field)));
    Octets utf16{0xFF, 0xFE};
    for (const std::uint8_t octet : seeds.back())
        append(utf16, Octets{octet, 0});
    seeds.push_back(utf16);
    return seeds;
}

} // namespace

WILCO_FUZZ_TARGET(dictionary, runDictionary, dictionarySeeds)

} // namespace wilco::fuzz
