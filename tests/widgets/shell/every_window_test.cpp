#include "core/io/documents/sample.h"
#include "core/io/files/files.h"
#include "core/station/kinds/fax/fax_type.h"
#include "tests/widgets/shell/window_checks.h"
#include "tests/widgets/shell/window_rig.h"
#include "widgets/common/fitting.h"
#include "widgets/inspector/compare_dialog.h"
#include "widgets/inspector/edit_dialog.h"
#include "widgets/inspector/replay_dialog.h"
#include "widgets/memo/attachment_viewer.h"
#include "widgets/settings/first_run_dialog.h"
#include "widgets/settings/import_dialog.h"
#include "widgets/settings/radio_check_dialog.h"
#include "widgets/settings/unit_dialog.h"
#include "widgets/shell/standby_dialog.h"

#include <QDirIterator>
#include <QRegularExpression>
#include <QTabWidget>

using namespace wilco;
using namespace wilco::test;

/// Opens every window and dialog, in each language, on the smallest screen that Wilco supports.
class EveryWindowTest : public WindowRig {
    Q_OBJECT

    /// 1920 x 1080 at a scale of 2. What fits it fits 1024 x 600.
    static constexpr QRect screen{0, 0, 960, 540};

    /// Object names, or class names where there is none.
    struct Expected {
        const char* focus;
        const char* defaultButton = "";
    };

    void report(const QString& fault) {
        qInfo().noquote() << fault;
        ++m_faults;
    }

