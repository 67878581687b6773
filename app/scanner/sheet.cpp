#include "app/scanner/sheet.h"

#include "app/scanner/report.h"

#include <array>
#include <cstring>
#include <utility>
#include <vector>

namespace wilco::scanner {
namespace {

/// The shares of red, green and blue in 256 of gray.
constexpr std::array<unsigned, 3> lumaWeights{77, 150, 29};
constexpr unsigned wholeWeight = 256;
constexpr std::size_t mostPels = 100'000'000;

int channelsOf(const SANE_Parameters& frame) {
    return frame.format == SANE_FRAME_RGB ? 3 : 1;
}

bool isReadable(const SANE_Parameters& frame) {
    const long samples = long{frame.pixels_per_line} * channelsOf(frame);
    return frame.format <= SANE_FRAME_BLUE && samples > 0 &&
           samples * frame.depth <= 8L * frame.bytes_per_line &&
           (frame.depth == 8 || frame.depth == 16 || (frame.depth == 1 && frame.format == SANE_FRAME_GRAY));
}

unsigned levelOf(const SANE_Parameters& frame, const std::vector<SANE_Byte>& row, int sample) {
    if (frame.depth == 8)
        return row[sample];
    if (frame.depth == 1)
        return (row[sample / 8] << sample % 8 & 0x80) != 0 ? 0 : 255;
    std::uint16_t deep = 0;
    std::memcpy(&deep, &row[2 * sample], sizeof deep);
    return deep >> 8;
}

/// A sheet comes as one frame, or from a three-pass scanner as one for each colour.
class SheetReader {
public:
    explicit SheetReader(Resolution resolution) : m_resolution(resolution) {}

    SANE_Status run() {
        for (std::size_t pass = 0; pass < lumaWeights.size(); ++pass) {
            const SANE_Status status = readFrame();
            if (status != SANE_STATUS_GOOD && !m_begun)
                return status;
            if (status == SANE_STATUS_NO_DOCS)
                refuse("incomplete");
            check(status);
            if (isLastFrame()) {
                say("end");
                return SANE_STATUS_GOOD;
            }
        }
        refuse("incomplete");
    }

private:
    [[nodiscard]] bool isOneOfThree() const { return m_frame.format >= SANE_FRAME_RED; }
    [[nodiscard]] bool isLastFrame() const { return !isOneOfThree() || m_frame.last_frame != SANE_FALSE; }

    SANE_Status readFrame() {
        if (const SANE_Status started = sane_start(device); started != SANE_STATUS_GOOD)
            return started;
        const SANE_Int width = m_frame.pixels_per_line;
        if (const SANE_Status described = sane_get_parameters(device, &m_frame);
            described != SANE_STATUS_GOOD)
            return described;
        if (!isReadable(m_frame) || (m_begun && m_frame.pixels_per_line != width))
            check(SANE_STATUS_UNSUPPORTED);
        m_weight += isOneOfThree() ? lumaWeights[m_frame.format - SANE_FRAME_RED] : wholeWeight;
        std::vector<SANE_Byte> row(m_frame.bytes_per_line);
        std::size_t rows = 0;
        for (SANE_Int filled = 0, got = 0;; filled = (filled + got) % m_frame.bytes_per_line) {
            const SANE_Status status = sane_read(device, &row[filled], m_frame.bytes_per_line - filled, &got);
            if (status == SANE_STATUS_EOF && rows == 0)
                refuse("incomplete");
            if (status != SANE_STATUS_GOOD)
                return status == SANE_STATUS_EOF ? SANE_STATUS_GOOD : status;
            if (got > 0 && !std::exchange(m_begun, true))
                say("page\t{}\t{}\t{}\t{}", m_frame.pixels_per_line, m_frame.lines, m_resolution.x,
                    m_resolution.y);
            if (filled + got == m_frame.bytes_per_line)
                takeRow(row, rows++);
        }
    }

    void takeRow(const std::vector<SANE_Byte>& row, std::size_t number) {
        const auto width = static_cast<std::size_t>(m_frame.pixels_per_line);
        const std::size_t first = isOneOfThree() ? number * width : 0;
        if (first + width > mostPels)
            check(SANE_STATUS_NO_MEM);
        if (!isOneOfThree())
            m_sums.clear();
        m_sums.resize(std::max(m_sums.size(), first + width));
        const int channels = channelsOf(m_frame);
        std::vector<SANE_Byte> gray(width);
        for (int x = 0; x < m_frame.pixels_per_line; ++x) {
            std::uint16_t& sum = m_sums[first + x];
            for (int channel = 0; channel < channels; ++channel) {
                const unsigned weight = isOneOfThree() ? lumaWeights[m_frame.format - SANE_FRAME_RED]
                                        : channels > 1 ? lumaWeights[channel]
                                                       : wholeWeight;
                sum =
                    static_cast<std::uint16_t>(sum + weight * levelOf(m_frame, row, x * channels + channel));
            }
            gray[x] = static_cast<SANE_Byte>(sum / m_weight);
        }
        if (!isLastFrame())
            return say("alive");
        fmt::print(output, "rows\t1\n");
        std::fwrite(gray.data(), 1, gray.size(), output);
    }

    Resolution m_resolution;
    SANE_Parameters m_frame{};
    bool m_begun = false;
    /// Of the frames so far.
    unsigned m_weight = 0;
    /// Weighted levels: of the whole sheet in three passes, and else of one row.
    std::vector<std::uint16_t> m_sums;
};

} // namespace

SANE_Status scanSheet(Resolution resolution) {
    return SheetReader(resolution).run();
}

} // namespace wilco::scanner
