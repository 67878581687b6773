#include "core/io/documents/shapes.h"

#include <span>

/// Lengths here are in cells, of which four make a millimetre.
namespace wilco::documents {
namespace {

/// Half the stem of a bold letter of about 80 points.
constexpr int deepestStroke = 10;
/// Half the height of the narrowest row that can hold text.
constexpr int shallowestRow = 5;
/// What lies less deep within a region is its blurred edge or its border.
constexpr int innerDepth = 3;
constexpr int sameColour = 12;
/// The chroma of the palest fills that office programs offer.
constexpr int faintestTint = 4;

/// A connected patch that differs from the region on which it lies.
struct Mark {
    /// Where it differs most.
    Colour colour;
    /// Like a letter, and unlike the hole in one.
    bool slender = false;
};

/// A region, with all that is written on it.
struct Shape {
    int area = 0;
    int innerArea = 0;
    /// How far its middle lies from its edge.
    int depth = 0;
    QRect box;
    Colour colour;
    /// The area in which its colour is not the mean one.
    int unevenArea = 0;
    /// Of a sample of its cells, those where its colour changes otherwise than in a smooth gradient.
    int sampled = 0;
    int mottled = 0;
    /// The shape that lies around it, or above it.
    int parent = Grounds::none;
    /// The colour of the ground on which it lies.
    Colour under;
    bool holdsShapes = false;
    int strongestMark = 0;
    std::vector<Mark> marks;

    [[nodiscard]] bool isBox() const { return 100LL * area >= 88LL * box.width() * box.height(); }
    [[nodiscard]] bool isEven() const { return 4 * unevenArea < area; }
    [[nodiscard]] int length() const { return std::max(box.width(), box.height()); }
    [[nodiscard]] bool isNeutral() const { return chromaDistance(colour, {}) < sameColour; }
    /// A status light or a chart's marker: plump, unlike a letter, and with room for a hatching.
    [[nodiscard]] bool isDot() const {
        constexpr int smallest = 11;
        return length() >= smallest && 2 * length() <= 9 * depth && marks.empty() && !holdsShapes &&
               !isNeutral();
    }
};

/// The paler two tints are, the less of a difference in hue tells them apart.
bool areAlike(Colour a, Colour b) {
    return colourDistance(a, b) < sameColour &&
           chromaDistance(a, b) <=
               std::max({faintestTint, chromaDistance(a, {}) / 2, chromaDistance(b, {}) / 2});
}

class ShapeSorter {
public:
    explicit ShapeSorter(const Grounds& grounds)
        : m_grounds(grounds), m_side(grounds.cellSide()), m_shapes(grounds.regionCount()),
          m_fills(m_shapes.size()) {
        measureDepths();
        measureShapes();
        measureMottling();
        findMarks();
    }

    Fills run() {
        for (const int index : m_order) {
            Shape& shape = m_shapes[index];
            if (shape.parent != Grounds::none) {
                const Shape& parent = m_shapes[shape.parent];
                shape.under = isGround(shape.parent) ? parent.colour : parent.under;
            }
            m_fills[index].kind = kindOf(index);
        }
        fillStemsAndDots();
        chooseHatchings();
        return {m_fills, arePlainColoursMerged()};
    }

private:
    using enum Fill::Kind;

    [[nodiscard]] int pelOf(int x, int y) const { return (y * m_grounds.pels().width + x) * m_side; }
    [[nodiscard]] bool isGround(int index) const {
        return m_fills[index].kind != Solid && m_fills[index].kind != Speck;
    }

    void measureDepths() {
        const Plane<Colour>& pels = m_grounds.pels();
        m_regions = {(pels.width + m_side - 1) / m_side, (pels.height + m_side - 1) / m_side};
        m_depths = {m_regions.width, m_regions.height, 1};
        for (int y = 0; y < m_regions.height; ++y)
            for (int x = 0; x < m_regions.width; ++x)
                m_regions(x, y) = m_grounds.regionUnder(pelOf(x, y));
        const auto beyond = [this](int cell, int step) {
            const auto of = [&](int other) {
                return m_regions[other] == m_regions[cell] ? m_depths[other] : 0;
            };
            const int row = step * m_regions.width;
            return 1 + std::min({of(cell + step), of(cell + row - 1), of(cell + row), of(cell + row + 1)});
        };
        for (int y = 1; y < m_regions.height - 1; ++y)
            for (int x = 1; x < m_regions.width - 1; ++x)
                m_depths(x, y) = beyond(y * m_regions.width + x, -1);
        for (int y = m_regions.height - 2; y > 0; --y)
            for (int x = m_regions.width - 2; x > 0; --x)
                m_depths(x, y) = std::min(m_depths(x, y), beyond(y * m_regions.width + x, 1));
    }

