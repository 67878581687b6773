#pragma once

#include "core/io/documents/source.h"

/// The readers between which openSource() chooses, and what they share.
namespace wilco::documents {

Result<SourcePointer> pdfSource(const QByteArray& octets);
Result<SourcePointer> svgSource(const QByteArray& octets);
/// HEIC and AVIF.
Result<SourcePointer> heifSource(const QByteArray& octets);
Result<SourcePointer> gifSource(const QByteArray& octets);
Result<SourcePointer> webpSource(const QByteArray& octets);
/// Null if the file only begins like one: "P1 2 3 4 platoons" is text.
Result<SourcePointer> netpbmSource(const QByteArray& octets);

Result<Picture> readJpeg(const QByteArray& octets, double dpi);
Result<Picture> readPng(const QByteArray& octets, double dpi);
Result<Picture> readBmp(const QByteArray& octets, double dpi);

bool isHeif(const QByteArray& octets);
bool isBmp(const QByteArray& octets);
/// What libjpeg has to say against the data; empty if it is sound.
QString jpegDamage(const QByteArray& octets);

/// The name of the language, such as "RTF" or "SVG", if the text is the source of a document.
QString markupOf(const QString& text);

/// What a file says about its picture.
struct PictureTags {
    std::optional<fax::Dpi> dpi;
    /// As in TIFF and EXIF, from 1 to 8.
    int orientation = 1;

    /// Adds what EXIF says. Its resolution counts where the file gives no other that means anything.
    void takeExif(QByteArrayView exif);
};

/// A decoded image of any format as a Picture: upright and opaque.
Result<Picture> uprightPicture(QImage image, const PictureTags& tags);

std::optional<fax::Dpi> dpiFromPelsPerMetre(double x, double y);
/// Programs that know no resolution write 72 or 96.
bool isPlaceholder(fax::Dpi dpi);

/// The resolution at which to draw a page: a poster is drawn coarser, since it will be shrunk anyway.
double boundedDpi(QSizeF inches, double dpi);

/// `cause` is the library's own word.
Failure damagedImage(const char* format, const QString& cause);

} // namespace wilco::documents
