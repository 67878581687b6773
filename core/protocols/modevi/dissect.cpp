#include "core/protocols/modevi/dissect.h"

#include "core/protocols/modevi/frame.h"

#include <algorithm>
#include <array>

namespace wilco::modevi {
namespace {

struct CodeName {
    Code code;
    const char* name;
    const char* meaning;
};

constexpr auto codeNames = std::to_array<CodeName>({
    {SOH, "SOH", "start of header"},
    {STX, "STX", "start of text"},
    {ETX, "ETX", "end of the message"},
    {ETB, "ETB", "end of the block"},
    {EM, "EM", "end of data in a short block"},
    {MC, "MC", "binary data begins or ends"},
    {DC3, "DC3", "record mark"},
    {ACK, "ACK", "block received"},
    {NAK, "NAK", "block damaged"},
    {WBT, "WBT", "wait before transmitting"},
    {FS, "FS", "the whole group is acknowledged"},
    {VT, "VT", "group accepted"},
    {GS, "GS", "ready for more"},
    {RM, "RM", "reject message"},
    {CAN, "CAN", "cancel message"},
    {CAK, "CAK", "cancel acknowledged"},
    {INV, "INV", "an answer was not expected"},
    {SYN, "SYN", "idle line"},
});

CodeName named(std::uint8_t octet) {
    const auto found = std::ranges::find(codeNames, Code{octet}, &CodeName::code);
    return found != codeNames.end() ? *found : CodeName{Code{octet}, "?", "not a control character"};
}

const char* selectMeaning(char select) {
    switch (select) {
    case 'A': return "International Alphabet No. 2";
    case selectSevenTrack: return "seven-track tape";
    case selectNineTrack: return "nine-track tape";
    case 'D': return "cards";
    case 'F': return "cards, Flash or higher";
    case selectText: return "Mode VI data code";
    case 'S': return "paper tape, Flash or higher";
    default: return "reserved";
    }
}

bool isFramed(OctetView frame) {
    return frame.size() >= 5 && isBlockStart(frame[0]) && isBlockNumber(frame[1]) &&
           isBlockEnd(frame[frame.size() - 2]);
}

bool isAnswer(OctetView frame) {
    return frame.size() == 4 && isAnswerCode(frame[0]);
}

bool isSequence(OctetView frame) {
    return frame.size() >= 2 && isSequenceCode(frame[0]) && frame[1] == frame[0];
}

std::string printable(OctetView characters) {
    std::string text;
    for (const std::uint8_t octet : characters) {
        const auto character = static_cast<char>(withoutParity(octet));
        text += character >= ' ' && character <= '~' ? character : '.';
    }
    return text;
}

void traceCode(Trace& trace, std::string field, OctetView frame, std::size_t at, std::size_t count = 1) {
    const CodeName code = named(frame[at]);
    trace.add(std::move(field), at * 8, count * 8, code.name, code.meaning);
}

void traceData(Trace& trace, OctetView frame, std::size_t end) {
    if (end == 3 && (frame[2] == MC || frame[2] == DC3)) {
        traceCode(trace, "Special block", frame, 2);
        return;
    }
    if (end > 2)
        trace.add("Data", 16, (end - 2) * 8, printable(frame.subspan(2, end - 2)),
                  fmt::format("{} characters", end - 2));
    for (std::size_t at = 2; at < end; ++at)
        if (hasEvenParity(frame[at]))
            trace.add("Damaged character", at * 8, 8, toHex(frame.subspan(at, 1)),
                      "data has odd parity (4.3.1)", Severity::Fault);
}

void traceBlock(Trace& trace, OctetView frame) {
    traceCode(trace, "Start", frame, 0);
    const auto second = static_cast<char>(withoutParity(frame[1]));
    if (frame[0] == SOH)
        trace.add("Select", 8, 8, std::string(1, second), selectMeaning(second));
    else
        trace.add("Block number", 8, 8, std::to_string(withoutParity(frame[1])));
    const std::size_t end = frame.size() - 2;
    const bool isShort = frame[end - 1] == EM;
    traceData(trace, frame, isShort ? end - 1 : end);
    if (isShort)
        traceCode(trace, "End of medium", frame, end - 1);
    traceCode(trace, "End", frame, end);
    const std::uint8_t parity = blockParity(frame.first(end + 1));
    const bool right = parity == frame.back();
    trace.add("Block parity", (end + 1) * 8, 8, toHex(frame.last(1)),
              right ? "correct" : fmt::format("should be {:02X} (5.5.7)", parity),
              right ? Severity::None : Severity::Fault);
}

} // namespace

std::string summarise(OctetView frame) {
    if (isAnswer(frame))
        return fmt::format("{} {}", named(frame[0]).name, withoutParity(frame[2]));
    if (isSequence(frame))
        return fmt::format("{}: {}", named(frame[0]).name, named(frame[0]).meaning);
    if (!isFramed(frame))
        return "Broken block";
    const std::string name =
        frame[0] == SOH ? fmt::format("Block 32 (SOH {})", static_cast<char>(withoutParity(frame[1])))
                        : fmt::format("Block {}", withoutParity(frame[1]));
    const std::optional<Block> block = decodeBlock(frame);
    if (!block)
        return name + ": damaged";
    return fmt::format("{}: {}{}", name,
                       block->isSpecial() ? std::string(named(block->data[0]).name)
                                          : fmt::format("{} characters", block->data.size()),
                       block->last ? ", ETX" : "");
}

Trace dissect(OctetView frame) {
    Trace trace;
    trace.open(summarise(frame), 0);
    if (isAnswer(frame)) {
        traceCode(trace, "Answer", frame, 0, 2);
        trace.add("Block number", 16, 16, std::to_string(withoutParity(frame[2])));
    } else if (isSequence(frame)) {
        traceCode(trace, "Control sequence", frame, 0, frame.size());
    } else if (isFramed(frame)) {
        traceBlock(trace, frame);
    } else {
        trace.add("Characters", 0, frame.size() * 8, printable(frame), "ignored (5.9.6)", Severity::Fault);
    }
    trace.close(frame.size() * 8);
    return trace;
}

std::string summarise(const Traced& frame) {
    if (frame.framingCase == 0)
        return summarise(frame.octets);
    static constexpr auto texts = std::to_array<std::string_view>({
        "the first block does not start with SOH",
        "no select character follows SOH",
        "a block of the first group does not start with STX",
        "a block number of the first group is out of range",
        "a block of a later group does not start with STX",
        "a block number of a later group is out of range",
        "SOH or STX inside a block",
        "the select character or block number is not second",
        "no ETB or ETX where one is due",
        "ETX on another block than before",
        "ETB at or after the ETX block",
        "ETB or ETX too early, with no EM",
        "EM out of place",
    });
    return fmt::format("Ignored block: {} (Table VIII case {})",
                       texts.at(static_cast<std::size_t>(frame.framingCase - 1)), frame.framingCase);
}

} // namespace wilco::modevi
