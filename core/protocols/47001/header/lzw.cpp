#include "core/protocols/47001/header/lzw.h"

#include "core/base/bit_reader.h"

#include <archive.h>
#include <archive_entry.h>

#include <array>
#include <memory>
#include <numeric>

namespace wilco::header::lzw {
namespace {

/// Two magic octets, and the flags of a stream that may clear its table and has codes of up to 16 bits.
constexpr std::array<std::uint8_t, 3> usualOpening{0x1F, 0x9D, 0x90};
constexpr unsigned clearableFlag = 0x80;
constexpr unsigned narrowest = 9;
constexpr unsigned widest = 16;
constexpr std::size_t literals = 256;
constexpr std::size_t clearCode = 256;
/// Most strings are short, and a copy of a fixed size is one instruction.
constexpr std::size_t shortCopy = 16;

/// What a code stands for: a literal, or octets that are in the output already.
struct Stretch {
    std::uint32_t start = 0;
    std::uint32_t length = 0;
};

/// Tells `take` where each code's string goes in the output, the code, and where the string stands already,
/// until `take` says false. Gives false at a code that is not yet defined.
bool walkCodes(OctetView codes, unsigned flags, auto take) {
    const unsigned maxWidth = flags & ~clearableFlag;
    const bool clearable = (flags & clearableFlag) != 0;
    const std::size_t firstFree = literals + (clearable ? 1 : 0);
    std::vector<Stretch> table(std::min(std::size_t{1} << maxWidth, firstFree + codes.size()), {0, 1});
    BitReader in(codes);
    std::size_t nextFree = firstFree;
    std::size_t widthBegan = 0;
    unsigned width = narrowest;
    // Codes are written eight at a time, and a change of width wastes the rest of the eight.
    const auto changeWidth = [&](unsigned to) {
        const std::size_t group = std::size_t{8} * width;
        in.skip((group - (in.position() - widthBegan) % group) % group);
        widthBegan = in.position();
        width = to;
    };
    for (Stretch previous; in.remaining() >= width;) {
        const std::size_t code = in.read(width);
        const std::uint32_t at = previous.start + previous.length;
        if (clearable && code == clearCode) {
            changeWidth(narrowest);
            nextFree = firstFree;
            previous = {at, 0};
            continue;
        }
        if (previous.length != 0 && nextFree < table.size())
            table[nextFree++] = {previous.start, previous.length + 1};
        if (code >= nextFree)
            return false;
        const Stretch source = table[code];
        if (!take(at, code, source))
            break;
        previous = {at, source.length};
        // compress widens its 9-bit codes even where 9 is the stated maximum.
        if (nextFree >> width != 0 && (width < maxWidth || width == narrowest))
            changeWidth(width + 1);
    }
    return true;
}

/// A string may end with its own first octet, so its last is copied after the others.
void copyString(std::uint8_t* to, const std::uint8_t* from, std::size_t length) {
    if (length <= shortCopy)
        std::memmove(to, from, shortCopy);
    else
        std::memmove(to, from, length);
    to[length - 1] = from[length - 1];
}

} // namespace

Result<Octets> compress(OctetView data) {
    if (data.empty()) // libarchive would write a stream that expands to one octet.
        return toOctets(usualOpening);
    Octets out(2 * data.size() + 1024); // No code is wider than 16 bits.
    std::size_t used = 0;
    const std::unique_ptr<archive, int (*)(archive*)> stream(archive_write_new(), archive_write_free);
    const std::unique_ptr<archive_entry, void (*)(archive_entry*)> entry(archive_entry_new(),
                                                                         archive_entry_free);
    archive_entry_set_filetype(entry.get(), AE_IFREG);
    archive_write_add_filter_compress(stream.get());
    archive_write_set_format_raw(stream.get());
    if (archive_write_open_memory(stream.get(), out.data(), out.size(), &used) != ARCHIVE_OK ||
        archive_write_header(stream.get(), entry.get()) != ARCHIVE_OK ||
        archive_write_data(stream.get(), data.data(), data.size()) < 0 ||
        archive_write_close(stream.get()) != ARCHIVE_OK)
        return fail(ErrorCode::Io, "libarchive could not compress the data.");
    out.resize(used);
    return out;
}

// libarchive's reader is not used: it cannot tell the size beforehand, and it unwraps a .Z file within.
Result<Octets> expand(OctetView stream, std::size_t limit) {
    if (stream.size() < usualOpening.size() || stream[0] != usualOpening[0] || stream[1] != usualOpening[1])
        return fail(ErrorCode::Malformed, "The data is not a Unix compress stream, which begins 1F 9D.");
    const unsigned flags = stream[2];
    if (const unsigned maxWidth = flags & ~clearableFlag; maxWidth < narrowest || maxWidth > widest)
        return fail(ErrorCode::Malformed, "The LZW data is damaged: its flags are undefined.");
    const OctetView codes = stream.subspan(usualOpening.size());

    std::size_t size = 0;
    if (!walkCodes(codes, flags, [&](std::size_t, std::size_t, Stretch source) {
            return (size += source.length) <= limit;
        }))
        return fail(ErrorCode::Malformed, "The LZW data is damaged: it uses a code before defining it.");
    if (size > limit)
        return fail(ErrorCode::TooLarge, "The LZW data expands to more than {} octets.", limit);

    std::array<std::uint8_t, literals + shortCopy> alphabet{};
    std::iota(alphabet.begin(), alphabet.end(), std::uint8_t{0});
    Octets out(size + shortCopy);
    walkCodes(
        codes, flags, [&alphabet, first = out.data()](std::size_t at, std::size_t code, Stretch source) {
            copyString(first + at, code < literals ? &alphabet[code] : first + source.start, source.length);
            return true;
        });
    out.resize(size);
    return out;
}

} // namespace wilco::header::lzw
