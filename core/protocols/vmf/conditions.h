#pragma once

#include "core/base/text/json.h"
#include "core/protocols/vmf/body.h"

namespace wilco::vmf {

/// The value under `key`, unless it is missing, null or an empty list.
const text::Json* presentValue(const text::Json& object, const std::string& key);

/// Adds a remark for each "required_if" and "only_if" that the values break.
void checkConditions(const Form& form, const text::Json& values, std::vector<Remark>& broken);

} // namespace wilco::vmf
