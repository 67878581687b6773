#pragma once

#include "core/base/line/noise.h"
#include "core/io/files/convert.h"
#include "core/protocols/fax/receiver.h"
#include "core/protocols/fax/transmitter.h"

#include <QProcess>

#include <map>

/// Pages and lines for the fax tests and benchmarks.
namespace wilco::test {

inline QByteArray toPbm(const fax::Page& page) {
    QByteArray pbm =
        "P4\n" + QByteArray::number(page.width()) + ' ' + QByteArray::number(page.height()) + '\n';
    for (int y = 0; y < page.height(); ++y)
        pbm += toByteArray(page.row(y).first((page.width() + 7) / 8));
    return pbm;
}

/// CCITT test page 1 to 8, from Debian's jbigkit-testdata.
inline const fax::Page& ccittPage(int number) {
    constexpr int rows = 2376;
    constexpr int rowOctets = 216;
    static std::map<int, fax::Page> pages;
    auto [entry, added] = pages.try_emplace(number, 8 * rowOctets, fax::Dpi{204, 196});
    if (added) {
        QProcess unpack;
        unpack.start(u"jbgtopbm"_qs, {u"/usr/share/jbigkit-testdata/ccitt%1.jbg"_qs.arg(number)});
        unpack.waitForFinished(-1);
        const QByteArray pels = unpack.readAllStandardOutput().right(rows * rowOctets);
        if (pels.size() != rows * rowOctets)
            qFatal("The CCITT pages need the packages jbigkit-bin and jbigkit-testdata.");
        for (int y = 0; y < rows; ++y)
            entry->second.addRow(asOctets(pels).subspan(y * rowOctets, rowOctets));
    }
    return entry->second;
}

/// The same at medium resolution: every other row.
inline fax::Page mediumPage(int number) {
    fax::Page page = fax::Mode().blankPage();
    for (int y = 0; y < ccittPage(number).height(); y += 2)
        page.addRow(ccittPage(number).row(y));
    return page;
}

/// Smooth ramps with a busy band, so that auto resolution goes both ways.
inline fax::Page patternPage(const fax::Mode& mode, int rows, unsigned seed = 1) {
    std::minstd_rand random(seed);
    fax::Page page = mode.blankPage(rows);
    Octets levels(page.width());
    for (int y = 0; y < rows; ++y) {
        for (int x = 0; x < page.width(); ++x)
            levels[x] = static_cast<std::uint8_t>(
                y % 8 < 4 && x < 300 && x % 3 == 0 ? random() : (x + 3 * y + seed) / 3);
        page.writeLevels(y, levels);
    }
    return page;
}

inline fax::Document documentOf(const std::vector<fax::Page>& pages, const fax::Mode& mode) {
    return {pages.size(), mode,
            [pages](std::size_t index, const fax::Mode&) -> Result<fax::Page> { return pages[index]; }};
}

inline Octets lineOf(const std::vector<fax::Page>& pages, const fax::Mode& mode, int rate = 2400) {
    Octets line;
    const Result<> sent =
        fax::transmit(documentOf(pages, mode), {.rate = rate, .appended = mode != mode.standard()},
                      [&](OctetView piece) { append(line, piece); });
    if (!sent)
        qFatal("%s", sent.error().message.c_str());
    return line;
}

inline Octets withErrors(OctetView line, double ratio, std::uint64_t seed) {
    return line::Noise({.errorRatio = ratio}, seed).apply(line);
}

inline Octets randomOctets(std::size_t count, std::uint64_t seed) {
    std::mt19937_64 random(seed);
    Octets octets(count);
    std::ranges::generate(octets, [&] { return static_cast<std::uint8_t>(random()); });
    return octets;
}

template <typename Kind>
std::vector<Kind> eventsOf(const std::vector<fax::Event>& events) {
    std::vector<Kind> found;
    for (const fax::Event& event : events)
        if (const auto* wanted = std::get_if<Kind>(&event))
            found.push_back(*wanted);
    return found;
}

inline std::vector<fax::ReceivedPage> pagesIn(OctetView line, std::size_t piece = 4096) {
    fax::Receiver receiver;
    for (std::size_t at = 0; at < line.size(); at += piece)
        receiver.receive(line.subspan(at, std::min(piece, line.size() - at)), {});
    receiver.finish();
    return eventsOf<fax::ReceivedPage>(receiver.takeEvents());
}

struct InkedLines {
    int kept = 0;
    int sent = 0;
};

/// A line is kept if it came exactly, unconcealed, and in its place give or take the rows lost or gained so
/// far.
inline InkedLines inkedLines(const fax::Page& sent, const fax::Page& received) {
    InkedLines lines;
    const Octets white(fax::strideOf(sent.width()));
    for (int y = 0, offset = 0; y < sent.height(); ++y) {
        if (std::ranges::equal(sent.row(y), white))
            continue;
        ++lines.sent;
        for (const int step : {0, 1, -1, 2, -2, 3, -3}) {
            const int row = y + offset + step;
            if (row >= 0 && row < received.height() && received.state(row) != fax::RowState::Concealed &&
                std::ranges::equal(sent.row(y), received.row(row))) {
                ++lines.kept;
                offset += step;
                break;
            }
        }
    }
    return lines;
}

/// Bits as the standard prints them, so that tests can state a format without the code under test.
inline std::string bitText(OctetView line) {
    std::string text;
    for (const std::uint8_t octet : line)
        for (int bit = 0; bit < 8; ++bit)
            text += (octet >> bit & 1) != 0 ? '1' : '0';
    return text;
}

inline Octets fromBitText(const std::string& text) {
    Octets line((text.size() + 7) / 8, 0xFF);
    for (std::size_t at = 0; at < text.size(); ++at)
        line[at / 8] ^= static_cast<std::uint8_t>((text[at] == '0' ? 1 : 0) << (at % 8));
    return line;
}

inline std::string joined(std::initializer_list<std::string> pieces) {
    std::string all;
    for (const std::string& piece : pieces)
        all += piece;
    return all;
}

inline std::string times(std::size_t count, const std::string& text) {
    std::string all;
    while (count-- > 0)
        all += text;
    return all;
}

namespace printed {
inline const std::string s0 = "111100010011010";
inline const std::string s1 = "111101011001000";
inline const std::string notS1 = "000010100110111";
inline const std::string eol = "000000000001";
/// White runs of 1728 and 0.
inline const std::string whiteLine = "01001101100110101";

inline std::string som(std::size_t x, std::size_t frames = 3) {
    return times(frames, s1 + s0 + times(x, "1") + s0 + s1);
}
} // namespace printed

} // namespace wilco::test
