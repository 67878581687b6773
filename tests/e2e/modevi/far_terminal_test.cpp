#include "tests/core/protocols/modevi/script.h"
#include "tests/support/far_end.h"

using namespace wilco;
using namespace wilco::test;

/// A real station against a terminal that is played from the standard's text.
class ModeViFarTerminalTest : public QObject {
    Q_OBJECT

    void say(const QByteArray& octets) { m_far->say(m_idle + octets + m_idle); }

    [[nodiscard]] bool answers(const QByteArray& octets, const QByteArray& answer) {
        say(octets);
        return m_far->hears(answer);
    }

    [[nodiscard]] bool establish() {
        return m_far->hears(twenty("CAN")) && answers(twenty("CAK") + twenty("CAN"), twenty("CAK"));
    }

    [[nodiscard]] QByteArray exported(int count) const {
        return m_far->station.attempt(u"export %1 -o -"_qs.arg(m_far->filed(count))).out;
    }

    QString send(const QString& flags, const QByteArray& content) {
        return m_far->station.run(u"send --to FAR "_qs + flags,
                                  {m_far->station.write(u"content"_qs, content)});
    }

    const QByteArray m_idle = QByteArray(6, '\x96');
    const QByteArray m_full = QByteArray(80, 'x');
    std::optional<FarEnd> m_far;

private slots:
    void init() {
        m_far.emplace(u"--protocol modevi --rate 64000 --group 16 --fixed-blocks --cleared secret"_qs);
    }

    void receivesBlocksAndGroups() {
        QVERIFY(answers(soh("early"), twenty("RM")));
        QVERIFY(answers(twenty("CAK") + twenty("CAN"), twenty("CAK")));
        QVERIFY(answers(hex("81 48 C8 49 99 03 52"), nak(32)));
        // Two wrong bits leave the block parity right, but not the characters' own.
        QVERIFY(answers(hex("81 48 C9 48 99 03 53"), nak(32)));
        QVERIFY(answers(soh(m_full), ack(32)));
        QVERIFY(answers(soh(m_full), ack(32)));
        for (int number = 33; number < 48; ++number)
            QVERIFY(answers(stx(number, m_full), ack(number)));
        QVERIFY(answers(twenty("FS"), twenty("VT")) && m_far->hears(twenty("GS")));
        QVERIFY(m_far->station.inbox().isEmpty());
        QVERIFY(answers(stx(32, "END", etx), ack(32)));
        QVERIFY(answers(twenty("FS"), twenty("VT")));
        m_far->station.kill();
        QCOMPARE(m_far->station.inbox().size(), 1);
        QCOMPARE(exported(1), m_full.repeated(16) + "END");
    }

    void cancelsRejectsAndAlarms() {
        QVERIFY(establish());
        QVERIFY(answers(ack(40), twenty("INV")));
        QVERIFY(answers(soh(m_full), ack(32)) && answers(twenty("CAN"), twenty("CAK")));
        QVERIFY(answers(soh(m_full), ack(32)) && answers(twenty("FS"), twenty("RM")));
        QVERIFY(answers(twenty("CAN"), twenty("CAK")));
        QVERIFY(answers(soh("URGENT", etx, 'F'), ack(32)) && answers(twenty("FS"), twenty("VT")));
        QCOMPARE(exported(1), "URGENT");
        QVERIFY(m_far->tells(u"alarm list"_qs, u"select character F or S"_qs));
        say(dataCharacters(QByteArray(200, 'z')));
        QVERIFY(m_far->tells(u"alarm list"_qs, u"170 unexpected characters"_qs));
        QVERIFY(answers(m_idle + twenty("CAN"), twenty("CAK")));
    }

    void sendsRepeatsAndAwaitsVt() {
        QVERIFY(establish());
        const QString id = send(u"--plain"_qs, m_full + "HI");
        QVERIFY(m_far->hears(soh(m_full) + m_idle + stx(33, "HI", etx)));
        QVERIFY(answers(nak(32) + ack(33), soh(m_full)));
        QVERIFY(answers(ack(32), twenty("FS")) && m_far->hears(twenty("FS")));
        say(twenty("WBT"));
        QVERIFY(m_far->tells(u"status"_qs, u"(WBT)"_qs));
        QCOMPARE(m_far->station.recipient(id)[u"state"].toString(), u"queued");
        QVERIFY(answers(twenty("GS"), twenty("FS")));
        say(twenty("VT") + twenty("GS"));
        QVERIFY(m_far->station.reaches(id, u"received"_qs));
    }

    void givesUpABlockAfterEightTries() {
        QVERIFY(establish());
        send(u"--plain"_qs, "HI");
        for (int attempt = 0; attempt < 8; ++attempt) {
            QVERIFY(m_far->hears(hex("81 48 C8 49 99 03 53")));
            say(nak(32));
        }
        QVERIFY(m_far->hears(twenty("CAN")));
        QVERIFY(m_far->tells(u"alarm list"_qs, u"eight times"_qs));
    }

    void aForeignTapeIsUnmarkedAndKeepsItsTracks() {
        QVERIFY(establish());
        const auto modeChange = [](int number) {
            return withParity(hex("82") + evenCharacter(number) + hex("9A 99 17"));
        };
        const QByteArrayList blocks{soh("HDR", etb, 'B'), modeChange(33), stx(34, "AB"), modeChange(35),
                                    stx(36, "EOT", etx)};
        for (int at = 0; at < blocks.size(); ++at)
            QVERIFY(answers(blocks[at], ack(32 + at)));
        QVERIFY(answers(twenty("FS"), twenty("VT")));
        QCOMPARE(exported(1), hex("02000000 0102 02000000 00000000 00000000"));
        const QString id = m_far->filed(1);
        QCOMPARE(m_far->station.object(u"show "_qs + id)[u"classification"].toString(), u"secret");
        m_far->station.run(u"send --to FAR --forward "_qs + id);
        QVERIFY(m_far->hears(hex("81 42") + dataCharacters("WILCO1 tape routine secret")));
        QVERIFY(m_far->hears(modeChange(33) + m_idle + stx(34, "AB") + m_idle + modeChange(35)));
    }

    void cleanup() { m_far.reset(); }
};

WILCO_TEST(ModeViFarTerminalTest)
#include "far_terminal_test.moc"
