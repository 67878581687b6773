#include "core/station/kinds/reading.h"
#include "core/station/kinds/record/record_type.h"
#include "core/station/mailbox/deletion.h"
#include "core/station/mailbox/drafting.h"
#include "core/station/mailbox/forwarding.h"
#include "core/station/outbound/link_removal.h"
#include "core/station/outbound/packing.h"
#include "tests/core/station/simulated_station.h"

#include <set>

using namespace wilco;
using namespace wilco::test;
using namespace std::chrono_literals;
using delivery::State;
using header::Receipt;

class SendingTest : public StationPair {
    Q_OBJECT
private slots:
    void init() { reset(); }

    void aVersionRefusalConcernsOnlyItsRevision() {
        const store::MessageId inB = must(alpha->send(text(u"One"_qs)));
        alpha->know(u"BRAVO"_qs, 2, u"D1"_qs);
        const store::MessageId inD1 = must(alpha->send(text(u"Two"_qs)));
        alpha->hear(delivery::versionRefusal(pduIn(alpha->transmit().last()), {2, "BRAVO"}));
        QCOMPARE(alpha->recipient(inB).tracking.state, delivery::State::Sent);
        QCOMPARE(alpha->recipient(inD1).tracking.state, delivery::State::Cantpro);
    }

    void goesFromQueuedToWilco() {
        const auto id = must(alpha->send(text(u"Move"_qs, {true, true, true})));
        QCOMPARE(alpha->folder(store::folder::outbox).size(), 1);
        alpha->transmitTo({&*bravo});
        QCOMPARE(alpha->recipient(id).tracking.state, State::Sent);
        bravo->transmitTo({&*alpha});
        QCOMPARE(alpha->recipient(id).tracking.state, State::Received);

        const store::Message order = bravo->folder(store::folder::needsAction).at(0);
        QCOMPARE(order.originator, u"ALPHA");
        for (const auto& [receipt, state, awaiting] : {std::tuple(Receipt::Oprack, State::Oprack, 1),
                                                       {Receipt::Wilco, State::Wilco, 0},
                                                       {Receipt::Havco, State::Havco, 0}}) {
            VERIFY_OK(bravo->reply(order.id, {receipt}));
            roundTrip();
            QCOMPARE(alpha->recipient(id).tracking.state, state);
            QCOMPARE(bravo->folder(store::folder::needsAction).size(), awaiting);
        }
        VERIFY_FAILS(bravo->reply(order.id, {Receipt::Cantco}), "final");
        QCOMPARE(alpha->folder(store::folder::sent).at(0).state, State::Havco);
        QVERIFY(alpha->alarms().isEmpty());
    }

    void aReportGivesItsGistAtBothEnds() {
        station::Draft report = text({});
        report.form = u"spot-report"_qs;
        report.fields =
            u"{\"size\": 40, \"activity\": \"digging in\", \"location\": \"33U UU 91779 20072\", \"time\": \"201430Z DEC 26\"}"_qs;
        const store::MessageId id = must(alpha->send(report));
        roundTrip();
        for (const store::Message& message : {*store::findMessage(alpha->db(), id), bravo->inbox().at(0)}) {
            QCOMPARE(message.subject, u"Spot report (local)"_qs);
            QCOMPARE(message.details[u"summary"].toString(), u"40, digging in, 33U UU 91779 20072"_qs);
        }
    }

    void cantcoCarriesItsReason() {
        const auto id = must(alpha->send(text(u"Move"_qs, {.reply = true})));
        roundTrip();
        const auto order = bravo->inbox().at(0).id;
        VERIFY_FAILS(bravo->reply(order, {Receipt::Wilco, header::CantcoReason::Fuel}), "5.7.2.2.8");
        VERIFY_FAILS(bravo->reply(order, {Receipt::Oprack, {}, {}, "Seen"}), "5.7.2.2.10");
        VERIFY_FAILS(bravo->reply(order, {Receipt::Cantco, {}, {}, std::string(51, 'x')}), "50 characters");
        VERIFY_OK(bravo->reply(order, {Receipt::Cantco, header::CantcoReason::Fuel, {}, "Déjà dry"}));
        roundTrip();
        QCOMPARE(alpha->recipient(id).tracking.state, State::Cantco);
        QCOMPARE(alpha->recipient(id).reason, u"fuel");
        QCOMPARE(alpha->recipient(id).detail, u"Deja dry");
        QCOMPARE(alpha->alarms().at(0).kind, store::AlarmKind::Refused);
    }

