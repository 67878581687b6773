#include "core/io/documents/parts.h"
#include "core/station/kinds/content.h"
#include "core/station/kinds/fax/fax_type.h"
#include "core/station/kinds/vmf/vmf_type.h"
#include "tests/widgets/shell/window_rig.h"
#include "widgets/fax/page_view.h"
#include "widgets/shell/launcher.h"

#include <QPainter>
#include <QPdfWriter>

using namespace wilco;
using namespace wilco::test;

/// Whole tasks by key and pointer events that pass through an X server and a window manager. The test looks
/// at the widgets only to know when to go on.
class TasksOnScreenTest : public WindowRig {
    Q_OBJECT

    static void xdotool(const QStringList& arguments) {
        QProcess process;
        process.start(u"xdotool"_qs, arguments);
        QVERIFY(eventually([&] { return process.state() == QProcess::NotRunning; }));
        QVERIFY(process.error() == QProcess::UnknownError && process.exitCode() == 0);
    }

    void press(const QString& key) {
        ++m_keys;
        xdotool({u"key"_qs, key});
    }

    static void write(const QString& text) { xdotool({u"type"_qs, text}); }

    static QStringList moveTo(const QWidget* widget, const QPoint& point) {
        const QPoint global = widget->mapToGlobal(point);
        return {u"mousemove"_qs, QString::number(global.x()), QString::number(global.y())};
    }

    static void pointAndClick(const QWidget* widget, std::optional<QPoint> point = {}) {
        xdotool(moveTo(widget, point.value_or(widget->rect().center())) << u"click"_qs << u"1"_qs);
    }

    [[nodiscard]] static bool focusIsIn(const char* name) {
        return eventually([name] {
            return QApplication::focusWidget() &&
                   QApplication::focusWidget()->objectName() == QLatin1String(name);
        });
    }

    [[nodiscard]] static bool comesToTheFront(const char* name) {
        return eventually([window = control(name)] { return QApplication::activeWindow() == window; });
    }

    [[nodiscard]] static bool fitsTheScreen(const QWidget* window) {
        return window->screen()->geometry().contains(window->frameGeometry());
    }

    station::Content onlyAtBravo(const store::Kind& kind) {
        const store::MessageQuery query{.folder = store::folder::inbox, .kind = kind};
        if (!eventually([&] { return messagesAt(demo->bravo(), query).size() == 1; }))
            qFatal("Nothing reaches BRAVO.");
        return ask(demo->bravo(), [id = messagesAt(demo->bravo(), query).first().id](
                                      station::Context& context) { return station::contentOf(context, id); });
    }

    int m_keys = 0;

private slots:
    void initTestCase() {
        QVERIFY2(QApplication::platformName() == u"xcb", "Run it through tests/support/on-screen.sh.");
    }
    void init() { m_keys = 0; }
    void cleanup() { close(); }

    void fromTheFirstRunToTheFirstReceipt() {
        const QTemporaryDir folder;
        LiveStation far(u"FAR"_qs, 2);
        far.start();
        widgets::Launcher launcher(station::Folder(folder.filePath(u"near"_qs)));
        launcher.openStation();
        const auto fill = [this](const char* dialog, const QList<std::pair<const char*, QString>>& fields) {
            QVERIFY(comesToTheFront(dialog) && fitsTheScreen(control(dialog)));
            for (const auto& [field, value] : fields) {
                for (int tabs = 0; QApplication::focusWidget()->objectName() != QLatin1String(field);
                     ++tabs) {
                    QVERIFY2(tabs < 4, field);
                    const QWidget* before = QApplication::focusWidget();
                    press(u"Tab"_qs);
                    QVERIFY(eventually([before] { return QApplication::focusWidget() != before; }));
                }
                write(value);
            }
            press(u"Return"_qs);
        };
        fill("firstRun", {{"name", u"NEAR"_qs}, {"urn", u"1"_qs}});
        fill("linkDialog", {{"name", u"net"_qs}, {"bind", freshLoopback()}});
        fill("unitDialog", {{"name", u"FAR"_qs}, {"urn", u"2"_qs}, {"address", far.host}});
        QVERIFY(notices("radioCheckNotice", u"FAR answered over link net. Round trip: "_qs));
        QCOMPARE(far.inbox().size(), 1);
    }

