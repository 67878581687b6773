#include "core/protocols/memo/json.h"
#include "core/station/kinds/memo/memo_draft.h"
#include "core/station/kinds/memo/memo_functions.h"
#include "core/station/kinds/memo/memo_reading.h"
#include "core/station/kinds/memo/memo_type.h"
#include "core/station/kinds/reading.h"
#include "core/station/mailbox/drafting.h"
#include "core/station/mailbox/forwarding.h"
#include "core/tools/exchange/export.h"
#include "tests/core/protocols/memo/examples.h"
#include "tests/core/station/simulated_station.h"

using namespace wilco;
using namespace wilco::test;

class StationMemoTest : public StationPair {
    Q_OBJECT

    using FieldId = memo::FieldId;
    using MemoAction = station::MemoAction;

    static station::Draft memoTo(const QStringList& to, const QString& subject,
                                 station::MemoExtras extras = {}) {
        station::Draft draft = text(u"Some text"_qs);
        draft.to = to;
        extras.fields[FieldId::Subject] = QStringList{subject};
        extras.storeIn(draft);
        return draft;
    }

    void settle() {
        const QList<SimulatedStation*> all{&*alpha, &*bravo, &*m_charlie};
        for (int round = 0; round < 2; ++round)
            for (SimulatedStation* each : all)
                each->transmitTo(all);
    }

    static memo::Memo newestAt(SimulatedStation& at) {
        return must(station::memoOf(at.context(), at.inbox().last().id));
    }
    static station::Draft begin(SimulatedStation& at, MemoAction action) {
        return must(station::memoDraft(at.context(), at.inbox().last().id, action));
    }

    /// As another system would send it: unchecked, in a binary file.
    store::Message arrive(const QByteArray& octets) {
        header::Pdu pdu{.originator = header::Address{1, std::nullopt}};
        pdu.messages.push_back(
            {.format = header::Format::BinaryFile, .userData = toOctets(asOctets(octets))});
        bravo->hear(pdu);
        return bravo->inbox().last();
    }

    std::optional<SimulatedStation> m_charlie;

private Q_SLOTS:
    void init() {
        reset();
        m_charlie.emplace(u"CHARLIE"_qs, 3, now).know(u"ALPHA"_qs, 1);
        m_charlie->know(u"BRAVO"_qs, 2);
        alpha->know(u"CHARLIE"_qs, 3);
        bravo->know(u"CHARLIE"_qs, 3);
    }

    void arrivesIsAnsweredFoundAndExported() {
        station::Draft draft =
            memoTo({u"BRAVO"_qs}, u"Fuel"_qs, {.fields = {{FieldId::Keywords, {u"kerosene"_qs}}}});
        draft.requests.reply = true;
        draft.text = u"Привет\nat noon"_qs;
        draft.parts = {{u"../map.bin"_qs, QByteArray("\0\1\xFF", 3)}};
        const store::MessageId sent = must(alpha->send(draft));
        settle();
        const store::Message got = bravo->inbox().last();
        QCOMPARE(got.kind, station::memoKind);
        QCOMPARE(got.subject, u"Fuel"_qs);
        const station::Reading reading = must(station::contentOf(bravo->context(), got.id)).reading;
        QCOMPARE(reading.text, draft.text);
        QCOMPARE(reading.attachments.at(0).octets, draft.parts[0].octets);
        QVERIFY(!reading.attachments[0].name.contains(u'/'));
        QCOMPARE(store::listMessages(bravo->db(), {.search = u"kerosene"_qs}).size(), 1);
        const auto exported = [&](const QString& name) {
            return must(exchange::exportMessage(bravo->context(), got.id, name));
        };
        QCOMPARE(exported(u"a.fips98"_qs), must(station::fileOf(alpha->context(), sent)).octets);
        QVERIFY(exported(u"a.eml"_qs).contains("Subject: Fuel"));
        QVERIFY(exported(u"a.json"_qs).contains(R"("field": "keywords")"));
        QVERIFY(exported(u"a.pdf"_qs).startsWith("%PDF"));
        VERIFY_OK(bravo->reply(got.id, {.receipt = header::Receipt::Wilco}));
        settle();
        QCOMPARE(alpha->recipient(sent).tracking.state, delivery::State::Wilco);
    }

