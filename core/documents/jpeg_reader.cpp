#include "core/documents/source.h"
#include "core/documents/wording.h"

#include <QBuffer>
#include <QImageReader>

#include <csetjmp>
#include <cstdio>

#include <jpeglib.h>

namespace wilco::documents {
namespace {

/// Real progressive files have about ten; each costs a pass over the whole image.
constexpr int maxJpegScans = 100;

/// Qt's reader takes every CMYK file for Adobe's inverted kind, so libjpeg is used directly.
/// It reports errors by longjmp: the functions that call setjmp hold nothing with a destructor.
class JpegDecoder {
public:
    JpegDecoder() {
        m_info.err = jpeg_std_error(&m_errors);
        m_errors.error_exit = [](j_common_ptr info) {
            auto* self = static_cast<JpegDecoder*>(info->client_data);
            info->err->format_message(info, self->m_message.data());
            std::longjmp(self->m_escape, 1);
        };
        m_errors.output_message = [](j_common_ptr) {};
        m_progress.progress_monitor = [](j_common_ptr info) {
            auto* self = static_cast<JpegDecoder*>(info->client_data);
            if (self->m_info.input_scan_number > maxJpegScans) {
                std::snprintf(self->m_message.data(), self->m_message.size(), "over %d scans", maxJpegScans);
                std::longjmp(self->m_escape, 1);
            }
        };
        m_info.client_data = this;
        jpeg_create_decompress(&m_info);
        m_info.progress = &m_progress;
    }
    ~JpegDecoder() { jpeg_destroy_decompress(&m_info); }
    Q_DISABLE_COPY_MOVE(JpegDecoder)

    [[nodiscard]] const jpeg_decompress_struct& info() const { return m_info; }
    [[nodiscard]] bool warned() const { return m_errors.num_warnings > 0; }
    [[nodiscard]] Failure failure() const {
        return failWith(
            ErrorCode::Malformed,
            Wording::tr("This JPEG image cannot be read (%1).").arg(QLatin1String(m_message.data())));
    }

    bool readHeader(OctetView octets) {
        if (setjmp(m_escape) != 0)
            return false;
        jpeg_mem_src(&m_info, octets.data(), octets.size());
        jpeg_read_header(&m_info, TRUE);
        return true;
    }

    bool start(unsigned shrink) {
        if (setjmp(m_escape) != 0)
            return false;
        m_info.scale_denom = shrink;
        m_info.out_color_space = m_info.num_components == 4 ? JCS_CMYK : JCS_GRAYSCALE;
        jpeg_start_decompress(&m_info);
        return true;
    }

    bool readRow(JSAMPROW row) {
        if (setjmp(m_escape) != 0)
            return false;
        jpeg_read_scanlines(&m_info, &row, 1);
        return true;
    }

private:
    jpeg_decompress_struct m_info{};
    jpeg_error_mgr m_errors{};
    jpeg_progress_mgr m_progress{};
    std::jmp_buf m_escape{};
    std::array<char, JMSG_LENGTH_MAX> m_message{};
};

void grayFromInks(const Octets& inks, bool inverted, uchar* gray) {
    const int flip = inverted ? 0 : 0xFF;
    for (const std::uint8_t* pel = inks.data(); pel < inks.data() + inks.size(); pel += 4) {
        const int light = 77 * (pel[0] ^ flip) + 150 * (pel[1] ^ flip) + 29 * (pel[2] ^ flip);
        *gray++ = static_cast<uchar>((light >> 8) * (pel[3] ^ flip) / 255);
    }
}

} // namespace

Result<Picture> readJpeg(const QByteArray& octets, double dpi) {
    JpegDecoder decoder;
    if (!decoder.readHeader(asOctets(octets)))
        return decoder.failure();
    const jpeg_decompress_struct& info = decoder.info();
    WILCO_TRY(checkSize(info.image_width, info.image_height));

    constexpr double widestPaperInches = 12;
    unsigned shrink = 1;
    while (shrink < 8 &&
           std::min(info.image_width, info.image_height) >= 2 * shrink * dpi * widestPaperInches)
        shrink *= 2;
    if (!decoder.start(shrink))
        return decoder.failure();

    Picture picture{QImage(static_cast<int>(info.output_width), static_cast<int>(info.output_height),
                           QImage::Format_Grayscale8)};
    Octets inks(info.output_components == 4 ? 4 * std::size_t{info.output_width} : 0);
    for (int y = 0; y < picture.image.height(); ++y) {
        if (!decoder.readRow(inks.empty() ? picture.image.scanLine(y) : inks.data()))
            return decoder.failure();
        grayFromInks(inks, info.saw_Adobe_marker != 0, picture.image.scanLine(y));
    }
    if (decoder.warned())
        picture.notes << Wording::tr(
            "The JPEG data is damaged or cut short; part of the image may be missing.");
    if (info.density_unit != 0 && info.X_density > 0 && info.Y_density > 0) {
        const double scale = (info.density_unit == 2 ? fax::mmPerInch / 10 : 1) / shrink;
        picture.dpi = {info.X_density * scale, info.Y_density * scale};
    }
    QBuffer buffer;
    buffer.setData(octets);
    picture.orient(QImageReader(&buffer, "jpeg").transformation());
    return picture;
}

} // namespace wilco::documents
