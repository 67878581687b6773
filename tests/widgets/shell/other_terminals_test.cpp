#include "core/io/files/files.h"
#include "core/station/directory/directory.h"
#include "core/station/kinds/content.h"
#include "core/station/kinds/record/bare.h"
#include "tests/widgets/shell/window_rig.h"

#include <QComboBox>

using namespace wilco;
using namespace wilco::test;

/// What the window offers for another maker's Mode VI terminal or Group 3 gateway.
class OtherTerminalsTest : public WindowRig {
    Q_OBJECT

    static QList<QByteArray> sectionsAt(station::Station& running) {
        const store::MessageId id = messagesAt(running).at(0).id;
        const station::Content content =
            ask(running, [id](station::Context& context) { return station::contentOf(context, id); });
        QList<QByteArray> sections;
        for (const Part& part : content.reading.attachments)
            sections += part.octets;
        return sections;
    }

    const QByteArray m_binary = QByteArray::fromHex("00 9A FF");
    QTemporaryDir m_files;

private slots:
    void init() { open(); }
    void cleanup() { close(); }

    void sendsAFileBareWithTheOperatorsHeader() {
        const QString path = m_files.filePath(u"data.bin"_qs);
        must(writeFile(path, asOctets(m_binary)));
        trigger("composePlain");
        type("to", u"BRAVO-HF"_qs);
        QVERIFY(!shows("bareHeader"));
        auto* chooser = control<QComboBox>("form");
        chooser->setCurrentIndex(chooser->findText(u"Binary file, bare (Mode VI)"_qs));
        type("bareHeader", u"TO BRAVO"_qs);
        QTest::keyClick(control("bareHeader"), Qt::Key_Return);
        type("bareTrailer", u"NNNN"_qs);
        click("pickFile");
        pickFile(path);
        QVERIFY(eventually([] { return control<QLabel>("size")->text().contains(u"octets"); }));
        photograph(control("bareHeader")->window(), u"bare-composer"_qs);
        click("send");
        QVERIFY(eventually([&] { return !messagesAt(demo->bravo()).isEmpty(); }));
        QCOMPARE(sectionsAt(demo->bravo()), (QList<QByteArray>{"TO BRAVO\r\n", m_binary, "NNNN"}));
    }

    void savesASectionAndForwardsThemAll() {
        ask(demo->bravo(), [this](station::Context& context) {
            const station::Draft file{
                .kind = station::fileKind, .to = {u"ALPHA-HF"_qs}, .parts = {{u"a"_qs, m_binary}}};
            return station::send(context, must(station::bareDraft(file, u"IMAGERY"_qs, {})));
        });
        clickRow("messages", u"IMAGERY"_qs);
        QVERIFY(reads(u"Binary, 3"_qs));
        clickRow("attachments", u"section-2.bin"_qs);
        photograph(&window(), u"bare-sections"_qs);
        trigger("saveAttachment");
        const QString path = m_files.filePath(u"saved.bin"_qs);
        pickFile(path);
        QVERIFY(eventually([&] { return readFile(path).value_or(QByteArray()) == m_binary; }));

        trigger("forward");
        type("to", u"BRAVO-HF"_qs);
        click("send");
        QVERIFY(eventually([&] { return messagesAt(demo->bravo()).size() == 2; }));
        QCOMPARE(sectionsAt(demo->bravo()), (QList<QByteArray>{"IMAGERY", m_binary}));
    }

    void answersOnAGroup3Link() {
        ask(demo->alpha(), [host = freshLoopback()](station::Context& context) {
            return station::saveLink(
                context,
                {.name = u"phone"_qs,
                 .protocol = u"group3"_qs,
                 .options = {{"listen", host + u":5004"_qs}, {"peer", host + u":5006"_qs}}},
                station::Saving::New);
        });
        trigger("linksView");
        clickRow("linkList", u"net"_qs);
        const auto* answer = window().findChild<QAction*>(u"answerNow"_qs);
        QVERIFY(!answer->isVisible());
        clickRow("linkList", u"phone"_qs);
        trigger("answerNow");
        QVERIFY(eventually([&] { return !answer->isEnabled(); }));
        photograph(&window(), u"answer-now"_qs);
        trigger("logView");
        QVERIFY(lists("log", u"Answering, as the operator asked"_qs));
    }
};

WILCO_TEST(OtherTerminalsTest)
#include "other_terminals_test.moc"
