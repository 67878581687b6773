#include "core/protocols/47001/segments/segment.h"

#include <algorithm>
#include <array>

namespace wilco::segments {
namespace {

constexpr std::size_t commonOctets = 8;
constexpr std::size_t bitmapStart = 10;
constexpr std::array<std::string_view, 8> typeNames{"Data, acknowledgment required",
                                                    "Abort Request",
                                                    "Data",
                                                    "Acknowledgment Request",
                                                    "Partial Acknowledgment",
                                                    "Abort Confirm",
                                                    "Complete Acknowledgment",
                                                    "Undefined"};

bool hasNumber(Type type) {
    return type != Type::AbortRequest && type != Type::AbortConfirm && type != Type::CompleteAck;
}

/// "3, 5-9", of the segments that a Partial Acknowledgment's map shows as missing.
std::string missingText(const Segment& ack) {
    constexpr std::size_t longEnough = 60;
    std::string text = std::to_string(ack.number);
    for (std::size_t bit = 1; bit < ack.received.size(); ++bit) {
        if (ack.received[bit])
            continue;
        if (text.size() > longEnough)
            return text + " ...";
        const bool opensRun = ack.received[bit - 1];
        if (opensRun || bit + 1 == ack.received.size() || ack.received[bit + 1])
            text += fmt::format("{}{}", opensRun ? ", " : "-", ack.number + bit);
    }
    return ack.received.size() <= 1 ? text + " onward" : text;
}

class SegmentReader {
public:
    SegmentReader(OctetView octets, Trace* trace) : m_octets(octets), m_trace(trace) {}

    Result<Segment> read() {
        if (m_octets.size() < commonOctets)
            return failAt(ErrorCode::Truncated, 0, "A segment header has at least {} octets, not {}.",
                          commonOctets, m_octets.size());
        m_segment.sourcePort = field("Source Port", 16);
        m_segment.destinationPort = field("Destination Port", 16);
        m_segment.type = static_cast<Type>(field("Type", 3, typeNames[m_octets[4] >> 5]));
        const std::size_t length = std::size_t{4} * field("HLEN", 12, "32-bit words");
        m_segment.pollFinal = field("Poll/Final", 1) != 0;
        m_segment.serial = field("Serial Number", 16);
        WILCO_TRY(checkLength(length));
        if (m_segment.isData())
            WILCO_TRY(readData(length));
        else if (m_segment.type == Type::PartialAck)
            WILCO_TRY(readBitmap(length));
        else if (m_segment.type == Type::AckRequest) {
            m_segment.number = field("Last Sent Segment Number", 16);
            field("Padding", 16);
        }
        return std::move(m_segment);
    }

    [[nodiscard]] std::size_t position() const { return m_position; }

private:
    std::uint16_t field(std::string_view name, unsigned width, std::string_view meaning = {}) {
        const std::size_t word = m_position / 16 * 2;
        const unsigned both = m_octets[word] << 8 | m_octets[word + 1];
        const auto value =
            static_cast<std::uint16_t>(both >> (16 - m_position % 16 - width) & ((1U << width) - 1));
        if (m_trace)
            m_trace->add(std::string(name), m_position, width, std::to_string(value), std::string(meaning));
        m_position += width;
        return value;
    }

    [[nodiscard]] Result<> checkLength(std::size_t length) const {
        const Type type = m_segment.type;
        if (type > Type::CompleteAck)
            return failAt(ErrorCode::Malformed, 32, "Segment type 7 is undefined.");
        const std::size_t due = hasNumber(type) ? 12 : commonOctets;
        if (type == Type::PartialAck ? length < due : length != due)
            return failAt(ErrorCode::Malformed, 35, "HLEN is {}, where this type has {}.", length / 4,
                          due / 4);
        if (m_octets.size() < length)
            return failAt(ErrorCode::Truncated, m_position,
                          "The segment header is cut short: {} octets of {}.", m_octets.size(), length);
        if (m_segment.isData() == (m_octets.size() == length))
            return failAt(ErrorCode::Malformed, length * 8,
                          "Data belongs in every data segment and in no other.");
        return {};
    }

