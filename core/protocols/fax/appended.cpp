#include "core/protocols/fax/appended.h"

#include <fmt/format.h>

namespace wilco::fax {
namespace {

using namespace std::chrono_literals;
using Message = std::array<std::uint8_t, appendedOctets>;

constexpr std::array<std::uint8_t, 2> syncOctets{0x16, 0x16};
constexpr std::size_t fieldOctets = 5;
constexpr std::size_t idOffset = syncOctets.size() + fieldOctets;
constexpr std::size_t crcOffset = appendedOctets - 2;
constexpr std::size_t repetitionBits = appendedBits / 3;

/// Bits of Table VIII, numbered as there; the first sent is the leftmost of the table's tuples.
struct InfoBits {
    unsigned first;
    unsigned count;

    [[nodiscard]] unsigned of(std::uint64_t field) const {
        unsigned value = 0;
        for (unsigned bit = 0; bit < count; ++bit)
            value = value << 1 | (field >> (first - 1 + bit) & 1);
        return value;
    }

    [[nodiscard]] std::uint64_t holding(unsigned value) const {
        std::uint64_t field = 0;
        for (unsigned bit = 0; bit < count; ++bit)
            field |= std::uint64_t{value >> (count - 1 - bit) & 1} << (first - 1 + bit);
        return field;
    }
};

constexpr unsigned resolutionCount = 6;
constexpr InfoBits inchBit{9, 1};
constexpr InfoBits metricBit{10, 1};
constexpr InfoBits twoDimensionalBit{11, 1};
constexpr InfoBits widthBits{13, 2};
constexpr InfoBits lineTimeBits{17, 3};
constexpr InfoBits halfTimeBit{20, 1};
constexpr InfoBits qualityBits{23, 2};
constexpr InfoBits alertBit{25, 1};
constexpr InfoBits unlimitedBit{26, 1};

constexpr std::array<Paper, 4> papersByCode{Paper::Mm215, Paper::Mm303, Paper::Mm255, Paper::Mm303};
constexpr std::array<Duration, 8> lineTimesByCode{20ms, 40ms, 10ms, 5ms, 10ms, 20ms, 40ms, 0ms};

template <typename Table, typename Value>
unsigned codeIn(const Table& table, Value value) {
    return static_cast<unsigned>((std::ranges::find(table, value) - table.begin()) % table.size());
}

/// Halving can leave a time that a command cannot name; the next longer one can always be.
Duration nameable(Duration lineTime) {
    return lineTime > 0ms ? std::max<Duration>(lineTime, 5ms) : 0ms;
}

/// CRC-16/X-25, the frame check of HDLC.
std::uint16_t frameCheck(OctetView octets) {
    unsigned crc = 0xFFFF;
    for (const std::uint8_t octet : octets) {
        crc ^= octet;
        for (int bit = 0; bit < 8; ++bit)
            crc = crc >> 1 ^ ((crc & 1) != 0 ? 0x8408 : 0);
    }
    return static_cast<std::uint16_t>(~crc);
}

/// With no more than two zeros together, no message can pass for an EOL at an older receiver.
std::uint64_t withInverses(std::uint8_t octet) {
    std::uint64_t bits = 0;
    for (int bit = 0; bit < 8; ++bit)
        bits |= ((octet >> bit & 1) != 0 ? 0b01U : 0b10U) << (2 * bit);
    return bits;
}

char printable(unsigned char c) {
    return c >= ' ' && c <= '~' ? static_cast<char>(c) : '?';
}

std::optional<Information> informationIn(const Message& message) {
    if (!std::equal(syncOctets.begin(), syncOctets.end(), message.begin()) ||
        frameCheck(OctetView(message).first(crcOffset)) != (message[crcOffset] | message[crcOffset + 1] << 8))
        return std::nullopt;
    Information information;
    for (std::size_t octet = 0; octet < fieldOctets; ++octet)
        information.field |= std::uint64_t{message[syncOctets.size() + octet]} << (8 * octet);
    std::string& id = information.terminalId;
    std::transform(&message[idOffset], &message[crcOffset], std::back_inserter(id), printable);
    id.erase(id.find_last_not_of(' ') + 1);
    return information;
}

std::optional<Information> voteOn(const BitStream& in, Position at, std::size_t repetitions, bool inverted) {
    // Each tie that is tried both ways doubles the chance that a wrong message passes the CRC.
    constexpr std::size_t maxTies = 3;
    Message message{};
    std::vector<std::size_t> ties;
    const auto flip = [&message](std::size_t bit) {
        message[bit / 8] ^= static_cast<std::uint8_t>(1 << (bit % 8));
    };
    for (std::size_t bit = 0; bit < 8 * message.size(); ++bit) {
        int votes = 0;
        for (std::size_t copy = 0; copy < repetitions; ++copy) {
            const Position pair = at + copy * repetitionBits + 2 * bit;
            votes += int{in.bit(pair)} - int{in.bit(pair + 1)};
        }
        if ((votes > 0) != inverted)
            flip(bit);
        if (votes == 0 && ties.size() < maxTies)
            ties.push_back(bit);
    }
    std::optional<Information> information = informationIn(message);
    // In Gray-code order, one flip leads to each of the other choices.
    for (unsigned choice = 1; choice < 1U << ties.size() && !information; ++choice) {
        flip(ties[std::countr_zero(choice)]);
        information = informationIn(message);
    }
    return information;
}

} // namespace

Information Information::capabilities(Duration lineTime, PageQuality lastPage, bool alert, std::string id) {
    return {lowBits(resolutionCount) | metricBit.holding(1) | twoDimensionalBit.holding(1) |
                widthBits.holding(codeIn(papersByCode, Paper::Mm303)) |
                lineTimeBits.holding(codeIn(lineTimesByCode, lineTime)) |
                qualityBits.holding(static_cast<unsigned>(lastPage)) | alertBit.holding(alert) |
                unlimitedBit.holding(1),
            std::move(id)};
}

Information Information::command(const Mode& mode, Duration lineTime, bool alert, std::string id) {
    return {std::uint64_t{1} << static_cast<unsigned>(mode.resolution) |
                inchBit.holding(mode.inchBased || mode.resolution == Resolution::Dpi300) |
                twoDimensionalBit.holding(mode.twoDimensional) |
                widthBits.holding(codeIn(papersByCode, mode.paper)) |
                lineTimeBits.holding(codeIn(lineTimesByCode, lineTime)) | alertBit.holding(alert) |
                unlimitedBit.holding(1),
            std::move(id)};
}

Mode Information::nearest(Mode wanted) const {
    if ((field >> static_cast<unsigned>(wanted.resolution) & 1) == 0)
        wanted.resolution = wanted.standard().resolution;
    wanted.paper = std::min(wanted.paper, papersByCode[widthBits.of(field)]);
    wanted.twoDimensional = wanted.twoDimensional && twoDimensionalBit.of(field) != 0;
    return wanted;
}

Mode Information::commanded(Mode signalled) const {
    if (const std::uint64_t resolutions = field & lowBits(resolutionCount))
        signalled.resolution = static_cast<Resolution>(std::countr_zero(resolutions));
    signalled.paper = papersByCode[widthBits.of(field)];
    signalled.twoDimensional = twoDimensionalBit.of(field) != 0 && !signalled.gray();
    signalled.inchBased = inchBit.of(field) != 0 && signalled.resolution != Resolution::Dpi300;
    return signalled;
}

Duration Information::lineTime(Resolution resolution) const {
    const unsigned code = lineTimeBits.of(field);
    Duration time = lineTimesByCode[code];
    if (code >= 0b100 && resolution >= Resolution::High)
        time /= 2;
    if (halfTimeBit.of(field) != 0 &&
        (resolution == Resolution::Superfine || resolution == Resolution::Ultrafine))
        time /= 2;
    return nameable(time);
}

PageQuality Information::lastPage() const {
    return static_cast<PageQuality>(qualityBits.of(field));
}

bool Information::alert() const {
    return alertBit.of(field) != 0;
}

void writeAppended(const Information& information, BitStream& out) {
    Message message{syncOctets[0], syncOctets[1]};
    for (std::size_t octet = 0; octet < fieldOctets; ++octet)
        message[syncOctets.size() + octet] = static_cast<std::uint8_t>(information.field >> (8 * octet));
    std::string id = information.terminalId;
    id.resize(maxTerminalIdOctets, ' ');
    std::ranges::transform(id, &message[idOffset], printable);
    const std::uint16_t crc = frameCheck(OctetView(message).first(crcOffset));
    message[crcOffset] = static_cast<std::uint8_t>(crc);
    message[crcOffset + 1] = static_cast<std::uint8_t>(crc >> 8);
    for (int copy = 0; copy < 3; ++copy)
        for (const std::uint8_t octet : message)
            out.append(withInverses(octet), 16);
}

std::optional<Information> readAppended(const BitStream& in, Position at, bool inverted) {
    if (at < in.begin() || at + appendedBits > in.end())
        return std::nullopt;
    auto information = voteOn(in, at, 3, inverted);
    for (std::size_t copy = 0; copy < 3 && !information; ++copy)
        information = voteOn(in, at + copy * repetitionBits, 1, inverted);
    return information;
}

bool appendedStartsAt(const BitStream& in, Position at) {
    constexpr int tolerance = 5;
    return in.distance(at, withInverses(syncOctets[0]) | withInverses(syncOctets[1]) << 16, 32) <= tolerance;
}

void trace(const Information& information, Position at, Trace& trace) {
    const Position fieldStart = at + 16 * syncOctets.size();
    const auto add = [&](const char* name, InfoBits bits, std::string meaning) {
        trace.add(name, fieldStart + 2 * (bits.first - 1), 2 * bits.count,
                  fmt::format("{:0{}b}", bits.of(information.field), bits.count), std::move(meaning));
    };
    const auto flag = [&](const char* name, InfoBits bit) {
        add(name, bit, bit.of(information.field) != 0 ? "yes" : "no");
    };
    std::vector<std::string_view> resolutions;
    for (const auto& word : namesOf(Resolution{}))
        if ((information.field >> static_cast<unsigned>(word.value) & 1) != 0)
            resolutions.push_back(word.text);

    trace.open("Appended message", at, "Table VIII; each bit is followed by its inverse");
    trace.add("Sync", at, fieldStart - at, toHex(syncOctets));
    add("Resolution", {1, resolutionCount}, fmt::format("{}", fmt::join(resolutions, ", ")));
    flag("Inch-based", inchBit);
    flag("Metric-based", metricBit);
    flag("Two-dimensional coding", twoDimensionalBit);
    add("Page width", widthBits, fmt::format("{} mm", toName(papersByCode[widthBits.of(information.field)])));
    add("Minimum line time", lineTimeBits,
        fmt::format("{} ms", information.lineTime(Resolution::Medium) / 1ms));
    flag("Half time at 15.4 lines/mm", halfTimeBit);
    add("Page acknowledgment", qualityBits, std::string(toName(information.lastPage())));
    flag("Alert", alertBit);
    flag("Unlimited length", unlimitedBit);
    trace.add("Terminal ID", at + 16 * idOffset, 16 * maxTerminalIdOctets, information.terminalId);
    trace.add("CRC", at + 16 * crcOffset, 32, {}, "correct");
    trace.add("Repetitions", at + repetitionBits, 2 * repetitionBits, "2");
    trace.close(at + appendedBits);
}

} // namespace wilco::fax
