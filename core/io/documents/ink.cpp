#include "core/io/documents/ink.h"

#include "core/io/documents/hue_census.h"
#include "core/io/documents/shapes.h"

#include <cmath>
#include <span>

namespace wilco::documents {
namespace {

constexpr int fullInk = 255;
/// The contrast at which black on white becomes ink.
constexpr int blackInkContrast = fullInk - inkThreshold;

/// The greatest contrasts with the ground within a tile, which is two cells square.
struct Peaks {
    std::uint8_t darker = 0;
    std::uint8_t lighter = 0;
    std::uint8_t chroma = 0;
    /// Of the step from one ground to another.
    std::uint8_t edge = 0;
    /// 255 where the tile shows nothing but its ground, and less the more is on it.
    std::uint8_t bare = 0;

    void include(const Peaks& other) {
        darker = std::max(darker, other.darker);
        lighter = std::max(lighter, other.lighter);
        chroma = std::max(chroma, other.chroma);
        edge = std::max(edge, other.edge);
        bare = std::max(bare, other.bare);
    }
    [[nodiscard]] int luma() const { return std::max(darker, lighter); }
    [[nodiscard]] int strongest() const { return std::max<int>(luma(), chroma); }
};

/// Each tile takes in those up to `reach` away.
Plane<Peaks> widened(const Plane<Peaks>& tiles, int reach) {
    Plane<Peaks> across = tiles;
    for (int y = 0; y < tiles.height; ++y)
        for (int x = 0; x < tiles.width; ++x)
            for (int other = std::max(0, x - reach); other <= std::min(tiles.width - 1, x + reach); ++other)
                across(x, y).include(tiles(other, y));
    Plane<Peaks> wide = across;
    for (int y = 0; y < tiles.height; ++y)
        for (int other = std::max(0, y - reach); other <= std::min(tiles.height - 1, y + reach); ++other)
            for (int x = 0; x < tiles.width; ++x)
                wide(x, y).include(across(x, other));
    return wide;
}

/// `x` and `y` are in cells. Those with the fewest runs, and so the least airtime, come first.
bool isOnHatching(int hatching, int x, int y) {
    constexpr int styles = 9;
    const int pitch = 6 + 3 * (hatching / styles);
    const bool level = y % pitch == 0;
    const bool upright = x % pitch == 0;
    const bool rising = (x + y) % (pitch + 2) == 0;
    const bool falling = (x + (pitch + 1) * y) % (pitch + 2) == 0;
    switch (hatching % styles) {
    case 0: return level;
    case 1: return rising;
    case 2: return x % pitch < 2 && y % pitch < 2;
    case 3: return upright;
    case 4: return y % pitch >= 2;
    case 5: return falling;
    case 6: return level || upright;
    case 7: return rising || falling;
    default: return (x / pitch + y / pitch) % 2 == 0;
    }
}

/// Whether the page is already ink: black strokes, and no area of any tone but white.
bool isBlackOnWhite(const QImage& image, double dpi) {
    if (image.format() != QImage::Format_Grayscale8)
        return false;
    const int side = std::max(8, qRound(dpi / 25));
    Plane<Peaks> tiles((image.width() + side - 1) / side, (image.height() + side - 1) / side);
    for (int y = 0; y < image.height(); ++y)
        for (int x = 0; x < image.width(); x += side) {
            const auto [darkest, lightest] =
                std::ranges::minmax(std::span(image.constScanLine(y) + x, std::min(side, image.width() - x)));
            tiles(x / side, y / side)
                .include({.darker = static_cast<std::uint8_t>(fullInk - darkest), .bare = lightest});
        }
    const Plane<Peaks> near = widened(tiles, 1);
    for (int tile = 0; tile < tiles.size(); ++tile)
        if (tiles[tile].bare < fullInk ||
            (tiles[tile].darker > 0 && near[tile].darker < 2 * blackInkContrast))
            return false;
    return true;
}

class Inker {
public:
    Inker(const QImage& image, double dpi, int darkening)
        : m_grounds(image, dpi), m_pels(m_grounds.pels()), m_fills(chooseFills(m_grounds)),
          m_cell(m_grounds.cellSide()), m_tile(2 * m_cell), m_strictness(std::pow(0.8, darkening)),
          m_faintest(qRound((12 + 4 * m_grounds.grain()) * m_strictness)),
          m_showThrough(qRound((m_grounds.isDrawn() ? 6 : 16) * m_strictness)),
          m_own((m_pels.width + m_tile - 1) / m_tile, (m_pels.height + m_tile - 1) / m_tile),
          m_solid(m_own.width, m_own.height), m_ink{QImage(image.size(), QImage::Format_Grayscale8)} {}