    void bccIsInNoOtherCopyOrHeader() {
        station::Draft draft =
            memoTo({u"BRAVO"_qs}, u"Quiet"_qs, {.fields = {{FieldId::Bcc, {u"CHARLIE"_qs}}}});
        draft.requests.reply = true;
        const store::MessageId sent = must(alpha->send(draft));
        settle();
        const QByteArray open = must(station::pduOf(bravo->context(), bravo->inbox().last().id));
        const header::Pdu pdu = header::decodePdu(asOctets(open)).pdu;
        QCOMPARE(pdu.recipients.size() + pdu.information.size(), 1U);
        QVERIFY(!open.contains("CHARLIE") && !newestAt(*bravo).has(FieldId::Bcc));
        QCOMPARE(newestAt(*m_charlie).encode(), newestAt(*bravo).encode());
        QCOMPARE(m_charlie->inbox().last().awaits, store::Awaits::Nothing);
        QCOMPARE(alpha->recipient(sent, 1).tracking.state, delivery::State::Received);
        QVERIFY(begin(*bravo, MemoAction::ReplyAll).info.isEmpty());
        QVERIFY(station::envelopeLines(must(station::contentOf(alpha->context(), sent)))
                    .contains(station::Line{u"Bcc"_qs, u"CHARLIE"_qs}));
        VERIFY_OK(bravo->reply(bravo->inbox().last().id, {.receipt = header::Receipt::Wilco}));
        settle();
        QCOMPARE(store::findMessage(alpha->db(), sent)->state, delivery::State::Wilco);
    }

    void aFinishedMemoGoesUntouchedButForItsBcc() {
        memo::Memo memo = exampleMemo("message-indefinite");
        memo.addString(FieldId::Bcc, "Charlie <charlie@hq.example>");
        station::Draft draft = station::finishedMemo(text({}), memo);
        station::MemoExtras extras = station::MemoExtras::of(draft);
        extras.fields.clear();
        extras.storeIn(draft);
        draft.to = {u"CHARLIE"_qs, u"BRAVO"_qs};
        VERIFY_OK(alpha->send(draft));
        settle();
        QCOMPARE(newestAt(*bravo).encode(), exampleOctets("message-indefinite"));
        QCOMPARE(bravo->inbox().last().addressees, u"BRAVO"_qs);
        QCOMPARE(m_charlie->inbox().size(), 1);
        QCOMPARE(begin(*bravo, MemoAction::Reply).to, QStringList{u"ALPHA"_qs}); // Nobody knows Stevens.
    }

    void repliesHonourReplyToAndMakeAThread() {
        const store::MessageId first = must(alpha->send(
            memoTo({u"BRAVO"_qs}, u"Plan"_qs, {.fields = {{FieldId::ReplyTo, {u"CHARLIE"_qs}}}})));
        settle();
        QCOMPARE(begin(*bravo, MemoAction::Reply).to, QStringList{u"CHARLIE"_qs});
        station::Draft both = memoTo({u"BRAVO"_qs, u"CHARLIE"_qs}, u"Plan 2"_qs);
        both.references = {first};
        VERIFY_OK(alpha->send(both));
        settle();
        const station::Draft reply = begin(*bravo, MemoAction::ReplyAll);
        QCOMPARE(reply.to, QStringList{u"ALPHA"_qs});
        QCOMPARE(reply.info, QStringList{u"CHARLIE"_qs});
        VERIFY_OK(bravo->send(reply));
        settle();
        QCOMPARE(alpha->inbox().last().subject, u"Re: Plan 2"_qs);
        QCOMPARE(newestAt(*alpha).text(FieldId::InReplyTo), newestAt(*bravo).text(FieldId::MessageId));
        QCOMPARE(store::listMessages(alpha->db(), {.thread = store::findMessage(alpha->db(), first)->thread})
                     .size(),
                 3);
        QCOMPARE(m_charlie->inbox().first().thread, m_charlie->inbox().last().thread);
    }

