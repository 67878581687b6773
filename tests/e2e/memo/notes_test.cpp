#include "tests/support/live_station.h"
#include "tests/support/test.h"

using namespace wilco;
using namespace wilco::test;

class NotesTest : public QObject {
    Q_OBJECT

    /// Whether both standard error and the report have a note with these words.
    static bool notes(const Finished& command, const QString& words) {
        const QJsonDocument report = command.json();
        const QJsonValue list = report.isArray() ? report[0][u"notes"] : report[u"notes"];
        return command.status == 0 && QString::fromUtf8(command.err).contains(words) &&
               list.toVariant().toStringList().join(u'\n').contains(words);
    }

    LiveStation m_alpha{u"ALPHA"_qs, 1};
    LiveStation m_bravo{u"BRAVO"_qs, 2};
    const QByteArray m_hello = "\xCF\xF0\xE8\xE2\xE5\xF2"; // In Windows-1251.

private slots:
    void initTestCase() { m_alpha.introduce(m_bravo); }

    void everyReaderReportsOnStandardErrorAndInJson() {
        const QString text = m_alpha.write(u"text.txt"_qs, m_hello);
        const QString mail = m_alpha.write(u"mail.eml"_qs, "Subject: s\nContent-Type: text/html\n\n<p>Hold.");
        QVERIFY(notes(m_alpha.attempt(u"send --json --to BRAVO --subject s --text-file"_qs, {text}),
                      u"windows-1251"_qs));
        QVERIFY(notes(m_alpha.attempt(u"send --json --to BRAVO --dry-run --memo"_qs, {mail}), u"HTML"_qs));
        QVERIFY(notes(
            m_alpha.attempt(u"send --json --to BRAVO --fax"_qs, {m_alpha.write(u"fax.txt"_qs, "Caf\xE9")}),
            u"1252"_qs));
        QVERIFY(notes(m_alpha.attempt(u"unit import --json --preview"_qs,
                                      {m_alpha.write(u"units.csv"_qs, "name,address,Rank\nC,127.0.0.3,x\n")}),
                      u"\"Rank\""_qs));
        const Finished decoded = runCli(
            {u"header"_qs, u"decode"_qs, u"--json"_qs, u"--hex"_qs,
             u"4500002f00000000401100007f0000017f000002 062d062d001b0000 e16700001d00008094002204df80dbcd00c8a0"_qs});
        QVERIFY(decoded.json()[u"notes"][0].toString().contains(u"IP and UDP headers"));
        QVERIFY(
            runCli(u"header encode - --hex --force"_qs.split(u' '), decoded.out).out.startsWith("E16700"));
    }

    void anEncodingAndAMailCanBeChosen() {
        const QByteArray from = "From a Sun Dec 20 14:30:00 2026\nSubject: s\n\n";
        const QString box = m_alpha.write(u"box"_qs, from + "first\n\n" + from + m_hello + '\n');
        QVERIFY(m_alpha.attempt(u"send --to BRAVO --memo"_qs, {box}).err.contains("2 mails"));
        const QString id = m_alpha.run(u"send --to BRAVO --mail 2 --encoding windows-1253 --memo"_qs, {box});
        QCOMPARE(m_alpha.object(u"show "_qs + id)[u"text"].toString().trimmed().section(u'\n', -1),
                 u"Οπθβες"_qs);
        QCOMPARE(m_alpha.attempt(u"send --to BRAVO --text x --encoding klingon"_qs).status, 2);
    }

    void aDryRunEchoesEachPositionAndTime() {
        const QString fields = m_alpha.write(
            u"fields.json"_qs,
            R"({"units": [{"name": "A", "position": "5130N 00007W", "time": "201430L DEC 26"}]})");
        const Finished dry =
            m_alpha.attempt(u"send --to BRAVO --dry-run --form position-report --fields"_qs, {fields});
        QVERIFY2(dry.out.contains("51.50000, -0.11667") && dry.out.contains("200330Z DEC 26"), dry.out);
        QVERIFY(dry.err.contains("Zone L"));
        QVERIFY(
            m_alpha.run(u"send --to BRAVO --dry-run --subject s --start 1005Z"_qs).contains(u"T10:05:00Z"));
    }

    void aDraftListsItsAttachmentsByTheirOwnNames() {
        const QString id = m_alpha.run(u"send --save-draft --subject s --attach"_qs,
                                       {m_alpha.write(u"Приказ.pdf"_qs, "%PDF")});
        QCOMPARE(m_alpha.array(u"memo attachments "_qs + id).at(0)[u"name"].toString(), u"Приказ.pdf"_qs);
    }

    void aFaxTakesAnEncodingAndItsDraftKeepsItsNotes() {
        const QString text = m_alpha.write(u"fax.txt"_qs, m_hello);
        const auto bits = [](const QStringList& rest) {
            return runCli(u"fax encode -o -"_qs.split(u' ') + rest).out;
        };
        const QByteArray greek = bits({m_alpha.write(u"greek.txt"_qs, "Οπθβες")});
        QVERIFY(!greek.isEmpty() && bits({text, u"--encoding"_qs, u"windows-1253"_qs}) == greek);
        QVERIFY(!m_alpha.attempt(u"send --to BRAVO --dry-run --encoding windows-1253 --fax"_qs, {text})
                     .err.contains("guessed"));
        const QString id = m_alpha.run(u"send --to BRAVO --save-draft --fax"_qs, {text});
        QVERIFY(notes(m_alpha.attempt(u"send --json --dry-run --draft "_qs + id), u"windows-1251"_qs));
    }

    void addresseesMayBePartedBySemicolons() {
        const Finished converted =
            runCli(u"memo convert - --as json -o -"_qs.split(u' '), "To: Bravo; Charlie\n\nHold.");
        QVERIFY(converted.status == 0 && converted.out.contains("\"Charlie\""));
    }

    void aMemoTakesATimeFromNow() {
        const Finished dry =
            m_alpha.attempt(u"send --to BRAVO --dry-run --subject s --start +10m --end +5m"_qs);
        QVERIFY2(dry.status == 1 && dry.err.contains("before"), dry.err);
        QCOMPARE(m_alpha.attempt(u"send --to BRAVO --dry-run --subject s --start +10m --end +2h"_qs).status,
                 0);
    }

    void aMemoIsNotWrittenUnderTheNameOfAnotherFormat() {
        const QString mail = m_alpha.write(u"m.eml"_qs, "Subject: s\n\nHold.");
        for (const QString& wrong : {mail + u".pdf"_qs, mail + u".TXT"_qs}) {
            QCOMPARE(m_alpha.attempt(u"memo convert"_qs, {mail, u"-o"_qs, wrong}).status, 2);
            QVERIFY(!QFile::exists(wrong));
            QCOMPARE(m_alpha.attempt(u"memo convert --as eml"_qs, {mail, u"-o"_qs, wrong}).status, 0);
        }
    }
};

WILCO_TEST(NotesTest)
#include "notes_test.moc"
