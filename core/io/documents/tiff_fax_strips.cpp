#include "core/io/documents/document_text.h"
#include "core/io/documents/tiff_reader.h"
#include "core/protocols/fax/framing.h"

/// libtiff reads a page first. Where it complains, the page is also read here, since libtiff mends no row and
/// gives a blank page where EOLs are missing. The reading with fewer damaged rows is kept.
namespace wilco::documents {
namespace {

enum class StripLayout {
    Eols,        ///< T.4 as it should be.
    EolsAndTags, ///< The same, two-dimensional.
    Bare,        ///< Rows end to end.
    Aligned,     ///< Each row starts an octet: compression 2.
    Group4,
};

class StripDecoder {
public:
    StripDecoder(const fax::BitStream& data, StripLayout layout, fax::Page& rows)
        : m_data(data), m_layout(layout), m_rows(rows), m_white(fax::strideOf(rows.width())) {}

    /// Gives the number of sound rows.
    int run() {
        const bool recovers = m_layout == StripLayout::Eols || m_layout == StripLayout::EolsAndTags;
        int sound = 0;
        for (int y = 0; y < m_rows.height(); ++y) {
            const bool more = m_at < m_data.end() && (recovers || sound == y);
            if (more && (recovers ? takeFramedRow(y) : takeBareRow(y))) {
                ++sound;
                continue;
            }
            m_rows.setState(y, fax::RowState::Concealed);
            std::ranges::copy(more && recovers && sound > 0 ? above(y) : m_white, m_rows.row(y).begin());
        }
        return sound;
    }

private:
    [[nodiscard]] OctetView above(int y) const { return y > 0 ? m_rows.row(y - 1) : OctetView(m_white); }

    fax::Parsed decode(int y, bool againstAbove) {
        return againstAbove ? fax::decodeAgainst(above(y), m_data, m_at, m_rows.width(), m_rows.row(y))
                            : fax::decodeRuns(m_data, m_at, m_rows.width(), m_rows.row(y));
    }

    bool takeBareRow(int y) {
        const fax::Parsed parsed = decode(y, m_layout == StripLayout::Group4);
        m_at = m_layout == StripLayout::Aligned ? (parsed.end + 7) / 8 * 8 : parsed.end;
        return parsed.fit == fax::Fit::Whole;
    }

    bool takeFramedRow(int y) {
        // Some writers leave out the EOL before a strip's first row.
        const bool opened = y > 0 || m_data.peek(0, fax::eolZeros) == 0;
        if (opened)
            m_at = fax::findMarker(m_data, m_at, fax::eolZeros, 0).value_or(m_data.end());
        const bool againstAbove = opened && m_layout == StripLayout::EolsAndTags && !m_data.bit(m_at++);
        const fax::Parsed parsed = decode(y, againstAbove);
        if (parsed.fit != fax::Fit::Whole || m_data.peek(parsed.end, fax::eolZeros) != 0)
            return false;
        m_at = parsed.end;
        return !againstAbove || y == 0 || m_rows.state(y - 1) == fax::RowState::Clean;
    }

