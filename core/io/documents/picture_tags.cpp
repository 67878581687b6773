#include "core/io/documents/document_text.h"
#include "core/io/documents/raster.h"
#include "core/io/documents/readers.h"

#include <libexif/exif-data.h>

#include <cmath>

namespace wilco::documents {
namespace {

/// The first value of a tag of the main image, or 0.
double exifNumber(ExifData* data, ExifTag tag) {
    const ExifEntry* entry = exif_content_get_entry(data->ifd[EXIF_IFD_0], tag);
    if (!entry || !entry->data || entry->size < exif_format_get_size(entry->format))
        return 0;
    const ExifByteOrder order = exif_data_get_byte_order(data);
    switch (entry->format) {
    case EXIF_FORMAT_SHORT: return exif_get_short(entry->data, order);
    case EXIF_FORMAT_LONG: return exif_get_long(entry->data, order);
    case EXIF_FORMAT_RATIONAL: {
        const ExifRational ratio = exif_get_rational(entry->data, order);
        return ratio.denominator == 0 ? 0 : 1.0 * ratio.numerator / ratio.denominator;
    }
    default: return 0;
    }
}

std::optional<fax::Dpi> saneDpi(double x, double y) {
    const auto sane = [](double dpi) { return dpi >= 1 && dpi < 1e5; };
    return sane(x) && sane(y) ? std::optional(fax::Dpi{x, y}) : std::nullopt;
}

QImageIOHandler::Transformation transformationOf(int orientation) {
    using enum QImageIOHandler::Transformation;
    constexpr std::array byTag{TransformationNone,
                               TransformationMirror,
                               TransformationRotate180,
                               TransformationFlip,
                               TransformationFlipAndRotate90,
                               TransformationRotate90,
                               TransformationMirrorAndRotate90,
                               TransformationRotate270};
    return orientation >= 1 && orientation <= std::ssize(byTag) ? byTag[orientation - 1] : TransformationNone;
}

} // namespace

void PictureTags::takeExif(QByteArrayView exif) {
    constexpr double centimetres = 3;
    constexpr qsizetype longestExif = 1 << 20;
    const QByteArrayView header("Exif\0\0", 6);
    QByteArray block = exif.first(std::min(exif.size(), longestExif)).toByteArray();
    if (!block.startsWith(header))
        block.prepend(header);
    const std::unique_ptr<ExifData, void (*)(ExifData*)> data(exif_data_new(), exif_data_unref);
    // Otherwise it makes up the tags that are missing.
    exif_data_unset_option(data.get(), EXIF_DATA_OPTION_FOLLOW_SPECIFICATION);
    exif_data_load_data(data.get(), asOctets(block).data(), static_cast<unsigned>(block.size()));

    orientation = static_cast<int>(std::min(9.0, exifNumber(data.get(), EXIF_TAG_ORIENTATION)));
    const double scale =
        exifNumber(data.get(), EXIF_TAG_RESOLUTION_UNIT) == centimetres ? fax::mmPerInch / 10 : 1;
    const double x = exifNumber(data.get(), EXIF_TAG_X_RESOLUTION) * scale;
    const double y = exifNumber(data.get(), EXIF_TAG_Y_RESOLUTION) * scale;
    if (const auto stated = saneDpi(x, y > 0 ? y : x); stated && (!dpi || isPlaceholder(*dpi)))
        dpi = stated;
}

Result<Picture> uprightPicture(QImage image, const PictureTags& tags) {
    // Colour takes four times the memory of gray, and is needed at no more than 400 dpi.
    constexpr qint64 mostColourPels = 40'000'000;
    Picture picture = opaquePicture(std::move(image));
    picture.dpi = tags.dpi;
    const QSize size = picture.image.size();
    if (!picture.image.isNull() && picture.image.depth() > 8 &&
        qint64{size.width()} * size.height() > mostColourPels) {
        picture.image = scaledTo(picture.image, (size / 2).expandedTo({1, 1}));
        if (picture.dpi)
            picture.dpi = {picture.dpi->x / 2, picture.dpi->y / 2};
    }
    picture.orient(transformationOf(tags.orientation));
    if (picture.image.isNull())
        return failWith(ErrorCode::TooLarge, DocumentText::tr("There is not enough memory for the image."));
    return picture;
}

std::optional<fax::Dpi> dpiFromPelsPerMetre(double x, double y) {
    return saneDpi(x * fax::mmPerInch / 1000, y * fax::mmPerInch / 1000);
}

bool isPlaceholder(fax::Dpi dpi) {
    const auto is = [&](int value) { return qRound(dpi.x) == value && qRound(dpi.y) == value; };
    return is(1) || is(72) || is(96);
}

double boundedDpi(QSizeF inches, double dpi) {
    constexpr double mostPels = 24e6;
    constexpr double longestSide = 32'000;
    return std::min({dpi, std::sqrt(mostPels / (inches.width() * inches.height())),
                     longestSide / std::max(inches.width(), inches.height())});
}

Failure damagedImage(const char* format, const QString& cause) {
    return failWith(
        ErrorCode::Malformed,
        DocumentText::tr("This %1 image is damaged or cut short (%2).").arg(QLatin1String(format), cause));
}

} // namespace wilco::documents
