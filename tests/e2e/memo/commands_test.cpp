#include "core/io/files/files.h"
#include "tests/core/protocols/memo/examples.h"
#include "tests/support/live_station.h"

using namespace wilco;
using namespace wilco::test;

class MemoCommandsTest : public QObject {
    Q_OBJECT

    /// The id of the newest message in the inbox, once it holds `count`.
    static QString arrival(const LiveStation& at, int count = 1) {
        QJsonArray inbox;
        if (!eventually([&] { return (inbox = at.inbox()).size() == count; }))
            qFatal("Message %d never reached %s.", count, qPrintable(at.name));
        qint64 newest = 0;
        for (const auto& message : std::as_const(inbox))
            newest = std::max(newest, message[u"id"].toInteger());
        return QString::number(newest);
    }

    static QString field(const LiveStation& at, const QString& id, const QString& name) {
        const QJsonObject shown = at.object(u"show "_qs + id);
        return shown[u"fields"][name].toVariant().toStringList().join(u", ");
    }

private Q_SLOTS:
    void decodeAndEncodeGiveTheSameOctets() {
        for (const char* name : {"vendor-field", "message-reissued", "message-indefinite"}) {
            const QByteArray octets = toByteArray(exampleOctets(name));
            const Finished decoded = runCli(u"memo decode -"_qs.split(u' '), octets);
            QCOMPARE(decoded.status, 0);
            QCOMPARE(runCli(u"memo encode - -o -"_qs.split(u' '), decoded.out).out, octets);
        }
        const Finished cut = runCli(u"memo decode --hex 0a0402054142"_qs.split(u' '));
        QVERIFY(cut.status == 1 && cut.err.contains("offset 2"));
        const Finished bare = runCli(u"memo decode --strict --hex 4d0101"_qs.split(u' '));
        QCOMPARE(bare.status, 1);
        QCOMPARE(bare.json()[u"violations"].toArray().size(), 3);
        const QByteArray janap = runCli(u"memo convert - --as janap -o -"_qs.split(u' '),
                                        toByteArray(exampleOctets("message-janap128")))
                                     .out;
        QVERIFY(janap.startsWith("RTTUZYUW RUABCDE0010 0330930-UUUU--RUXABYE.\r\n"));
    }

    void figure3CirculatesAcrossFourStations() {
        LiveStation origin(u"HQ"_qs, 1), a(u"A"_qs, 2), b(u"B"_qs, 3), c(u"C"_qs, 4);
        const QList<LiveStation*> all{&origin, &a, &b, &c};
        for (LiveStation* one : all)
            for (LiveStation* other : all)
                if (one->urn < other->urn)
                    one->introduce(*other);
        for (LiveStation* each : all)
            each->start();
        origin.run(u"send --to A,B,C --circulate --subject Draft --text Please --attach"_qs,
                   {origin.write(u"annex.bin"_qs, QByteArray(3000, '\xA5'))});
        QString id;
        for (const auto& [at, next] : {std::pair(&a, u"B, C"_qs), {&b, u"C"_qs}, {&c, QString()}}) {
            id = arrival(*at);
            QCOMPARE(field(*at, id, u"to"_qs), at->name);
            QCOMPARE(field(*at, id, u"circulate-to"_qs), u"A, B, C"_qs);
            QCOMPARE(field(*at, id, u"circulate-next"_qs), next);
            QCOMPARE(field(*at, id, u"from"_qs), u"HQ"_qs);
            QVERIFY(at == &c || c.inbox().isEmpty());
            QCOMPARE(at->attempt(u"memo pass-on --comment Seen "_qs + id).status, at == &c ? 1 : 0);
            QCOMPARE(at->attempt(u"memo pass-on "_qs + id).status, 1);
        }
        QCOMPARE(field(c, id, u"comments"_qs), u"A: Seen, B: Seen"_qs);
        c.run(u"memo attachments %1 -o"_qs.arg(id), {c.path(u"out"_qs)});
        QCOMPARE(must(readFile(c.path(u"out/annex.bin"_qs))), QByteArray(3000, '\xA5'));
    }

    void memosInEveryFormCrossModeVi() {
        LiveStation alpha(u"ALPHA"_qs, 1), bravo(u"BRAVO"_qs, 2);
        for (const auto& [near, far] : {std::pair(&alpha, &bravo), {&bravo, &alpha}}) {
            near->run(u"link add wire --protocol modevi --rate 19200"_qs,
                      {near == &alpha ? u"--listen"_qs : u"--connect"_qs, alpha.host + u":4841"_qs});
            near->run(u"unit add %1 --link wire --urn %2"_qs.arg(far->name).arg(far->urn));
            near->start();
        }
        const QByteArray encoded = toByteArray(exampleOctets("message-reissued"));
        const QString sent =
            alpha.run(u"send --to BRAVO --ack machine,reply --memo"_qs, {alpha.write(u"memo"_qs, encoded)});
        const QString id = arrival(bravo);
        QCOMPARE(bravo.attempt(u"export -o - "_qs + id).out, encoded);
        QVERIFY(runCli(u"header decode -"_qs.split(u' '), bravo.attempt(u"export --pdu -o - "_qs + id).out)
                    .out.contains("Reissue-Type"));
        bravo.run(u"reply %1 wilco"_qs.arg(id));
        QVERIFY(alpha.reaches(sent, u"wilco"_qs));

        alpha.run(u"send --memo"_qs,
                  {alpha.write(u"a.json"_qs, R"({"to": "BRAVO", "subject": "From JSON"})")});
        QCOMPARE(field(bravo, arrival(bravo, 2), u"from"_qs), u"ALPHA"_qs);
        alpha.run(u"send --memo"_qs,
                  {alpha.write(u"a.eml"_qs,
                               "From: ann@hq.example\nTo: bravo@hq.example\nSubject: By mail\n\nHello\n")});
        bravo.run(u"send --text Thanks --reply "_qs + arrival(bravo, 3));
        QCOMPARE(field(alpha, arrival(alpha), u"subject"_qs), u"Re: By mail"_qs);

        bravo.run(u"export %1 -o"_qs.arg(id), {bravo.path(u"a.janap"_qs)});
        alpha.run(u"send --to BRAVO --plain"_qs, {bravo.path(u"a.janap"_qs)});
        QVERIFY(bravo.run(u"show "_qs + arrival(bravo, 4)).contains(u"From: Johnson\nTo: Cooper"));
    }
};

WILCO_TEST(MemoCommandsTest)
#include "commands_test.moc"