    void measureShapes() {
        // A sample gives the mean as well, and cannot overflow.
        constexpr int sampledBeyond = 4096;
        constexpr int sampling = 16;
        std::vector<ColourSum> sums(m_shapes.size());
        for (int y = 0; y < m_regions.height; ++y)
            for (int x = 0; x < m_regions.width; ++x) {
                const int index = m_regions(x, y);
                Shape& shape = m_shapes[index];
                if (shape.area++ == 0) {
                    m_order.push_back(index);
                    shape.parent = y > 0 ? m_regions(x, y - 1) : x > 0 ? m_regions(x - 1, y) : Grounds::none;
                    shape.box = {x, y, 1, 1};
                }
                shape.box.setCoords(std::min(x, shape.box.left()), shape.box.top(),
                                    std::max(x, shape.box.right()), y);
                shape.depth = std::max(shape.depth, m_depths(x, y));
                shape.innerArea += m_depths(x, y) >= innerDepth ? 1 : 0;
                if (shape.area < sampledBeyond || shape.area % sampling == 0)
                    sums[index].add(m_grounds.colourUnder(pelOf(x, y)));
            }
        m_largest = std::ranges::max(m_order, {}, [this](int index) { return m_shapes[index].area; });
        for (const int index : m_order) {
            Shape& shape = m_shapes[index];
            shape.colour = sums[index].mean();
            if (shape.parent != Grounds::none && m_shapes[shape.parent].box.contains(shape.box, true))
                m_shapes[shape.parent].holdsShapes = true;
        }
        for (int y = 0; y < m_regions.height; ++y)
            for (int x = 0; x < m_regions.width; ++x) {
                Shape& shape = m_shapes[m_regions(x, y)];
                shape.unevenArea +=
                    colourDistance(m_grounds.colourUnder(pelOf(x, y)), shape.colour) > 4 ? 1 : 0;
            }
    }

    void measureMottling() {
        constexpr int reach = 6;
        // The ground has been smoothed, so a soft picture bends only over a longer way.
        constexpr int longReach = 14;
        constexpr int leastBend = 5;
        for (int y = reach; y + reach < m_regions.height; y += 2)
            for (int x = reach; x + reach < m_regions.width; x += 2) {
                if (m_depths(x, y) <= reach)
                    continue;
                const auto bends = [&](int across, int down) {
                    ColourSum ends;
                    ends.add(m_grounds.colourUnder(pelOf(x - across, y - down)));
                    ends.add(m_grounds.colourUnder(pelOf(x + across, y + down)));
                    return 2 * colourDistance(ends.mean(), m_grounds.colourUnder(pelOf(x, y))) >=
                           leastBend + m_grounds.grain();
                };
                Shape& shape = m_shapes[m_regions(x, y)];
                ++shape.sampled;
                const bool deep = m_depths(x, y) > longReach;
                if (bends(reach, 0) || bends(0, reach) ||
                    (deep && (bends(longReach, 0) || bends(0, longReach))))
                    ++shape.mottled;
            }
    }

    /// A sheet of paper under an uneven light is mottled too, though less.
    [[nodiscard]] bool isPhotograph(int index) const {
        constexpr int leastSample = 200;
        const Shape& shape = m_shapes[index];
        if (shape.sampled < leastSample)
            return shape.parent != Grounds::none && m_fills[shape.parent].kind == Toned && !shape.isEven();
        return !shape.isEven() && 100 * shape.mottled > (index == m_largest ? 40 : 25) * shape.sampled;
    }

    [[nodiscard]] int contrastAt(int pel) const {
        return colourDistance(m_grounds.pels()[pel], m_grounds.colourUnder(pel));
    }

