#pragma once

#include "core/base/bit_writer.h"
#include "core/protocols/47001/header/pdu.h"

#include <QByteArray>
#include <QRandomGenerator>

namespace wilco::test {

/// Seeded messages in the notation of Table I, each with one body that is packed from the notation itself.
class GeneratedCatalogue {
public:
    struct Sample {
        header::VmfId number;
        Octets body;
        std::vector<std::string> values;
    };

    GeneratedCatalogue(int messages, int fields) {
        for (int message = 0; message < messages; ++message) {
            Sample& sample = samples.emplace_back(Sample{{static_cast<std::uint8_t>(3 + message / 100),
                                                          static_cast<std::uint8_t>(1 + message % 100)}});
            table += QByteArray::fromStdString(sample.number.text()) + ",Report " +
                     QByteArray::number(message) + "\n";
            m_left = fields;
            BitWriter out;
            while (m_left > 0)
                pack(addItem({}, {}, 0), out, sample);
            sample.body = out.finish();
        }
    }

    QByteArray table = "Message,Title,Field Name,Group Code,Repeat Code,Size\n";
    std::vector<Sample> samples;

private:
    struct Item {
        bool optional = false;
        bool repeats = false;
        unsigned bits = 0;
        std::vector<Item> members;
    };

    void addRow(const QByteArray& name, const QByteArray& groups, const QByteArray& repeats, unsigned bits) {
        table += ",," + name + ',' + groups + ',' + repeats + ',' + QByteArray::number(bits) + '\n';
    }

    Item addItem(QByteArray groups, QByteArray repeats, int depth) {
        const bool isGroup = depth < 3 && m_random.bounded(5) == 0;
        Item item{m_random.bounded(2) == 0, m_random.bounded(4) == 0,
                  isGroup ? 0 : 1 + m_random.bounded(32U)};
        const auto open = [this](QByteArray& codes, const char* letter) {
            codes += (codes.isEmpty() ? "" : "/") + (letter + QByteArray::number(++m_codes));
        };
        if (item.optional)
            addRow(isGroup ? "GPI" : "FPI", groups, repeats, 1);
        if (item.optional && isGroup)
            open(groups, "G");
        if (item.repeats) {
            open(repeats, "R");
            addRow(isGroup ? "GRI" : "FRI", groups, repeats + "(3)", 1);
        }
        if (!isGroup)
            addRow("FIELD " + QByteArray::number(--m_left), groups, repeats, item.bits);
        for (int count = isGroup ? 1 + m_random.bounded(4) : 0; count > 0; --count)
            item.members.push_back(addItem(groups, repeats, depth + 1));
        return item;
    }

    void pack(const Item& item, BitWriter& out, Sample& sample) {
        int times = item.repeats ? 1 + m_random.bounded(3) : 1;
        if (item.optional) {
            times *= m_random.bounded(2);
            out.writeBit(times > 0);
        }
        while (times-- > 0) {
            if (item.repeats)
                out.writeBit(times > 0);
            for (const Item& member : item.members)
                pack(member, out, sample);
            if (item.bits == 0)
                continue;
            const quint32 value = m_random.generate() >> (32 - item.bits);
            out.write(value, item.bits);
            sample.values.push_back(std::to_string(value));
        }
    }

    QRandomGenerator m_random{47001};
    int m_left = 0;
    int m_codes = 0;
};

} // namespace wilco::test
