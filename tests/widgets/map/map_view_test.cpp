#include "core/io/files/files.h"
#include "core/station/mailbox/drafting.h"
#include "core/station/mailbox/mailbox.h"
#include "core/tools/map/tile_files.h"
#include "tests/widgets/map/tile_maker.h"
#include "tests/widgets/shell/window_checks.h"
#include "tests/widgets/shell/window_rig.h"
#include "widgets/map/map_canvas.h"
#include "widgets/map/map_view.h"

#include <QMenu>

using namespace wilco;
using namespace wilco::test;
using namespace std::chrono_literals;

/// The real window, on a station with no link, so that nothing but the test puts anything on the map.
class MapViewTest : public QObject {
    Q_OBJECT

    using enum store::Affiliation;

    static void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
        QWidget* popup = QApplication::activePopupWidget();
        QTest::keyClick(popup ? popup : QApplication::focusWidget(), key, modifiers);
    }

    static store::Plot unit(const QString& name, double latitude, double longitude,
                            std::chrono::minutes age = {}) {
        return {name, name, store::PlotRole::Unit, Friendly, utcNow() - age, {}, latitude, longitude};
    }

    static store::Plot enemy(const QString& name, double latitude, double longitude) {
        return {{}, name, store::PlotRole::Report, Hostile, utcNow(), {}, latitude, longitude};
    }

    store::MessageId file(const store::Plot& plot, const QString& subject = u"Report"_qs,
                          Classification marking = {}) {
        return ask(*m_station, [=](station::Context& context) -> Result<store::MessageId> {
            const store::MessageId id =
                WILCO_TRY(station::saveDraft(context, {.text = subject}, std::nullopt));
            store::Message message = WILCO_TRY(store::getMessage(context.db(), id));
            message.folder = store::folder::archive;
            message.classification = marking;
            store::updateMessage(context.db(), message);
            store::setPlots(context.db(), id, {plot});
            return id;
        });
    }

    widgets::MapCanvas& openMap(int symbols) {
        press(Qt::Key_7, Qt::ControlModifier);
        auto* canvas = control<widgets::MapCanvas>("map");
        if (!eventually([&] {
                return canvas->chart().now() != UtcTime() &&
                       canvas->chart().scene().symbols.size() == symbols;
            }))
            qFatal("The map does not show %d symbols.", symbols);
        return *canvas;
    }

    static void goTo(const QString& typed) {
        press(Qt::Key_F, Qt::ControlModifier);
        QTest::keyClicks(QApplication::focusWidget(), typed);
        press(Qt::Key_Return);
    }

    /// Offscreen there is no window manager to pass the focus on.
    static bool focusComesTo(const QWidget* widget) {
        widget->window()->activateWindow();
        return eventually([widget] { return widget->hasFocus(); });
    }

    static QString textOf(const char* label) { return control<QLabel>(label)->text(); }

    static bool marked(const QString& marking) {
        return eventually([&] { return control("mapMarking")->accessibleName() == marking; });
    }

    static int pixelsOf(QWidget& widget, const QRect& area,
                        const std::function<bool(const QColor&)>& counts) {
        const QImage image = widget.grab(area).toImage();
        int count = 0;
        for (int pixel = 0; pixel < image.width() * image.height(); ++pixel)
            count += counts(image.pixelColor(pixel % image.width(), pixel / image.width())) ? 1 : 0;
        return count;
    }

    std::optional<QTemporaryDir> m_folder;
    std::unique_ptr<station::Station> m_station;
    std::optional<widgets::Workstation> m_workstation;

