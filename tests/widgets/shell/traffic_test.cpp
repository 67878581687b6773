#include "core/io/files/files.h"
#include "core/station/directory/directory.h"
#include "core/station/kinds/content.h"
#include "core/station/kinds/fax/fax_type.h"
#include "core/station/kinds/reading.h"
#include "tests/widgets/shell/window_rig.h"
#include "widgets/common/controls.h"
#include "widgets/fax/fax_composer.h"
#include "widgets/shell/notifier.h"

#include <QMenu>
#include <QPlainTextEdit>
#include <QRandomGenerator>
#include <QSignalSpy>
#include <QTextBrowser>

using namespace wilco;
using namespace wilco::test;

/// An operator's work, through the window's own controls, against a live station.
class TrafficTest : public WindowRig {
    Q_OBJECT

private slots:
    void init() { open(); }
    void cleanup() { close(); }

    void composesAndTracksToWilco() {
        QTest::keyClick(&window(), Qt::Key_N, Qt::ControlModifier);
        type("to", u"BRAVO"_qs);
        type("text", u"Move to checkpoint 4"_qs);
        QVERIFY(eventually([] { return control<QLabel>("size")->text().contains(u"octets"); }));
        click("send");
        QVERIFY(lists("tracker", u"Move to checkpoint 4 | ROUTINE | BRAVO | net | WILCO"_qs));
        QCOMPARE(messagesAt(demo->bravo()).at(0).subject, u"Move to checkpoint 4");

        trigger("logView");
        QVERIFY(lists("log", u"WILCO"_qs));
        const auto* log = control<QAbstractItemView>("log");
        QVERIFY(rowWith(log, u"Machine receipt"_qs) > rowWith(log, u"WILCO"_qs));
        trigger("inspectorView");
        QVERIFY(lists("frames", u"WILCO"_qs));
    }

    void answersCantcoWithAReason() {
        demo->sendOrder();
        clickRow("messages", u"Reply needed"_qs);
        click("cantco");
        control<QComboBox>("cantcoReason")->setCurrentText(u"Fuel"_qs);
        type("amplification", u"20 km left"_qs);
        click("sendCantco");
        QVERIFY(
            eventually([&] { return messagesAt(demo->bravo()).last().state == delivery::State::Cantco; }));
        const store::Delivery answered =
            ask(demo->bravo(), [](station::Context& context) -> Result<store::Delivery> {
                return store::deliveriesOf(context.db(), store::MessageId{1}).at(0);
            });
        QCOMPARE(answered.reason, u"fuel");
        QCOMPARE(answered.detail, u"20 km left");
    }

    void faxesAPageAndReceivesOne() {
        const QTemporaryDir folder;
        QImage page(400, 60, QImage::Format_RGB32);
        page.fill(Qt::white);
        page.setPixel(10, 10, 0);
        QVERIFY(page.save(folder.filePath(u"page.png"_qs)));
        click("guideFax");
        control<widgets::FaxComposer>()->addFiles({folder.filePath(u"page.png"_qs)});

        click("send");
        QVERIFY(eventually([&] { return !messagesAt(demo->bravo(), {.kind = station::faxKind}).isEmpty(); }));
        click("guideReceive");
        control("arrivingPage");
        trigger("messagesView");
        clickRow("messages", u"Fax, 1 page"_qs);
        QVERIFY(reads(u"BRAVO"_qs));
    }

    void fillsAFormAndReadsItAsLabelledFields() {
        click("guideCompose");
        auto* forms = control<QComboBox>("form");
        forms->setCurrentIndex(forms->findText(u"Position report"_qs, Qt::MatchStartsWith));
        QVERIFY(
            eventually([] { return control<QLineEdit>("units[0].position")->text().startsWith(u"32U"); }));
        control<QLineEdit>("units[0].position")->clear();
        click("send"); // Its position is empty, which is said once, beside it.
        QVERIFY(control<QLabel>("units[0].position.remark")->text().contains(u"required"));
        QVERIFY(
            eventually([] { return control<QTextBrowser>("readBack")->toPlainText().startsWith(u"Still"); }));
        QVERIFY(!shows("composerNotice"));
        type("units[0].name", u"ALPHA 1"_qs);
        type("units[0].position", u"32U QV 06700 80600"_qs);
        type("units[0].time", u"201430Z DEC 26"_qs);
        QVERIFY(messagesAt(demo->bravo()).isEmpty());
        click("send");
        clickRow("tracker", u"WILCO"_qs);
        trigger("trackerOpen");
        QVERIFY(reads(u"Name\nALPHA 1"_qs));
    }