    void visit(QWidget* top, const QString& place, const Expected& expected) {
        m_visited += QString::fromLatin1(typeid(*top).name());
        widgets::fitWithin(top, screen);
        top->activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(top));
        QStringList faults;
        // Some of what a window shows is read in the background.
        std::ignore = QTest::qWaitFor(
            [&] {
                QCoreApplication::sendPostedEvents();
                faults = whatIsCut(top);
                if (nameOf(top->focusWidget()) != QLatin1String(expected.focus))
                    faults << u"the focus is on "_qs + nameOf(top->focusWidget());
                return faults.isEmpty();
            },
            500);
        photograph(top, u"%1-%2"_qs.arg(QLatin1String(QTest::currentDataTag()), place));
        if (top->width() > screen.width() || top->height() > screen.height() - 28)
            faults << u"it needs %1 x %2"_qs.arg(top->width()).arg(top->height());
        if (nameOf(defaultButtonOf(top)) != QLatin1String(expected.defaultButton))
            faults << u"Enter presses \"%1\""_qs.arg(nameOf(defaultButtonOf(top)));
        const QPointer first = top->focusWidget();
        for (const QString& fault : faults + whatTabMisses(top))
            report(place + u": "_qs + fault);
        if (first)
            first->setFocus();
    }

    void visitAndClose(QWidget* top, const QString& place, const Expected& expected) {
        top->show();
        visit(top, place, expected);
        const QPointer open = top;
        top->close();
        QVERIFY(eventually([&] { return !open || !open->isVisible(); }));
    }

    void visitAndClose(const char* name, const Expected& expected) {
        visitAndClose(control(name), QLatin1String(name), expected);
    }

    QString fileWith(const QString& name, const QByteArray& octets) {
        must(writeFile(m_files.filePath(name), asOctets(octets)));
        return m_files.filePath(name);
    }

    void speak(const QString& language) {
        const QPointer<QWidget> before = &window();
        widgets::Preferences{.language = language, .notify = false}.save(
            workstation->workspace().preferences);
        Q_EMIT workstation->workspace().preferencesChanged();
        QVERIFY(eventually([&] { return language == u"en" || !before; }));
    }

    void visitTheViews() {
        demo->sendOrder();
        demo->sendFax();
        fromBravo(u"Contact, three vehicles at the ford"_qs, Precedence::Flash);
        ask(demo->alpha(), [](station::Context& context) {
            return station::send(context, {.to = {demo::bravoByUdp}, .text = u"Radio check"_qs});
        });
        control("alarmBanner");
        visit(&window(), u"messages"_qs, {"messages"});
        clickRow("messages", u"checkpoint 4"_qs);
        click("cantco");
        visit(&window(), u"reply"_qs, {"cantcoReason"});
        for (const char* name : {"showSettings", "delete"}) {
            const auto holders = window().findChild<QAction*>(QLatin1String(name))->associatedObjects();
            if (std::ranges::none_of(holders, [](QObject* holder) {
                    return qobject_cast<QToolButton*>(holder) && qobject_cast<QWidget*>(holder)->isVisible();
                }))
                report(QLatin1String(name) + u" has no button"_qs);
        }
        trigger("delete");
        visitAndClose(control("confirm")->window(), u"question"_qs, {"QPushButton", "QPushButton"});
        for (const auto& [view, focus] : {std::pair("tracker", "tracker"),
                                          {"map", "map"},
                                          {"fax", "faxList"},
                                          {"links", "linkList"},
                                          {"inspector", "frames"},
                                          {"log", "log"}}) {
            trigger(QByteArray(view) + "View");
            visit(&window(), QLatin1String(view), {focus});
        }
        auto* period = control<QComboBox>("logPeriod");
        period->setCurrentIndex(period->count() - 1);
        visit(&window(), u"log-between"_qs, {"log"});
    }

    void visitTheComposers() {
        trigger("compose");
        QWidget* composer = control("composer");
        visit(composer, u"composer"_qs, {"to"});
        auto* forms = control<QComboBox>("form");
        for (int form = 1; form < forms->count(); ++form) {
            forms->setCurrentIndex(form);
            control("to")->setFocus();
            visit(composer, u"composer-%1"_qs.arg(form), {"to"});
        }
        Q_EMIT workstation->workspace().pickPosition(control<QLineEdit>("to"));
        visitAndClose("positionPicker", {"map"});
        forms->setCurrentIndex(0);
        control<QAbstractButton>("moreHandling")->click();
        control("to")->setFocus();
        visitAndClose("composer", {"to"});

        trigger("composeMemo");
        visit(control("memoComposer"), u"memo"_qs, {"to"});
        control<QAbstractButton>("moreFields")->click();
        control<QAbstractButton>("moreHandling")->click();
        visitAndClose("memoComposer", {"to"});

        Q_EMIT workstation->workspace().compose({.kind = station::faxKind,
                                                 .to = {demo::bravoByFax},
                                                 .parts = {documents::samplePart({}, u"A"_qs, u"B"_qs)}},
                                                std::nullopt);
        control("send");
        visit(control("faxComposer"), u"fax-composer"_qs, {"to"});
        trigger("cropPage");
        visitAndClose("faxComposer", {"crop0"});
    }

    void visitTheSettings() {
        widgets::Workspace& workspace = workstation->workspace();
        trigger("showSettings");
        auto* tabs = control<QTabWidget>("settingsTabs");
        for (int page = 0; page < tabs->count(); ++page) {
            tabs->setCurrentIndex(page);
            visit(tabs->window(), u"settings-%1"_qs.arg(page + 1), {"qt_tabwidget_tabbar"});
        }
        tabs->window()->close();
        Q_EMIT workspace.editLink({});
        auto* protocols = control<QComboBox>("protocol");
        control<QAbstractButton>("advanced")->click();
        for (int protocol = 0; protocol < protocols->count(); ++protocol) {
            protocols->setCurrentIndex(protocol);
            visit(protocols->window(), u"link-"_qs + protocols->currentData().toString(), {"name", "save"});
        }
        protocols->window()->close();
        visitAndClose(new widgets::RadioCheckDialog(workspace, {},
                                                    widgets::RadioCheckDialog::Start::OnRequest, &window()),
                      u"radio-check"_qs, {"checkedUnit", "save"});
        visitAndClose(new widgets::UnitDialog(workspace, std::nullopt, &window()), u"unit"_qs,
                      {"name", "save"});
        visitAndClose(new widgets::ImportDialog(workspace, "name,urn\nDELTA,44\n", &window()), u"import"_qs,
                      {"link", "save"});
    }

    void visitTheOtherDialogs() {
        trigger("showAlarms");
        visitAndClose("alarms", {"alarmList"});
        trigger("inspectorView");
        trigger("testAnother");
        visitAndClose("conform", {"conformTarget", "conformStart"});
        trigger("showShortcuts");
        visitAndClose("shortcuts", {"shortcutList", "QPushButton"});
        trigger("showAbout");
        visitAndClose("about", {"QPushButton", "QPushButton"});
        trigger("handOver");
        auto* question = control<QDialog>();
        visit(question, u"text-question"_qs, {"QLineEdit", "QPushButton"});
        QTest::keyClicks(question->focusWidget(), u"Okafor"_qs);
        question->accept();
        visitAndClose("handover", {"handoverSheet", "printHandover"});

        const QByteArray mail = "From a@b.example Thu Dec 24 10:00:00 2026\nFrom: a@b.example\n"
                                "To: c@d.example\nSubject: Fuel\n\nText\n\n";
        trigger("importMemo");
        pickFile(fileWith(u"two.mbox"_qs, mail + mail));
        visitAndClose("memoImport", {"mail", "openMemo"});
        for (const auto& [part, focus] : {std::pair(Part{u"a.txt"_qs, "Some words"}, "attachedText"),
                                          {Part{u"a.pgm"_qs, "P2 2 2 255 0 255 255 0\n"}, "picture"},
                                          {documents::samplePart({}, u"A"_qs, u"B"_qs), "pageView"}}) {
            auto* viewer = new widgets::AttachmentViewer(part, Classification::Secret, &window());
            viewer->show();
            control(focus);
            visitAndClose(viewer, QLatin1String(focus), {focus});
        }

        const station::Folder folder(m_files.filePath(u"new"_qs));
        visitAndClose(new widgets::FirstRunDialog(folder), u"first-run"_qs, {"name", "save"});
        auto* standby = new widgets::StandbyDialog(folder);
        standby->explain({.message = "The database is damaged."});
        visitAndClose(standby, u"standby"_qs, {"openStation", "openStation"});
    }

    void visitTheFrameDialogs() {
        const links::Frame pdu{.kind = links::FrameKind::Pdu,
                               .octets = QByteArray::fromHex("E16700001D00008094002204DF80DBCD00C8A0F00300")};
        visitAndClose(new inspector::ReplayDialog({}, {}, &window()), u"replay"_qs, {"sendTo", "save"});
        visitAndClose(new inspector::EditDialog(pdu, &window()), u"edit-pdu"_qs, {"editedFields", "save"});
        visitAndClose(new inspector::CompareDialog({{u"originator.urn"_qs, u"207"_qs, std::nullopt}},
                                                   {u"1"_qs, u"2"_qs}, &window()),
                      u"compare"_qs, {"comparedFields", "QPushButton"});
    }

    /// The classes in widgets/ that are windows, but for those that are only the base of others.
    static QStringList windowClasses() {
        static const QRegularExpression derived(uR"(class (\w+) (?:final )?: public (\w+))"_qs);
        QMultiHash<QString, QString> heirs;
        for (QDirIterator files(sourcePath(u"widgets"_qs), {u"*.h"_qs, u"*.cpp"_qs}, QDir::Files,
                                QDirIterator::Subdirectories);
             files.hasNext();)
            for (const auto& match : derived.globalMatch(QString::fromUtf8(must(readFile(files.next())))))
                heirs.insert(match.captured(2), match.captured(1));
        QStringList classes{u"QDialog"_qs, u"QMainWindow"_qs, u"DraftWindow"_qs};
        for (qsizetype index = 0; index < classes.size(); ++index)
            classes += heirs.values(classes[index]);
        classes.removeIf([&heirs](const QString& name) { return heirs.contains(name); });
        return classes;
    }

    QTemporaryDir m_files;
    int m_faults = 0;
    /// The compiler's names of their classes.
    QString m_visited;

private slots:
    void init() { open(); }
    void cleanup() { close(); }

    void eachIsWholeAndWorksByKeys_data() {
        QTest::addColumn<QString>("language");
        for (const char* language : {"en", "de", "fr"})
            QTest::newRow(language) << QString::fromLatin1(language);
    }

    void eachIsWholeAndWorksByKeys() {
        QFETCH(QString, language);
        m_faults = 0;
        m_visited.clear();
        speak(language);
        visitTheViews();
        visitTheComposers();
        visitTheSettings();
        visitTheFrameDialogs();
        visitTheOtherDialogs();
        const QStringList classes = windowClasses();
        QVERIFY(classes.contains(u"UnitDialog"_qs));
        for (const QString& name : classes)
            if (!m_visited.contains(QString::number(name.size()) + name))
                report(name + u" is not visited by this test"_qs);
        QCOMPARE(m_faults, 0);
    }
};

WILCO_TEST(EveryWindowTest)
#include "every_window_test.moc"