    const fax::BitStream& m_data;
    StripLayout m_layout;
    fax::Page& m_rows;
    Octets m_white;
    fax::Position m_at = 0;
};

StripLayout declaredLayout(const TiffFile& file) {
    switch (file.field<std::uint16_t>(TIFFTAG_COMPRESSION, 0)) {
    case COMPRESSION_CCITTRLE: return StripLayout::Aligned;
    case COMPRESSION_CCITTFAX4: return StripLayout::Group4;
    default:
        return (file.field<std::uint32_t>(TIFFTAG_GROUP3OPTIONS, 0) & GROUP3OPT_2DENCODING) != 0
                   ? StripLayout::EolsAndTags
                   : StripLayout::Eols;
    }
}

/// As much of a strip as the file holds, with its first bit the least significant.
fax::BitStream stripBits(const TiffFile& file, std::uint32_t strip) {
    const auto size = static_cast<std::uint64_t>(file.size());
    const std::uint64_t offset = std::min(size, TIFFGetStrileOffset(file.handle(), strip));
    Octets octets(std::min(TIFFGetStrileByteCount(file.handle(), strip), size - offset));
    if (octets.empty() || TIFFReadRawStrip(file.handle(), strip, octets.data(), std::ssize(octets)) < 0)
        return {};
    if (file.field<std::uint16_t>(TIFFTAG_FILLORDER, FILLORDER_MSB2LSB) == FILLORDER_MSB2LSB)
        TIFFReverseBits(octets.data(), std::ssize(octets));
    return fax::BitStream(octets);
}

/// Marks each row of which libtiff complains, and gives its first complaint. Adds no row if the strips
/// overlap, since the same octets could then be read without end.
QString decodeWithLibtiff(const TiffFile& file, int height, fax::Page& page) {
    std::uint64_t octets = 0;
    const auto size = static_cast<std::uint64_t>(file.size());
    for (std::uint32_t strip = 0; strip < TIFFNumberOfStrips(file.handle()); ++strip)
        octets += std::min(size, TIFFGetStrileByteCount(file.handle(), strip));
    QString first;
    Octets row(fax::strideOf(page.width()));
    file.takeRemark();
    for (int y = 0; y < height && octets <= 2 * size; ++y) {
        std::ranges::fill(row, 0);
        const bool read = TIFFReadScanline(file.handle(), row.data(), y, 0) >= 0;
        const QString remark = file.takeRemark();
        page.addRow(row, read && remark.isEmpty() ? fax::RowState::Clean : fax::RowState::Concealed);
        first = first.isEmpty() ? remark : first;
        // Each further attempt could read the strip again from its start.
        if (!read)
            break;
    }
    return first;
}

/// Gives whether the rows lacked their EOLs.
bool decodeMending(const TiffFile& file, fax::Page& page) {
    const auto height = static_cast<int>(file.field<std::uint32_t>(TIFFTAG_IMAGELENGTH, 0));
    const auto stripRows = static_cast<int>(
        std::clamp<std::uint32_t>(file.field<std::uint32_t>(TIFFTAG_ROWSPERSTRIP, height), 1, height));
    const StripLayout declared = declaredLayout(file);
    bool fellBack = false;
    // Strips that overlap could have the same octets decoded without end.
    std::size_t bitsLeft = 16 * static_cast<std::size_t>(file.size());
    for (std::uint32_t strip = 0; page.height() < height; ++strip) {
        const fax::BitStream data = bitsLeft > 0 ? stripBits(file, strip) : fax::BitStream();
        bitsLeft -= std::min(bitsLeft, data.end());
        const fax::Page blank(page.width(), page.dpi(), page.shades(),
                              std::min(stripRows, height - page.height()));
        fax::Page rows = blank;
        const int sound = StripDecoder(data, declared, rows).run();
        const bool group3 = declared == StripLayout::Eols || declared == StripLayout::EolsAndTags;
        if (group3 && 2 * sound < rows.height())
            for (const StripLayout layout : {StripLayout::Bare, StripLayout::Aligned})
                if (fax::Page other = blank; StripDecoder(data, layout, other).run() == other.height()) {
                    rows = std::move(other);
                    fellBack = true;
                }
        page.addRows(rows);
    }
    file.takeRemark();
    return fellBack;
}

} // namespace

Result<> decodeFaxStrips(const TiffFile& file, fax::Page& page, QStringList& notes) {
    const auto height = static_cast<int>(file.field<std::uint32_t>(TIFFTAG_IMAGELENGTH, 0));
    fax::Page libtiffs = page;
    const QString complaint = decodeWithLibtiff(file, height, libtiffs);
    const int doubted = height - libtiffs.count(fax::RowState::Clean);
    const bool fellBack = doubted > 0 && decodeMending(file, page);
    // After damage to Group 4 libtiff goes on with rows that mean nothing, and complains of many of them.
    constexpr int clearlyFewer = 8;
    if (doubted == 0 || (clearlyFewer * doubted < page.count(fax::RowState::Concealed))) {
        while (libtiffs.height() < height)
            libtiffs.addRow(Octets(fax::strideOf(page.width())), fax::RowState::Concealed);
        page = std::move(libtiffs);
        if (doubted > 0)
            notes << DocumentText::tr("Its fax coding is damaged (%1); the rows from there on may be wrong.")
                         .arg(complaint);
        return {};
    }
    const int lost = page.count(fax::RowState::Concealed);
    if (lost == height)
        return failWith(ErrorCode::Malformed,
                        DocumentText::tr("Not one row of this page's fax coding can be decoded."));
    if (fellBack)
        notes << DocumentText::tr("It is tagged Group 3 but has no EOL codes; it was read without them.");
    if (lost > 0)
        notes << DocumentText::tr("Damaged or missing rows were concealed: %1 of %2.").arg(lost).arg(height);
    return {};
}

} // namespace wilco::documents
