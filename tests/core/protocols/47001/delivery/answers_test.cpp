#include "core/base/bit_writer.h"
#include "core/protocols/47001/delivery/screening.h"
#include "core/protocols/47001/header/codec.h"
#include "tests/support/test.h"

using namespace wilco;
using namespace wilco::delivery;
using namespace wilco::header;
using test::must;

class AnswersTest : public QObject {
    Q_OBJECT

    /// 47001B Table B-1 with the originator's URN alone, and the body of Table B-2: from URN 207 to URN 3.
    static Pdu example() {
        return decodePdu(must(fromHex("E16700001D00008094002204DF80DBCD00 C8A0F00300"))).pdu;
    }

    const Self m_self{3, "THREE"};

private slots:
    void answersTheStandardsExampleFieldForField() {
        const Pdu original = example();
        const Message& asked = original.messages[0];
        const Dtg& dtg = asked.stamp->dtg;
        // Table I, walked by hand for the acknowledgment header of 5.7.5.2.
        const std::vector<std::pair<unsigned, unsigned>> fields{
            {1, 4},
            {0, 1}, // version B, no compression
            {1, 1},
            {1, 1},
            {3, 24},
            {0, 1}, // originator
            {1, 1},
            {0, 1},
            {1, 1},
            {207, 24},
            {0, 1}, // one recipient
            {0, 1},
            {0, 1},
            {2, 4}, // no information; one message; VMF
            {1, 1},
            {2, 4},
            {1, 7},
            {0, 1},
            {0, 1},
            {0, 1}, // K02.1; no subtype, file name or size
            {static_cast<unsigned>(asked.operation), 2},
            {0, 1},
            {*precedenceCode(asked.precedence, Revision::B), 3},
            {static_cast<unsigned>(asked.classification), 2}, //
            {0, 1},
            {0, 1},
            {0, 1},
            {0, 1},
            {1, 1}, // no marking, DTG, perishability or request; a response
            {dtg.year, 7},
            {dtg.month, 4},
            {dtg.day, 5},
            {dtg.hour, 5},
            {dtg.minute, 6},
            {dtg.second, 6},
            {0, 1}, //
            {6, 3},
            {1, 1},
            {3, 3},
            {0, 1}, // CANTCO, fuel
            {1, 1},
            {'N', 7},
            {'O', 7},
            {127, 7},
            {0, 1}}; // amplification; no reference
        BitWriter expected;
        for (const auto& [value, width] : fields)
            expected.write(value, width);
        const Pdu answer =
            answerTo(original, 0, m_self, {Receipt::Cantco, CantcoReason::Fuel, std::nullopt, "NO"});
        QCOMPARE(toHex(must(encodePdu(answer))), toHex(expected.finish()));
    }

    void everyAnswerIsLegalInTheRevisionReceived() {
        for (const auto& revision : namesOf(Revision())) {
            for (const auto& format : namesOf(Format())) {
                Pdu original = example();
                original.revision = revision.value;
                original.messages[0].format = format.value;
                if (format.value != Format::Vmf && format.value != Format::XmlVmf)
                    original.messages[0].vmf.reset();
                if (format.value == Format::Doi103)
                    original.messages[0].precedence = Precedence::Emergency;
                if (revision.value >= Revision::D && original.messages[0].vmf)
                    original.messages[0].standardVersion = localStandardVersion;
                if (!validate(original).empty())
                    continue;
                for (const auto& receipt : namesOf(Receipt())) {
                    const Pdu answer = answerTo(original, 0, m_self, {receipt.value});
                    QCOMPARE(answer.revision, revision.value);
                    const auto violations = validate(answer);
                    QVERIFY2(violations.empty(), violations.empty() ? "" : violations[0].sentence().c_str());
                }
            }
        }
    }

    void answersByTheFormOfAddressThatWasUsed() {
        Pdu original = example();
        original.originator = Address{std::nullopt, "UNITA"};
        original.recipients = {{9, std::nullopt}, {std::nullopt, "Three"}};
        const Pdu answer = answerTo(original, 0, m_self, {});
        QCOMPARE(answer.originator, original.recipients[1]);
        QCOMPARE(answer.recipients, std::vector{*original.originator});
    }

    void tellsItsStanding() {
        Pdu pdu = example();
        QCOMPARE(roleIn(pdu, m_self), AddresseeRole::Action);
        QCOMPARE(roleIn(pdu, {4, "FOUR"}), AddresseeRole::NotAddressed);
        pdu.information = {{4, std::nullopt}};
        QCOMPARE(roleIn(pdu, {4, "FOUR"}), AddresseeRole::Information);
        pdu.recipients = {{broadcastUrn, std::nullopt}};
        QCOMPARE(roleIn(pdu, m_self), AddresseeRole::Broadcast);
    }

    void perishesOnlyOnceItsSecondHasPassed() {
        Pdu pdu = example();
        pdu.messages[0].perishability = pdu.messages[0].stamp->dtg;
        const UtcTime last = *pdu.messages[0].perishability->time();
        QVERIFY(!screen(pdu, 0, {}, AddresseeRole::Action, last + std::chrono::milliseconds(999)));
        QCOMPARE(screen(pdu, 0, {}, AddresseeRole::Action, last + std::chrono::seconds(1))->reason,
                 CantproReason::TooOld);
    }

    void noExtensionIsNotExtensionZero() {
        const Dtg dtg = example().messages[0].stamp->dtg;
        QVERIFY(stampKey({dtg, std::nullopt}) != stampKey({dtg, 0}));
    }
};

WILCO_TEST(AnswersTest)
#include "answers_test.moc"
