#pragma once

#include "core/protocols/memo/rules.h"

/// Elements as JSON text; docs/memos.md gives the keys.
namespace wilco::memo {

/// The root also lists what `syntax` and `fields` found, under "violations".
std::string toJson(const Element& root, const std::vector<Violation>& syntax = {},
                   const std::vector<Violation>& fields = {});

/// Takes that, or a memo as an object of field names and their values.
Result<Element> elementFromJson(std::string_view utf8);

} // namespace wilco::memo