    Result<> readData(std::size_t length) {
        m_segment.number = field("Segment Number", 16);
        m_segment.lastNumber = field("Last Segment Number", 16);
        if (m_segment.number == 0 || m_segment.number > m_segment.lastNumber)
            return failAt(ErrorCode::Malformed, 64, "There is no segment {} of {}.", m_segment.number,
                          m_segment.lastNumber);
        m_segment.data = m_octets.subspan(length);
        return {};
    }

    Result<> readBitmap(std::size_t length) {
        m_segment.number = field("Starting Segment Number", 16);
        if (m_segment.number == 0)
            return failAt(ErrorCode::Malformed, 64, "Segments are numbered from 1, not 0.");
        const OctetView map = m_octets.subspan(bitmapStart, length - bitmapStart);
        for (std::size_t bit = 0; bit < map.size() * 8; ++bit)
            m_segment.received.push_back((map[bit / 8] >> (7 - bit % 8) & 1) != 0);
        while (m_segment.received.size() > 1 && !m_segment.received.back())
            m_segment.received.pop_back();
        if (m_trace)
            m_trace->add("Bit Mask", m_position, map.size() * 8, toHex(map),
                         "Missing " + missingText(m_segment));
        m_position = length * 8;
        return {};
    }

    OctetView m_octets;
    Trace* m_trace;
    Segment m_segment;
    std::size_t m_position = 0;
};

} // namespace

bool Segment::acknowledges(std::size_t segment) const {
    return segment < number || (segment - number < received.size() && received[segment - number]);
}

Octets encodeSegment(const Segment& segment) {
    const std::size_t bits = segment.type == Type::PartialAck ? segment.received.size() : 0;
    const std::size_t words =
        hasNumber(segment.type) ? std::max<std::size_t>(3, (bitmapStart * 8 + bits + 31) / 32) : 2;
    Octets octets;
    octets.reserve(words * 4 + segment.data.size());
    const auto put = [&octets](std::size_t value) {
        octets.push_back(static_cast<std::uint8_t>(value >> 8));
        octets.push_back(static_cast<std::uint8_t>(value));
    };
    put(segment.sourcePort);
    put(segment.destinationPort);
    put(static_cast<std::size_t>(segment.type) << 13 | words << 1 | (segment.pollFinal ? 1 : 0));
    put(segment.serial);
    if (hasNumber(segment.type))
        put(segment.number);
    if (segment.isData())
        put(segment.lastNumber);
    octets.resize(words * 4);
    for (std::size_t bit = 0; bit < bits; ++bit)
        if (segment.received[bit])
            octets[bitmapStart + bit / 8] |= static_cast<std::uint8_t>(0x80U >> bit % 8);
    append(octets, segment.data);
    return octets;
}

Result<Segment> decodeSegment(OctetView octets, Trace* trace) {
    SegmentReader reader(octets, trace);
    if (!trace)
        return reader.read();
    trace->open("Segmentation/reassembly header", 0);
    auto segment = reader.read();
    if (!segment) {
        const std::size_t at = segment.error().position.value_or(0);
        trace->add("Fault", at, octets.size() * 8 - at, {}, segment.error().message, Severity::Fault);
    }
    trace->close(reader.position());
    return segment;
}

std::string summaryOf(const Segment& segment) {
    std::string what(typeNames[static_cast<std::size_t>(segment.type)]);
    if (segment.isData())
        what = fmt::format("Data {} of {}", segment.number, segment.lastNumber);
    else if (segment.type == Type::PartialAck)
        what += ", missing " + missingText(segment);
    const bool asks =
        segment.isData() || segment.type == Type::AckRequest || segment.type == Type::AbortRequest;
    return fmt::format("{}, serial {}{}", what, segment.serial,
                       !segment.pollFinal ? ""
                       : asks             ? ", poll"
                                          : ", final");
}

} // namespace wilco::segments
