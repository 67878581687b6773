#pragma once

#include "core/io/documents/plane.h"

#include <QImage>

namespace wilco::documents {

/// What each pel of a page is written on: bare paper, a table's cell, a highlight, a slide's background.
///
/// The page is cut into cells of about a quarter of a millimetre. Neighbouring cells of even colour form a
/// region, and are its seeds. Every other pel belongs to the seed that reaches it across the fewest pels of
/// another colour.
class Grounds {
public:
    static constexpr int none = -1;

    /// `image` is gray or QImage::Format_RGB32.
    Grounds(const QImage& image, double dpi);

    [[nodiscard]] const Plane<Colour>& pels() const { return m_pels; }
    /// The side of a cell, in pels.
    [[nodiscard]] int cellSide() const { return m_cellSide; }
    /// How far the luma of bare ground typically strays. It is 0 on a page that was drawn.
    [[nodiscard]] double grain() const { return m_grain; }
    [[nodiscard]] bool isDrawn() const { return m_grain < 0.3; }
    /// Regions are numbered below this, but not every number is in use.
    [[nodiscard]] int regionCount() const { return m_regionCount; }

    [[nodiscard]] Colour colourUnder(int pel) const { return m_cells[m_seeds[pel]]; }
    [[nodiscard]] int regionUnder(int pel) const { return m_regions[m_seeds[pel]]; }

    /// Gives the pels of each region marked in `dissolved` to the regions around it, and then makes each
    /// ground run smoothly beneath what is written on it.
    void settle(const std::vector<bool>& dissolved);

private:
    void averageCells();
    void measureGrain();
    void findRegions();
    void smoothSeeds(int lines, int lineStep, int length, int step);
    void plantSeeds();
    void spread();
    void joinAlikeRegions();
    void interpolate();

    Plane<Colour> m_pels;
    int m_cellSide;
    Plane<Colour> m_cells;
    /// By cell; `none` for a cell that is no seed.
    Plane<int> m_regions;
    /// By pel: the index of a cell.
    Plane<int> m_seeds;
    int m_regionCount = 0;
    double m_grain = 0;
    /// The greatest step between two cells of even colour.
    int m_evenness = 0;
};

} // namespace wilco::documents
