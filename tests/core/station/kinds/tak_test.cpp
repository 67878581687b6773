#include "core/links/cot/event.h"
#include "core/station/context/labels.h"
#include "core/station/kinds/cot/cot_type.h"
#include "core/station/mailbox/deletion.h"
#include "core/station/mailbox/drafting.h"
#include "core/station/mailbox/mailbox.h"
#include "core/station/outbound/tracker.h"
#include "core/tools/map/picture.h"
#include "tests/core/station/simulated_station.h"

using namespace wilco;
using namespace wilco::test;
using namespace std::chrono_literals;

/// ALPHA has the cot links "tak", to a server, and "mesh". Both share positions.
class TakTest : public StationPair {
    Q_OBJECT

    void setLink(const QString& name, Classification cleared, bool shares = true) {
        QJsonObject options{{"listen", "127.0.0.1:4242"}, {"peer", "127.0.0.2:4242"}};
        if (name == u"tak")
            options = {{"connect", "127.0.0.1:8087"}};
        options[u"share-positions"] = shares;
        must(station::saveLink(alpha->context(), {name, u"cot"_qs, cleared, false, options},
                               station::Saving::Either));
    }

    [[nodiscard]] cot::Event position(const QString& uid, double latitude,
                                      std::chrono::seconds age = {}) const {
        return {.uid = uid,
                .type = u"a-f-G-U-C"_qs,
                .time = now - age,
                .stale = now + 5min,
                .point = cot::Point{latitude, 2},
                .callsign = uid};
    }

    [[nodiscard]] cot::Event deletion(const QString& uid) const {
        return {.uid = u"d"_qs, .type = u"t-x-d-d"_qs, .time = now, .linkedUid = uid};
    }

    [[nodiscard]] cot::Event chat(const QString& words, const cot::Chat& parties) const {
        return {.uid = u"GeoChat."_qs + words,
                .type = u"b-t-f"_qs,
                .time = now,
                .remarks = words,
                .chat = parties};
    }

    void hear(const QByteArray& xml, const QString& link = u"tak"_qs) {
        alpha->take({.content = links::Content::CotEvent, .parts = {{.octets = xml}}}, link);
    }
    void hear(const cot::Event& event, const QString& link = u"tak"_qs) {
        hear(cot::writeEvent(event), link);
    }

    QList<cot::Event> sentOn(const QString& link) {
        QList<cot::Event> events;
        for (const links::Job& job : alpha->transmit(link))
            events.append(must(cot::readEvent(job.parts.at(0).octets)));
        return events;
    }

    QList<store::StoredPlot> plots() { return store::listPlots(alpha->db()); }
    qsizetype logged(const QString& words) { return store::listLog(alpha->db(), {.contains = words}).size(); }

    /// From BRAVO, over the 47001 link.
    void report(double latitude, std::chrono::seconds age,
                const std::function<void(station::Draft&)>& change = {}) {
        station::Draft draft{
            .to = {u"ALPHA"_qs},
            .form = u"position-report"_qs,
            .fields = uR"({"units": [{"name": "BRAVO", "position": "%1, 20.0", "time": "%2"}]})"_qs.arg(
                QString::number(latitude, 'f', 1), cot::timeText(now - age).remove(u".000"_qs))};
        if (change)
            change(draft);
        must(bravo->send(draft));
        bravo->transmitTo({&*alpha});
    }

    QByteArray replyTo(store::MessageId id) {
        station::Draft reply = must(station::replyDraft(alpha->context(), id));
        reply.text = u"Roger"_qs;
        must(alpha->send(reply));
        return alpha->transmit(u"tak"_qs).at(0).parts.at(0).octets;
    }

private slots:
    void init() {
        reset();
        setLink(u"tak"_qs, Classification::Unclassified);
        setLink(u"mesh"_qs, Classification::Unclassified);
    }

    void aUidIsOneQuietMessageWithABoundedTrack() {
        const qsizetype lines = logged({});
        for (int step = 1; step <= 100; ++step, now += 1s)
            hear(position(u"VIPER"_qs, step / 10.0));
        hear(position(u"VIPER"_qs, 55, 90s));
        const QList<store::Message> messages = store::listMessages(alpha->db(), {});
        QCOMPARE(messages.size(), 1);
        QVERIFY(messages[0].folder == station::tracksFolder && !messages[0].unread);
        QCOMPARE(logged({}), lines);
        QCOMPARE(plots().size(), station::maxTrackPoints);
        QCOMPARE(plots().first().latitude, 0.1);
        const store::StoredPlot latest = plots().last();
        QVERIFY(latest.latitude == 10 && latest.time == now - 1s && latest.stale == now + 299s);
        QVERIFY(latest.role == store::PlotRole::Unit && latest.affiliation == store::Affiliation::Friendly);
        QVERIFY(must(station::contentOf(alpha->context(), latest.message))
                    .reading.plainText()
                    .contains(u"a-f-G-U-C"));
    }

