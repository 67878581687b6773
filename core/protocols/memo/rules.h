#pragma once

#include "core/protocols/memo/element.h"

/// What a readable element may still get wrong. The two checks know nothing of each other.
namespace wilco::memo {

struct Violation {
    /// Of the element at fault, in octets.
    std::size_t offset = 0;
    std::string paragraph;
    std::string text;

    [[nodiscard]] std::string sentence() const {
        return fmt::format("Offset {}: {} ({}).", offset, text, paragraph);
    }
};

/// Each check stops after so many.
inline constexpr std::size_t maxViolations = 100;

/// Section 4: what each kind of element may hold.
std::vector<Violation> checkSyntax(const Element& root);
/// Section 3 and Appendix A: required fields, once-only fields, and what each field may hold.
std::vector<Violation> checkFields(const Element& root);

} // namespace wilco::memo
