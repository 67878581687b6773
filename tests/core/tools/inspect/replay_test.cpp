#include "core/protocols/47001/header/validate.h"
#include "core/tools/inspect/replay.h"
#include "tests/core/tools/inspect/traffic.h"

#include <QNetworkDatagram>
#include <QUdpSocket>

using namespace wilco;
using namespace wilco::inspect;
using namespace wilco::test;
using namespace std::chrono_literals;

class ReplayTest : public QObject {
    Q_OBJECT

    static constexpr int secondsLater = 1'000'000;

    static ReplayPlan planned(const QList<Listed>& rows, const ReplayOptions& options) {
        Places all;
        for (qsizetype place = 0; place < rows.size(); ++place)
            all.insert(place);
        return planReplay(rows, all, options, captureStart + std::chrono::seconds(secondsLater));
    }

    /// As a receiver would have them.
    static std::vector<header::Pdu> pdusOf(const ReplayPlan& plan) {
        QList<links::Frame> frames;
        for (const PlannedDatagram& datagram : plan.datagrams)
            frames.append({.kind = datagram.segment ? links::FrameKind::Segment : links::FrameKind::Pdu,
                           .octets = datagram.octets});
        std::vector<header::Pdu> pdus;
        for (const Listed& row : Lister().add(frames))
            if (row.frame.kind == links::FrameKind::Pdu)
                pdus.push_back(header::decodePdu(asOctets(row.frame.octets)).pdu);
        return pdus;
    }

private slots:
    void keepsTheOctetsAndThePace() {
        const QList<Listed> rows =
            Lister().add({frameOf(original(1, 2, 0), 500), frameOf(original(1, 2, 1), 4500),
                          frameOf(original(1, 2, 2), 3000)});
        for (const auto& [speed, due] : {std::pair(1.0, 4000ms), {8.0, 500ms}, {0.0, 0ms}}) {
            const ReplayPlan plan = planned(rows, {.speed = speed});
            QCOMPARE(plan.datagrams.size(), 3U);
            QVERIFY(plan.datagrams[0].due == 0ms && plan.datagrams[1].due == due &&
                    plan.datagrams[2].due == due);
            QCOMPARE(plan.datagrams[2].octets, rows[2].frame.octets);
            QCOMPARE(plan.notes, QStringList());
        }
    }

    void whatNamesADtgFollowsIt() {
        header::Pdu order = original(1, 2, 0);
        order.messages[0].perishability = stampAt(600).dtg;
        header::Pdu reply = original(2, 1, 7);
        reply.messages[0].references = {{{1}, stampAt(3)}, {{1}, stampAt(-50)}};
        const header::Pdu second = original(1, 2, 3);
        const auto pdus =
            pdusOf(planned(Lister().add({frameOf(receiptFor(second)), frameOf(order), frameOf(second),
                                         frameOf(order, 9000), frameOf(reply, 9000)}),
                           {.freshDtgs = true}));
        const header::Stamp fresh = stampAt(secondsLater);
        const header::Stamp extended{fresh.dtg, 0};
        QVERIFY(pdus[1].messages[0].stamp == fresh && pdus[3] == pdus[1]);
        QVERIFY(pdus[1].messages[0].perishability == stampAt(secondsLater + 600).dtg);
        QVERIFY(pdus[2].messages[0].stamp == extended && pdus[0].messages[0].response->stamp == extended);
        QVERIFY(pdus[4].messages[0].stamp == stampAt(secondsLater + 9));
        QVERIFY(pdus[4].messages[0].references[0].stamp == extended);
        QVERIFY(pdus[4].messages[0].references[1].stamp == stampAt(-50));
    }

    void thousandsInOneSecondStayApart() {
        QList<links::Frame> frames;
        for (int second = 0; second < 4200; ++second)
            frames.append(frameOf(original(1, 2, second)));
        std::set<std::pair<UtcTime, std::optional<std::uint16_t>>> stamps;
        for (const header::Pdu& pdu : pdusOf(planned(Lister().add(frames), {.freshDtgs = true})))
            stamps.emplace(*pdu.messages[0].stamp->dtg.time(), pdu.messages[0].stamp->extension);
        QCOMPARE(stamps.size(), 4200U);
    }

