#include "core/io/documents/parts.h"
#include "core/io/documents/sample.h"
#include "core/station/directory/directory.h"
#include "core/station/kinds/fax/fax_type.h"
#include "core/station/kinds/memo/memo_draft.h"
#include "core/station/kinds/memo/memo_type.h"
#include "tests/widgets/shell/window_rig.h"
#include "widgets/common/fitting.h"
#include "widgets/fax/page_pane.h"
#include "widgets/memo/picture_pane.h"

#include <QCheckBox>
#include <QPlainTextEdit>
#include <QRegularExpression>
#include <QScrollArea>
#include <QStandardItemModel>
#include <QStatusBar>
#include <QTreeWidget>

using namespace wilco;
using namespace wilco::test;

/// Small things that an operator meets on every watch.
class DetailsTest : public WindowRig {
    Q_OBJECT

    void memoFromBravo() {
        ask(demo->bravo(), [](station::Context& context) {
            station::Draft draft{.to = {u"ALPHA"_qs},
                                 .text = u"Two trucks\nleave at dawn"_qs,
                                 .parts = {{u"load.txt"_qs, "Fuel"}}};
            station::MemoExtras extras;
            extras.fields[memo::FieldId::Subject] = QStringList{u"Supply"_qs};
            extras.storeIn(draft);
            return station::send(context, draft);
        });
        clickRow("messages", u"Supply"_qs);
        QVERIFY(reads(u"Two trucks"_qs));
    }

    static QColor colorAt(QWidget& widget, int x, int y) { return widget.grab().toImage().pixelColor(x, y); }

private slots:
    void init() { open(); }
    void cleanup() { close(); }

    void anAlarmMovesNothing() {
        demo->sendOrder();
        clickRow("messages", u"Reply needed"_qs);
        const auto places = [this] {
            QCoreApplication::sendPostedEvents();
            return QList{control("messages")->mapTo(&window(), QPoint()),
                         control("wilco")->mapTo(&window(), QPoint())};
        };
        control("wilco");
        const QList<QPoint> before = places();
        fromBravo(QString(u"Contact at the ford. "_qs).repeated(20), Precedence::Flash);
        control("alarmBanner");
        QCOMPARE(places(), before);
        QVERIFY(control("dismissAlarm")->height() >= control("dismissAlarm")->sizeHint().height());
    }

    void aMemoHasAClipOneTimeFormatAndAQuotingReply() {
        memoFromBravo();
        QVERIFY(lists("messages", u"Attachments"_qs));
        const QString shown = control<QTextBrowser>("messageText")->toPlainText();
        QVERIFY2(shown.contains(u"Posted") && !shown.contains(QRegularExpression(uR"(\d\d:\d\d:\d\d)"_qs)),
                 qPrintable(shown));
        trigger("writeBack");
        const auto* text = control<QPlainTextEdit>("memoText");
        QVERIFY2(text->toPlainText().endsWith(u":\n> Two trucks\n> leave at dawn"),
                 qPrintable(text->toPlainText()));
        QCOMPARE(text->textCursor().position(), 0);
    }

    void theUndoHintGoesWhenItNoLongerHolds() {
        for (const char* next : {"undoMove", "logView"}) {
            fromBravo(QLatin1String(next));
            clickRow("messages", QLatin1String(next));
            trigger("archive");
            QVERIFY(eventually([&] { return window().statusBar()->currentMessage().contains(u"undoes"); }));
            trigger(next);
            QCOMPARE(window().statusBar()->currentMessage(), QString());
        }
    }

    void typingReplacesAPresetAddresseeAndMatchesBeginningsFirst() {
        ask(demo->alpha(), [](station::Context& context) {
            return station::saveUnit(context, {.name = u"ABRAMS"_qs, .link = u"fax"_qs}, station::Saving::New)
                .map([] { return true; });
        });
        Q_EMIT workstation->workspace().composeNew(station::faxKind, {demo::bravoByFax});
        auto* to = control<QLineEdit>("to");
        QCOMPARE(to->selectedText(), demo::bravoByFax);
        QVERIFY(eventually([] {
            type("to", u"br"_qs);
            return QApplication::activePopupWidget() != nullptr;
        }));
        QTest::keyClick(QApplication::activePopupWidget(), Qt::Key_Tab);
        QVERIFY2(to->text().startsWith(u"BRAVO"), qPrintable(to->text()));
    }