    void reissueNestsAndForwardingCopies() {
        station::Draft draft = memoTo({u"BRAVO"_qs}, u"Task"_qs);
        draft.classification = Classification::Confidential;
        draft.parts = {{u"annex"_qs, "data"}};
        VERIFY_OK(alpha->send(draft));
        settle();
        for (const MemoAction action : {MemoAction::Assign, MemoAction::Redistribute, MemoAction::Forward}) {
            station::Draft next = begin(*bravo, action);
            next.to = {u"CHARLIE"_qs};
            const store::MessageId saved = must(station::saveDraft(bravo->context(), next, {}));
            next.classification = Classification::Unclassified;
            VERIFY_FAILS(bravo->send(next), "must be too");
            VERIFY_OK(bravo->send(must(station::loadDraft(bravo->context(), saved))));
            settle();
            const store::Message got = m_charlie->inbox().last();
            const station::Reading reading = must(station::contentOf(m_charlie->context(), got.id)).reading;
            QCOMPARE(got.classification, Classification::Confidential);
            QCOMPARE(reading.attachments.size(), 1);
            QVERIFY(reading.plainText().contains(u"From: ALPHA") &&
                    reading.plainText().contains(u"Some text"));
            QCOMPARE(reading.enclosed.isEmpty(), action == MemoAction::Forward);
            if (action != MemoAction::Forward)
                QCOMPARE(newestAt(*m_charlie).originals().at(0).encode(), newestAt(*bravo).encode());
        }
    }

    void obsoletesMarksTheOlderWhicheverComesFirst() {
        const store::MessageId first = must(alpha->send(memoTo(
            {u"BRAVO"_qs, u"CHARLIE"_qs}, u"Old"_qs, {.fields = {{FieldId::EndDate, {u"2027-01-01"_qs}}}})));
        alpha->transmitTo({&*bravo});
        const store::MessageId second =
            must(alpha->send(must(station::memoDraft(alpha->context(), first, MemoAction::Replace))));
        settle();
        now += std::chrono::seconds(31); // CHARLIE gets the first only when it is retransmitted.
        settle();
        const auto newerThan = [](const store::Message& older) {
            return store::MessageId{older.details[u"obsoleted_by"].toInteger()};
        };
        QCOMPARE(newerThan(*store::findMessage(alpha->db(), first)), second);
        QCOMPARE(newerThan(bravo->inbox().first()), bravo->inbox().last().id);
        QCOMPARE(newerThan(m_charlie->inbox().last()), m_charlie->inbox().first().id);
        QCOMPARE(m_charlie->inbox().last().thread, m_charlie->inbox().first().thread);
        now += std::chrono::days(20);
        m_charlie->transmit();
        QCOMPARE(m_charlie->alarms().size(), 1);
    }

    void onlyItsOriginatorReplacesAMemo() {
        const store::MessageId own = must(alpha->send(memoTo({u"BRAVO"_qs, u"CHARLIE"_qs}, u"Order"_qs)));
        alpha->transmitTo({&*m_charlie});
        const station::Draft claim =
            memoTo({u"BRAVO"_qs}, u"Claim"_qs, {.obsoletes = {m_charlie->inbox().last().id}});
        QVERIFY(must(station::estimate(m_charlie->context(), claim))
                    .notes.join(u' ')
                    .contains(u"only its own originator"));
        // CHARLIE's claim reaches ALPHA after the memo, and BRAVO before it.
        VERIFY_OK(m_charlie->send(memoTo(
            {u"ALPHA"_qs, u"BRAVO"_qs}, u"Counter-order"_qs,
            {.fields = {{FieldId::From, {u"ALPHA"_qs}}}, .obsoletes = {m_charlie->inbox().last().id}})));
        settle();
        now += std::chrono::seconds(31);
        settle();
        const auto isObsolete = [](SimulatedStation& at, store::MessageId id) {
            return store::findMessage(at.db(), id)->details.contains(u"obsoleted_by");
        };
        const store::Message order = bravo->inbox().at(1);
        QCOMPARE(order.subject, u"Order"_qs);
        QVERIFY(!isObsolete(*alpha, own) && !isObsolete(*bravo, order.id));
        QVERIFY(!isObsolete(*m_charlie, m_charlie->inbox().last().id));

        must(bravo->db().write([&] { return station::removeUnit(bravo->context(), u"ALPHA"_qs); }));
        bravo->know(u"HEADQUARTERS"_qs, 1);
        VERIFY_OK(alpha->send(must(station::memoDraft(alpha->context(), own, MemoAction::Replace))));
        settle();
        QCOMPARE(bravo->inbox().last().originator, u"HEADQUARTERS"_qs);
        QVERIFY(isObsolete(*bravo, order.id));
    }

