#include "core/protocols/47001/header/compression.h"

#include "core/base/bit_reader.h"
#include "core/protocols/47001/header/lzw.h"

#define ZLIB_CONST
#include <zlib.h>

#include <memory>

namespace wilco::header {
namespace {

constexpr int gzipWindowBits = 31; // zlib's way to ask for a 32 KB window in a gzip wrapper.
constexpr std::size_t bestDeflateRatio = 1032;

using ZlibGuard = std::unique_ptr<z_stream, int (*)(z_stream*)>;

Failure expandsTooFar() {
    return fail(ErrorCode::TooLarge, "Compressed data may expand to at most {} MB.", maxExpandedOctets >> 20);
}

Result<Octets> expandLzw(OctetView data) {
    Result<Octets> out = lzw::expand(data, maxExpandedOctets);
    if (!out && out.error().code == ErrorCode::TooLarge)
        return expandsTooFar();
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

/// A member ends with its expanded size (RFC 1952). It may be untrue, or that of the last of several.
std::size_t likelySize(OctetView gzip) {
    const std::size_t stated = BitReader(gzip.last(std::min<std::size_t>(gzip.size(), 4))).read(32);
    return std::min({stated, gzip.size() * bestDeflateRatio, maxExpandedOctets});
}

Result<Octets> expandGzip(OctetView data) {
    z_stream stream = zlibStreamOver(data);
    const ZlibGuard guard(&stream, inflateEnd);
    inflateInit2(&stream, gzipWindowBits);
    Octets out(likelySize(data) + 1);
    for (std::size_t used = 0;;) {
        if (used == out.size())
            out.resize(std::min(2 * used, maxExpandedOctets + 1));
        stream.next_out = out.data() + used;
        stream.avail_out = static_cast<uInt>(out.size() - used);
        const int status = inflate(&stream, Z_NO_FLUSH);
        if (status != Z_OK && status != Z_STREAM_END)
            return fail(ErrorCode::Malformed, "The gzip data is damaged: {}.",
                        stream.msg ? stream.msg : "it is cut short");
        used = out.size() - stream.avail_out;
        if (used > maxExpandedOctets)
            return expandsTooFar();
        if (status != Z_STREAM_END)
            continue;
        // Like gzip itself, take further members, and zeros after the last.
        if (std::ranges::all_of(data.last(stream.avail_in), [](std::uint8_t octet) { return octet == 0; })) {
            out.resize(used);
            return out;
        }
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
        return lzw::compress(data);
    return type == Compression::Gzip ? compressGzip(data) : undefinedCompression(type);
}

Result<Octets> expand(Compression type, OctetView data) {
    if (type == Compression::Lzw)
        return expandLzw(data);
    return type == Compression::Gzip ? expandGzip(data) : undefinedCompression(type);
}

} // namespace wilco::header
