#include "core/io/documents/document_text.h"
#include "core/io/documents/readers.h"

/// PBM, PGM, PPM and PAM. Qt reads only the first image of a file, and no plain PBM without spaces.
namespace wilco::documents {
namespace {

bool isNetpbmSpace(char c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
}

/// Reads one image after another.
class NetpbmParser {
public:
    NetpbmParser(const QByteArray& octets, qsizetype at) : m_octets(octets), m_at(at) {}

    [[nodiscard]] qsizetype position() const { return m_at; }
    /// How many samples written as digits have been read.
    [[nodiscard]] qint64 plainSamples() const { return m_plainSamples; }

    bool atEnd() {
        skipSpace();
        return m_at >= m_octets.size();
    }

    /// Passes over an image.
    Result<> skip() {
        WILCO_TRY(readHeader());
        if (!isPlain()) {
            m_at += rowOctets() * m_height;
            return {};
        }
        for (qint64 left = m_width * m_height * m_channels; left > 0; --left)
            if (sample(0) < 0)
                return flaw();
        return {};
    }

    Result<QImage> read() {
        WILCO_TRY(readHeader());
        const bool deepGray = m_channels == 1 && m_maximum == 0xFFFF;
        QImage image(static_cast<int>(m_width), static_cast<int>(m_height),
                     deepGray          ? QImage::Format_Grayscale16
                     : m_channels == 1 ? QImage::Format_Grayscale8
                                       : QImage::Format_ARGB32);
        for (int y = 0; y < image.height(); ++y) {
            uchar* const row = image.scanLine(y);
            for (int x = 0; x < image.width(); ++x) {
                std::array<int, 4> levels{};
                for (int channel = 0; channel < m_channels; ++channel) {
                    const qint64 value = sample(x * m_channels + channel);
                    if (value < 0)
                        return flaw();
                    levels[channel] = static_cast<int>(
                        deepGray || m_maximum == 255 ? value : (value * 255 + m_maximum / 2) / m_maximum);
                }
                if (deepGray)
                    reinterpret_cast<quint16*>(row)[x] = static_cast<quint16>(levels[0]);
                else if (m_channels == 1)
                    row[x] = static_cast<uchar>(isBitmap() ? 255 - levels[0] : levels[0]);
                else
                    reinterpret_cast<QRgb*>(row)[x] =
                        m_channels == 2
                            ? qRgba(levels[0], levels[0], levels[0], levels[1])
                            : qRgba(levels[0], levels[1], levels[2], m_channels == 4 ? levels[3] : 255);
            }
            m_at += isPlain() ? 0 : rowOctets();
        }
        return image;
    }

private:
    [[nodiscard]] char peek() const { return m_at < m_octets.size() ? m_octets[m_at] : '\0'; }
    [[nodiscard]] bool isPlain() const { return m_kind <= '3'; }
    [[nodiscard]] bool isBitmap() const { return m_kind == '1' || m_kind == '4'; }
    [[nodiscard]] qint64 rowOctets() const {
        return isBitmap() ? (m_width + 7) / 8 : m_width * m_channels * (m_maximum > 255 ? 2 : 1);
    }
    [[nodiscard]] Failure flaw() const {
        return damagedImage("Netpbm", DocumentText::tr("at octet %1").arg(std::min(m_at, m_octets.size())));
    }

    void skipSpace() {
        for (bool comment = false; m_at < m_octets.size(); ++m_at) {
            comment = peek() == '#' || (comment && peek() != '\n' && peek() != '\r');
            if (!comment && !isNetpbmSpace(peek()))
                return;
        }
    }

    QByteArray word() {
        skipSpace();
        const qsizetype start = m_at;
        while (m_at < m_octets.size() && !isNetpbmSpace(peek()))
            ++m_at;
        return m_octets.mid(start, m_at - start);
    }

    /// Below 0 if there is none.
    qint64 number(int mostDigits = 10) {
        skipSpace();
        qint64 value = -1;
        for (; mostDigits > 0 && peek() >= '0' && peek() <= '9'; --mostDigits)
            value = 10 * std::max<qint64>(0, value) + (m_octets[m_at++] - '0');
        return value;
    }

