#include "core/io/documents/raster.h"

#include "core/io/documents/ink.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstring>

namespace wilco::documents {
namespace {

constexpr int white = 255;

/// Cameras and scanners often leave 10 or 12 bits unshifted in 16, which would otherwise be all but black.
QImage fromDeepGray(const QImage& image) {
    const auto rowOf = [&](int y) {
        return std::span(reinterpret_cast<const quint16*>(image.constScanLine(y)), image.width());
    };
    unsigned brightest = 0;
    for (int y = 0; y < image.height(); ++y)
        brightest = std::max<unsigned>(brightest, std::ranges::max(rowOf(y)));
    const int bits = static_cast<int>(std::bit_width(brightest));
    const unsigned full = bits > 12 ? 0xFFFF : (1U << std::max(bits, 8)) - 1;
    QImage gray(image.size(), QImage::Format_Grayscale8);
    for (int y = 0; y < gray.height(); ++y)
        std::ranges::transform(rowOf(y), gray.scanLine(y), [full](unsigned level) {
            return static_cast<uchar>((level * white + full / 2) / full);
        });
    return gray;
}

bool hasColour(const QImage& image) {
    for (int y = 0; y < image.height(); ++y) {
        QRgb differences = 0;
        for (const QRgb pel : std::span(reinterpret_cast<const QRgb*>(image.constScanLine(y)), image.width()))
            differences |= pel ^ pel >> 8;
        if ((differences & 0xFFFF) != 0)
            return true;
    }
    return false;
}

/// Rows are taken in alternate directions, which breaks up the worms that one direction leaves.
void diffuse(std::span<std::uint8_t> levels, bool backwards, std::vector<int>& errors) {
    const int width = static_cast<int>(levels.size());
    const int step = backwards ? -1 : 1;
    std::vector<int> below(errors.size());
    for (int done = 0, x = backwards ? width - 1 : 0; done < width; ++done, x += step) {
        const int wanted = levels[x] + errors[x + 1] / 16;
        // Pure white and black stay so: specks there would cost airtime and show nothing.
        const bool pure = levels[x] == white || levels[x] == 0;
        levels[x] = pure ? levels[x] : wanted > white / 2 ? white : 0;
        const int error = pure ? 0 : wanted - levels[x];
        errors[x + 1 + step] += 7 * error;
        below[x + 1 - step] += 3 * error;
        below[x + 1] += 5 * error;
        below[x + 1 + step] += error;
    }
    errors.swap(below);
}

} // namespace

QImage toGray(const QImage& image) {
    if (image.isNull() || image.format() == QImage::Format_Grayscale8)
        return image;
    if (image.format() == QImage::Format_Grayscale16)
        return fromDeepGray(image);
    constexpr int bandRows = 64;
    QImage gray(image.size(), QImage::Format_Grayscale8);
    for (int top = 0; top < gray.height(); top += bandRows) {
        QImage band = image.copy(0, top, image.width(), std::min(bandRows, image.height() - top));
        if (band.format() != QImage::Format_RGB32)
            band.convertTo(QImage::Format_ARGB32_Premultiplied);
        for (int y = 0; y < band.height(); ++y) {
            const auto* const pels = reinterpret_cast<const QRgb*>(band.constScanLine(y));
            std::transform(pels, pels + band.width(), gray.scanLine(top + y), [](QRgb pel) {
                const int luma = (77 * qRed(pel) + 150 * qGreen(pel) + 29 * qBlue(pel)) >> 8;
                return static_cast<uchar>(std::min(white, luma + white - qAlpha(pel)));
            });
        }
    }
    return gray;
}

QImage flattened(QImage image, int ground) {
    if (image.isNull() || image.format() == QImage::Format_Grayscale8 ||
        image.format() == QImage::Format_Grayscale16 ||
        (ground == white && image.depth() <= 8 && image.isGrayscale()))
        return toGray(image);
    if (image.hasAlphaChannel()) {
        image.convertTo(QImage::Format_ARGB32_Premultiplied);
        for (int y = 0; y < image.height(); ++y)
            for (QRgb& pel : std::span(reinterpret_cast<QRgb*>(image.scanLine(y)), image.width())) {
                const auto onGround = [clear = (white - qAlpha(pel)) * ground / white](int part) {
                    return std::min(white, part + clear);
                };
                pel = qRgb(onGround(qRed(pel)), onGround(qGreen(pel)), onGround(qBlue(pel)));
            }
        image.reinterpretAsFormat(QImage::Format_RGB32);
    } else if (image.format() != QImage::Format_RGB32) {
        image.convertTo(QImage::Format_RGB32);
    }
    return hasColour(image) ? image : toGray(image);
}

QImage scaledTo(const QImage& image, QSize size) {
    return image.size() == size
               ? image
               : flattened(image.scaled(size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation));
}

bool isBilevel(const QImage& image) {
    if (image.format() != QImage::Format_Grayscale8)
        return false;
    for (int y = 0; y < image.height(); ++y)
        if (std::ranges::any_of(std::span(image.constScanLine(y), image.width()),
                                [](uchar level) { return level != 0 && level != white; }))
            return false;
    return true;
}

QImage darkened(const QImage& gray, int steps) {
    constexpr double gammaOfStep = 1.25;
    if (steps == 0)
        return gray;
    std::array<uchar, white + 1> curve{};
    for (int level = 0; level <= white; ++level)
        curve[level] =
            static_cast<uchar>(qRound(white * std::pow(1.0 * level / white, std::pow(gammaOfStep, steps))));
    QImage changed = gray.copy();
    for (uchar& level : std::span(changed.bits(), changed.sizeInBytes()))
        level = curve[level];
    return changed;
}

QImage scaledGray(const QImage& gray, QSize size) {
    return gray.size() == size ? gray
                               : toGray(gray.scaled(size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation));
}

QImage withRulesGathered(const QImage& gray) {
    QImage gathered = gray.copy();
    const auto rowAt = [&](int y) { return gray.constScanLine(std::clamp(y, 0, gray.height() - 1)); };
    for (int y = 0, width = gray.width(); y < gray.height(); ++y) {
        const std::array rows{rowAt(y - 2), rowAt(y - 1), rowAt(y), rowAt(y + 1), rowAt(y + 2)};
        uchar* const levels = gathered.scanLine(y);
        for (int x = 0; x < width; ++x) {
            const int level = rows[2][x];
            if (level > rows[1][x] || level >= rows[3][x])
                continue;
            const int spilt = std::min(rows[0][x], rows[4][x]) - std::min(rows[1][x], rows[3][x]);
            levels[x] = static_cast<uchar>(std::clamp(level - spilt, 0, level));
        }
    }
    return gathered;
}

QImage toRaster(const fax::Page& page) {
    const bool bilevel = page.shades() == fax::Shades::Two;
    QImage image(page.width(), page.height(), bilevel ? QImage::Format_Mono : QImage::Format_Grayscale8);
    if (image.isNull())
        return image;
    if (bilevel) {
        image.setColorTable({qRgb(white, white, white), qRgb(0, 0, 0)});
        for (int y = 0; y < page.height(); ++y)
            std::memcpy(image.scanLine(y), page.row(y).data(), image.bytesPerLine());
    } else {
        paintRows(page, image, 0);
    }
    image.setDotsPerMeterX(qRound(page.dpi().x / fax::mmPerInch * 1000));
    image.setDotsPerMeterY(qRound(page.dpi().y / fax::mmPerInch * 1000));
    return image;
}

void paintRows(const fax::Page& rows, QImage& gray, int top) {
    for (int y = 0; y < rows.height(); ++y)
        rows.readLevels(y, std::span(gray.scanLine(top + y), rows.width()));
}

void screen(const QImage& gray, Screening screening, int left, fax::Page& page) {
    constexpr int strokeThreshold = 150;
    const int threshold = screening == Screening::Ink ? inkThreshold : strokeThreshold;
    std::vector<int> errors(gray.width() + 2);
    Octets row(page.width(), white);
    const std::span<std::uint8_t> levels = std::span(row).subspan(left, gray.width());
    for (int y = 0; y < gray.height(); ++y) {
        std::memcpy(levels.data(), gray.constScanLine(y), levels.size());
        if (screening == Screening::Diffusion)
            diffuse(levels, y % 2 != 0, errors);
        else if (screening != Screening::Levels)
            for (std::uint8_t& level : levels)
                level = level < threshold ? 0 : white;
        page.writeLevels(y, row);
    }
}

void invertOctets(std::span<std::uint8_t> octets) {
    for (std::uint8_t& octet : octets)
        octet ^= white;
}

bool isBlank(const fax::Page& page) {
    Octets levels(page.width());
    for (int y = 0; y < page.height(); ++y) {
        page.readLevels(y, levels);
        if (std::ranges::count(levels, white) != page.width())
            return false;
    }
    return true;
}

double darkness(const fax::Page& page) {
    std::size_t black = 0;
    for (int y = 0; y < page.height(); ++y)
        for (const std::uint8_t octet : page.row(y))
            black += octet == 0 ? 0 : std::popcount(octet);
    return static_cast<double>(black) / std::max(1.0, 1.0 * page.width() * page.height());
}

} // namespace wilco::documents
