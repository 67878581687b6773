#include "core/io/files/files.h"
#include "core/protocols/vmf/body.h"
#include "core/protocols/vmf/catalogue.h"
#include "core/tools/exchange/catalogue_import.h"
#include "tests/support/generated_catalogue.h"
#include "tests/support/test.h"

#include <QTemporaryDir>

using namespace wilco;
using namespace wilco::test;

class CatalogueImportTest : public QObject {
    Q_OBJECT

    static constexpr const char* titles =
        "Message,Standard Version,Field Name,CAT,Group Code,Repeat Code,Maximum Field Size (bits),Type\n";

    /// 47001B Table B-2, 47001C Table XIX and 47001D1 Table B-II.
    static constexpr const char* examples = R"(K02.1,0,Check Fire Type,M,,,3,
,,Check Fire Command,M,,,3,
,,FPI (Target Number),M,,,1,
,,Letters,,G1,,14,fixed text
,,Number,,G1,,14,
,,FPI,M,,,1,
,,Observer URN,,,,24,
,,FPI,M,,,1,
,,First Unit URN,,,,24,
,,GPI (DTG),M,,,1,
,,Hour,,G2,,5,
,,Minute,,G2,,6,
,,Second,,G2,,6,
,,FPI,M,,,1,
,,Sequence,,,,7,
K02.1,2,Check Fire Type,M,,,3,
,,Check Fire Command,M,,,3,
,,FPI (Target Number),M,,,1,
,,Letters,,G1,,14,fixed text
,,Number,,G1,,14,
,,FPI,M,,,1,
,,Observer URN,,,,24,
,,GPI (Effective Time),M,,,1,
,,Hour,,G2,,5,
,,Minute,,G2,,6,
,,Second,,G2,,6,
,,FPI,M,,,1,
,,Sequence,,,,7,
,,GPI (Entity),M,,,1,
,,URN,,G3,,24,
,,Serial,,G3,,32,
,,Day and time,,G3,,22,
K03.9,6,Field 1,M,,,5,
,,FPI,M,,,1,
,,Field 2,,,,7,fixed text
,,FPI (Field 3),M,,,1,
,,Group 1,,G1,,7,fixed text
,,Group 2,,G1,,14,
,,FPI,M,,,1,
,,Field 4,,,,21,
,,GPI,M,,,1,
,,Field 5,,G2,,5,
,,FPI,M,,,1,
,,Field 8,,,,7,
,,GPI,M,,,1,
,,Field 9,,G3,,24,
)";

    exchange::ImportedCatalogue import(const QByteArrayList& files) {
        QStringList paths;
        for (const QByteArray& file : files) {
            paths.append(m_folder.filePath(u"table%1.csv"_qs.arg(paths.size())));
            must(writeFile(paths.last(), asOctets(file)));
        }
        return must(exchange::importCatalogue(paths));
    }

    static vmf::Catalogue catalogueOf(const exchange::ImportedCatalogue& imported) {
        if (!imported.faults.isEmpty())
            qFatal("%s", qPrintable(imported.faults.first()));
        vmf::Catalogue catalogue;
        for (const QByteArray& part : imported.parts)
            if (!catalogue.add("part", asOctets(part)).empty())
                qFatal("A part has faults.");
        return catalogue;
    }

    static QString read(const vmf::Catalogue& catalogue, const char* form, const QByteArray& hex) {
        const QByteArray body = QByteArray::fromHex(hex);
        const vmf::DecodedBody decoded = vmf::decodeBody(*must(catalogue.find(form)), asOctets(body));
        return decoded.fits ? toQString(decoded.text()).simplified() : u"It does not fit."_qs;
    }

    QTemporaryDir m_folder;