    void neitherAnExerciseNorAWrongClockHoldsAUnit() {
        hear(position(u"VIPER"_qs, 1, -24h));
        hear(position(u"VIPER"_qs, 2));
        QCOMPARE(plots().last().latitude, 2);
        cot::Event exercise = position(u"VIPER"_qs, 3, -1s);
        exercise.opex = u"e-Rehearsal"_qs;
        hear(exercise);
        QVERIFY(plots().size() == 2 && !plots()[0].exercise && plots()[1].exercise);
        QCOMPARE(sentOn(u"mesh"_qs).last().opex, exercise.opex);
    }

    void aDeletionLastsAndWhatWasFiledIsKept() {
        hear(position(u"M"_qs, 1, 20s));
        const store::MessageId filed = plots().at(0).message;
        must(station::moveMessages(alpha->context(), {filed}, store::folder::archive));
        hear(position(u"M"_qs, 2, 10s));
        QCOMPARE(store::listPlots(alpha->db(), {.message = filed}).last().latitude, 1);
        sentOn(u"mesh"_qs);
        hear(deletion(u"M"_qs));
        hear(position(u"M"_qs, 3, 5s));
        QVERIFY(plots().isEmpty());
        QCOMPARE(alpha->folder(store::folder::archive).size(), 1);
        QCOMPARE(sentOn(u"mesh"_qs).at(0).linkedUid, u"M");
        hear(position(u"M"_qs, 4, -1s));
        QCOMPARE(plots().last().latitude, 4);
    }

    void theUidsOfALinkAreBounded() {
        setLink(u"mesh"_qs, Classification::Unclassified, false);
        hear(position(u"Kept"_qs, 1));
        must(station::moveMessages(alpha->context(), {plots().at(0).message}, store::folder::archive));
        must(alpha->db().write([&]() -> Result<> {
            for (int number = 0; number < station::maxTracksOfLink + 5; ++number)
                hear(position(QString::number(number), 1));
            return {};
        }));
        QCOMPARE(alpha->folder(station::tracksFolder).size(), station::maxTracksOfLink);
        QCOMPARE(alpha->folder(store::folder::archive).size(), 1);
        QCOMPARE(logged(u"limit of 2000 tracks"_qs), 1);
        QCOMPARE(alpha->alarms().size(), 1);
    }

    void aMarkingThatWeCannotKeepIsShownAndHoldsTheEventBack() {
        setLink(u"mesh"_qs, Classification::Secret);
        const QByteArrayList markings{R"(access="UNCLASSIFIED" caveat="FOUO" releasableTo="USA")",
                                      R"(access="NATO SECRET")", R"(access="GEHEIM")",
                                      "access='SECRET//NOFORN'"};
        for (const QByteArray& marking : markings)
            hear(cot::writeEvent(position(QLatin1String(marking.toHex()), 1))
                     .replace(" how=", ' ' + marking + " how="));
        QVERIFY(sentOn(u"mesh"_qs).isEmpty());
        QCOMPARE(logged(u"release marking"_qs), 1);
        const map::Picture picture = map::pictureOf(plots());
        QCOMPARE(picture.releases, u"FOUO/REL TO USA,NATO SECRET,GEHEIM,NOFORN"_qs.split(u','));
        QCOMPARE(map::markingText(picture.marking, picture.releases),
                 u"SECRET // FOUO/REL TO USA // NATO SECRET // GEHEIM // …"_qs);
    }

    void aCancelledReportIsTakenBack() {
        const store::MessageId id = must(alpha->send(
            {.to = {u"BRAVO"_qs},
             .form = u"spot-report"_qs,
             .fields = uR"({"size": 3, "activity": "firing", "location": "48.1, 11.1", "time": "%1"})"_qs.arg(
                 station::dtgText(now))}));
        const QString uid = sentOn(u"tak"_qs).at(0).uid;
        QCOMPARE(logged(u"are shared on link tak"_qs), 1);
        must(station::cancel(alpha->context(), id, {}));
        for (const QString& link : {u"tak"_qs, u"mesh"_qs}) {
            const QList<cot::Event> events = sentOn(link);
            QVERIFY(events.size() == 1 && events[0].type == u"t-x-d-d" && events[0].linkedUid == uid);
        }
    }