    void tracksEachRecipientInItsOwnRevision() {
        SimulatedStation charlie(u"CHARLIE"_qs, 3, now);
        SimulatedStation delta(u"DELTA"_qs, 4, now);
        alpha->know(u"CHARLIE"_qs, 3, u"D1"_qs);
        alpha->know(u"DELTA"_qs, 4, u"C"_qs);
        station::Draft draft = text(u"All"_qs, {true, false, true});
        draft.to.append(u"charlie"_qs);
        draft.info = {u"DELTA"_qs};
        const auto id = must(alpha->send(draft));
        QCOMPARE(alpha->transmitTo({&charlie, &delta}), 3); // BRAVO's is lost.

        QVERIFY(delta.transmit().isEmpty());
        QCOMPARE(delta.inbox().at(0).awaits, store::Awaits::Nothing);
        VERIFY_FAILS(delta.reply(delta.inbox().at(0).id, {Receipt::Wilco}), "not an action addressee");
        const header::Pdu receipt = pduIn(charlie.transmit().at(0));
        QCOMPARE(receipt.revision, header::Revision::D1);
        alpha->hear(receipt);

        now += 30s;
        const QList<links::Job> repeats = alpha->transmit();
        QCOMPARE(repeats.size(), 1);
        QCOMPARE(repeats[0].address, bravo->address());
        QCOMPARE(alpha->recipient(id, 0).tracking.state, State::Sent);
        QCOMPARE(alpha->recipient(id, 1).tracking.state, State::Received);
    }

    void retransmitsAcrossRestartsAndThenAlarms() {
        const auto id = must(alpha->send(text(u"Anyone?"_qs)));
        alpha->restart();
        header::Pdu expected = pduIn(alpha->transmit().at(0));
        QVERIFY(!std::exchange(expected.messages[0].retransmitted, true));
        for (int repeat = 0; repeat < 2; ++repeat) {
            alpha->restart();
            now += 29s;
            QVERIFY(alpha->transmit().isEmpty());
            now += 1s;
            QCOMPARE(pduIn(alpha->transmit().at(0)), expected);
        }
        QVERIFY(alpha->alarms().isEmpty());
        now += 30s;
        QVERIFY(alpha->transmit().isEmpty());
        alpha->restart();
        QCOMPARE(alpha->recipient(id).tracking.state, State::TimedOut);
        QCOMPARE(alpha->alarms().at(0).kind, store::AlarmKind::TimedOut);

        VERIFY_OK(station::retryNow(alpha->context(), id));
        roundTrip();
        QCOMPARE(alpha->recipient(id).tracking.state, State::Received);
    }

    void anOverdueReplyAlarmsOnceAndARetryFetchesALostOne() {
        const auto id = must(alpha->send(text(u"Move"_qs, {true, false, true})));
        roundTrip();
        VERIFY_OK(bravo->reply(bravo->inbox().at(0).id, {Receipt::Wilco}));
        bravo->transmit(); // Lost.
        for (int hour = 0; hour < 2; ++hour) {
            now += 1h;
            QVERIFY(alpha->transmit().isEmpty());
        }
        QCOMPARE(alpha->alarms().at(0).kind, store::AlarmKind::Overdue);
        QCOMPARE(alpha->alarms().at(0).count, 1);
        VERIFY_OK(station::retryNow(alpha->context(), id));
        roundTrip();
        QCOMPARE(alpha->recipient(id).tracking.state, State::Wilco);
    }

    void noTwoMessagesShareADtgAndExtension() {
        must(alpha->db().write([&]() -> Result<> {
            for (int used = 0; used < header::maxDtgExtension - 3; ++used)
                store::useStamp(alpha->db(), std::chrono::floor<std::chrono::seconds>(now));
            return {};
        }));
        std::set<std::int64_t> stamps;
        const UtcTime start = now;
        for (int count = 0; count < 12; ++count) {
            now = count == 8 ? start + 1s : start; // The extensions run out, and then the clock is set back.
            alpha->restart();
            must(alpha->send(text(u"x"_qs, {})));
            stamps.insert(delivery::stampKey(*pduIn(alpha->transmit().at(0)).messages[0].stamp));
        }
        QCOMPARE(stamps.size(), 12U);
    }

