#include "core/protocols/vmf/catalogue.h"
#include "tests/support/test.h"
#include "widgets/common/controls.h"
#include "widgets/forms/form_editor.h"

#include <QApplication>
#include <QJsonArray>
#include <QJsonDocument>
#include <QLineEdit>
#include <QSignalSpy>

using namespace wilco;

class FormEditorTest : public QObject {
    Q_OBJECT

    void open(std::string_view id) {
        m_editor =
            std::make_unique<forms::FormEditor>(forms::OwnValues{u"ALPHA"_qs, u"31U DQ 48251 11932"_qs});
        m_editor->setForm(*test::must(vmf::Catalogue().find(id)));
        m_editor->resize(760, 640);
        m_editor->show();
        QVERIFY(QTest::qWaitForWindowActive(m_editor.get()));
    }

    template <typename Widget = QWidget>
    Widget* control(const char* path) const {
        return m_editor->findChild<Widget*>(QLatin1String(path));
    }

    void type(const char* path, const char* keys) const {
        control(path)->setFocus(Qt::TabFocusReason);
        QTest::keyClicks(control(path), QLatin1String(keys));
    }
    /// Types, and leaves the field.
    void fill(const char* path, const char* keys) const {
        type(path, keys);
        QTest::keyClick(control(path), Qt::Key_Tab);
    }
    void press(const char* path) const { QTest::keyClick(control(path), Qt::Key_Space); }
    QString remark(const std::string& path) const {
        return control<QLabel>((path + ".remark").c_str())->text();
    }

    std::unique_ptr<forms::FormEditor> m_editor;

private slots:
    void initTestCase() { widgets::applyTheme(widgets::Theme::Light, 10); }
    void cleanup() { m_editor.reset(); }

    void typesTheExampleOfTableB2() {
        open("check-fire");
        const QSignalSpy changes(m_editor.get(), &forms::FormEditor::changed);
        type("type", "0");
        type("command", "1");
        press("target.add");
        QCOMPARE(QApplication::focusWidget(), control("target.letters"));
        type("target.letters", "AB");
        QTest::keyClick(QApplication::focusWidget(), Qt::Key_Tab);
        QTest::keyClicks(QApplication::focusWidget(), u"31"_qs);
        QVERIFY(m_editor->validate() && !changes.isEmpty());
        QCOMPARE(toHex(m_editor->encoded().octets), "C8A0F00300");
        press("target.remove");
        QCOMPARE(toHex(m_editor->encoded().octets), "0800");
    }

    void showsErrorsBesideTheirFields() {
        open("spot-report");
        QCOMPARE(remark("location"), QString());
        type("size", "5000");
        QCOMPARE(remark("size"), QString());
        QTest::keyClick(control("size"), Qt::Key_Return);
        QCOMPARE(remark("location"), QString());
        QVERIFY(remark("size").contains(u"1 to 4095"));
        QVERIFY(!m_editor->validate());
        QCOMPARE(remark("location"), u"This is required."_qs);
        QCOMPARE(QApplication::focusWidget(), control("size"));
        type("activity", "f");
        fill("course", "90");
        QVERIFY(remark("course").contains(u"only when Activity is moving"));
    }

    void echoesPositionsAndTimes() {
        open("position-report");
        fill("units[0].position", "5130N 0007W");
        QVERIFY(remark("units[0].position").contains(u"5130N 00007W"));
        control<QLineEdit>("units[0].position")->setText(u"31U 448251 5411932"_qs);
        QVERIFY(remark("units[0].position").startsWith(u"Position: 31U DQ 4825"));
        type("units[0].time", "1005L");
        QVERIFY(remark("units[0].time").contains(u"not local time") &&
                remark("units[0].time").contains(u"2305Z"));
        fill("units[0].elevation", "2.000");
        QVERIFY(remark("units[0].elevation").contains(u"may be 2000 or 2"));
    }

    void showsWhatWillBeSent() {
        open("spot-report");
        control<QLineEdit>("unit")->setText(u"“Jäger”"_qs);
        QVERIFY2(remark("unit").endsWith(u"\n\"Jager\""), qPrintable(remark("unit")));
        type("location", "18suj2348006470");
        QVERIFY(remark("location").contains(u"38°53'21.8"));
        type("time", "2026-12-20T15:30+01");
        QCOMPARE(remark("time"), u"Its zone is UTC+01:00, so this is 201430Z DEC 26."_qs);
    }

    void keepsNestedRepeatsThroughADraft() {
        open("logistics-report");
        const QJsonObject draft =
            QJsonDocument::fromJson(R"({"unit": "A", "as_of": "half typed", "supplies": [
            {"class": "fuel", "days": "no statement", "items": [{"name": "diesel", "on_hand": 9}, {"name": "oil"}]},
            {"class": "withdrawn choice", "days": 2.5}]})")
                .object();
        const QSignalSpy changes(m_editor.get(), &forms::FormEditor::changed);
        m_editor->setValues(draft);
        QCOMPARE(m_editor->values(), draft);
        QVERIFY(changes.isEmpty());
        press("supplies[0].items[0].remove");
        QCOMPARE(control<QLineEdit>("supplies[0].items[0].name")->text(), u"oil"_qs);
        press("supplies[0].remove");
        QVERIFY(!control("supplies[0].remove")->isEnabled());
        for (int added = 0; added < 9; ++added)
            press("supplies.add");
        QVERIFY(control("supplies.add")->isHidden());
        QCOMPARE(m_editor->values()[u"supplies"].toArray().size(), 10);
    }

    void startsWithTheTimeAndTheStationsOwnValues() {
        open("position-report");
        QVERIFY(m_editor->encoded().errors.empty());
        QCOMPARE(m_editor->values().value(u"units")[0][u"name"], u"ALPHA"_qs);
        QVERIFY(remark("units[0].position").contains(u"This station's position"));
        press("units.add");
        QCOMPARE(m_editor->values().value(u"units")[1].toObject().keys(), QStringList{u"time"_qs});
        type("units[0].name", "A1");
        QCOMPARE(m_editor->values(forms::Filled::LeaveOut).value(u"units")[0].toObject().keys(),
                 QStringList{u"name"_qs});

        open("logistics-report"); // Now is no guess at a deadline.
        press("delivery.add");
        QCOMPARE(m_editor->values().value(u"delivery"), QJsonValue(QJsonObject()));
    }

    void aMistypedChoiceIsNeverGuessed() {
        open("medevac-request");
        fill("patients[0].urgency", "urgnet");
        QVERIFY(remark("patients[0].urgency").startsWith(u"Urgency: Choose one of"));
        fill("patients[0].status", "own");
        QVERIFY(remark("patients[0].status").startsWith(u"Status: Choose one of"));
        fill("patients[0].status", "own c");
        fill("patients[0].urgency", "P");
        type("equipment.add", "v");
        QCOMPARE(m_editor->values().value(u"patients")[0][u"urgency"], u"priority"_qs);
        QCOMPARE(m_editor->values().value(u"equipment"), QJsonValue(QJsonArray{u"ventilator"_qs}));
        QCOMPARE(m_editor->faultyLabels(), (QStringList{u"Pickup site"_qs, u"Carriage"_qs,
                                                        u"Security of site"_qs, u"Marking of site"_qs}));
    }

    void takesAFlagsDefault() {
        open("situation-report");
        QCOMPARE(m_editor->values()[u"in_contact"], QJsonValue(false));
        type("in_contact", "y");
        m_editor->validate();
        QCOMPARE(remark("enemy"), u"This is required when In contact is yes."_qs);
    }
};

WILCO_TEST(FormEditorTest)
#include "form_editor_test.moc"
