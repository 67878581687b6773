#include "core/protocols/fax/page.h"

#include <algorithm>
#include <array>

namespace wilco::fax {
namespace {

constexpr int levelsPerStep = 17;
constexpr int allPlanes = 4;

constexpr unsigned grayCode(unsigned step) {
    return step ^ (step >> 1);
}

/// The level recorded for each Gray code (Table X).
std::array<std::uint8_t, 16> recordedLevels(Shades shades) {
    // Steps count from 0 here, from 1 in the table.
    constexpr std::array<std::array<int, 16>, allPlanes> steps{
        {{0, 15},
         {0, 5, 11, 15},
         {0, 3, 5, 7, 9, 11, 13, 15},
         {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15}}};
    std::array<std::uint8_t, 16> levels{};
    for (unsigned shade = 0; shade < static_cast<unsigned>(shades); ++shade)
        levels[grayCode(shade)] =
            static_cast<std::uint8_t>(255 - levelsPerStep * steps[planesOf(shades) - 1][shade]);
    return levels;
}

} // namespace

Page::Page(int width, Dpi dpi, Shades shades, int height) : m_width(width), m_dpi(dpi), m_shades(shades) {
    setHeight(height);
}

void Page::setHeight(int rows) {
    m_pels.resize(at(rows, 0));
    m_states.resize(rows);
}

void Page::addRow(OctetView packed, RowState state) {
    setHeight(height() + 1);
    m_states.back() = state;
    const std::span<std::uint8_t> added = row(height() - 1);
    std::copy_n(packed.begin(), std::min<std::size_t>(packed.size(), (m_width + 7) / 8), added.begin());
    if (m_width % 8 != 0)
        added[m_width / 8] &= static_cast<std::uint8_t>(0xFF00 >> (m_width % 8));
}

void Page::addRows(const Page& more) {
    append(m_pels, more.m_pels);
    m_states.insert(m_states.end(), more.m_states.begin(), more.m_states.end());
}

Page Page::rows(int first, int count) const {
    Page part(m_width, m_dpi, m_shades);
    part.m_pels = toOctets(OctetView(m_pels).subspan(at(first, 0), at(count, 0)));
    part.m_states.assign(m_states.begin() + first, m_states.begin() + first + count);
    return part;
}

void Page::readLevels(int y, std::span<std::uint8_t> levels) const {
    std::uint8_t* const codes = levels.data();
    const int pels = m_width;
    std::fill_n(codes, pels, 0);
    for (int plane = 0; plane < planes(); ++plane) {
        const std::uint8_t* const bits = row(y, plane).data();
        for (int x = 0; x < pels; ++x)
            codes[x] = static_cast<std::uint8_t>(codes[x] << 1 | (bits[x >> 3] >> (~x & 7) & 1));
    }
    const auto recorded = recordedLevels(m_shades);
    std::transform(codes, codes + pels, codes, [&](std::uint8_t code) { return recorded[code]; });
}

void Page::writeLevels(int y, OctetView levels) {
    static constexpr auto codes = [] {
        std::array<std::uint8_t, 256> all{};
        for (unsigned level = 0; level < all.size(); ++level)
            all[level] =
                static_cast<std::uint8_t>(grayCode((255 - level + levelsPerStep / 2) / levelsPerStep));
        return all;
    }();
    const int pels = m_width;
    for (int plane = 0; plane < planes(); ++plane) {
        std::uint8_t* const bits = row(y, plane).data();
        for (int first = 0; first < pels; first += 8) {
            unsigned octet = 0;
            for (int x = first; x < std::min(pels, first + 8); ++x)
                octet |= (codes[levels[x]] >> (allPlanes - 1 - plane) & 1U) << (~x & 7);
            bits[first / 8] = static_cast<std::uint8_t>(octet);
        }
    }
}

int Page::count(RowState state) const {
    return static_cast<int>(std::ranges::count(m_states, state));
}

int Page::longestConcealedRun() const {
    int longest = 0;
    int run = 0;
    for (const RowState state : m_states) {
        run = state == RowState::Concealed ? run + 1 : 0;
        longest = std::max(longest, run);
    }
    return longest;
}

} // namespace wilco::fax