private slots:
    void readsTheStandardsExamples() {
        const vmf::Catalogue catalogue = catalogueOf(import(
            {QByteArray(titles) + examples,
             "Field Name;Code;Meaning\nCheck fire command;0;NO STATEMENT\n;1;Check fire\n;2-7;UNDEFINED\n"}));
        QCOMPARE(
            read(catalogue, "k02-1@0", "C8A0F00300"),
            u"Check Fire Type: 0 Check Fire Command: Check fire Target Number: Letters: AB Number: 31"_qs);
        QVERIFY(
            read(catalogue, "k02-1@2", "c8a0f003d079c002").contains(u"Effective Time: Hour: 14 Minute: 30"));
        QCOMPARE(read(catalogue, "k03-9", "A070509A00"),
                 u"Field 1: 0 Field 2: B Field 3: Group 1: A Group 2: 1234"_qs);
        VERIFY_FAILS(catalogue.find("k02-1"), "k02-1@0");
    }

    /// The beginning of the header itself, as Table I of 47001B prints it, read from the octets of Table B-1.
    void readsTableIAsItIsPrinted() {
        const vmf::Catalogue catalogue = catalogueOf(
            import({"TABLE I. Application Header.\nMessage\tField Name\tCAT\tGroup Code\tRepeat "
                    "Code\tDescription/Resolution\tMaximum Field Size (bits)\n"
                    "K01.1\tVERSION\tM\t\t\t\t4\n\tFPI\tM\t\t\tCOMPRESSION TYPE\t1\n\tDATA COMPRESSION "
                    "TYPE\t\t\t\t\t2\n"
                    "\tGPI\tM\t\t\tORIGINATOR\t1\n\tFPI\t\tG1\t\t\t1\n\tURN\t\tG1\t\t\t24\n\tFPI\t\tG1\t\t\t1"
                    "\n\tUNIT NAME\t\tG1\t\t\t448\n"
                    "\tGPI\tM\t\t\tRECIPIENT (See Paragraph 5.6.3a)\t1\n\tGRI\t\tG2\tR1C(N) "
                    "0<N<=16\t\t1\n\tFPI\t\tG2\tR1\t\t1\n"
                    "\tURN\t\tG2\tR1\t\t24\n\tFPI\t\tG2\tR1\t\t1\n\tUNIT NAME\t\tG2\tR1\t\t448\n"}));
        const QByteArray header = QByteArray::fromHex("E16700805567921AFC77000000520288107C036E3703");
        QCOMPARE(
            toQString(vmf::decodeBody(*must(catalogue.find("k01-1")), asOctets(header)).text()).simplified(),
            u"VERSION: 1 ORIGINATOR: URN: 207 UNIT NAME: UNITA RECIPIENT 1: URN: 3"_qs);
    }

    void readsFilesAsSpreadsheetsSaveThem() {
        const QByteArray clean = QByteArray(titles) + examples;
        const QByteArrayList expected = import({clean}).parts;
        const QString tabbed =
            u"\uFEFF"_qs + QString::fromUtf8(clean).replace(u',', u'\t').replace(u"\n"_qs, u"\r\n"_qs);
        for (const QByteArray& saved :
             {"\xEF\xBB\xBFsep=;\r\n" + QByteArray(clean).replace(',', ';').replace(";24;", ";24,00;"),
              QByteArray(clean).replace("\n", ",,\n,,,,\n") + titles,
              QByteArray(reinterpret_cast<const char*>(tabbed.utf16()), tabbed.size() * 2)})
            QCOMPARE(
                import({QByteArray(saved).replace(titles, QByteArray(titles).replace("\n", ",,\n"))}).parts,
                expected);
    }

    void readsTwoTablesInOneFile() {
        const QByteArray fields = QByteArray(titles) + examples;
        const QByteArray codes = "Field Name,Code,Meaning\nCheck fire command,1,Halt\n";
        const QByteArrayList expected = import({fields, codes}).parts;
        QVERIFY(expected.value(0).contains("Halt"));
        QCOMPARE(import({fields + '\n' + codes}).parts, expected);
        QCOMPARE(import({codes + fields}).parts, expected);
    }

    void refusesACellBeyondTheTitles() {
        const QString path = m_folder.filePath(u"comma.csv"_qs);
        const QByteArray table = "Message,Field Name,Size,Scale\nK02.1,Depth,8,0,5\n";
        must(writeFile(path, asOctets(table)));
        VERIFY_FAILS(exchange::importCatalogue({path}), "comma.csv:2: This row has more cells");
        const auto shifted = import({"Message,Field Name,Size,Scale,Unit\nK02.1,Depth,8,1,5\n"});
        QVERIFY(shifted.faults.value(0).contains(u":2: The unit is a number"));
    }

    void namesTheRowOfEachFault_data() {
        QTest::addColumn<QByteArray>("rows");
        QTest::addColumn<QString>("fault");
        const auto row = [](const char* rows, const char* fault) {
            QTest::newRow(fault) << QByteArray(rows) << QString::fromUtf8(fault);
        };
        row("2.1,,A,M,,,3,", ":2: The column \"Message\"");
        row("K02.1,,A,M,,,3,\n,,B,M,,,three,", ":3: A field needs");
        row("K02.1,,A,M,,,3,\n,,FPI,M,,,1,", ":3: Nothing follows");
        row("K02.1,,Name F.P.I.,M,,,1,\n,,Name,,,,7,", ":2: If this is an indicator");
        row("K02.1,,FPI1,M,,,1,", ":2: Nothing follows");
        row("K02.1,,GPI,M,,,1,\n,,A,,,,3,", ":3: The row after a GPI");
        row("K02.1,,GRI,M,,R1,1,\n,,A,,,R1,3,", ":2: The repeat code");
        row("K02.1,,A,M,,,3,\n,,B,,,R1,3,", ":3: No GRI");
        row("K02.1,,GPI,M,,,1,\n,,A,,G1,,3,\n,,B,M,,,3,\n,,C,,G1,,3,", ":5: G1 has ended");
        row("K02.1,,A,M,,,50,", ":2: A field of the type \"number\"");
        row("K02.1,,A,M,,,3,\n,,B,M,,,3,enum", ":3: \"values\" is missing");
        row("K02.1,,A,M,,,3,\nK02.2,,A,M,,,3,\nK02.1,,B,M,,,3,", ":4: \"k02-1\" has the same numbers");
    }

    void namesTheRowOfEachFault() {
        QFETCH(QByteArray, rows);
        QFETCH(QString, fault);
        const exchange::ImportedCatalogue imported = import({titles + rows});
        QVERIFY2(imported.faults.value(0).startsWith(u"table0.csv"_qs + fault),
                 qPrintable(imported.faults.join(u'\n')));
        QVERIFY(imported.parts.isEmpty());
    }

    void readsBodiesOfGeneratedCatalogues() {
        const GeneratedCatalogue generated(40, 60);
        const vmf::Catalogue catalogue = catalogueOf(import({generated.table}));
        for (const GeneratedCatalogue::Sample& sample : generated.samples) {
            const vmf::DecodedBody body =
                vmf::decodeBody(*catalogue.choose(sample.number, {}, sample.body).form, sample.body);
            std::vector<std::string> values;
            for (const vmf::Line& line : body.lines)
                if (!line.value.empty())
                    values.push_back(line.value);
            QVERIFY2(body.fits && values == sample.values, sample.number.text().c_str());
        }
    }
};

WILCO_TEST(CatalogueImportTest)
#include "catalogue_import_test.moc"
