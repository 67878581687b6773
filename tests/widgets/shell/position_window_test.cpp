#include "tests/support/pseudo_terminal.h"
#include "tests/support/receiver_sentences.h"
#include "tests/widgets/shell/window_rig.h"

#include <QSpinBox>
#include <QTabWidget>

using namespace wilco;
using namespace wilco::test;

class PositionWindowTest : public WindowRig {
    Q_OBJECT

    /// What a new position report starts with, and the remark under that.
    QString filledIn() {
        Q_EMIT workstation->workspace().compose({.form = u"position-report"_qs}, std::nullopt);
        auto* edit = control<QLineEdit>("units[0].position");
        QString text = edit->text() + u" | "_qs +
                       edit->window()->findChild<QLabel*>(u"units[0].position.remark"_qs)->text();
        delete edit->window();
        return text;
    }

private slots:
    void init() { open(); }
    void cleanup() { close(); }

    void aReceiverIsSetShownAndFillsForms() {
        const PseudoTerminal receiver;
        const QAction* lamp = window().findChild<QAction*>(u"fix"_qs);
        QVERIFY(!lamp->isVisible());
        trigger("showSettings");
        auto* tabs = control<QTabWidget>("settingsTabs");
        tabs->setCurrentIndex(tabs->count() - 2);
        QVERIFY(eventually([] { return control<QLineEdit>("positionBaud")->text() == u"4800"; }));
        control<QSpinBox>("positionInterval")->setValue(60);
        QVERIFY(notices("positionNotice", u"need addressees"_qs));
        QVERIFY(eventually([] { return control<QSpinBox>("positionInterval")->value() == 0; }));
        type("positionReceiver", receiver.device());
        QTest::keyClick(control("positionReceiver"), Qt::Key_Return);
        QVERIFY(eventually([lamp] { return lamp->isVisible(); }));
        QCOMPARE(lamp->text(), u"No fix"_qs);
        const QString unfilled = filledIn();
        QVERIFY2(unfilled.startsWith(u" | Position: The position receiver"), qPrintable(unfilled));

        QVERIFY(eventually([&] {
            receiver.write(fixSentence(utcNow()));
            return lamp->text() == u"Fix";
        }));
        QVERIFY(notices("positionFix", u"32U PU"_qs));
        QVERIFY(filledIn().startsWith(u"32U PU"));
        photograph(tabs->window(), u"position"_qs);
        photograph(&window(), u"position-lamp"_qs);

        tabs->setCurrentIndex(0);
        control<QSpinBox>("overdue")->setValue(120);
        QVERIFY(notices("stationNotice", u"Saved"_qs));
        const auto settings = [](station::Context& context) -> Result<station::Settings> {
            return station::settingsOf(context);
        };
        QCOMPARE(ask(demo->alpha(), settings).positioning.receiver, receiver.device());
    }
};

WILCO_TEST(PositionWindowTest)
#include "position_window_test.moc"