    void aFaxIsCancelledInItsViewAndTurningItLeavesTheNext() {
        const auto send = [this] {
            return ask(demo->alpha(), [](station::Context& context) {
                const Part page = documents::samplePart({}, u"ALPHA"_qs, u"BRAVO"_qs);
                return station::send(context, {.kind = station::faxKind,
                                               .to = {demo::bravoByFax},
                                               .parts = QList<Part>(20, page),
                                               .details = documents::toJson(fax::Mode())});
            });
        };
        send();
        send();
        trigger("faxView");
        auto* list = control<QAbstractItemView>("faxList");
        const auto* view = control<widgets::PageView>("pageView");
        const auto isTurned = [view] {
            return (view->pageRect().height() > view->pageRect().width()) !=
                   (view->page().lengthMm() > view->page().widthMm());
        };
        QVERIFY(eventually([&] { return view->page().height() > 0 && list->model()->rowCount() == 2; }));
        view->parentWidget()->findChild<QAction*>(u"turnRight"_qs)->trigger();
        QVERIFY(isTurned());
        list->setCurrentIndex(list->model()->index(1 - list->currentIndex().row(), 0));
        QVERIFY(eventually([view] { return view->page().height() > 0; }));
        QVERIFY(!isTurned());
        trigger("cancelFax");
        QVERIFY(lists("faxList", u"Cancelled"_qs));
    }

    void aPictureZooms() {
        widgets::PicturePane pane(u"map"_qs);
        pane.resize(400, 300);
        pane.show();
        QImage map(2000, 1000, QImage::Format_RGB32);
        map.fill(Qt::white);
        pane.setImage(map);
        const QWidget* canvas = pane.findChild<QScrollArea*>()->widget();
        QCOMPARE(canvas->width(), 400);
        pane.findChild<QAction*>(u"zoomIn"_qs)->trigger();
        QCOMPARE(canvas->width(), 500);
    }

    void aColumnWidensForItsCountdown() {
        QStandardItemModel model(1, 2);
        QTreeView view;
        view.setModel(&model);
        widgets::keepColumnsWhole(&view, {0});
        view.show();
        const QString countdown = u"Erneute Übertragung in 1:02:03"_qs;
        model.setData(model.index(0, 0), countdown);
        QVERIFY(eventually(
            [&] { return view.columnWidth(0) > view.fontMetrics().horizontalAdvance(countdown); }));
    }

    void folderNamesStayWholeBesideALargeCount() {
        auto* folders = control<QTreeWidget>("folders");
        widgets::fitWithin(&window(), {0, 0, 960, 540});
        QFont bold;
        bold.setBold(true);
        folders->topLevelItem(0)->setFont(1, bold);
        folders->topLevelItem(0)->setText(1, u"999+"_qs);
        const QAbstractItemView* cells = folders;
        QVERIFY(cells->sizeHintForColumn(0) + cells->sizeHintForColumn(1) <= folders->viewport()->width());
    }

    void atNightOutlinesShowAndPaperIsDim() {
        trigger("nightTheme");
        QVERIFY(eventually([] { return widgets::currentTheme() == widgets::Theme::Night; }));
        QVERIFY(widgets::paperColor(QApplication::palette()).valueF() < 0.5F);
        QCheckBox box;
        QCOMPARE(colorAt(box, 0, box.sizeHint().height() / 2), widgets::inkOf(widgets::Tone::Quiet));
        QWidget* order = control("order");
        QVERIFY(colorAt(*order, order->width() / 2, 0) != widgets::inkOf(widgets::Tone::Accent));
        order->setFocus();
        QCOMPARE(colorAt(*order, order->width() / 2, 0), widgets::inkOf(widgets::Tone::Accent));
    }
};

WILCO_TEST(DetailsTest)
#include "details_test.moc"