    /// Calls `visit` with each pel well within a shape, and that shape. The paper itself needs no search.
    template <typename Visit>
    void forInnerPels(const Visit& visit) {
        const int paper = isBlack(m_shapes[m_largest]) ? Grounds::none : m_largest;
        for (int y = 0; y < m_regions.height; ++y)
            for (int x = 0; x < m_regions.width; ++x)
                if (m_depths(x, y) >= innerDepth && m_regions(x, y) != paper)
                    for (int row = 0; row < m_side; ++row)
                        for (int column = 0; column < m_side; ++column)
                            visit(pelOf(x, y) + row * m_grounds.pels().width + column, m_regions(x, y));
    }

    void findMarks() {
        const int faintest = 14 + qRound(3 * m_grounds.grain());
        forInnerPels([this](int pel, int index) {
            m_shapes[index].strongestMark = std::max(m_shapes[index].strongestMark, contrastAt(pel));
        });
        std::vector<bool> seen(m_grounds.pels().size());
        forInnerPels([&](int pel, int index) {
            const int least = std::max(faintest, m_shapes[index].strongestMark * 2 / 5);
            if (!seen[pel] && contrastAt(pel) >= least)
                traceMark(pel, index, least, seen);
        });
    }

    void traceMark(int first, int index, int leastContrast, std::vector<bool>& seen) {
        // The square of the perimeter over the area is 16 for a square, and 20 for a disc of pels.
        constexpr int slenderness = 32;
        const Plane<Colour>& pels = m_grounds.pels();
        std::vector<int> members{first};
        seen[first] = true;
        qint64 perimeter = 0;
        qint64 inner = 0;
        for (std::size_t next = 0; next < members.size(); ++next) {
            const int at = members[next];
            inner += m_depths(at % pels.width / m_side, at / pels.width / m_side) >= innerDepth ? 1 : 0;
            pels.forNeighbours(at, [&](int pel) {
                if (m_grounds.regionUnder(pel) != index || contrastAt(pel) < leastContrast) {
                    ++perimeter;
                } else if (!seen[pel]) {
                    seen[pel] = true;
                    members.push_back(pel);
                }
            });
        }
        const qint64 area = std::ssize(members);
        if (inner >= 3LL * m_side * m_side && 4 * inner >= area)
            m_shapes[index].marks.push_back(
                {pels[std::ranges::max(members, {}, [this](int pel) { return contrastAt(pel); })],
                 perimeter * perimeter >= slenderness * area});
    }

    /// Scanned black is paler than drawn black.
    [[nodiscard]] bool isBlack(const Shape& shape) const {
        return shape.isNeutral() && shape.colour.luma < (m_grounds.isDrawn() ? 48 : 80);
    }

    /// A scanner tints even white paper.
    [[nodiscard]] bool isTinted(const Shape& shape) const {
        return chromaDistance(shape.colour, {}) >= (m_grounds.isDrawn() ? faintestTint : sameColour);
    }

    /// Whether areas of clearly different colours were all left white. The page's own ground is no such area.
    [[nodiscard]] bool arePlainColoursMerged() const {
        const Shape* first = nullptr;
        for (const int index : m_order) {
            const Shape& shape = m_shapes[index];
            if (m_fills[index].kind != Plain || index == m_largest || shape.depth < shallowestRow ||
                !isTinted(shape) || areAlike(shape.colour, m_shapes[m_largest].colour))
                continue;
            if (first && !areAlike(first->colour, shape.colour))
                return true;
            first = first ? first : &shape;
        }
        return false;
    }

    /// Whether its marks are writing, rather than the holes of a bold letter or of a bar code.
    [[nodiscard]] bool bearsWriting(const Shape& shape) const {
        constexpr int faintestOnBlack = 48;
        const bool black = isBlack(shape);
        const int contrast = colourDistance(shape.colour, shape.under);
        int letters = 0;
        for (const Mark& mark : shape.marks) {
            if (colourDistance(mark.colour, clampedBetween(mark.colour, shape.colour, shape.under)) >
                    2 * sameColour &&
                (!black || mark.slender))
                return true;
            if (mark.slender && (!black || colourDistance(mark.colour, shape.colour) >= faintestOnBlack))
                letters += 2 * colourDistance(mark.colour, shape.under) > contrast ? 3 : 1;
        }
        if (!black && shape.depth > deepestStroke)
            return !shape.marks.empty();
        return letters >= (black || !shape.isBox() ? 3 : 1) && shape.depth >= shallowestRow &&
               2 * shape.innerArea >= shape.area;
    }

