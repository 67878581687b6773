#include "core/io/documents/source.h"

#include "core/base/text/charsets.h"
#include "core/io/documents/document_text.h"
#include "core/io/documents/raster.h"
#include "core/io/documents/readers.h"
#include "core/io/files/files.h"

#include <QFileInfo>
#include <QTransform>

namespace wilco::documents {
namespace {

/// A file of one picture.
class ImageSource : public Source {
public:
    using Reader = Result<Picture> (*)(const QByteArray& octets, double dpi);

    ImageSource(QByteArray octets, Reader reader) : m_octets(std::move(octets)), m_reader(reader) {}

    [[nodiscard]] Result<Picture> read(int, double dpi) const override { return m_reader(m_octets, dpi); }

private:
    QByteArray m_octets;
    Reader m_reader;
};

class PictureSource : public Source {
public:
    explicit PictureSource(const Picture& picture)
        : m_picture(picture), m_size(picture.image.size()), m_format(picture.image.format()),
          m_stride(picture.image.bytesPerLine()),
          m_pels(qCompress(picture.image.constBits(), picture.image.sizeInBytes(), 1)) {
        m_picture.image = {};
    }

    [[nodiscard]] Result<Picture> read(int, double) const override {
        const QByteArray pels = qUncompress(m_pels);
        Picture picture = m_picture;
        picture.image = QImage(reinterpret_cast<const uchar*>(pels.constData()), m_size.width(),
                               m_size.height(), m_stride, m_format)
                            .copy();
        WILCO_TRY(checkSize(picture.image.width(), picture.image.height()));
        return picture;
    }

private:
    Picture m_picture;
    QSize m_size;
    QImage::Format m_format;
    qsizetype m_stride;
    QByteArray m_pels;
};

/// Null if the file is no picture.
Result<SourcePointer> imageSource(const QByteArray& octets) {
    for (const char* magic : {"II*\0", "MM\0*", "II+\0", "MM\0+"})
        if (octets.startsWith(QByteArrayView(magic, 4)))
            return tiffSource(octets);
    if (octets.startsWith("\x89PNG"))
        return std::make_shared<ImageSource>(octets, readPng);
    if (octets.startsWith("\xFF\xD8\xFF"))
        return std::make_shared<ImageSource>(octets, readJpeg);
    if (isBmp(octets))
        return std::make_shared<ImageSource>(octets, readBmp);
    if (octets.startsWith("GIF87a") || octets.startsWith("GIF89a"))
        return gifSource(octets);
    if (octets.startsWith("RIFF") && octets.mid(8, 4) == "WEBP")
        return webpSource(octets);
    if (isHeif(octets))
        return heifSource(octets);
    if (octets.size() > 2 && octets[0] == 'P' && octets[1] >= '1' && octets[1] <= '7')
        return netpbmSource(octets);
    return nullptr;
}

/// Some programs put a few lines before the header. A text that only speaks of one has no objects.
bool isPdf(const QByteArray& octets) {
    constexpr qsizetype headerReach = 1024;
    return octets.startsWith("%PDF-") ||
           (octets.left(headerReach).contains("%PDF-") && octets.contains("endobj") &&
            !octets.startsWith("%!") && !octets.startsWith("PK"));
}

Failure markupRefusal(const QString& language) {
    return failWith(
        ErrorCode::Refused,
        DocumentText::tr(
            "This is %1, which would be faxed as its source, hidden text too. Save or print it as PDF.")
            .arg(language));
}

} // namespace

Picture Picture::of(const fax::Page& page) {
    Picture picture{QImage(page.width(), page.height(), QImage::Format_Grayscale8), page.dpi(),
                    page.shades() == fax::Shades::Two};
    paintRows(page, picture.image, 0);
    return picture;
}

void Picture::orient(QImageIOHandler::Transformations transformation) {
    image = std::move(image).mirrored(transformation.testFlag(QImageIOHandler::TransformationMirror),
                                      transformation.testFlag(QImageIOHandler::TransformationFlip));
    if (!transformation.testFlag(QImageIOHandler::TransformationRotate90))
        return;
    image = flattened(image.transformed(QTransform().rotate(90)));
    if (dpi)
        std::swap(dpi->x, dpi->y);
}

Result<> checkSize(qint64 width, qint64 height) {
    if (width <= 0 || height <= 0)
        return failWith(ErrorCode::Malformed, DocumentText::tr("The image is empty."));
    if (width > maxPicturePels / height)
        return failWith(
            ErrorCode::TooLarge,
            DocumentText::tr("The image is %1 by %2 pixels, past the limit of %3 million. Scan or save it "
                             "at 600 dpi or less.")
                .arg(width)
                .arg(height)
                .arg(maxPicturePels / 1'000'000));
    return {};
}

Result<> checkPageCount(qint64 pages) {
    if (pages == 0)
        return failWith(ErrorCode::Invalid, DocumentText::tr("There is no page to send."));
    if (pages > maxDocumentPages)
        return failWith(
            ErrorCode::TooLarge,
            DocumentText::tr("There are more than %1 pages, the limit for one fax.").arg(maxDocumentPages));
    return {};
}

QString readableFormats() {
    return u"PDF, TIFF, PNG, JPEG, HEIC, AVIF, WebP, BMP, GIF, Netpbm, SVG"_qs;
}

Result<SourcePointer> openSource(const QByteArray& octets, const Reading& reading) {
    if (octets.isEmpty())
        return failWith(ErrorCode::Truncated, DocumentText::tr("The file is empty."));
    if (SourcePointer image = WILCO_TRY(imageSource(octets)))
        return image;
    if (isPdf(octets))
        return pdfSource(octets);
    const auto decoded = text::readText(asOctets(octets), reading.encoding);
    if (!reading.markupAsText) {
        const QString language =
            markupOf(decoded ? toQString(decoded->value) : QString::fromLatin1(octets.left(4096)));
        if (language == u"SVG")
            return svgSource(octets);
        if (!language.isEmpty())
            return markupRefusal(language);
    }
    // An error that names a line is about text.
    if (!decoded && decoded.error().position)
        return Failure(decoded.error());
    if (!decoded)
        return failWith(ErrorCode::Unsupported,
                        DocumentText::tr("This is not a %1 or text file. Save or print it as PDF.")
                            .arg(readableFormats()));
    QStringList notes;
    for (const Note& note : decoded->notes)
        notes << DocumentText::tr("%1 If that is wrong, save it as UTF-8.").arg(toQString(note.text));
    return textSource(toQString(decoded->value), notes);
}

Result<SourcePointer> openFile(const QString& path, const Reading& reading) {
    Result<SourcePointer> source = openSource(WILCO_TRY(readFile(path)), reading);
    if (!source)
        source.error().message = fmt::format("{}: {}", QFileInfo(path).fileName(), source.error().message);
    return source;
}

SourcePointer pictureSource(const Picture& picture) {
    return std::make_shared<PictureSource>(picture);
}

} // namespace wilco::documents
