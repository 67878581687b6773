#include "core/io/ports/live_line.h"
#include "core/links/modevi/modevi_link.h"
#include "core/links/modevi/modevi_monitor.h"
#include "tests/support/link_rig.h"
#include "tests/support/pseudo_terminal.h"

#include <QRegularExpression>

using namespace wilco;
using namespace wilco::links;
using test::LinkRig;

namespace {

constexpr int timeout = 60'000;
constexpr int rate = 64'000;

std::unique_ptr<LinkRig> rigOn(const char* port, const QString& address, QJsonObject options = {}) {
    options[QLatin1String(port)] = address;
    options[u"rate"] = rate;
    return std::make_unique<LinkRig>(modeviLinkType(), options);
}

Job jobOf(qint64 id, Content content, const QByteArray& octets, Precedence precedence = Precedence::Routine) {
    return {.id = JobId{id}, .content = content, .precedence = precedence, .parts = {{{}, octets}}};
}

QByteArray everyOctet(int times) {
    QByteArray octets;
    for (int octet = 0; octet < 256; ++octet)
        octets += static_cast<char>(octet);
    return octets.repeated(times);
}

ModeViMonitor monitorOf(const LinkRig& rig) {
    return ModeViMonitor::fromJson(rig.link->status().monitor);
}

/// Two links, one listening and one calling.
struct TcpPair {
    explicit TcpPair(const QJsonObject& callerOptions = {}) : far(rigOn("listen", u"127.0.0.1:0"_qs)) {
        address = QRegularExpression(uR"(127[0-9.]+:\d+)"_qs).match(far->link->status().words).captured();
        near = rigOn("connect", address, callerOptions);
    }

    QString address;
    std::unique_ptr<LinkRig> far;
    std::unique_ptr<LinkRig> near;
};

} // namespace

class ModeViLinkTest : public QObject {
    Q_OBJECT
private slots:
    void checksSettingsAndJobs() {
        VERIFY_FAILS(completeOptions(modeviLinkType(), {}), "exactly one");
        VERIFY_FAILS(completeOptions(modeviLinkType(), {{"serial", "x"}, {"group", 20}}), "16, 32, 64, 96");
        VERIFY_FAILS(modeviLinkType().accepts(jobOf(1, Content::PlainText, "caf\xC3\xA9")), "not ASCII");
        VERIFY_FAILS(modeviLinkType().accepts(jobOf(1, Content::Fax, "page")), "carries one");
    }

    void carriesEachContentOverTcp() {
        const TcpPair pair;
        pair.far->link->setCapturing(true);
        QList<Job> jobs{
            jobOf(1, Content::PlainText, "RTTUZYUW\r\nBT\r\n"), jobOf(2, Content::Pdu, everyOctet(1)),
            jobOf(3, Content::File, everyOctet(12)),
            jobOf(4, Content::Tape, QByteArray::fromHex("02000000 FF01 02000000 00000000 00000000"))};
        jobs[2].parts[0].name = u"../../map 1.bin"_qs;
        jobs[2].classification = Classification::Secret;
        for (const Job& job : jobs)
            pair.near->link->submit(job);
        QTRY_COMPARE_WITH_TIMEOUT(pair.near->finished.size(), jobs.size(), timeout);
        for (qsizetype at = 0; at < jobs.size(); ++at) {
            QCOMPARE(pair.near->finished[at].outcome, Outcome::Confirmed);
            QCOMPARE(pair.far->arrivals.at(at).content, jobs[at].content);
            QCOMPARE(pair.far->arrivals.at(at).parts[0].octets, jobs[at].parts[0].octets);
        }
        QVERIFY(!pair.far->arrivals[2].parts[0].name.contains(u'/'));
        QCOMPARE(pair.far->arrivals[2].details[u"classification"].toString(), u"secret"_qs);
        QVERIFY(pair.near->isUp() && monitorOf(*pair.near).theoreticalSeconds > 1);
        const QList<Frame> frames = pair.far->link->takeFrames();
        const auto ack = std::ranges::find(frames, u"ACK 32"_qs, &Frame::summary);
        QVERIFY(ack != frames.end() && ack->direction == Direction::Out);
        QCOMPARE(ack->dissect(asOctets(ack->octets)).fields().back().value, "32");
    }

