#pragma once

#include "core/store/plots.h"
#include "widgets/common/theme.h"

namespace wilco::widgets {

/// The map's colours. They go by a theme that is named, since paper is light whatever the window is.
struct MapInks {
    QRgb sea, land, shore, border, town, grid, paper, text, accent;
    /// Tiles are multiplied by this.
    QRgb tileLight;
    /// In the order of store::Affiliation.
    std::array<QRgb, 4> lines, fills;

    [[nodiscard]] QColor line(store::Affiliation side) const { return lines[static_cast<std::size_t>(side)]; }
    [[nodiscard]] QColor fill(store::Affiliation side) const { return fills[static_cast<std::size_t>(side)]; }

    static const MapInks& of(Theme theme) {
        // clang-format off
        static constexpr std::array<MapInks, 3> inks{{
            {0xd5e5f0, 0xf6f4ec, 0x9dbbd1, 0xb3a3ad, 0x6f6a63, 0x4d6a8a, 0xffffff, 0x1b232c, 0x7a3fb0, 0xffffff,
             {0x7d6500, 0x14559f, 0x15703c, 0xb8232b}, {0xffef80, 0x80d8ff, 0xaaf0aa, 0xff8a8a}},
            {0x141c26, 0x2a2f35, 0x3d5266, 0x66606e, 0x98a0a8, 0x7f9bb8, 0x191d22, 0xe4e8ed, 0xc7a0f0, 0x909090,
             {0xf2dc5a, 0x74c2ff, 0x6fdc96, 0xff8a88}, {0x8f7d12, 0x1c6ab5, 0x1d8046, 0xb52a30}},
            {0x040201, 0x170e06, 0x40280f, 0x4d3010, 0x8a5e2a, 0x9a6a2c, 0x080402, 0xcf9048, 0xe0b020, 0x40260a,
             {0xd8b818, 0xcf9048, 0x84a328, 0xf04a28}, {0x5c4c06, 0x5e3c16, 0x324410, 0x781a0c}},
        }};
        // clang-format on
        return inks[static_cast<std::size_t>(theme)];
    }
};

} // namespace wilco::widgets
