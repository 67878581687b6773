#include "core/io/files/files.h"
#include "core/station/directory/directory.h"
#include "core/tools/exchange/address_book.h"
#include "core/tools/exchange/csv.h"
#include "core/tools/exchange/export.h"
#include "core/tools/exchange/log_export.h"
#include "tests/core/station/simulated_station.h"
#include "tests/support/process.h"

#include <QStringEncoder>

using namespace wilco;
using namespace wilco::test;
using exchange::Import;

class ExchangeTest : public StationPair {
    Q_OBJECT

    Result<QList<exchange::ImportRow>> import(const QByteArray& file, Import how) {
        return alpha->db()
            .write([&] { return exchange::importUnits(alpha->context(), file, {}, how); })
            .map([](const auto& read) { return read.value; });
    }

    static QString textOfPdf(const QByteArray& pdf) {
        return QString::fromUtf8(runProgram(u"pdftotext"_qs, {u"-"_qs, u"-"_qs}, pdf).out).simplified();
    }

    QByteArray logAsPdf() {
        const QTemporaryDir folder;
        const QString path = folder.filePath(u"log.pdf"_qs);
        must(exchange::exportLog(bravo->context(), {}, path, exchange::LogFormat::Pdf));
        return must(readFile(path));
    }

    void fillLog(int entries) {
        must(bravo->db().write([&]() -> Result<> {
            for (int entry = 0; entry < entries; ++entry)
                bravo->context().log({.text = u"<%1>"_qs.arg(entry) + u" word"_qs.repeated(entry % 50)});
            return {};
        }));
    }

private slots:
    void init() { reset(); }

    void importsFilesAsSpreadsheetsSaveThem_data() {
        QTest::addColumn<QByteArray>("file");
        const QString clean =
            u"name,urn,address,groups\nCHARLIE,1203,127.0.0.3,\"RED, BLUE\"\nDéLTA,,127.0.0.4,\n"_qs;
        QTest::newRow("clean") << clean.toUtf8();
        QTest::newRow("mark and CR LF")
            << "\xEF\xBB\xBF" + QString(clean).replace(u'\n', u"\r\n"_qs).toUtf8();
        QTest::newRow("Windows-1252") << clean.toLatin1();
        QTest::newRow("UTF-16 with tabs") << QByteArray(QStringEncoder(QStringEncoder::Utf16LE,
                                                                       QStringEncoder::Flag::WriteBom)(
            u"name\turn\taddress\tgroups\r\nCHARLIE\t1203\t127.0.0.3\tRED, BLUE\r\nDéLTA\t\t127.0.0.4\t\r\n"_qs));
        QTest::newRow("semicolons under a title")
            << QByteArray("sep=;\nUnits, as of today;;;\n;;;\n Unit Name ;Notes;URN;IP "
                          "Address;Groups\n\nCHARLIE;x;1.203;127.0.0.3 ;RED, BLUE\n;;;;\nDéLTA;;;127.0.0.4");
    }

    void importsFilesAsSpreadsheetsSaveThem() {
        QFETCH(QByteArray, file);
        QCOMPARE(must(import(file, Import::Preview)).size(), 2);
        QCOMPARE(store::listUnits(alpha->db()).size(), 1);
        must(import(file, Import::AllOrNone));
        QCOMPARE(
            store::listUnits(alpha->db()).mid(1),
            QList<store::Unit>(
                {{u"CHARLIE"_qs, u"net"_qs, 1203, u"127.0.0.3"_qs, u"B"_qs, false, {u"BLUE"_qs, u"RED"_qs}},
                 {u"DeLTA"_qs, u"net"_qs, std::nullopt, u"127.0.0.4"_qs}}));
    }

