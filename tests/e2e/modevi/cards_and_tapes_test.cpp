#include "tests/e2e/modevi/card_and_tape_terminal.h"
#include "tests/support/test.h"

using namespace wilco;
using namespace wilco::test;

/// Cards, tapes and binary data between a real station and another make of terminal.
class CardsAndTapesTest : public QObject {
    Q_OBJECT

    using Peer = CardAndTapeTerminal;

    /// The id under which the station files it.
    QString arrives(const Peer::Message& message) {
        return m_peer->send(message) ? m_far->filed(++m_filed) : QString();
    }

    [[nodiscard]] QByteArray exported(const QString& id, int section = 0) const {
        return m_far->station
            .attempt(u"export %1 -o -"_qs.arg(id) +
                     (section > 0 ? u" --section %1"_qs.arg(section) : QString()))
            .out;
    }

    [[nodiscard]] Finished send(const QString& flags, const QByteArray& content) const {
        return m_far->station.attempt(u"send --to FAR "_qs + flags,
                                      {m_far->station.write(u"content"_qs, content)});
    }

    static QByteArray simhRecord(const QByteArray& data) {
        const QByteArray length = QByteArray(1, static_cast<char>(data.size())) + QByteArray(3, 0);
        return length + data + QByteArray(data.size() % 2, 0) + length;
    }

    const QByteArray m_mc = Peer::modeChange;
    const QByteArray m_binary = QByteArray::fromHex("00 96 81 FF 9A 99");
    /// Sixty octets are eighty characters, so its EM has a block to itself.
    const QByteArray m_longRecord = m_binary.repeated(10);
    const QByteArray m_image =
        simhRecord(m_longRecord) + QByteArray(4, 0) + simhRecord("\xC1") + QByteArray(8, 0);
    const QByteArrayList m_tapeBlocks =
        QByteArrayList{"REEL 7", m_mc} + Peer::record(Peer::segments(m_longRecord, 6)) +
        QByteArrayList{Peer::recordMark, Peer::segments("\xC1", 6), m_mc, "EOT"};
    std::optional<FarEnd> m_far;
    std::optional<Peer> m_peer;
    int m_filed = 0;

private slots:
    void init() {
        m_filed = 0;
        m_far.emplace(u"--protocol modevi --rate 64000 --group 16 --fixed-blocks"_qs);
        m_peer.emplace(*m_far);
        QVERIFY(m_peer->establish());
    }

    void binarySectionsAreKeptApart() {
        const Peer::Message message{'H',
                                    {"HEAD", m_mc, Peer::segments(m_binary, 7), Peer::recordMark,
                                     Peer::segments("\xF0", 7), m_mc, "TAIL"}};
        const QString id = arrives(message);
        QCOMPARE(exported(id, 1), "HEAD");
        QCOMPARE(exported(id, 2), m_binary);
        QCOMPARE(exported(id, 3), "\xF0");
        QCOMPARE(exported(id, 4), "TAIL");
        QVERIFY(
            m_far->station.attempt(u"export %1 --section 5 -o -"_qs.arg(id)).err.contains("no section 5"));
        QVERIFY(m_far->station.run(u"show "_qs + id).contains(u"Binary, 6"));
        m_far->station.run(u"send --to FAR --forward "_qs + id);
        QCOMPARE(m_peer->receive().blocks, message.blocks);
    }

    void messagesThatDifferOnlyInTheirSectionsExportDifferently() {
        const QList<Peer::Message> messages{{'H', {"A", m_mc, "BC", m_mc, "D"}},
                                            {'H', {"AB", m_mc, "C", m_mc, "D"}},
                                            {'H', {"AB", Peer::recordMark, "CD"}},
                                            {'H', {"AB", "CD"}},
                                            {'D', {"AB", "CD"}},
                                            {'D', {"A", "BCD"}},
                                            {'D', {"A\nBCD"}},
                                            {'C', {"ABC", "D"}},
                                            {'B', {"A", m_mc, "B", m_mc, "C", m_mc, "D", m_mc, ""}}};
        QSet<QByteArray> files;
        for (const Peer::Message& message : messages)
            files += exported(arrives(message));
        QCOMPARE(files.size(), messages.size());
    }