    void aChatSaysWhenItsAddresseeIsInDoubt() {
        for (const QString& uid : {u"D1"_qs, u"D2"_qs}) {
            cot::Event twin = position(uid, 1);
            twin.callsign = u"TWIN"_qs;
            hear(twin);
        }
        QVERIFY(must(station::estimate(alpha->context(), {.to = {u"TWIN"_qs}, .text = u"Who?"_qs}))
                    .notes.join(u' ')
                    .contains(u"This goes to D2"));
        hear(cot::writeEvent(
                 {.uid = u"U1-9-1-1"_qs, .type = u"b-a-o-tbl"_qs, .time = now, .point = cot::Point{1, 2}})
                 .replace("<detail/>", "<detail><emergency type='911 Alert'>COBRA</emergency></detail>"));
        QCOMPARE(must(cot::readEvent(replyTo(alpha->inbox().first().id))).chat.roomId, u"U1");
        cot::Event casualty = position(u"MED.1"_qs, 1);
        casualty.type = u"b-r-f-h-c"_qs;
        hear(casualty);
        QVERIFY(!alpha->send({.to = {u"MED.1"_qs}, .text = u"Hello"_qs}));
    }

    void anEmergencyIsOneFlashUntilItIsCancelled() {
        const auto emergency = [this](const QByteArray& type) {
            now += 5s;
            hear("<event uid='phone-9-1-1' type='" + type + "' time='" + cot::timeText(now).toLatin1() +
                 "'><point lat='1' lon='2'/><detail><link uid='phone'/><emergency type='911 "
                 "Alert'>VIPER</emergency>"
                 "</detail></event>");
        };
        emergency("b-a-o-tbl");
        emergency("b-a-o-tbl");
        QCOMPARE(alpha->inbox().size(), 1);
        QVERIFY(alpha->alarms().size() == 1 && alpha->alarms()[0].kind == store::AlarmKind::Flash);
        QCOMPARE(plots().at(0).name, u"Emergency: VIPER, 911 Alert");
        QVERIFY(plots().at(0).role == store::PlotRole::Emergency && plots().at(0).stale > now + 1h);
        QCOMPARE(must(cot::readEvent(replyTo(alpha->inbox()[0].id))).chat.roomId, u"phone");
        emergency("b-a-o-can");
        QVERIFY(plots().isEmpty() && alpha->alarms().at(0).text.contains(u"withdrawn"));
        emergency("b-a-o-tbl");
        QCOMPARE(alpha->inbox().size(), 2);
    }

    void aChatComesOnceAndIsAnsweredWhereItWasSaid() {
        // A unit of the address book, and a second device, have the same name.
        const cot::Event direct =
            chat(u"Direct"_qs, {u"BRAVO"_qs, u"phone"_qs, u"ALPHA"_qs, u"Wilco-ALPHA"_qs});
        hear(direct);
        hear(direct, u"mesh"_qs);
        hear(chat(u"All"_qs, {u"BRAVO"_qs, u"other"_qs, cot::allChatRooms, cot::allChatRooms}));
        hear(chat(u"Group"_qs, {u"X"_qs,
                                u"x"_qs,
                                u"Medics, North"_qs,
                                u"id"_qs,
                                u"UserGroups"_qs,
                                {},
                                {u"Wilco-ALPHA"_qs, u"y"_qs}}));
        const QList<store::Message> inbox = alpha->inbox();
        QCOMPARE(inbox.size(), 3);
        const QByteArray toOne = replyTo(inbox[0].id);
        QCOMPARE(must(cot::readEvent(toOne)).chat.roomId, u"phone");
        QVERIFY(toOne.contains("<dest callsign=\"BRAVO\"/>"));
        const QByteArray toAll = replyTo(inbox[1].id);
        QVERIFY(must(cot::readEvent(toAll)).chat.roomId == cot::allChatRooms && !toAll.contains("<dest"));
        QVERIFY(replyTo(inbox[2].id).contains("<marti><dest uid=\"x\"/><dest uid=\"y\"/></marti>"));
        hear(toAll);
        QCOMPARE(alpha->inbox().size(), 3);
    }

