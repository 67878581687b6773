#include "core/io/documents/document_text.h"
#include "core/io/documents/readers.h"

#include <QBuffer>
#include <QImageReader>
#include <QtEndian>

#include <mutex>

/// BMP, GIF and WebP. Qt decodes them, but passes over their tags and over a file that is cut short.
namespace wilco::documents {
namespace {

/// 0 beyond the end of the file.
template <typename Number>
qint64 littleEndianAt(const QByteArray& octets, qint64 at) {
    return at + static_cast<qint64>(sizeof(Number)) <= octets.size()
               ? qFromLittleEndian<Number>(octets.constData() + at)
               : 0;
}

/// Reads the frames of a file in turn.
class FrameReader {
public:
    FrameReader(const QByteArray& octets, const char* format)
        : m_format(format), m_reader(&m_buffer, format) {
        // Qt's own limit is far lower, and would refuse without a word.
        [[maybe_unused]] static const bool limited = [] {
            QImageReader::setAllocationLimit(static_cast<int>(maxPicturePels * 4 >> 20) + 1);
            return true;
        }();
        m_buffer.setData(octets);
        m_reader.setAutoDetectImageFormat(false);
    }

    [[nodiscard]] QImageReader& reader() { return m_reader; }
    [[nodiscard]] int position() const { return m_position; }

    Result<QImage> next() {
        ++m_position;
        QImage image = m_reader.read();
        if (image.isNull())
            return damagedImage(m_format, m_reader.errorString());
        return image;
    }

private:
    const char* m_format;
    QBuffer m_buffer;
    QImageReader m_reader;
    int m_position = 0;
};

/// Each frame is a page.
class FramesSource : public Source {
public:
    /// `losses` has an entry for each frame.
    FramesSource(QByteArray octets, const char* format, QStringList losses, const PictureTags& tags)
        : m_octets(std::move(octets)), m_format(format), m_losses(std::move(losses)), m_tags(tags) {}

    [[nodiscard]] int pageCount() const override { return static_cast<int>(m_losses.size()); }