    void offersToShrinkAPhotograph() {
        QImage photograph(1500, 1000, QImage::Format_RGB32);
        QRandomGenerator(1).fillRange(reinterpret_cast<quint32*>(photograph.bits()),
                                      photograph.sizeInBytes() / 4);
        const QString file = demo->alpha().folder().path + u"/bridge.jpeg"_qs;
        QVERIFY(photograph.save(file, "JPEG", 50));
        trigger("composeFile");
        type("to", u"BRAVO-HF"_qs);
        click("pickFile");
        pickFile(file);
        auto* sizes = control<QComboBox>("photographSize");
        sizes->setCurrentIndex(sizes->count() - 1);
        QVERIFY(eventually([sizes] {
            return sizes->currentText().startsWith(u"320 × 213") &&
                   sizes->currentText().endsWith(u"on the air");
        }));
        type("to", u"BRAVO"_qs);
        click("send");
        QVERIFY(
            eventually([&] { return !messagesAt(demo->bravo(), {.kind = station::fileKind}).isEmpty(); }));
        const Part came = ask(demo->bravo(), [](station::Context& context) {
            return station::fileOf(context,
                                   store::listMessages(context.db(), {.kind = station::fileKind}).first().id);
        });
        QCOMPARE(QImage::fromData(came.octets).size(), QSize(320, 213));
    }

    void sendsXmlVmfWithItsNumber() {
        ask(demo->alpha(), [](station::Context& context) {
            store::Unit bravo = must(station::getUnit(context, u"BRAVO"_qs));
            bravo.revision = u"D1"_qs;
            return station::saveUnit(context, bravo, station::Saving::Existing);
        });
        const QString file = demo->alpha().folder().path + u"/fire.xml"_qs;
        must(writeFile(file, asOctets(std::string_view("<k/>"))));
        trigger("compose");
        type("to", u"BRAVO"_qs);
        auto* forms = control<QComboBox>("form");
        forms->setCurrentIndex(forms->findText(u"XML-VMF"_qs, Qt::MatchContains));
        click("pickFile");
        pickFile(file);
        QVERIFY(eventually([] {
            return std::ranges::any_of(
                control("pickFile")->parent()->findChildren<QLabel*>(),
                [](const QLabel* label) { return label->text().startsWith(u"fire.xml"); });
        }));
        click("send");
        QVERIFY(notices("composerNotice", u"such as K02.1"_qs));
        type("vmfNumber", u"K02.4"_qs);
        photograph(control("composer"), u"xml-vmf"_qs);
        click("send");
        QVERIFY(
            eventually([&] { return !messagesAt(demo->bravo(), {.kind = station::dataKind}).isEmpty(); }));
    }

    void aRefusalShowsBesideItsFieldAndLosesNothing() {
        trigger("compose");
        type("to", u"NOBODY"_qs);
        type("text", u"Secret plan"_qs);
        click("send");
        QVERIFY(control<QLabel>("toError")->text().contains(u"NOBODY"));
        type("to", u"BRAVO"_qs);
        widgets::choose(control<QComboBox>("classification"), Classification::Secret);
        QVERIFY(notices("composerNotice", u"cleared only for unclassified"_qs));
        control<QPlainTextEdit>("text")->setPlainText(u"Café plan"_qs);
        widgets::choose(control<QComboBox>("classification"), Classification::Unclassified);
        QVERIFY(notices("composerNotice", u"é → e"_qs));

        QTest::keyClick(control("composer"), Qt::Key_Escape);
        QVERIFY(eventually([] { return !shows("composer"); }));
        clickRow("folders", u"Drafts"_qs);
        clickRow("messages", u"Café plan"_qs);
        trigger("edit");
        QCOMPARE(control<QLineEdit>("to")->text(), u"BRAVO");
        click("send");
        QVERIFY(lists("tracker", u"Cafe plan"_qs));
        QVERIFY(messagesAt(demo->alpha(), {.folder = store::folder::drafts}).isEmpty());
    }