    void onlyTextGoesToAUnitAndNothingIsCalledReceived() {
        must(station::saveUnit(alpha->context(), {u"VIPER"_qs, u"tak"_qs}, station::Saving::New));
        station::Draft draft = text(u"Hold\x01 <there>"_qs, {.machine = true, .reply = true});
        draft.to = {u"VIPER"_qs};
        draft.operation = header::Operation::Exercise;
        const station::Estimate estimate = must(station::estimate(alpha->context(), draft));
        QVERIFY(estimate.notes.at(0).contains(u"never as received") &&
                estimate.notes.at(1).contains(u"Nobody called"));
        QVERIFY(estimate.changes.contains(u"control characters"));
        cot::Event heard = position(u"phone"_qs, 1);
        heard.callsign = u"Viper"_qs;
        hear(heard);
        const store::MessageId id = must(alpha->send(draft));
        const cot::Event sent = sentOn(u"tak"_qs).at(0);
        QVERIFY(sent.remarks == u"Hold <there>" && sent.opex == u"e" && sent.chat.roomId == u"phone");
        QVERIFY(alpha->recipient(id).tracking.state == delivery::State::Sent &&
                !alpha->recipient(id).tracking.open());

        draft.info = {u"BRAVO"_qs};
        VERIFY_FAILS(alpha->send(draft), "does not carry");
        VERIFY_FAILS(alpha->send({.kind = station::fileKind, .to = draft.to, .parts = {{u"a"_qs, "a"}}}),
                     "does not carry");
    }

    void onlyTheNewestCurrentPositionWaits() {
        setLink(u"mesh"_qs, Classification::Unclassified, false);
        report(1, 60s);
        report(2, 0s);
        report(3, 30s);
        report(4, 0s, [](station::Draft& draft) { draft.operation = header::Operation::Exercise; });
        const QList<cot::Event> sent = sentOn(u"tak"_qs);
        QCOMPARE(sent.size(), 2);
        QVERIFY(qRound(sent[0].point->latitude) == 2 && sent[0].time == now && sent[0].callsign == u"BRAVO");
        QVERIFY(sent[0].opex.isEmpty() && sent[1].opex == u"e" && sent[1].uid != sent[0].uid);
        QVERIFY(sentOn(u"mesh"_qs).isEmpty());

        report(5, -1s);
        now += 31min;
        QVERIFY(sentOn(u"tak"_qs).isEmpty());
        QCOMPARE(logged(u"was not shared"_qs), 1);
        report(6, 0s);
        must(station::purgeMessages(alpha->context(), {alpha->inbox().last().id}));
        QVERIFY(sentOn(u"tak"_qs).isEmpty());
        report(7, 0s);
        setLink(u"tak"_qs, Classification::Unclassified, false);
        QVERIFY(sentOn(u"tak"_qs).isEmpty());
    }

    void nothingIsSharedAboveAClearance() {
        setLink(u"mesh"_qs, Classification::Secret);
        report(1, 0s, [](station::Draft& draft) { draft.classification = Classification::Confidential; });
        QCOMPARE(sentOn(u"mesh"_qs).at(0).access, u"CONFIDENTIAL");
        report(2, -1s, [](station::Draft& draft) { draft.release = u"NF"_qs; });
        QVERIFY(sentOn(u"mesh"_qs).isEmpty());
        hear(position(u"Unmarked"_qs, 1), u"mesh"_qs);
        hear(position(u"Unmarked too"_qs, 1), u"mesh"_qs);
        QVERIFY(sentOn(u"tak"_qs).isEmpty());
        QCOMPARE(logged(u"cleared only for"_qs), 2);

        cot::Event marked = position(u"Marked"_qs, 1);
        marked.access = u"Unclassified"_qs;
        hear(marked, u"mesh"_qs);
        QCOMPARE(sentOn(u"tak"_qs).size(), 1);
        marked.uid = marked.access = u"Secret"_qs;
        hear(marked);
        QCOMPARE(alpha->alarms().at(0).kind, store::AlarmKind::Clearance);
        setLink(u"mesh"_qs, Classification::Confidential);
        QVERIFY(sentOn(u"mesh"_qs).isEmpty());
    }

    void noEchoMakesALoop() {
        hear(position(u"VIPER"_qs, 1));
        QVERIFY(sentOn(u"tak"_qs).isEmpty());
        cot::Event echo = sentOn(u"mesh"_qs).at(0);
        hear(echo, u"mesh"_qs);
        hear(echo);                                 // Round a ring of stations.
        hear(position(u"VIPER"_qs, 1), u"mesh"_qs); // Without our tag.
        QCOMPARE(alpha->folder(station::tracksFolder).size(), 1);
        hear(position(u"VIPER"_qs, 1, -1s), u"mesh"_qs); // And with another time.
        QVERIFY(sentOn(u"tak"_qs).isEmpty() && sentOn(u"mesh"_qs).isEmpty());

        // A station that hears a unit both ways shows it once.
        report(2, 0s);
        cot::Event fromOther = sentOn(u"tak"_qs).at(0);
        fromOther.flowTags.clear();
        fromOther.time += 1min;
        hear(fromOther);
        QCOMPARE(std::ranges::count(plots(), plots().last().track, &store::Plot::track), 2);
    }
};

WILCO_TEST(TakTest)
#include "tak_test.moc"
