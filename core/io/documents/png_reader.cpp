#include "core/io/documents/document_text.h"
#include "core/io/documents/readers.h"

#include <QtEndian>

#include <png.h>

namespace wilco::documents {
namespace {

/// Qt's reader garbles 16-bit gray that has a transparent level, and knows nothing of EXIF.
/// libpng reports errors by longjmp: the functions that call setjmp hold nothing with a destructor.
class PngDecoder {
public:
    explicit PngDecoder(OctetView octets)
        : m_rest(octets), m_png(png_create_read_struct(PNG_LIBPNG_VER_STRING, this, onError, onWarning)),
          m_info(png_create_info_struct(m_png)) {
        png_set_read_fn(m_png, this, [](png_structp png, png_bytep data, std::size_t size) {
            OctetView& rest = static_cast<PngDecoder*>(png_get_io_ptr(png))->m_rest;
            if (size > rest.size())
                png_error(png, "unexpected end of file");
            std::copy_n(rest.begin(), size, data);
            rest = rest.subspan(size);
        });
    }
    ~PngDecoder() { png_destroy_read_struct(&m_png, &m_info, nullptr); }
    Q_DISABLE_COPY_MOVE(PngDecoder)

    [[nodiscard]] const QString& error() const { return m_error; }
    [[nodiscard]] const QString& warning() const { return m_warning; }
    [[nodiscard]] png_uint_32 width() const { return png_get_image_width(m_png, m_info); }
    [[nodiscard]] png_uint_32 height() const { return png_get_image_height(m_png, m_info); }

    bool readHeader() {
        // Text and colour profiles change no pel, and can unpack to far more than the file.
        static constexpr char skipped[] =
            "iCCP\0iTXt\0tEXt\0zTXt\0sPLT\0cHRM\0gAMA\0sRGB\0tIME\0bKGD\0sBIT\0hIST";
        if (setjmp(png_jmpbuf(m_png)) != 0)
            return false;
        png_set_keep_unknown_chunks(m_png, PNG_HANDLE_CHUNK_NEVER, reinterpret_cast<png_const_bytep>(skipped),
                                    sizeof skipped / 5);
        png_read_info(m_png, m_info);
        return true;
    }

    [[nodiscard]] QImage::Format format() const {
        if (png_get_color_type(m_png, m_info) != PNG_COLOR_TYPE_GRAY ||
            png_get_valid(m_png, m_info, PNG_INFO_tRNS) != 0)
            return QImage::Format_RGBA8888;
        return png_get_bit_depth(m_png, m_info) == 16 ? QImage::Format_Grayscale16
                                                      : QImage::Format_Grayscale8;
    }

    /// `image` has the size and the format() of the file.
    bool readPels(QImage& image) {
        if (setjmp(png_jmpbuf(m_png)) != 0)
            return false;
        png_set_expand(m_png);
        if (image.format() == QImage::Format_RGBA8888) {
            png_set_scale_16(m_png);
            png_set_gray_to_rgb(m_png);
            png_set_add_alpha(m_png, 0xFF, PNG_FILLER_AFTER);
        } else if (std::endian::native == std::endian::little) {
            png_set_swap(m_png);
        }
        const int passes = png_set_interlace_handling(m_png);
        png_read_update_info(m_png, m_info);
        for (int row = 0; row < passes * image.height(); ++row)
            png_read_row(m_png, image.scanLine(row % image.height()), nullptr);
        return true;
    }

    /// EXIF may follow the pels.
    bool readEnd() {
        if (setjmp(png_jmpbuf(m_png)) != 0)
            return false;
        png_read_end(m_png, m_info);
        return true;
    }

    [[nodiscard]] PictureTags tags() const {
        PictureTags tags{dpiFromPelsPerMetre(png_get_x_pixels_per_meter(m_png, m_info),
                                             png_get_y_pixels_per_meter(m_png, m_info))};
        png_uint_32 size = 0;
        png_bytep exif = nullptr;
        if (png_get_eXIf_1(m_png, m_info, &size, &exif) != 0)
            tags.takeExif({exif, size});
        return tags;
    }

private:
    static void onError(png_structp png, png_const_charp message) {
        static_cast<PngDecoder*>(png_get_error_ptr(png))->m_error = QLatin1String(message);
        png_longjmp(png, 1);
    }
    static void onWarning(png_structp png, png_const_charp message) {
        static_cast<PngDecoder*>(png_get_error_ptr(png))->m_warning = QLatin1String(message);
    }

    OctetView m_rest;
    QString m_error;
    QString m_warning;
    png_structp m_png;
    png_infop m_info;
};

/// More than 1 in an animated PNG, whose further frames libpng passes over.
quint32 pngFrames(const QByteArray& octets) {
    constexpr qsizetype signatureOctets = 8;
    constexpr qsizetype framingOctets = 12;
    for (qsizetype at = signatureOctets; at + framingOctets <= octets.size();
         at += framingOctets + qFromBigEndian<quint32>(octets.constData() + at))
        if (QByteArrayView(octets).sliced(at + 4).startsWith("acTL"))
            return qFromBigEndian<quint32>(octets.constData() + at + 8);
    return 1;
}

} // namespace

Result<Picture> readPng(const QByteArray& octets, double) {
    PngDecoder decoder(asOctets(octets));
    if (!decoder.readHeader())
        return damagedImage("PNG", decoder.error());
    WILCO_TRY(checkSize(decoder.width(), decoder.height()));
    QImage image(static_cast<int>(decoder.width()), static_cast<int>(decoder.height()), decoder.format());
    if (!image.isNull() && !decoder.readPels(image))
        return damagedImage("PNG", decoder.error());
    const bool ended = !image.isNull() && decoder.readEnd();
    Picture picture = WILCO_TRY(uprightPicture(std::move(image), decoder.tags()));
    if (!ended || !decoder.warning().isEmpty())
        picture.notes << DocumentText::tr("The file has a flaw (%1). Check the page.")
                             .arg(ended ? decoder.warning() : decoder.error());
    if (const quint32 frames = pngFrames(octets); frames > 1)
        picture.loss =
            DocumentText::tr("It is an animation of %1 frames, and only the first can be read.").arg(frames);
    return picture;
}

} // namespace wilco::documents
