#pragma once

#include "core/protocols/fax/appended.h"

/// The protocol elements of 5.2.5.1, written, and found again by correlation.
namespace wilco::fax {

inline constexpr std::size_t syncBits = 15;
inline constexpr std::uint64_t s0 = codeword("111100010011010");
inline constexpr std::uint64_t s1 = codeword("111101011001000");

constexpr std::uint64_t syncPair(std::uint64_t first, std::uint64_t second) {
    return first | second << syncBits;
}

/// EOM, NOT EOM and EOT are at least this many codewords (Table II).
inline constexpr std::size_t runWords = 16;
inline constexpr std::size_t somRepetitions = 3;

/// The X of a SOM (Table VII).
inline constexpr int extendedCommandFlag = 64;
inline constexpr int fecUsed = 255;
inline constexpr int fecNotUsed = 254;
enum class Response { Ack = 129, Nak = 130, Ill = 131 };

constexpr bool isResponse(int x) {
    return x >= static_cast<int>(Response::Ack) && x <= static_cast<int>(Response::Ill);
}

constexpr bool isExtendedCommand(int x) {
    return x / extendedCommandFlag == 1;
}

constexpr std::size_t somBits(int x) {
    return 4 * syncBits + x;
}

/// All three frames.
void writeSom(int x, BitStream& out);
void writeRun(std::uint64_t word, std::size_t count, BitStream& out);

struct Signal {
    enum class Kind {
        Som,
        S1Run, ///< EOM, or NOT EOM if its polarity is not the line's. Reported at each word from the fourth.
        S0Run, ///< EOT, likewise.
        Appended, ///< The capabilities that follow a response SOM.
    };

    Kind kind = Kind::Som;
    bool inverted = false;
    Position begin = 0;
    Position end = 0;
    int x = 0;
    int wrongBits = 0;
    /// It repeats or continues the signal before it.
    bool repeated = false;
    Information information;

    [[nodiscard]] std::size_t words() const { return (end - begin) / syncBits; }
};

/// Watches a stream for signals of either polarity, at any alignment.
class SignalScanner {
public:
    /// The bits before the newest that a stream has to keep for its scanner.
    static constexpr std::size_t historyBits = 4096;

    /// Looks at what `stream` has gained since the last call.
    std::vector<Signal> scan(const BitStream& stream);

private:
    /// The codeword that 15 bits are nearest to.
    struct Match {
        std::uint8_t word = 0;
        std::uint8_t wrongBits = 0;
    };
    struct Opening {
        Position end = 0;
        int wrongBits = 0;
    };

    static const std::vector<Match>& matches();
    [[nodiscard]] Match before(std::size_t words) const;
    void noteWord(Match match, std::vector<Signal>& found);
    void report(Signal signal, std::vector<Signal>& found);
    void findAppended(const BitStream& stream, std::vector<Signal>& found);

    Position m_position = 0;
    std::uint32_t m_window = 0;
    std::array<Match, 256> m_recent{};
    std::array<std::optional<Opening>, 2> m_openings;
    std::optional<Signal> m_last;
    std::optional<Signal> m_response;
    std::size_t m_assumptionsTried = 0;
};

/// One line that names a signal, for a line of this polarity.
std::string describe(const Signal& signal, bool lineInverted);

/// The signals in a stretch of an upright line, field by field.
Trace traceSignalling(OctetView octets);

} // namespace wilco::fax