    void namesEachFaultyRowAndImportsAllOrNone() {
        const QByteArray file = "name,urn,address\nGOOD,5,127.0.0.5\n\nURN,5.5,127.0.0.6\nIP,7,10.1\nTAKEN,2,"
                                "127.0.0.8\nGOOD,6,127.0.0.5\n";
        const QList<exchange::ImportRow> rows = must(import(file, Import::AllOrNone));
        QCOMPARE(rows.at(1).line, 4);
        for (const auto& [row, cause] : {std::pair(1, u"5.5"), {2, u"10.1"}, {3, u"BRAVO"}, {4, u"Line 2"}})
            QVERIFY2(rows.at(row).note.contains(QStringView(cause)), qPrintable(rows[row].note));
        QCOMPARE(store::listUnits(alpha->db()).size(), 1);
        must(import(file, Import::SkipFaulty));
        QCOMPARE(store::findUnit(alpha->db(), u"GOOD"_qs)->urn, 5U);
        VERIFY_FAILS(import("a,b\n1,2\n", Import::Preview), "column titles");
        VERIFY_FAILS(import("name,urn\n\"OPEN,1\n", Import::Preview), "Line 2");
    }

    void namesTheColumnsThatItIgnores() {
        const QByteArray file =
            "Our units\nUnit No.,Name,URN No.,IP address,Port,Remarks,\n1,C,7,127.0.0.3,2000,x,y\n"
            "2,D,8,127.0.0.4:3000,2000,,\n";
        const auto [rows, notes] = must(alpha->db().write(
            [&] { return exchange::importUnits(alpha->context(), file, {}, Import::Preview); }));
        QCOMPARE(rows.at(0).unit.urn, 7U);
        QCOMPARE(rows.at(0).unit.address, u"127.0.0.3:2000"_qs);
        QVERIFY(rows.at(1).note.contains(u"does not go with"));
        QCOMPARE(
            notes,
            (Notes{{"The column \"URN No.\" was read as urn."},
                   {"The column \"Port\" was read as the UDP port of each address."},
                   {"These columns were ignored: \"Unit No.\", \"Remarks\", column 7, which has no title."},
                   {"What stands above the titles in line 2 was ignored."}}));
    }

    void formulasStayTextAndComeBack() {
        const QStringList cells{u"=1+1"_qs, u"+cmd"_qs, u"-2"_qs, u"@SUM(A1)"_qs, u"say \"x\", twice"_qs};
        const QByteArray file = exchange::writeCsv({cells});
        QCOMPARE(file.mid(3), "\"'=1+1\",\"'+cmd\",\"'-2\",\"'@SUM(A1)\",\"say \"\"x\"\", twice\"\r\n");
        QCOMPARE(must(exchange::parseCsv(QString::fromUtf8(file.mid(3)).remove(u'\r'), ',')).at(0).cells,
                 cells);
    }

    void anExportedAddressBookImportsUnchanged() {
        alpha->know(u"=ODD"_qs, 9, u"D1"_qs);
        const QList<exchange::ImportRow> rows =
            must(import(exchange::exportUnits(alpha->context()), Import::Preview));
        QCOMPARE(rows.size(), 2);
        for (const exchange::ImportRow& row : rows)
            QCOMPARE(row.effect, exchange::ImportRow::Effect::Unchanged);
    }

    void anExportedAddressBookKeepsEverySetting() {
        const QByteArray file =
            "name,urn,link,address,Follow source,standard_version,by_name,compress,fallback,auto_retry\n"
            "FAR,7,net,127.0.0.7,yes,6,yes,yes,FAR-2,yes\nFAR-2,7,other,127.0.0.8,,,,,FAR,\n";
        must(station::saveLink(
            alpha->context(),
            {.name = u"other"_qs, .protocol = u"udp"_qs, .options = {{u"bind"_qs, u"127.0.0.9"_qs}}},
            station::Saving::New));
        const store::Unit far = must(import(file, Import::Preview)).at(0).unit;
        QVERIFY(far.followsSource && far.edition == 6 && far.byName && far.compresses &&
                far.retriesWhenHeard && far.fallback == u"FAR-2");
        must(import(file, Import::SkipFaulty));
        const QByteArray exported = exchange::exportUnits(alpha->context());
        must(import("name,follow_source,standard_version,by_name,compress,fallback,auto_retry\nFAR,,,,,,\n",
                    Import::SkipFaulty));
        QVERIFY(*store::findUnit(alpha->db(), u"FAR"_qs) != far);
        must(import(exported, Import::SkipFaulty));
        QCOMPARE(*store::findUnit(alpha->db(), u"FAR"_qs), far);
        QVERIFY(must(import("name,fallback\nFAR,NOBODY\n", Import::Preview))
                    .at(0)
                    .note.contains(u"fallback cannot be set"));
    }