    void cardsComeALineEachAndGoOnAsCards() {
        QByteArrayList deck;
        for (int card = 0; card < 20; ++card)
            deck += QByteArray::number(card).leftJustified(card % 3 == 0 ? 9 : 80, '.');
        const QString id = arrives({'F', deck});
        QCOMPARE(exported(id), deck.join('\n'));
        m_far->station.run(u"send --to FAR --forward "_qs + id);
        const Peer::Message forwarded = m_peer->receive();
        QCOMPARE(forwarded.select, 'D');
        QCOMPARE(forwarded.blocks, deck);
    }

    void aTapeKeepsItsHeaderRecordsAndTrailer() {
        const QString id = arrives({'C', m_tapeBlocks});
        QCOMPARE(exported(id), m_image);
        QCOMPARE(exported(id, 1), "REEL 7");
        QCOMPARE(exported(id, 3), "EOT");
        m_far->station.run(u"send --to FAR --bare --forward "_qs + id);
        QCOMPARE(m_peer->receive().blocks, m_tapeBlocks);
        QVERIFY(m_far->station.attempt(u"send --to FAR --dry-run --forward "_qs + id)
                    .err.contains("Send it bare"));
    }

    void sendsAFileBare() {
        const Finished sent = send(u"--header \"TO FAR\" --trailer NNNN --file"_qs, m_binary);
        QVERIFY(sent.err.contains("It goes bare"));
        const QByteArrayList blocks{"TO FAR", m_mc, Peer::segments(m_binary, 7), m_mc, "NNNN"};
        QCOMPARE(m_peer->receive().blocks, blocks);
        const QString id = QString::fromUtf8(sent.out.trimmed());
        QVERIFY(m_far->station.reaches(id, u"received"_qs));
        m_far->station.run(u"send --draft "_qs + id);
        QCOMPARE(m_peer->receive().blocks, blocks);

        QCOMPARE(send(u"--bare --file"_qs, m_binary).status, 0);
        QCOMPARE(m_peer->receive().blocks, (QByteArrayList{"", m_mc, Peer::segments(m_binary, 7), m_mc, ""}));
    }

    void sendsATapeBare() {
        const QString header = m_far->station.write(u"header"_qs, "REEL 7");
        QCOMPARE(send(u"--header-file %1 --trailer EOT --tape"_qs.arg(header), m_image).status, 0);
        const Peer::Message tape = m_peer->receive();
        QCOMPARE(tape.select, 'C');
        QCOMPARE(tape.blocks, m_tapeBlocks);
    }

    void sendsCards() {
        QCOMPARE(send(u"--header JOB --cards"_qs, "ONE\r\n\r\n" + QByteArray(80, '3') + "\n").status, 0);
        const Peer::Message deck = m_peer->receive();
        QCOMPARE(deck.select, 'D');
        QCOMPARE(deck.blocks,
                 (QByteArrayList{QByteArray("JOB").leftJustified(80), QByteArray("ONE").leftJustified(80),
                                 QByteArray(80, ' '), QByteArray(80, '3')}));
    }

    void refusesWhatCannotGoBare() {
        QVERIFY(send(u"--cards"_qs, "A\n" + QByteArray(81, 'B')).err.contains("Line 2 of the cards has 81"));
        QVERIFY(send(u"--header Ü --file"_qs, m_binary).err.contains("not ASCII"));
        QVERIFY(send(u"--header \"WILCO1 pdu\" --file"_qs, m_binary).err.contains("Wilco's own lines"));
        QVERIFY(send(u"--header X --plain"_qs, "text").err.contains("takes no header"));
        QVERIFY(send(u"--bare --text-file"_qs, "text").err.contains("can be sent bare"));
        QVERIFY(m_far->station.array(u"list"_qs).isEmpty());
    }

    void cleanup() {
        const QStringList faults = m_peer->faults;
        m_peer.reset();
        m_far.reset();
        QCOMPARE(faults, QStringList());
    }
};

WILCO_TEST(CardsAndTapesTest)
#include "cards_and_tapes_test.moc"
