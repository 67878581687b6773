#include "core/io/documents/tiff_reader.h"

#include "core/io/documents/document_text.h"
#include "core/io/documents/raster.h"
#include "core/io/documents/readers.h"
#include "core/protocols/fax/run_length.h"

#include <cmath>

namespace wilco::documents {
namespace {

std::optional<fax::Dpi> tiffResolution(const TiffFile& file) {
    const double x = file.field<float>(TIFFTAG_XRESOLUTION, 0);
    const double y = file.field<float>(TIFFTAG_YRESOLUTION, static_cast<float>(x));
    const auto unit = file.field<std::uint16_t>(TIFFTAG_RESOLUTIONUNIT, RESUNIT_INCH);
    const double scale = unit == RESUNIT_CENTIMETER ? fax::mmPerInch / 10 : 1;
    const auto sane = [](double dpi) { return dpi >= 1 && dpi < 1e5; };
    return sane(x) && sane(y) ? std::optional(fax::Dpi{x * scale, y * scale}) : std::nullopt;
}

Result<QSize> tiffSize(const TiffFile& file) {
    const auto width = file.field<std::uint32_t>(TIFFTAG_IMAGEWIDTH, 0);
    const auto height = file.field<std::uint32_t>(TIFFTAG_IMAGELENGTH, 0);
    WILCO_TRY(checkSize(width, height));
    return QSize(static_cast<int>(width), static_cast<int>(height));
}

/// The bits of a pel, if the page is plain gray in strips; else 0.
int grayDepth(const TiffFile& file) {
    const auto photometric = file.field<std::uint16_t>(TIFFTAG_PHOTOMETRIC, PHOTOMETRIC_MINISWHITE);
    const bool plain =
        photometric <= PHOTOMETRIC_MINISBLACK && TIFFIsTiled(file.handle()) == 0 &&
        file.field<std::uint16_t>(TIFFTAG_SAMPLESPERPIXEL, 1) == 1 &&
        file.field<std::uint16_t>(TIFFTAG_SAMPLEFORMAT, SAMPLEFORMAT_UINT) == SAMPLEFORMAT_UINT &&
        file.field<std::uint16_t>(TIFFTAG_COMPRESSION, 0) != COMPRESSION_OJPEG;
    return plain ? file.field<std::uint16_t>(TIFFTAG_BITSPERSAMPLE, 1) : 0;
}

bool zeroIsWhite(const TiffFile& file) {
    return file.field<std::uint16_t>(TIFFTAG_PHOTOMETRIC, PHOTOMETRIC_MINISWHITE) == PHOTOMETRIC_MINISWHITE;
}

Failure undecodable(const TiffFile& file) {
    const auto compression = file.field<std::uint16_t>(TIFFTAG_COMPRESSION, COMPRESSION_NONE);
    if (compression != COMPRESSION_OJPEG && TIFFIsCODECConfigured(compression) != 0)
        return file.failure();
    const TIFFCodec* codec = TIFFFindCODEC(compression);
    return failWith(
        ErrorCode::Unsupported,
        DocumentText::tr("Its TIFF compression %1 (%2) cannot be decoded. Scan it again as PDF, PNG or "
                         "Group 4 TIFF.")
            .arg(compression)
            .arg(codec ? QLatin1String(codec->name) : DocumentText::tr("unknown")));
}

Result<QImage> readDeepGray(const TiffFile& file, QSize size) {
    QImage image(size, QImage::Format_Grayscale16);
    for (int y = 0; y < size.height(); ++y) {
        if (TIFFReadScanline(file.handle(), image.scanLine(y), y, 0) < 0)
            return undecodable(file);
        if (zeroIsWhite(file))
            invertOctets({image.scanLine(y), static_cast<std::size_t>(image.bytesPerLine())});
    }
    return image;
}

bool isPlainCmyk(const TiffFile& file) {
    const auto is = [&file](ttag_t tag, std::uint16_t usual) { return file.field(tag, usual) == usual; };
    const auto bits = file.field<std::uint16_t>(TIFFTAG_BITSPERSAMPLE, 1);
    const auto samples = file.field<std::uint16_t>(TIFFTAG_SAMPLESPERPIXEL, 1);
    return file.field<std::uint16_t>(TIFFTAG_PHOTOMETRIC, 0) == PHOTOMETRIC_SEPARATED &&
           is(TIFFTAG_INKSET, INKSET_CMYK) && is(TIFFTAG_PLANARCONFIG, PLANARCONFIG_CONTIG) &&
           is(TIFFTAG_SAMPLEFORMAT, SAMPLEFORMAT_UINT) && TIFFIsTiled(file.handle()) == 0 &&
           (bits == 8 || bits == 16) && (samples == 4 || samples == 5);
}

/// libtiff's own conversion takes neither 16 bits nor alpha.
Result<QImage> readCmyk(const TiffFile& file, QSize size) {
    const bool deep = file.field<std::uint16_t>(TIFFTAG_BITSPERSAMPLE, 1) == 16;
    const std::size_t samples = file.field<std::uint16_t>(TIFFTAG_SAMPLESPERPIXEL, 1);
    std::uint16_t extraCount = 0;
    const std::uint16_t* extras = nullptr;
    TIFFGetField(file.handle(), TIFFTAG_EXTRASAMPLES, &extraCount, &extras);
    const int alphaKind = samples == 5 && extraCount > 0 ? extras[0] : EXTRASAMPLE_UNSPECIFIED;
    QImage image(size, QImage::Format_ARGB32);
    WILCO_TRY(checkSize(image.width(), image.height()));
    std::vector<std::uint16_t> row(samples * size.width());
    for (int y = 0; y < size.height(); ++y) {
        if (TIFFReadScanline(file.handle(), row.data(), y, 0) < 0)
            return undecodable(file);
        std::size_t at = 0;
        for (QRgb& pel : std::span(reinterpret_cast<QRgb*>(image.scanLine(y)), size.width())) {
            const auto sample = [&](std::size_t index) -> int {
                return deep ? row[at + index] >> 8 : reinterpret_cast<const uchar*>(row.data())[at + index];
            };
            const int alpha = alphaKind == EXTRASAMPLE_UNSPECIFIED ? 255 : sample(4);
            const int full = alphaKind == EXTRASAMPLE_ASSOCALPHA ? std::max(1, alpha) : 255;
            const auto clear = [&](std::size_t ink) { return std::max(0, 255 - 255 * sample(ink) / full); };
            pel =
                qRgba(clear(0) * clear(3) / 255, clear(1) * clear(3) / 255, clear(2) * clear(3) / 255, alpha);
            at += samples;
        }
    }
    return image;
}

Result<QImage> readColour(const TiffFile& file, QSize size) {
    if (isPlainCmyk(file))
        return readCmyk(file, size);
    if (TIFFIsCODECConfigured(file.field<std::uint16_t>(TIFFTAG_COMPRESSION, COMPRESSION_NONE)) == 0)
        return undecodable(file);
    std::array<char, 1024> cause{};
    if (TIFFRGBAImage trial{}; TIFFRGBAImageBegin(&trial, file.handle(), 1, cause.data()) != 0)
        TIFFRGBAImageEnd(&trial);
    else
        return failWith(
            ErrorCode::Unsupported,
            DocumentText::tr("This kind of TIFF image cannot be read (%1). Save it as PNG or PDF.")
                .arg(QLatin1String(cause.data())));
    QImage image(size, QImage::Format_RGBA8888_Premultiplied);
    // libtiff cannot transpose, so the rows are asked for as they lie and turned later.
    const int orientation = file.field<std::uint16_t>(TIFFTAG_ORIENTATION, ORIENTATION_TOPLEFT);
    if (image.isNull() ||
        TIFFReadRGBAImageOriented(file.handle(), size.width(), size.height(),
                                  reinterpret_cast<std::uint32_t*>(image.bits()), orientation, 1) == 0)
        return undecodable(file);
    return image;
}

class TiffSource : public Source {
public:
    TiffSource(QByteArray octets, std::vector<toff_t> directories)
        : m_octets(std::move(octets)), m_directories(std::move(directories)) {}

