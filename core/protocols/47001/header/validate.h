#pragma once

#include "core/protocols/47001/header/pdu.h"

namespace wilco::header {

struct Violation {
    enum class Kind {
        Value,       ///< A code that its table does not define, or a size that is untrue.
        Combination, ///< A case or a condition.
        Repeats,     ///< A group that occurs too often.
    };

    Kind kind = Kind::Value;
    /// In the numbering of the PDU's own revision: "5.7.2.2.2".
    std::string paragraph;
    std::string text;
    /// As a path into the JSON: "messages[0].response.cantco_reason".
    std::string field;
    /// Empty when it concerns what all the messages share.
    std::optional<std::size_t> message;

    /// The text, followed by the paragraph in brackets.
    [[nodiscard]] std::string sentence() const;
};

/// Every breach of the revision's tables, cases and conditions that one PDU can show (5.7.1.9).
/// Call fillSizes() first on a PDU that is yet to be encoded.
std::vector<Violation> validate(const Pdu& pdu);

} // namespace wilco::header
