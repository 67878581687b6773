#pragma once

#include "core/base/notes.h"
#include "core/protocols/memo/memo.h"

/// Memos as Internet mail files. GMime does the work, and its headers cannot meet Qt's.
namespace wilco::mail {

inline constexpr std::size_t maxMailOctets = 32 * 1024 * 1024;
inline constexpr int maxMailDepth = 32;
inline constexpr int maxMailParts = 1000;

/// What the operator may have to say about a file.
struct Choices {
    /// Of text that is not Unicode. Empty for the one that the file states, or else the likeliest.
    std::string encoding;
    /// Which mail of a mailbox, from 1. With 0, a mailbox of several is refused.
    std::size_t mail = 0;
};

/// The body becomes the Text, an enclosed message an original if the mail states a Reissue-Type, and every
/// other part an attachment. Whatever is left out is named in the notes.
Result<Noted<memo::Memo>> fromEml(OctetView file, const Choices& choices = {});

/// One for each mail; none if the file is not a mailbox.
std::vector<std::string> subjectsInMailbox(OctetView file);

/// A field without a header of its own goes in one that begins "X-Fips98-".
Octets toEml(const memo::Memo& memo, Classification classification = Classification::Unclassified);

} // namespace wilco::mail
