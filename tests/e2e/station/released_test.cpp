#include "core/store/database.h"
#include "tests/support/live_station.h"
#include "tests/support/test.h"

#include <QDir>

using namespace wilco;
using namespace wilco::test;

/// What a released version stored must open whole, and what its commands printed must still be printed.
/// fixtures/make.sh makes the fixture of a new schema version; an existing one never changes.
class ReleasedTest : public QObject {
    Q_OBJECT

    /// The path of the first value of `before` that `now` lacks or has changed. New keys are allowed.
    static QString firstLoss(const QJsonValue& before, const QJsonValue& now, const QString& path) {
        QStringList losses;
        if (before.isObject()) {
            for (const QString& key : before.toObject().keys())
                losses.append(firstLoss(before[key], now[key], path + u'.' + key));
        } else if (before.isArray() && before.toArray().size() <= now.toArray().size()) {
            for (qsizetype index = 0; index < before.toArray().size(); ++index)
                losses.append(firstLoss(before[index], now[index], u"%1[%2]"_qs.arg(path).arg(index)));
        } else if (before != now) {
            return path;
        }
        losses.removeAll(QString());
        return losses.value(0);
    }

private slots:
    void opensWhole_data() {
        QTest::addColumn<QString>("fixture");
        for (int version = 1; version <= store::schemaVersion(); ++version)
            QTest::addRow("schema %d", version)
                << sourcePath(u"tests/e2e/station/fixtures/%1"_qs.arg(version));
    }

    void opensWhole() {
        QFETCH(QString, fixture);
        const LiveStation station(u"SPARE"_qs, 1);
        QVERIFY(QFile::remove(station.folder() + u"/station.db"_qs));
        QVERIFY2(QFile::copy(fixture + u"/station.db"_qs, station.folder() + u"/station.db"_qs),
                 "Run fixtures/make.sh.");
        for (const QString& name : QDir(fixture + u"/dictionaries"_qs).entryList(QDir::Files))
            QVERIFY(QFile::copy(fixture + u"/dictionaries/"_qs + name,
                                station.folder() + u"/dictionaries/"_qs + name));
        station.run(u"check"_qs);
        station.run(u"dictionary check"_qs);

        QFile file(fixture + u"/expected.json"_qs);
        QVERIFY(file.open(QIODevice::ReadOnly));
        const QJsonObject expected = QJsonDocument::fromJson(file.readAll()).object();
        QVERIFY(expected.size() > 20);
        for (const QString& command : expected.keys()) {
            const QByteArray printed = station.attempt(command).out;
            const QJsonValue now = command.startsWith(u"export")
                                       ? QJsonValue(QLatin1String(printed.toBase64()))
                                       : QJsonDocument::fromJson('[' + printed + ']')[0];
            QCOMPARE(firstLoss(expected[command], now, command), QString());
        }
    }
};

WILCO_TEST(ReleasedTest)
#include "released_test.moc"
