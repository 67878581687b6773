#include "core/station/mailbox/deletion.h"
#include "core/station/mailbox/drafting.h"
#include "core/station/mailbox/forwarding.h"
#include "core/station/outbound/airtime.h"
#include "core/station/outbound/fallback.h"
#include "core/station/outbound/heard_again.h"
#include "core/store/link_history.h"
#include "tests/core/station/simulated_station.h"

using namespace wilco;
using namespace wilco::test;
using namespace std::chrono_literals;
using delivery::State;

/// Slow and broken nets. ALPHA and BRAVO share the link "net"; a test gives a station the line "hf" besides.
class WayRoundTest : public StationPair {
    Q_OBJECT

    static void addLine(SimulatedStation& at, const QString& unit, quint32 urn,
                        Classification cleared = Classification::Confidential) {
        must(station::saveLink(at.context(),
                               {u"hf"_qs,
                                u"modevi"_qs,
                                cleared,
                                false,
                                {{u"listen"_qs, u"127.0.0.1:7000"_qs}, {u"relay"_qs, true}}},
                               station::Saving::New));
        must(station::saveUnit(at.context(), {unit, u"hf"_qs, urn}, station::Saving::New));
    }

    Result<> changeBravo(const std::function<void(store::Unit&)>& change) {
        store::Unit unit = must(station::getUnit(alpha->context(), u"BRAVO"_qs));
        change(unit);
        return station::saveUnit(alpha->context(), unit, station::Saving::Existing);
    }

    void giveBravoAFallback(Classification cleared = Classification::Confidential) {
        addLine(*alpha, u"BRAVO-HF"_qs, 2, cleared);
        addLine(*bravo, u"ALPHA-HF"_qs, 1, cleared);
        must(changeBravo([](store::Unit& unit) { unit.fallback = u"bravo-hf"_qs; }));
    }

    void loseEveryTry(const QString& link = u"net"_qs) {
        for (int tries = 0; tries < 4; ++tries, now += 30s)
            alpha->transmit(link);
    }

    static QList<links::Job> cross(SimulatedStation& from, SimulatedStation& to) {
        QList<links::Job> jobs = from.transmit(u"hf"_qs);
        for (const links::Job& job : jobs)
            to.take({.parts = job.parts}, u"hf"_qs);
        return jobs;
    }

    /// BRAVO relays between the net and a line to CHARLIE.
    SimulatedStation& makeRelay(Classification cleared = Classification::Confidential) {
        m_charlie.emplace(u"CHARLIE"_qs, 3, now);
        addLine(*m_charlie, u"ALPHA"_qs, 1);
        addLine(*bravo, u"CHARLIE"_qs, 3, cleared);
        bravo->setOption(u"relay"_qs, true);
        must(station::saveUnit(alpha->context(), {u"CHARLIE"_qs, u"net"_qs, 3, bravo->address()},
                               station::Saving::New));
        return *m_charlie;
    }

    static station::Draft order() {
        station::Draft draft = text(u"Move"_qs, {.machine = true, .reply = true});
        draft.to = {u"CHARLIE"_qs};
        draft.precedence = Precedence::Immediate;
        return draft;
    }

    std::optional<SimulatedStation> m_charlie;

private slots:
    void init() { reset(); }

    void compressesOnlyWhatGetsShorter() {
        const auto isCompressed = [this](const QString& words, std::optional<bool> wish) {
            station::Draft draft = text(words, {});
            draft.compressIfShorter = wish;
            must(alpha->send(draft));
            const links::Job job = alpha->transmit().first();
            bravo->take({.parts = job.parts, .address = alpha->address()});
            return pduIn(job).compression.has_value();
        };
        const QString repetitive = u"All quiet. "_qs.repeated(80);
        QVERIFY(isCompressed(repetitive, true) && !isCompressed(u"Short"_qs, true) &&
                !isCompressed(repetitive, {}));
        must(changeBravo([](store::Unit& unit) { unit.compresses = true; }));
        QVERIFY(isCompressed(repetitive, {}) && !isCompressed(repetitive, false));
        QCOMPARE(bravo->inbox().size(), 5);
    }

