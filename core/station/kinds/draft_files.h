#pragma once

#include "core/station/kinds/draft.h"

/// What the kinds whose content is a file have in common.
namespace wilco::station {

inline constexpr qsizetype maxContentOctets = 16 * 1024 * 1024;

Result<> checkContentSize(qsizetype octets);

/// Refused unless the draft has exactly one part.
Result<Part> onlyPart(const Draft& draft);

/// Makes `file` the user data of a binary file message, and adds to `changes` any change of its name.
void packFile(const Part& file, header::Message& message, QStringList& changes);

/// The same for the draft's one part; it fits MessageType::packBody.
Result<> packOnlyPart(Context& context, const Draft& draft, header::Message& message, QStringList& changes);

} // namespace wilco::station
