#include "core/protocols/fax/run_length.h"

#include "core/protocols/fax/page.h"
#include "core/protocols/fax/run_codes.h"

namespace wilco::fax {
namespace {

constexpr int makeUpStep = 64;
constexpr int longestMakeUp = 2560;
constexpr unsigned longestCode = 13;
/// No coding spends more than this on a pel.
constexpr std::size_t mostBitsPerPel = 16;
constexpr std::uint64_t allPels = ~std::uint64_t{0};

struct Code {
    std::uint32_t value = 0;
    std::uint32_t bits = 0;
};

constexpr Code codeOf(std::string_view text) {
    return {static_cast<std::uint32_t>(codeword(text)), static_cast<std::uint32_t>(text.size())};
}

struct ColourTables {
    /// By run: the make-up codeword, if any, joined to the terminating one.
    std::array<Code, longestMakeUp + makeUpStep> codes{};
    Code longest;
    /// By the next bits of the stream: run * 16 + bits, or 0.
    std::array<std::uint16_t, 1U << longestCode> runs{};

    constexpr explicit ColourTables(const std::array<std::string_view, 91>& texts) {
        std::array<Code, makeUpStep + longestMakeUp / makeUpStep> all{};
        for (std::size_t at = 0; at < all.size(); ++at) {
            all[at] = codeOf(at < texts.size() ? texts[at] : longRunCodes[at - texts.size()]);
            const std::size_t run = at < makeUpStep ? at : (at - makeUpStep + 1) * makeUpStep;
            for (std::size_t next = all[at].value; next < runs.size(); next += std::size_t{1} << all[at].bits)
                runs[next] = static_cast<std::uint16_t>(run << 4 | all[at].bits);
        }
        for (std::size_t run = 0; run < codes.size(); ++run) {
            const Code makeUp = run < makeUpStep ? Code{} : all[makeUpStep - 1 + run / makeUpStep];
            const Code last = all[run % makeUpStep];
            codes[run] = {makeUp.value | last.value << makeUp.bits, makeUp.bits + last.bits};
        }
        longest = all.back();
    }

    [[nodiscard]] unsigned lookUp(std::uint64_t bits) const { return runs[bits & lowBits(longestCode)]; }
};

constexpr ColourTables whiteTables(whiteCodes);
constexpr ColourTables blackTables(blackCodes);

constexpr const ColourTables& tablesOf(bool black) {
    return black ? blackTables : whiteTables;
}

/// 64 pels, the leftmost in the top bit.
std::uint64_t pelWord(const std::uint8_t* line, int index) {
    std::uint64_t word = 0;
    std::memcpy(&word, line + 8 * index, sizeof word);
    return __builtin_bswap64(word);
}

[[gnu::always_inline]] inline void putRun(BitStream::Burst& out, const ColourTables& tables, int run) {
    for (; run >= longestMakeUp + makeUpStep; run -= longestMakeUp) [[unlikely]]
        out.append(tables.longest.value, tables.longest.bits);
    out.append(tables.codes[run].value, tables.codes[run].bits);
}

/// Reads one run's codewords and moves `x` past it. `bits` holds the cursor's next bits, and is kept so.
[[gnu::always_inline]] inline bool takeRun(BitStream::Cursor& in, std::uint64_t& bits,
                                           const ColourTables& tables, int& x) {
    unsigned entry = tables.lookUp(bits);
    while (entry >= makeUpStep << 4) {
        const auto run = static_cast<int>(entry >> 4);
        x += run;
        in.skip(entry & 15);
        bits = in.peek();
        entry = tables.lookUp(bits);
        if (entry >= makeUpStep << 4 && (run != longestMakeUp || x > maxLinePels)) [[unlikely]]
            return false;
    }
    x += static_cast<int>(entry >> 4);
    in.skip(entry & 15);
    bits >>= entry & 15;
    return entry != 0;
}

/// Builds a line from the places where its colour changes, with no branch on a run's length.
class Edges {
public:
    explicit Edges(int width) : m_width(width), m_count((width + 63) / 64) {
        std::fill_n(m_words.begin(), m_count + 1, 0);
    }

    void add(int x) { m_words[x >> 6] ^= allPels >> (x & 63); }

