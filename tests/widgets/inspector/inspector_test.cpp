#include "tests/core/tools/inspect/traffic.h"
#include "widgets/common/controls.h"
#include "widgets/inspector/frame_model.h"
#include "widgets/inspector/inspector_view.h"
#include "widgets/inspector/octet_pane.h"

#include <QAbstractItemModelTester>
#include <QCheckBox>
#include <QClipboard>
#include <QLineEdit>
#include <QNetworkDatagram>
#include <QTemporaryDir>
#include <QTreeWidget>
#include <QUdpSocket>

using namespace wilco;

class InspectorTest : public QObject {
    Q_OBJECT

    static constexpr int timeout = 30000;
    static constexpr const char* tableB1 = "E16700805567921AFC77000000520288107C036E3703C8A0F00300";

    static links::Frame frame(links::FrameKind kind, const char* hex) {
        return {.time = UtcTime(std::chrono::milliseconds(1797777000125)),
                .link = u"net"_qs,
                .kind = kind,
                .source = u"127.0.0.1:1581"_qs,
                .destination = u"127.0.0.2:1581"_qs,
                .octets = QByteArray::fromHex(hex)};
    }

    static QList<links::Frame> traffic() {
        using enum links::FrameKind;
        return {frame(Pdu, tableB1), frame(Segment, "062D062D40073E8000010002E16700001D00008094002204"),
                frame(Segment, "062D062D40073E8000020002DF80DBCD00C8A0F00300")};
    }

    template <typename Widget>
    Widget* part(const char* name) const {
        return m_view->findChild<Widget*>(QLatin1String(name));
    }

    int frames() const { return part<QTreeView>("frames")->model()->rowCount(); }
    QString chosenField() const { return part<QLabel>("fieldCaption")->text(); }

    void clickBit(const char* name, std::size_t bit) const {
        auto* pane = part<inspector::OctetPane>(name);
        QTest::mouseClick(pane->viewport(), Qt::LeftButton, {}, pane->rectOf(bit).center());
    }

    void chooseRow(int row,
                   QItemSelectionModel::SelectionFlag how = QItemSelectionModel::ClearAndSelect) const {
        auto* list = part<QTreeView>("frames");
        list->selectionModel()->setCurrentIndex(list->model()->index(row, 0),
                                                how | QItemSelectionModel::Rows);
    }

    void aimAt(QUdpSocket& far) const {
        QVERIFY(far.bind(QHostAddress::LocalHost));
        part<QLineEdit>("sendTo")->setText(u"127.0.0.1:%1"_qs.arg(far.localPort()));
    }

    std::unique_ptr<inspector::InspectorView> m_view;

private slots:
    void init() {
        widgets::applyTheme(widgets::Theme::Light, 10);
        m_view = std::make_unique<inspector::InspectorView>();
        m_view->resize(1160, 640);
        m_view->show();
        QVERIFY(QTest::qWaitForWindowActive(m_view.get()));
        new QAbstractItemModelTester(part<QTreeView>("fields")->model(), m_view.get());
    }

    void cleanup() { m_view.reset(); }

    void sharesOneSelectionBetweenTreeOctetsAndBits() {
        m_view->addFrames(traffic());
        auto* list = part<QTreeView>("frames");
        list->setCurrentIndex(list->model()->index(0, 0));
        QTRY_VERIFY_WITH_TIMEOUT(chosenField().contains(u"5.7.2.2.2"), timeout);
        clickBit("bits", 7);
        QCOMPARE(chosenField(), u"URN  ·  207"_qs);
        QVERIFY(part<inspector::OctetPane>("hex")->highlighted() == std::pair(7UL, 24UL));
        QTest::keyClick(part<QWidget>("bits"), Qt::Key_Right);
        QVERIFY(chosenField().startsWith(u"FPI Unit Name"));
        clickBit("hex", 23 * 8);
        QCOMPARE(chosenField(), u"Letters  ·  \"AB\""_qs);
    }

