#include "tests/support/live_station.h"
#include "tests/support/test.h"

#include <QDateTime>

using namespace wilco::test;

class TakStationsTest : public QObject {
    Q_OBJECT

private slots:
    void twoStationsShareAndChat() {
        LiveStation alpha(u"ALPHA"_qs, 1);
        LiveStation bravo(u"BRAVO"_qs, 2);
        const LiveStation charlie(u"CHARLIE"_qs, 3);
        alpha.introduce(charlie);
        for (const auto& [own, other] : {std::pair(&alpha, &bravo), {&bravo, &alpha}}) {
            own->run(u"link add tak --protocol cot --listen %1:4242 --peer %2:4242 --share-positions"_qs.arg(
                own->host, other->host));
            own->start();
        }
        const QJsonObject unit{{"name", "ALPHA"},
                               {"position", "48.5, 2.25"},
                               {"time", QDateTime::currentDateTimeUtc().toString(Qt::ISODate)}};
        const QString fields =
            alpha.write(u"fields.json"_qs, QJsonDocument(QJsonObject{{"units", QJsonArray{unit}}}).toJson());
        alpha.run(u"send --to CHARLIE --form position-report --fields "_qs + fields);
        QVERIFY(eventually([&] { return bravo.array(u"list --kind cot"_qs).size() == 1; }));
        QVERIFY(bravo.inbox().isEmpty());

        const Finished asked = bravo.attempt(u"send --to ALPHA --text Fuel? --ack reply --wait"_qs);
        QVERIFY2(asked.status == 0 && asked.err.contains("never as received"), asked.err);
        QVERIFY(eventually([&] { return alpha.inbox().size() == 1; }));
        const QString id = QString::number(alpha.inbox()[0][u"id"].toInt());
        QVERIFY(alpha.reaches(alpha.run(u"reply %1 --text Half"_qs.arg(id)), u"sent"_qs));
        alpha.run(u"reply %1 cantco --reason fuel"_qs.arg(id));
        QVERIFY(eventually([&] { return bravo.inbox().size() == 2; }));
        QVERIFY(bravo.run(u"list --folder inbox"_qs).contains(u"CANTCO (fuel)"));
        QCOMPARE(alpha.attempt(u"reply "_qs + id).status, 2);
    }
};

WILCO_TEST(TakStationsTest)
#include "tak_test.moc"
