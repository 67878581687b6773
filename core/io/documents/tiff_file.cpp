#include "core/io/documents/tiff_file.h"

#include "core/io/documents/document_text.h"
#include "core/io/documents/raster.h"
#include "core/protocols/fax/mode.h"

namespace wilco::documents {
namespace {

constexpr tmsize_t maxTiffAllocation = tmsize_t{512} << 20;
const std::array<std::pair<fax::RowState, const char*>, 2> stateKeys{
    {{fax::RowState::Repaired, "repaired"}, {fax::RowState::Concealed, "concealed"}}};

QBuffer& bufferOf(thandle_t handle) {
    return *static_cast<QBuffer*>(handle);
}

toff_t seekBuffer(thandle_t handle, toff_t offset, int whence) {
    QBuffer& buffer = bufferOf(handle);
    const toff_t target = offset + (whence == SEEK_CUR   ? buffer.pos()
                                    : whence == SEEK_END ? buffer.size()
                                                         : 0);
    const bool possible = buffer.isWritable() || target <= static_cast<toff_t>(buffer.size());
    return possible && buffer.seek(static_cast<qint64>(target)) ? target : static_cast<toff_t>(-1);
}

/// "Wilco shades=2 repaired=17,20-21 concealed=", for the ImageDescription tag.
QByteArray descriptionOf(const fax::Page& page) {
    QByteArray text = "Wilco shades=" + QByteArray::number(static_cast<int>(page.shades()));
    for (const auto& [state, key] : stateKeys) {
        QByteArrayList ranges;
        for (int y = 0; y < page.height(); ++y) {
            const int first = y;
            while (y < page.height() && page.state(y) == state)
                ++y;
            if (y > first)
                ranges << QByteArray::number(first) +
                              (y > first + 1 ? '-' + QByteArray::number(y - 1) : QByteArray());
        }
        text += ' ' + QByteArray(key) + '=' + ranges.join(',');
    }
    return text;
}

} // namespace

TiffFile::TiffFile(const QByteArray& octets, const char* mode) {
    m_buffer.setData(octets);
    m_buffer.open(*mode == 'r' ? QIODevice::ReadOnly : QIODevice::ReadWrite);
    TIFFOpenOptions* options = TIFFOpenOptionsAlloc();
    TIFFOpenOptionsSetMaxSingleMemAlloc(options, maxTiffAllocation);
    TIFFOpenOptionsSetErrorHandlerExtR(options, onError, this);
    TIFFOpenOptionsSetWarningHandlerExtR(options, onWarning, this);
    m_tiff = TIFFClientOpenExt(
        "TIFF", mode, &m_buffer,
        [](thandle_t handle, void* data, tmsize_t size) -> tmsize_t {
            return bufferOf(handle).read(static_cast<char*>(data), size);
        },
        [](thandle_t handle, void* data, tmsize_t size) -> tmsize_t {
            return bufferOf(handle).write(static_cast<const char*>(data), size);
        },
        seekBuffer, [](thandle_t) { return 0; },
        [](thandle_t handle) -> toff_t { return bufferOf(handle).size(); }, nullptr, nullptr, options);
    TIFFOpenOptionsFree(options);
}

int TiffFile::onError(TIFF*, void* self, const char*, const char* format, va_list arguments) {
    auto* const file = static_cast<TiffFile*>(self);
    const QString error = QString::vasprintf(format, arguments);
    for (QString* kept : {&file->m_complaint, &file->m_remark})
        if (kept->isEmpty())
            *kept = error;
    return 1;
}

int TiffFile::onWarning(TIFF*, void* self, const char*, const char* format, va_list arguments) {
    if (QString& remark = static_cast<TiffFile*>(self)->m_remark; remark.isEmpty())
        remark = QString::vasprintf(format, arguments);
    return 1;
}

TiffFile::~TiffFile() {
    if (m_tiff)
        TIFFClose(m_tiff);
}

Failure TiffFile::failure() const {
    return failWith(ErrorCode::Malformed,
                    DocumentText::tr("The TIFF data is damaged or cut short (%1).").arg(m_complaint));
}

void TiffFile::write(const fax::Page& page, Packing packing, int number, int total) {
    const bool bilevel = page.shades() == fax::Shades::Two;
    TIFFSetField(m_tiff, TIFFTAG_SUBFILETYPE, FILETYPE_PAGE);
    TIFFSetField(m_tiff, TIFFTAG_PAGENUMBER, number, total);
    TIFFSetField(m_tiff, TIFFTAG_IMAGEWIDTH, page.width());
    TIFFSetField(m_tiff, TIFFTAG_IMAGELENGTH, page.height());
    TIFFSetField(m_tiff, TIFFTAG_ROWSPERSTRIP, page.height());
    TIFFSetField(m_tiff, TIFFTAG_BITSPERSAMPLE, bilevel ? 1 : 8);
    TIFFSetField(m_tiff, TIFFTAG_SAMPLESPERPIXEL, 1);
    TIFFSetField(m_tiff, TIFFTAG_PLANARCONFIG, PLANARCONFIG_CONTIG);
    TIFFSetField(m_tiff, TIFFTAG_PHOTOMETRIC, PHOTOMETRIC_MINISWHITE);
    TIFFSetField(m_tiff, TIFFTAG_FILLORDER, FILLORDER_MSB2LSB);
    TIFFSetField(m_tiff, TIFFTAG_RESOLUTIONUNIT, RESUNIT_INCH);
    TIFFSetField(m_tiff, TIFFTAG_XRESOLUTION, page.dpi().x);
    TIFFSetField(m_tiff, TIFFTAG_YRESOLUTION, page.dpi().y);
    TIFFSetField(m_tiff, TIFFTAG_IMAGEDESCRIPTION, descriptionOf(page).constData());
    if (!bilevel) {
        TIFFSetField(m_tiff, TIFFTAG_COMPRESSION, COMPRESSION_LZW);
    } else {
        const bool classF = packing == Packing::ClassF;
        const int concealed = page.count(fax::RowState::Concealed);
        TIFFSetField(m_tiff, TIFFTAG_COMPRESSION, classF ? COMPRESSION_CCITTFAX3 : COMPRESSION_CCITTFAX4);
        TIFFSetField(m_tiff, classF ? TIFFTAG_GROUP3OPTIONS : TIFFTAG_GROUP4OPTIONS,
                     classF ? GROUP3OPT_FILLBITS : 0);
        TIFFSetField(m_tiff, TIFFTAG_CLEANFAXDATA,
                     concealed > 0 ? CLEANFAXDATA_REGENERATED : CLEANFAXDATA_CLEAN);
        TIFFSetField(m_tiff, TIFFTAG_BADFAXLINES, concealed);
        TIFFSetField(m_tiff, TIFFTAG_CONSECUTIVEBADFAXLINES, page.longestConcealedRun());
    }
    Octets row(std::max<std::size_t>(page.width(), fax::strideOf(page.width())));
    for (int y = 0; y < page.height(); ++y) {
        if (bilevel) {
            std::ranges::copy(page.row(y), row.begin());
        } else {
            page.readLevels(y, row);
            invertOctets(row);
        }
        TIFFWriteScanline(m_tiff, row.data(), y, 0);
    }
    TIFFWriteDirectory(m_tiff);
}

QByteArray TiffFile::finish() {
    TIFFClose(std::exchange(m_tiff, nullptr));
    QByteArray octets = m_buffer.data();
    octets.squeeze();
    return octets;
}

QByteArray TiffFile::noted(const QByteArray& key) const {
    const QByteArray description(field<const char*>(TIFFTAG_IMAGEDESCRIPTION, ""));
    const qsizetype at = description.indexOf(' ' + key + '=');
    if (!description.startsWith("Wilco ") || at < 0)
        return {};
    const QByteArray rest = description.mid(at + key.size() + 2) + ' ';
    return rest.first(rest.indexOf(' '));
}

std::optional<fax::Shades> TiffFile::notedShades() const {
    const auto shades = fromName<fax::Shades>(std::string_view(noted("shades").constData()));
    return shades ? std::optional(*shades) : std::nullopt;
}

void TiffFile::restoreStates(fax::Page& page) const {
    for (const auto& [state, key] : stateKeys) {
        int y = 0;
        for (const QByteArray& range : noted(key).split(',')) {
            const qsizetype dash = range.indexOf('-');
            const int last = range.isEmpty() ? -1 : std::min(page.height() - 1, range.mid(dash + 1).toInt());
            for (y = std::max(y, range.left(dash < 0 ? range.size() : dash).toInt()); y <= last; ++y)
                page.setState(y, state);
        }
    }
}

} // namespace wilco::documents
