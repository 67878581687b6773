#include "core/io/files/files.h"
#include "core/store/directory.h"
#include "core/store/plots.h"
#include "tests/support/live_station.h"
#include "tests/support/test.h"

#include <QJsonDocument>
#include <QRegularExpression>

using namespace wilco;
using namespace wilco::test;

/// GDAL reads what is written. No engine runs.
class MapExportTest : public QObject {
    Q_OBJECT

    void report(const QString& name, const QString& position, const QString& time,
                const QString& options = {}) {
        const QJsonObject unit{
            {u"name"_qs, name}, {u"position"_qs, position}, {u"time"_qs, time + u"Z DEC 26"_qs}};
        const QString file = m_station.write(
            u"values.json"_qs, QJsonDocument(QJsonObject{{u"units"_qs, QJsonArray{unit}}}).toJson());
        m_station.run(u"send --to BRAVO --form position-report %1 --fields"_qs.arg(options), {file});
    }

    [[nodiscard]] QString readBack(const QString& name, const QString& options = {}) const {
        m_station.run(u"map export %1 -o"_qs.arg(options), {m_station.path(name)});
        const Finished gdal = runProgram(u"ogrinfo"_qs, {u"-ro"_qs, u"-al"_qs, m_station.path(name)});
        return gdal.status == 0 && gdal.err.isEmpty() ? QString::fromUtf8(gdal.out)
                                                      : QString::fromUtf8(gdal.err);
    }

    LiveStation m_station{u"ALPHA"_qs, 1};
    const QString m_markup = uR"(<b>"A" & ]]>)"_qs;

private slots:
    void initTestCase() {
        m_station.run(u"link set net --cleared secret"_qs);
        m_station.run(u"unit add BRAVO --link net --urn 2 --address 127.0.0.1"_qs);
        report(u"SHIP"_qs, u"20.0, -179.0"_qs, u"201430"_qs);
        report(u"ship"_qs, u"10.0, 179.0"_qs, u"201400"_qs, u"--classification secret"_qs);
        report(m_markup, u"1.0, 2.0"_qs, u"201500"_qs);
        // As an earlier version left it: with no plots, and with other shipped forms.
        store::Database db = must(
            store::Database::open(m_station.folder() + u"/station.db"_qs, store::Database::Mode::Existing));
        for (const store::StoredPlot& plot : store::listPlots(db))
            store::setPlots(db, plot.message, {});
        store::putBookmark(db, u"reread"_qs, u"1"_qs);
    }

    void gdalReadsEachFormat_data() {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("line");
        QTest::addColumn<QString>("marking");
        const QString cut = u"((179 10,180 15),(-180 15,-179 20))"_qs;
        QTest::newRow("GeoJSON") << u"picture.geojson"_qs << cut << u"classification (String) = secret"_qs;
        QTest::newRow("KML") << u"picture.KML"_qs << cut << u"= SECRET. friendly track"_qs;
        QTest::newRow("GPX") << u"picture.gpx"_qs << u"((179 10,-179 20))"_qs
                             << u"= SECRET. friendly track"_qs;
    }

    void gdalReadsEachFormat() {
        QFETCH(const QString, name);
        QFETCH(const QString, line);
        QFETCH(const QString, marking);
        QString text = readBack(name).section(u"Layer name: track_points"_qs, 0, 0);
        // To whole degrees, since the form rounds to its own steps.
        const QRegularExpression decimal(uR"(\d+\.\d+)"_qs);
        for (QRegularExpressionMatch match; (match = decimal.match(text)).hasMatch();)
            text.replace(match.capturedStart(), match.capturedLength(),
                         QString::number(qRound(match.captured().toDouble())));
        QVERIFY2(text.count(u"  POINT ") == 2 && text.count(u"LINESTRING ") == 1, qPrintable(text));
        for (const QString& part : {m_markup + u'\n', u"= SHIP"_qs, u"2026/12/20 14:30:00"_qs,
                                    u"POINT (-179 20)"_qs, line, marking})
            QVERIFY2(text.contains(part), qPrintable(part + u'\n' + text));
        QVERIFY(must(readFile(m_station.path(name))).contains("Wilco map, SECRET"));
    }

    void aSpanOfTimeHasItsOwnPictureAndMarking() {
        const QJsonObject report =
            m_station.object(u"map export --since 2026-12-20T14:10:00Z --until 2026-12-20T14:40:00Z -o "_qs +
                             m_station.path(u"a.kml"_qs));
        QCOMPARE(report[u"points"].toInt(), 1);
        QCOMPARE(report[u"tracks"].toInt(), 0);
        QCOMPARE(report[u"classification"].toString(), u"unclassified"_qs);
        QVERIFY(
            readBack(u"empty.geojson"_qs, u"--until 2001-01-01T00:00:00Z"_qs).contains(u"Feature Count: 0"));
    }

    void charactersThatXmlCannotHoldAreReplaced() {
        store::Database db = must(
            store::Database::open(m_station.folder() + u"/station.db"_qs, store::Database::Mode::Existing));
        m_station.run(u"map export --format gpx -o -"_qs);
        store::StoredPlot plot = store::listPlots(db).last();
        plot.name = u"a\x01\uFFFEz"_qs;
        store::setPlots(db, plot.message, {plot});
        QVERIFY(readBack(u"odd.kml"_qs).contains(u"a\uFFFD\uFFFDz"));
    }

    void anUnknownEndingIsRefused() {
        const Finished refused = m_station.attempt(u"map export -o"_qs, {m_station.path(u"a.shp"_qs)});
        QCOMPARE(refused.status, 2);
        QVERIFY(!QFile::exists(m_station.path(u"a.shp"_qs)));
    }
};

WILCO_TEST(MapExportTest)
#include "map_export_test.moc"
