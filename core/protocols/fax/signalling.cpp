#include "core/protocols/fax/signalling.h"

namespace wilco::fax {
namespace {

// Match::word: 0 for none, else one of these, plus 2 if inverted.
constexpr unsigned wordS0 = 1;
constexpr unsigned wordS1 = 2;

/// Table VI assumes one wrong bit a codeword. Two, within four to the whole element, miss far fewer frames
/// and still leave noise about one chance in 2 * 10^12 at each place.
constexpr int maxWrongInWord = 2;
constexpr int maxWrongInElement = 4;
constexpr std::size_t wordsToDetect = 4;

std::string describeSom(int x) {
    if (const auto mode = modeOfCommand(x))
        return "Command SOM: " + describe(*mode);
    switch (x) {
    case fecUsed: return "FEC control SOM: FEC used";
    case fecNotUsed: return "FEC control SOM: FEC not used";
    case static_cast<int>(Response::Ack): return "Response SOM: ACK, ready to receive";
    case static_cast<int>(Response::Nak): return "Response SOM: NAK, not ready";
    case static_cast<int>(Response::Ill): return "Response SOM: ILL, an illegal SOM was received";
    default: return fmt::format("{} SOM, X = {}", isExtendedCommand(x) ? "Extended command" : "Illegal", x);
    }
}

void traceSom(const Signal& som, Trace& trace) {
    trace.open("SOM", som.begin, describeSom(som.x));
    trace.add("S1 S0", som.begin, 2 * syncBits, {});
    trace.add("X", som.begin + 2 * syncBits, som.x, std::to_string(som.x), fmt::format("{:08b}", som.x));
    trace.add("S0 S1", som.end - 2 * syncBits, 2 * syncBits, {},
              som.wrongBits > 0 ? fmt::format("wrong bits in the four codewords: {}", som.wrongBits) : "",
              som.wrongBits > 0 ? Severity::Note : Severity::None);
    trace.close(som.end);
}

} // namespace

void writeSom(int x, BitStream& out) {
    for (std::size_t frame = 0; frame < somRepetitions; ++frame) {
        out.append(syncPair(s1, s0), 2 * syncBits);
        out.repeat(true, x);
        out.append(syncPair(s0, s1), 2 * syncBits);
    }
}

void writeRun(std::uint64_t word, std::size_t count, BitStream& out) {
    for (std::size_t done = 0; done < count; ++done)
        out.append(word, syncBits);
}

const std::vector<SignalScanner::Match>& SignalScanner::matches() {
    static const std::vector<Match> table = [] {
        constexpr std::array words{s0, s1, ~s0 & lowBits(syncBits), ~s1 & lowBits(syncBits)};
        std::vector<Match> all(std::size_t{1} << syncBits);
        for (std::uint64_t bits = 0; bits < all.size(); ++bits)
            for (unsigned index = 0; index < words.size(); ++index) {
                // S0 and S1 differ in only four bits, so a tie between them is neither.
                const int wrong = std::popcount(bits ^ words[index]);
                if (wrong <= maxWrongInWord && wrong < std::popcount(bits ^ words[index ^ 1]))
                    all[bits] = {static_cast<std::uint8_t>(index + 1), static_cast<std::uint8_t>(wrong)};
            }
        return all;
    }();
    return table;
}

std::vector<Signal> SignalScanner::scan(const BitStream& stream) {
    const Match* const table = matches().data();
    std::vector<Signal> found;
    std::uint32_t window = m_window;
    for (Position at = m_position; at < stream.end();) {
        std::uint64_t bits = stream.peek(at);
        for (const Position stop = std::min(stream.end(), at + BitStream::maxWidth); at < stop; bits >>= 1) {
            window = window >> 1 | static_cast<std::uint32_t>(bits & 1) << (syncBits - 1);
            const Match match = table[window];
            m_recent[++at % m_recent.size()] = match;
            if (match.word != 0 && at >= syncBits) [[unlikely]] {
                m_position = at;
                noteWord(match, found);
                findAppended(stream, found);
            }
        }
    }
    m_window = window;
    m_position = stream.end();
    findAppended(stream, found);
    return found;
}

SignalScanner::Match SignalScanner::before(std::size_t words) const {
    return m_position < (words + 1) * syncBits ? Match{}
                                               : m_recent[(m_position - words * syncBits) % m_recent.size()];
}

void SignalScanner::noteWord(Match match, std::vector<Signal>& found) {
    const bool inverted = match.word > wordS1;
    const unsigned polarity = inverted ? 2 : 0;
    const Match previous = before(1);
    const int pairWrong = previous.wrongBits + match.wrongBits;
    std::optional<Opening>& opening = m_openings[inverted ? 1 : 0];

    if (previous.word == wordS1 + polarity && match.word == wordS0 + polarity) {
        opening = Opening{m_position, pairWrong};
    } else if (previous.word == wordS0 + polarity && match.word == wordS1 + polarity && opening) {
        const Position x = m_position - 2 * syncBits - opening->end;
        const int wrong = opening->wrongBits + pairWrong;
        if (x <= fecUsed && wrong <= maxWrongInElement)
            report({Signal::Kind::Som, inverted, opening->end - 2 * syncBits, m_position, static_cast<int>(x),
                    wrong},
                   found);
        opening.reset();
    } else if (previous.word == match.word) {
        std::size_t words = 0;
        int wrong = 0;
        for (; words < runWords && before(words).word == match.word; ++words)
            wrong += words < wordsToDetect ? before(words).wrongBits : 0;
        if (words >= wordsToDetect && wrong <= maxWrongInElement)
            report({match.word == wordS1 + polarity ? Signal::Kind::S1Run : Signal::Kind::S0Run, inverted,
                    m_position - words * syncBits, m_position, 0, wrong},
                   found);
    }
}

void SignalScanner::report(Signal signal, std::vector<Signal>& found) {
    const bool som = signal.kind == Signal::Kind::Som;
    const std::size_t reach = som ? (somRepetitions - 1) * somBits(signal.x) : runWords * syncBits;
    signal.repeated = m_last && m_last->kind == signal.kind && m_last->inverted == signal.inverted &&
                      m_last->x == signal.x && signal.end - m_last->end <= reach;
    if (som && isResponse(signal.x) && !signal.repeated) {
        m_response = signal;
        m_assumptionsTried = 0;
    }
    m_last = signal;
    found.push_back(std::move(signal));
}

/// The frame that was found may be any of the three (5.2.5.4.2.3).
void SignalScanner::findAppended(const BitStream& stream, std::vector<Signal>& found) {
    while (m_response) {
        const Position at = m_response->end + m_assumptionsTried * somBits(m_response->x);
        if (at + appendedBits > m_position)
            return;
        const auto information = readAppended(stream, at, m_response->inverted);
        if (information)
            found.push_back({.kind = Signal::Kind::Appended,
                             .inverted = m_response->inverted,
                             .begin = at,
                             .end = at + appendedBits,
                             .information = *information});
        if (information || ++m_assumptionsTried == somRepetitions)
            m_response.reset();
    }
}

std::string describe(const Signal& signal, bool lineInverted) {
    switch (signal.kind) {
    case Signal::Kind::Som: return describeSom(signal.x) + (signal.inverted ? " (inverted line)" : "");
    case Signal::Kind::S1Run: return signal.inverted == lineInverted ? "EOM" : "NOT EOM";
    case Signal::Kind::S0Run: return "EOT";
    case Signal::Kind::Appended:
        return fmt::format("Appended message of \"{}\"", signal.information.terminalId);
    }
    return {};
}

Trace traceSignalling(OctetView octets) {
    const BitStream stream(octets);
    Trace result;
    if (const auto information = readAppended(stream, 0))
        trace(*information, 0, result);
    const std::vector<Signal> found = SignalScanner().scan(stream);
    for (std::size_t index = 0; index < found.size(); ++index) {
        const Signal& signal = found[index];
        if (signal.kind == Signal::Kind::Som)
            traceSom(signal, result);
        else if (signal.kind == Signal::Kind::Appended)
            trace(signal.information, signal.begin, result);
        else if (index + 1 == found.size() || !found[index + 1].repeated)
            result.add(describe(signal, false), signal.begin, signal.end - signal.begin,
                       std::to_string(signal.words()),
                       fmt::format("{}{} codewords", signal.inverted ? "inverted " : "",
                                   signal.kind == Signal::Kind::S1Run ? "S1" : "S0"));
    }
    return result;
}

} // namespace wilco::fax
