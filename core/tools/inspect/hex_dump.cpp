#include "core/tools/inspect/hex_dump.h"

#include "core/base/text/encoding.h"
#include "core/base/text/scanner.h"
#include "core/tools/inspect/hex_literals.h"

#include <charconv>

namespace wilco::inspect {
namespace {

using Dumps = Noted<std::vector<Octets>>;

bool isHexWord(std::string_view word) {
    return !word.empty() && word.find_first_not_of("0123456789abcdefABCDEF") == std::string_view::npos;
}

std::string_view firstWordOf(std::string_view line) {
    return line.substr(0, line.find(' '));
}

std::string_view nextLineOf(std::string_view& rest) {
    const std::string_view line = rest.substr(0, rest.find('\n'));
    rest.remove_prefix(std::min(line.size() + 1, rest.size()));
    return text::trimmed(line);
}

/// A line that begins with an offset, and has octets or nothing after it.
struct DumpLine {
    std::string_view offset;
    bool colon = false;
    std::string_view rest;

    [[nodiscard]] bool isAtZero() const { return offset.find_first_not_of('0') == std::string_view::npos; }
};

std::optional<DumpLine> dumpLineOf(std::string_view line) {
    std::string_view label = firstWordOf(line);
    const std::string_view rest = text::trimmed(line.substr(label.size()));
    const bool colon = label.ends_with(':');
    label.remove_suffix(colon ? 1 : 0);
    label.remove_prefix(colon && label.starts_with("0x") ? 2 : 0);
    const std::string_view group = firstWordOf(rest);
    if (!isHexWord(label) || label.size() < 4 || label.size() > 16 ||
        (!rest.empty() && (!isHexWord(group) || group.size() % 2 != 0)))
        return std::nullopt;
    return DumpLine{label, colon, rest};
}

/// A dump begins with an offset that ends in a colon, or with one of zero that is longer than its groups.
bool opensDump(const DumpLine& line) {
    const std::size_t group = firstWordOf(line.rest).size();
    return group > 0 && (line.colon || (line.isAtZero() &&
                                        (group == 2 || line.offset.size() == 6 || line.offset.size() == 7)));
}

bool hasOffsets(std::string_view text) {
    while (!text.empty()) {
        const std::string_view words = nextLineOf(text);
        if (const auto line = dumpLineOf(words); line && opensDump(*line))
            return true;
        if (words.size() > 2 && fromHex(words))
            return false;
    }
    return false;
}

/// The octets of one line in both the orders that its groups may have.
struct LineOctets {
    Octets straight;
    Octets swapped;
    std::size_t widestGroup = 0;
    /// Whether the line's column of text shows them in that order.
    bool showsStraight = false;
    bool showsSwapped = false;

    void add(std::string_view group) {
        const Octets octets = *fromHex(group);
        append(straight, octets);
        swapped.insert(swapped.end(), octets.rbegin(), octets.rend());
        widestGroup = std::max(widestGroup, octets.size());
    }
};

bool isTextOf(const Octets& octets, std::string_view column) {
    std::string shown;
    for (const std::uint8_t octet : octets)
        shown += octet >= ' ' && octet <= '~' ? static_cast<char>(octet) : '.';
    return text::trimmed(shown) == column;
}

/// From after the offset to before the column of text.
LineOctets octetsOfLine(std::string_view line) {
    constexpr std::size_t longestColumn = 256;
    LineOctets read;
    std::optional<LineOctets> beforeGap;
    for (std::string_view group; isHexWord(group = firstWordOf(line)) && group.size() % 2 == 0;) {
        read.add(group);
        const std::string_view rest = text::trimmed(line.substr(group.size()));
        const std::size_t gap = line.size() - group.size() - rest.size();
        line = rest;
        if (gap >= 2 && read.straight.size() <= longestColumn) {
            read.showsStraight = isTextOf(read.straight, rest);
            read.showsSwapped = isTextOf(read.swapped, rest);
            if (read.showsStraight || read.showsSwapped)
                return read;
        }
        // Two spaces part the halves of a line of single octets. Any other gap comes before the text, unless
        // the text shows otherwise: xxd -e sets a short last group to the right.
        if (!beforeGap && (gap > 2 || (gap == 2 && (group.size() != 2 || read.straight.size() != 8 ||
                                                    firstWordOf(rest).size() != 2))))
            beforeGap = read;
    }
    return beforeGap.value_or(read);
}

class DumpReader {
public:
    Result<Dumps> read(std::string_view text) {
        for (m_number = 1; !text.empty(); ++m_number) {
            const std::string_view words = nextLineOf(text);
            const auto line = dumpLineOf(words);
            if (line && (m_origin || opensDump(*line)))
                WILCO_TRY(take(*line));
            else if (words == "*")
                m_repeats = true;
            else if (!words.empty())
                WILCO_TRY(skip(words));
        }
        WILCO_TRY(close());
        if (m_skipped > 0)
            m_dumps.notes.push_back({fmt::format("Lines without octets were left out: {}, from line {}.",
                                                 m_skipped, m_firstSkipped)});
        return std::move(m_dumps);
    }

private:
    [[nodiscard]] Failure misplaced() const {
        return fail(ErrorCode::Malformed, "Line {} of the dump does not begin with the offset of octet {}.",
                    m_number, m_all.straight.size());
    }

