#pragma once

#include "core/protocols/memo/memo.h"

/// JANAP-128 record text, as far as the example and the mapping of RFC 841 H.7 define it.
namespace wilco::memo {

/// The vendor-defined fields of H.7.4.
namespace janap {
inline constexpr unsigned languageMedia = 1;
inline constexpr unsigned security = 2;
inline constexpr unsigned contentIndicator = 3;
inline constexpr unsigned destination = 4;
} // namespace janap

inline constexpr std::size_t maxJanapOctets = 1024 * 1024;

/// Whether the text begins with a JANAP-128 header line.
bool looksLikeJanap(std::string_view text);

/// Takes any line ends, lower case and stray blank lines. Error position: line.
Result<Memo> fromJanap(std::string_view text);

/// The markings apply where the memo has none, or a lower classification. A routing indicator that it lacks
/// is written RXXXXXX.
Result<std::string> toJanap(const Memo& memo, Precedence precedence = Precedence::Routine,
                            Classification classification = Classification::Unclassified);

/// The highest that a Security field states, in the memo or in any original.
Classification classificationOf(const Memo& memo);
/// It has a Security field, and each is a classification that Wilco knows.
bool statesItsClassification(const Memo& memo);
char securityLetter(Classification classification);

/// What follows "SUBJ" in a record text, or else its first line.
std::string recordSubject(const Memo& memo);

} // namespace wilco::memo
