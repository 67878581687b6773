#pragma once

#include "core/protocols/modevi/terminal.h"
#include "tests/support/test.h"

#include <QMap>

/// A far end played from a script. It builds and reads octets by the standard's text, with none of our codec.
namespace wilco::test {

inline QByteArray hex(const char* digits) {
    return QByteArray::fromHex(digits);
}

inline const QMap<QByteArray, char>& sequenceCodes() {
    static const QMap<QByteArray, char> codes{{"WBT", '\x1E'}, {"FS", '\x9C'}, {"VT", '\x8B'},
                                              {"GS", '\x1D'},  {"RM", '\x12'}, {"CAN", '\x18'},
                                              {"CAK", '\x88'}, {"INV", '\x87'}};
    return codes;
}

inline QByteArray twenty(const char* name) {
    return {20, sequenceCodes()[name]};
}

inline char evenCharacter(int value) {
    return static_cast<char>(value | (std::popcount(static_cast<unsigned>(value)) % 2) << 7);
}

inline QByteArray ack(int number) {
    return hex("0606") + QByteArray(2, evenCharacter(number));
}

inline QByteArray nak(int number) {
    return hex("9595") + QByteArray(2, evenCharacter(number));
}

inline QByteArray dataCharacters(QByteArray text) {
    for (char& character : text)
        character = static_cast<char>(evenCharacter(character) ^ 0x80);
    return text;
}

inline QByteArray withParity(const QByteArray& framed) {
    char parity = 0;
    for (const char character : framed.mid(1))
        parity = static_cast<char>(parity ^ character);
    return framed + parity;
}

inline constexpr char etb = '\x17';
inline constexpr char etx = '\x03';

inline QByteArray framedBlock(char start, int second, const QByteArray& text, char end) {
    return withParity(QByteArray(1, start) + evenCharacter(second) + dataCharacters(text) +
                      (text.size() < 80 ? "\x99" : "") + end);
}

inline QByteArray soh(const QByteArray& text, char end = etb, char select = 'H') {
    return framedBlock('\x81', select, text, end);
}

inline QByteArray stx(int number, const QByteArray& text, char end = etb) {
    return framedBlock('\x82', number, text, end);
}

class Script {
public:
    /// One character a millisecond, and groups of 16.
    explicit Script(bool adaptive = false, int retries = 3) : terminal({8000, 16, adaptive, retries}) {}

    /// Exchanges CAN and CAK both ways.
    void establish() {
        listen(0.05);
        say(twenty("CAK") + twenty("CAN"));
        listen(0.05);
    }

    void say(const QByteArray& octets) {
        const QByteArray idle(6, '\x96');
        sayRaw(idle + octets + idle);
    }
    void sayRaw(const QByteArray& octets) { terminal.receive(asOctets(octets), now); }

    QByteArray listenRaw(double seconds) {
        const QByteArray octets =
            toByteArray(terminal.transmit(static_cast<std::size_t>(std::lround(seconds * 1000)), now));
        now += fromSeconds(seconds);
        return octets;
    }

    /// What the terminal starts to send in that time, as words: "ACK32 VT GS", with "B33" for a block.
    QByteArray listen(double seconds = 0.2) {
        QByteArrayList words;
        QByteArray octets = listenRaw(seconds);
        for (qsizetype at = 0; at < octets.size();) {
            if (octets[at] == '\x96')
                ++at;
            else if (const QByteArray word = readWord(octets, at); !word.isEmpty())
                words += word;
            else
                octets += listenRaw(0.001);
        }
        return words.join(' ');
    }

    QByteArray exchange(const QByteArray& octets, double seconds = 0.2) {
        say(octets);
        return listen(seconds);
    }

    void submit(modevi::MessageId id, const QByteArray& text, Precedence precedence = Precedence::Routine) {
        terminal.submit(id, precedence, {'H', toOctets(asOctets(text))});
    }

    /// Every event of one kind so far.
    template <typename Kind>
    std::vector<Kind> events() {
        std::ranges::move(terminal.takeEvents(), std::back_inserter(m_events));
        std::vector<Kind> found;
        for (const modevi::Event& event : m_events)
            if (const auto* match = std::get_if<Kind>(&event))
                found.push_back(*match);
        return found;
    }

    std::vector<modevi::Alarm> alarms() { return events<modevi::Alarm>(); }

    QByteArrayList receivedTexts() {
        QByteArrayList texts;
        for (const modevi::Received& received : events<modevi::Received>())
            texts += toByteArray(received.message.characters);
        return texts;
    }

    modevi::Terminal terminal;
    Instant now;

private:
    /// Empty until the whole block or sequence is there.
    static QByteArray readWord(const QByteArray& octets, qsizetype& at) {
        const char first = octets[at];
        const bool isBlock = first == '\x81' || first == '\x82';
        const bool isAnswer = first == '\x06' || first == '\x95';
        qsizetype length = isBlock || isAnswer ? 4 : 20;
        while (isBlock && at + length <= octets.size() && octets[at + length - 2] != etb &&
               octets[at + length - 2] != etx)
            ++length;
        if (at + length > octets.size())
            return {};
        const QByteArray unit = octets.mid(std::exchange(at, at + length), length);
        if (isBlock)
            return unit != withParity(unit.chopped(1))
                       ? "bad block"
                       : "B" + QByteArray::number(first == '\x81' ? 32 : unit[1] & 0x7F);
        if (const int number = unit[2] & 0x7F; isAnswer)
            return (unit == ack(number)   ? "ACK"
                    : unit == nak(number) ? "NAK"
                                          : "bad answer") +
                   QByteArray::number(number);
        return unit == QByteArray(20, first) ? sequenceCodes().key(first, "unknown") : "bad sequence";
    }

    modevi::Events m_events;
};

} // namespace wilco::test
