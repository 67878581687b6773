#include "core/protocols/fax/gray.h"

namespace wilco::fax {
namespace {

/// The threshold that 5.3.3.3.3 suggests.
constexpr int busyTransitions = 60;
constexpr std::array resolutionCodes{codeword("000"), codeword("100"), codeword("110")};

/// Four pels of the upper row (high nibble) and of the lower, as L11 L21 L22 L12 L13 L23 L24 L14.
constexpr auto wobbledOctets = [] {
    constexpr std::array sources{7, 3, 2, 6, 5, 1, 0, 4};
    std::array<std::uint8_t, 256> table{};
    for (unsigned pels = 0; pels < table.size(); ++pels)
        for (const int source : sources)
            table[pels] = static_cast<std::uint8_t>(table[pels] << 1 | (pels >> source & 1));
    return table;
}();

constexpr auto unwobbledOctets = [] {
    std::array<std::uint8_t, 256> table{};
    for (unsigned pels = 0; pels < table.size(); ++pels)
        table[wobbledOctets[pels]] = static_cast<std::uint8_t>(pels);
    return table;
}();

unsigned nibbleAt(OctetView line, int index) {
    return line[index / 2] >> (index % 2 == 0 ? 4 : 0) & 15;
}

int transitionsIn(OctetView line, int width) {
    int count = 0;
    unsigned before = line[0] >> 7;
    for (const unsigned octet : line.first(width / 8)) {
        if (const unsigned changes = octet ^ (octet >> 1 | before << 7))
            count += std::popcount(changes);
        before = octet & 1;
    }
    return count;
}

} // namespace

void wobble(OctetView upper, OctetView lower, int width, int half, Line wobbled) {
    const int octets = width / 8;
    for (int at = 0; at < octets; ++at)
        wobbled[at] =
            wobbledOctets[nibbleAt(upper, half * octets + at) << 4 | nibbleAt(lower, half * octets + at)];
}

void unwobble(OctetView wobbled, int width, int half, Line upper, Line lower) {
    const int octets = width / 8;
    for (int at = 0; at < octets; at += 2) {
        const unsigned left = unwobbledOctets[wobbled[at]];
        const unsigned right = unwobbledOctets[wobbled[at + 1]];
        upper[(half * octets + at) / 2] = static_cast<std::uint8_t>((left & 0xF0) | right >> 4);
        lower[(half * octets + at) / 2] = static_cast<std::uint8_t>(left << 4 | (right & 15));
    }
}

void reduce(OctetView wobbled, int width, Line reduced) {
    constexpr unsigned mostlyBlack = 1 << 0b0111 | 1 << 0b1011 | 1 << 0b1101 | 1 << 0b1110 | 1 << 0b1111;
    std::ranges::fill(reduced, 0);
    for (int group = 0; group < width / reducedBy; ++group)
        reduced[group / 8] |=
            static_cast<std::uint8_t>((mostlyBlack >> nibbleAt(wobbled, group) & 1) << (7 - group % 8));
}

void expand(OctetView reduced, int width, Line wobbled) {
    constexpr std::array<std::uint8_t, 4> octets{0x00, 0x0F, 0xF0, 0xFF};
    for (int at = 0; at < width / 8; ++at)
        wobbled[at] = octets[reduced[at / 4] >> (6 - 2 * (at % 4)) & 3];
}

std::uint64_t resolutionCode(int fullPlanes) {
    return resolutionCodes[fullPlanes - 1];
}

std::optional<int> fullPlanesOf(std::uint64_t code) {
    const auto found = std::ranges::find(resolutionCodes, code);
    if (found == resolutionCodes.end())
        return std::nullopt;
    return static_cast<int>(found - resolutionCodes.begin()) + 1;
}

HalfPair::HalfPair(const Page& page, int y, int half)
    : planes(page.planes(), Octets(strideOf(page.width()))) {
    const int width = page.width();
    for (int plane = 0; plane < page.planes(); ++plane) {
        wobble(page.row(y, plane), page.row(std::min(y + 1, page.height() - 1), plane), width, half,
               planes[plane]);
        // Table XII has no code for a reduced plane above a full one, and plane 4 is always reduced.
        if (plane < std::ssize(resolutionCodes) && transitionsIn(planes[plane], width) >= busyTransitions)
            fullPlanes = plane + 1;
    }
    for (int plane = fullPlanes; plane < page.planes(); ++plane) {
        Octets reduced(strideOf(width / reducedBy));
        reduce(planes[plane], width, reduced);
        planes[plane] = std::move(reduced);
    }
}

Page asReceived(Page page, const Mode& mode) {
    if (!mode.gray() || mode.coding == Coding::Uncompressed)
        return page;
    const int width = page.width();
    Page received(width, page.dpi(), page.shades(), page.height() + page.height() % 2);
    Octets expanded(strideOf(width));
    for (int y = 0; y < page.height(); y += 2)
        for (int half = 0; half < 2; ++half) {
            const HalfPair pair(page, y, half);
            for (int plane = 0; plane < page.planes(); ++plane) {
                if (plane >= pair.fullPlanes)
                    expand(pair.planes[plane], width, expanded);
                unwobble(plane < pair.fullPlanes ? pair.planes[plane] : expanded, width, half,
                         received.row(y, plane), received.row(y + 1, plane));
            }
        }
    return received;
}

} // namespace wilco::fax
