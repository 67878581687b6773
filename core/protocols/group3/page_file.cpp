#include "core/protocols/group3/page_file.h"

#include <sys/mman.h>
#include <tiffio.h>
#include <unistd.h>

#include <memory>

namespace wilco::group3 {
namespace {

using Tiff = std::unique_ptr<TIFF, decltype(&TIFFClose)>;

/// 303 mm at 16 pels a millimetre, the widest line of T.4.
constexpr std::uint32_t maxPageWidth = 4864;

bool writeDirectory(TIFF* tiff, fax::Page page, int number, int count) {
    TIFFSetField(tiff, TIFFTAG_IMAGEWIDTH, page.width());
    TIFFSetField(tiff, TIFFTAG_IMAGELENGTH, page.height());
    TIFFSetField(tiff, TIFFTAG_ROWSPERSTRIP, page.height());
    TIFFSetField(tiff, TIFFTAG_BITSPERSAMPLE, 1);
    TIFFSetField(tiff, TIFFTAG_SAMPLESPERPIXEL, 1);
    TIFFSetField(tiff, TIFFTAG_COMPRESSION, COMPRESSION_CCITTFAX4);
    TIFFSetField(tiff, TIFFTAG_PHOTOMETRIC, PHOTOMETRIC_MINISWHITE);
    TIFFSetField(tiff, TIFFTAG_RESOLUTIONUNIT, RESUNIT_INCH);
    TIFFSetField(tiff, TIFFTAG_XRESOLUTION, page.dpi().x);
    TIFFSetField(tiff, TIFFTAG_YRESOLUTION, page.dpi().y);
    TIFFSetField(tiff, TIFFTAG_PAGENUMBER, number, count);
    for (int y = 0; y < page.height(); ++y)
        if (TIFFWriteScanline(tiff, page.row(y).data(), static_cast<std::uint32_t>(y), 0) < 0)
            return false;
    return TIFFWriteDirectory(tiff) != 0;
}

Failure noMemoryFile() {
    return fail(ErrorCode::Io, "A Group 3 page could not be held in memory.");
}

} // namespace

PageFile::PageFile()
    : m_descriptor(memfd_create("group3-pages", MFD_CLOEXEC)),
      m_path(fmt::format("/proc/self/fd/{}", m_descriptor)) {}

PageFile::~PageFile() {
    close(m_descriptor);
}

Result<> PageFile::write(const PageSource& source, int first, int end) const {
    const Tiff tiff(TIFFOpen(path(), "w"), TIFFClose);
    for (int index = first; index < end; ++index) {
        fax::Page page = WILCO_TRY(source(index));
        if (!tiff || !writeDirectory(tiff.get(), std::move(page), index - first, end - first))
            return noMemoryFile();
    }
    return {};
}

Result<ReceivedPage> PageFile::readLast() const {
    const Tiff tiff(TIFFOpen(path(), "rm"), TIFFClose);
    if (!tiff ||
        TIFFSetDirectory(tiff.get(), static_cast<tdir_t>(TIFFNumberOfDirectories(tiff.get()) - 1)) == 0)
        return noMemoryFile();
    std::uint32_t width = 0;
    std::uint32_t height = 0;
    std::uint32_t badRows = 0;
    float x = 0;
    float y = 0;
    TIFFGetField(tiff.get(), TIFFTAG_IMAGEWIDTH, &width);
    TIFFGetField(tiff.get(), TIFFTAG_IMAGELENGTH, &height);
    TIFFGetField(tiff.get(), TIFFTAG_BADFAXLINES, &badRows);
    TIFFGetField(tiff.get(), TIFFTAG_XRESOLUTION, &x);
    TIFFGetField(tiff.get(), TIFFTAG_YRESOLUTION, &y);
    if (width > maxPageWidth || height > maxPageRows)
        return fail(ErrorCode::TooLarge, "A Group 3 page has more than {} rows.", maxPageRows);
    ReceivedPage received{fax::Page(static_cast<int>(width), x > 0 && y > 0 ? fax::Dpi{x, y} : fax::Dpi{}),
                          static_cast<int>(badRows)};
    Octets row(static_cast<std::size_t>(TIFFScanlineSize(tiff.get())));
    for (std::uint32_t at = 0; at < height; ++at) {
        if (TIFFReadScanline(tiff.get(), row.data(), at, 0) < 0)
            return noMemoryFile();
        received.page.addRow(row);
    }
    return received;
}

} // namespace wilco::group3
