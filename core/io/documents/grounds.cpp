#include "core/io/documents/grounds.h"

#include <array>
#include <numeric>

namespace wilco::documents {
namespace {

constexpr double cellsPerInch = 100;
constexpr int leastSeedsOfRegion = 10;
/// In cells. A faint, blurred stroke passes for even colour, and must not become its own ground.
constexpr int smoothingReach = 8;

Plane<Colour> coloursOf(const QImage& image) {
    Plane<Colour> pels(image.width(), image.height());
    for (int y = 0; y < pels.height; ++y) {
        const uchar* const row = image.constScanLine(y);
        if (image.format() == QImage::Format_Grayscale8) {
            std::transform(row, row + pels.width, &pels(0, y), [](uchar level) { return Colour{level}; });
            continue;
        }
        const auto* const colours = reinterpret_cast<const QRgb*>(row);
        std::transform(colours, colours + pels.width, &pels(0, y), [](QRgb pel) {
            const int luma = (77 * qRed(pel) + 150 * qGreen(pel) + 29 * qBlue(pel)) >> 8;
            return Colour{static_cast<std::uint8_t>(luma),
                          static_cast<std::uint8_t>(Colour::neutral + ((qBlue(pel) - luma) * 143 >> 8)),
                          static_cast<std::uint8_t>(Colour::neutral + ((qRed(pel) - luma) * 181 >> 8))};
        });
    }
    return pels;
}

using Histogram = std::array<int, 256>;

/// The mean of the lower three quarters, which leaves out what is written on a page.
double typicalOf(const Histogram& counts) {
    const int wanted = std::accumulate(counts.begin(), counts.end(), 0) * 3 / 4;
    double sum = 0;
    for (int value = 0, left = wanted; left > 0; left -= counts[value++])
        sum += 1.0 * value * std::min(left, counts[value]);
    return sum / std::max(1, wanted);
}

} // namespace

Grounds::Grounds(const QImage& image, double dpi)
    : m_pels(coloursOf(image)), m_cellSide(std::max(2, qRound(dpi / cellsPerInch))) {
    averageCells();
    measureGrain();
    findRegions();
    smoothSeeds(m_cells.height, m_cells.width, m_cells.width, 1);
    smoothSeeds(m_cells.width, 1, m_cells.height, m_cells.width);
    plantSeeds();
    spread();
    joinAlikeRegions();
}

void Grounds::averageCells() {
    m_cells = {(m_pels.width + m_cellSide - 1) / m_cellSide, (m_pels.height + m_cellSide - 1) / m_cellSide};
    for (int row = 0; row < m_cells.height; ++row)
        for (int column = 0; column < m_cells.width; ++column) {
            ColourSum sum;
            const int right = std::min(m_pels.width, (column + 1) * m_cellSide);
            for (int y = row * m_cellSide; y < std::min(m_pels.height, (row + 1) * m_cellSide); ++y)
                for (int x = column * m_cellSide; x < right; ++x)
                    sum.add(m_pels(x, y));
            m_cells(column, row) = sum.mean();
        }
}

void Grounds::measureGrain() {
    constexpr int sampling = 7;
    constexpr double coarsestGrain = 6;
    constexpr int evennessWithoutGrain = 6;
    Histogram ofPels{};
    Histogram ofCells{};
    for (int cell = 1; cell < m_cells.size(); cell += sampling) {
        const Colour pel = m_pels(cell % m_cells.width * m_cellSide, cell / m_cells.width * m_cellSide);
        ++ofPels[std::abs(pel.luma - m_cells[cell - 1].luma)];
        ++ofCells[colourDistance(m_cells[cell], m_cells[cell - 1])];
    }
    m_grain = std::min(coarsestGrain, typicalOf(ofPels));
    m_evenness = evennessWithoutGrain + qRound(4 * std::min(coarsestGrain, typicalOf(ofCells)));
}

void Grounds::findRegions() {
    constexpr int unnumbered = -2;
    m_regions = {m_cells.width, m_cells.height, unnumbered};
    const auto separate = [this](int a, int b) {
        if (colourDistance(m_cells[a], m_cells[b]) > m_evenness)
            m_regions[a] = m_regions[b] = none;
    };
    for (int y = 0, cell = 0; y < m_cells.height; ++y)
        for (int x = 0; x < m_cells.width; ++x, ++cell) {
            separate(cell, x > 0 ? cell - 1 : cell);
            separate(cell, y > 0 ? cell - m_cells.width : cell);
        }
    std::vector<int> members;
    for (int first = 0; first < m_cells.size(); ++first) {
        if (m_regions[first] != unnumbered)
            continue;
        members = {first};
        m_regions[first] = m_regionCount;
        for (std::size_t next = 0; next < members.size(); ++next)
            m_regions.forNeighbours(members[next], [&](int cell) {
                if (m_regions[cell] == unnumbered) {
                    m_regions[cell] = m_regionCount;
                    members.push_back(cell);
                }
            });
        if (std::ssize(members) >= leastSeedsOfRegion)
            ++m_regionCount;
        else
            for (const int cell : members)
                m_regions[cell] = none;
    }
}

/// A moving mean along each unbroken run of seeds. It narrows towards the ends, so as to follow a slope.
void Grounds::smoothSeeds(int lines, int lineStep, int length, int step) {
    std::vector<ColourSum> sums(length + 1);
    for (int line = 0; line < lines; ++line)
        for (int at = 0; at < length; ++at) {
            const int first = line * lineStep + at * step;
            int count = 0;
            int changes = 0;
            for (int cell = first; at < length && m_regions[cell] != none; ++at, ++count, cell += step) {
                sums[count + 1] = sums[count];
                sums[count + 1].add(m_cells[cell]);
                changes += m_cells[cell] == m_cells[first] ? 0 : 1;
            }
            for (int index = 0; changes > 0 && index < count; ++index) {
                const int reach = std::min({smoothingReach, index + 2, count - index + 1});
                m_cells[first + index * step] =
                    (sums[std::min(count, index + reach + 1)] - sums[std::max(0, index - reach)]).mean();
            }
        }
}

void Grounds::plantSeeds() {
    m_seeds = {m_pels.width, m_pels.height, none};
    for (int y = 0; y < m_pels.height; ++y)
        for (int x = 0, cell = y / m_cellSide * m_cells.width; x < m_pels.width; x += m_cellSide, ++cell)
            if (m_regions[cell] != none)
                std::fill_n(&m_seeds(x, y), std::min(m_cellSide, m_pels.width - x), cell);
}

/// A search by breadth, in which a step onto the seed's own colour is free.
void Grounds::spread() {
    if (std::ranges::all_of(m_seeds.values, [](int seed) { return seed == none; })) {
        // Nothing is even, so the page is taken to lie on white.
        m_cells[0] = {};
        m_regions[0] = m_regionCount++;
        std::ranges::fill(m_seeds.values, 0);
        return;
    }
    // A pel that has been reached at a cost holds its seed thus, until the free steps have all been taken.
    const auto pending = [](int seed) { return none - 1 - seed; };
    const int tolerance = 2 * m_evenness;
    std::vector<int> front;
    std::vector<int> costly;
    const auto step = [&](int pel, int seed) {
        if (colourDistance(m_pels[pel], m_cells[seed]) <= tolerance) {
            m_seeds[pel] = seed;
            front.push_back(pel);
        } else if (m_seeds[pel] == none) {
            m_seeds[pel] = pending(seed);
            costly.push_back(pel);
        }
    };
    for (int y = 0, pel = 0; y < m_seeds.height; ++y)
        for (int x = 0; x < m_seeds.width; ++x, ++pel)
            if (m_seeds[pel] >= 0 &&
                (m_seeds[pel - (x > 0 ? 1 : 0)] | m_seeds[pel + (x + 1 < m_seeds.width ? 1 : 0)] |
                 m_seeds[pel - (y > 0 ? m_seeds.width : 0)] |
                 m_seeds[pel + (y + 1 < m_seeds.height ? m_seeds.width : 0)]) < 0)
                front.push_back(pel);
    while (!front.empty()) {
        // NOLINTNEXTLINE(modernize-loop-convert): the front grows as it is walked.
        for (std::size_t next = 0; next < front.size(); ++next) {
            const int seed = m_seeds[front[next]];
            m_seeds.forNeighbours(front[next], [&](int pel) {
                if (m_seeds[pel] < 0)
                    step(pel, seed);
            });
        }
        front.clear();
        for (const int pel : costly)
            if (m_seeds[pel] < 0) {
                m_seeds[pel] = pending(m_seeds[pel]);
                front.push_back(pel);
            }
        costly.clear();
    }
}

/// A rule or a letter can cut one ground into several regions.
void Grounds::joinAlikeRegions() {
    std::vector<int> joined(m_regionCount);
    std::iota(joined.begin(), joined.end(), 0);
    const auto rootOf = [&](int region) {
        while (joined[region] != region)
            region = joined[region] = joined[joined[region]];
        return region;
    };
    const auto join = [&](int a, int b) {
        if (regionUnder(a) != regionUnder(b) &&
            colourDistance(colourUnder(a), colourUnder(b)) <= m_evenness + 2)
            joined[rootOf(regionUnder(a))] = rootOf(regionUnder(b));
    };
    for (int y = m_cellSide; y < m_pels.height; y += m_cellSide)
        for (int x = m_cellSide; x < m_pels.width; x += m_cellSide) {
            const int pel = y * m_pels.width + x;
            join(pel, pel - m_cellSide);
            join(pel, pel - m_cellSide * m_pels.width);
        }
    for (int& region : m_regions.values)
        region = region == none ? none : rootOf(region);
}

void Grounds::settle(const std::vector<bool>& dissolved) {
    if (std::ranges::find(dissolved, true) != dissolved.end()) {
        for (int& region : m_regions.values)
            region = region != none && dissolved[region] ? none : region;
        for (int& seed : m_seeds.values)
            seed = m_regions[seed] == none ? none : seed;
        spread();
    }
    interpolate();
}

/// Each cell that is no seed takes its colour from the nearest seeds of its region on all four sides.
void Grounds::interpolate() {
    constexpr int farthest = 64;
    constexpr int weightOfNearest = 1024;
    const Plane<int> seeded = m_regions;
    const int width = seeded.width;
    std::vector<int> above(width, none);
    std::vector<int> below(width, none);
    for (int y = 0; y < seeded.height; ++y)
        for (int x = 0, left = none, right = none; x < width; ++x) {
            if (seeded(x, y) != none) {
                left = x;
                above[x] = y;
                continue;
            }
            for (right = std::max(right, x); right < width && seeded(right, y) == none;)
                ++right;
            for (below[x] = std::max(below[x], y); below[x] < seeded.height && seeded(x, below[x]) == none;)
                ++below[x];
            const int region = regionUnder((y * m_pels.width + x) * m_cellSide);
            ColourSum sum;
            for (const auto& [column, row] : {std::pair{left, y}, {right, y}, {x, above[x]}, {x, below[x]}})
                if (const int distance = std::abs(column - x) + std::abs(row - y);
                    distance <= farthest && column >= 0 && column < width && row >= 0 &&
                    row < seeded.height && seeded(column, row) == region)
                    sum.add(m_cells(column, row), weightOfNearest / distance);
            if (sum.count == 0)
                continue;
            m_cells(x, y) = sum.mean();
            m_regions(x, y) = region;
            for (int row = y * m_cellSide; row < std::min(m_pels.height, (y + 1) * m_cellSide); ++row)
                for (int column = x * m_cellSide; column < std::min(m_pels.width, (x + 1) * m_cellSide);
                     ++column)
                    if (m_regions[m_seeds(column, row)] == region)
                        m_seeds(column, row) = y * width + x;
        }
}

} // namespace wilco::documents
