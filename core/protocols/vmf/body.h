#pragma once

#include "core/base/trace.h"
#include "core/protocols/vmf/form.h"

namespace wilco::vmf {

/// Fields in one body, counting each repeat and each that is absent.
inline constexpr std::size_t maxBodyFields = 100'000;

/// Something said about one field.
struct Remark {
    /// As a path into the values: "casualties[1].precedence". Empty for the body as a whole.
    std::string path;
    std::string text;

    [[nodiscard]] std::string sentence() const { return path.empty() ? text : path + ": " + text; }
};

struct EncodedBody {
    /// Fit to send only when there are no errors.
    Octets octets;
    std::vector<Remark> errors;
    /// Where what is sent differs from what was given: transliterated text, a rounded number.
    std::vector<Remark> notes;
    /// What had to be assumed: the date of a short time, the meaning of a zone.
    std::vector<Remark> assumptions;
    /// Each position and time, in full.
    std::vector<Remark> understood;

    /// The octets, or all the errors as one.
    [[nodiscard]] Result<Octets> result() const;
};

/// `values` is a JSON object, by field key. A short time, such as "1430Z", is the one nearest to `now`.
EncodedBody encodeBody(const Form& form, std::string_view values, std::optional<UtcTime> now = {});

/// One row of a message as an operator reads it. A group has a row of its own, without a value.
struct Line {
    int depth = 0;
    std::string label;
    std::string value;
    const Field* field = nullptr;
    /// Which repeat it is, from 1; 0 if the field has none.
    std::size_t ordinal = 0;
};

struct DecodedBody {
    /// JSON that encodeBody() turns into the same octets.
    std::string values;
    std::vector<Line> lines;
    /// Undefined codes, broken conditions and surplus octets. The body could still be read.
    std::vector<Remark> problems;
    /// Truncated, or TooLarge for too many repeats; `lines` has what came before. Position: bit.
    std::optional<Error> fault;
    /// It ends where its layout does. Otherwise it has another layout, and nothing read from it can be
    /// trusted.
    bool fits = false;

    /// The lines as "Label: value", indented. A body that is one text is that text alone.
    [[nodiscard]] std::string text() const;
    bool isOneText = false;
    /// The first value of each of Form::summary that it has, on one line.
    std::string summary;
};

DecodedBody decodeBody(const Form& form, OctetView octets, Trace* trace = nullptr);

} // namespace wilco::vmf
