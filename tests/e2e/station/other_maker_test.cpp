#include "tests/e2e/station/d1_peer.h"
#include "tests/support/test.h"

using namespace wilco;
using namespace wilco::test;

/// A whole exchange with a strict system of revision D1, which has its own catalogue and habits.
class OtherMakerTest : public QObject {
    Q_OBJECT

    enum Receipt : quint64 { Machine = 1, Cantpro, Oprack, Wilco, Havco, Cantco };
    static constexpr quint64 allRequests = 7;

    static d1::Header message(quint64 fad, quint64 number, quint64 edition, const char* hex) {
        return {.from = d1::Party{900},
                .to = {{1}},
                .edition = edition,
                .fad = fad,
                .number = number,
                .requests = 1,
                .body = QByteArray::fromHex(hex)};
    }

    QJsonObject newest(const char* folder = "inbox") {
        const int id = m_wilco->array(u"list --folder "_qs + QLatin1String(folder)).last()[u"id"].toInt();
        return m_wilco->object(u"show %1"_qs.arg(id));
    }

    static QString idOf(const QJsonObject& stored) { return QString::number(stored[u"id"].toInt()); }

    std::optional<LiveStation> m_wilco;
    std::optional<d1::Peer> m_peer;

private slots:
    void init() {
        m_wilco.emplace(u"ALPHA"_qs, 1);
        m_peer.emplace(m_wilco->host);
        m_wilco->run(u"unit add OTHER --link net --urn 900 --revision D1 --address"_qs, {m_peer->host});
        m_wilco->start();
    }

    void theHeaderChoosesTheEdition() {
        QCOMPARE(m_peer->receiveAnswerTo(m_peer->send(message(2, 1, 2, "c8a0f003d079c002"))), Machine);
        QCOMPARE(newest().value(u"fields")[u"effective"][u"minute"].toInt(), 30);

        QCOMPARE(m_peer->receiveAnswerTo(m_peer->send(message(2, 1, 15, "c8a0f003d079c002"))), Machine);
        QVERIFY(newest()[u"assumed"].toString().contains(u"also fits edition 2"));

        for (const auto& [sent, cause] : {std::pair(message(2, 1, 6, "c8a0f00300"), u"MIL-STD-6017A"_qs),
                                          {message(2, 1, 2, "c8a0f0030000"), u"Surplus"_qs},
                                          {message(2, 1, 2, "c8a0f00380"), u"not all zero"_qs},
                                          {message(2, 1, 2, "c8a0f0"), u"cut short"_qs}}) {
            QCOMPARE(m_peer->receiveAnswerTo(m_peer->send(sent)), Cantpro);
            const QJsonObject refused = newest("rejected");
            QVERIFY2(refused[u"problem"].toString().contains(cause) && !refused.contains(u"fields") &&
                         !refused[u"text"].toString().contains(u"Target"),
                     qPrintable(cause));
        }
    }

    void aUnitIsSentItsOwnEdition() {
        const QStringList fields{u"--fields"_qs, m_wilco->write(u"v.json"_qs, R"({"type": 0, "command": 1,
            "target": {"letters": "AB", "number": 31}, "effective": {"hour": 14, "minute": 30, "second": 0}})")};
        m_wilco->run(u"unit set OTHER --standard-version 2"_qs);
        QVERIFY(m_wilco->attempt(u"send --to OTHER --form check-fire"_qs, fields)
                    .err.contains("goes as the form \"check-fire-c\""));
        const d1::Header heard = m_peer->receive();
        QCOMPARE(heard.edition, 2U);
        QCOMPARE(heard.body.toHex(), "c8a0f003d0790000"_qba.first(heard.body.size() * 2));
        m_wilco->run(u"unit set OTHER --standard-version 6"_qs);
        QVERIFY(m_wilco->attempt(u"send --to OTHER --form check-fire"_qs, fields)
                    .err.contains("No dictionary describes edition 6"));
    }

