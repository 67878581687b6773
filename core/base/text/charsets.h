#pragma once

#include "core/base/notes.h"
#include "core/base/octets.h"

/// Text whose encoding is stated, chosen or has to be guessed.
namespace wilco::text {

/// Those to offer, by the names of the IANA registry. Any other that ICU knows is taken too.
inline constexpr std::string_view commonEncodings[]{
    "UTF-8",        "UTF-16LE",     "UTF-16BE",     "windows-1250", "windows-1251", "windows-1252",
    "windows-1253", "windows-1254", "windows-1255", "windows-1256", "windows-1257", "windows-1258",
    "ISO-8859-2",   "ISO-8859-5",   "ISO-8859-7",   "ISO-8859-15",  "KOI8-R",       "KOI8-U",
    "IBM437",       "IBM850",       "IBM866",       "macintosh",    "Shift_JIS",    "EUC-JP",
    "ISO-2022-JP",  "GB18030",      "Big5",         "EUC-KR",       "windows-874"};

bool isUtf8(std::string_view text);

/// The name to convert by. As in mail programs, a name stands for the wider set that Windows writes under it:
/// ISO-8859-1 is windows-1252.
Result<std::string> encodingCalled(std::string_view name);

/// An octet that has no meaning in `encoding` is an Unsupported error. Error position: line.
Result<std::string> toUtf8(std::string_view raw, std::string_view encoding);

/// The code page that eight-bit text is most likely in, or an Unsupported error if none is likely.
Result<std::string> guessCodePage(std::string_view raw);

/// Names a guessed encoding, with some of the words that it gave.
Note guessNote(std::string_view encoding, std::string_view utf8);

/// A user's text file as decodeText() gives it, but in any code page: in `encoding` unless a byte-order mark
/// says otherwise, or without one in the likeliest, which a note then names.
Result<Noted<std::string>> readText(OctetView file, std::string_view encoding = {});

} // namespace wilco::text
