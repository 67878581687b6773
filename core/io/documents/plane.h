#pragma once

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <vector>

namespace wilco::documents {

/// A value for each pel of a picture, or for each square of pels, row by row.
template <typename Value>
struct Plane {
    Plane() = default;
    Plane(int columns, int rows, Value value = {})
        : width(columns), height(rows), values(static_cast<std::size_t>(columns) * rows, value) {}

    Value& operator[](int index) { return values[index]; }
    const Value& operator[](int index) const { return values[index]; }
    Value& operator()(int x, int y) { return values[y * width + x]; }
    const Value& operator()(int x, int y) const { return values[y * width + x]; }
    /// The edge stands for whatever lies beyond it.
    [[nodiscard]] const Value& clamped(int x, int y) const {
        return (*this)(std::clamp(x, 0, width - 1), std::clamp(y, 0, height - 1));
    }
    [[nodiscard]] int size() const { return width * height; }

    /// Calls `visit` with the index of each place that shares a side with this one.
    template <typename Visit>
    [[gnu::always_inline]] void forNeighbours(int index, const Visit& visit) const {
        const int x = index % width;
        if (x > 0)
            visit(index - 1);
        if (x + 1 < width)
            visit(index + 1);
        if (index >= width)
            visit(index - width);
        if (index + width < size())
            visit(index + width);
    }

    int width = 0;
    int height = 0;
    std::vector<Value> values;
};

/// Y, Cb and Cr. JPEG blurs the last two, so luma is the better witness wherever it has something to say.
struct alignas(4) Colour {
    static constexpr int neutral = 128;

    std::uint8_t luma = 255;
    std::uint8_t blue = neutral;
    std::uint8_t red = neutral;

    bool operator==(const Colour&) const = default;
};

inline int chromaDistance(Colour a, Colour b) {
    return std::max(std::abs(a.blue - b.blue), std::abs(a.red - b.red)) * 3 / 4;
}

/// 255 between black and white.
inline int colourDistance(Colour a, Colour b) {
    return std::max(std::abs(a.luma - b.luma), chromaDistance(a, b));
}

/// The colour nearest to `colour` among those that lie between `a` and `b`.
inline Colour clampedBetween(Colour colour, Colour a, Colour b) {
    const auto between = [&](std::uint8_t Colour::* part) {
        return std::clamp(colour.*part, std::min(a.*part, b.*part), std::max(a.*part, b.*part));
    };
    return {between(&Colour::luma), between(&Colour::blue), between(&Colour::red)};
}

struct ColourSum {
    int luma = 0;
    int blue = 0;
    int red = 0;
    int count = 0;

    void add(Colour colour, int weight = 1) {
        luma += weight * colour.luma;
        blue += weight * colour.blue;
        red += weight * colour.red;
        count += weight;
    }

    ColourSum operator-(const ColourSum& other) const {
        return {luma - other.luma, blue - other.blue, red - other.red, count - other.count};
    }

    [[nodiscard]] Colour mean() const {
        const float share = 1.0F / static_cast<float>(std::max(1, count));
        const auto of = [&](int sum) {
            const int rounded = sum + count / 2;
            return static_cast<std::uint8_t>(static_cast<float>(rounded) * share + 0.001F);
        };
        return {of(luma), of(blue), of(red)};
    }
};

} // namespace wilco::documents
