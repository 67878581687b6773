#include "core/protocols/kiss/ax25.h"
#include "core/protocols/kiss/framing.h"
#include "tests/core/links/kiss/kiss_end.h"
#include "tests/support/pseudo_terminal.h"

#include <QTemporaryDir>

using namespace wilco;
using namespace wilco::links;
using test::KissEnd;

class KissLinkTest : public QObject {
    Q_OBJECT

    static constexpr int timeout = KissEnd::timeout;
    static constexpr int rate = 19200;
    static constexpr double keyUp = 0.02;

    static QByteArray frameOf(const kiss::Callsign& to, const kiss::Callsign& from, std::string_view data) {
        return toByteArray(kiss::encodeFrame(kiss::encodeUiFrame({to, from, asOctets(data)}), 0));
    }

    const QString m_one = u"N0CALL-1"_qs;
    const QString m_two = u"N0CALL-2"_qs;

private slots:
    void settingsAreChecked() {
        const auto with = [](const QString& callsign) {
            return completeOptions(kissLinkType(), {{u"serial"_qs, u"modem"_qs}, {u"callsign"_qs, callsign}});
        };
        VERIFY_FAILS(with({}), "Give this station's callsign");
        VERIFY_FAILS(with(u"N0CALL-16"_qs), "not a callsign");
        VERIFY_FAILS(with(u"qst"_qs), "must differ");
        VERIFY_FAILS(completeOptions(kissLinkType(), {{u"callsign"_qs, m_one}}), "exactly one");
        QJsonObject options = test::must(with(m_one));
        options[u"relay"] = false; // The station adds options of its own.
        // The key-up, and a second for 128 octets with the 22 around them.
        QVERIFY(kissLinkType().airtime(options, Content::Pdu, 128) == std::chrono::milliseconds(1700));
    }

    void pdusAndSegmentsCross() {
        const test::NullModem cable;
        KissEnd near(m_one, cable.first.device(), rate, keyUp);
        KissEnd far(m_two, cable.second.device(), rate, keyUp);
        const QByteArrayList pdus{test::everyOctet(240), test::everyOctet(3000),
                                  QByteArray::fromHex("062D062D00")};
        for (const QByteArray& pdu : pdus) {
            near.send(u"n0call-2"_qs, pdu);
            QTRY_COMPARE_WITH_TIMEOUT(near.finished.size(), near.jobs, timeout);
            QTRY_COMPARE_WITH_TIMEOUT(far.arrivals.size(), near.jobs, timeout);
            QCOMPARE(near.finished.last().outcome, near.jobs == 1 ? Outcome::Sent : Outcome::Confirmed);
            QCOMPARE(far.arrivals.last().parts[0].octets, pdu);
            QCOMPARE(far.arrivals.last().address, m_one);
        }
        near.send(u"QST"_qs, pdus[1]);
        QTRY_COMPARE_WITH_TIMEOUT(far.arrivals.size(), 4, timeout);
        QVERIFY(far.arrivals.last().shared);
        QTRY_COMPARE_WITH_TIMEOUT(near.finished.size(), 4, timeout);
        QCOMPARE(near.finished.last().outcome, Outcome::Sent);
    }

    void framesFitTheModemAndAFlashGoesFirst() {
        const test::PseudoTerminal modem;
        KissEnd end(m_one, modem.device(), rate, keyUp);
        end.send(u"QST"_qs, test::everyOctet(2000));
        end.send(m_two, "flash", Precedence::Flash);
        kiss::Deframer deframer;
        std::vector<Octets> frames;
        QVERIFY(QTest::qWaitFor(
            [&] {
                std::ranges::move(deframer.push(asOctets(modem.read())), std::back_inserter(frames));
                return frames.size() == 10;
            },
            timeout));
        QCOMPARE(std::ranges::max(frames, {}, &Octets::size).size(), 256U);
        QCOMPARE(toByteArray(test::must(kiss::decodeUiFrame(frames[1])).data), "flash");
    }

    void onlyWhatIsForUsIsTaken() {
        const test::PseudoTerminal modem;
        KissEnd end(m_one, modem.device(), rate);
        end.link->restrictTo(QSet{m_two});
        const kiss::Callsign own{"N0CALL", 1};
        const kiss::Callsign known{"N0CALL", 2};
        modem.write("A modem's banner\r\n" + frameOf({"N0CALL", 3}, known, "another's") +
                    frameOf({"QST"}, own, "our echo") + frameOf(own, {"N0CALL", 4}, "a stranger's") +
                    QByteArray::fromHex("C0000102C0") + frameOf(own, known, "ours"));
        QTRY_VERIFY_WITH_TIMEOUT(!end.arrivals.isEmpty(), timeout);
        QCOMPARE(end.arrivals[0].parts[0].octets, "ours");
        QCOMPARE(end.metric(u"frames_for_others"_qs), 2);
        QCOMPARE(end.metric(metric::ignored), 1);
        QCOMPARE(end.metric(u"frames_dropped"_qs), 1);
    }

    void aHostIsNoAddress() {
        const test::PseudoTerminal modem;
        KissEnd end(m_one, modem.device(), rate);
        end.send(u"127.0.0.1"_qs, "text");
        QCOMPARE(end.finished.at(0).outcome, Outcome::Failed);
        QVERIFY(end.finished[0].detail.contains(u"not a callsign"));
    }

    void whatALostModemHeldGoesAgain() {
        const QTemporaryDir folder;
        const QString device = folder.filePath(u"modem"_qs);
        std::optional<test::PseudoTerminal> modem(std::in_place);
        QVERIFY(QFile::link(modem->device(), device));
        KissEnd end(m_one, device, 1200, 3);
        end.send(m_two, "text");
        QVERIFY(QFile::remove(device));
        modem.reset();
        QTRY_VERIFY_WITH_TIMEOUT(!end.isUp(), timeout);
        QVERIFY(end.finished.isEmpty());

        modem.emplace();
        QVERIFY(QFile::link(modem->device(), device));
        QTRY_COMPARE_WITH_TIMEOUT(end.finished.size(), 1, timeout);
        QCOMPARE(end.finished[0].outcome, Outcome::Sent);
        QCOMPARE(modem->read(), frameOf({"N0CALL", 2}, {"N0CALL", 1}, "text"));
    }
};

WILCO_TEST(KissLinkTest)
#include "kiss_test.moc"
