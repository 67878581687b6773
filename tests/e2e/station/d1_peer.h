#pragma once

#include "tests/support/live_station.h"

#include <QNetworkDatagram>
#include <QUdpSocket>

#include <optional>

/// Another maker's system, written from the text of MIL-STD-2045-47001D1. It uses none of Wilco's code.
namespace wilco::test::d1 {

using Code = std::optional<quint64>;

struct Party {
    Code urn;
    std::optional<QByteArray> name;
    bool operator==(const Party&) const = default;
};

/// Table I, with one Message Handling Group and without the groups that this system never uses.
struct Header {
    quint64 version = 4;
    Code compression;
    std::optional<Party> from;
    QList<Party> to, info;
    Code headerSize;
    quint64 format = 2;
    Code edition, fad, number, subtype;
    std::optional<QByteArray> fileName;
    Code size;
    quint64 operation = 0, retransmitted = 0, precedence = 0, classification = 0;
    Code dtg, extension, perishes;
    /// Machine 1, operator 2, reply 4.
    Code requests;
    Code answeredDtg, answeredExtension, receipt, cantco, cantpro;
    std::optional<QByteArray> amplification;
    QByteArray body;
};

/// Reads or writes, least significant bit first (5.8.2), so that the layout is written once.
class Bits {
public:
    explicit Bits(const std::optional<QByteArray>& read = {})
        : m_reading(read), m_octets(read.value_or(QByteArray())) {}

    Header walk(Header h) {
        field(h.version, 4);
        optional(h.compression, 2);
        if (flag(h.from.has_value()))
            party(h.from ? *h.from : h.from.emplace());
        parties(h.to);
        parties(h.info);
        optional(h.headerSize, 16);
        absent(5, "Case 9");
        absent(1, "concatenation");
        handling(h);
        absent(1, "references");
        absent(5, "Case 9");
        absent(1, "security");
        absent(5, "Case 9");
        absent((8 - m_at % 8) % 8, "5.8.4");
        m_reading ? h.body = m_octets.mid(m_at / 8) : m_octets += h.body;
        return h;
    }

    [[nodiscard]] QByteArray octets() const { return m_octets; }
    QStringList faults;

private:
    void handling(Header& h) {
        field(h.format, 4);
        optional(h.edition, 4);
        if (flag(h.fad.has_value())) {
            present(h.fad, 4);
            present(h.number, 7);
            optional(h.subtype, 7);
        }
        text(h.fileName, 64);
        optional(h.size, 20);
        field(h.operation, 2);
        field(h.retransmitted, 1);
        field(h.precedence, 3);
        field(h.classification, 2);
        absent(1, "release marking");
        if (optional(h.dtg, 33))
            optional(h.extension, 12);
        optional(h.perishes, 33);
        optional(h.requests, 3);
        if (optional(h.answeredDtg, 33)) {
            optional(h.answeredExtension, 12);
            present(h.receipt, 3);
            optional(h.cantco, 3);
            optional(h.cantpro, 6);
            text(h.amplification, 50);
        }
    }

    bool flag(bool set) {
        const qsizetype octet = m_at / 8;
        const int bit = m_at++ % 8;
        if (m_reading && octet >= m_octets.size())
            faults << u"cut short"_qs;
        if (m_reading)
            return octet < m_octets.size() && (m_octets[octet] >> bit & 1) != 0;
        if (bit == 0)
            m_octets += '\0';
        m_octets[octet] = static_cast<char>(m_octets[octet] | (set ? 1 << bit : 0));
        return set;
    }

    void field(quint64& value, int width) {
        quint64 result = 0;
        for (int bit = 0; bit < width; ++bit)
            result |= quint64{flag((value >> bit & 1) != 0)} << bit;
        value = result;
    }

    void present(Code& value, int width) { field(value ? *value : value.emplace(0), width); }

    bool optional(Code& value, int width) {
        if (flag(value.has_value()))
            present(value, width);
        return value.has_value();
    }

    void absent(int count, const char* what) {
        while (count-- > 0)
            if (flag(false))
                faults << QLatin1String(what);
    }

    void text(std::optional<QByteArray>& value, int most) {
        constexpr quint64 del = 127;
        if (!flag(value.has_value()))
            return;
        const QByteArray given = value.value_or(QByteArray());
        for (value.emplace(); value->size() < most;) {
            quint64 character = value->size() < given.size() ? given[value->size()] : del;
            field(character, 7);
            if (character == del)
                break;
            *value += static_cast<char>(character);
        }
    }

