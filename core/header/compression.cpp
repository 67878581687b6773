#include "core/header/compression.h"

#define ZLIB_CONST
#include <archive.h>
#include <archive_entry.h>
#include <zlib.h>

#include <memory>

namespace wilco::header {
namespace {

constexpr int gzipWindowBits = 31; // zlib's way to ask for a 32 KB window in a gzip wrapper.
constexpr std::array<std::uint8_t, 3> emptyLzw{0x1F, 0x9D, 0x90};
constexpr std::size_t expansionStep = 16384;

using Archive = std::unique_ptr<archive, int (*)(archive*)>;
using ZlibGuard = std::unique_ptr<z_stream, int (*)(z_stream*)>;

Failure expandsTooFar() {
    return fail(ErrorCode::TooLarge, "Compressed data may expand to at most {} MB.", maxExpandedOctets >> 20);
}

Failure lzwFailure(const Archive& stream) {
    const char* cause = archive_error_string(stream.get());
    return fail(ErrorCode::Malformed, "The LZW data is damaged: {}.", cause ? cause : "it cannot be read");
}

Result<Octets> compressLzw(OctetView data) {
    if (data.empty()) // libarchive would write a stream that expands to one octet.
        return toOctets(emptyLzw);
    Octets out(2 * data.size() + 1024); // No code is wider than 16 bits.
    std::size_t used = 0;
    const Archive stream(archive_write_new(), archive_write_free);
    const std::unique_ptr<archive_entry, void (*)(archive_entry*)> entry(archive_entry_new(),
                                                                         archive_entry_free);
    archive_entry_set_filetype(entry.get(), AE_IFREG);
    archive_write_add_filter_compress(stream.get());
    archive_write_set_format_raw(stream.get());
    if (archive_write_open_memory(stream.get(), out.data(), out.size(), &used) != ARCHIVE_OK ||
        archive_write_header(stream.get(), entry.get()) != ARCHIVE_OK ||
        archive_write_data(stream.get(), data.data(), data.size()) < 0 ||
        archive_write_close(stream.get()) != ARCHIVE_OK)
        return lzwFailure(stream);
    out.resize(used);
    return out;
}

Result<Octets> readLzw(OctetView data) {
    const Archive stream(archive_read_new(), archive_read_free);
    archive_read_support_filter_compress(stream.get());
    archive_read_support_format_raw(stream.get());
    archive_entry* entry = nullptr;
    if (archive_read_open_memory(stream.get(), data.data(), data.size()) != ARCHIVE_OK ||
        archive_read_next_header(stream.get(), &entry) != ARCHIVE_OK)
        return lzwFailure(stream);
    if (archive_filter_code(stream.get(), 0) != ARCHIVE_FILTER_COMPRESS)
        return fail(ErrorCode::Malformed, "The LZW data is damaged: its flags are undefined.");
    Octets out;
    std::array<std::uint8_t, expansionStep> chunk{};
    while (const la_ssize_t count = archive_read_data(stream.get(), chunk.data(), chunk.size())) {
        if (count < 0)
            return lzwFailure(stream);
        append(out, OctetView(chunk).first(static_cast<std::size_t>(count)));
        if (out.size() > maxExpandedOctets)
            return expandsTooFar();
    }
    return out;
}

Result<Octets> expandLzw(OctetView data) {
    if (data.size() < emptyLzw.size() || data[0] != emptyLzw[0] || data[1] != emptyLzw[1])
        return fail(ErrorCode::Malformed, "The data is not a Unix compress stream, which begins 1F 9D.");
    if (data.size() == emptyLzw.size())
        return Octets();
    if (data[emptyLzw.size()] != emptyLzw[0])
        return readLzw(data);
    // The data may itself be a .Z file, which libarchive would unwrap too. So its first octet, always a
    // literal, is replaced; two replacements differ at just the places that derive from that octet.
    Octets disguised = toOctets(data);
    disguised[emptyLzw.size()] = 0;
    Octets out = WILCO_TRY(readLzw(disguised));
    disguised[emptyLzw.size()] = 1;
    const Octets other = WILCO_TRY(readLzw(disguised));
    for (std::size_t at = 0; at < std::min(out.size(), other.size()); ++at)
        if (out[at] != other[at])
            out[at] = emptyLzw[0];
    return out;
}

z_stream zlibStreamOver(OctetView data) {
    z_stream stream{};
    stream.next_in = data.data();
    stream.avail_in = static_cast<uInt>(data.size());
    return stream;
}

Result<Octets> compressGzip(OctetView data) {
    z_stream stream = zlibStreamOver(data);
    const ZlibGuard guard(&stream, deflateEnd);
    deflateInit2(&stream, Z_BEST_COMPRESSION, Z_DEFLATED, gzipWindowBits, 8, Z_DEFAULT_STRATEGY);
    Octets out(deflateBound(&stream, data.size()));
    stream.next_out = out.data();
    stream.avail_out = static_cast<uInt>(out.size());
    if (deflate(&stream, Z_FINISH) != Z_STREAM_END)
        return fail(ErrorCode::Io, "zlib could not compress the data.");
    out.resize(stream.total_out);
    return out;
}

Result<Octets> expandGzip(OctetView data) {
    z_stream stream = zlibStreamOver(data);
    const ZlibGuard guard(&stream, inflateEnd);
    inflateInit2(&stream, gzipWindowBits);
    Octets out;
    std::array<std::uint8_t, expansionStep> chunk{};
    for (;;) {
        stream.next_out = chunk.data();
        stream.avail_out = chunk.size();
        const int status = inflate(&stream, Z_NO_FLUSH);
        if (status != Z_OK && status != Z_STREAM_END)
            return fail(ErrorCode::Malformed, "The gzip data is damaged: {}.",
                        stream.msg ? stream.msg : "it is cut short");
        append(out, OctetView(chunk).first(chunk.size() - stream.avail_out));
        if (out.size() > maxExpandedOctets)
            return expandsTooFar();
        if (status != Z_STREAM_END)
            continue;
        // Like gzip itself, take further members, and zeros after the last.
        if (std::ranges::all_of(data.last(stream.avail_in), [](std::uint8_t octet) { return octet == 0; }))
            return out;
        inflateReset(&stream);
    }
}

Failure undefinedCompression(Compression type) {
    return fail(ErrorCode::Unsupported, "Data Compression Type {} is undefined.", static_cast<int>(type));
}

} // namespace

Result<Octets> compress(Compression type, OctetView data) {
    if (data.size() > maxExpandedOctets)
        return expandsTooFar();
    if (type == Compression::Lzw)
        return compressLzw(data);
    return type == Compression::Gzip ? compressGzip(data) : undefinedCompression(type);
}

Result<Octets> expand(Compression type, OctetView data) {
    if (type == Compression::Lzw)
        return expandLzw(data);
    return type == Compression::Gzip ? expandGzip(data) : undefinedCompression(type);
}

} // namespace wilco::header