    void aReceivedMemoTellsWhenAndHowItCame() {
        const store::MessageId sent = must(alpha->send(memoTo({u"BRAVO"_qs}, u"Fuel"_qs)));
        now += std::chrono::minutes(5);
        settle();
        const store::MessageId got = bravo->inbox().last().id;
        const QString fields = must(station::contentOf(bravo->context(), got)).reading.fields;
        QVERIFY(fields.contains(uR"("received-date":["2026-12-20T14:35:00Z"])"));
        QVERIFY(fields.contains(uR"("received-from":["ALPHA at 127.0.0.1 over link net"])"));
        QVERIFY(must(exchange::exportMessage(bravo->context(), got, u"a.eml"_qs))
                    .contains("X-Fips98-Received-Date: 2026-12-20T14:35:00Z"));
        QVERIFY(!newestAt(*bravo).has(FieldId::ReceivedDate));
        QVERIFY(!must(station::contentOf(alpha->context(), sent)).reading.fields.contains(u"received-"));
    }

    void whatIsMadeFromAMemoKeepsItsHandling() {
        station::Draft draft = memoTo({u"BRAVO"_qs}, u"Drill"_qs);
        draft.operation = header::Operation::Exercise;
        draft.release = u"US"_qs;
        draft.requests.reply = true;
        draft.perishes = now + std::chrono::hours(1);
        const store::MessageId sent = must(alpha->send(draft));
        settle();
        const station::Draft again = must(station::loadDraft(alpha->context(), sent));
        const station::Draft anew = must(station::anewDraft(bravo->context(), bravo->inbox().last().id));
        QVERIFY(again.requests.reply && again.perishes == draft.perishes && anew.perishes == draft.perishes);
        for (const station::Draft& made :
             {again, anew, begin(*bravo, MemoAction::Forward), begin(*bravo, MemoAction::Redistribute),
              begin(*bravo, MemoAction::Reply)})
            QVERIFY(made.operation == header::Operation::Exercise && made.release == u"US");
        VERIFY_OK(alpha->send(again));
    }

    void serialNumbersCountInEachSeries() {
        QStringList given;
        for (const char* serial : {"A#", "OPS-###", "A#", "A7", "A#"}) {
            VERIFY_OK(alpha->send(memoTo({u"BRAVO"_qs}, u"n"_qs,
                                         {.fields = {{FieldId::SerialNumber, {QLatin1String(serial)}}}})));
            settle();
            given += station::textsOf(newestAt(*bravo), FieldId::SerialNumber);
        }
        QCOMPARE(given.join(u' '), u"A1 OPS-001 A2 A7 A8"_qs);
    }

    void remindersSurviveARestart() {
        VERIFY_OK(alpha->send(memoTo({u"BRAVO"_qs}, u"Report"_qs,
                                     {.fields = {{FieldId::StartDate, {u"201500Z DEC 26"_qs}},
                                                 {FieldId::WarningDate, {u"20261220-1100-0500"_qs}},
                                                 {FieldId::EndDate, {u"2026-12-20T17:00:00Z"_qs}}}})));
        settle();
        QVERIFY(bravo->alarms().isEmpty());
        int count = 0;
        for (const char* words :
             {"has taken effect", "Reminder of the memo from ALPHA: Report", "reached its end date"}) {
            bravo->restart();
            now += std::chrono::hours(1);
            bravo->transmit();
            bravo->transmit();
            QVERIFY(bravo->alarms().at(0).text.contains(QLatin1String(words)));
            QCOMPARE(bravo->alarms().at(0).count, ++count);
        }
    }

    void whatIsWrongIsRefusedOrKept() {
        VERIFY_FAILS(
            alpha->send(memoTo({u"BRAVO"_qs}, u"x"_qs, {.fields = {{FieldId::EndDate, {u"soon"_qs}}}})),
            "End-Date");
        VERIFY_FAILS(alpha->send(memoTo({}, u"x"_qs, {.fields = {{FieldId::Bcc, {u"BRAVO"_qs}}}})),
                     "at least one addressee");
        memo::Memo secret = exampleMemo("message-janap128");
        secret.addVendor(2, "SSSS");
        station::Draft draft = station::finishedMemo(text({}), secret);
        draft.to = {u"BRAVO"_qs};
        draft.classification = Classification::Unclassified;
        VERIFY_FAILS(alpha->send(draft), "cleared only for confidential");

        draft = text({});
        draft.kind = station::fileKind;
        draft.parts = {{station::memoFileName, toByteArray(exampleOctets("message-deadline")).left(50)}};
        VERIFY_OK(alpha->send(draft));
        settle();
        const station::Reading reading =
            must(station::contentOf(bravo->context(), bravo->inbox().last().id)).reading;
        QCOMPARE(reading.file->octets, draft.parts[0].octets);
        QVERIFY(reading.plainText().contains(u"claims 182 octets"));
    }

