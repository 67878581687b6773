#include "core/io/files/files.h"
#include "core/protocols/47001/header/compression.h"
#include "core/station/context/details.h"
#include "core/station/context/dictionaries.h"
#include "core/station/kinds/forward/forward_type.h"
#include "core/station/kinds/message_reader.h"
#include "core/station/mailbox/deletion.h"
#include "core/station/mailbox/forwarding.h"
#include "core/station/mailbox/mailbox.h"
#include "tests/core/station/simulated_station.h"
#include "tests/support/process.h"

using namespace wilco;
using namespace wilco::test;
using namespace std::chrono_literals;
using delivery::State;
using header::Receipt;

class ReceivingTest : public StationPair {
    Q_OBJECT

    /// A legal message from ALPHA to BRAVO, to be spoilt.
    header::Pdu original() {
        must(alpha->send(text(u"Hello"_qs)));
        return pduIn(alpha->transmit().at(0));
    }

    /// The CANTPRO reason that BRAVO gives; 0 for a machine receipt, -1 for silence.
    int answerTo(const header::Pdu& pdu) {
        bravo->hear(pdu);
        const QList<links::Job> answers = bravo->transmit();
        if (answers.isEmpty())
            return -1;
        return static_cast<int>(
            pduIn(answers.first()).messages.at(0).response->cantproReason.value_or(header::CantproReason()));
    }

private slots:
    void init() { reset(); }

    void acknowledgesADuplicateButFilesAndAnnouncesItOnce() {
        header::Pdu pdu = original();
        pdu.messages[0].precedence = Precedence::Flash;
        for (int copy = 0; copy < 3; ++copy) {
            QCOMPARE(answerTo(pdu), 0);
            pdu.messages[0].retransmitted = true;
            bravo->restart();
        }
        QCOMPARE(bravo->inbox().size(), 1);
        QCOMPARE(bravo->alarms().size(), 1);
        QCOMPARE(bravo->alarms()[0].count, 1);

        must(station::purgeMessages(bravo->context(), {bravo->inbox()[0].id}));
        QCOMPARE(answerTo(pdu), 0);
        QVERIFY(bravo->inbox().isEmpty());
    }

    void keepsADifferentMessageThatReusesAKey() {
        header::Pdu pdu = original();
        QCOMPARE(answerTo(pdu), 0);
        pdu.messages[0].userData = must(vmf::freeTextBody("Something else"));
        QCOMPARE(answerTo(pdu), 0);
        QCOMPARE(bravo->inbox().size(), 1);
        QCOMPARE(bravo->folder(store::folder::rejected).at(0).subject, u"Something else");
    }

    void givesTheFittingCantproAndKeepsThePdu() {
        using Spoil = std::function<void(header::Pdu&)>;
        const std::vector<std::pair<int, Spoil>> cases{
            {1, [](auto& p) { p.messages[0].undefinedPrecedence = 3; }},
            {1, [](auto& p) { p.messages[0].userData.resize(1); }},
            {2, [](auto& p) { p.recipients = {{77, std::nullopt}}; }},
            {15, [](auto& p) { p.messages[0].vmf = {3, 99, std::nullopt}; }},
            {22, [](auto& p) { p.originator->name = "BOTH"; }},
            {23, [](auto& p) { p.compression = header::Compression::Lzw; }},
            {24, [](auto& p) { p.compression = header::Compression::Gzip; }},
            {25, [this](auto& p) { p.messages[0].perishability = must(header::Dtg::fromTime(now - 1s)); }},
            {30,
             [](auto& p) {
                 p.revision = header::Revision::C;
                 p.messages[0].security = {.spi = 5};
             }},
            {31, [](auto& p) {
                 p.revision = header::Revision::C;
                 p.messages[0].security = {.authenticationA = Octets(40), .signedAckRequested = true};
             }}};
        for (const auto& [reason, spoil] : cases) {
            header::Pdu pdu = original();
            spoil(pdu);
            const qsizetype before = bravo->folder(store::folder::rejected).size();
            QCOMPARE(answerTo(pdu), reason);
            QCOMPARE(answerTo(pdu), reason);
            const QList<store::Message> rejected = bravo->folder(store::folder::rejected);
            QCOMPARE(rejected.size(), before + 1);
            QCOMPARE(must(station::pduOf(bravo->context(), rejected.last().id)),
                     toByteArray(must(header::encodePdu(pdu))));
            VERIFY_OK(station::contentOf(bravo->context(), rejected.last().id));
        }
        QVERIFY(bravo->inbox().isEmpty());
    }

