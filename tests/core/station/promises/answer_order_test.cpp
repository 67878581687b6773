#include "core/station/context/labels.h"
#include "core/station/mailbox/json.h"
#include "tests/core/station/promises/every_kind.h"

#include <QRandomGenerator>

using namespace wilco;
using namespace wilco::test;
using namespace std::chrono_literals;

/// A recipient's state follows the newest answer.
class AnswerOrderTest : public StationPair {
    Q_OBJECT

    using Receipt = header::Receipt;
    using State = delivery::State;

    store::MessageId m_id{};
    header::Pdu m_order;

    void sendOrder() {
        m_id = must(alpha->send(text(u"Move"_qs, {true, true, true})));
        m_order = pduIn(alpha->transmit().last());
    }

    /// Its own DTG is `second` seconds after the order's.
    static delivery::Answer said(Receipt receipt, std::optional<int> second = {}, int reason = 3) {
        delivery::Answer answer{receipt};
        if (receipt == Receipt::Cantco)
            answer.cantcoReason = static_cast<header::CantcoReason>(reason);
        if (receipt == Receipt::Cantpro)
            answer.cantproReason = static_cast<header::CantproReason>(reason + 11);
        if (second)
            answer.stamp = {{26, 12, 20, 14, 30, static_cast<std::uint8_t>(*second)}, std::nullopt};
        return answer;
    }

    /// The state, reason and conflict that `show --json` gives after these answers to a new order.
    QString after(const std::vector<delivery::Answer>& answers) {
        sendOrder();
        for (const delivery::Answer& answer : answers)
            alpha->hear(delivery::answerTo(m_order, 0, {2, "BRAVO"}, answer));
        const QJsonObject json = station::toJson(alpha->recipient(m_id));
        return QStringList{json[u"state"].toString(), json[u"reason"].toVariant().toString(),
                           json[u"conflict"].toString()}
            .join(u' ')
            .simplified();
    }

private slots:
    void init() { reset(); }

    void theNewestAnswerStands() {
        using enum Receipt;
        QCOMPARE(after({said(Wilco, 1), said(Cantco, 2), said(Wilco, 1)}), u"cantco fuel");
        QCOMPARE(after({said(Cantco, 2), said(Wilco, 1)}), u"cantco fuel");
        QCOMPARE(after({said(Wilco, 3), said(Cantco, 2)}), u"wilco");
        QCOMPARE(after({said(Cantco, 3, 1), said(Cantco, 2)}), u"cantco ammunition");
        QCOMPARE(after({said(MachineReceipt, 1), said(Cantpro, 2), said(MachineReceipt, 1)}), u"cantpro 14");
        QCOMPARE(after({said(MachineReceipt, 3), said(Cantpro, 2)}), u"received");
        QCOMPARE(after({said(Cantco, 2), said(MachineReceipt, 3), said(Oprack, 4)}), u"cantco fuel");
        QCOMPARE(after({said(Havco, 2), said(Wilco, 3)}), u"havco");
    }

    void whereTheOrderIsUnknownTheRefusalStandsAndTheConflictShows() {
        using enum Receipt;
        const QString conflict =
            u" The recipient also answered %1, and nothing shows which answer is the newer."_qs;
        QCOMPARE(after({said(Wilco), said(Cantco), said(Wilco)}), u"cantco fuel"_qs + conflict.arg(u"WILCO"));
        QVERIFY(std::ranges::count(alpha->alarms(), store::AlarmKind::Conflict, &store::Alarm::kind) == 1);
        QCOMPARE(after({said(Cantco, 1), said(Wilco, 1)}), u"cantco fuel"_qs + conflict.arg(u"WILCO"));
        QCOMPARE(after({said(Cantpro), said(MachineReceipt, 9)}),
                 u"cantpro 14"_qs + conflict.arg(u"Machine receipt"));
        QCOMPARE(after({said(MachineReceipt), said(Oprack), said(Cantco)}), u"cantco fuel");
    }

    void anyOrderAndRepetitionEndsTheSame() {
        for (quint32 seed = 0; seed < 60; ++seed) {
            QRandomGenerator random(seed);
            std::vector<delivery::Answer> answers;
            for (int count = random.bounded(2, 8); count > 0; --count)
                answers.push_back(
                    said(static_cast<Receipt>(random.bounded(1, 7)),
                         random.bounded(4) == 0 ? std::nullopt : std::optional(random.bounded(5)),
                         random.bounded(3)));
            const QString first = after(answers);
            for (int round = 0; round < 3; ++round) {
                answers.push_back(answers[random.bounded(static_cast<int>(answers.size()))]);
                std::ranges::shuffle(answers, random);
                QVERIFY2(after(answers) == first, qPrintable(u"seed %1"_qs.arg(seed)));
            }
        }
    }

    void aRetryIsAnsweredAfresh() {
        QCOMPARE(after({said(Receipt::Cantpro)}), u"cantpro 14");
        must(station::retryNow(alpha->context(), m_id));
        alpha->transmit();
        alpha->hear(delivery::answerTo(m_order, 0, {2, "BRAVO"}, said(Receipt::MachineReceipt)));
        QCOMPARE(alpha->recipient(m_id).tracking.state, State::Received);
    }

    void aReceiptIsNewerThanTheRefusalOfTheSameSecond() {
        m_id = must(alpha->send(text(u"Move"_qs)));
        const links::Arrival arrival{.parts = alpha->transmit().at(0).parts, .address = alpha->address()};
        const header::Pdu refusal = pduIn(bravo->refuse(arrival).at(0).job);
        bravo->take(arrival);
        bravo->transmitTo({&*alpha});
        alpha->hear(refusal);
        QCOMPARE(alpha->recipient(m_id).tracking.state, State::Received);
    }

    void aStationThatCannotWriteUsesNoDtgTwiceWhenTheClockGoesBack() {
        station::UnstoredStamps stamps;
        const auto first = stamps.take(now);
        stamps.take(now + 2s);
        QVERIFY(stamps.take(now) != first);
    }

    void ourAnswersAreInOrderEvenWhenTheClockGoesBack() {
        m_id = must(alpha->send(text(u"Move"_qs, {true, true, true})));
        alpha->transmitTo({&*bravo});
        const store::MessageId got = bravo->inbox().at(0).id;
        now += 10s;
        must(bravo->reply(got, said(Receipt::Cantco)));
        now -= 1h;
        must(bravo->reply(got, said(Receipt::Wilco)));
        QList<links::Job> answers = bravo->transmit();
        QCOMPARE(answers.size(), 4); // With the receipt, and the OPRACK that was asked for.
        std::ranges::reverse(answers);
        for (const links::Job& job : answers) {
            QVERIFY(pduIn(job).messages.at(0).stamp);
            alpha->hear(pduIn(job));
        }
        alpha->restart();
        QCOMPARE(alpha->recipient(m_id).tracking.state, State::Wilco);
        QCOMPARE(station::conflictText(alpha->recipient(m_id).tracking), QString());
    }
};

WILCO_TEST(AnswerOrderTest)
#include "answer_order_test.moc"