    void sendsByPrecedenceWithItsTypeOfService() {
        station::Draft draft = text(u"x"_qs);
        for (const Precedence precedence : {Precedence::Routine, Precedence::Flash, Precedence::Priority}) {
            draft.precedence = precedence;
            must(alpha->send(draft));
        }
        QList<int> octets;
        std::ranges::transform(alpha->transmit(), std::back_inserter(octets), &links::Job::tos);
        QCOMPARE(octets, QList({0x60, 0x20, 0x00}));
    }

    void refusesBeforeQueueing() {
        const auto with = [&](const std::function<void(station::Draft&)>& change) {
            station::Draft draft = text(u"x"_qs);
            change(draft);
            return alpha->send(draft);
        };
        VERIFY_FAILS(with([](auto& d) { d.classification = Classification::Secret; }),
                     "cleared only for confidential");
        VERIFY_FAILS(with([](auto& d) { d.to.append(u"NOBODY"_qs); }), "NOBODY");
        VERIFY_FAILS(with([](auto& d) { d.precedence = Precedence::FlashOverride; }), "revision B");
        VERIFY_FAILS(with([](auto& d) { d.text = u"漢"_qs; }), "U+6F22");
        VERIFY_FAILS(with([](auto& d) { d.kind = station::recordKind; }), "does not carry");
        VERIFY_FAILS(with([&](auto& d) { d.perishes = now + 10s; }), "5.7.5.4");
        VERIFY_FAILS(with([](auto& d) { d.retries = 4; }), "0 to 3");
        VERIFY_FAILS(with([](auto& d) {
                         d.kind = station::fileKind;
                         d.parts = {{u"big"_qs, QByteArray(station::maxContentOctets + 1, 'x')}};
                     }),
                     "16 MiB");
        QVERIFY(alpha->folder({}).isEmpty());
    }

    void aLoweredClearanceStopsWhatIsQueued() {
        station::Draft draft = text(u"x"_qs);
        draft.classification = Classification::Confidential;
        const auto id = must(alpha->send(draft));
        links::LinkSettings net = must(station::getLink(alpha->context(), u"net"_qs));
        net.cleared = Classification::Unclassified;
        must(station::saveLink(alpha->context(), net, station::Saving::Existing));
        QVERIFY(alpha->transmit().isEmpty());
        QCOMPARE(alpha->recipient(id).tracking.state, State::Failed);
    }

    void concatenatesSixteenAndRepeatsOnlyTheUnanswered() {
        for (const QString& revision : {u"B"_qs, u"D1"_qs}) {
            reset();
            alpha->know(u"BRAVO"_qs, 2, revision);
            QList<station::Draft> drafts;
            for (int number = 0; number < 16; ++number) {
                drafts.append(text(QString::number(number)));
                drafts.last().compression = header::Compression::Lzw;
            }
            VERIFY_FAILS(station::sendTogether(alpha->context(), drafts + drafts), "16");
            must(station::sendTogether(alpha->context(), drafts));
            QCOMPARE(alpha->transmitTo({&*bravo}), 1);
            QCOMPARE(bravo->inbox().at(15).subject, u"15");
            for (const links::Job& receipt : bravo->transmit().mid(2))
                alpha->hear(pduIn(receipt));
            now += 30s;
            QCOMPARE(pduIn(alpha->transmit().at(0)).messages.size(), 2U);
        }
    }

    void aLinkMayConcatenateWhateverWaits() {
        alpha->setOption(station::option::concatenate, true);
        for (int number = 0; number < 20; ++number)
            must(alpha->send(text(QString::number(number))));
        QCOMPARE(alpha->transmitTo({&*bravo}), 2);
        QCOMPARE(bravo->inbox().size(), 20);
    }