    [[nodiscard]] int pageCount() const override { return static_cast<int>(m_directories.size()); }

    [[nodiscard]] Result<Picture> read(int index, double) const override {
        const TiffFile file(m_octets);
        if (m_directories[index] == 0 || TIFFSetSubDirectory(file.handle(), m_directories[index]) == 0)
            return failWith(ErrorCode::Truncated,
                            DocumentText::tr("The TIFF file is damaged or cut short from here on."));
        // What libtiff said of the tags, such as that it knows one not, changes no pel.
        file.takeRemark();
        QStringList notes;
        const std::optional<fax::Page> page = WILCO_TRY(readFaxPage(file, notes));
        const QSize size = WILCO_TRY(tiffSize(file));
        QImage image =
            page ? Picture::of(*page).image
                 : WILCO_TRY(grayDepth(file) == 16 ? readDeepGray(file, size) : readColour(file, size));
        // libtiff calls every file in old-style JPEG deprecated.
        if (const QString remark = file.takeRemark(); !remark.isEmpty() && !remark.startsWith(u"Deprecated"))
            notes << DocumentText::tr("The file has a flaw (%1). Check the page.").arg(remark);
        const PictureTags tags{tiffResolution(file),
                               file.field<std::uint16_t>(TIFFTAG_ORIENTATION, ORIENTATION_TOPLEFT)};
        Picture picture = WILCO_TRY(uprightPicture(std::move(image), tags));
        picture.bilevel = page && page->shades() == fax::Shades::Two;
        picture.notes << notes;
        return picture;
    }

private:
    QByteArray m_octets;
    /// 0 stands for a page that the file promises but does not hold.
    std::vector<toff_t> m_directories;
};

} // namespace

Result<std::optional<fax::Page>> readFaxPage(const TiffFile& file, QStringList& notes) {
    const QSize size = WILCO_TRY(tiffSize(file));
    const int depth = grayDepth(file);
    const std::optional<fax::Shades> shades = depth == 1 ? fax::Shades::Two : file.notedShades();
    if (!shades || (depth != 1 && depth != 8) || size.width() > fax::maxLinePels)
        return std::nullopt;
    // A narrow page takes a whole word a row, so its length needs a bound of its own.
    WILCO_TRY(checkSize(std::max(size.width(), 512), size.height()));

    fax::Page page(size.width(), tiffResolution(file).value_or(fax::Dpi{}), *shades);
    const auto compression = file.field<std::uint16_t>(TIFFTAG_COMPRESSION, COMPRESSION_NONE);
    const bool coded =
        depth == 1 && compression >= COMPRESSION_CCITTRLE && compression <= COMPRESSION_CCITTFAX4;
    if (coded)
        WILCO_TRY(decodeFaxStrips(file, page, notes));
    const fax::Page decoded = std::exchange(page, fax::Page(page.width(), page.dpi(), *shades));
    Octets row(std::max<std::size_t>(size.width(), fax::strideOf(size.width())));
    for (int y = 0; y < size.height(); ++y) {
        if (coded)
            std::ranges::copy(decoded.row(y), row.begin());
        else if (TIFFReadScanline(file.handle(), row.data(), y, 0) < 0)
            return undecodable(file);
        // In a page's planes 1 is black, but among levels 0 is.
        if (zeroIsWhite(file) != (depth == 1))
            invertOctets(row);
        if (depth == 1) {
            page.addRow(row, coded ? decoded.state(y) : fax::RowState::Clean);
        } else {
            page.setHeight(y + 1);
            page.writeLevels(y, row);
        }
    }
    file.restoreStates(page);
    return page;
}

Result<SourcePointer> tiffSource(const QByteArray& octets) {
    const TiffFile file(octets);
    if (!file.handle())
        return file.failure();
    std::vector<toff_t> directories;
    for (qint64 seen = 1;; ++seen) {
        // A scanner's thumbnail is not a page, and may follow each.
        WILCO_TRY(checkPageCount((seen + 1) / 2));
        if ((file.field<std::uint32_t>(TIFFTAG_SUBFILETYPE, 0) & FILETYPE_REDUCEDIMAGE) == 0)
            directories.push_back(TIFFCurrentDirOffset(file.handle()));
        if (TIFFLastDirectory(file.handle()) != 0)
            break;
        if (TIFFReadDirectory(file.handle()) == 0) {
            directories.push_back(0);
            break;
        }
    }
    WILCO_TRY(checkPageCount(std::ssize(directories)));
    return std::make_shared<TiffSource>(octets, std::move(directories));
}

} // namespace wilco::documents
