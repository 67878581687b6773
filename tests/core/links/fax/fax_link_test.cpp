#include "core/io/documents/parts.h"
#include "core/io/documents/source.h"
#include "core/io/ports/live_line.h"
#include "core/links/fax/fax_link.h"
#include "tests/core/protocols/fax/fixtures.h"
#include "tests/support/link_rig.h"
#include "tests/support/pseudo_terminal.h"

using namespace wilco;
using namespace wilco::test;
using links::JobId;
using links::Outcome;

#define SOON(...) QTRY_VERIFY_WITH_TIMEOUT((__VA_ARGS__), 120'000)

/// On the real clock, where each page costs the standard's seconds of signalling; so these tests are few.
class FaxLinkTest : public QObject {
    Q_OBJECT

    static Part page(int rows) { return documents::toPart(patternPage({}, rows)); }

    static links::Job job(qint64 id, const QList<Part>& parts, Precedence precedence = Precedence::Routine) {
        return {.id = JobId{id}, .content = links::Content::Fax, .precedence = precedence, .parts = parts};
    }

    static QJsonObject with(QJsonObject options, const char* key, const QString& port) {
        options[QLatin1String(key)] = port;
        options[u"rate"] = 19200;
        return options;
    }

    static QList<Part> pagesAt(const LinkRig& rig) {
        QList<Part> parts;
        for (const links::Arrival& arrival : rig.arrivals)
            for (const Part& part : arrival.parts)
                parts << documents::toPart(must(documents::toPage(part)));
        return parts;
    }

    struct Wire {
        Wire() { must(line.listen(u"127.0.0.1:0"_qs, u"127.0.0.1:0"_qs)); }
        [[nodiscard]] std::unique_ptr<LinkRig> end(std::size_t index, const QJsonObject& options = {}) const {
            return std::make_unique<LinkRig>(links::faxLinkType(),
                                             with(options, "connect", line.end(index).endpoint().address),
                                             u"ALPHA"_qs);
        }

        ports::LiveLine line{{19200}, 1};
    };

private slots:
    void settingsAreChecked() {
        const auto check = [](const QJsonObject& options) {
            return completeOptions(links::faxLinkType(), with(options, "listen", u"127.0.0.1:0"_qs));
        };
        VERIFY_OK(check({{"appended", true}, {"line-time", "0"}}));
        VERIFY_FAILS(check({{"line-time", "0"}}), "needs the appended protocols");
        VERIFY_FAILS(check({{"terminal-id", QString(21, u'A')}}), "at most 20 ASCII");
    }

    void overSerialAnUrgentFaxPassesALongOneAndBothAreOnlySent() {
        const NullModem cable;
        LinkRig sender(links::faxLinkType(), with({}, "serial", cable.first.device()));
        LinkRig receiver(links::faxLinkType(), with({}, "serial", cable.second.device()));
        receiver.link->setCapturing(true);
        sender.link->submit(job(1, {page(10), page(12)}));
        SOON(!sender.progress.isEmpty());
        sender.link->submit(job(2, {page(14)}, Precedence::Flash));
        SOON(sender.finished.size() == 2 && receiver.arrivals.size() == 6);

        QCOMPARE(sender.finished[0].id, JobId{2});
        QCOMPARE(sender.finished[0].outcome, Outcome::Sent);
        QCOMPARE(sender.finished[1].outcome, Outcome::Sent);
        QCOMPARE(pagesAt(receiver), QList({page(10), page(14), page(12)}));
        QCOMPARE(receiver.metric(u"lines_in"_qs), 36);
        QCOMPARE(receiver.arrivals[1].details[u"problem"].toString(),
                 u"Page 2 was announced, but did not arrive.");
        QVERIFY(!receiver.arrivals[3].details.contains(u"problem"));
        QVERIFY(receiver.arrivals[5].details[u"problem"].toString().contains(u"the rest of an earlier fax"));
        QVERIFY(sender.finished[1].detail.contains(u"from page 2 on"));
        const links::Frame command = receiver.link->takeFrames().at(1);
        QVERIFY(command.summary.startsWith(u"Command SOM: medium"));
        QCOMPARE(command.dissect(asOctets(command.octets)).fields().at(2).value, "9");
    }

