#include "core/io/documents/export.h"
#include "core/io/documents/parts.h"
#include "core/io/documents/prepare.h"
#include "core/io/documents/tiff_file.h"
#include "core/protocols/fax/run_length.h"
#include "tests/bench/bench.h"
#include "tests/core/protocols/fax/fixtures.h"
#include "tests/support/live_station.h"

#include <QCoreApplication>

#include <QFile>
#include <QTemporaryDir>

#include <malloc.h>

using namespace wilco;
using test::ccittPage;

namespace {

constexpr fax::Mode benchFec{.resolution = fax::Resolution::High};
constexpr fax::Mode benchPlain{.resolution = fax::Resolution::High, .coding = fax::Coding::Compressed};
constexpr int ccittRowOctets = 216;

/// One strip of one-dimensional coding without fill bits, as ours is.
QByteArray libtiffEncode(const fax::Page& page) {
    documents::TiffFile file;
    TIFFSetField(file.handle(), TIFFTAG_IMAGEWIDTH, page.width());
    TIFFSetField(file.handle(), TIFFTAG_IMAGELENGTH, page.height());
    TIFFSetField(file.handle(), TIFFTAG_ROWSPERSTRIP, page.height());
    TIFFSetField(file.handle(), TIFFTAG_PHOTOMETRIC, PHOTOMETRIC_MINISWHITE);
    TIFFSetField(file.handle(), TIFFTAG_COMPRESSION, COMPRESSION_CCITTFAX3);
    TIFFWriteEncodedStrip(file.handle(), 0, const_cast<std::uint8_t*>(page.row(0).data()),
                          ccittRowOctets * page.height());
    return file.finish();
}

fax::BitStream encodeRows(const fax::Page& page) {
    fax::BitStream bits;
    for (int y = 0; y < page.height(); ++y) {
        bits.append(fax::eol, fax::eolBits);
        fax::encodeRuns(page.row(y), page.width(), bits);
    }
    return bits;
}

void decodeRows(const fax::BitStream& bits, fax::Page& page) {
    fax::Position at = 0;
    for (int y = 0; y < page.height(); ++y)
        at = fax::decodeRuns(bits, bits.nextOne(at) + 1, page.width(), page.row(y)).end;
}

struct Race {
    double ours = 0;
    double theirs = 0;
    double leastRatio = 1e9;

    void run(const std::function<void()>& our, const std::function<void()>& their) {
        constexpr int runs = 51;
        const double ourTime = bench::medianSeconds(runs, our);
        const double theirTime = bench::medianSeconds(runs, their);
        ours += ourTime;
        theirs += theirTime;
        leastRatio = std::min(leastRatio, theirTime / ourTime);
    }

    void report(const std::string& what, bool correct) const {
        bench::report(what + ", eight CCITT pages",
                      fmt::format("{:.2f} ms, {:.2f} times as fast ({:.2f} on the worst page)", 1e3 * ours,
                                  theirs / ours, leastRatio),
                      fmt::format("libtiff {:.2f} ms; at least 1.5 times", 1e3 * theirs),
                      correct && theirs >= 1.5 * ours);
    }
};

double worstLengthPercent(const fax::Mode& mode) {
    double worst = 0;
    for (int number = 1; number <= 8; ++number)
        for (const int rate : {2400, 9600, 16000}) {
            const fax::Page sent =
                mode.resolution == fax::Resolution::High ? ccittPage(number) : test::mediumPage(number);
            const Octets line = test::lineOf({sent}, mode, rate);
            for (const int round : {3, 4}) {
                const auto pages = test::pagesIn(test::withErrors(line, 1e-2, round * rate + number));
                worst = std::max(worst, std::abs(100.0 * pages.at(0).page.height() / sent.height() - 100));
            }
        }
    return worst;
}

/// How far resident memory rises while a file is prepared, sent, received and packed again.
double megabytesForJob(int pages) {
    const QTemporaryDir folder;
    QList<Part> received;
    for (int page = 0; page < pages; ++page)
        received << documents::toPart(ccittPage(1 + page % 8));
    const QStringList file =
        documents::exportParts(std::exchange(received, {}), folder.filePath(u"job.tif"_qs)).value();
    malloc_trim(0);
    QFile peak(u"/proc/self/clear_refs"_qs);
    if (!peak.open(QIODevice::WriteOnly | QIODevice::Unbuffered) || peak.write("5") != 1)
        qFatal("The peak of resident memory cannot be reset.");
    const double before = test::statusMegabytes(QCoreApplication::applicationPid(), "VmRSS");

    const QList<Part> parts = documents::prepareFiles(file, {{benchFec}}).value().parts;
    fax::Receiver receiver;
    const Result<> sent = fax::transmit(documents::toDocument(parts, benchFec), {}, [&](OctetView piece) {
        receiver.receive(piece, {});
        for (const fax::ReceivedPage& page : test::eventsOf<fax::ReceivedPage>(receiver.takeEvents()))
            received << documents::toPart(page.page);
    });
    if (!sent || received != parts)
        qFatal("The job did not arrive as it was sent.");
    return test::statusMegabytes(QCoreApplication::applicationPid(), "VmHWM") - before;
}

} // namespace