    void whatWeCannotDescribeStillFlows() {
        d1::Header order = message(3, 9, 11, "2a");
        order.subtype = 1;
        order.requests = allRequests;
        QCOMPARE(m_peer->receiveAnswerTo(m_peer->send(order)), Cantpro);
        const QJsonObject refused = newest("rejected");
        QVERIFY(refused[u"problem"].toString().contains(u"link set net --accept-undescribed"));
        QVERIFY(m_wilco->attempt(u"reply %1 wilco"_qs.arg(idOf(refused))).err.contains("was rejected"));

        m_wilco->stop();
        m_wilco->run(u"link set net --accept-undescribed"_qs);
        m_wilco->start();
        QString id;
        for (const auto& [word, receipt] :
             {std::pair(u"wilco"_qs, Wilco), {u"cantco --reason fuel"_qs, Cantco}}) {
            const d1::Header sent = m_peer->send(order);
            QCOMPARE(m_peer->receiveAnswerTo(sent), Machine);
            QCOMPARE(newest()[u"subject"], u"VMF K03.9 Bridge Report"_qs);
            id = idOf(newest());
            m_wilco->run(u"reply %1 %2"_qs.arg(id, word));
            QCOMPARE(m_peer->receiveAnswerTo(sent), Oprack);
            QCOMPARE(m_peer->receiveAnswerTo(sent), receipt);
        }
        QCOMPARE(m_wilco->attempt(u"export %1 -o -"_qs.arg(id)).out, order.body);
        m_wilco->run(u"send --to OTHER --forward "_qs + id);
        QVERIFY(m_peer->receive().body.endsWith(order.body));
        m_wilco->run(u"send --to OTHER --anew --forward "_qs + id);
        const d1::Header anew = m_peer->receive();
        QVERIFY(anew.body == order.body && anew.edition == order.edition && anew.subtype == order.subtype);

        m_wilco->run(u"dictionary import --vmf-number K03.9 --title Bridge --standard-version 11"_qs,
                     {m_wilco->write(u"bridge.csv"_qs, "Field Name,Size\nSpans,8\n")});
        for (const char* folder : {"inbox", "rejected"})
            QVERIFY(newest(folder)[u"subject"] == u"Bridge"_qs &&
                    newest(folder)[u"text"].toString().contains(u"Spans: 42") &&
                    !newest(folder).contains(u"undescribed"));
    }

    void aReadyMadeBodyIsAnswered() {
        const QString body = m_wilco->write(u"body.bin"_qs, "\x01\x02\x03");
        for (const auto& [receipt, state] : {std::pair(Wilco, u"wilco"_qs), {Cantco, u"cantco"_qs}}) {
            const QString id = m_wilco->run(
                u"send --to OTHER --format vmf --vmf-number K03.9 --standard-version 11 --ack machine,reply --file"_qs,
                {body});
            const d1::Header heard = m_peer->receive();
            QVERIFY(heard.body == "\x01\x02\x03" && heard.edition == 11U && heard.fad == 3U &&
                    heard.number == 9U && !heard.fileName);
            m_peer->answer(heard, Machine);
            m_peer->answer(heard, receipt);
            QVERIFY(m_wilco->reaches(id, state));
        }
    }

    void membersOfAGroupFileAndDoNotAnswer() {
        m_wilco->run(u"settings set group-urns 9001,9002"_qs);
        d1::Header toGroup = message(2, 1, 2, "c8a0f00300");
        toGroup.to = {{9002}};
        toGroup.requests = allRequests;
        m_peer->send(toGroup);
        QCOMPARE(m_peer->receiveAnswerTo(m_peer->send(message(2, 1, 2, "c8a0f00300"))), Machine);
        QCOMPARE(m_wilco->inbox().size(), 2);
        QCOMPARE(m_wilco->inbox().at(0)[u"standing"], u"group"_qs);

        m_wilco->run(u"unit add GUNS --link net --urn 9001 --revision D1 --multicast-group --address"_qs,
                     {m_peer->host});
        const auto sent = m_wilco->attempt(u"send --to GUNS --text Hello --ack machine --wait"_qs);
        QVERIFY2(sent.status == 0 && sent.err.contains("no receipt or reply is asked for"), sent.err);
        const d1::Header heard = m_peer->receive();
        QVERIFY(heard.to == QList<d1::Party>{{9001}} && !heard.requests);
    }

    void aSystemThatKnowsOnlyNames() {
        m_wilco->run(u"unit set OTHER --by-name"_qs);
        const QString id = m_wilco->run(u"send --to OTHER --text Hello"_qs);
        const d1::Header heard = m_peer->receive();
        QVERIFY((heard.from == d1::Party{{}, "ALPHA"} && heard.to == QList<d1::Party>{{{}, "OTHER"}}));
        m_peer->answer(heard, Machine);
        QVERIFY(m_wilco->reaches(id, u"received"_qs));
    }

    void ourRefusalOfAnIllegalHeaderIsLegal() {
        d1::Header file{
            .from = d1::Party{900}, .to = {{1}}, .format = 1, .edition = 3, .requests = 1, .body = "x"};
        QCOMPARE(m_peer->receiveAnswerTo(m_peer->send(file)), Cantpro);
        file.edition.reset();
        file.format = 6; // DOI-103, at Routine.
        QCOMPARE(m_peer->receiveAnswerTo(m_peer->send(file)), Cantpro);
    }
};

WILCO_TEST(OtherMakerTest)
#include "other_maker_test.moc"