    /// The next of a plain image, or that at `index` in the present row. Below 0 if it is not valid.
    qint64 sample(qint64 index) {
        const auto octetAt = [this](qint64 offset) { return static_cast<uchar>(m_octets[m_at + offset]); };
        const qint64 value = isPlain()         ? number(isBitmap() ? 1 : 10)
                             : isBitmap()      ? octetAt(index / 8) >> (7 - index % 8) & 1
                             : m_maximum > 255 ? octetAt(2 * index) << 8 | octetAt(2 * index + 1)
                                               : octetAt(index);
        m_plainSamples += isPlain() ? 1 : 0;
        return value > m_maximum ? -1 : value;
    }

    void readPamHeader() {
        m_width = m_height = m_channels = m_maximum = 0;
        for (QByteArray key = word(); !key.isEmpty() && key != "ENDHDR"; key = word())
            if (key == "WIDTH")
                m_width = number();
            else if (key == "HEIGHT")
                m_height = number();
            else if (key == "DEPTH")
                m_channels = number();
            else if (key == "MAXVAL")
                m_maximum = number();
            else if (key == "TUPLTYPE" && word().startsWith("CMYK"))
                m_inks = true;
    }

    Result<> readHeader() {
        if (peek() != 'P')
            return flaw();
        ++m_at;
        m_kind = peek();
        ++m_at;
        if (m_kind < '1' || m_kind > '7')
            return flaw();
        if (m_kind == '7') {
            readPamHeader();
        } else {
            m_width = number();
            m_height = number();
            m_channels = m_kind == '3' || m_kind == '6' ? 3 : 1;
            m_maximum = isBitmap() ? 1 : number();
        }
        if (m_inks)
            return failWith(ErrorCode::Unsupported,
                            DocumentText::tr("This PAM image is in CMYK. Save it as PNG or PDF."));
        if (m_width < 0 || m_height < 0 || m_channels < 1 || m_channels > 4 || m_maximum < 1 ||
            m_maximum > 0xFFFF || !isNetpbmSpace(peek()))
            return flaw();
        ++m_at;
        WILCO_TRY(checkSize(m_width, m_height));
        if (isPlain() || rowOctets() * m_height <= m_octets.size() - m_at)
            return {};
        m_at = m_octets.size();
        return flaw();
    }

    const QByteArray& m_octets;
    qsizetype m_at;
    qint64 m_plainSamples = 0;
    char m_kind = 0;
    bool m_inks = false;
    qint64 m_width = 0;
    qint64 m_height = 0;
    qint64 m_channels = 0;
    qint64 m_maximum = 0;
};

class NetpbmSource : public Source {
public:
    NetpbmSource(QByteArray octets, QList<qsizetype> starts)
        : m_octets(std::move(octets)), m_starts(std::move(starts)) {}

    [[nodiscard]] int pageCount() const override { return static_cast<int>(m_starts.size()); }

    [[nodiscard]] Result<Picture> read(int index, double) const override {
        return uprightPicture(WILCO_TRY(NetpbmParser(m_octets, m_starts[index]).read()), {});
    }

private:
    QByteArray m_octets;
    QList<qsizetype> m_starts;
};

} // namespace

Result<SourcePointer> netpbmSource(const QByteArray& octets) {
    constexpr qint64 mostSamplesInProse = 64;
    NetpbmParser parser(octets, 0);
    QList<qsizetype> starts;
    Result<> sound;
    while (sound && !parser.atEnd()) {
        starts << parser.position();
        WILCO_TRY(checkPageCount(starts.size()));
        sound = parser.skip();
    }
    const auto isBinary = [](char c) { return c == '\xFF' || (c >= 0 && c < ' ' && !isNetpbmSpace(c)); };
    if (!sound && parser.plainSamples() < mostSamplesInProse && std::ranges::none_of(octets, isBinary))
        return nullptr;
    // A later image that is damaged stays a page, so that it is named when it is read.
    if (!sound && starts.size() == 1)
        return Failure(sound.error());
    return std::make_shared<NetpbmSource>(octets, starts);
}

} // namespace wilco::documents
