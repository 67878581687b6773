#pragma once

#include "core/base/result.h"

#include <string_view>
#include <vector>

namespace wilco::text {

struct Substitution {
    std::string from;
    std::string to;
};

/// Text made fit for a 7-bit wire.
struct Transliteration {
    /// With "?" wherever something is unsendable.
    std::string ascii;
    /// Each character once, in the order met.
    std::vector<Substitution> changes;
    /// Each once, as "漢 (U+6F22 CJK UNIFIED IDEOGRAPH-6F22)".
    std::vector<std::string> unsendable;

    /// "é → e, “ → \"", cut short after a few; empty when nothing changed.
    [[nodiscard]] std::string summary() const;
};

/// Accents, quotation marks, dashes and common signs get their ASCII spelling. Other scripts, emoji and
/// DEL, which ends a text field (47001 5.5.5), are unsendable. Line ends are left alone.
Transliteration transliterate(std::string_view utf8);

/// The transliterated text, or an error that names what cannot be sent.
Result<std::string> toAscii(std::string_view utf8);

/// A name in ASCII, with other scripts in Latin letters and "?" for what is left.
std::string romanized(std::string_view utf8);

/// Spells out control characters, as "\n" or "\x1B", so that text from the wire shows on one line.
std::string visible(std::string_view text);

/// A name from the wire as one harmless component of a path: never empty, hidden, an option or a device.
std::string safeFileName(std::string_view wireName);

} // namespace wilco::text