    void theWaitCountsOnlyWhatGoesFirst() {
        giveBravoAFallback();
        station::Draft draft = text(QString(2000, u'x'));
        draft.to = {u"BRAVO-HF"_qs};
        const station::Estimate alone = must(station::estimate(alpha->context(), draft));
        must(alpha->send(draft));
        QVERIFY(alone.wait == Duration() &&
                must(station::estimate(alpha->context(), draft)).wait == alone.airtime);
        const store::MessageId second = must(alpha->send(draft));
        QVERIFY(station::queuedTurns(alpha->context())
                    .value(static_cast<qint64>(alpha->recipient(second).id))
                    .wait == alone.airtime);
        draft.precedence = Precedence::Flash;
        QVERIFY(must(station::estimate(alpha->context(), draft)).wait == Duration());
    }

    void goesRoundWhenNoReceiptComesAndIsFiledOnce() {
        giveBravoAFallback();
        const store::MessageId id = must(alpha->send(text(u"Hello"_qs)));
        alpha->transmitTo({&*bravo});
        bravo->transmit(); // Its receipt is lost.
        loseEveryTry();
        QCOMPARE(alpha->recipient(id).link, u"hf"_qs);
        cross(*alpha, *bravo);
        cross(*bravo, *alpha);
        QCOMPARE(alpha->recipient(id).tracking.state, State::Received);
        QCOMPARE(bravo->inbox().size(), 1);
        QVERIFY(alpha->alarms().isEmpty());
    }

    void timesOutWhenBothWaysAreSilent() {
        giveBravoAFallback();
        const store::MessageId id = must(alpha->send(text(u"Hello"_qs)));
        loseEveryTry();
        loseEveryTry(u"hf"_qs);
        QCOMPARE(alpha->recipient(id).tracking.state, State::TimedOut);
        must(station::retryNow(alpha->context(), id, {}));
        QCOMPARE(alpha->recipient(id).link, u"net"_qs);
    }

    void goesRoundALinkThatIsDownButNeverLower() {
        giveBravoAFallback(Classification::Unclassified);
        station::Draft marked = text(u"Secret"_qs);
        marked.classification = Classification::Confidential;
        const store::MessageId open = must(alpha->send(text(u"Hello"_qs)));
        const store::MessageId held = must(alpha->send(marked));
        station::avoidLink(alpha->context(), u"net"_qs, {});
        QCOMPARE(alpha->recipient(open).link, u"net"_qs);
        station::avoidLink(alpha->context(), u"net"_qs, {u"hf"_qs});
        QCOMPARE(alpha->recipient(open).link, u"hf"_qs);
        loseEveryTry();
        QCOMPARE(alpha->recipient(held).link, u"net"_qs);
        QVERIFY(alpha->alarms().first().text.contains(u"cleared too low"));
        VERIFY_FAILS(station::removeUnit(alpha->context(), u"BRAVO-HF"_qs), "fallback of BRAVO");
        VERIFY_FAILS(changeBravo([](store::Unit& unit) { unit.urn = 9; }), "same URN");
    }

    void aUnitThatIsHeardAgain_data() {
        QTest::addColumn<bool>("automatic");
        QTest::newRow("offered") << false;
        QTest::newRow("automatic") << true;
    }

    void aUnitThatIsHeardAgain() {
        QFETCH(bool, automatic);
        must(changeBravo([automatic](store::Unit& unit) { unit.retriesWhenHeard = automatic; }));
        station::Draft perishable = text(u"Soon stale"_qs);
        perishable.perishes = now + 100s;
        const store::MessageId id = must(alpha->send(text(u"Hello"_qs)));
        const store::MessageId stale = must(alpha->send(perishable));
        loseEveryTry();
        must(bravo->send({.to = {u"ALPHA"_qs}, .text = u"Back"_qs}));
        bravo->transmitTo({&*alpha});
        QCOMPARE(store::lastLinkOf(alpha->db(), u"BRAVO"_qs), u"net"_qs);
        QCOMPARE(alpha->alarms().first().kind == store::AlarmKind::Heard, !automatic);
        QCOMPARE(must(station::retryUnreached(alpha->context(), u"BRAVO"_qs)), automatic ? 0 : 1);
        roundTrip();
        QCOMPARE(alpha->recipient(id).tracking.state, State::Received);
        QCOMPARE(alpha->recipient(stale).tracking.state, State::TimedOut);
    }