    void drawsSegmentHeadersMostSignificantBitFirst() {
        m_view->inspect(traffic()[1]);
        QTRY_VERIFY_WITH_TIMEOUT(chosenField().startsWith(u"Choose a field"), timeout);
        const auto* bits = part<inspector::OctetPane>("bits");
        QVERIFY(bits->rectOf(32).x() < bits->rectOf(33).x() && bits->rectOf(96).x() > bits->rectOf(97).x());
        clickBit("bits", 32);
        QCOMPARE(chosenField(), u"Type  ·  2  ·  Data"_qs);
    }

    void filtersAndPauses() {
        m_view->addFrames(traffic());
        QCOMPARE(frames(), 4);
        part<QLineEdit>("frameFilter")->setText(u"k02.1 -reassembled"_qs);
        QCOMPARE(frames(), 1);
        part<QLineEdit>("frameFilter")->clear();
        part<QCheckBox>("faultsOnly")->click();
        m_view->addFrames(traffic());
        QCOMPARE(frames(), 2);
        part<QAction>("pause")->trigger();
        m_view->addFrames(traffic());
        QCOMPARE(frames(), 2);
    }

    void pastesHexAndKeepsTheLiveTraffic() {
        QGuiApplication::clipboard()->setText(u"not hex"_qs);
        part<QAction>("pasteHex")->trigger();
        QVERIFY(part<widgets::Notice>("inspectorNotice")->text().contains(u"no hex dump"));
        QGuiApplication::clipboard()->setText(QLatin1String(tableB1, 20));
        part<QAction>("pasteHex")->trigger();
        QTRY_VERIFY_WITH_TIMEOUT(chosenField().contains(u"cut short"), timeout);
        m_view->addFrames(traffic());
        QCOMPARE(frames(), 1);
        part<QPushButton>("showLive")->click();
        QCOMPARE(frames(), 4);
    }

    void numbersPastedPacketsAndCountsTheOthers() {
        QGuiApplication::clipboard()->setText(
            u"0000 45 00 00 14 00 00 00 00 40 06 00 00 7f 00 00 01 7f 00 00 02\n"
            "0000 45 00 00 1e 00 00 00 00 40 11 00 00 7f 00 00 01 7f 00 00 02 06 2d 06 2d 00 0a 00 00 e1 67"_qs);
        part<QAction>("pasteHex")->trigger();
        QCOMPARE(frames(), 1);
        QCOMPARE(part<QTreeView>("frames")->model()->index(0, 0).data().toString(), u"2"_qs);
        QVERIFY(part<widgets::Notice>("inspectorNotice")->text().contains(u"1 of 2"));
    }

    void savesACaptureAndOpensItAgain() {
        const QTemporaryDir folder;
        const QString path = folder.filePath(u"net.pcap"_qs);
        m_view->addFrames(traffic());
        m_view->saveCapture(path);
        QTRY_VERIFY_WITH_TIMEOUT(part<widgets::Notice>("inspectorNotice")->text().startsWith(u"Saved"),
                                 timeout);
        part<QAction>("clear")->trigger();
        QCOMPARE(frames(), 0);
        m_view->openFile(path);
        QTRY_COMPARE_WITH_TIMEOUT(frames(), 4, timeout);
    }

    void savesTheSegmentsOfAFilteredPdu() {
        const QTemporaryDir folder;
        m_view->addFrames(traffic());
        part<QLineEdit>("frameFilter")->setText(u"unit:207 -violation:any"_qs);
        QCOMPARE(frames(), 1);
        m_view->saveCapture(folder.filePath(u"net.pcap"_qs));
        QTRY_VERIFY_WITH_TIMEOUT(part<widgets::Notice>("inspectorNotice")->text().startsWith(u"Saved"),
                                 timeout);
        m_view->openFile(folder.filePath(u"net.pcap"_qs));
        QTRY_COMPARE_WITH_TIMEOUT(frames(), 3, timeout);
        part<QLineEdit>("frameFilter")->setText(u"precedence:soon"_qs);
        QCOMPARE(frames(), 0);
    }

