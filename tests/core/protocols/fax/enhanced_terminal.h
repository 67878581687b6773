#pragma once

#include <QByteArray>
#include <QList>

#include <array>

namespace wilco::test {

/// Another make of Type I terminal, with appended messages in a framing of its own. It is written from
/// MIL-STD-188-161D alone, and uses none of Wilco's code. Bits are the characters 0 and 1.
struct EnhancedTerminal {
    /// The rows that it knows: the pels that are black, and their run lengths from Table IV.
    struct Row {
        int from;
        int to;
        const char* code;
    };
    static constexpr std::array<Row, 4> rows{
        {{0, 0, "010011011 00110101"},
         {0, 64, "00110101 0000001111 0000110111 011000 00110101"},
         {64, 128, "11011 00110101 0000001111 0000110111 010011010 00110101"},
         {0, 1728, "00110101 0000001100101 0000110111"}}};
    static inline const QByteArray s0 = "111100010011010";
    static inline const QByteArray s1 = "111101011001000";
    static inline const QByteArray notS1 = "000010100110111";
    static inline const QByteArray eol = "000000000001";

    int rate = 2400;
    bool fec = false;
    /// One repetition of its appended message.
    QByteArray message = QByteArray::fromHex("1616 0200000002") + "ACME 7" + QByteArray::fromHex("0000 3D81");
    /// With the handshake the data may follow the message at once.
    bool stuffs = true;

    static QByteArray bitsOf(const QByteArray& octets) {
        QByteArray bits;
        for (const char octet : octets)
            for (int bit = 0; bit < 8; ++bit)
                bits += (octet >> bit & 1) != 0 ? '1' : '0';
        return bits;
    }

    static QByteArray octetsOf(const QByteArray& bits) {
        QByteArray octets((bits.size() + 7) / 8, '\xFF');
        for (qsizetype at = 0; at < bits.size(); ++at)
            octets[at / 8] = static_cast<char>(octets[at / 8] ^ (bits[at] == '0' ? 1 : 0) << at % 8);
        return octets;
    }

    static QByteArray stuffing(qsizetype bits) { return {bits, '1'}; }
    static QByteArray som(int x) { return QByteArray(s1 + s0 + stuffing(x) + s0 + s1).repeated(3); }
    static QByteArray codeOf(int row) { return QByteArray(rows.at(row).code).replace(" ", ""); }

    /// The pels of a page, eight to an octet.
    static QByteArray pelsOf(const QList<int>& page) {
        QByteArray pels;
        for (const int row : page)
            for (int x = 0; x < 1728; x += 8)
                pels += x >= rows.at(row).from && x < rows.at(row).to ? '\xFF' : '\0';
        return pels;
    }

    /// ACK, with its capabilities (5.2.5.4.2.1b).
    [[nodiscard]] QByteArray response() const { return som(129) + bitsOf(message).repeated(3); }

    /// A page at medium resolution (5.2.5.2.1, 5.2.5.2.2). A response may follow one of its rows (5.2.5.3.6).
    [[nodiscard]] QByteArray transmission(const QList<int>& page, qsizetype respondsAfter = -1) const {
        QByteArray data = bitsOf(message).repeated(3);
        if (stuffs)
            data = data.leftJustified(std::max<qsizetype>(data.size(), rate * 2 * (fec ? 51 : 63) / 63), '1');
        data += eol;
        for (qsizetype y = 0; y < page.size(); ++y) {
            const QByteArray line = codeOf(page[y]) + (y == respondsAfter ? response() : QByteArray());
            data += line.leftJustified(rate / 50 - eol.size(), '0') + eol;
        }
        data += eol.repeated(12) + stuffing(32) + s1.repeated(16);
        return stuffing(200) + notS1.repeated(16) + som(9) + som(fec ? 255 : 254) +
               (fec ? coded(data) + stuffing(rate / 2) + s1.repeated(16) : data) + stuffing(rate) +
               s0.repeated(16);
    }

    /// The rows of a page without FEC. None if anything but stuffing lies between the FEC control SOM and the
    /// first EOL (5.2.5.4.2.1b), a line is unknown or under 20 ms, or two RTC and EOM do not end it.
    [[nodiscard]] QList<int> pageIn(const QByteArray& bits) const {
        qsizetype at = bits.indexOf(som(254));
        at = at < 0 ? -1 : bits.indexOf('0', at + som(254).size());
        if (at < 0 || bits.mid(at, eol.size()) != eol)
            return {};
        QList<int> page;
        for (at += eol.size(); !bits.mid(at).startsWith(eol.repeated(11));) {
            int row = 0;
            while (row < std::ssize(rows) && !bits.mid(at).startsWith(codeOf(row) + eol.chopped(1)))
                ++row;
            const qsizetype end = row < std::ssize(rows) ? bits.indexOf('1', at + codeOf(row).size()) + 1 : 0;
            if (end - at < rate / 50)
                return {};
            page += row;
            at = end;
        }
        return bits.indexOf(s1.repeated(16), at) < 0 ? QList<int>() : page;
    }

private:
    /// 5.2.3.3: BCH (63,51), five words to a block, read out by column.
    static QByteArray coded(const QByteArray& data) {
        constexpr unsigned generator = 0b1'0101'0011'1001;
        QByteArray line;
        for (qsizetype block = 0; block < data.size(); block += 255) {
            QByteArrayList words;
            for (qsizetype at = block; at < block + 255; at += 51) {
                const QByteArray word = data.mid(at, 51).leftJustified(51, '1');
                unsigned remainder = 0;
                for (const char bit : QByteArray(word + QByteArray(12, '0'))) {
                    remainder = remainder << 1 | (bit == '1' ? 1 : 0);
                    remainder ^= remainder >> 12 != 0 ? generator : 0;
                }
                words += word + QByteArray::number(remainder, 2).rightJustified(12, '0');
            }
            for (int column = 0; column < 63; ++column)
                for (const QByteArray& word : std::as_const(words))
                    line += word[column];
        }
        return line;
    }
};

} // namespace wilco::test