    void aMedevacRequestByKeyboardAlone() {
        open();
        press(u"ctrl+n"_qs);
        QVERIFY(focusIsIn("to"));
        write(u"BRAVO"_qs);
        press(u"Return"_qs);
        write(u"medevac"_qs);
        for (const auto& [field, value] : {std::pair("pickup", u"32U QV 06700 80600"_qs),
                                           {"patients[0].count", u"2"_qs},
                                           {"patients[0].urgency", u"urgent s"_qs},
                                           {"patients[0].carriage", u"l"_qs},
                                           {"security", u"p"_qs},
                                           {"marking", u"s"_qs}}) {
            press(u"Return"_qs);
            QVERIFY2(focusIsIn(field), field);
            write(value);
        }
        QVERIFY(
            eventually([] { return control<QTextBrowser>("readBack")->toPlainText().contains(u"smoke"); }));
        QVERIFY(fitsTheScreen(control("composer")));
        fromBravo(u"Take cover"_qs, Precedence::Flash);
        QVERIFY(notices("urgentWhileWriting", u"Take cover"_qs));
        photograph(control("composer"), u"medevac"_qs);
        press(u"ctrl+Return"_qs);
        QCOMPARE(m_keys, 9);

        const station::Content request = onlyAtBravo(station::vmfKind);
        for (const QString& line : {u"Pickup site: 32U QV 0670"_qs, u"Call sign: ALPHA"_qs, u"Count: 2"_qs,
                                    u"Urgency: urgent surgical"_qs, u"Carriage: litter"_qs,
                                    u"Security of site: possible enemy"_qs, u"Marking of site: smoke"_qs})
            QVERIFY2(request.reading.plainText().contains(line), qPrintable(request.reading.plainText()));
    }

    void anOrderIsAnsweredCantco() {
        open();
        demo->sendOrder();
        QVERIFY(lists("messages", u"Reply needed"_qs));
        auto* list = control<QAbstractItemView>("messages");
        const QModelIndex order = list->model()->index(rowWith(list, u"Reply needed"_qs), 0);
        pointAndClick(list->viewport(), list->visualRect(order).center());
        control("cantco");
        press(u"alt+4"_qs);
        QVERIFY(focusIsIn("cantcoReason"));
        write(u"amm"_qs);
        control("sendCantco");
        QVERIFY(fitsTheScreen(&window()));
        photograph(&window(), u"cantco"_qs);
        press(u"Return"_qs);
        QVERIFY(eventually([&] {
            return ask(demo->bravo(), [](station::Context& context) -> Result<bool> {
                const store::Message sent = store::listMessages(context.db(), {}).first();
                return sent.state == delivery::State::Cantco &&
                       store::deliveriesOf(context.db(), sent.id).first().reason == u"ammunition";
            });
        }));
    }

    void aPdfIsCroppedAndFaxed() {
        const QTemporaryDir folder;
        const QString path = folder.filePath(u"sketch.pdf"_qs);
        {
            QPdfWriter pdf(path);
            pdf.setResolution(72);
            QPainter painter(&pdf);
            painter.fillRect(100, 100, 300, 40, Qt::black);
            painter.fillRect(100, 650, 300, 40, Qt::black);
        }
        open();
        press(u"ctrl+shift+f"_qs);
        QVERIFY(comesToTheFront("faxComposer"));
        write(u"BRAVO-FAX"_qs);
        press(u"ctrl+o"_qs);
        QVERIFY(focusIsIn("fileNameEdit"));
        write(path);
        press(u"Return"_qs);
        auto* page = control("faxComposer")->findChild<widgets::PageView*>();
        QVERIFY(eventually([page] { return page->isActiveWindow() && page->page().height() > 0; }));
        control("send");
        const int whole = page->page().height();

        press(u"ctrl+k"_qs);
        control("applyCrop");
        const QRect sheet = page->pageRect().toRect();
        xdotool(moveTo(page->viewport(), sheet.topLeft() + QPoint(1, 1))
                << u"mousedown"_qs << u"1"_qs << moveTo(page->viewport(), sheet.center())
                << moveTo(page->viewport(), {sheet.right() - 1, sheet.center().y()}) << u"mouseup"_qs
                << u"1"_qs);
        pointAndClick(control("applyCrop"));
        QVERIFY(eventually([&] { return page->page().height() < whole * 6 / 10; }));
        const fax::Page cropped = page->page();
        QVERIFY(cropped.height() > whole * 4 / 10 && fitsTheScreen(control("faxComposer")));
        photograph(control("faxComposer"), u"cropped"_qs);
        pointAndClick(control("send"));

        const store::MessageId id = onlyAtBravo(station::faxKind).message.id;
        const Part part = ask(demo->bravo(), [id](station::Context& context) -> Result<Part> {
            return store::partOf(context.db(), id, 0).value_or(Part());
        });
        QVERIFY(must(documents::toPage(part)) == cropped);
    }
};

WILCO_TEST(TasksOnScreenTest)
#include "tasks_on_screen_test.moc"