    void anAnswerFollowsItsUnitOrFailsWithItsLink() {
        const auto id = must(alpha->send(text(u"Move"_qs, {.reply = true})));
        roundTrip();
        const auto viaSpare = [&](Receipt receipt) {
            must(station::saveLink(
                bravo->context(),
                {.name = u"spare"_qs, .protocol = u"udp"_qs, .options = {{u"bind"_qs, u"127.0.0.8"_qs}}},
                station::Saving::Either));
            must(bravo->reply(bravo->inbox().at(0).id, {receipt}));
            must(station::saveUnit(bravo->context(), {u"ALPHA"_qs, u"spare"_qs, 1, u"127.0.0.9"_qs},
                                   station::Saving::Existing));
        };
        viaSpare(Receipt::Wilco);
        bravo->know(u"ALPHA"_qs, 1);
        roundTrip();
        QCOMPARE(alpha->recipient(id).tracking.state, State::Wilco);

        viaSpare(Receipt::Havco);
        VERIFY_OK(station::removeUnit(bravo->context(), u"ALPHA"_qs));
        VERIFY_OK(station::removeLink(bravo->context(), u"spare"_qs));
        QCOMPARE(store::queueLength(bravo->db(), u"spare"_qs), 0);
        QCOMPARE(bravo->alarms().size(), 1);
        QCOMPARE(bravo->alarms().at(0).text,
                 u"The answer to message 1 could not be sent to ALPHA. Link spare removed.");
    }

    void aBroadcastNamesNobodyAndAsksNothing() {
        must(station::saveUnit(alpha->context(),
                               {.name = u"ALL"_qs, .link = u"net"_qs, .address = u"239.1.1.1"_qs},
                               station::Saving::New));
        station::Draft draft = text(u"All stations"_qs);
        draft.to = {u"ALL"_qs};
        const auto id = must(alpha->send(draft));
        alpha->transmitTo({&*alpha, &*bravo});
        QVERIFY(
            header::decodePdu(asOctets(must(station::pduOf(alpha->context(), id)))).pdu.recipients.empty());
        QCOMPARE(bravo->inbox().size(), 1);
        QVERIFY(bravo->transmit().isEmpty());
        QVERIFY(alpha->inbox().isEmpty());
        QVERIFY(!alpha->recipient(id).tracking.open());
    }

    void oneMulticastServesAGroupAndEachAnswers() {
        SimulatedStation charlie(u"CHARLIE"_qs, 3, now);
        SimulatedStation outsider(u"ECHO"_qs, 5, now);
        for (const auto& [name, urn] : {std::pair(u"BRAVO"_qs, 2U), {u"CHARLIE"_qs, 3U}})
            must(station::saveUnit(alpha->context(),
                                   {.name = name,
                                    .link = u"net"_qs,
                                    .urn = urn,
                                    .address = u"239.1.1.1"_qs,
                                    .groups = {u"TEAM"_qs}},
                                   station::Saving::Either));
        station::Draft draft = text(u"Team"_qs);
        draft.to = {u"team"_qs};
        const auto id = must(alpha->send(draft));
        QCOMPARE(alpha->transmitTo({&*bravo, &charlie, &outsider}), 1);
        QVERIFY(outsider.folder({}).isEmpty());
        for (SimulatedStation* member : {&*bravo, &charlie})
            member->transmitTo({&*alpha});
        QCOMPARE(must(store::getMessage(alpha->db(), id)).state, State::Received);
    }

    void forwardsThePduUntouchedAndThreadsAReference() {
        const auto first = must(alpha->send(text(u"Original"_qs, {true, false, true})));
        roundTrip();
        const auto received = bravo->inbox().at(0).id;
        station::Draft forward = must(station::forwardDraft(bravo->context(), received));
        forward.to = {u"ALPHA"_qs};
        must(bravo->send(forward));
        station::Draft answer = must(station::replyDraft(bravo->context(), received));
        answer.text = u"About that"_qs;
        must(bravo->send(answer));
        roundTrip();

        const QList<store::Message> inbox = alpha->inbox();
        QCOMPARE(inbox.at(0).subject, u"Fwd: Original");
        QCOMPARE(inbox.at(0).awaits, store::Awaits::Nothing);
        QCOMPARE(must(station::fileOf(alpha->context(), inbox[0].id)).octets,
                 must(station::pduOf(alpha->context(), first)));
        QCOMPARE(store::listMessages(alpha->db(), {.thread = inbox.at(1).thread}).last().id, first);
    }

