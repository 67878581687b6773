#include "core/io/files/files.h"
#include "tests/support/process.h"
#include "tests/support/test.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonObject>
#include <QTemporaryDir>

using namespace wilco;

class HeaderToolsTest : public QObject {
    Q_OBJECT

    test::Finished run(const QString& line, const QByteArray& input = {}) const {
        return test::runCli(line.split(u' ') << u"--station"_qs << m_station.path(), input);
    }

    QTemporaryDir m_station;
    const QByteArray m_tableB1 = "E16700805567921AFC77000000520288107C036E3703C8A0F00300";

private slots:
    void printsAnIllegalHeaderWhole() {
        const auto decoded = run(u"header decode - --json"_qs, QByteArray::fromHex(m_tableB1));
        const QJsonDocument json = decoded.json();
        QCOMPARE(decoded.status, 1);
        QCOMPARE(json[u"revision"].toString(), u"B"_qs);
        QCOMPARE(json[u"header_octets"].toInt(), 22);
        QCOMPARE(json[u"originator"][u"name"].toString(), u"UNITA"_qs);
        QCOMPARE(json[u"recipients"][0][u"urn"].toInt(), 3);
        QCOMPARE(json[u"messages"][0][u"precedence"].toString(), u"emergency"_qs);
        QCOMPARE(json[u"messages"][0][u"originator_dtg"].toString(), u"1996-07-03T16:27:55Z"_qs);
        QCOMPARE(json[u"violations"][0][u"paragraph"].toString(), u"5.7.2.2.2"_qs);

        const auto refused = run(u"header encode - --hex"_qs, decoded.out);
        QVERIFY(refused.status == 1 && refused.out.isEmpty() && refused.err.contains("5.7.2.2.2"));
        QCOMPARE(run(u"header encode - --force -o -"_qs, decoded.out).out, QByteArray::fromHex(m_tableB1));
    }

    void printsTheTreeOfALegalPdu() {
        const auto decoded = run(u"header decode --hex E16700001D00008094002204DF80DBCD00C8A0F00300"_qs);
        QCOMPARE(decoded.status, 0);
        QVERIFY(decoded.out.contains("URN: 207") && decoded.out.contains("Letters: \"AB\""));
    }

    void fillsInTheSizesOfAConcatenation() {
        const auto encoded = run(u"header encode - -o -"_qs, R"({"revision": "C", "messages": [
            {"format": "usmtf", "user_data": "4142"}, {"format": "usmtf", "user_data": "43"}]})");
        const auto decoded = run(u"header decode - --json"_qs, encoded.out);
        QCOMPARE(decoded.status, 0);
        QCOMPARE(decoded.json()[u"messages"][0][u"size"].toInt(), 2);
        QCOMPARE(decoded.json()[u"header_size"].toInt(), encoded.out.size() - 3);
    }

    void listsACapture() {
        const QByteArray dump = "0000 " + QByteArray::fromHex(m_tableB1).toHex(' ') + "\n";
        const QStringList wrap = u"-q -u 1581,1581 - -"_qs.split(u' ');
        const QByteArray pcap = test::runProgram(u"text2pcap"_qs, wrap, dump).out;
        QVERIFY(run(u"capture - --json"_qs, pcap).json()[0][u"faulty"].toBool());
        QCOMPARE(run(u"capture - --frame 1 --hex"_qs, pcap).out, m_tableB1 + "\n");
    }

    void usesADictionaryDroppedIntoTheStation() {
        QVERIFY(QDir(m_station.path()).mkdir(u"dictionaries"_qs));
        const QString path = m_station.filePath(u"dictionaries/own.json"_qs);
        QByteArray file =
            "{\"forms\": [{\"id\": \"own\", \"title\": \"Own\", \"fad\": 1, \"number\": 125,\n"
            "\"fields\": [{\"key\": \"depth\", \"type\": \"number\", \"bitz\": 8, \"unit\": \"m\"}]}]}";
        VERIFY_OK(writeFile(path, asOctets(file)));
        const auto checked = run(u"dictionary check"_qs);
        QCOMPARE(checked.status, 1);
        QVERIFY2(checked.out.contains("own.json:2: \"bitz\" means nothing"), checked.out);

        VERIFY_OK(writeFile(path, asOctets(file.replace("bitz", "bits"))));
        QCOMPARE(run(u"dictionary check"_qs).status, 0);
        QVERIFY(run(u"dictionary list"_qs).out.contains("K01.125"));
        QVERIFY(run(u"dictionary show own"_qs).out.contains("0 to 255 m"));
        QCOMPARE(run(u"vmf encode --form own - --hex"_qs, "\xEF\xBB\xBF{\"depth\": 18}").out, "12\n");
        QCOMPARE(run(u"vmf decode --form own --hex 12"_qs).out, "Depth: 18 m\n");
        QCOMPARE(run(u"vmf decode --form own --hex 1200"_qs).status, 1);
    }

    void aCatalogueComesInSeveralFiles() {
        const QTemporaryDir folder;
        const QByteArray fields = "Message,Field Name,Size\nK05.99,State,8\n";
        const QByteArray codes = "Field Name,Code,Meaning\nState,1,Damaged\n";
        VERIFY_OK(writeFile(folder.filePath(u"fields.csv"_qs), asOctets(fields)));
        VERIFY_OK(writeFile(folder.filePath(u"codes.csv"_qs), asOctets(codes)));
        QCOMPARE(run(u"init --name ALPHA --urn 1"_qs).status, 0);
        const auto imported = run(u"dictionary import %1/fields.csv %1/codes.csv"_qs.arg(folder.path()));
        QVERIFY2(imported.status == 0, imported.err);
        QCOMPARE(run(u"vmf decode --form k05-99 --hex 01"_qs).out, "State: Damaged\n");
    }

    void aDumpIsKnownWithoutTheFlag() {
        const QByteArray dump =
            "0000  e1 67 00 00 1d 00 00 80 94 00 22 04 df 80 db cd\n0010  00 c8 a0 f0 03 00\n";
        const auto decoded = run(u"header decode -"_qs, dump);
        QCOMPARE(decoded.out, run(u"header decode - --hex"_qs, dump).out);
        QVERIFY(decoded.status == 0 && decoded.err.contains("is a hex dump"));
        QVERIFY(run(u"memo decode -"_qs, "280A02083139383030383135\n").err.contains("is a hex dump"));
    }
};

WILCO_TEST(HeaderToolsTest)
#include "header_tools_test.moc"