    Ink run() {
        dissolveInk();
        findEdges();
        measureContrasts();
        inkContrasts();
        m_ink.inksMerged = hasSeveralInks();
        m_ink.groundsMerged = m_fills.coloursMerged;
        drawShapes();
        drawPhotographs();
        m_ink.faintMarksLost = hasLostMarks();
        return m_ink;
    }

private:
    struct Contrast {
        /// Above 0 where the pel is darker than its ground.
        std::int16_t luma = 0;
        std::uint8_t chroma = 0;
    };

    [[nodiscard]] Colour groundAt(int x, int y) const {
        return m_grounds.colourUnder(std::clamp(y, 0, m_pels.height - 1) * m_pels.width +
                                     std::clamp(x, 0, m_pels.width - 1));
    }

    [[nodiscard]] QRect pelsOf(int column, int row) const {
        const int left = column * m_tile;
        const int top = row * m_tile;
        return {left, top, std::min(m_tile, m_pels.width - left), std::min(m_tile, m_pels.height - top)};
    }

    template <typename Visit>
    void forTiles(const Visit& visit) const {
        for (int row = 0; row < m_own.height; ++row)
            for (int column = 0; column < m_own.width; ++column)
                visit(row * m_own.width + column, pelsOf(column, row));
    }

    template <typename Visit>
    static void forPels(const QRect& area, const Visit& visit) {
        for (int y = area.top(); y <= area.bottom(); ++y)
            for (int x = area.left(); x <= area.right(); ++x)
                visit(x, y);
    }

    [[nodiscard]] const Fill& fillAt(int x, int y) const {
        return m_fills.byRegion[m_grounds.regionUnder(y * m_pels.width + x)];
    }

    void dissolveInk() {
        forTiles([this](int tile, const QRect& area) {
            m_solid[tile] = fillAt(area.left(), area.top()).kind == Fill::Kind::Solid ? 1 : 0;
        });
        std::vector<bool> dissolved;
        dissolved.reserve(m_fills.byRegion.size());
        for (const Fill& fill : m_fills.byRegion)
            dissolved.push_back(fill.kind == Fill::Kind::Solid || fill.kind == Fill::Kind::Speck);
        m_grounds.settle(dissolved);
    }

    [[nodiscard]] int faintestEdge() const {
        return m_faintest + (m_grounds.isDrawn() ? 0 : m_showThrough / 2);
    }

    /// From a tile to the next one across or down.
    [[nodiscard]] int stepOfGround(const QRect& tile) const {
        const Colour ground = groundAt(tile.left(), tile.top());
        return std::max(colourDistance(ground, groundAt(tile.left() + m_tile, tile.top())),
                        colourDistance(ground, groundAt(tile.left(), tile.top() + m_tile)));
    }

    void findEdges() {
        forTiles([this](int tile, const QRect& area) {
            const int step = stepOfGround(area);
            m_own[tile].edge = static_cast<std::uint8_t>(step >= faintestEdge() ? step : 0);
        });
        m_nearEdges = widened(m_own, 2);
    }

    /// The most different ground that lies `reach` pels away.
    [[nodiscard]] Colour otherGround(int x, int y, int reach) const {
        const Colour own = groundAt(x, y);
        return std::ranges::max(
            {groundAt(x - reach, y), groundAt(x + reach, y), groundAt(x, y - reach), groundAt(x, y + reach)},
            {}, [own](Colour other) { return colourDistance(own, other); });
    }

    /// Where two grounds meet, a blend of them is no ink.
    [[nodiscard]] Contrast contrastAt(int x, int y, bool nearEdge) const {
        const Colour pel = m_pels(x, y);
        Colour ground = m_grounds.colourUnder(y * m_pels.width + x);
        if (nearEdge && colourDistance(pel, ground) > 2) {
            const std::uint8_t luma = clampedBetween(pel, ground, otherGround(x, y, m_cell)).luma;
            ground = clampedBetween(pel, ground, otherGround(x, y, m_tile));
            ground.luma = luma;
        }
        return {static_cast<std::int16_t>(ground.luma - pel.luma),
                static_cast<std::uint8_t>(chromaDistance(pel, ground))};
    }

