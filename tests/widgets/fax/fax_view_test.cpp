#include "core/io/documents/export.h"
#include "core/io/documents/parts.h"
#include "core/io/documents/sample.h"
#include "core/io/files/files.h"
#include "core/io/ports/live_line.h"
#include "core/protocols/fax/gray.h"
#include "core/station/directory/directory.h"
#include "core/station/kinds/fax/fax_type.h"
#include "core/station/mailbox/drafting.h"
#include "core/station/outbound/sending.h"
#include "tests/core/io/documents/pdf_files.h"
#include "tests/support/test.h"
#include "tests/support/test_scanner.h"
#include "widgets/fax/fax_composer.h"
#include "widgets/fax/fax_view.h"
#include "widgets/fax/page_pane.h"

#include <QApplication>
#include <QCheckBox>
#include <QClipboard>
#include <QFileDialog>
#include <QLineEdit>
#include <QListView>
#include <QMimeData>
#include <QScrollBar>
#include <QSpinBox>
#include <QToolButton>

using namespace wilco;
using namespace wilco::widgets;
using test::must;

#define EVENTUALLY(...) QTRY_VERIFY_WITH_TIMEOUT((__VA_ARGS__), 60'000)

class FaxViewTest : public QObject {
    Q_OBJECT

    /// A station whose two fax links are the ends of one simulated line, so that it faxes itself.
    struct Office {
        explicit Office(double errorRatio = 0) : line({64000, {}, {.errorRatio = errorRatio}}, 1) {
            must(line.listen(u"127.0.0.1:0"_qs, u"127.0.0.1:0"_qs));
            const station::Folder folder(directory.filePath(u"station"_qs));
            station::Context context = must(station::Context::create(folder, u"ALPHA"_qs, 1));
            must(context.db().write([&]() -> Result<> {
                for (const std::size_t end : {0, 1})
                    WILCO_TRY(station::saveLink(context,
                                                {.name = end == 0 ? u"in"_qs : u"out"_qs,
                                                 .protocol = u"fax"_qs,
                                                 .cleared = Classification::Confidential,
                                                 .options = {{"connect", line.end(end).endpoint().address},
                                                             {"rate", 64000},
                                                             {"appended", true},
                                                             {"line-time", "5"}}},
                                                station::Saving::New));
                return station::saveUnit(context, {.name = u"BRAVO"_qs, .link = u"out"_qs},
                                         station::Saving::New);
            }));
            running = must(station::Station::start(folder));
            workspace = std::make_unique<Workspace>(*running);
        }

        template <typename Work>
        auto read(Work work) const {
            station::Context context = must(station::Context::open(running->folder()));
            return must(context.db().read([&] { return work(context); }));
        }

        [[nodiscard]] QString save(const QString& name, const QByteArray& octets) const {
            must(writeFile(directory.filePath(name), asOctets(octets)));
            return directory.filePath(name);
        }

        FaxComposer* compose(const station::Draft& draft = {.kind = station::faxKind},
                             std::optional<store::MessageId> saved = {}) {
            auto* composer = new FaxComposer(*workspace, draft, saved);
            composer->setParent(&owner, Qt::Window);
            composer->show();
            return composer;
        }