    void party(Party& one) {
        optional(one.urn, 24);
        text(one.name, 64);
    }

    void parties(QList<Party>& list) {
        bool more = flag(!list.isEmpty());
        for (qsizetype index = 0; more; ++index) {
            more = flag(index + 1 < list.size());
            party(m_reading ? list.emplace_back() : list[index]);
        }
    }

    bool m_reading;
    QByteArray m_octets;
    int m_at = 0;
};

/// The cases and conditions of 5.7.2 that it breaks, and the codes that no table defines.
inline QStringList breachesOf(const Header& h) {
    QStringList breaches;
    const auto require = [&breaches](bool holds, const char* rule) {
        if (!holds)
            breaches << QLatin1String(rule);
    };
    const bool answer = h.receipt.has_value();
    require(h.version == 4 && h.format <= 8 && h.precedence <= 5 && h.fad.value_or(0) <= 10 && h.number != 0U,
            "codes");
    require(!answer || (*h.receipt >= 1 && *h.receipt <= 6), "5.6.22");
    require(h.size.value_or(h.body.size()) == static_cast<quint64>(h.body.size()), "5.6.9");
    require(!h.edition || (h.format != 1 && h.format != 4), "Table V");
    require(answer || !h.body.isEmpty(), "Case 1");
    require(!answer || (!h.perishes && !h.requests && h.body.isEmpty()), "Case 2");
    require(h.fad.has_value() == (h.format == 2 || h.format == 8), "Cases 3, 4, 8 and 10");
    require(!answer || !h.compression, "Case 5");
    require(h.from || !h.requests, "Condition 1");
    for (const Party& party : h.to + h.info + (h.from ? QList{*h.from} : QList<Party>()))
        require(party.urn.has_value() != party.name.has_value(), "Conditions 2 to 5");
    require(!h.cantco || h.receipt == 6U, "Condition 8");
    require(!h.cantpro || h.receipt == 2U, "Condition 9");
    require(h.requests.value_or(0) == 0 || h.dtg, "Condition 11");
    require(h.format != 6 || h.precedence == 5, "Condition 16");
    require(h.retransmitted == 0 || h.dtg, "Condition 17");
    require(h.format != 2 || h.edition, "Condition 18");
    return breaches;
}

class Peer {
public:
    explicit Peer(const QString& station) : m_station(station) { m_socket.bind(QHostAddress(host), 1581); }

    /// Gives it a DTG of its own, unless it has one.
    Header send(Header header) {
        const quint64 time = 26 | 12 << 7 | 20 << 11 | 14 << 16 | 30 << 21 | ++m_sent << 27;
        header.dtg = header.dtg.value_or(time);
        Bits bits;
        bits.walk(header);
        m_socket.writeDatagram(bits.octets(), m_station, 1581);
        return header;
    }

    void answer(const Header& asked, quint64 receipt, Code cantco = {}) {
        send({.from = asked.to.first(),
              .to = {*asked.from},
              .format = asked.format,
              .edition = asked.edition,
              .fad = asked.fad,
              .number = asked.number,
              .subtype = asked.subtype,
              .answeredDtg = asked.dtg,
              .answeredExtension = asked.extension,
              .receipt = receipt,
              .cantco = cantco});
    }

    /// The next PDU. One that breaks any rule ends the program.
    Header receive() {
        if (!eventually([this] { return m_socket.hasPendingDatagrams(); }))
            qFatal("Nothing came to the peer.");
        Bits bits(m_socket.receiveDatagram().data());
        Header header = bits.walk({});
        if (const QStringList wrong = bits.faults + breachesOf(header); !wrong.isEmpty())
            qFatal("Wilco broke: %s", qPrintable(wrong.join(u", ")));
        return header;
    }

    /// The R/C of the next PDU, which must answer `asked` and echo it (5.7.2.5.15 and 5.7.2.5.16); else 0.
    quint64 receiveAnswerTo(const Header& asked) {
        last = receive();
        const auto identity = [](const Header& h) {
            return std::tuple(h.format, h.fad, h.number, h.subtype);
        };
        return last.answeredDtg == asked.dtg && identity(last) == identity(asked) &&
                       last.to == QList{*asked.from}
                   ? last.receipt.value_or(0)
                   : 0;
    }

    const QString host = freshLoopback();
    Header last;

private:
    QHostAddress m_station;
    QUdpSocket m_socket;
    quint64 m_sent = 0;
};

} // namespace wilco::test::d1
