#include "core/documents/source.h"

#include "core/documents/raster.h"
#include "core/documents/wording.h"
#include "core/files/files.h"
#include "core/text/encoding.h"

#include <QBuffer>
#include <QFileInfo>
#include <QImageReader>
#include <QStringConverter>
#include <QTransform>

namespace wilco::documents {
namespace {

/// Qt gives an image without a resolution that of the screen, so the file itself has to be asked.
bool statesResolution(const QByteArray& octets, const QByteArray& format) {
    return format == "png" && octets.first(std::max<qsizetype>(0, octets.indexOf("IDAT"))).contains("pHYs");
}

class ImageSource : public Source {
public:
    ImageSource(QByteArray octets, QByteArray format)
        : m_octets(std::move(octets)), m_format(std::move(format)) {}

    [[nodiscard]] Result<Picture> read(int, double dpi) const override {
        if (m_format == "jpeg")
            return readJpeg(m_octets, dpi);
        // Qt's own limit is far lower, and would refuse without a word.
        [[maybe_unused]] static const bool limited = [] {
            QImageReader::setAllocationLimit(static_cast<int>(maxPicturePels * 8 >> 20) + 1);
            return true;
        }();
        QBuffer buffer;
        buffer.setData(m_octets);
        QImageReader reader(&buffer, m_format);
        reader.setAutoTransform(true);
        if (const QSize size = reader.size(); size.isValid())
            WILCO_TRY(checkSize(size.width(), size.height()));
        const QImage image = reader.read();
        if (image.isNull())
            return failWith(ErrorCode::Malformed, Wording::tr("This %1 image is damaged or cut short.")
                                                      .arg(QString::fromLatin1(m_format.toUpper())));
        Picture picture{toGray(image), std::nullopt, image.depth() == 1};
        constexpr double inchesPerMetre = 1000 / fax::mmPerInch;
        if (statesResolution(m_octets, m_format) && image.dotsPerMeterX() > 0 && image.dotsPerMeterY() > 0)
            picture.dpi = {image.dotsPerMeterX() / inchesPerMetre, image.dotsPerMeterY() / inchesPerMetre};
        // Two colours need not be black and white.
        for (const QRgb colour : image.colorTable())
            picture.bilevel = picture.bilevel && (qGray(colour) == 0 || qGray(colour) == 255);
        return picture;
    }

private:
    QByteArray m_octets;
    QByteArray m_format;
};

class PictureSource : public Source {
public:
    explicit PictureSource(const Picture& picture)
        : m_picture{{}, picture.dpi, picture.bilevel, picture.notes}, m_size(picture.image.size()),
          m_stride(picture.image.bytesPerLine()),
          m_pels(qCompress(picture.image.constBits(), picture.image.sizeInBytes(), 1)) {}

    [[nodiscard]] Result<Picture> read(int, double) const override {
        const QByteArray pels = qUncompress(m_pels);
        Picture picture = m_picture;
        picture.image = QImage(reinterpret_cast<const uchar*>(pels.constData()), m_size.width(),
                               m_size.height(), m_stride, QImage::Format_Grayscale8)
                            .copy();
        WILCO_TRY(checkSize(picture.image.width(), picture.image.height()));
        return picture;
    }

private:
    Picture m_picture;
    QSize m_size;
    qsizetype m_stride;
    QByteArray m_pels;
};

/// Only plain raster formats: SVG, for one, can name other files.
QByteArray imageFormatOf(const QByteArray& octets) {
    if (octets.startsWith("\x89PNG"))
        return "png";
    if (octets.startsWith("\xFF\xD8\xFF"))
        return "jpeg";
    for (const char* format : {"bmp", "gif", "ppm"}) {
        QBuffer buffer;
        buffer.setData(octets);
        QImageReader reader(&buffer, format);
        reader.setAutoDetectImageFormat(false);
        const bool marked = octets.startsWith("BM") || octets.startsWith("GIF8") || octets.startsWith('P');
        if (marked && reader.canRead() && !reader.size().isEmpty())
            return format;
    }
    return {};
}

} // namespace

Picture Picture::of(const fax::Page& page) {
    Picture picture{QImage(page.width(), page.height(), QImage::Format_Grayscale8), page.dpi(),
                    page.shades() == fax::Shades::Two};
    paintRows(page, picture.image, 0);
    return picture;
}

void Picture::orient(QImageIOHandler::Transformations transformation) {
    image = image.mirrored(transformation.testFlag(QImageIOHandler::TransformationMirror),
                           transformation.testFlag(QImageIOHandler::TransformationFlip));
    if (!transformation.testFlag(QImageIOHandler::TransformationRotate90))
        return;
    image = toGray(image.transformed(QTransform().rotate(90)));
    if (dpi)
        std::swap(dpi->x, dpi->y);
}

Result<> checkSize(qint64 width, qint64 height) {
    if (width <= 0 || height <= 0)
        return failWith(ErrorCode::Malformed, Wording::tr("The image is empty."));
    if (width > maxPicturePels / height)
        return failWith(
            ErrorCode::TooLarge,
            Wording::tr("The image is %1 by %2 pixels, past the limit of %3 million. Scan or save it "
                        "at 600 dpi or less.")
                .arg(width)
                .arg(height)
                .arg(maxPicturePels / 1'000'000));
    return {};
}

Result<> checkPageCount(qint64 pages) {
    if (pages == 0)
        return failWith(ErrorCode::Invalid, Wording::tr("There is no page to send."));
    if (pages > maxDocumentPages)
        return failWith(
            ErrorCode::TooLarge,
            Wording::tr("There are more than %1 pages, the limit for one fax.").arg(maxDocumentPages));
    return {};
}

Result<SourcePointer> openSource(const QByteArray& octets) {
    constexpr qsizetype pdfHeaderReach = 1024;
    if (octets.isEmpty())
        return failWith(ErrorCode::Truncated, Wording::tr("The file is empty."));
    for (const char* magic : {"II*\0", "MM\0*", "II+\0", "MM\0+"})
        if (octets.startsWith(QByteArrayView(magic, 4)))
            return tiffSource(octets);
    if (const QByteArray format = imageFormatOf(octets); !format.isEmpty())
        return std::make_shared<ImageSource>(octets, format);
    if (octets.startsWith("%PDF-") ||
        (octets.left(pdfHeaderReach).contains("%PDF-") && octets.contains("%%EOF")))
        return pdfSource(octets);
    const auto decoded = text::decodeText(asOctets(octets));
    if (!decoded && decoded.error().code == ErrorCode::Unsupported)
        return Failure(decoded.error());
    if (!decoded)
        return failWith(
            ErrorCode::Unsupported,
            Wording::tr("This is not a PDF, TIFF, PNG, JPEG or text file. Save or print it as PDF."));
    QStringList notes;
    if (!octets.isValidUtf8() && !octets.contains('\0') && !QStringConverter::encodingForData(octets))
        notes << Wording::tr(
            "It is not valid Unicode, and was read as Windows-1252. If letters are wrong, save it as UTF-8.");
    return textSource(toQString(*decoded), notes);
}

Result<SourcePointer> openFile(const QString& path) {
    Result<SourcePointer> source = openSource(WILCO_TRY(readFile(path)));
    if (!source)
        source.error().message = fmt::format("{}: {}", QFileInfo(path).fileName(), source.error().message);
    return source;
}

SourcePointer pictureSource(const Picture& picture) {
    return std::make_shared<PictureSource>(picture);
}

} // namespace wilco::documents