        station::Draft draftOf(FaxComposer* window) const {
            trigger(window, "saveDraft");
            bool saved = false;
            running->command(
                window, [](station::Context&) { return Result<>(); }, [&](const Result<>&) { saved = true; });
            if (!QTest::qWaitFor([&] { return saved; }, 60'000))
                qFatal("The draft was not saved.");
            return read(
                [&](station::Context& context) { return station::loadDraft(context, *window->savedAs()); });
        }

        QTemporaryDir directory;
        ports::LiveLine line;
        std::unique_ptr<station::Station> running;
        std::unique_ptr<Workspace> workspace;
        QWidget owner;
    };

    template <typename Child>
    static Child* child(const QObject* parent, const char* name) {
        auto* found = parent->findChild<Child*>(QLatin1String(name));
        if (!found)
            qFatal("There is no %s.", name);
        return found;
    }
    static void trigger(const QObject* parent, const char* name) { child<QAction>(parent, name)->trigger(); }
    static const fax::Page& shown(const QObject* parent) {
        return child<PageView>(parent, "pageView")->page();
    }
    static bool ready(const QObject* composer) { return child<QPushButton>(composer, "send")->isEnabled(); }
    static int pageCount(const QObject* parent) {
        return child<QListView>(parent, "pageStrip")->model()->rowCount();
    }

    /// WILCO_SCREENSHOTS names a folder for looking at the result.
    static void photograph(QWidget* widget, const QString& name) {
        if (qEnvironmentVariableIsSet("WILCO_SCREENSHOTS"))
            widget->grab().save(qEnvironmentVariable("WILCO_SCREENSHOTS") + u'/' + name + u".png"_qs);
    }

    /// A black-and-white page whose height tells it apart.
    static QByteArray stripe(int rows) {
        fax::Page page = fax::Mode{}.blankPage(rows);
        std::fill_n(page.row(0).begin(), 20, 0xFF);
        return documents::toPart(page).octets;
    }

    const test::TestScanner m_scanner;

private slots:
    void initTestCase() { applyTheme(Theme::Light, 10); }

    void theViewerKeepsTrueProportions() {
        fax::Page page = fax::Mode{}.blankPage(980);
        for (int y = 0; y < 98; ++y)
            std::fill_n(page.row(y).begin(), 26, 0xFF);
        page.setState(500, fax::RowState::Concealed);
        PagePane pane(PagePane::Use::Reading);
        pane.resize(700, 500);
        pane.show();
        pane.showPage(page, u"Page 1"_qs);
        PageView& view = pane.view();
        const auto shape = [&] { return view.pageRect().height() / view.pageRect().width(); };
        const auto colourAt = [&](double x, double y) {
            const QRectF sheet = view.pageRect();
            return view.viewport()->grab().toImage().pixelColor(
                (sheet.topLeft() + QPointF(x * sheet.width(), y * sheet.height())).toPoint());
        };
        QVERIFY(std::abs(shape() - 254 / 215.15) < 0.01);
        QVERIFY(view.verticalScrollBar()->maximum() > 0);
        trigger(&pane, "fitPage");
        QCOMPARE(view.verticalScrollBar()->maximum(), 0);
        QCOMPARE(colourAt(0.05, 0.05), QColor(Qt::black));
        QCOMPARE(colourAt(0.95, 0.05), QColor(Qt::white));

        const QImage marked = view.viewport()->grab().toImage();
        trigger(&pane, "markLines");
        QVERIFY(view.viewport()->grab().toImage() != marked);
        QVERIFY(child<QLabel>(&pane, "pageAbout")->text().contains(u"concealed: 1"));

        trigger(&pane, "turnRight");
        QVERIFY(std::abs(shape() - 215.15 / 254) < 0.01);
        QCOMPARE(colourAt(0.95, 0.05), QColor(Qt::black));
        const double zoom = view.zoom();
        trigger(&pane, "zoomIn");
        QVERIFY(std::abs(view.zoom() / zoom - 1.25) < 0.001);
    }

    void aDroppedPageIsSentAndPaintedAsItArrives() {
        Office office(8e-3);
        FaxView view(*office.workspace);
        view.resize(1100, 640);
        view.show();
        photograph(&view, u"fax-empty"_qs);
        const QPointer composer = office.compose();
        photograph(composer, u"composer-empty"_qs);
        const Part sample = documents::samplePart({}, u"ALPHA"_qs, u"BRAVO"_qs);
        QMimeData dropped;
        dropped.setUrls({QUrl::fromLocalFile(office.save(u"sketch.tif"_qs, sample.octets))});
        QDragEnterEvent enter({}, Qt::CopyAction, &dropped, Qt::LeftButton, {});
        QDropEvent drop({}, Qt::CopyAction, &dropped, Qt::LeftButton, {});
        QApplication::sendEvent(composer, &enter);
        QApplication::sendEvent(composer, &drop);
        EVENTUALLY(ready(composer) && child<QLineEdit>(composer, "to")->text() == u"BRAVO");
        EVENTUALLY(shown(composer) == must(documents::toPage(sample)));
        const auto airtime = std::chrono::round<std::chrono::seconds>(
            must(documents::airtime(shown(composer), {}, 64000, std::chrono::milliseconds(5))));
        EVENTUALLY(child<QToolButton>(composer, "airtime12")->text() == station::spanText(airtime));
        QTest::mouseClick(child<QPushButton>(composer, "send"), Qt::LeftButton);
        EVENTUALLY(!composer);

        EVENTUALLY(view.findChild<PagePane*>(u"arrivingPage"_qs));
        auto* arriving = child<PagePane>(&view, "arrivingPage");
        QVERIFY(arriving->isVisible());
        const int firstRows = shown(arriving).height();
        QVERIFY(firstRows < sample.details["rows"].toInt());
        EVENTUALLY(shown(arriving).height() > std::max(firstRows, 300) || !arriving->isVisible());
        photograph(&view, u"fax-arriving"_qs);

        const auto* stored = child<StoredFax>(&view, "storedFax");
        EVENTUALLY(stored->isVisible() && child<QLabel>(&view, "faxHeading")->text() == u"From ALPHA");
        EVENTUALLY(std::abs(shown(stored).height() - sample.details["rows"].toInt()) < 5);
        QVERIFY(shown(stored).count(fax::RowState::Repaired) > 0);
        QCOMPARE(child<QListView>(&view, "faxList")->model()->rowCount(), 2);
        EVENTUALLY(!child<QListView>(&view, "faxList")->currentIndex().data(thumbnailRole).isNull());
        for (const Theme theme : {Theme::Night, Theme::Dark, Theme::Light}) {
            applyTheme(theme, 10);
            QCoreApplication::processEvents();
            photograph(&view, u"fax-"_qs + toQString(theme));
        }

        trigger(&view, "exportFax");
        const QString exported = office.directory.filePath(u"out.tif"_qs);
        Q_EMIT view.findChild<QFileDialog*>()->fileSelected(exported);
        EVENTUALLY(QFile::exists(exported));
        // It is held as CONFIDENTIAL, so it has a caption above and below its own rows.
        const fax::Page sheet = must(documents::toPage({{}, must(readFile(exported))}));
        const fax::Page image = shown(stored);
        int top = 1;
        while (top + image.height() < sheet.height() && sheet.rows(top, image.height()) != image)
            ++top;
        QVERIFY(top + image.height() < sheet.height());

        std::optional<station::Draft> forwarded;
        connect(office.workspace.get(), &Workspace::compose,
                [&](const station::Draft& draft) { forwarded = draft; });
        trigger(&view, "forwardFax");
        // The line is noisy, and a fax with concealed lines is forwarded only after a question.
        const auto consent = [&] { return view.findChild<QPushButton*>(u"forwardUntouched"_qs); };
        EVENTUALLY(forwarded || consent());
        if (!forwarded)
            consent()->click();
        QVERIFY(forwarded);
        QCOMPARE(forwarded->parts.size(), 1);
    }

    void pagesAreReorderedTurnedCroppedAndDeleted() {
        Office office;
        FaxComposer* composer = office.compose();
        composer->addFiles({office.save(u"a.tif"_qs, stripe(100)),
                            office.save(u"b.zip"_qs, QByteArray("PK\3\4\0\0\1\2", 8)),
                            office.save(u"c.tif"_qs, stripe(300))});
        EVENTUALLY(ready(composer) && shown(composer).height() == 100);
        QVERIFY(child<Notice>(composer, "composerNotice")->text().startsWith(u"b.zip: This is not a PDF"));
        trigger(composer, "moveDown");
        QCOMPARE(child<QListView>(composer, "pageStrip")->currentIndex().row(), 1);
        trigger(composer, "deletePage");
        EVENTUALLY(shown(composer).height() == 300 && pageCount(composer) == 1);

        trigger(composer, "cropPage");
        child<QSpinBox>(composer, "crop3")->setValue(40);
        photograph(composer, u"composer-crop"_qs);
        child<QPushButton>(composer, "applyCrop")->click();
        EVENTUALLY(shown(composer).height() == 180);
        trigger(composer, "undoPages");
        EVENTUALLY(shown(composer).height() == 300);

        // A crop that is only marked must not be passed over by Send.
        trigger(composer, "cropPage");
        child<QSpinBox>(composer, "crop3")->setValue(40);
        trigger(composer, "sendDraft");
        QVERIFY(child<Notice>(composer, "composerNotice")->text().contains(u"was cropped"));
        EVENTUALLY(shown(composer).height() == 180);
        trigger(composer, "rotateRight");
        EVENTUALLY(std::abs(shown(composer).lengthMm() - 215) < 1);
        for (int step = 0; step < 3; ++step)
            trigger(composer, "undoPages");
        EVENTUALLY(shown(composer).height() == 300 && pageCount(composer) == 2);
    }

    void nothingIsSentUntilEveryPageHasItsMarking() {
        Office office;
        FaxComposer* composer = office.compose();
        composer->addFiles({office.save(u"a.tif"_qs, stripe(100))});
        EVENTUALLY(ready(composer));
        choose(child<QComboBox>(composer, "classification"), Classification::Secret);
        QVERIFY(!ready(composer) && !child<QAction>(composer, "sendDraft")->isEnabled());
        EVENTUALLY(ready(composer) && shown(composer).height() > 160 &&
                   !child<QLineEdit>(composer, "to")->text().isEmpty());
        trigger(composer, "sendDraft");
        EVENTUALLY(child<Notice>(composer, "composerNotice")->text().contains(u"cleared"));
    }

    void aDraftComesBackWithOneCoverAndOneMarking() {
        Office office;
        FaxComposer* composer = office.compose();
        composer->addFiles(
            {office.save(u"a.tif"_qs, documents::samplePart({}, u"ALPHA"_qs, u"BRAVO"_qs).octets)});
        child<QCheckBox>(composer, "marked")->click();
        child<QCheckBox>(composer, "covered")->click();
        QTest::keyClicks(child<QLineEdit>(composer, "coverSubject"), u"Route for tomorrow"_qs);
        EVENTUALLY(ready(composer) && child<QLabel>(composer, "faxSummary")->text().contains(u"Airtime"));
        photograph(composer, u"composer"_qs);
        const station::Draft first = office.draftOf(composer);
        QCOMPARE(first.parts.size(), 2);

        FaxComposer* again = office.compose(first);
        QCOMPARE(office.draftOf(again).parts, first.parts);
        EVENTUALLY(ready(again) && pageCount(again) == 2);
        QCOMPARE(child<QLineEdit>(again, "coverSubject")->text(), u"Route for tomorrow");
        QCOMPARE(office.draftOf(again).parts.at(1), first.parts[1]);
    }

    void thePreviewShowsWhatAutoResolutionLeaves() {
        Office office;
        FaxComposer* composer = office.compose();
        QImage ramp(400, 100, QImage::Format_RGB32);
        for (int x = 0; x < ramp.width() * ramp.height(); ++x)
            ramp.setPixel(x % 400, x / 400, qRgb(x % 400 / 2, x / 200, 90));
        QApplication::clipboard()->setImage(ramp);
        trigger(composer, "pastePage");
        choose(child<QComboBox>(composer, "shades"), fax::Shades::Sixteen);
        choose(child<QComboBox>(composer, "coding"), fax::Coding::Uncompressed);
        EVENTUALLY(ready(composer) && shown(composer).shades() == fax::Shades::Sixteen);
        const fax::Page lossless = shown(composer);
        child<QToolButton>(composer, "airtime11")->click();
        EVENTUALLY(shown(composer) != lossless);
        QCOMPARE(shown(composer), fax::asReceived(lossless, {.shades = fax::Shades::Sixteen}));
    }

    void whatIsRefusedCanBeTakenOnPurpose() {
        Office office;
        FaxComposer* composer = office.compose();
        composer->addFiles({office.save(u"letter.rtf"_qs, R"({\rtf1 Dear Sir})")});
        EVENTUALLY(child<Notice>(composer, "composerNotice")->text().contains(u"This is RTF"));
        QCOMPARE(pageCount(composer), 0);
        child<QPushButton>(composer, "addAsText")->click();
        EVENTUALLY(ready(composer) && pageCount(composer) == 1);

        composer->addFiles({office.save(
            u"torn.pdf"_qs, test::PdfFile{.content = "/Absent Do", .points = {595, 50}}.octets())});
        EVENTUALLY(child<QPushButton>(composer, "acceptPage")->isVisible());
        QVERIFY(!ready(composer));
        child<QPushButton>(composer, "acceptPage")->click();
        EVENTUALLY(ready(composer));
        QVERIFY(
            child<Notice>(composer, "faxNotes")->text().contains(u"Page 2: Part of it could not be drawn"));
    }

    void aDraftKeepsItsFailuresAndNotes() {
        Office office;
        FaxComposer* composer = office.compose();
        composer->addFiles({office.save(u"note.txt"_qs, "Caf\xE9"),
                            office.save(u"torn.pdf"_qs,
                                        test::PdfFile{.content = "/Absent Do", .points = {595, 50}}.octets()),
                            office.save(u"letter.rtf"_qs, R"({\rtf1 Dear Sir})")});
        EVENTUALLY(child<QLabel>(composer, "faxSummary")->text().contains(u"Page 2 failed"));
        const station::Draft saved = office.draftOf(composer);
        FaxComposer* again = office.compose(saved);
        EVENTUALLY(ready(again));
        for (const char* words :
             {"Not in this fax: torn.pdf", "Not in this fax: letter.rtf", "windows-1252"}) {
            QVERIFY2(saved.notes.join(u' ').contains(QLatin1String(words)), words);
            QVERIFY2(child<Notice>(again, "faxNotes")->text().contains(QLatin1String(words)), words);
        }
        QCOMPARE(office.draftOf(again).notes, saved.notes);

        child<QPushButton>(composer, "addAsText")->click();
        EVENTUALLY(pageCount(composer) == 3 &&
                   child<QLabel>(composer, "faxSummary")->text().contains(u"failed"));
        QVERIFY(!office.draftOf(composer).notes.join(u' ').contains(u"letter.rtf"));
    }

    void everyNameTypedIntoTheDialogIsAddedOrRefused() {
        Office office;
        FaxComposer* composer = office.compose();
        trigger(composer, "addFiles");
        auto* dialog = composer->findChild<QFileDialog*>();
        const QStringList paths{office.save(u"letter.wri"_qs, R"({\rtf1 Dear Sir})"),
                                office.save(u"p1.txt"_qs, "Go")};
        dialog->setDirectory(office.directory.path());
        EVENTUALLY(child<QListView>(dialog, "listView")
                       ->model()
                       ->rowCount(child<QListView>(dialog, "listView")->rootIndex()) > 1);
        QTest::keyClicks(child<QLineEdit>(dialog, "fileNameEdit"), uR"("letter.wri" "p1.txt")"_qs);
        QCOMPARE(dialog->selectedFiles(), paths);
        static_cast<QDialog*>(dialog)->accept();
        EVENTUALLY(pageCount(composer) == 1);
        QVERIFY(child<Notice>(composer, "composerNotice")->text().startsWith(u"letter.wri: This is RTF"));
    }

    void aPageCanBeMadeDarker() {
        Office office;
        FaxComposer* composer = office.compose();
        test::PdfFile faint{.points = {595, 50}};
        faint.write({50, 30}, "0600 SMITH", QColor(243, 243, 243), "/B 14");
        composer->addFiles({office.save(u"faint.pdf"_qs, faint.octets())});
        const auto isWhite = [&] {
            return child<Notice>(composer, "pageNotes")->text().contains(u"all white");
        };
        EVENTUALLY(ready(composer) && isWhite());
        for (int step = 0; step < 4; ++step)
            trigger(composer, "darkenPage");
        EVENTUALLY(ready(composer) && !isWhite());
        QCOMPARE(child<Notice>(composer, "pageNotes")->text(), u"Darker: step 3 of 3.");
    }

    void theFeederAddsEverySheet() {
        Office office;
        FaxComposer* composer = office.compose();
        trigger(composer, "scanPages");
        EVENTUALLY(child<QPushButton>(composer, "startScan")->isEnabled());
        QCOMPARE(child<QComboBox>(composer, "scanDevice")->count(), 2);
        child<QComboBox>(composer, "scanSource")->setCurrentIndex(1);
        child<QPushButton>(composer, "startScan")->click();
        EVENTUALLY(ready(composer));
        QCOMPARE(pageCount(composer), 10);
        QVERIFY(child<Notice>(composer, "faxNotes")->text().contains(u"at most 60 by 60 mm"));
        photograph(composer, u"composer-scan"_qs);
    }
};

WILCO_TEST(FaxViewTest)
#include "fax_view_test.moc"
