#pragma once

#include "tests/support/far_end.h"

#include <bit>

namespace wilco::test {

/// Another make of Mode VI terminal, with groups of 16. It is written from MIL-STD-188-174 alone, uses none
/// of Wilco's protocol code, and notes each thing that it hears against the standard.
class CardAndTapeTerminal {
public:
    /// The special blocks of 5.6.2 and 5.6.3, as they stand among the blocks of a message.
    static inline const QByteArray modeChange{"\x9A"};
    static inline const QByteArray recordMark{"\x93"};

    struct Message {
        char select = 'H';
        /// The data of each block, without parity.
        QByteArrayList blocks;
    };

    explicit CardAndTapeTerminal(FarEnd& line) : m_line(line) {}

    [[nodiscard]] bool establish() {
        say(QByteArray(20, can));
        return until([this] { return m_heard.contains(QByteArray(20, cak)) && m_cancelled; });
    }

    [[nodiscard]] bool send(const Message& message) {
        for (qsizetype at = 0; at < message.blocks.size(); ++at) {
            const char number = even(32 + static_cast<int>(at % 16));
            const bool last = at + 1 == message.blocks.size();
            if (!asks(framed(at == 0 ? soh : stx, at == 0 ? even(message.select) : number, message.blocks[at],
                             last),
                      QByteArray(2, ack) + QByteArray(2, number)))
                return false;
            if ((last || at % 16 == 15) && !asks(QByteArray(20, fs), QByteArray(20, vt)))
                return false;
        }
        return true;
    }

    /// With no blocks if none came.
    Message receive() {
        return until([this] { return !m_whole.isEmpty(); }) ? m_whole.takeFirst() : Message();
    }

    /// 5.4.2 with seven bits, and 50.2.4.2 with six.
    static QByteArray segments(const QByteArray& octets, int width) {
        QByteArray characters;
        for (qsizetype first = 0; first < 8 * octets.size(); first += width) {
            int value = width == 6 ? 0x40 : 0;
            for (qsizetype bit = first; bit < first + width; ++bit)
                value |= (bit / 8 < octets.size() ? octets[bit / 8] >> bit % 8 & 1 : 1) << (bit - first);
            characters += static_cast<char>(value);
        }
        return characters;
    }

    /// 50.2: blocks of 80, and EM after the last character, if need be in a block by itself.
    static QByteArrayList record(const QByteArray& characters) {
        QByteArrayList blocks;
        for (qsizetype at = 0; at <= characters.size(); at += 80)
            blocks += characters.mid(at, 80);
        return blocks;
    }

    QStringList faults;

private:
    static constexpr char soh = '\x81', stx = '\x82', etx = '\x03', etb = '\x17', em = '\x99', syn = '\x96',
                          ack = '\x06', nak = '\x95', can = '\x18', cak = '\x88', fs = '\x9C', vt = '\x8B',
                          gs = '\x1D', wbt = '\x1E';

    static char even(int value) {
        return static_cast<char>(value | std::popcount(static_cast<unsigned>(value)) % 2 << 7);
    }

    static QByteArray framed(char start, char second, const QByteArray& data, bool last) {
        const bool special = data == modeChange || data == recordMark;
        QByteArray block = QByteArray(1, start) + second;
        for (const char character : data)
            block += special ? character : static_cast<char>(even(character) ^ 0x80);
        block += QByteArray(data.size() < 80 ? 1 : 0, em) + (last ? etx : etb);
        char parity = 0;
        for (const char character : block.mid(1))
            parity = static_cast<char>(parity ^ character);
        return block + parity;
    }

    void say(const QByteArray& octets) { m_line.say(QByteArray(6, syn) + octets + QByteArray(6, syn)); }

    bool asks(const QByteArray& request, const QByteArray& answer) {
        m_heard.clear();
        say(request);
        return until([&] { return m_heard.contains(answer); });
    }

    bool until(const std::function<bool()>& done) {
        return eventually([&] {
            listen();
            return done();
        });
    }

    void require(bool met, const char* rule) {
        if (!met)
            faults += QLatin1String(rule);
    }

    void listen() {
        const QByteArray& line = m_line.heard();
        while (m_at < line.size()) {
            const char first = line[m_at];
            const bool isBlock = first == soh || first == stx;
            qsizetype length = first == syn ? 1 : isBlock || first == ack || first == nak ? 4 : 20;
            while (isBlock && m_at + length <= line.size() && line[m_at + length - 2] != etb &&
                   line[m_at + length - 2] != etx)
                ++length;
            if (m_at + length > line.size())
                return;
            const QByteArray unit = line.mid(std::exchange(m_at, m_at + length), length);
            if (isBlock)
                takeBlock(unit);
            else if (first != syn)
                takeControl(unit);
            m_sinceBlock = isBlock ? 0 : m_sinceBlock + length;
        }
    }

    void takeBlock(const QByteArray& block) {
        const bool first = block[0] == soh;
        const bool last = block[block.size() - 2] == etx;
        QByteArray data = block.mid(2, block.size() - 4);
        data.chop(data.endsWith(em) ? 1 : 0);
        if (data == modeChange || data == recordMark)
            require(!first && !last, "5.6.2: a special block has STX and ETB");
        else
            for (char& character : data)
                character &= 0x7F;
        require(data.size() <= 80, "5.3: at most 80 characters");
        require(block == framed(block[0], even(block[1] & 0x7F), data, last), "5.5: framing and parity");
        require(m_sinceBlock >= 6, "5.8.1.11: six SYN between blocks");
        const int number = first ? 32 : block[1] & 0x7F;
        require(number >= 32 && number < 48, "5.5.4: numbers within the group");
        require(first == (number == 32 && m_message.blocks.isEmpty()), "5.5.1: one SOH, at the start");
        require(m_group.value(number, data) == data, "5.9.3: a repeat is the same block");
        if (first) {
            m_message.select = static_cast<char>(block[1] & 0x7F);
            require(QByteArray("ABCDH").contains(m_message.select),
                    "Table IV: a terminal's select character");
        }
        m_group[number] = data;
        m_ended = m_ended || last;
        say(QByteArray(2, ack) + QByteArray(2, even(number)));
    }

    void takeControl(const QByteArray& unit) {
        m_heard += unit;
        require(unit.size() == 4 || unit == QByteArray(20, unit[0]), "5.8.1: twenty contiguous characters");
        require(std::ranges::count(std::array{ack, can, cak, fs, vt, gs, wbt}, unit[0]) == 1,
                "5.8.1: no NAK, RM or INV for sound traffic");
        if (unit[0] == can) {
            m_cancelled = true;
            m_message = {};
            m_group.clear();
            m_ended = false;
            say(QByteArray(20, cak));
        } else if (unit[0] == fs) {
            closeGroup();
        }
    }

    void closeGroup() {
        require(m_group.isEmpty() ||
                    (m_group.lastKey() == 31 + m_group.size() && (m_ended || m_group.size() == 16)),
                "5.7: FS follows a whole group");
        m_message.blocks += std::exchange(m_group, {}).values();
        if (std::exchange(m_ended, false))
            m_whole += std::exchange(m_message, {});
        say(QByteArray(20, vt) + QByteArray(20, gs));
    }

    FarEnd& m_line;
    qsizetype m_at = 0;
    qsizetype m_sinceBlock = 6;
    QByteArrayList m_heard;
    bool m_cancelled = false;
    QMap<int, QByteArray> m_group;
    bool m_ended = false;
    Message m_message;
    QList<Message> m_whole;
};

} // namespace wilco::test
