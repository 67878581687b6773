#include "core/io/documents/document_text.h"
#include "core/io/documents/raster.h"
#include "core/io/documents/source.h"

namespace wilco::documents {
namespace {

/// Runs of opaque pels along the rows, with a transparent pel at either end.
struct OpaqueRuns {
    qint64 all = 0;
    /// Those that are short, like the strokes of letters, and that white paper would hide altogether.
    qint64 white = 0;
    /// Opaque pels, by their luma in steps of 32.
    std::array<qint64, 8> lumas{};
};

OpaqueRuns opaqueRunsOf(const QImage& image) {
    constexpr int nearlyWhite = 232;
    OpaqueRuns runs;
    for (int y = 0; y < image.height(); ++y) {
        const QImage row = image.copy(0, y, image.width(), 1).convertToFormat(QImage::Format_ARGB32);
        int length = 0;
        bool white = false;
        for (const QRgb pel : std::span(reinterpret_cast<const QRgb*>(row.constBits()), row.width())) {
            if (qAlpha(pel) >= 128) {
                ++length;
                ++runs.lumas[qGray(pel) / 32];
                white = white && std::min({qRed(pel), qGreen(pel), qBlue(pel)}) >= nearlyWhite;
                continue;
            }
            runs.all += length > 0 ? 1 : 0;
            runs.white += length > 0 && white && 2 * length < row.width() ? 1 : 0;
            length = 0;
            white = true;
        }
    }
    return runs;
}

} // namespace

Picture opaquePicture(QImage image) {
    constexpr int fewestRuns = 8;
    const OpaqueRuns runs = image.hasAlphaChannel() ? opaqueRunsOf(image) : OpaqueRuns();
    if (runs.white < fewestRuns)
        return {flattened(std::move(image))};
    // A few may be only the fringe of dark marks, which a gray ground would turn into ink.
    if (4 * runs.white < runs.all)
        return {
            .image = flattened(std::move(image)),
            .notes = {DocumentText::tr("Its transparent ground became white, which hides some white marks. "
                                       "If they matter, save it on a gray ground.")}};
    const int rarest = std::ranges::min({4, 5, 3, 2}, {}, [&runs](int step) { return runs.lumas[step]; });
    return {.image = flattened(std::move(image), 32 * rarest + 16),
            .notes = {
                DocumentText::tr("It has white marks on a transparent ground, so that was taken as gray.")}};
}

} // namespace wilco::documents
