#include "core/engine/rounds.h"
#include "core/io/files/files.h"
#include "core/station/context/backup.h"
#include "core/station/kinds/reading.h"
#include "core/station/kinds/record/record_type.h"
#include "core/station/mailbox/deletion.h"
#include "core/store/erasure.h"
#include "tests/core/station/promises/every_kind.h"

#include <QDirIterator>
#include <QRandomGenerator>

using namespace wilco;
using namespace wilco::test;
using namespace std::chrono_literals;

/// Deleted for good means gone.
class ErasureTest : public EveryKind {
    Q_OBJECT

    static constexpr QLatin1String word{"Zyxwvutsrq"};

    /// Every file of the station and a new backup, in lower case as the search index has it.
    static QByteArray allOctetsOf(SimulatedStation& station) {
        const QString backup = station.context().folder().path + u"/backup.wilco"_qs;
        must(station::backUp(station.context(), backup));
        QByteArray octets;
        for (QDirIterator files(station.context().folder().path, QDir::Files); files.hasNext();)
            octets += must(readFile(files.next()));
        QFile::remove(backup);
        return octets.toLower();
    }

    static bool holdsTheWord(SimulatedStation& station) { return allOctetsOf(station).contains("xwvutsrq"); }

    static void deleteForGood(SimulatedStation& station, const station::MessageIds& ids) {
        must(station.db().write([&] { return station::purgeMessages(station.context(), ids); }));
        must(store::finishErasure(station.db()));
    }

private slots:
    void init() { joinByEveryLink(); }

    void isGoneFromEveryFile_data() { addPassages(); }
    void isGoneFromEveryFile() {
        QFETCH(const Passage, passage);
        const store::Message got = carry(passage, word);
        if (got.pdu)
            must(bravo->reply(got.id, {header::Receipt::Cantco, {}, {}, word.data()}));
        for (const links::Job& job : bravo->transmit(passage.protocol))
            alpha->take(arrivalOf(job), passage.protocol);
        must(station::dismissAllAlarms(alpha->context()));
        for (const auto& [one, id] : {std::pair(&*alpha, sent), {&*bravo, got.id}}) {
            QVERIFY(holdsTheWord(*one));
            deleteForGood(*one, {id});
            QVERIFY(!holdsTheWord(*one));
        }
    }

    void isGoneFromTheMap() {
        const store::MessageId id = must(alpha->send(
            {.to = {u"BRAVO"_qs},
             .form = u"position-report"_qs,
             .fields =
                 uR"({"units": [{"name": "%1", "position": "1.5, 2.5", "time": "1400Z"}]})"_qs.arg(word)}));
        roundTrip();
        for (const auto& [one, doomed] : {std::pair(&*alpha, id), {&*bravo, bravo->inbox().at(0).id}}) {
            QCOMPARE(store::listPlots(one->db()).at(0).name, word);
            deleteForGood(*one, {doomed});
            QVERIFY(!holdsTheWord(*one));
        }
    }

    void isCutFromThePdusThatItShared() {
        const auto file = [this](const QString& name) {
            return secretDraft({station::fileKind, u"udp"_qs}, name);
        };
        must(station::sendTogether(alpha->context(), {file(u"First"_qs), file(word), file(u"Third"_qs)}));
        header::Pdu pdu = pduIn(alpha->transmit(u"udp"_qs).at(0));
        bravo->hear(pdu);
        pdu.messages[2].stamp->extension = 99; // A repeat that brings a new neighbour.
        bravo->hear(pdu);
        deleteForGood(*bravo, {bravo->inbox().at(1).id});
        QVERIFY(!holdsTheWord(*bravo));
        QByteArrayList left;
        for (const store::Message& message : bravo->inbox())
            left.append(must(station::fileOf(bravo->context(), message.id)).octets);
        QCOMPARE(left, QByteArrayList({"First", "Third", "Third"}));
    }

