#include "core/base/text/times.h"
#include "core/protocols/vmf/catalogue.h"
#include "core/protocols/vmf/places.h"
#include "tests/fuzz/forms.h"
#include "tests/fuzz/target.h"

namespace wilco::fuzz {

bool checkBody(const vmf::Form& form, OctetView octets) {
    Trace trace;
    const vmf::DecodedBody body = vmf::decodeBody(form, octets, octets.size() % 4 == 0 ? &trace : nullptr);
    requireWithin(trace, octets);
    if (body.fault || !body.problems.empty())
        return false;
    for (const vmf::Place& place : vmf::placesIn(form, body))
        require(std::abs(place.position.latitude) <= 90 && std::abs(place.position.longitude) <= 180,
                "a place is on the earth");
    const Octets again = required(vmf::encodeBody(form, body.values).result());
    const std::string values = vmf::decodeBody(form, again).values;
    require(values == body.values, fmt::format("{} comes back, not {}", body.values, values));
    return true;
}

namespace {

/// The first octet of an input says what the rest is. From here on it is the body of one of bodyForms().
enum BodyInput : std::uint8_t { TypedValues, TypedPosition, TypedTime, FirstForm };

const std::vector<const vmf::Form*>& bodyForms() {
    static vmf::Catalogue catalogue;
    static const auto forms = [] {
        require(catalogue.add("sample.json", asOctets(sampleDictionary)).empty(), "the sample is faultless");
        return catalogue.forms();
    }();
    return forms;
}

bool runBody(OctetView input) {
    if (input.empty())
        return false;
    const std::size_t kind = input[0] % (FirstForm + bodyForms().size());
    const OctetView rest = input.subspan(1);
    if (kind == TypedPosition)
        return vmf::parsePosition(asText(rest)).map(vmf::mgrsText).has_value();
    if (kind == TypedTime)
        return text::parseTime(asText(rest)).has_value();
    if (kind != TypedValues)
        return checkBody(*bodyForms()[kind - FirstForm], rest);
    const vmf::EncodedBody body = vmf::encodeBody(*bodyForms().back(), asText(rest));
    require(!body.errors.empty() || checkBody(*bodyForms().back(), body.octets),
            "what is encoded can be read");
    return body.errors.empty();
}

Seeds bodySeeds() {
    Seeds seeds;
    const auto add = [&](std::size_t kind, OctetView rest) {
        append(seeds.emplace_back(1, static_cast<std::uint8_t>(kind)), rest);
    };
    add(TypedValues, asOctets(sampleValues));
    for (const char* position : {"38.8894, -77.0353", "38°53'22\"N 77°02'07\"W", "385322N0770207W"})
        add(TypedPosition, asOctets(position));
    for (const char* time : {"20143015Z DEC 2026", "2026-12-20T14:30:00+01:00"})
        add(TypedTime, asOctets(time));
    add(FirstForm, required(vmf::freeTextBody("Hold at the bridge.\nOut.")));
    add(FirstForm + bodyForms().size() - 1,
        required(vmf::encodeBody(*bodyForms().back(), sampleValues).result()));
    return seeds;
}

} // namespace

WILCO_FUZZ_TARGET(body, runBody, bodySeeds)

} // namespace wilco::fuzz