    Result<> skip(std::string_view words) {
        if (m_repeats)
            return misplaced();
        // Under such a title Wireshark prints again what it has made of earlier packets.
        if (words.ends_with(" bytes):")) {
            WILCO_TRY(close());
            m_derived = !words.starts_with("Frame") && !words.starts_with("Packet");
        }
        m_firstSkipped = m_skipped++ == 0 ? m_number : m_firstSkipped;
        return {};
    }

    Result<> take(const DumpLine& line) {
        if (m_origin && line.isAtZero())
            WILCO_TRY(close());
        const bool fromOd = !line.colon && (line.offset.size() == 6 || line.offset.size() == 7);
        if (!m_origin) {
            if (fromOd && firstWordOf(line.rest).size() > 2)
                return fail(ErrorCode::Unsupported,
                            "This dump shows words with their octets swapped; use hexdump -C or xxd.");
            m_base = fromOd && line.offset.size() == 7 ? 8 : 16; // Only od writes seven digits.
        }
        std::uint64_t offset = 0;
        if (std::from_chars(line.offset.begin(), line.offset.end(), offset, m_base).ptr != line.offset.end())
            return misplaced();
        m_origin = m_origin.value_or(offset);
        offset -= *m_origin;
        if (offset > maxDumpOctets - std::min(m_total, maxDumpOctets))
            return fail(ErrorCode::TooLarge, "A hex dump may hold at most {} MB.", maxDumpOctets >> 20);
        while (m_repeats && !m_previous.straight.empty() && m_all.straight.size() < offset)
            keep(m_previous);
        if (offset != m_all.straight.size())
            return misplaced();
        m_repeats = false;
        m_previous = octetsOfLine(line.rest);
        keep(m_previous);
        return {};
    }

    void keep(const LineOctets& line) {
        append(m_all.straight, line.straight);
        append(m_all.swapped, line.swapped);
        m_all.widestGroup = std::max(m_all.widestGroup, line.widestGroup);
        m_all.showsStraight |= line.showsStraight && !line.showsSwapped;
        m_all.showsSwapped |= line.showsSwapped && !line.showsStraight;
    }

    Result<> close() {
        if (!std::exchange(m_origin, std::nullopt))
            return {};
        LineOctets all = std::exchange(m_all, {});
        m_total += all.straight.size();
        if (std::exchange(m_derived, false))
            return {};
        // Groups of two are in order wherever there is a colon; wider ones are as often swapped.
        if (all.straight != all.swapped && all.showsStraight == all.showsSwapped &&
            (all.widestGroup > 2 || all.showsSwapped))
            return fail(ErrorCode::Unsupported, "This dump does not show in which order the octets of its "
                                                "words are; use xxd without -e or -g.");
        if (all.showsSwapped)
            addNote(m_dumps.notes,
                    {"The dump shows little-endian words, whose octets were put back in order."});
        m_dumps.value.push_back(std::move(all.showsSwapped ? all.swapped : all.straight));
        return {};
    }

    Dumps m_dumps;
    std::size_t m_total = 0;
    std::size_t m_number = 0;
    std::size_t m_skipped = 0;
    std::size_t m_firstSkipped = 0;

    /// The first offset of the dump that is being read.
    std::optional<std::uint64_t> m_origin;
    int m_base = 16;
    LineOctets m_all;
    LineOctets m_previous;
    bool m_repeats = false;
    bool m_derived = false;
};

} // namespace

Result<Dumps> parseHexDumps(std::string_view text) {
    std::string plain;
    const std::string lines = text::unifyLineEnds(text);
    for (std::string_view rest = lines; !rest.empty();) {
        const bool noBreak = rest.starts_with("\u00A0");
        plain += noBreak || rest[0] == '\t' ? ' ' : rest[0];
        rest.remove_prefix(noBreak ? 2 : 1);
    }
    Dumps dumps = WILCO_TRY(hasOffsets(plain) ? DumpReader().read(plain) : parseHexLiterals(plain));
    std::erase(dumps.value, Octets());
    if (dumps.value.empty())
        return fail(ErrorCode::Malformed, "There are no hexadecimal octets here.");
    return dumps;
}

Result<Noted<Octets>> parseHexDump(std::string_view text) {
    Dumps dumps = WILCO_TRY(parseHexDumps(text));
    if (dumps.value.size() > 1)
        return fail(ErrorCode::Invalid, "There are {} dumps here, and only one can be read.",
                    dumps.value.size());
    return Noted<Octets>{std::move(dumps.value[0]), std::move(dumps.notes)};
}

} // namespace wilco::inspect