    void takesEveryFieldOfEveryRevisionAndAnswersInKind() {
        for (const auto& [revision, name] : namesOf(header::Revision())) {
            if (revision < header::Revision::B || revision > header::Revision::D1)
                continue;
            header::Pdu pdu = original();
            pdu.revision = revision;
            pdu.information = {{std::nullopt, "CHARLIE"}};
            header::Message& message = pdu.messages[0];
            message.operation = header::Operation::Exercise;
            message.perishability = must(header::Dtg::fromTime(now + 1h));
            message.references = {{{77, std::nullopt}, *message.stamp}};
            if (revision < header::Revision::D) {
                message.releaseText = "UK";
            } else {
                message.releaseCountries = {44, 511};
                message.standardVersion = header::localStandardVersion;
            }
            if (revision >= header::Revision::C)
                message.security = {.authenticationA = Octets(40)};
            pdu.compression =
                revision == header::Revision::B ? header::Compression::Lzw : header::Compression::Gzip;
            message.userData = must(header::compress(*pdu.compression, message.userData));
            bravo->hear(pdu);

            const header::Pdu answer = pduIn(bravo->transmit().at(0));
            const header::Message& echo = answer.messages.at(0);
            QVERIFY2(header::validate(answer).empty() && answer.revision == revision && answer.fill == 0,
                     name.data());
            QVERIFY(echo.response->receipt == Receipt::MachineReceipt &&
                    echo.response->stamp == message.stamp);
            QVERIFY(echo.vmf == message.vmf && echo.vmf->subtype && echo.operation == message.operation);
            const station::Content content =
                must(station::contentOf(bravo->context(), bravo->inbox().last().id));
            const QString shown = station::Reading{.lines = station::envelopeLines(content)}.plainText();
            QCOMPARE(content.reading.text, u"Hello");
            for (const QString& line :
                 {u"CHARLIE"_qs, u"Purpose: Exercise"_qs, u"Perishes: 2026-12-20T15:30"_qs,
                  u"Refers to: URN 77"_qs, message.releaseText ? u": UK"_qs : u": 44, 511"_qs})
                QVERIFY2(shown.contains(line), qPrintable(shown));
            QCOMPARE(shown.contains(u"not verified"), message.security.has_value());
        }
    }

    void refusesVersionZeroWithFifteenAndTakesAFutureVersion() {
        header::Pdu pdu = original();
        QByteArray octets = toByteArray(must(header::encodePdu(pdu)));
        octets[0] = static_cast<char>(octets[0] & 0xF0); // The version is the first four bits.
        bravo->take({.parts = {{{}, octets}}});
        QCOMPARE(bravo->transmitTo({&*alpha}), 1);
        QCOMPARE(alpha->recipient(store::MessageId{1}).tracking.state, State::Cantpro);
        QVERIFY(alpha->alarms().at(0).text.contains(u"does not implement the revision"));

        pdu.revision = static_cast<header::Revision>(9);
        pdu.messages[0].standardVersion = header::localStandardVersion;
        pdu.futureUseBefore[0] = header::FutureGroup{8, {0x5A}};
        QCOMPARE(answerTo(pdu), 0);
        QCOMPARE(bravo->inbox().at(0).subject, u"Hello");
    }

    void aRepeatThatComesTooLateIsStillADuplicate() {
        header::Pdu pdu = original();
        pdu.messages[0].perishability = must(header::Dtg::fromTime(now + 1min));
        QCOMPARE(answerTo(pdu), 0);
        now += 2min;
        QCOMPARE(answerTo(pdu), 0);
    }

    void aDictionaryAddedLaterLetsARetryThrough() {
        header::Pdu pdu = original();
        pdu.messages[0].vmf = {3, 99, std::nullopt};
        pdu.messages[0].userData = {42};
        QCOMPARE(answerTo(pdu), 15);
        const QTemporaryDir folder;
        must(writeFile(
            folder.filePath(u"mine.json"_qs),
            asOctets(std::string_view(
                R"({"forms": [{"id": "mine", "title": "Mine", "fad": 3, "number": 99, "fields": [{"key": "n", "type": "number", "bits": 8}]}]})"))));
        VERIFY_OK(station::installDictionary(bravo->context(), folder.filePath(u"mine.json"_qs)));
        bravo->restart();
        QCOMPARE(answerTo(pdu), 0);
        QCOMPARE(
            must(station::contentOf(bravo->context(), bravo->inbox().at(0).id)).reading.lines.at(0).value,
            u"42");
    }

