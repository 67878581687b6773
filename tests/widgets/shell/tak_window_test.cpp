#include "core/links/cot/event.h"
#include "core/station/directory/directory.h"
#include "tests/widgets/shell/window_rig.h"

#include <QNetworkDatagram>
#include <QUdpSocket>

using namespace wilco;
using namespace wilco::test;

class TakWindowTest : public WindowRig {
    Q_OBJECT

private slots:
    void cleanup() { close(); }

    void anOpenTrackFollowsItsUnitWhoCanBeWrittenTo() {
        open(std::chrono::hours(1));
        const QHostAddress host(freshLoopback());
        QUdpSocket device;
        QVERIFY(device.bind(host, 4243));
        const QJsonObject options{{"listen", host.toString() + u":4242"_qs},
                                  {"peer", host.toString() + u":4243"_qs}};
        ask(demo->alpha(), [=](station::Context& context) {
            return station::saveLink(context, {.name = u"tak"_qs, .protocol = u"cot"_qs, .options = options},
                                     station::Saving::New);
        });
        const auto reportAt = [&](double latitude) {
            device.writeDatagram(cot::writeEvent({.uid = u"phone"_qs,
                                                  .type = u"a-f-G"_qs,
                                                  .time = utcNow(),
                                                  .point = cot::Point{latitude, 2},
                                                  .callsign = u"VIPER"_qs}),
                                 host, 4242);
        };
        reportAt(48.5);
        clickRow("folders", u"TAK tracks"_qs);
        clickRow("messages", u"VIPER"_qs);
        QVERIFY(reads(u"48.50000"_qs));
        reportAt(48.75);
        QVERIFY(reads(u"48.75000"_qs));

        trigger("writeBack");
        type("text", u"Hold there"_qs);
        click("send");
        QVERIFY(eventually([&] { return device.hasPendingDatagrams(); }));
        const cot::Event chat = must(cot::readEvent(device.receiveDatagram().data()));
        QVERIFY(chat.remarks == u"Hold there" && chat.chat.roomId == u"phone");
    }
};

WILCO_TEST(TakWindowTest)
#include "tak_window_test.moc"
