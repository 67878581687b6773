#include "tests/widgets/shell/window_rig.h"
#include "widgets/settings/first_run_dialog.h"

#include <QComboBox>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>

using namespace wilco;
using namespace wilco::test;

/// Keys go to whatever has the focus, and clicks to whatever lies under the pointer, as a person's do.
class KeyboardTest : public WindowRig {
    Q_OBJECT

    static void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
        QWidget* popup = QApplication::activePopupWidget();
        QTest::keyClick(popup ? popup : QApplication::focusWidget(), key, modifiers);
    }

    static bool focusComesTo(const char* name) {
        return eventually([name] {
            return QApplication::focusWidget() &&
                   QApplication::focusWidget()->objectName() == QLatin1String(name);
        });
    }

    void openOrder() {
        demo->sendOrder();
        clickRow("messages", u"Reply needed"_qs);
        control("wilco");
    }

private slots:
    void init() { open(); }
    void cleanup() { close(); }

    void enterCreatesTheStationAtTheFirstRun() {
        const QTemporaryDir place;
        const station::Folder folder(place.filePath(u"new"_qs));
        (new widgets::FirstRunDialog(folder))->show();
        QVERIFY(focusComesTo("name"));
        QTest::keyClicks(QApplication::focusWidget(), u"DELTA"_qs);
        press(Qt::Key_Tab);
        QTest::keyClicks(QApplication::focusWidget(), u"44"_qs);
        press(Qt::Key_Return);
        QVERIFY(eventually([] { return !shows("firstRun"); }));
        QVERIFY(folder.holdsStation());
    }

    void enterSavesALinkAndDoesNotTestIt() {
        Q_EMIT workstation->workspace().editLink({});
        QVERIFY(focusComesTo("name"));
        QVERIFY(control<QPushButton>("save")->isDefault() && !control<QPushButton>("testLink")->isDefault());
    }

    void noReplyButtonMovesUnderThePointer() {
        demo->sendOrder();
        clickRow("messages", u"Reply needed"_qs);
        const QPoint wilco = control("wilco")->mapTo(&window(), QPoint());
        click("oprack");
        QVERIFY(eventually([&] { return !window().findChild<QWidget*>(u"oprack"_qs)->isEnabled(); }));
        QCoreApplication::processEvents();
        QCOMPARE(control("wilco")->mapTo(&window(), QPoint()), wilco);
        QVERIFY(!qobject_cast<QPushButton*>(QApplication::focusWidget()));
    }

    void anAmplificationIsKeptAndAReasonMustBeChosen() {
        fromBravo(u"Weather"_qs);
        openOrder();
        type("amplification", QString(51, u'x'));
        clickRow("messages", u"Weather"_qs);
        QVERIFY(eventually([] { return !shows("replyBar"); }));
        clickRow("messages", u"Reply needed"_qs);
        QCOMPARE(control<QLineEdit>("amplification")->text().size(), 51);
        QVERIFY(std::ranges::any_of(control("replyBar")->findChildren<QLabel*>(),
                                    [](const QLabel* label) { return label->text().contains(u"51 of 50"); }));
        click("cantco");
        QCOMPARE(control<QComboBox>("cantcoReason")->currentIndex(), -1);
        QVERIFY(!window().findChild<QWidget*>(u"sendCantco"_qs)->isEnabled());
    }

    void deletingAnUnansweredOrderAsksFirst() {
        openOrder();
        trigger("delete");
        control("confirm");
        QVERIFY(messagesAt(demo->alpha(), {.folder = store::folder::trash}).isEmpty());
        click("confirm");
        QVERIFY(eventually(
            [&] { return messagesAt(demo->alpha(), {.folder = store::folder::trash}).size() == 1; }));
    }

    void tabTakesTheSuggestionAndEntersTheForm() {
        trigger("compose");
        QVERIFY(focusComesTo("to"));
        QVERIFY(eventually([] {
            type("to", u"br"_qs);
            return QApplication::activePopupWidget() != nullptr;
        }));
        press(Qt::Key_Tab);
        QCOMPARE(control<QLineEdit>("to")->text(), u"BRAVO"_qs);

        auto* forms = control<QComboBox>("form");
        forms->setCurrentIndex(forms->findText(u"Spot"_qs, Qt::MatchStartsWith));
        forms->setFocus();
        QVERIFY(focusComesTo("form"));
        press(Qt::Key_Tab);
        QVERIFY(control<QScrollArea>("form")->isAncestorOf(QApplication::focusWidget()));
        press(Qt::Key_T, Qt::AltModifier);
        QVERIFY(focusComesTo("to"));
    }

    void theWatchIsHandedOverByKeys() {
        openOrder();
        trigger("logView");
        QVERIFY(focusComesTo("log"));
        press(Qt::Key_H, Qt::ControlModifier);
        auto* name = control<QDialog>()->findChild<QLineEdit*>();
        QTest::keyClicks(name, u"Okafor"_qs);
        QTest::keyClick(name, Qt::Key_Return);
        QVERIFY(control<QTextBrowser>("handoverSheet")->toPlainText().contains(u"Move to checkpoint 4"));
        QVERIFY(lists("log", u"handed over to Okafor"_qs));
    }

    void downGoesFromTheSearchToItsResults() {
        fromBravo(u"Weather"_qs);
        type("search", u"weath"_qs);
        QVERIFY(lists("messages", u"Weather"_qs));
        press(Qt::Key_Down);
        QVERIFY(focusComesTo("messages"));
        QVERIFY(reads(u"Weather"_qs));
    }
};

WILCO_TEST(KeyboardTest)
#include "keyboard_test.moc"
