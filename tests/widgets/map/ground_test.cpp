#include "core/io/files/files.h"
#include "core/tools/map/grid.h"
#include "core/tools/map/scene.h"
#include "tests/support/live_station.h"
#include "tests/support/test.h"
#include "tests/widgets/map/tile_maker.h"
#include "widgets/map/ground.h"
#include "widgets/map/map_inks.h"

#include <QTemporaryDir>

using namespace wilco;
using namespace wilco::test;

/// The plane, the grid, the outline and the user's tiles, without a window.
class GroundTest : public QObject {
    Q_OBJECT

    QString fileOf(const QByteArray& sql) {
        return databaseAt(m_folder.filePath(u"%1 #?%20.mbtiles"_qs.arg(++m_files)), sql);
    }

    static QColor colorAt(widgets::Ground& ground, const map::Position& position, int zoom,
                          widgets::Theme theme = widgets::Theme::Light) {
        const QPointF tile = map::project(position) * (1 << zoom);
        const map::TileId id{zoom, qFloor(tile.x()), qFloor(tile.y())};
        return ground.draw(id, theme, 1)
            .image.pixelColor(qFloor((tile.x() - id.column) * 256), qFloor((tile.y() - id.row) * 256));
    }

    static bool isNear(const QColor& a, const QColor& b) {
        return std::abs(a.red() - b.red()) + std::abs(a.green() - b.green()) + std::abs(a.blue() - b.blue()) <
               16;
    }

    QTemporaryDir m_folder;
    int m_files = 0;

private slots:
    void everyPositionHasAPlaceThePolesToo() {
        for (const double latitude : {-90.0, -86.0, -45.0, 0.0, 85.0, 85.1, 89.999, 90.0}) {
            map::Viewport view{.size = {800, 500}};
            view.fit({map::project({latitude, 179.5})}, 12);
            const map::Position back =
                map::unproject(view.toPlane(view.toScreen(map::project({latitude, 179.5}))));
            QCOMPARE(view.toScreen(map::project(back)).toPoint(), QPoint(400, 250));
            QVERIFY(std::abs(back.latitude - latitude) < 1e-9 && std::abs(back.longitude - 179.5) < 1e-9);
            QVERIFY(map::gridOver(view, {8, 14}).lines.size() < 1000);
        }
    }