    void answersTheAddressBookElseTheSource() {
        bravo->hear(original(), u"127.0.0.50:4000"_qs);
        QCOMPARE(bravo->transmit().at(0).address, alpha->address());
        must(station::removeUnit(bravo->context(), u"ALPHA"_qs));
        bravo->hear(original(), u"127.0.0.50:4000"_qs);
        QCOMPARE(bravo->transmit().at(0).address, u"127.0.0.50:4000");
    }

    void answersInSegmentsWhatCameInSegmentsFromRevisionC() {
        for (const QString& revision : {u"B"_qs, u"C"_qs, u"D1"_qs}) {
            alpha->know(u"BRAVO"_qs, 2, revision);
            bravo->take(
                {.parts = {{{}, toByteArray(must(header::encodePdu(original())))}}, .reliable = true});
            QCOMPARE(bravo->transmit().at(0).reliable, revision != u"B");
        }
    }

    void ignoresAnAnswerThatMatchesNothing() {
        const header::Pdu pdu = original();
        const auto id = alpha->folder({}).at(0).id;
        header::Pdu wrongExtension = delivery::answerTo(pdu, 0, {2, "BRAVO"}, {Receipt::Wilco});
        wrongExtension.messages[0].response->stamp.extension = 7;
        alpha->hear(wrongExtension);
        alpha->hear(delivery::answerTo(pdu, 0, {9, "STRANGER"}, {Receipt::Wilco}));
        QCOMPARE(alpha->recipient(id).tracking.state, State::Sent);
        QVERIFY(alpha->transmit().isEmpty());
    }

    void speaksAndUnderstandsVersion15() {
        QByteArray octets = toByteArray(must(header::encodePdu(original())));
        octets[0] = static_cast<char>(octets[0] & 0xF0); // The 1995 issue.
        bravo->take({.parts = {{{}, octets}}, .address = alpha->address()});
        const header::Pdu refusal = pduIn(bravo->transmit().at(0));
        QCOMPARE(refusal.revision, header::Revision::NotImplemented);
        alpha->hear(refusal);
        QVERIFY(alpha->transmit().isEmpty());
        QCOMPARE(alpha->folder({}).at(0).state, State::Cantpro);
        QVERIFY(alpha->alarms().at(0).text.contains(u"revision"));
    }

    void readsAFutureRevisionAndAnswersInD1() {
        alpha->know(u"BRAVO"_qs, 2, u"D1"_qs);
        header::Pdu pdu = original();
        pdu.revision = static_cast<header::Revision>(7);
        pdu.futureUseBefore[2] = header::FutureGroup{12, {0xAB, 0x0C}};
        bravo->hear(pdu);
        QCOMPARE(bravo->inbox().at(0).subject, u"Hello");
        QCOMPARE(pduIn(bravo->transmit().at(0)).revision, header::Revision::D1);
    }

    void alarmsOnTrafficAboveTheClearanceAndAnswersWithinIt() {
        header::Pdu pdu = original();
        pdu.messages[0].classification = Classification::TopSecret;
        bravo->hear(pdu);
        QCOMPARE(bravo->alarms().at(0).kind, store::AlarmKind::Clearance);
        QCOMPARE(bravo->inbox().size(), 1);
        QCOMPARE(pduIn(bravo->transmit().at(0)).messages[0].classification, Classification::Confidential);
    }

    void boundsExpansionAndForwarding() {
        header::Pdu bomb = original();
        bomb.compression = header::Compression::Gzip;
        bomb.messages[0].userData =
            toOctets(asOctets(runProgram(u"gzip"_qs, {}, QByteArray(header::maxExpandedOctets + 1, 0)).out));
        QCOMPARE(answerTo(bomb), 24);

        header::Pdu onion = original();
        for (int depth = 1; depth <= station::maxForwardDepth + 1; ++depth) {
            const Octets inner = must(header::encodePdu(onion));
            onion = original();
            onion.messages[0].format = header::Format::Forwarded;
            onion.messages[0].vmf.reset();
            onion.messages[0].userData = inner;
            QCOMPARE(answerTo(onion), depth <= station::maxForwardDepth ? 0 : 17);
        }
    }

