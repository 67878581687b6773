#pragma once

#include "core/protocols/vmf/body.h"

namespace wilco::fuzz {

/// A dictionary of one form that has every type of field, and values for it.
inline constexpr std::string_view sampleDictionary = R"({
  "types": {"span": {"type": "number", "bits": 10, "scale": 0.5, "offset": -3, "unit": "m", "no_statement": 1023}},
  "forms": [{"id": "sample", "title": "Sample", "local": true, "fad": 5, "number": 122, "subtype": 1, "fields": [
    {"key": "state", "type": "enum", "bits": 2, "values": ["intact", "damaged"], "default": "intact"},
    {"key": "where", "type": "position", "latitude_bits": 20, "optional": true},
    {"key": "seen", "type": "time", "seconds": false, "optional": true},
    {"key": "note", "type": "text", "length": 9, "optional": true, "required_if": {"field": "state", "is": ["damaged"]}},
    {"type": "spare", "bits": 3},
    {"key": "parts", "type": "group", "repeat": 3, "fields": [
      {"key": "usable", "type": "flag"},
      {"key": "code", "type": "text", "length": 2, "fixed": true},
      {"key": "load", "type": "number", "bits": 48, "signed": true, "optional": true, "only_if": {"field": "usable"}},
      {"key": "spans", "type": "span", "optional": true, "repeat": 4}]}]}]})";

inline constexpr std::string_view sampleValues = R"({
  "state": "damaged", "where": "18S UJ 23480 06470", "seen": "201430Z DEC 26", "note": "café",
  "parts": [{"usable": true, "code": "AB", "load": -5, "spans": [24.5, "no statement"]}]})";

/// Gives whether the body is faultless. Then its values must encode to a body that reads the same.
bool checkBody(const vmf::Form& form, OctetView octets);

} // namespace wilco::fuzz