    void distanceAndBearingGoTheShortWay() {
        const map::Course course = map::courseBetween({0, -179.5}, {0, 179.5});
        QCOMPARE(qRound(course.metres), 111'319); // A 360th of the equator.
        QCOMPARE(course.degrees, 270.0);
    }

    void theGridLiesWhereMgrsSays_data() {
        QTest::addColumn<QString>("place");
        for (const char* place :
             {"32U QV 06000 80000", "32V KN 97000 00000", "33X WG 14000 83000", "56H LH 34000 52000",
              "60K YG 99000 20000", "01K AB 81000 20000", "37M BV 57000 99000"})
            QTest::newRow(place) << QString::fromLatin1(place);
    }

    void theGridLiesWhereMgrsSays() {
        QFETCH(QString, place);
        map::Viewport view{.size = {800, 500}};
        view.fit({map::project(must(vmf::parsePosition(place.toStdString())))}, 13);
        const map::Grid grid = map::gridOver(view, {8, 14});
        QCOMPARE(grid.metres, 1000);
        const auto passesTheCentre = [](const QLineF& line) {
            return map::clipped(line, {399, 249, 2, 2}).has_value();
        };
        QVERIFY(std::ranges::count_if(grid.lines, passesTheCentre) >= 2);
        for (const QString& digits : {place.mid(7, 2), place.mid(13, 2)})
            QVERIFY(std::ranges::count(grid.numbers, digits, &map::Grid::Label::text) > 0);
        QVERIFY(std::ranges::count(grid.names, place.left(6), &map::Grid::Label::text) == 1);
    }

    void theGridAndGatheringsCrossThe180thMeridian() {
        const map::Scene scene = map::sceneOf(map::pictureOf(
            {{{.latitude = -17, .longitude = 179.999}}, {{.latitude = -17, .longitude = -179.999}}}));
        QCOMPARE(map::gather(scene, 0.001).size(), 1);
        map::Viewport view{.size = {800, 500}};
        view.fit({scene.symbols[0].at, scene.symbols[1].at}, 6);
        QCOMPARE(view.zoom, 6);
        const map::Grid grid = map::gridOver(view, {8, 14});
        for (const QString& zone : {u"60K"_qs, u"01K"_qs})
            QCOMPARE(std::ranges::count(grid.names, zone, &map::Grid::Label::text), 1);
    }

    void theOutlineTellsLandFromSea() {
        widgets::Ground ground;
        const widgets::MapInks& inks = widgets::MapInks::of(widgets::Theme::Light);
        for (const int zoom : {4, 6, 17}) {
            for (const map::Position land :
                 {map::Position{-25, 125}, {67.3, 179.99}, {67.3, -179.99}, {-88, 10}})
                QCOMPARE(colorAt(ground, land, zoom), QColor(inks.land));
            for (const map::Position sea : {map::Position{30, -40}, {30, 179.99}, {88, 10}})
                QCOMPARE(colorAt(ground, sea, zoom), QColor(inks.sea));
        }
    }

    void rowsCountFromTheSouthInEachFormat() {
        for (const char* format : {"png", "jpeg", "webp"}) {
            const QString path = fileOf(tileTables + tileRow("1, 1, 0", tileOf(Qt::red, format)) +
                                        tileRow("1, 1, 1", tileOf(Qt::blue, format)));
            QCOMPARE(must(map::TileFile::examine(path)).format, QLatin1String(format));
            widgets::Ground ground;
            ground.follow({path});
            QVERIFY(isNear(colorAt(ground, {-40, 90}, 1), Qt::red) &&
                    isNear(colorAt(ground, {40, 90}, 1), Qt::blue));
            const QColor night = colorAt(ground, {40, 90}, 1, widgets::Theme::Night);
            QVERIFY(night.value() < 70 && night.blue() < 12 && night.red() > 0);
        }
    }

    void aViewIsReadAndMissingLevelsAreScaled() {
        const QString path = fileOf(
            "PRAGMA journal_mode = WAL; CREATE TABLE map (z, x, y, id); CREATE TABLE images (id, data);"
            "CREATE VIEW tiles AS SELECT z zoom_level, x tile_column, y tile_row, data tile_data FROM map "
            "JOIN images USING (id);"
            "CREATE TABLE metadata (name, value);"
            "INSERT INTO metadata VALUES ('attribution', '<a href=\"x\">&copy; Survey</a>');"
            "INSERT INTO map VALUES (2, 2, 2, 1); INSERT INTO images VALUES (1, " +
            tileOf(Qt::red, "png", Qt::blue) + ");");
        const QByteArray before = must(readFile(path));
        widgets::Ground ground;
        ground.follow({path});
        for (const int zoom : {0, 2, 5, 19})
            QVERIFY(isNear(colorAt(ground, {30, 20}, zoom), Qt::red) &&
                    isNear(colorAt(ground, {30, 70}, zoom), Qt::blue));
        QCOMPARE(ground.draw({2, 2, 1}, {}, 1).credits, QStringList{u"© Survey"_qs});
        QCOMPARE(ground.draw({2, 2, 2}, {}, 1).credits, QStringList());
        QVERIFY(must(readFile(path)) == before && !QFile::exists(path + u"-shm"_qs));
    }

    void whatCannotBeDrawnIsRefusedWithItsCause() {
        const QByteArray good = tileRow("3, 4, 5", tileOf(Qt::red));
        const QByteArray jpeg = tileOf(Qt::red, "jpeg", Qt::blue);
        for (const auto& [sql, cause] : std::initializer_list<std::pair<QByteArray, const char*>>{
                 {tileTables + tileRow("0, 0, 0", "x'1f8b0800'"), "vector tiles"},
                 {tileTables + tileRow("0, 0, 0", "x'0a00'") +
                      "INSERT INTO metadata VALUES ('format', 'pbf');",
                  "vector tiles"},
                 {"CREATE TABLE other (a);", "no table of tiles"},
                 {"CREATE TABLE tiles (a);", "no such column"},
                 {tileTables, "holds no tiles"},
                 {tileTables + good + tileRow("4, 0, 0", "x'89504e47'"), "zoom level 4 is not a whole"},
                 {tileTables + tileRow("0, 0, 0", jpeg.chopped(21) + "'"), "not a whole"},
                 {tileTables + tileRow("0, 1, 0", jpeg), "Web Mercator"},
                 {tileTables + good + "INSERT INTO metadata VALUES ('bounds', '1,-60,40,-45');",
                  "count from the north"}})
            VERIFY_FAILS(map::TileFile::examine(fileOf(sql)), cause);
        const QString path = fileOf(tileTables + good + tileRow("3, 4, 6", "zeroblob(50000)"));
        QVERIFY(QFile::resize(path, 30'000));
        VERIFY_FAILS(map::TileFile::examine(path), "is damaged");
        overwriteFile(path, "PMTiles");
        VERIFY_FAILS(map::TileFile::examine(path), "no SQLite database");
        VERIFY_FAILS(map::TileFile::examine(m_folder.path()), "is missing");
    }

    void theCommandLineAddsListsAndRemoves() {
        const LiveStation alpha(u"ALPHA"_qs, 101);
        const QString path = fileOf(tileTables + tileRow("1, 1, 1", tileOf(Qt::red, "webp")));
        for (int time = 0; time < 2; ++time)
            alpha.run(u"map add"_qs, {path});
        QCOMPARE(alpha.attempt(u"map add"_qs, {fileOf(tileTables)}).status, 1);
        const QJsonArray files = alpha.array(u"map list"_qs);
        QCOMPARE(files.size(), 1);
        QCOMPARE(files[0][u"bounds"][2].toDouble(), 180.0);
        QVERIFY(QFile::remove(path));
        QVERIFY(alpha.array(u"map list"_qs).at(0)[u"problem"].toString().endsWith(u"is missing."));
        alpha.run(u"map remove"_qs, {QFileInfo(path).fileName()});
        QVERIFY(alpha.array(u"map list"_qs).isEmpty());
        QCOMPARE(alpha.attempt(u"map remove"_qs, {path}).status, 1);
    }

    void aBadTileAndAMissingFileAreNamed() {
        const QString path =
            fileOf(tileTables + tileRow("0, 0, 0", tileOf(Qt::red)) + tileRow("1, 1, 1", "x'00'"));
        widgets::Ground ground;
        ground.follow({path});
        QVERIFY(ground.faults().isEmpty() && !ground.follow({path}));
        QVERIFY(isNear(colorAt(ground, {40, 90}, 1), Qt::red));
        QVERIFY(
            ground.faults().value(0).endsWith(path + u" has tiles that cannot be read, such as 1/1/1."_qs));
        QVERIFY(QFile::remove(path) && ground.follow({path}));
        QVERIFY(ground.faults().value(0).endsWith(path + u" is missing."_qs));
    }
};

WILCO_TEST(GroundTest)
#include "ground_test.moc"