    void everyExampleElementArrivesInAMemoOctetForOctet() {
        for (const auto& [name, hex] : memoExamples) {
            memo::Element element = exampleElement(name);
            if (element.type != memo::Type::Message) {
                memo::Memo carrier = exampleMemo("message-deadline");
                if (element.type == memo::Type::Field) {
                    memo::Element whole = carrier.element();
                    whole.children.push_back(element);
                    carrier = memo::Memo(whole);
                } else {
                    carrier.add(FieldId::Attachments, {element});
                }
                element = carrier.element();
            }
            const QByteArray octets = toByteArray(memo::Memo(element).encode());
            const store::Message got = arrive(octets);
            QVERIFY2(got.kind == station::memoKind, name.c_str());
            // Its JSON is made from what the station read, and must spell the same octets.
            const QByteArray json = must(exchange::exportMessage(bravo->context(), got.id, u"a.json"_qs));
            QCOMPARE(toByteArray(memo::Memo(must(memo::elementFromJson(json.toStdString()))).encode()),
                     octets);
        }
    }

    void aMemoThatBreaksARuleIsNotSentButIsFiledWithItsFault() {
        memo::Memo twice = exampleMemo("message-deadline");
        twice.add(FieldId::PostedDate, twice.contents(FieldId::PostedDate));
        station::Draft draft = station::finishedMemo(text({}), twice);
        draft.to = {u"BRAVO"_qs};
        VERIFY_FAILS(alpha->send(draft), "breaks RFC 841");
        const station::Reading reading =
            must(station::contentOf(bravo->context(), arrive(toByteArray(twice.encode())).id)).reading;
        QVERIFY2(reading.plainText().contains(u"Posted-Date"), qPrintable(reading.plainText()));

        const QByteArray indefinitePrimitive = QByteArray::fromHex("4d06014c03040280");
        QCOMPARE(arrive(indefinitePrimitive).kind, station::fileKind);
    }

    void aDateWithAZoneSetsItsReminder() {
        QByteArray octets = toByteArray(exampleMemo("message-deadline").encode());
        memo::Memo ending = must(memo::Memo::decode(asOctets(octets)));
        ending.setDate(FieldId::EndDate, now + std::chrono::hours(1));
        octets = toByteArray(ending.encode()).replace("20261220-153000-0000", "20261220-113000-0400");
        QVERIFY(octets.contains("113000-0400"));
        QCOMPARE(arrive(octets).details[u"end_date"], u"2026-12-20T15:30:00Z"_qs);
    }

    void janapTextIsFiledUnderItsOwnHeading() {
        const QByteArray record = "zttczyuw ruabcde0010 0330930-cccc--ruxabye.\r\r\nzny ccccc\r\r\n\r\r\nz "
                                  "020830z feb 82\r\r\nfm fleet\r\r\n"
                                  "to uss shipa\r\r\ninfo uss shipb\r\r\nbt\r\r\nconfidential\r\r\nsubj: "
                                  "storm\r\r\nbt\r\r\n#0010\r\r\nnnnn";
        bravo->take({.content = links::Content::PlainText, .parts = {{{}, record}}, .sender = u"ALPHA"_qs});
        const store::Message got = bravo->inbox().last();
        QCOMPARE(got.originator + u'|' + got.addressees + u'|' + got.subject,
                 u"fleet|uss shipa, uss shipb|storm"_qs);
        QCOMPARE(got.precedence, Precedence::Flash);
        QVERIFY(!got.details.contains(u"unmarked"));
        QCOMPARE(got.classification, Classification::Confidential);
        QCOMPARE(must(exchange::exportMessage(bravo->context(), got.id, u"a.txt"_qs)), record);
        QCOMPARE(must(station::replyDraft(bravo->context(), got.id)).to, QStringList{u"ALPHA"_qs});
    }
};

WILCO_TEST(StationMemoTest)
#include "memo_test.moc"
