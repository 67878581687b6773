#pragma once

#include "core/base/bit_reader.h"
#include "core/base/bit_writer.h"
#include "core/base/notes.h"
#include "core/base/text/json.h"
#include "core/protocols/vmf/form.h"

/// One value of one field, between JSON and bits. Groups, presence and repeats are the body codec's.
namespace wilco::vmf {

/// The code of a number, an enumeration or a flag.
Result<std::int64_t> codeOf(const Field& field, const text::Json& value);

/// What there is to say about a value that was written.
struct Written {
    /// How what is sent differs from what was given, if it does.
    std::string change;
    /// A position or a time, in full.
    std::string understood;
    Notes notes;
};

/// A short time needs `now`.
Result<Written> writeValue(const Field& field, const text::Json& value, BitWriter& out,
                           std::optional<UtcTime> now = {});

struct Reading {
    std::string raw;     ///< The codes, for a trace.
    std::string shown;   ///< For an operator.
    std::string problem; ///< Why the codes are illegal, if they are.
};

Reading readValue(const Field& field, BitReader& in, text::Json& value);

} // namespace wilco::vmf