    [[nodiscard]] Result<Picture> read(int index, double) const override {
        // A frame is drawn over those before it, so the reader is kept for the next page.
        const std::scoped_lock lock(m_mutex);
        std::unique_ptr<FrameReader> frames = std::move(m_frames);
        if (!frames || frames->position() > index)
            frames = std::make_unique<FrameReader>(m_octets, m_format);
        QImage image;
        while (frames->position() <= index)
            image = WILCO_TRY(frames->next());
        if (index + 1 < pageCount())
            m_frames = std::move(frames);
        Picture picture = WILCO_TRY(uprightPicture(std::move(image), m_tags));
        picture.loss = m_losses[index];
        return picture;
    }

private:
    QByteArray m_octets;
    const char* m_format;
    QStringList m_losses;
    PictureTags m_tags;
    mutable std::mutex m_mutex;
    mutable std::unique_ptr<FrameReader> m_frames;
};

QString cutShort() {
    return DocumentText::tr("The file is cut short.");
}

} // namespace

bool isBmp(const QByteArray& octets) {
    constexpr std::array headerSizes{12, 40, 52, 56, 64, 108, 124};
    return octets.startsWith("BM") &&
           std::ranges::count(headerSizes, littleEndianAt<quint32>(octets, 14)) > 0;
}

Result<Picture> readBmp(const QByteArray& octets, double) {
    const bool old = littleEndianAt<quint32>(octets, 14) == 12;
    const qint64 width = old ? littleEndianAt<quint16>(octets, 18) : littleEndianAt<qint32>(octets, 18);
    // A height below 0 says that the top row comes first.
    const qint64 height =
        old ? littleEndianAt<quint16>(octets, 20) : std::abs(littleEndianAt<qint32>(octets, 22));
    WILCO_TRY(checkSize(width, height));
    const qint64 compression = old ? 0 : littleEndianAt<quint32>(octets, 30);
    const qint64 rowBits = width * littleEndianAt<quint16>(octets, old ? 24 : 28);
    const qint64 pelOctets = compression == 1 || compression == 2
                                 ? littleEndianAt<quint32>(octets, 34)
                                 : (rowBits + 31) / 32 * 4 * (height - 1) + (rowBits + 7) / 8;
    QImage image = WILCO_TRY(FrameReader(octets, "BMP").next());
    PictureTags tags;
    if (!old)
        tags.dpi = dpiFromPelsPerMetre(static_cast<double>(littleEndianAt<qint32>(octets, 38)),
                                       static_cast<double>(littleEndianAt<qint32>(octets, 42)));
    // Qt leaves the rows that are missing as it found them in memory.
    if (littleEndianAt<quint32>(octets, 10) + pelOctets > octets.size())
        return failWith(ErrorCode::Truncated, cutShort());
    return uprightPicture(std::move(image), tags);
}

Result<SourcePointer> gifSource(const QByteArray& octets) {
    const auto octetAt = [&](qint64 at) { return littleEndianAt<quint8>(octets, at); };
    const auto wordAt = [&](qint64 at) { return littleEndianAt<quint16>(octets, at); };
    const auto paletteOctets = [&](qint64 flags) { return (flags & 0x80) != 0 ? 6 << (flags & 7) : 0; };
    WILCO_TRY(checkSize(wordAt(6), wordAt(8)));
    QStringList losses;
    qint64 at = 13 + paletteOctets(octetAt(10));
    while (octetAt(at) == ',' || octetAt(at) == '!') {
        if (octetAt(at) == ',') {
            WILCO_TRY(checkSize(wordAt(at + 5), wordAt(at + 7)));
            const bool fits =
                wordAt(at + 1) + wordAt(at + 5) <= wordAt(6) && wordAt(at + 3) + wordAt(at + 7) <= wordAt(8);
            losses << (fits
                           ? QString()
                           : DocumentText::tr("This frame is larger than the GIF image, which cuts it off."));
            WILCO_TRY(checkPageCount(losses.size()));
            at += 9 + paletteOctets(octetAt(at + 9));
        }
        for (at += 2; octetAt(at) != 0;)
            at += 1 + octetAt(at);
        ++at;
    }
    if (losses.isEmpty())
        return damagedImage("GIF", DocumentText::tr("it holds no picture"));
    if (at != octets.size() && octetAt(at) != ';')
        losses.last() = cutShort();
    return std::make_shared<FramesSource>(octets, "GIF", losses, PictureTags());
}

Result<SourcePointer> webpSource(const QByteArray& octets) {
    constexpr qint64 chunkHeader = 8;
    if (!QImageReader::supportedImageFormats().contains("webp"))
        return failWith(ErrorCode::Unsupported,
                        DocumentText::tr("WebP images need the package qt6-image-formats-plugins."));
    if (chunkHeader + littleEndianAt<quint32>(octets, 4) > octets.size())
        return failWith(ErrorCode::Truncated, cutShort());
    PictureTags tags;
    qint64 frames = 0;
    for (qint64 at = 12, size = 0; at + chunkHeader <= octets.size(); at += chunkHeader + size + size % 2) {
        size = std::min(littleEndianAt<quint32>(octets, at + 4), octets.size() - at - chunkHeader);
        const QByteArrayView chunk = QByteArrayView(octets).sliced(at, chunkHeader + size);
        frames += chunk.startsWith("ANMF") ? 1 : 0;
        if (chunk.startsWith("EXIF"))
            tags.takeExif(chunk.sliced(chunkHeader));
        // The canvas of an animation is allocated as soon as Qt looks at the file.
        if (chunk.startsWith("VP8X"))
            WILCO_TRY(checkSize(1 + (littleEndianAt<quint32>(octets, at + 11) >> 8),
                                1 + (littleEndianAt<quint32>(octets, at + 14) >> 8)));
    }
    frames = std::max<qint64>(1, frames);
    WILCO_TRY(checkPageCount(frames));
    if (const QSize size = FrameReader(octets, "WebP").reader().size(); size.isValid())
        WILCO_TRY(checkSize(size.width(), size.height()));
    return std::make_shared<FramesSource>(octets, "WebP", QStringList(frames), tags);
}

} // namespace wilco::documents