    void anOrderAndItsAnswersPassARelayUnchanged() {
        SimulatedStation& charlie = makeRelay();
        must(station::removeUnit(bravo->context(), u"ALPHA"_qs)); // The way back is learnt.
        const store::MessageId id = must(alpha->send(order()));
        const links::Job sent = alpha->transmit().first();
        bravo->take({.parts = sent.parts, .address = alpha->address()});
        bravo->restart();
        const links::Job passed = cross(*bravo, charlie).at(0);
        QVERIFY(passed.parts.first().octets == sent.parts.first().octets &&
                passed.precedence == Precedence::Immediate);
        must(charlie.reply(charlie.inbox().first().id, {header::Receipt::Wilco}));
        cross(charlie, *bravo);
        QCOMPARE(bravo->transmitTo({&*alpha}), 2);
        QCOMPARE(alpha->recipient(id).tracking.state, State::Wilco);
        QVERIFY(bravo->inbox().isEmpty() && bravo->folder(store::folder::rejected).isEmpty());
    }

    void retransmissionsPassButARingDies() {
        makeRelay();
        must(alpha->send(order()));
        links::Job last;
        for (int tries = 0; tries < 3; ++tries, now += 30s) {
            last = alpha->transmit().first();
            for (int echoes = 0; echoes < 3; ++echoes)
                bravo->take({.parts = last.parts, .address = alpha->address()});
            QCOMPARE(bravo->transmit(u"hf"_qs).size(), 1);
        }
        QCOMPARE(store::listLog(bravo->db(), {.contains = u"not relayed again"_qs}).size(), 3);
        for (int laps = 0; laps < 20; ++laps, now += 1h)
            bravo->take({.parts = last.parts, .address = alpha->address()});
        QCOMPARE(store::queueLength(bravo->db(), u"hf"_qs), 10);
        QVERIFY(bravo->alarms().first().text.contains(u"ring"));
    }

    void aMessageWhoseCopyWaitsToBeRelayedIsNotDeleted() {
        makeRelay();
        station::Draft toBoth = order();
        toBoth.info = {u"BRAVO"_qs};
        must(alpha->send(toBoth));
        alpha->transmitTo({&*bravo});
        const store::MessageId copy = bravo->inbox().first().id;
        must(station::moveMessages(bravo->context(), {copy}, store::folder::trash));
        VERIFY_FAILS(station::purgeMessages(bravo->context(), {copy}), "waits to be relayed");
        QVERIFY(must(station::emptyTrash(bravo->context())).endsWith(u"relayed: 1."));
        bravo->transmit(u"hf"_qs);
        QCOMPARE(must(station::emptyTrash(bravo->context())), QString());
        QVERIFY(bravo->folder(store::folder::trash).isEmpty());
    }

    void aReplyToExerciseTrafficIsExerciseTraffic() {
        station::Draft drill = station::newDraft(station::settingsOf(alpha->context()));
        drill.to = {u"BRAVO"_qs};
        drill.text = u"Fire"_qs;
        drill.operation = header::Operation::Exercise;
        must(alpha->send(drill));
        roundTrip();
        const store::MessageId id = bravo->inbox().first().id;
        QCOMPARE(must(station::replyDraft(bravo->context(), id)).operation, header::Operation::Exercise);
        QCOMPARE(must(station::forwardDraft(bravo->context(), id)).operation, header::Operation::Exercise);
    }

    void aRelayRespectsClearanceAndPerishability() {
        makeRelay(Classification::Unclassified);
        station::Draft marked = order();
        marked.classification = Classification::Confidential;
        const store::MessageId id = must(alpha->send(marked));
        roundTrip();
        QCOMPARE(alpha->recipient(id).tracking.state, State::Cantpro);

        station::Draft perishable = order();
        perishable.perishes = now + 40s;
        must(alpha->send(perishable));
        alpha->transmitTo({&*bravo});
        now += 60s;
        QVERIFY(bravo->transmit(u"hf"_qs).isEmpty());
        QVERIFY(bravo->alarms().first().text.contains(u"perished"));
    }

    void nothingIsRelayedUnlessBothLinksAreSetTo() {
        makeRelay();
        bravo->setOption(u"relay"_qs, false);
        must(alpha->send(order()));
        alpha->transmitTo({&*bravo});
        QVERIFY(bravo->transmit(u"hf"_qs).isEmpty());
    }
};

WILCO_TEST(WayRoundTest)
#include "way_round_test.moc"