    void runsBothWaysOverSerial() {
        const test::NullModem cable;
        const std::array ends{rigOn("serial", cable.first.device()), rigOn("serial", cable.second.device())};
        for (const auto& end : ends)
            end->link->submit(jobOf(1, Content::Pdu, everyOctet(15)));
        for (const auto& end : ends) {
            QTRY_VERIFY_WITH_TIMEOUT(end->finished.size() == 1 && end->arrivals.size() == 1, timeout);
            QCOMPARE(end->arrivals[0].parts[0].octets, everyOctet(15));
        }
    }

    void confirmsOnlyAfterTheCommit() {
        const TcpPair pair({{"message-retries", 1}});
        pair.far->committing = false;
        pair.near->link->submit(jobOf(1, Content::PlainText, "HELD"));
        QTRY_VERIFY_WITH_TIMEOUT(pair.near->link->status().waiting.contains(u"WBT"), timeout);
        QCOMPARE(monitorOf(*pair.near).sending.blocks, u"a"_qs);
        pair.far->link->settle(pair.far->arrivals.at(0).id, false);
        QTRY_COMPARE_WITH_TIMEOUT(pair.far->arrivals.size(), 2, timeout);
        QVERIFY(pair.near->finished.isEmpty());
        pair.far->link->settle(pair.far->arrivals[1].id, false);
        QTRY_COMPARE_WITH_TIMEOUT(pair.near->finished.size(), 1, timeout);
        QCOMPARE(pair.near->finished[0].outcome, Outcome::Failed);
        QVERIFY(pair.near->finished[0].detail.contains(u"rejected"));
        QVERIFY(monitorOf(*pair.far).alarms.at(0).contains(u"could not be filed"));
    }

    void flashOvertakesALongMessage() {
        const TcpPair pair;
        pair.near->link->submit(jobOf(1, Content::File, everyOctet(40)));
        // From the link's own report, so that no delay of this test can let the first message finish.
        connect(
            pair.near->link.get(), &Link::progressed, pair.near->link.get(),
            [&] { pair.near->link->submit(jobOf(2, Content::PlainText, "FLASH", Precedence::Flash)); },
            Qt::SingleShotConnection);
        QTRY_COMPARE_WITH_TIMEOUT(pair.near->finished.size(), 2, timeout);
        QCOMPARE(pair.far->arrivals.size(), 2);
        QCOMPARE(pair.far->arrivals[0].parts[0].octets, "FLASH");
        QCOMPARE(pair.far->arrivals[1].parts[0].octets, everyOctet(40));
    }

    void survivesARestartOfTheFarEnd() {
        TcpPair pair;
        pair.far->committing = false;
        pair.near->link->submit(jobOf(1, Content::Pdu, everyOctet(1)));
        QTRY_COMPARE_WITH_TIMEOUT(pair.far->arrivals.size(), 1, timeout);
        pair.far.reset();
        QTRY_VERIFY_WITH_TIMEOUT(pair.near->link->status().waiting.contains(u"Not connected"), timeout);
        QVERIFY(!pair.near->isUp() && pair.near->finished.isEmpty());
        pair.far = rigOn("listen", pair.address);
        QTRY_COMPARE_WITH_TIMEOUT(pair.near->finished.size(), 1, timeout);
        QCOMPARE(pair.near->finished[0].outcome, Outcome::Confirmed);
        QCOMPARE(pair.far->arrivals.size(), 1);
    }

    void resumesAfterTheLineIsRebuilt() {
        const line::Conditions noisy{.rate = rate, .impairments = {.errorRatio = 2e-4}};
        auto live = std::make_unique<ports::LiveLine>(noisy, 1);
        VERIFY_OK(live->listen(u"127.0.0.1:0"_qs, u"127.0.0.1:0"_qs));
        const std::array addresses{live->end(0).endpoint().address, live->end(1).endpoint().address};
        const auto near = rigOn("connect", addresses[0]);
        const auto far = rigOn("connect", addresses[1]);
        far->committing = false;
        near->link->submit(jobOf(1, Content::Pdu, everyOctet(30)));
        QTRY_COMPARE_WITH_TIMEOUT(far->arrivals.size(), 1, timeout);
        // The last VT is lost with the line.
        live = std::make_unique<ports::LiveLine>(noisy, 2);
        far->link->settle(far->arrivals[0].id, true);
        VERIFY_OK(live->listen(addresses[0], addresses[1]));
        QTRY_COMPARE_WITH_TIMEOUT(near->finished.size(), 1, timeout);
        QCOMPARE(near->finished[0].outcome, Outcome::Confirmed);
        QCOMPARE(far->arrivals.size(), 1);
        QVERIFY(near->metric(metric::retransmissions) > 0);
    }
};

WILCO_TEST(ModeViLinkTest)
#include "modevi_link_test.moc"