private slots:
    void init() {
        const station::Folder folder(m_folder.emplace().filePath(u"station"_qs));
        must(station::Context::create(folder, u"ALPHA"_qs, 101));
        m_station = must(station::Station::start(folder));
        QSettings preferences(folder.preferences(), QSettings::IniFormat);
        widgets::Preferences{.language = u"en"_qs, .notify = false}.save(preferences);
        m_workstation.emplace(*m_station);
        m_workstation->window().resize(1024, 600);
        QVERIFY(QTest::qWaitForWindowActive(&m_workstation->window()));
    }

    void cleanup() {
        m_workstation.reset();
        m_station.reset();
    }

    void nothingOfItRunsUnseen() {
        QVERIFY(!m_workstation->window().findChild<widgets::MapPanel*>());
        openMap(0);
        QCoreApplication::sendPostedEvents();
        QCOMPARE((whatIsCut(&m_workstation->window()) + whatTabMisses(&m_workstation->window())).join(u'\n'),
                 QString());
        press(Qt::Key_3, Qt::ControlModifier);
        QVERIFY(m_workstation->window().findChild<QAction*>(u"faxView"_qs)->isChecked());
        const auto timers = m_workstation->window().findChild<widgets::MapPanel*>()->findChildren<QTimer*>();
        QVERIFY(!timers.isEmpty() && std::ranges::none_of(timers, &QTimer::isActive));
        file(unit(u"BRAVO"_qs, 49, 11));
        openMap(1);
    }

    void itFollowsTheMessagesAndBearsTheirMarking() {
        const widgets::MapCanvas& canvas = openMap(0);
        file(unit(u"<b>B&O</b>"_qs, 49.1, 11, 45min));
        const store::MessageId older =
            file(unit(u"<b>B&O</b>"_qs, 49, 11, 90min), u"Older"_qs, Classification::Secret);
        store::Plot practice = enemy(u"Tanks"_qs, 49, 11.2);
        practice.exercise = true;
        file(practice);
        QVERIFY(lists("mapSymbols", u"<b>B&O</b> | 45 min, stale"_qs) &&
                lists("mapSymbols", u"Tanks | 0 min, exercise"_qs));
        QCOMPARE(canvas.chart().scene().symbols.first().latest.latitude, 49.1);
        QVERIFY(marked(u"SECRET"_qs));
        QVERIFY(control<QAbstractItemView>("mapSymbols")
                    ->model()
                    ->index(0, 0)
                    .data(Qt::ToolTipRole)
                    .toString()
                    .contains(u"&lt;b&gt;"));

        press(Qt::Key_S, Qt::ControlModifier);
        const QString pdf = m_folder->filePath(u"map.pdf"_qs);
        pickFile(pdf);
        QVERIFY(eventually([&] { return QFile::exists(pdf); }));
        const QByteArray printed = runProgram(u"pdftotext"_qs, {pdf, u"-"_qs}).out;
        QCOMPARE(printed.count("SECRET"), 2);
        QVERIFY(printed.contains("<b>B&O</b>"));
        QVERIFY(focusComesTo(&canvas));
        press(Qt::Key_S, Qt::ControlModifier);
        pickFile(pdf + u".kml"_qs);
        QVERIFY(eventually([&] { return readFile(pdf + u".kml"_qs).value_or("").contains("Tanks"); }));

        ask(*m_station, [older](station::Context& context) {
            return station::moveMessages(context, {older}, store::folder::trash);
        });
        QVERIFY(marked(u"UNCLASSIFIED"_qs));
    }

    void theTimeFilterLooksBack() {
        const store::MessageId old =
            file(unit(u"BRAVO"_qs, 49, 11, 180min), u"Old"_qs, Classification::Secret);
        file(unit(u"BRAVO"_qs, 49.1, 11, 5min));
        const widgets::MapCanvas& canvas = openMap(1);
        type("mapUntil", station::dtgText(utcNow() - 170min));
        press(Qt::Key_Return);
        QVERIFY(eventually([&] { return canvas.chart().scene().symbols.first().latest.message == old; }));
        control<QLineEdit>("mapUntil")->clear();
        control("mapPeriod")->setFocus();
        press(Qt::Key_Down);
        QVERIFY(marked(u"UNCLASSIFIED"_qs));

        Q_EMIT m_workstation->workspace().showMessage(old);
        QVERIFY(eventually(
            [&] { return m_workstation->window().findChild<QAction*>(u"showOnMap"_qs)->isEnabled(); }));
        press(Qt::Key_G, Qt::ControlModifier);
        QVERIFY(marked(u"SECRET"_qs));
        QCOMPARE(canvas.crosshair().latitude, 49.0);
    }

    void aClickOrEnterOpensTheMessage() {
        file(unit(u"BRAVO"_qs, 49, 11), u"First words"_qs);
        file(unit(u"CHARLIE"_qs, 49, 11.1), u"Second words"_qs);
        widgets::MapCanvas& canvas = openMap(2);
        QTest::mouseClick(&canvas, Qt::LeftButton, {},
                          canvas.chart().view.toScreen(map::project({49, 11})).toPoint());
        QVERIFY(reads(u"First words"_qs));
        openMap(2);
        for (int step = 0; step < 100 && (step < 3 || canvas.symbolsAtCrosshair().isEmpty()); ++step)
            press(Qt::Key_Right);
        press(Qt::Key_Return);
        QVERIFY(reads(u"Second words"_qs));
        openMap(2);
        for (int stop = 0; stop < 3; ++stop)
            press(Qt::Key_Tab);
        press(Qt::Key_Up);
        press(Qt::Key_Return);
        QVERIFY(reads(u"First words"_qs));
    }

    void aGatheringShowsItsHostileAndGivesUpEachReport() {
        for (const QString& name : {u"A"_qs, u"B"_qs, u"C"_qs})
            file(unit(name, 49, 11), u"From "_qs + name);
        file(enemy(u"Tanks"_qs, 49, 11));
        file(unit(u"NEAR"_qs, 49, 11.004));
        widgets::MapCanvas& canvas = openMap(5);
        QCOMPARE(canvas.symbolsAtCrosshair().size(), 5);
        const QColor hostile = widgets::MapInks::of(widgets::Theme::Light).fill(Hostile);
        QVERIFY(pixelsOf(canvas, {canvas.crosshairPixel() - QPoint(40, 40), QSize(80, 80)},
                         [&](const QColor& color) { return color == hostile; }) > 20);
        press(Qt::Key_Return);
        goTo(u"a"_qs);
        QCOMPARE(canvas.symbolsAtCrosshair().size(), 4);
        press(Qt::Key_Return);
        QVERIFY(control<QMenu>("mapGathered")->actions().first()->text().startsWith(u"Tanks"));
        press(Qt::Key_Down);
        press(Qt::Key_Down);
        press(Qt::Key_Return);
        QVERIFY(reads(u"From B"_qs));
    }

    void keysMeasureAcrossThe180thMeridian() {
        file(unit(u"SHIP"_qs, 0.3, 179.5, 10min));
        file(unit(u"SHIP"_qs, 0.3, -179.5));
        file(enemy(u"Raft"_qs, 0, 179.5));
        widgets::MapCanvas& canvas = openMap(2);
        const map::Viewport& view = canvas.chart().view;
        QVERIFY(view.zoom >= 8);
        press(Qt::Key_G, Qt::ControlModifier);
        const auto isTrack = [](const QColor& color) {
            return color.red() < 150 && color.blue() > color.red() + 40;
        };
        QVERIFY(pixelsOf(canvas,
                         {view.toScreen(map::project({0.3, 179.9})).toPoint() - QPoint(0, 3), QSize(40, 7)},
                         isTrack) >= 30);
        goTo(u"raft"_qs);
        press(Qt::Key_D, Qt::ControlModifier);
        goTo(u"0, -179.5"_qs);
        QCOMPARE(textOf("mapCourse"), u"111.32 km, 090° true (1600 mils)"_qs);
        QVERIFY2(textOf("mapPlace").startsWith(u"Crosshair: 01N BA"), qPrintable(textOf("mapPlace")));
        press(Qt::Key_Escape);
        QVERIFY(!canvas.measured());
        goTo(u"nobody"_qs);
        QVERIFY(notices("mapNotice", u"Nothing on the map has that name"_qs));
    }

    void reportHereStartsAFormWhoseFieldCanBePicked() {
        openMap(0);
        goTo(u"32U QV 06700 80600"_qs);
        press(Qt::Key_R, Qt::ControlModifier);
        QVERIFY(control<QMenu>("mapForms")->activeAction()->text().startsWith(u"Spot report"));
        press(Qt::Key_Return);
        auto* field = control<QLineEdit>("location");
        QCOMPARE(field->text(), u"32U QV 06700 80600"_qs);
        field->setFocus();
        QVERIFY(focusComesTo(field));
        press(Qt::Key_G, Qt::ControlModifier);
        QVERIFY(focusComesTo(control("positionPicker")->findChild<widgets::MapCanvas*>()));
        goTo(u"32U QV 10000 80000"_qs);
        QVERIFY(shows("positionPicker"));
        press(Qt::Key_Up, Qt::ShiftModifier);
        press(Qt::Key_Return);
        QVERIFY2(field->text().contains(QRegularExpression(u"^32U QV (0999|1000). 8002"_qs)),
                 qPrintable(field->text()));
        QVERIFY(!shows("positionPicker"));
    }

    void aMapFileIsAddedDimmedMissedAndRemoved() {
        const QString path = databaseAt(m_folder->filePath(u"white.mbtiles"_qs),
                                        tileTables + tileRow("6, 33, 42", tileOf(Qt::white)));
        widgets::MapCanvas& canvas = openMap(0);
        press(Qt::Key_O, Qt::ControlModifier);
        press(Qt::Key_Return);
        pickFile(path);
        const QRect spot(canvas.rect().center() + QPoint(20, 20), QSize(30, 30));
        QVERIFY(eventually([&] {
            return pixelsOf(canvas, spot, [](const QColor& color) { return color == Qt::white; }) > 600;
        }));
        widgets::applyTheme(widgets::Theme::Night, 10);
        QVERIFY(eventually([&] { return !canvas.grab().isNull() && canvas.ground().isIdle(); }));
        QCOMPARE(pixelsOf(canvas, canvas.rect(), [](const QColor& color) { return color.blue() > 100; }), 0);

        QVERIFY(QFile::remove(path));
        file(unit(u"BRAVO"_qs, 49, 11));
        QVERIFY(notices("mapFaults", u"white.mbtiles is missing"_qs));
        QVERIFY(focusComesTo(&canvas));
        press(Qt::Key_O, Qt::ControlModifier);
        control<QMenu>("mapFileMenu")->actions().last()->menu()->actions().last()->trigger();
        QVERIFY(eventually([] { return !shows("mapFaults"); }));
    }
};

WILCO_TEST(MapViewTest)
#include "map_view_test.moc"