    void renewsAPduThatGrowsInItsSegments() {
        // One of these sizes fills the last segment, so that the DTG extension needs another.
        for (std::size_t octets = 100; octets < 140; ++octets) {
            header::Pdu pdu = original(1, 2, 1, octets);
            pdu.headerSize = 0;
            const auto pdus =
                pdusOf(planned(Lister().add(QList{frameOf(original(1, 2, 0))} + segmentsOf(pdu, 7, 40)),
                               {.freshDtgs = true}));
            QCOMPARE(pdus.size(), 2U);
            QVERIFY((pdus[1].messages[0].stamp == header::Stamp{stampAt(secondsLater).dtg, 0}));
            QVERIFY(pdus[1].messages[0].userData == pdu.messages[0].userData && validate(pdus[1]).empty());
        }
    }

    void twoSendersDoNotShareASerialNumber() {
        const auto first = segmentsOf(original(1, 2, 0, 100), 7, 80);
        const auto second = segmentsOf(original(3, 2, 0, 100), 7, 80);
        QCOMPARE(pdusOf(planned(Lister().add({first[0], second[0], first[1], second[1]}), {})).size(), 2U);
    }

    void saysWhatItSkips() {
        header::Pdu secret = original(1, 2, 2, 100);
        secret.messages[0].classification = Classification::Secret;
        QList<Listed> rows =
            Lister().add(segmentsOf(secret, 7, 80) + segmentsOf(original(1, 2, 3, 100), 8, 80).mid(0, 1) +
                         QList{frameOf(original(1, 2, 0)), frameOf(original(1, 2, 1)), links::Frame()});
        rows[5].cutShort = true;
        const ReplayPlan plan = planned(rows, {});
        QCOMPARE(plan.datagrams.size(), 1U);
        QCOMPARE(plan.skipped, 6);
        for (const char* words : {"cleared for: 2. Frame numbers: 1, 2.", "exchange: 1. Frame numbers: 4.",
                                  "whole PDU: 1. Frame numbers: 5.", "in part: 1. Frame numbers: 6.",
                                  "not 47001: 1. Frame numbers: 8."})
            QVERIFY2(plan.notes.filter(QLatin1String(words)).size() == 1, words);
        QCOMPARE(planned(rows, {.cleared = Classification::Secret}).datagrams.size(), 3U);
    }

    void sendsToBothPortsAndNoticesNobody() {
        QUdpSocket plain;
        QUdpSocket segmented;
        QVERIFY(plain.bind(QHostAddress::LocalHost) && segmented.bind(QHostAddress::LocalHost));
        const ReplayOptions options{u"127.0.0.1:%1/%2"_qs.arg(plain.localPort()).arg(segmented.localPort())};
        const QList<Listed> rows =
            Lister().add(QList{frameOf(original(1, 2, 0))} + segmentsOf(original(1, 2, 1, 100), 7, 80));
        const ReplayReport report = must(replay(rows, {0, 3}, options));
        QVERIFY(report.sent == 3 && report.skipped == 1 && report.failure.isEmpty());
        QTRY_VERIFY(plain.hasPendingDatagrams() && segmented.hasPendingDatagrams());
        QCOMPARE(plain.receiveDatagram().data(), rows[0].frame.octets);
        QCOMPARE(segmented.receiveDatagram().data(), rows[1].frame.octets);
        plain.close();
        QVERIFY(must(replay(rows, {0}, options)).failure.contains(u"nothing listens"));
        VERIFY_FAILS(replay(rows, {0}, {u"bravo"_qs}), "not an IP address");
    }

    void stopsDuringAPause() {
        QUdpSocket plain;
        QVERIFY(plain.bind(QHostAddress::LocalHost));
        std::stop_source stop;
        const ReplayReport report =
            must(replay(Lister().add({frameOf(original(1, 2, 0)), frameOf(original(1, 2, 1), 3'600'000)}),
                        {0, 1}, {u"127.0.0.1:%1"_qs.arg(plain.localPort())}, stop.get_token(),
                        [&stop](qsizetype sent, qsizetype, Duration) {
                            if (sent == 1)
                                stop.request_stop();
                        }));
        QVERIFY(report.sent == 1 && report.failure.contains(u"stopped"));
    }
};

WILCO_TEST(ReplayTest)
#include "replay_test.moc"
