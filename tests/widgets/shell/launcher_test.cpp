#include "core/io/files/files.h"
#include "tests/widgets/shell/window_rig.h"
#include "widgets/shell/launcher.h"

#include <QCheckBox>
#include <QMessageBox>
#include <QScopeGuard>
#include <QSignalSpy>

#include <csignal>
#include <sys/resource.h>

using namespace wilco;
using namespace wilco::test;

/// The window on a station of its own, as `wilco` opens it: keeping it safe, and what it says when it is not.
class LauncherTest : public QObject {
    Q_OBJECT

    void launch(const QString& path) {
        const station::Folder folder(path);
        if (folder.holdsStation()) {
            QSettings preferences(folder.preferences(), QSettings::IniFormat);
            widgets::Preferences{.language = u"en"_qs, .notify = false}.save(preferences);
        }
        m_launcher.emplace(folder).openStation();
    }

    static void choose(const char* action) {
        control<widgets::MainWindow>()->findChild<QAction*>(QLatin1String(action))->trigger();
    }

    [[nodiscard]] static bool tells(const QString& text) {
        auto* box = control<QMessageBox>();
        const bool told = box->text().contains(text);
        box->accept();
        return told;
    }

    [[nodiscard]] QString database() const { return station::Folder(m_near->folder()).database(); }

    /// Gives the file as it then is.
    QByteArray overwrite(qsizetype at, const QByteArray& octets) {
        const QByteArray changed = must(readFile(database())).replace(at, octets.size(), octets);
        overwriteFile(database(), changed);
        return changed;
    }

    std::optional<LiveStation> m_near;
    std::optional<LiveStation> m_far;
    std::optional<widgets::Launcher> m_launcher;

private slots:
    void init() {
        m_near.emplace(u"NEAR"_qs, 1).introduce(m_far.emplace(u"FAR"_qs, 2));
        m_far->start();
    }

    void cleanup() { m_launcher.reset(); }

    void backsUpWhileRunningAndRestores() {
        const QString backup = m_near->path(u"near.wilco"_qs);
        launch(m_near->folder());
        m_far->run(u"send --to NEAR --text Earlier --wait"_qs);
        choose("backUp");
        pickFile(backup);
        QVERIFY(eventually([&] { return QFile::exists(backup); }));
        m_far->run(u"send --to NEAR --text Later --wait"_qs);
        choose("backUp");
        pickFile(backup);
        QVERIFY(tells(u"never overwrites"_qs));

        choose("restoreStation");
        pickFile(m_near->write(u"notes.wilco"_qs, "This is no backup."));
        click("confirm");
        QVERIFY(notices("standbyNotice", u"notes.wilco is "_qs));
        click("openStation");
        QVERIFY(lists("messages", u"Later"_qs));

        choose("restoreStation");
        pickFile(backup);
        photograph(control<QMessageBox>(), u"restore"_qs);
        click("confirm");
        QVERIFY(tells(u"station.db.before-"_qs));
        QVERIFY(lists("messages", u"Earlier"_qs));
        QCOMPARE(m_near->inbox().size(), 1);
        m_far->run(u"send --to NEAR --text Again --wait"_qs);
    }

    void aDamagedDatabaseIsNamedAndReplacedByABackup() {
        const QString backup = m_near->path(u"near.wilco"_qs);
        m_near->run(u"backup"_qs, {backup});
        const QByteArray damaged = overwrite(4096, QByteArray(16384, 'x'));
        launch(m_near->folder());
        QVERIFY(notices("standbyNotice", u"is damaged"_qs));
        photograph(control("standby"), u"damaged"_qs);
        click("restoreBackup");
        pickFile(backup);
        click("confirm");
        control<widgets::MainWindow>();
        const QFileInfoList aside = QDir(m_near->folder()).entryInfoList({u"station.db.before-*Z"_qs});
        QCOMPARE(must(readFile(aside.value(0).filePath())), damaged);
    }