    void measureContrasts() {
        forTiles([this](int tile, const QRect& area) {
            int darker = 0;
            int lighter = 0;
            int chroma = 0;
            forPels(area, [&](int x, int y) {
                const Contrast contrast = contrastAt(x, y, m_nearEdges[tile].edge > 0);
                darker = std::max<int>(darker, contrast.luma);
                lighter = std::max(lighter, -contrast.luma);
                chroma = std::max<int>(chroma, contrast.chroma);
            });
            m_own[tile].include({static_cast<std::uint8_t>(darker), static_cast<std::uint8_t>(lighter),
                                 static_cast<std::uint8_t>(chroma), 0,
                                 static_cast<std::uint8_t>(fullInk - std::max({darker, lighter, chroma}))});
        });
        m_near = widened(m_own, 1);
        m_far = widened(m_near, 2);
    }

    /// The contrast from which a pel is ink: half that of the stroke to which it belongs.
    [[nodiscard]] int thresholdFor(int tile, int peak, int farPeak, int groundLuma, int showThrough) const {
        const Peaks& far = m_far[tile];
        const int usual = std::max({groundLuma, fullInk - groundLuma, peak}) / 3;
        // JPEG leaves ripples beside every strong edge.
        const int faintest = std::max({m_faintest + showThrough * groundLuma / fullInk,
                                       qRound(farPeak * m_strictness / 4), far.edge / 7});
        const int floor = fullInk - far.bare;
        if (floor > m_faintest && m_solid[tile] == 0) // A photograph, or a ground too rough to be found.
            return qRound(std::max(usual, farPeak - floor > blackInkContrast ? (floor + farPeak) / 2 : 0) *
                          m_strictness);
        if (peak < faintest)
            return std::max(faintest, usual);
        return std::max(faintest * 2 / 3, qRound(std::min(usual, peak / 2) * std::sqrt(m_strictness)));
    }

    void inkContrasts() {
        constexpr int clearLuma = 44;
        m_ink.image.fill(fullInk);
        uchar* const levels = m_ink.image.bits();
        const qsizetype stride = m_ink.image.bytesPerLine();
        forTiles([&](int tile, const QRect& area) {
            const Peaks& near = m_near[tile];
            const Peaks& far = m_far[tile];
            if (near.strongest() < m_faintest)
                return;
            const int ground = groundAt(area.left(), area.top()).luma;
            const bool byHue = near.luma() < clearLuma && near.chroma > 2 * near.luma();
            const int ofDarker = thresholdFor(tile, near.darker, far.luma(), ground, m_showThrough);
            // What shows through the paper is never lighter than it.
            const int ofLighter =
                thresholdFor(tile, near.lighter, near.darker > 2 * near.lighter ? 2 * far.luma() : far.luma(),
                             ground, m_grounds.isDrawn() ? 0 : m_showThrough);
            const int ofHue =
                thresholdFor(tile, near.chroma, std::max(far.luma(), 2 * far.chroma), ground, m_showThrough);
            forPels(area, [&](int x, int y) {
                const Contrast contrast = contrastAt(x, y, m_nearEdges[tile].edge > 0);
                const int ink = byHue               ? contrast.chroma * blackInkContrast / ofHue
                                : contrast.luma > 0 ? contrast.luma * blackInkContrast / ofDarker
                                                    : -contrast.luma * blackInkContrast / ofLighter;
                levels[y * stride + x] = static_cast<uchar>(fullInk - std::min(fullInk, ink));
            });
        });
    }

    [[nodiscard]] bool isInked(int x, int y) const { return m_ink.image.constScanLine(y)[x] < inkThreshold; }

    /// Judges each tile by the middle of its strongest stroke.
    [[nodiscard]] bool hasSeveralInks() const {
        constexpr int tilesOfSmallDot = 6;
        HueCensus census;
        forTiles([&](int tile, const QRect& area) {
            const int peak = m_own[tile].strongest();
            if (peak < m_faintest || 4 * peak < 3 * m_near[tile].strongest() || m_nearEdges[tile].edge > 0 ||
                fillAt(area.left(), area.top()).kind == Fill::Kind::Toned)
                return;
            bool counted = false;
            forPels(area, [&](int x, int y) {
                if (!counted && colourDistance(m_pels(x, y), groundAt(x, y)) == peak && isInked(x, y)) {
                    census.add(m_pels(x, y), groundAt(x, y));
                    counted = true;
                }
            });
        });
        return census.hasSeveral(tilesOfSmallDot);
    }

