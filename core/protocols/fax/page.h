#pragma once

#include "core/base/octets.h"

#include <bit>

namespace wilco::fax {

inline constexpr double mmPerInch = 25.4;

/// Pels per inch. Fax pels are seldom square.
struct Dpi {
    double x = 204;
    double y = 98;

    bool operator==(const Dpi&) const = default;
};

/// The number of gray shades; its logarithm is the number of bit planes (5.3.3.2).
enum class Shades { Two = 2, Four = 4, Eight = 8, Sixteen = 16 };

constexpr int planesOf(Shades shades) {
    return std::countr_zero(static_cast<unsigned>(shades));
}

/// How a received row came to be, in rising order of doubt.
enum class RowState : std::uint8_t {
    Clean,
    Repaired,  ///< Rebuilt by searching past what the error-correcting code can repair.
    Concealed, ///< Lost, and replaced by the row above.
};

/// Octets for `pels` packed pels, rounded up to whole 64-bit words.
constexpr std::size_t strideOf(int pels) {
    return static_cast<std::size_t>((pels + 63) / 64) * 8;
}

/// One page, packed. A row is one bit plane for black and white, or the Gray-coded planes of Table X.
/// In a plane 1 is black, the leftmost pel is the top bit of the first octet, and the padding is zero.
class Page {
public:
    Page() = default;
    Page(int width, Dpi dpi, Shades shades = Shades::Two, int height = 0);

    [[nodiscard]] int width() const { return m_width; }
    [[nodiscard]] int height() const { return static_cast<int>(m_states.size()); }
    [[nodiscard]] Dpi dpi() const { return m_dpi; }
    [[nodiscard]] Shades shades() const { return m_shades; }
    [[nodiscard]] int planes() const { return planesOf(m_shades); }
    [[nodiscard]] double widthMm() const { return m_width / m_dpi.x * mmPerInch; }
    [[nodiscard]] double lengthMm() const { return height() / m_dpi.y * mmPerInch; }

    /// strideOf(width()) octets.
    [[nodiscard]] OctetView row(int y, int plane = 0) const { return {&m_pels[at(y, plane)], stride()}; }
    [[nodiscard]] std::span<std::uint8_t> row(int y, int plane = 0) {
        return {&m_pels[at(y, plane)], stride()};
    }

    /// New rows are white.
    void setHeight(int rows);
    /// Adds a black-and-white row of (width() + 7) / 8 packed octets; missing ones are white.
    void addRow(OctetView packed, RowState state = RowState::Clean);
    /// Adds the rows of a page with the same width and shades.
    void addRows(const Page& more);
    [[nodiscard]] Page rows(int first, int count) const;

    /// A row as width() levels from 0 (black) to 255 (white), by Tables IX and X.
    void readLevels(int y, std::span<std::uint8_t> levels) const;
    void writeLevels(int y, OctetView levels);

    [[nodiscard]] RowState state(int y) const { return m_states[y]; }
    void setState(int y, RowState state) { m_states[y] = state; }
    [[nodiscard]] int count(RowState state) const;
    [[nodiscard]] int longestConcealedRun() const;

    bool operator==(const Page&) const = default;

private:
    [[nodiscard]] std::size_t stride() const { return strideOf(m_width); }
    [[nodiscard]] std::size_t at(int y, int plane) const {
        return (static_cast<std::size_t>(y) * planes() + plane) * stride();
    }

    int m_width = 0;
    Dpi m_dpi;
    Shades m_shades = Shades::Two;
    Octets m_pels;
    std::vector<RowState> m_states;
};

} // namespace wilco::fax
