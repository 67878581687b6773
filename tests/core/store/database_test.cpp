#include "core/io/files/files.h"
#include "core/store/journal.h"
#include "core/store/schema.h"
#include "tests/support/test.h"

#include <QTemporaryDir>

using namespace wilco;
using namespace wilco::store;
using test::must;

class DatabaseTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> m_folder;
    [[nodiscard]] QString path() const { return m_folder->filePath(u"station.db"_qs); }

    static MessageId add(Database& db, const QString& text) {
        Message message{.folder = folder::inbox, .subject = u"subject"_qs};
        addMessage(db, message, text);
        return message.id;
    }

    static qsizetype found(Database& db, const QString& search) {
        return listMessages(db, {.search = search}).size();
    }

private slots:
    void init() { m_folder.emplace(); }

    void commitsDurablyInWalMode() {
        Database db = must(Database::open(path(), Database::Mode::Create));
        constexpr int full = 2;
        QCOMPARE(db.connection().scalar<QString>(u"PRAGMA journal_mode"_qs), u"wal"_qs);
        QCOMPARE(db.connection().scalar<int>(u"PRAGMA synchronous"_qs), full);
        QCOMPARE(QFile::permissions(path()) & 0x77, QFile::Permissions());
    }

    void aFailedStepUndoesItselfAlone() {
        Database db = must(Database::open(path(), Database::Mode::Create));
        VERIFY_OK(db.write([&]() -> Result<> {
            add(db, u"kept"_qs);
            std::ignore = db.write([&]() -> Result<> {
                add(db, u"undone"_qs);
                return fail(ErrorCode::Refused, "No.");
            });
            return {};
        }));
        QCOMPARE(found(db, u"kept"_qs), 1);
        QCOMPARE(found(db, u"undone"_qs), 0);
    }

    void aFullDiskFailsTheWholeTransactionAndThenRecovers() {
        Database db = must(Database::open(path(), Database::Mode::Create));
        const auto store = [&]() -> Result<> {
            appendPart(db, add(db, u"large"_qs), {{}, QByteArray(1 << 20, 'x')});
            return {};
        };
        db.connection().run(u"PRAGMA max_page_count = 100"_qs);
        VERIFY_FAILS(db.write([&] { return db.write(store); }), "is full");
        QCOMPARE(found(db, u"large"_qs), 0);
        db.connection().run(u"PRAGMA max_page_count = 100000"_qs);
        VERIFY_OK(db.write(store));
        VERIFY_OK(db.checkIntegrity());
    }

    void migratesStepByStepOrNotAtAll() {
        Database db = must(Database::open(path(), Database::Mode::Create));
        add(db, u"old"_qs);
        const auto apply = [&](const QStringList& more) {
            return db.write([&]() -> Result<> {
                migrate(db.connection(), builtInMigrations() + more);
                return {};
            });
        };
        const QString sound =
            u"ALTER TABLE messages ADD COLUMN colour TEXT;\nUPDATE messages SET colour = 'red';\n"_qs;
        VERIFY_FAILS(apply({sound, u"DROP TABLE missing;\n"_qs}), "missing");
        QCOMPARE(db.connection().scalar<int>(u"PRAGMA user_version"_qs), schemaVersion());
        VERIFY_OK(apply({sound}));
        QCOMPARE(db.connection().scalar<int>(u"PRAGMA user_version"_qs), schemaVersion() + 1);
        QCOMPARE(db.connection().scalar<QString>(u"SELECT colour FROM messages"_qs), u"red"_qs);
    }

    void refusesANewerSchemaUntouched() {
        must(Database::open(path(), Database::Mode::Create))
            .connection()
            .run(u"PRAGMA user_version = 999"_qs);
        const QByteArray before = must(readFile(path()));
        VERIFY_FAILS(Database::open(path(), Database::Mode::Existing), "newer Wilco");
        QCOMPARE(must(readFile(path())), before);
    }

    void neverWritesToWhatIsNotASoundDatabase() {
        for (const QByteArray& content : {QByteArray(), QByteArray(5000, 'x')}) {
            must(writeFile(path(), asOctets(content)));
            VERIFY_FAILS(Database::open(path(), Database::Mode::Existing), "damaged");
            QVERIFY(!Database::open(path(), Database::Mode::Create));
            QCOMPARE(must(readFile(path())), content);
        }
    }

    void stopsWritingOnceItMeetsDamage() {
        {
            Database db = must(Database::open(path(), Database::Mode::Create));
            appendPart(db, add(db, {}), {{}, QByteArray(100'000, 'x')});
        }
        QByteArray file = must(readFile(path()));
        file.replace(file.size() - 50'000, 20'000, QByteArray(20'000, '\xFF'));
        must(writeFile(path(), asOctets(file)));
        {
            Database db = must(Database::open(path(), Database::Mode::Existing));
            VERIFY_FAILS(db.checkIntegrity(), "damaged");
            VERIFY_FAILS(db.write([&]() -> Result<MessageId> { return add(db, {}); }), "will not write");
        }
        QCOMPARE(must(readFile(path())), file);
    }

    void searchTakesAnyCharactersAsText() {
        Database db = must(Database::open(path(), Database::Mode::Create));
        add(db, u"Bridge a-b at Zürich is 100% \"out\" NOT near"_qs);
        add(db, u"Nothing to report"_qs);
        for (const QString& search : {u"bri"_qs, u"b"_qs, u"a-b"_qs, u"ZURICH bridge"_qs, u"100%"_qs, u"%"_qs,
                                      u"\"out"_qs, u"\""_qs, u"NEAR("_qs, u"bridge NOT"_qs})
            QVERIFY2(found(db, search) == 1, qPrintable(search));
        for (const QString& search : {u"*"_qs, u"_"_qs, u"heading:subject"_qs, u"bridge OR report"_qs,
                                      u"'; DROP TABLE messages; --"_qs, u"x\0y"_qs})
            QVERIFY2(found(db, search) == 0, qPrintable(search));
    }

    void searchFindsAGridADtgOrAPrecedenceHoweverItIsSpaced() {
        Database db = must(Database::open(path(), Database::Mode::Create));
        add(db, u"Location: 32U QV 10172 20072, seen 201430Z DEC 26"_qs);
        add(db, u"Meet at 18SUJ2348006470"_qs);
        // 21 December 2026, 10:17:05.
        Message urgent{.folder = folder::inbox,
                       .dtg = UtcTime(std::chrono::seconds(1'797'848'225)),
                       .precedence = Precedence::Flash};
        addMessage(db, urgent, u"Contact"_qs);
        for (const QString& search : u"32UQV10172|32uqv1017220072|32UQV 101 200|32UQV|1017220072|101200|18S "
                                     u"UJ 23480 06470|20 1430Z|211017Z|"
                                     "21 1017 z|21101705Z|flash|FLASH contact"_qs.split(u'|'))
            QVERIFY2(found(db, search) == 1, qPrintable(search));
        for (const QString& search :
             u"32UQV10173|32UQW10172|1017220073|211018Z|immediate|flash meet"_qs.split(u'|'))
            QVERIFY2(found(db, search) == 0, qPrintable(search));
    }

    void aSharedPduGoesWithItsLastMessage() {
        Database db = must(Database::open(path(), Database::Mode::Create));
        const PduId pdu = addPdu(db, "octets");
        std::array<Message, 2> messages{Message{.pdu = pdu}, Message{.pdu = pdu}};
        for (Message& message : messages)
            addMessage(db, message, {});
        removeMessage(db, messages[0].id);
        QCOMPARE(pduOctets(db, pdu), "octets");
        removeMessage(db, messages[1].id);
        QCOMPARE(pduOctets(db, pdu), "");
    }

    void trimsOnlyTheOldestOfWhatIsBounded() {
        Database db = must(Database::open(path(), Database::Mode::Create));
        const MessageId real = add(db, {});
        for (int i = 0; i < 10; ++i) {
            Message junk{.folder = folder::rejected, .subject = QString::number(i), .size = 100};
            addMessage(db, junk, {});
            addLogEntry(db, {.text = QString::number(i)});
        }
        trimFolder(db, folder::rejected, 5, 350);
        trimLog(db, 4);
        QCOMPARE(listMessages(db, {.folder = folder::rejected}).last().subject, u"7");
        QCOMPARE(listLog(db, {}).first().text, u"6");
        QVERIFY(findMessage(db, real));
    }
};

WILCO_TEST(DatabaseTest)
#include "database_test.moc"