    void doesNotComeBackBesideANewNeighbour() {
        const auto file = [this](const QString& name) {
            return secretDraft({station::fileKind, u"udp"_qs}, name);
        };
        must(station::sendTogether(alpha->context(), {file(word), file(u"Second"_qs)}));
        const header::Pdu both = pduIn(alpha->transmit(u"udp"_qs).at(0));
        header::Pdu first = both;
        first.messages.pop_back();
        bravo->hear(first);
        deleteForGood(*bravo, {bravo->inbox().at(0).id});
        bravo->transmit();
        bravo->hear(both);
        QVERIFY(!holdsTheWord(*bravo));
        QCOMPARE(bravo->inbox().size(), 1);
        QCOMPARE(must(station::fileOf(bravo->context(), bravo->inbox().at(0).id)).octets, "Second");
        QCOMPARE(bravo->transmit().size(), 2); // Both get their receipts.
    }

    void leavesNoCopyOfARowThatMovedBetweenPages() {
        QRandomGenerator random(1);
        const auto markOf = [](store::MessageId id) { return u"zq%1zq"_qs.arg(static_cast<qint64>(id)); };
        station::MessageIds doomed;
        must(alpha->db().write([&]() -> Result<> {
            for (int count = 1; count <= 3000; ++count) {
                store::Message message{.subject = markOf(store::MessageId{count}) +
                                                  QString(random.bounded(300), u'a')};
                store::addMessage(alpha->db(), message, {});
                if (random.bounded(2) == 0)
                    doomed.append(message.id);
                message = *store::findMessage(alpha->db(), store::MessageId{random.bounded(count) + 1});
                message.addressees = QString(random.bounded(200), u'b');
                store::updateMessage(alpha->db(), message);
            }
            return {};
        }));
        deleteForGood(*alpha, doomed);
        const QByteArray octets = allOctetsOf(*alpha);
        for (const store::MessageId id : doomed)
            QVERIFY2(!octets.contains(markOf(id).toLatin1()), qPrintable(markOf(id)));
    }

    void goesOnAfterAReaderOrACrashHeldItUp() {
        const store::MessageId id = carry({station::recordKind, u"modevi"_qs}, word).id;
        station::Context other = must(station::Context::open(bravo->context().folder()));
        bravo->db().setLockWait(0ms);
        must(other.db().read([&]() -> Result<> {
            store::textOf(other.db(), id);
            must(bravo->db().write([&] { return station::purgeMessages(bravo->context(), {id}); }));
            return store::finishErasure(bravo->db()) ? fail(ErrorCode::Invalid, "It claimed success.")
                                                     : Result<>();
        }));
        bravo->restart();
        VERIFY_OK(store::finishErasure(bravo->db()));
        QVERIFY(!holdsTheWord(*bravo));
    }

    void isErasedAtOnceEvenIfAnotherWriterHeldTheCommandUp() {
        const store::MessageId id = carry({station::recordKind, u"modevi"_qs}, word).id;
        station::Rounds rounds(must(station::Context::open(bravo->context().folder())),
                               {station::EvenClock(), [] { return Instant(); },
                                [](const auto&, const auto&) { return nullptr; }, [](const QString&) {}});
        bool deleted = false;
        rounds.command([id](station::Context& context) { return station::purgeMessages(context, {id}); },
                       [&](const Result<>& result) { deleted = result.has_value(); });
        must(bravo->db().write([&]() -> Result<> {
            rounds.run();
            return {};
        }));
        QVERIFY(!deleted);
        rounds.run();
        QVERIFY(deleted);
        QVERIFY(!holdsTheWord(*bravo));
    }

    void theRestOfAFaxDeletedWhileItArrivesIsNotCalledWhole() {
        links::Arrival page{
            .content = links::Content::Fax, .parts = {{{}, "Page"}}, .document = u"1"_qs, .more = true};
        bravo->take(page, u"fax"_qs);
        deleteForGood(*bravo, {bravo->inbox().at(0).id});
        bravo->take(page, u"fax"_qs);
        bravo->take({.content = links::Content::Fax, .document = page.document}, u"fax"_qs);
        QVERIFY(bravo->inbox().at(0).details.value(u"problem").toString().contains(u"beginning was deleted"));
    }

    void namesAFormerDatabaseThatStillHoldsIt() {
        const store::MessageId id = carry({station::recordKind, u"modevi"_qs}, word).id;
        must(station::backUp(bravo->context(), bravo->context().folder().rescuePath()));
        deleteForGood(*bravo, {id});
        QVERIFY(bravo->alarms().at(0).text.contains(u"station.db.rescued-"));
    }
};

WILCO_TEST(ErasureTest)
#include "erasure_test.moc"