    void aFloodIsNeitherAllKeptNorAllAnswered() {
        header::Pdu pdu = original();
        pdu.messages[0].vmf = {3, 99, std::nullopt};
        constexpr int flood = 1500;
        must(bravo->db().write([&]() -> Result<> {
            for (int count = 0; count < flood; ++count) {
                pdu.messages[0].stamp->extension = count;
                bravo->hear(pdu);
            }
            return {};
        }));
        QCOMPARE(bravo->folder(store::folder::rejected).size(), 1000);
        QCOMPARE(store::queueLength(bravo->db(), u"net"_qs), 1000);
        QCOMPARE(bravo->hear(original()).filed, 1);
        QCOMPARE(bravo->alarms().size(), 2);
        QVERIFY(bravo->alarms()[0].text.contains(u"limit of 50 rejected"));
        QVERIFY(bravo->alarms()[1].text.contains(u"127.0.0.99 is past the limit of 200"));
        QCOMPARE(bravo->alarms()[1].count, 1);
    }

    void filesAFaxPageByPageAndMarksARepeat() {
        for (const QString& document : {u"first"_qs, u"second"_qs}) {
            bravo->take(
                {.content = links::Content::Fax, .parts = {{{}, "one"}}, .document = document, .more = true});
            QVERIFY(bravo->inbox().last().details.contains(station::key::problem));
            bravo->take({.content = links::Content::Fax, .parts = {{{}, "two"}}, .document = document});
        }
        const QList<store::Message> faxes = bravo->inbox();
        QCOMPARE(faxes.size(), 2);
        QCOMPARE(faxes[0].details, QJsonObject({{u"pages"_qs, 2}, {station::key::unmarked, true}}));
        QCOMPARE(faxes[0].classification, Classification::Confidential); // The link's clearance.
        QCOMPARE(faxes[1].details[station::key::sameAs].toInteger(), static_cast<qint64>(faxes[0].id));
    }

    void aFaxSentAgainAfterABreakReplacesWhatItHoldsWhole() {
        const auto fax = [&](const QString& document, const QList<Part>& pages, bool more,
                             const QJsonObject& details = {}) {
            bravo->take({.content = links::Content::Fax,
                         .parts = pages,
                         .details = details,
                         .document = document,
                         .more = more});
            return bravo->inbox().last().id;
        };
        const Part one{{}, "one"};
        const Part two{{}, "two"};
        fax(u"broken"_qs, {one}, true);
        const auto other = fax(u"other"_qs, {one, {{}, "else"}}, true);
        fax(u"unconfirmed"_qs, {one, two}, false);
        fax(u"unconfirmed"_qs, {}, false, {{u"may_be_resent"_qs, true}});
        QVERIFY(!bravo->inbox().last().details.contains(station::key::sameAs));
        const auto whole = fax(u"whole"_qs, {one, two}, false);
        QCOMPARE(bravo->inbox().size(), 2);
        QCOMPARE(bravo->inbox()[0].id, other);
        QCOMPARE(bravo->inbox()[1].id, whole);
        QVERIFY(!bravo->inbox()[1].details.contains(station::key::sameAs));
    }

    void movesOnlyWhereItIsTrueAndUndoes() {
        bravo->hear(original());
        const auto id = bravo->inbox().at(0).id;
        VERIFY_FAILS(station::moveMessages(bravo->context(), {id}, u"rejected"_qs), "cannot be moved");
        VERIFY_OK(station::addFolder(bravo->context(), u"Night watch"_qs));
        VERIFY_OK(station::moveMessages(bravo->context(), {id}, u"night WATCH"_qs));
        VERIFY_OK(station::moveMessages(bravo->context(), {id}, u"trash"_qs));
        VERIFY_OK(station::restoreMessages(bravo->context(), {id}));
        QCOMPARE(bravo->folder(u"Night watch"_qs).size(), 1);
        VERIFY_OK(station::removeFolder(bravo->context(), u"Night watch"_qs));
        QCOMPARE(bravo->folder(store::folder::archive).size(), 1);
        VERIFY_FAILS(station::purgeMessages(alpha->context(), {alpha->folder({}).at(0).id}), "under way");
    }
};

WILCO_TEST(ReceivingTest)
#include "receiving_test.moc"
