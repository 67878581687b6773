#include "core/io/documents/document_text.h"
#include "core/io/documents/readers.h"

#include <csetjmp>
#include <cstdio>

#include <jerror.h>
#include <jpeglib.h>

namespace wilco::documents {
namespace {

/// Real progressive files have about ten; each costs a pass over the whole image.
constexpr int maxJpegScans = 100;
/// More octets left over than these mean that the decoder lost its place.
constexpr int mostPadding = 16;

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
        m_errors.emit_message = [](j_common_ptr info, int level) {
            auto* self = static_cast<JpegDecoder*>(info->client_data);
            const int code = info->err->msg_code;
            // Many scanners pad their files, or write odd headers; no pel is lost by that.
            const bool padded = code == JWRN_EXTRANEOUS_DATA && (self->m_info.input_scan_number == 0 ||
                                                                 info->err->msg_parm.i[0] < mostPadding);
            const bool harmless =
                padded || code == JWRN_JFIF_MAJOR || code == JWRN_NOT_SEQUENTIAL || code == JWRN_ADOBE_XFORM;
            auto& kept = harmless ? self->m_flaw : self->m_damage;
            if (level < 0 && kept[0] == 0)
                info->err->format_message(info, kept.data());
        };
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
    [[nodiscard]] QString error() const { return QLatin1String(m_message.data()); }
    [[nodiscard]] QString damage() const { return QLatin1String(m_damage.data()); }
    [[nodiscard]] QString flaw() const { return QLatin1String(m_flaw.data()); }
    [[nodiscard]] Failure failure() const {
        return failWith(ErrorCode::Malformed,
                        DocumentText::tr("This JPEG image cannot be read (%1).").arg(error()));
    }

    bool readHeader(OctetView octets) {
        if (setjmp(m_escape) != 0)
            return false;
        jpeg_mem_src(&m_info, octets.data(), octets.size());
        jpeg_save_markers(&m_info, JPEG_APP0 + 1, 0xFFFF);
        jpeg_read_header(&m_info, TRUE);
        return true;
    }

    bool start(unsigned shrink) {
        if (setjmp(m_escape) != 0)
            return false;
        m_info.scale_denom = shrink;
        m_info.out_color_space = m_info.num_components == 4   ? JCS_CMYK
                                 : m_info.num_components == 3 ? JCS_EXT_RGBX
                                                              : JCS_GRAYSCALE;
        jpeg_start_decompress(&m_info);
        return true;
    }

    bool readRow(JSAMPROW row) {
        if (setjmp(m_escape) != 0)
            return false;
        jpeg_read_scanlines(&m_info, &row, 1);
        return true;
    }

    /// Data that is left over shows only here.
    bool finish() {
        if (setjmp(m_escape) != 0)
            return false;
        jpeg_finish_decompress(&m_info);
        return true;
    }

private:
    jpeg_decompress_struct m_info{};
    jpeg_error_mgr m_errors{};
    jpeg_progress_mgr m_progress{};
    std::jmp_buf m_escape{};
    std::array<char, JMSG_LENGTH_MAX> m_message{};
    std::array<char, JMSG_LENGTH_MAX> m_damage{};
    std::array<char, JMSG_LENGTH_MAX> m_flaw{};
};

/// From CMYK to RGBX, in place.
void lightFromInks(std::span<uchar> row, bool inverted) {
    const int flip = inverted ? 0 : 0xFF;
    for (uchar* pel = row.data(); pel < row.data() + row.size(); pel += 4) {
        for (uchar& part : std::span(pel, 3))
            part = static_cast<uchar>((part ^ flip) * (pel[3] ^ flip) / 255);
        pel[3] = 0xFF;
    }
}

PictureTags jpegTags(const jpeg_decompress_struct& info) {
    PictureTags tags;
    if (info.density_unit != 0 && info.X_density > 0 && info.Y_density > 0) {
        const double scale = info.density_unit == 2 ? fax::mmPerInch / 10 : 1;
        tags.dpi = {info.X_density * scale, info.Y_density * scale};
    }
    for (jpeg_saved_marker_ptr marker = info.marker_list; marker; marker = marker->next)
        if (const QByteArrayView data(marker->data, marker->data_length); data.startsWith("Exif")) {
            tags.takeExif(data);
            break;
        }
    return tags;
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

    PictureTags tags = jpegTags(info);
    if (tags.dpi && !isPlaceholder(*tags.dpi))
        tags.dpi = {tags.dpi->x / shrink, tags.dpi->y / shrink};
    QImage image(static_cast<int>(info.output_width), static_cast<int>(info.output_height),
                 info.output_components == 1 ? QImage::Format_Grayscale8 : QImage::Format_RGBX8888);
    for (int y = 0; y < image.height(); ++y) {
        if (!decoder.readRow(image.scanLine(y)))
            return decoder.failure();
        if (info.out_color_space == JCS_CMYK)
            lightFromInks({image.scanLine(y), 4 * std::size_t{info.output_width}},
                          info.saw_Adobe_marker != 0);
    }
    Picture picture = WILCO_TRY(uprightPicture(std::move(image), tags));
    const QString flaw = decoder.finish() ? decoder.flaw() : decoder.error();
    if (!decoder.damage().isEmpty())
        picture.notes << DocumentText::tr(
                             "The JPEG data is damaged or cut short (%1); part of the image may be missing.")
                             .arg(decoder.damage());
    else if (!flaw.isEmpty())
        picture.notes << DocumentText::tr("The file has a flaw (%1). Check the page.").arg(flaw);
    return picture;
}

QString jpegDamage(const QByteArray& octets) {
    constexpr unsigned coarsest = 8;
    JpegDecoder decoder;
    // Within a PDF file the height may be left for a DNL marker, which Poppler supplies and libjpeg refuses.
    if (!decoder.readHeader(asOctets(octets)))
        return decoder.info().image_width > 0 && decoder.info().image_height == 0 ? QString()
                                                                                  : decoder.error();
    if (!decoder.start(coarsest))
        return decoder.error();
    Octets row(4 * std::size_t{decoder.info().output_width});
    while (decoder.info().output_scanline < decoder.info().output_height)
        if (!decoder.readRow(row.data()))
            return decoder.error();
    // A file that lacks only its end marker has given every row by now.
    if (decoder.damage().isEmpty() && octets.right(mostPadding).contains("\xFF\xD9") && !decoder.finish())
        return decoder.error();
    return decoder.damage();
}

} // namespace wilco::documents