    void aNewerDatabaseIsLeftAlone() {
        constexpr qsizetype lastOctetOfUserVersion = 63;
        const QByteArray newer = overwrite(lastOctetOfUserVersion, "\x7f");
        launch(m_near->folder());
        const QSignalSpy ended(&*m_launcher, &widgets::Launcher::ended);
        QVERIFY(notices("standbyNotice", u"upgrade Wilco"_qs));
        QVERIFY(!shows("restoreBackup"));
        click("quitStandby");
        QCOMPARE(ended.value(0), QVariantList{false});
        QCOMPARE(must(readFile(database())), newer);
    }

    void opensOnceTheServiceHasStopped() {
        m_near->start();
        launch(m_near->folder());
        QVERIFY(notices("standbyNotice", u"already running"_qs));
        QCOMPARE(m_near->stop(), 0);
        click("openStation");
        QVERIFY(eventually([] { return control<QLabel>("stationTitle")->text() == u"NEAR"; }));
    }

    void theFirstRunTakesABackup() {
        const QString backup = m_near->path(u"near.wilco"_qs);
        m_near->run(u"backup"_qs, {backup});
        launch(m_near->path(u"new"_qs));
        const QSignalSpy ended(&*m_launcher, &widgets::Launcher::ended);
        photograph(control("firstRun"), u"first-run"_qs);
        for (const QPushButton* button : control("firstRun")->findChildren<QPushButton*>())
            QVERIFY2(button->width() >= button->sizeHint().width(), qPrintable(button->text()));
        click("restoreBackup");
        pickFile(backup);
        QVERIFY(eventually([] { return control<QLabel>("stationTitle")->text() == u"NEAR"; }));
        QVERIFY(ended.isEmpty());
    }

    void aLinkIsRestrictedToTheAddressBook() {
        LiveStation stranger(u"STRANGER"_qs, 3);
        stranger.run(u"unit add NEAR --link net --urn 1 --address "_qs + m_near->host);
        stranger.start();
        launch(m_near->folder());
        choose("linksView");
        choose("editLink");
        click("known-only");
        photograph(control("linkDialog"), u"known-only"_qs);
        click("save");
        QVERIFY(eventually([] { return !shows("linkDialog"); }));
        QVERIFY(m_near->run(u"link list"_qs).contains(u"known-only"));
        m_far->run(u"send --to NEAR --text Known --wait"_qs);

        QVERIFY(stranger.reaches(stranger.run(u"send --to NEAR --text Unknown --retries 0 --timeout 5"_qs),
                                 u"timed-out"_qs));
        QCOMPARE(m_near->inbox().size(), 1);
    }

    void trafficAboveTheClearanceRaisesTheBanner() {
        m_far->run(u"link set net --cleared secret"_qs);
        launch(m_near->folder());
        m_far->run(u"send --to NEAR --text Plans --classification secret"_qs);
        QVERIFY(notices("alarmBanner", u"marked SECRET, but came over link net"_qs));
        QCOMPARE(m_near->array(u"alarm list"_qs).at(0)[u"kind"], u"clearance"_qs);
        click("openAlarm");
        QVERIFY(reads(u"Plans"_qs));
        photograph(control<widgets::MainWindow>(), u"clearance"_qs);
    }

    void aFullDiskRaisesTheBannerAndKeepsTheDraft() {
        launch(m_near->folder());
        choose("compose");
        type("to", u"FAR"_qs);
        {
            rlimit usual{};
            QCOMPARE(getrlimit(RLIMIT_FSIZE, &usual), 0);
            const rlimit full{0, usual.rlim_max};
            const auto handler = std::signal(SIGXFSZ, SIG_IGN);
            const auto makeRoom = qScopeGuard([&] {
                setrlimit(RLIMIT_FSIZE, &usual);
                std::signal(SIGXFSZ, handler);
            });
            QCOMPARE(setrlimit(RLIMIT_FSIZE, &full), 0);
            type("text", u"Still here"_qs);
            click("send");
            QVERIFY(notices("alarmBanner", u"Nothing can be stored"_qs));
            QVERIFY(notices("composerNotice", u"full"_qs));
            QVERIFY(!shows("dismissAlarm"));
        }
        control("dismissAlarm"); // The alarm stays, now as one that was stored.
        click("send");
        QVERIFY(lists("tracker", u"Still here | ROUTINE | FAR | net | Machine receipt"_qs));
    }
};

WILCO_TEST(LauncherTest)
#include "launcher_test.moc"
