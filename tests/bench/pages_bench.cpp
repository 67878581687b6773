#include "tests/bench/bench.h"
#include "tests/core/io/documents/colour_pages.h"

using namespace wilco;
using test::ColourPage;

WILCO_BENCHMARK(faxColours) {
    constexpr unsigned seeds = 6;
    for (const auto layout : {ColourPage::Layout::NarrowRows, ColourPage::Layout::LargeBoxes})
        for (const bool jpeg : {false, true}) {
            qsizetype words = 0;
            qsizetype read = 0;
            for (unsigned seed = 100; seed < 100 + seeds; ++seed) {
                const ColourPage page(seed, layout);
                words += page.words.size();
                read +=
                    page.wordsReadOn(test::must(test::prepared(jpeg ? page.jpeg() : page.pdf.octets())).page);
            }
            bench::report(
                fmt::format("Fax: words in colour that tesseract reads, in {} from {}",
                            layout == ColourPage::Layout::NarrowRows ? "narrow rows" : "large boxes",
                            jpeg ? "JPEG" : "PDF"),
                fmt::format("{} of {}", read, words), "97%", 100 * read >= 97 * words);
        }
}

WILCO_BENCHMARK(faxPreparing) {
    constexpr double limitSeconds = 0.5;
    ColourPage colours(1, ColourPage::Layout::NarrowRows, 43);
    colours.pdf.points = {595, 842};
    test::PdfFile letter;
    for (int line = 0; line < 50; ++line)
        letter.write({50, 60 + 14.5 * line}, colours.words.mid(line, 12).join(u' ').toLatin1());
    const QByteArray scan = test::outputOf(u"pdftoppm"_qs, u"-r 300 -jpeg -"_qs, colours.pdf.octets());
    for (const auto& [name, file] : {std::pair{"black on white, PDF", letter.octets()},
                                     {"43 rows in colour, PDF", colours.pdf.octets()},
                                     {"43 rows in colour, JPEG at 300 dpi", scan}}) {
        const double seconds =
            bench::medianSeconds(5, [&octets = file] { test::must(test::prepared(octets)); });
        bench::report(fmt::format("Fax: preparing an A4 page at high resolution: {}", name),
                      fmt::format("{:.0f} ms", 1000 * seconds), "500 ms", seconds < limitSeconds);
    }
}