    [[nodiscard]] Fill::Kind kindOf(int index) const {
        constexpr int paleGray = 28;
        constexpr int watermarkGray = 70;
        const Shape& shape = m_shapes[index];
        const int contrast = colourDistance(shape.colour, shape.under);
        if (isPhotograph(index))
            return Toned;
        if (contrast < sameColour + 4 * m_grounds.grain() || bearsWriting(shape))
            return Plain;
        const bool stroke = shape.depth <= deepestStroke;
        if (isBlack(shape))
            return index == m_largest && shape.holdsShapes ? Plain : Solid;
        if (index == m_largest)
            return Plain;
        const bool even = shape.isEven();
        if (even && shape.isDot() && stroke)
            return Hatched;
        if (stroke && (!shape.isBox() || shape.depth < innerDepth)) {
            const bool watermark =
                shape.isNeutral() && contrast < watermarkGray && shape.depth >= shallowestRow;
            return !even ? Speck : watermark ? Plain : Solid;
        }
        if (!even && !shape.isBox())
            return shape.area > m_regions.size() / 10 ? Plain : Speck;
        const bool paper = !isTinted(shape) && colourDistance(shape.colour, {}) < paleGray;
        return !stroke && (paper || shape.holdsShapes || shape.area > m_regions.size() / 4) ? Plain : Hatched;
    }

    /// The l and the full stop of a heading are boxes, as a legend's keys are, but stand among letters.
    void fillStemsAndDots() {
        const auto topOf = [this](int index) { return m_shapes[index].box.top(); };
        std::vector<int> letters;
        std::vector<int> boxes;
        for (const int index : m_order)
            if (m_fills[index].kind == Solid)
                letters.push_back(index);
            else if (m_fills[index].kind == Hatched && m_shapes[index].depth <= deepestStroke)
                boxes.push_back(index);
        for (std::size_t next = 0; next < letters.size(); ++next) {
            const Shape& letter = m_shapes[letters[next]];
            const int reach = 6 * std::min(letter.depth, deepestStroke);
            const QRect around = letter.box.adjusted(-reach, -reach, reach, reach);
            for (const int index : std::span(std::ranges::lower_bound(boxes, around.top() - reach, {}, topOf),
                                             std::ranges::upper_bound(boxes, around.bottom(), {}, topOf)))
                if (const Shape& box = m_shapes[index];
                    m_fills[index].kind == Hatched && box.box.intersects(around) &&
                    2 * letter.depth >= box.depth && colourDistance(letter.colour, box.colour) < sameColour) {
                    m_fills[index].kind = Solid;
                    letters.push_back(index);
                }
        }
    }

    /// A shape with a label on it is hatched too, if a legend has a key of its colour.
    void chooseHatchings() {
        constexpr int longestKey = 32;
        struct Hatching {
            Colour colour;
            bool keyed = false;
        };
        std::vector<Hatching> hatchings;
        const auto find = [&](const Shape& shape) {
            return std::ranges::find_if(
                hatchings, [&](const Hatching& hatching) { return areAlike(hatching.colour, shape.colour); });
        };
        for (const int index : m_order) {
            const Shape& shape = m_shapes[index];
            if (m_fills[index].kind != Hatched)
                continue;
            auto hatching = find(shape);
            if (hatching == hatchings.end())
                hatching = hatchings.insert(hatching, {shape.colour});
            hatching->keyed = hatching->keyed || (shape.isBox() && shape.length() <= longestKey &&
                                                  shape.length() <= 5 * shape.depth &&
                                                  colourDistance(shape.colour, {}) >= sameColour);
            m_fills[index].hatching = static_cast<int>(hatching - hatchings.begin());
        }
        for (const int index : m_order) {
            const Shape& shape = m_shapes[index];
            const auto hatching = find(shape);
            if (m_fills[index].kind == Plain && index != m_largest && shape.depth > deepestStroke &&
                hatching != hatchings.end() && hatching->keyed)
                m_fills[index] = {Hatched, static_cast<int>(hatching - hatchings.begin())};
        }
    }

    const Grounds& m_grounds;
    int m_side;
    Plane<int> m_regions;
    Plane<int> m_depths;
    std::vector<Shape> m_shapes;
    std::vector<Fill> m_fills;
    /// The shapes from the top of the page down, so that each comes after its parent.
    std::vector<int> m_order;
    int m_largest = 0;
};

} // namespace

Fills chooseFills(const Grounds& grounds) {
    return ShapeSorter(grounds).run();
}

} // namespace wilco::documents