    void aFaxIsConfirmedOnlyAfterItsCommit() {
        const Wire wire;
        const QJsonObject enhanced{{"handshake", true}, {"appended", true}};
        const auto sender = wire.end(0, enhanced);
        const auto receiver = wire.end(1, enhanced);
        receiver->committing = false;
        SOON(wire.line.end(0).isUp() && wire.line.end(1).isUp());
        sender->link->submit(job(1, {page(10)}));
        SOON(receiver->arrivals.size() == 1 &&
             sender->link->status().words.contains(u"waiting for the far end"));
        QVERIFY(sender->finished.isEmpty() && receiver->arrivals[0].more);
        QCOMPARE(receiver->arrivals[0].sender, u"ALPHA");
        receiver->committing = true;
        receiver->link->settle(receiver->arrivals[0].id, true);
        SOON(sender->finished.size() == 1 && receiver->arrivals.size() == 2);
        QCOMPARE(sender->finished[0].outcome, Outcome::Confirmed);
        QCOMPARE(receiver->arrivals[1].document, receiver->arrivals[0].document);
        QVERIFY(!receiver->arrivals[1].more);
    }

    void aLostLineKeepsThePartAndSendsThePageAgain() {
        const auto type = links::faxLinkType();
        const auto probe = must(ports::StreamPort::create({.address = u"127.0.0.1:0"_qs}));
        must(probe->open());
        const QString address = probe->endpoint().address;
        probe->close();
        LinkRig sender(type, with({}, "listen", address));
        auto receiver = std::make_unique<LinkRig>(type, with({}, "connect", address));
        QList<links::Arrival> kept;
        connect(receiver->link.get(), &links::Link::arrived,
                [&](const links::Arrival& arrival) { kept << arrival; });
        sender.link->submit(job(1, {page(100)}));
        SOON(receiver->metric(u"lines_in"_qs) > 0);
        receiver.reset();
        QVERIFY(kept.last().details["problem"].toString().startsWith(u"Synchronization was lost on page 1"));

        receiver = std::make_unique<LinkRig>(type, with({}, "connect", address));
        SOON(sender.finished.size() == 1 && !receiver->arrivals.isEmpty());
        QCOMPARE(pagesAt(*receiver), QList{page(100)});
    }

    void anEndlessFaxIsFiledAsSeveral() {
        const auto far = must(ports::StreamPort::create({.address = u"127.0.0.1:0"_qs}));
        must(far->open());
        LinkRig receiver(links::faxLinkType(), with({}, "connect", far->endpoint().address));
        SOON(far->isUp());
        const fax::Mode mode{.coding = fax::Coding::Compressed};
        const Octets line =
            lineOf(std::vector(documents::maxDocumentPages + 1, mode.blankPage(1)), mode, fax::minRate);
        // In pieces, since a port buffers only so much.
        for (OctetView rest = line; !rest.empty();) {
            const std::size_t piece = std::min<std::size_t>(rest.size(), 32'000);
            far->write(rest.first(piece));
            rest = rest.subspan(piece);
            SOON(receiver.metric(links::metric::octetsIn) == static_cast<double>(line.size() - rest.size()));
        }
        SOON(receiver.arrivals.size() == documents::maxDocumentPages + 3);
        const links::Arrival& closing = receiver.arrivals[documents::maxDocumentPages];
        QVERIFY(!closing.more && closing.document == receiver.arrivals.first().document);
        QVERIFY(closing.document != receiver.arrivals.last().document);
    }

    void aPageThatTheStoreRefusedIsOfferedAgain() {
        PseudoTerminal far;
        LinkRig receiver(links::faxLinkType(), with({}, "serial", far.device()));
        receiver.committing = false;
        far.write(toByteArray(lineOf({patternPage({}, 10)}, {})));
        SOON(receiver.arrivals.size() == 1);
        receiver.committing = true;
        receiver.link->settle(receiver.arrivals[0].id, false);
        SOON(receiver.arrivals.size() == 3);
        QCOMPARE(pagesAt(receiver), QList({page(10), page(10)}));
    }
};

WILCO_TEST(FaxLinkTest)
#include "fax_link_test.moc"