WILCO_BENCHMARK(faxCoding) {
    Race encoding;
    Race decoding;
    bool correct = true;
    double slowest = 0;
    for (int number = 1; number <= 8; ++number) {
        const fax::Page& page = ccittPage(number);
        fax::BitStream bits;
        QByteArray tiff;
        encoding.run([&] { bits = encodeRows(page); }, [&] { tiff = libtiffEncode(page); });
        fax::Page ours = benchFec.blankPage(page.height());
        fax::Page theirs = ours;
        decoding.run(
            [&] { decodeRows(bits, ours); },
            [&] { TIFFReadEncodedStrip(documents::TiffFile(tiff).handle(), 0, theirs.row(0).data(), -1); });
        const Octets line = test::lineOf({page}, benchFec, 16000);
        std::vector<fax::ReceivedPage> pages;
        slowest = std::max(slowest, bench::medianSeconds(11, [&] { pages = test::pagesIn(line); }));
        correct = correct && ours == page && theirs == page && pages.at(0).page == page;
    }
    encoding.report("Run-length encoding", correct);
    decoding.report("Run-length decoding", correct);
    bench::report("Fax: the whole FEC receive path, slowest CCITT page",
                  fmt::format("{:.1f} ms", 1e3 * slowest), "50 ms", correct && slowest < 0.05);
}

WILCO_BENCHMARK(faxNoise) {
    constexpr int seeds = 5;
    std::string each;
    test::InkedLines all;
    for (const int number : {1, 4, 7}) {
        const Octets line = test::lineOf({ccittPage(number)}, benchFec);
        test::InkedLines sum;
        for (int seed = 1; seed <= seeds; ++seed) {
            const auto lines =
                test::inkedLines(ccittPage(number),
                                 test::pagesIn(test::withErrors(line, 1e-2, 100 * seed + number)).at(0).page);
            sum = {sum.kept + lines.kept, sum.sent + lines.sent};
        }
        each += fmt::format(" {:.1f}%", 100.0 * sum.kept / sum.sent);
        all = {all.kept + sum.kept, all.sent + sum.sent};
    }
    bench::report("Fax: inked lines kept at 1e-2 with FEC, CCITT pages 1, 4 and 7",
                  fmt::format("{:.1f}% (each:{})", 100.0 * all.kept / all.sent, each), "93%",
                  all.kept >= 0.93 * all.sent);

    for (fax::Mode mode : {benchFec, benchPlain})
        for (const bool twoDimensional : {false, true})
            for (const fax::Resolution resolution : {fax::Resolution::High, fax::Resolution::Medium}) {
                mode.twoDimensional = twoDimensional;
                mode.resolution = resolution;
                const double worst = worstLengthPercent(mode);
                bench::report(fmt::format("Fax: page length at 1e-2, worst of 8 pages at 3 rates, twice; {}",
                                          fax::describe(mode)),
                              fmt::format("{:.2f}% off", worst), "1%", worst <= 1);
            }
}

WILCO_BENCHMARK(faxStart) {
    constexpr int trialsPerMode = 40'000;
    using enum fax::Coding;
    // The last is told by an appended command, with no FEC to shield it.
    const auto modes = std::to_array<fax::Mode>({{.coding = Uncompressed},
                                                 {.coding = Compressed},
                                                 {.coding = Fec},
                                                 {.coding = Compressed, .twoDimensional = true}});
    int found = 0;
    for (const fax::Mode& mode : modes) {
        const Octets line = test::lineOf({mode.blankPage(8)}, mode, 1200);
        line::Noise noise({}, 1);
        for (int trial = 0; trial < trialsPerMode; ++trial) {
            noise.setImpairments({.errorRatio = 1e-2, .inverted = trial % 2 != 0});
            const auto pages = test::pagesIn(noise.apply(line));
            found += pages.size() == 1 && pages[0].mode == mode ? 1 : 0;
        }
    }
    const int trials = static_cast<int>(modes.size()) * trialsPerMode;
    bench::report("Fax: start and mode found at 1e-2", fmt::format("{} of {}", found, trials), "99.99%",
                  found >= 0.9999 * trials);

    constexpr int hours = 24;
    std::size_t pages = 0;
    for (int hour = 0; hour < hours; ++hour)
        pages += test::pagesIn(test::randomOctets(16000 / 8 * 3600, hour)).size();
    bench::report(fmt::format("Fax: false pages in {} hours of noise at 16000 bit/s", hours),
                  std::to_string(pages), "0", pages == 0);
}

WILCO_BENCHMARK(faxMemory) {
    const double few = megabytesForJob(2);
    const double many = megabytesForJob(50);
    const double unpacked = 50.0 * ccittRowOctets * ccittPage(1).height() / (1 << 20);
    bench::report("Fax: peak memory added by a 50-page job, from file to received pages",
                  fmt::format("{:.1f} MB (2 pages: {:.1f} MB)", many, few),
                  fmt::format("50 unpacked pages: {:.1f} MB at one bit a pel", unpacked), many < unpacked);
}