    /// Whether a mark or an edge stands above the grain, and yet has no ink near it.
    [[nodiscard]] bool hasLostMarks() const {
        constexpr int tilesOfShortWord = 24;
        const int visible = m_grounds.isDrawn() ? 7 : qRound(12 + 4 * m_grounds.grain());
        Plane<Peaks> inked(m_own.width, m_own.height);
        forTiles([&](int tile, const QRect& area) {
            for (int y = area.top(); y <= area.bottom(); ++y)
                if (std::ranges::min(std::span(m_ink.image.constScanLine(y) + area.left(), area.width())) <
                    inkThreshold)
                    inked[tile].darker = 1;
        });
        // JPEG's ripples reach this far from a stroke.
        inked = widened(inked, 4);
        int lost = 0;
        forTiles([&](int tile, const QRect& area) {
            if (inked[tile].darker == 0 && fillAt(area.left(), area.top()).kind != Fill::Kind::Toned &&
                std::max(m_own[tile].strongest(), stepOfGround(area)) >= visible)
                ++lost;
        });
        return lost >= tilesOfShortWord;
    }

    void drawShapes() {
        uchar* const levels = m_ink.image.bits();
        const qsizetype stride = m_ink.image.bytesPerLine();
        const Plane<Peaks> clearance = widened(m_far, 1);
        forTiles([&](int tile, const QRect& area) {
            const bool nearEdge = m_nearEdges[tile].edge > 0;
            if (!nearEdge && fillAt(area.left(), area.top()).kind != Fill::Kind::Hatched)
                return;
            const bool written = !nearEdge && clearance[tile].strongest() >= 2 * m_faintest;
            forPels(area, [&](int x, int y) {
                const Fill& fill = fillAt(x, y);
                if ((nearEdge && isOnOutline(x, y)) ||
                    (fill.kind == Fill::Kind::Hatched && !written &&
                     isOnHatching(fill.hatching, x / m_cell, y / m_cell))) {
                    levels[y * stride + x] = 0;
                    m_ink.coloursReplaced =
                        m_ink.coloursReplaced || chromaDistance(groundAt(x, y), {}) > m_faintest;
                }
            });
        });
    }

    /// Level lines, thicker where it is dark, cost a fraction of the airtime of dithering. They keep clear of
    /// strong marks, which may be labels.
    void drawPhotographs() {
        constexpr int strongMark = 110;
        constexpr int clearMark = 70;
        const int pitch = 4 * m_cell;
        uchar* const levels = m_ink.image.bits();
        const qsizetype stride = m_ink.image.bytesPerLine();
        forTiles([&](int tile, const QRect& area) {
            if (fillAt(area.left(), area.top()).kind != Fill::Kind::Toned)
                return;
            m_ink.holdsPhotograph = true;
            if (m_far[tile].strongest() >= strongMark)
                return;
            const bool marked = m_near[tile].strongest() >= clearMark;
            forPels(area, [&](int x, int y) {
                const int rank = std::abs(4 * (y % pitch) - 2 * pitch + 1);
                uchar& level = levels[y * stride + x];
                const bool onLine = 4 * pitch * (fullInk - m_pels(x, y).luma) > 3 * rank * fullInk;
                level = onLine ? 0 : marked ? level : fullInk;
            });
        });
    }

    /// An outline is a cell thick, and lies astride the edge.
    [[nodiscard]] bool isOnOutline(int x, int y) const {
        const int before = m_cell / 2;
        const int after = m_cell - before;
        const auto differ = [&](int x1, int y1, int x2, int y2) {
            return colourDistance(groundAt(x1, y1), groundAt(x2, y2)) >= faintestEdge();
        };
        return differ(x - before, y, x + after, y) || differ(x, y - before, x, y + after);
    }

    Grounds m_grounds;
    const Plane<Colour>& m_pels;
    Fills m_fills;
    int m_cell;
    int m_tile;
    /// Above 1 for a lighter page.
    double m_strictness;
    /// The least contrast that is not taken for grain.
    int m_faintest;
    /// What white paper adds to that, since print on its back shows through.
    int m_showThrough;
    Plane<Peaks> m_own;
    Plane<Peaks> m_near;
    Plane<Peaks> m_far;
    Plane<Peaks> m_nearEdges;
    Plane<std::uint8_t> m_solid;
    Ink m_ink;
};

} // namespace

Ink inkOf(const QImage& image, double dpi, int darkening) {
    if (darkening == 0 && isBlackOnWhite(image, dpi))
        return {image};
    return Inker(image, dpi, darkening).run();
}

} // namespace wilco::documents