    void everySheetBearsTheClassificationAndNoLineIsLost() {
        QStringList lines;
        for (int line = 0; line < 150; ++line)
            lines.append(u"Line %1."_qs.arg(line));
        station::Draft draft = text(lines.join(u'\n'));
        draft.classification = Classification::Confidential;
        const QByteArray pdf =
            must(exchange::exportMessage(alpha->context(), must(alpha->send(draft)), u"m.pdf"_qs));
        const QByteArray printed = runProgram(u"pdftotext"_qs, {u"-layout"_qs, u"-"_qs, u"-"_qs}, pdf).out;
        const QByteArrayList sheets = printed.trimmed().split('\f');
        QVERIFY(sheets.size() >= 3);
        for (qsizetype index = 0; index < sheets.size(); ++index) {
            const QString sheet = QString::fromUtf8(sheets[index]).simplified();
            QVERIFY2(sheet.startsWith(u"CONFIDENTIAL") &&
                         sheet.endsWith(u"CONFIDENTIAL %1/%2"_qs.arg(index + 1).arg(sheets.size())),
                     qPrintable(sheet));
        }
        for (const QString& line : lines.mid(20)) // The first are also the subject.
            QCOMPARE(printed.count(line.toUtf8()), 1);
    }

    void aLongLogIsPrintedWholeOnNumberedSheets() {
        constexpr int entries = 1100;
        fillLog(entries);
        const QString printed =
            QString::fromUtf8(runProgram(u"pdftotext"_qs, {u"-raw"_qs, u"-"_qs, u"-"_qs}, logAsPdf()).out);
        const QStringList sheets = printed.split(u'\f', Qt::SkipEmptyParts);
        QVERIFY(sheets.size() > 10);
        for (qsizetype sheet = 0; sheet < sheets.size(); ++sheet)
            QVERIFY(sheets[sheet].trimmed().endsWith(u"%1/%2"_qs.arg(sheet + 1).arg(sheets.size())));
        for (int entry = 0; entry < entries; ++entry)
            QCOMPARE(printed.count(u"<%1>"_qs.arg(entry)), 1);
        QCOMPARE(printed.count(u"word"_qs), entries / 50 * (49 * 50 / 2));
    }

    void anExportOfTheLogNamesWhatWasDroppedMeanwhileAndCanBeAbandoned() {
        fillLog(1100);
        const QTemporaryDir folder;
        const QString path = folder.filePath(u"log.csv"_qs);
        const auto exportWhile = [&](const std::function<bool()>& abandoned) {
            return exchange::exportLog(bravo->context(), {.contains = u"<"_qs}, path,
                                       exchange::LogFormat::Csv, abandoned);
        };
        VERIFY_FAILS(exportWhile([] { return true; }), "abandoned");
        QVERIFY(!QFile::exists(path));
        const QString warning = must(exportWhile([&] {
            must(bravo->db().write([&]() -> Result<> {
                store::trimLog(bravo->db(), 10);
                return {};
            }));
            return false;
        }));
        const qsizetype exported = must(readFile(path)).count('<');
        QVERIFY2(warning.contains(u"dropped %1 "_qs.arg(1100 - exported)), qPrintable(warning));
    }

    void printsMarkupAsTheTextThatItIs() {
        const QString words = u"<b>bold</b> &amp; <img src=x>"_qs;
        must(alpha->send(text(words)));
        roundTrip();
        const QString message =
            textOfPdf(must(exchange::exportMessage(bravo->context(), bravo->inbox().at(0).id, u"m.pdf"_qs)));
        QVERIFY2(message.contains(words) && message.startsWith(u"UNCLASSIFIED"), qPrintable(message));
        QVERIFY(textOfPdf(logAsPdf()).contains(u"<b>bold</b>"));
    }
};

WILCO_TEST(ExchangeTest)
#include "exchange_test.moc"