    void paint(Line line) const {
        std::uint64_t colour = 0;
        for (int index = 0; index < m_count; ++index) {
            std::uint64_t word = m_words[index] ^ colour;
            colour = 0 - (word & 1);
            if (index == m_width / 64)
                word &= ~(allPels >> (m_width % 64));
            word = __builtin_bswap64(word);
            std::memcpy(line.data() + 8 * index, &word, sizeof word);
        }
    }

private:
    std::array<std::uint64_t, maxLinePels / 64 + 1> m_words;
    int m_width;
    int m_count;
};

Parsed conclude(const BitStream& in, Position at, bool whole, const Edges& edges, Line line) {
    if (at + (whole ? 0 : longestCode) > in.end())
        return {Fit::Short, std::min(at, in.end())};
    if (whole)
        edges.paint(line);
    return {whole ? Fit::Whole : Fit::Broken, at};
}

/// The first pel from `x` on that is not of this colour, or `width`.
int runEnd(OctetView line, int x, bool black, int width) {
    for (; x < width; x = (x | 63) + 1)
        if (const std::uint64_t other = (pelWord(line.data(), x / 64) ^ (black ? allPels : 0)) << (x % 64))
            return std::min(width, x + std::countl_zero(other));
    return width;
}

/// b1 of T.4 4.2.1.3.1. Before the line's start a0 is -1.
int changeAbove(OctetView above, int a0, bool black, int width) {
    return runEnd(above, a0 < 0 ? 0 : runEnd(above, a0, !black, width), black, width);
}

constexpr Code passCode = codeOf("0001");
constexpr Code horizontalCode = codeOf("001");
constexpr int verticalReach = 3;
constexpr std::array<Code, 2 * verticalReach + 1> verticalCodes{
    codeOf("0000010"), codeOf("000010"), codeOf("010"),    codeOf("1"),
    codeOf("011"),     codeOf("000011"), codeOf("0000011")};

bool takeCode(BitStream::Cursor& in, Code code) {
    const bool present = (in.peek() & lowBits(code.bits)) == code.value;
    in.skip(present ? code.bits : 0);
    return present;
}

} // namespace

void encodeRuns(OctetView line, int width, BitStream& out) {
    // Finding the changes first, in a loop of its own, leaves the coding loop with nothing to mispredict.
    std::array<std::uint16_t, maxLinePels + 2> changes;
    std::uint16_t* last = changes.data();
    std::uint64_t before = 0;
    for (int first = 0; first < width; first += 64) {
        const std::uint64_t word = pelWord(line.data(), first / 64);
        std::uint64_t marks = word ^ (word >> 1 | before << 63);
        before = word;
        while (marks != 0) {
            const int offset = std::countl_zero(marks);
            *last++ = static_cast<std::uint16_t>(first + offset);
            marks ^= (std::uint64_t{1} << 63) >> offset;
        }
    }
    if (last == changes.data() || last[-1] != width)
        *last++ = static_cast<std::uint16_t>(width);

    BitStream::Burst burst(out, mostBitsPerPel * (width + 1));
    int x = 0;
    const std::uint16_t* change = changes.data();
    for (; change + 1 < last; x = change[1], change += 2) {
        putRun(burst, whiteTables, change[0] - x);
        putRun(burst, blackTables, change[1] - change[0]);
    }
    if (change < last)
        putRun(burst, whiteTables, *change - x);
}

Parsed decodeRuns(const BitStream& in, Position at, int width, Line line) {
    BitStream::Cursor cursor(in, at);
    Edges edges(width);
    int x = 0;
    bool known = true;
    while (true) {
        std::uint64_t bits = cursor.peek();
        known = takeRun(cursor, bits, whiteTables, x);
        if (!known || x >= width)
            break;
        edges.add(x);
        known = takeRun(cursor, bits, blackTables, x);
        if (!known || x >= width)
            break;
        edges.add(x);
    }
    return conclude(in, cursor.position(), known && x == width, edges, line);
}

void encodeAgainst(OctetView above, OctetView line, int width, BitStream& out) {
    BitStream::Burst burst(out, mostBitsPerPel * (width + 1));
    bool black = false;
    for (int a0 = -1; a0 < width;) {
        const int a1 = runEnd(line, std::max(a0, 0), black, width);
        const int b1 = changeAbove(above, a0, black, width);
        const int b2 = runEnd(above, b1, !black, width);
        if (b2 < a1) {
            burst.append(passCode.value, passCode.bits);
            a0 = b2;
        } else if (std::abs(a1 - b1) <= verticalReach) {
            const Code code = verticalCodes[a1 - b1 + verticalReach];
            burst.append(code.value, code.bits);
            a0 = a1;
            black = !black;
        } else {
            const int a2 = runEnd(line, a1, !black, width);
            burst.append(horizontalCode.value, horizontalCode.bits);
            putRun(burst, tablesOf(black), a1 - std::max(a0, 0));
            putRun(burst, tablesOf(!black), a2 - a1);
            a0 = a2;
        }
    }
}

Parsed decodeAgainst(OctetView above, const BitStream& in, Position at, int width, Line line) {
    BitStream::Cursor cursor(in, at);
    Edges edges(width);
    bool black = false;
    const auto takeEdge = [&](int& x, bool colour) {
        std::uint64_t bits = cursor.peek();
        if (!takeRun(cursor, bits, tablesOf(colour), x) || x > width)
            return false;
        edges.add(x);
        return true;
    };
    int a0 = -1;
    while (a0 < width) {
        const int b1 = changeAbove(above, a0, black, width);
        if (takeCode(cursor, passCode)) {
            a0 = runEnd(above, b1, !black, width);
        } else if (takeCode(cursor, horizontalCode)) {
            int x = std::max(a0, 0);
            if (!takeEdge(x, black) || !takeEdge(x, !black))
                break;
            a0 = x;
        } else {
            int offset = -verticalReach;
            while (offset <= verticalReach && !takeCode(cursor, verticalCodes[offset + verticalReach]))
                ++offset;
            if (offset > verticalReach || b1 + offset <= a0 || b1 + offset > width)
                break;
            a0 = b1 + offset;
            edges.add(a0);
            black = !black;
        }
    }
    return conclude(in, cursor.position(), a0 == width, edges, line);
}

RunCode runCodeAt(std::uint64_t bits, bool black) {
    const unsigned entry = tablesOf(black).lookUp(bits);
    return {static_cast<int>(entry >> 4), entry & 15};
}

int differingPels(OctetView a, OctetView b) {
    int count = 0;
    for (int index = 0; index < std::ssize(a) / 8; ++index)
        count += std::popcount(pelWord(a.data(), index) ^ pelWord(b.data(), index));
    return count;
}

} // namespace wilco::fax