    void aForwardKeepsThePurposeAndReleaseOfItsOriginal() {
        alpha->know(u"BRAVO"_qs, 2, u"C"_qs);
        station::Draft drill = text(u"Drill"_qs);
        drill.operation = header::Operation::Exercise;
        drill.release = u"US UK"_qs;
        must(alpha->send(drill));
        roundTrip();
        const auto forwardedIn = [&](const QString& revision, const QString& release = {}) {
            bravo->know(u"ALPHA"_qs, 1, revision);
            station::Draft forward = must(station::forwardDraft(bravo->context(), bravo->inbox().at(0).id));
            forward.to = {u"ALPHA"_qs};
            forward.compression = header::Compression::Gzip;
            forward.release = release;
            must(bravo->send(forward));
            return pduIn(bravo->transmit().at(0)).messages.at(0);
        };
        for (const QString& revision : {u"B"_qs, u"C"_qs, u"D1"_qs}) {
            const header::Message forward = forwardedIn(revision);
            QCOMPARE(forward.operation, header::Operation::Exercise);
            QCOMPARE(forward.releaseText.value_or(""), revision == u"C" ? "US UK" : "");
        }
        QCOMPARE(forwardedIn(u"C"_qs, u"US"_qs).releaseText.value_or(""), "US");
    }

    void aForwardedConcatenationShowsEveryMessage() {
        must(alpha->db().write([&] {
            return station::sendTogether(alpha->context(), {text(u"One"_qs), text(u"Two\nin two lines"_qs)});
        }));
        roundTrip();
        station::Draft forward = must(station::forwardDraft(bravo->context(), bravo->inbox().at(1).id));
        forward.to = {u"ALPHA"_qs};
        must(bravo->send(forward));
        roundTrip();
        const QString shown =
            must(station::contentOf(alpha->context(), alpha->inbox().at(0).id)).reading.plainText();
        QVERIFY2(shown.contains(u"Text: One\n") && shown.contains(u"Text: Two\nin two lines"),
                 qPrintable(shown));
    }

    void xmlVmfCarriesItsMessageNumber() {
        station::Draft draft = text({});
        draft.kind = station::dataKind;
        draft.format = header::Format::XmlVmf;
        draft.parts = {{u"fire.xml"_qs, "<k/>"}};
        for (const QString& revision : {u"C"_qs, u"D1"_qs}) {
            alpha->know(u"BRAVO"_qs, 2, revision);
            for (const QString& wrong : {QString(), u"K16.1"_qs, u"K02.128"_qs}) {
                draft.details[u"vmf_number"] = wrong;
                VERIFY_FAILS(alpha->send(draft), "such as K02.1");
            }
            draft.details[u"vmf_number"] = u" k02.4"_qs;
            const auto id = must(alpha->send(draft));
            roundTrip();
            QCOMPARE(alpha->recipient(id).tracking.state, State::Received);
            QCOMPARE(store::decodedPdu(bravo->db(), *bravo->inbox().last().pdu).messages.at(0).vmf->text(),
                     "K02.4");
        }
    }

    void carriesFilesAndOtherFormatsOctetForOctet() {
        using enum header::Format;
        for (const header::Format format : {BinaryFile, Usmtf, Doi103, Nitfs, TadilJ}) {
            for (const QByteArray& octets : {QByteArray("\0\1\xFF\r\n", 5), QByteArray()}) {
                station::Draft draft = text({});
                draft.kind = format == BinaryFile ? station::fileKind : station::dataKind;
                draft.format = format;
                draft.parts = {{u"../../étc/passwd"_qs, octets}};
                const auto id = must(alpha->send(draft));
                roundTrip();
                QCOMPARE(alpha->recipient(id).tracking.state, State::Received);
                const Part file = must(station::fileOf(bravo->context(), bravo->inbox().last().id));
                QCOMPARE(file.octets, octets);
                QVERIFY(!file.name.contains(u'/'));
            }
        }
    }

    void aDraftComesBackWhole() {
        station::Draft draft = text(u"Half a thought"_qs, {true, true, false});
        draft.info = {u"NOT YET KNOWN"_qs};
        draft.compression = header::Compression::Gzip;
        draft.perishes = now + 1h;
        draft.parts = {{u"map.png"_qs, "octets"}};
        const auto saved = must(station::saveDraft(alpha->context(), draft, std::nullopt));
        alpha->restart();
        QCOMPARE(must(station::loadDraft(alpha->context(), saved)), draft);
        must(station::send(alpha->context(), text(u"Whole"_qs), saved));
        QVERIFY(alpha->folder(store::folder::drafts).isEmpty());
    }
};

WILCO_TEST(SendingTest)
#include "sending_test.moc"
