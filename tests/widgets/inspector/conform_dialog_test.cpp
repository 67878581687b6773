#include "core/protocols/47001/delivery/answers.h"
#include "core/protocols/47001/header/codec.h"
#include "tests/support/live_station.h"
#include "tests/support/test.h"
#include "widgets/common/controls.h"
#include "widgets/inspector/conform_dialog.h"
#include "widgets/inspector/inspector_view.h"

#include <QCheckBox>
#include <QLineEdit>
#include <QNetworkDatagram>
#include <QPlainTextEdit>
#include <QTreeWidget>
#include <QUdpSocket>

using namespace wilco;

class ConformDialogTest : public QObject {
    Q_OBJECT

    template <typename Widget>
    Widget* part(const char* name) const {
        return m_view->findChild<Widget*>(QLatin1String(name));
    }

    /// A target that gives a receipt for whatever asks, even as an information addressee.
    void answerAll() {
        while (m_target->hasPendingDatagrams()) {
            const QNetworkDatagram datagram = m_target->receiveDatagram();
            const header::Pdu pdu = header::decodePdu(asOctets(datagram.data())).pdu;
            for (std::size_t index = 0; index < pdu.messages.size(); ++index)
                if (pdu.messages[index].ackRequest && delivery::canAnswer(pdu, index))
                    m_target->writeDatagram(toByteArray(test::must(header::encodePdu(
                                                delivery::answerTo(pdu, index, {.urn = 2}, {})))),
                                            datagram.senderAddress(), header::applicationPort);
        }
    }

    std::unique_ptr<inspector::InspectorView> m_view;
    std::unique_ptr<QUdpSocket> m_target;

private slots:
    void init() {
        const QString host = test::freshLoopback();
        m_target = std::make_unique<QUdpSocket>();
        QVERIFY(m_target->bind(QHostAddress(host), header::applicationPort));
        connect(m_target.get(), &QUdpSocket::readyRead, this, &ConformDialogTest::answerAll);
        m_view = std::make_unique<inspector::InspectorView>();
        m_view->show();
        part<QAction>("testAnother")->trigger();
        part<QLineEdit>("conformTarget")->setText(host);
        part<QLineEdit>("conformBind")->setText(test::freshLoopback());
        widgets::choose(part<QComboBox>("conformGroup"), conform::Group::Acknowledgments);
    }

    void cleanup() { m_view.reset(); }

    void aFailedCaseOpensAtItsBits() {
        part<QPushButton>("conformStart")->click();
        QVERIFY(test::eventually([&] { return part<QPushButton>("conformSave")->isEnabled(); }));
        const QString tally = part<widgets::Notice>("conformNotice")->text();
        QVERIFY2(tally.startsWith(u"Passed"), qPrintable(tally));
        QCOMPARE(part<QTreeWidget>("conformCases")->currentItem()->text(2), u"acknowledgments.perished"_qs);
        QVERIFY(part<QPlainTextEdit>("conformDetails")
                    ->toPlainText()
                    .contains(u"Fix: Compare the Perishability DTG"));
        part<QPushButton>("conformOpen")->click();
        QVERIFY(part<widgets::Notice>("inspectorSource")->text().contains(u"CANTPRO 25"));
        // The message, and then the receipt that should not have come.
        QCOMPARE(part<QTreeView>("frames")->model()->rowCount(), 2);
        QCOMPARE(part<QTreeView>("frames")->currentIndex().row(), 1);

        const QTemporaryDir folder;
        part<inspector::ConformDialog>("conform")->saveReport(folder.filePath(u"report.html"_qs));
        QVERIFY(test::eventually(
            [&] { return part<widgets::Notice>("conformNotice")->text().startsWith(u"Saved"); }));
        QVERIFY(QFile::exists(folder.filePath(u"report.html"_qs)));
    }

    void itPromptsAndCanBeStopped() {
        part<QCheckBox>("conformUnattended")->setChecked(false);
        part<QPushButton>("conformStart")->click();
        const auto* prompt = part<widgets::Notice>("conformPrompt");
        QVERIFY(test::eventually([&] { return prompt->text().contains(u"with OPRACK"); }));
        part<QPushButton>("conformSkip")->click();
        QVERIFY(test::eventually([&] { return prompt->text().contains(u"with WILCO"); }));
        part<QPushButton>("conformStart")->click();
        QVERIFY(test::eventually(
            [&] { return part<widgets::Notice>("conformNotice")->text().contains(u"stopped"); }));
        QVERIFY(prompt->text().isEmpty());
    }
};

WILCO_TEST(ConformDialogTest)
#include "conform_dialog_test.moc"