    void aTemplateStaysForTheNextTime() {
        click("guideCompose");
        type("text", u"Nothing to report"_qs);
        QMenu* menu = control<QPushButton>("templates")->menu();
        Q_EMIT menu->aboutToShow();
        menu->actions().constFirst()->trigger();
        QVERIFY(eventually([] { return QApplication::activeModalWidget() != nullptr; }));
        QTest::keyClicks(QApplication::activeModalWidget()->findChild<QLineEdit*>(), u"Hourly"_qs);
        QTest::keyClick(QApplication::activeModalWidget(), Qt::Key_Return);
        click("discard");
        click("confirm");
        clickRow("folders", u"Templates"_qs);
        clickRow("messages", u"Hourly"_qs);
        trigger("edit");
        click("send");
        QVERIFY(lists("tracker", u"Nothing to report"_qs));
        QCOMPARE(messagesAt(demo->alpha(), {.folder = store::folder::templates}).size(), 1);
    }

    void searchesSortsDeletesAndUndoes() {
        fromBravo(u"Bridge intact"_qs, Precedence::Immediate);
        fromBravo(u"Bridge down"_qs);
        fromBravo(u"Rations arrived"_qs);
        const auto* list = control<QAbstractItemView>("messages");
        const auto holds = [list](int rows) {
            return eventually([=] { return list->model()->rowCount() == rows; });
        };
        QVERIFY(holds(3));
        control<QComboBox>("order")->setCurrentText(u"By precedence"_qs);
        QVERIFY(eventually([list] { return rowWith(list, u"intact"_qs) == 0; }));
        type("search", u"\"bri"_qs);
        QVERIFY(holds(2));
        clickRow("messages", u"intact"_qs);
        clickRow("messages", u"down"_qs, Qt::ControlModifier);
        QTest::keyClick(control("messages"), Qt::Key_Delete);
        QVERIFY(holds(0));
        QCOMPARE(messagesAt(demo->alpha(), {.folder = store::folder::trash}).size(), 2);
        trigger("undoMove");
        QVERIFY(holds(2));
    }

    void retriesAndCancelsFromTheTracker() {
        ask(demo->bravo(),
            [](station::Context& context) { return station::setLinkStopped(context, u"net"_qs, true); });
        click("guideCompose");
        type("text", u"Anyone?"_qs);
        click("send");
        clickRow("tracker", u"Retransmit in 0:"_qs);
        trigger("trackerCancel");
        QVERIFY(lists("tracker", u"Cancelled"_qs));
        ask(demo->bravo(),
            [](station::Context& context) { return station::setLinkStopped(context, u"net"_qs, false); });
        QVERIFY(
            eventually([&] { return demo->bravo().links().last().status.state == links::LinkState::Up; }));
        trigger("trackerRetry");
        QVERIFY(lists("tracker", u"WILCO"_qs));
    }

    void flashRaisesABannerInPlainTextUntilDismissed() {
        const QString markup = u"<b>Contact</b> <img src=x>"_qs;
        QSignalSpy raised(&window(), &widgets::MainWindow::alarmRaised);
        fromBravo(markup, Precedence::Flash);
        QVERIFY(notices("alarmBanner", markup));
        QCOMPARE(raised.size(), 1);
        const QVariantList notification =
            widgets::notificationOf(raised[0][0].value<store::Alarm>(), true).arguments();
        QVERIFY(notification.at(4).toString().contains(u"&lt;b&gt;Contact"));
        QVERIFY(notification.at(6).toMap().contains(u"sound-name"_qs));
        click("openAlarm");
        QVERIFY(reads(markup));
        QVERIFY(control<QAbstractItemView>("messages")
                    ->model()
                    ->index(0, 0)
                    .data(Qt::ToolTipRole)
                    .toString()
                    .contains(u"&lt;b&gt;"));
        for (const QLabel* label : window().findChildren<QLabel*>())
            QVERIFY(!label->text().contains(markup) || label->textFormat() == Qt::PlainText);

        workstation.emplace(demo->alpha(), demo.get());
        click("dismissAlarm");
        QVERIFY(eventually([] { return !shows("alarmBanner"); }));
    }

    void exportsAMessageAndTheLog() {
        const QTemporaryDir folder;
        const auto saved = [&](const QString& name) {
            pickFile(folder.filePath(name));
            return eventually([&] { return QFile::exists(folder.filePath(name)); })
                       ? must(readFile(folder.filePath(name)))
                       : QByteArray();
        };
        fromBravo(u"For the file"_qs);
        clickRow("messages", u"For the file"_qs);
        trigger("export");
        QCOMPARE(saved(u"message.txt"_qs), "For the file");
        trigger("logView");
        trigger("logCsv");
        QVERIFY(saved(u"log.csv"_qs).contains("For the file"));
    }
};

WILCO_TEST(TrafficTest)
#include "traffic_test.moc"
