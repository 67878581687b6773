#include "tests/widgets/shell/window_rig.h"
#include "widgets/shell/launcher.h"

#include <QScopeGuard>

using namespace wilco;
using namespace wilco::test;

/// Hearing the far end: the first radio check, and the sound of its Flash traffic.
class FirstContactTest : public QObject {
    Q_OBJECT

private slots:
    void theFirstRunEndsInARadioCheck() {
        const QTemporaryDir folder;
        LiveStation far(u"FAR"_qs, 2);
        far.start();
        widgets::Launcher launcher(station::Folder(folder.filePath(u"near"_qs)));
        launcher.openStation();
        type("name", u"NEAR"_qs);
        type("urn", u"1"_qs);
        click("save");
        type("bind", freshLoopback());
        type("name", u"net"_qs);
        click("save");
        type("address", far.host);
        type("name", u"FAR"_qs);
        type("urn", u"3"_qs);
        click("save");
        QVERIFY(notices("radioCheckNotice", u"Compare the unit's URN"_qs));

        click("editCheckedUnit");
        type("urn", u"2"_qs);
        QTest::keyClick(control("urn"), Qt::Key_Return);
        QVERIFY(eventually([] { return !shows("unitDialog"); }));
        click("save");
        QVERIFY(notices("radioCheckNotice", u"FAR answered over link net. Round trip: "_qs));
        QVERIFY(eventually([] { return !shows("setupGuide") && !shows("alarmBanner"); }));
    }

    void theCommandChecksAUnit() {
        LiveStation near(u"NEAR"_qs, 1);
        LiveStation far(u"FAR"_qs, 2);
        near.introduce(far);
        QVERIFY(near.attempt(u"unit check FAR"_qs).err.contains("not running"));
        QVERIFY(near.array(u"unit list"_qs).at(0)[u"last_heard"].isNull());
        near.start();
        far.start();
        QVERIFY(near.object(u"unit check FAR"_qs)[u"round_trip_seconds"].toDouble() > 0);
        QVERIFY(near.array(u"unit list"_qs).at(0)[u"last_heard"].toString().endsWith(u'Z'));

        near.run(u"link stop net"_qs);
        near.run(u"send --to FAR --text Later"_qs);
        QVERIFY(eventually([&] { return near.run(u"track"_qs).contains(u"The link is stopped."); }));
        QVERIFY(near.attempt(u"unit check FAR"_qs).err.contains("Link net is stopped"));
    }

    void flashSoundsUntilItIsDismissed() {
        LiveStation near(u"NEAR"_qs, 1);
        LiveStation far(u"FAR"_qs, 2);
        near.introduce(far);
        far.start();
        // The first player has no sound server, and the second notes what it is given.
        for (const auto& [name, script] : {std::pair(u"pw-play"_qs, "#!/bin/sh\nexit 1\n"),
                                           {u"paplay"_qs, "#!/bin/sh\nhead -c 4 \"$1\" >>\"$0.played\"\n"}})
            QVERIFY(QFile::setPermissions(near.write(name, script), QFile::ReadOwner | QFile::ExeOwner));
        const auto restore = qScopeGuard([path = qgetenv("PATH")] { qputenv("PATH", path); });
        qputenv("PATH", near.path(u"."_qs).toLocal8Bit() + ':' + qgetenv("PATH"));

        const auto running = must(station::Station::start(station::Folder(near.folder())));
        const widgets::Preferences usual{.notify = false};
        widgets::Notifier notifier(*running, usual, std::chrono::milliseconds(100));
        notifier.announce({.kind = store::AlarmKind::LinkLost});
        far.run(u"send --to NEAR --text Contact --precedence flash"_qs);
        QVERIFY(eventually([&] {
            QFile played(near.path(u"paplay.played"_qs));
            return played.open(QIODevice::ReadOnly) && played.readAll().startsWith("RIFFRIFFRIFF");
        }));
        near.run(u"alarm dismiss --all"_qs);
        QVERIFY(eventually([&] { return !notifier.ringing(); }));
    }
};

WILCO_TEST(FirstContactTest)
#include "first_contact_test.moc"
