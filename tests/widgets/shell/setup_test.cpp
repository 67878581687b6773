#include "tests/widgets/shell/window_rig.h"
#include "widgets/common/controls.h"
#include "widgets/settings/first_run_dialog.h"

#include <QMessageBox>
#include <QSignalSpy>
#include <QTabWidget>

using namespace wilco;
using namespace wilco::test;

/// From an empty folder to a receipt from another process, without the command line.
class SetupTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    LiveStation m_far{u"FAR"_qs, 2};
    std::unique_ptr<station::Station> m_station;
    std::optional<widgets::Workstation> m_workstation;

private slots:
    void theFirstRunMakesAStation() {
        const station::Folder folder(m_folder.path());
        auto* dialog = new widgets::FirstRunDialog(folder);
        QSignalSpy accepted(dialog, &QDialog::accepted);
        dialog->show();
        type("name", u"NEAR"_qs);
        click("save");
        QVERIFY(notices("firstRunNotice", u"Unit Reference Number"_qs));
        type("urn", u"1"_qs);
        click("save");
        QVERIFY(eventually([&] { return !accepted.isEmpty(); }));
        m_station = must(station::Station::start(folder));
        QSettings preferences(folder.preferences(), QSettings::IniFormat);
        widgets::Preferences{.language = u"en"_qs, .notify = false}.save(preferences);
        m_workstation.emplace(*m_station);
        m_far.start();
    }

    void testsAndAddsALink() {
        click("setupLink");
        type("name", u"net"_qs);
        type("bind", m_far.host);
        click("testLink");
        QVERIFY(notices("linkDialogNotice", u"is using it"_qs));
        type("bind", freshLoopback());
        click("testLink");
        QVERIFY(notices("linkDialogNotice", u"is up"_qs));
        click("save");
        QVERIFY(eventually([&] { return m_station->links().value(0).status.state == links::LinkState::Up; }));
    }

    void addsAndImportsUnits() {
        click("setupUnit");
        click("addUnit");
        type("name", u"FAR"_qs);
        type("address", u"10.1"_qs);
        click("save");
        QVERIFY(notices("unitDialogNotice", u"not an IP address"_qs));
        type("address", m_far.host);
        click("save");
        QVERIFY(lists("unitList", m_far.host));

        click("importUnits");
        pickFile(m_far.write(u"units.csv"_qs,
                             "Our units\nName;URN;Address;Rank\nGOOD;7;127.0.0.7\nBAD;x;127.0.0.8\n"));
        QVERIFY(lists("importRows", u"4 | Refused | BAD"_qs));
        QVERIFY(notices("importNotes", u"ignored: \"Rank\""_qs));
        click("save");
        QVERIFY(lists("unitList", u"GOOD"_qs));
        QCOMPARE(rowWith(control<QAbstractItemView>("unitList"), u"BAD"_qs), -1);
    }

    void changedSettingsApplyWithoutARestart() {
        auto* tabs = control<QTabWidget>("settingsTabs");
        tabs->setCurrentIndex(0);
        QVERIFY(eventually([] { return control<QLineEdit>("stationName")->text() == u"NEAR"; }));
        widgets::choose(control<QComboBox>("precedence"), Precedence::Priority);
        type("stationName", u"RENAMED"_qs);
        QTest::keyClick(control("stationName"), Qt::Key_Return);
        QVERIFY(eventually([] { return control<QLabel>("stationTitle")->text() == u"RENAMED"; }));
        tabs->setCurrentIndex(tabs->count() - 1);
        widgets::choose(control<QComboBox>("theme"), widgets::Theme::Night);
        QVERIFY(eventually([] { return widgets::currentTheme() == widgets::Theme::Night; }));
        control("settings")->close();

        m_workstation->window().findChild<QAction*>(u"compose"_qs)->trigger();
        type("to", u"far"_qs);
        type("text", u"First contact"_qs);
        click("send");
        QVERIFY(lists("tracker", u"PRIORITY | FAR | net | Machine receipt"_qs));
    }

    void quittingSaysWhatIsPending() {
        ask(*m_station, [](station::Context& context) {
            return station::send(context, {.to = {u"GOOD"_qs},
                                           .precedence = Precedence::Flash,
                                           .requests = {.machine = true},
                                           .retries = 3,
                                           .timeout = delivery::maxTimeout,
                                           .text = u"Nobody is there"_qs});
        });
        m_workstation->window().findChild<QAction*>(u"quit"_qs)->trigger();
        auto* question = control<QMessageBox>();
        QVERIFY2(question->text().contains(u"The most urgent is FLASH"), qPrintable(question->text()));
        question->button(QMessageBox::Cancel)->click();
        QVERIFY(m_workstation->window().isVisible());
    }

    void closingKeepsAnOpenDraftAndTheLayout() {
        QSignalSpy closed(&*m_workstation, &widgets::Workstation::closed);
        m_workstation->window().findChild<QAction*>(u"compose"_qs)->trigger();
        type("text", u"Unfinished"_qs);
        m_workstation->window().close();
        QVERIFY(eventually([&] { return !closed.isEmpty(); }));
        QCOMPARE(messagesAt(*m_station, {.folder = store::folder::drafts}).at(0).subject, u"Unfinished");
        m_workstation.emplace(*m_station);
        QVERIFY(shows("tracker"));
    }

    void cleanupTestCase() {
        m_workstation.reset();
        m_station.reset();
    }
};

WILCO_TEST(SetupTest)
#include "setup_test.moc"