    void followsAMessageAsItsAnswersCome() {
        const header::Pdu order = test::original(1, 2, 0);
        m_view->addFrames({test::frameOf(test::original(3, 2, 0)), test::frameOf(order)});
        chooseRow(1);
        part<QAction>("followMessage")->trigger();
        QTRY_COMPARE_WITH_TIMEOUT(frames(), 1, timeout);
        m_view->addFrames({test::frameOf(test::original(1, 2, 1)), test::frameOf(test::receiptFor(order))});
        QTRY_COMPARE_WITH_TIMEOUT(frames(), 2, timeout);
        part<QAction>("followMessage")->trigger();
        QCOMPARE(frames(), 4);
    }

    void comparesTwoChosenFrames() {
        m_view->addFrames({test::frameOf(test::original(3, 2, 0)), test::frameOf(test::original(1, 2, 0))});
        chooseRow(0);
        part<QAction>("compareFrames")->trigger();
        QVERIFY(part<widgets::Notice>("inspectorNotice")->text().contains(u"two frames"));
        chooseRow(1, QItemSelectionModel::Select);
        part<QAction>("compareFrames")->trigger();
        QTRY_VERIFY_WITH_TIMEOUT(part<QTreeWidget>("comparedFields"), timeout);
        QCOMPARE(part<QTreeWidget>("comparedFields")->topLevelItemCount(), 1);
        QCOMPARE(part<QTreeWidget>("comparedFields")->topLevelItem(0)->text(0), u"originator.urn"_qs);
    }

    void sendsAnIllegalEditOnlyAfterAWarning() {
        m_view->addFrames({test::frameOf(test::original(1, 2, 0))});
        chooseRow(0);
        part<QAction>("editFrame")->trigger();
        QUdpSocket far;
        aimAt(far);
        auto* fields = part<QTreeWidget>("editedFields");
        fields->setCurrentItem(fields->findItems(u"messages[0].number"_qs, Qt::MatchExactly).value(0));
        part<QLineEdit>("fieldValue")->setText(u"0"_qs);
        part<QPushButton>("setField")->click();
        part<QPushButton>("save")->click();
        QVERIFY(part<QPushButton>("confirm") && !far.hasPendingDatagrams());
        part<QPushButton>("confirm")->click();
        QTRY_VERIFY_WITH_TIMEOUT(far.hasPendingDatagrams(), timeout);
        QCOMPARE(header::decodePdu(asOctets(far.receiveDatagram().data())).pdu.messages[0].vmf->number, 0);
    }

    void replaysTheListedFramesUntilStopped() {
        const links::Frame wanted = test::frameOf(test::original(1, 2, 0));
        m_view->addFrames({test::frameOf(test::original(3, 2, 0)), wanted,
                           test::frameOf(test::original(1, 2, 1), 3'600'000)});
        part<QLineEdit>("frameFilter")->setText(u"from:1"_qs);
        part<QAction>("replayFrames")->trigger();
        QUdpSocket far;
        aimAt(far);
        part<QPushButton>("save")->click();
        QTRY_VERIFY_WITH_TIMEOUT(far.hasPendingDatagrams(), timeout);
        QCOMPARE(far.receiveDatagram().data(), wanted.octets);
        part<QPushButton>("stopSending")->click();
        QTRY_VERIFY_WITH_TIMEOUT(part<widgets::Notice>("replayDialogNotice")->text().contains(u"1 of 2"),
                                 timeout);
    }

    void dropsTheOldestFrames() {
        inspector::FrameModel model(5, 1000, nullptr);
        const QAbstractItemModelTester tester(&model);
        model.setFilter({.faultsOnly = true});
        for (int round = 0; round < 3; ++round)
            model.append(inspect::Lister().add(traffic()));
        QCOMPARE(model.total(), 5U);
        QCOMPARE(model.rowCount(), 1);
        QCOMPARE(model.numberAt(0), 9U);
    }
};

WILCO_TEST(InspectorTest)
#include "inspector_test.moc"
