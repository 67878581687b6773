#include "core/base/bit_reader.h"
#include "core/base/bit_writer.h"
#include "core/protocols/47001/header/json.h"
#include "core/protocols/47001/header/service.h"
#include "tests/core/protocols/47001/header/examples.h"

using namespace wilco;
using namespace wilco::header;
using test::must;

class HeaderCodecTest : public QObject {
    Q_OBJECT

    static Octets tableB1() {
        return must(fromHex("E16700805567921AFC77000000520288107C036E3703 C8A0F00300"));
    }

private slots:
    void summarisesACutPduOfAnUndefinedVersion() {
        QCOMPARE(summaryOf(decodePdu(Octets{9}).pdu), "Undefined version");
    }

    void readsTableB1() {
        const Decoded decoded = decodePdu(tableB1());
        Pdu expected = test::legalPdu(Revision::B);
        expected.originator->name = "UNITA";
        expected.messages[0].operation = Operation::Exercise;
        expected.messages[0].precedence = Precedence::Emergency;
        expected.messages[0].userData = {0xC8, 0xA0, 0xF0, 0x03, 0x00};
        QVERIFY(!decoded.fault);
        QCOMPARE(decoded.headerOctets, 22U);
        QVERIFY(decoded.pdu == expected);
        QCOMPARE(must(encodePdu(expected)), tableB1());
    }

    void agreesWithThePrintedHeaders() {
        const std::tuple<const char*, Revision, const char*> examples[]{
            {"E16700805567921AFC77000000520288107C036E3703", Revision::B, "5.7.2.2.2"},
            {"E16700001D00008094002204DF80DBCD00", Revision::B, ""},
            {"E26700805567921AFC7700000044092042F00DB8DD0C00", Revision::C, "5.7.2.2.2"},
            {"E26700001D000000510288107C036E3703", Revision::C, ""},
            {"E36700805567921AFC7700000080F863444810F7B69B0100", Revision::D, "5.7.2.2.2 5.6.5 5.7.2.2.18"},
            {"E46700805567921AFC7700000080F863444810F7B69B0100", Revision::D1, "5.7.2.2.2 5.6.5 5.7.2.2.18"}};
        for (const auto& [hex, revision, broken] : examples) {
            const Octets octets = must(fromHex(std::string(hex) + "AA"));
            const Decoded decoded = decodePdu(octets);
            QCOMPARE(decoded.pdu.revision, revision);
            QCOMPARE(decoded.headerOctets, octets.size() - 1);
            QCOMPARE(decoded.pdu.originator->urn, 207U);
            QCOMPARE(test::brokenParagraphs(decoded.pdu), broken);
            QCOMPARE(must(encodePdu(decoded.pdu)), octets);
        }
    }

    void keepsThePrintedSecurityGroup() {
        // C Table XX, joined to a header whose last bit is the group's GPI.
        const Octets group = must(
            fromHex("0109C8D8DCB62DBAB455D126F45824DF561F5F34E241C041B3927CB96AB1951F18B75C431064B61AAC8B"
                    "09C8D8DCB62DBAB455D126F45824DF561F5F34E241C041B3927CB96AB1951F18B75C431064B61AAC8B00"));
        const Octets plain = must(encodePdu(test::legalPdu(Revision::C)));
        Trace trace;
        decodePdu(plain, &trace);
        const auto gpi = std::ranges::find(trace.fields(), "GPI Message Security", &TraceField::name);
        BitWriter joined;
        for (BitReader in(plain); in.position() < gpi->bitOffset;)
            joined.writeBit(in.readBit());
        for (const std::uint8_t octet : group)
            joined.write(octet, 8);
        const Decoded decoded = decodePdu(joined.finish());
        const Security& security = decoded.pdu.messages.at(0).security.value();
        QCOMPARE(security.authenticationA.value().size(), 40U);
        QCOMPARE(security.authenticationB.value().size(), 40U);
        // The table's signature r||s begins 8BAC1AB6, and is sent least significant octet first.
        QVERIFY(toHex(*security.authenticationA).ends_with("B61AAC8B"));
        QVERIFY(!security.keyId && !security.signedAckRequested && !security.padding);
        QVERIFY(toJson(decoded, {}).find("Not verified") != std::string::npos);
        QVERIFY(decodePdu(must(encodePdu(decoded.pdu))).pdu == decoded.pdu);
    }

    void translatesPrecedenceByName() {
        QCOMPARE(precedenceCode(Precedence::Routine, Revision::C), 7);
        QCOMPARE(precedenceCode(Precedence::Flash, Revision::B), 4);
        QCOMPARE(precedenceCode(Precedence::Flash, Revision::D1), 3);
        QVERIFY(!precedenceOfCode(3, Revision::B) && !precedenceOfCode(6, Revision::D1));
        Pdu pdu = test::legalPdu(Revision::B);
        pdu.messages[0].precedence = Precedence::FlashOverride;
        VERIFY_FAILS(encodePdu(pdu), "has no Flash Override");
    }

    void splitsAndJoinsConcatenatedMessages() {
        for (const Revision revision : {Revision::B, Revision::C, Revision::D1}) {
            Pdu pdu = test::legalPdu(revision);
            pdu.messages.resize(maxMessages, pdu.messages[0]);
            for (std::size_t index = 0; index < maxMessages; ++index)
                pdu.messages[index].userData.assign(index + 1, static_cast<std::uint8_t>(index));
            const Decoded decoded = decodePdu(must(encodePdu(pdu)));
            QVERIFY(validate(decoded.pdu).empty());
            QCOMPARE(decoded.pdu.headerSize.value_or(0), revision == Revision::B ? 0 : decoded.headerOctets);
            for (std::size_t index = 0; index < maxMessages; ++index)
                QCOMPARE(decoded.pdu.messages.at(index).userData, pdu.messages[index].userData);
        }
    }

    void offersWhatCameBeforeAFault() {
        const Octets whole = tableB1();
        for (std::size_t size = 0; size < 22; ++size)
            QVERIFY(decodePdu(OctetView(whole).first(size)).fault);
        const Decoded late = decodePdu(OctetView(whole).first(21));
        QCOMPARE(late.fault->code, ErrorCode::Truncated);
        QCOMPARE(late.pdu.originator->urn, 207U);
        QCOMPARE(late.pdu.messages.at(0).stamp->dtg.second, 55);
        QVERIFY(!decodePdu(OctetView(whole).first(19)).pdu.messages.at(0).stamp);
        QCOMPARE(decodePdu({}).fault->code, ErrorCode::Truncated);
    }

    void readsEnoughOfVersionZeroToAnswerFifteen() {
        Octets octets = tableB1();
        octets[0] &= 0xF0;
        const Decoded old = decodePdu(octets);
        QCOMPARE(old.fault->code, ErrorCode::Unsupported);
        const Pdu answer{.revision = Revision::NotImplemented,
                         .originator = old.pdu.recipients.at(0),
                         .recipients = {{.urn = old.pdu.originator->urn}}};
        QCOMPARE(toHex(must(encodePdu(answer))), "EF0100007D060000");
        QVERIFY(decodePdu(must(encodePdu(answer))).pdu == answer);
        QVERIFY(validate(answer).empty());
    }

    void skipsTheGroupsOfAFutureVersion() {
        Pdu pdu = test::legalPdu(static_cast<Revision>(7));
        pdu.futureUseBefore[1] = pdu.messages[0].futureUse[4] = pdu.futureUseAfter[0] =
            FutureGroup{11, {0xFF, 0x05}};
        QVERIFY(decodePdu(must(encodePdu(pdu))).pdu == pdu);
        QCOMPARE(test::brokenParagraphs(pdu), "");
        pdu.revision = Revision::D1;
        QCOMPARE(test::brokenParagraphs(pdu), "5.7.2.1.9 5.7.2.1.9 5.7.2.1.9");
    }

    void refusesWhatDoesNotFit() {
        Pdu pdu = test::legalPdu(Revision::B);
        pdu.originator = {.urn = 1U << 24};
        VERIFY_FAILS(encodePdu(pdu), "URN 16777216 is too large");
        pdu.originator = {.name = std::string(65, 'A')};
        VERIFY_FAILS(encodePdu(pdu), "at most 64");
        pdu.originator = {.name = "Zoë"};
        VERIFY_FAILS(encodePdu(pdu), "7-bit");
        pdu.originator = {.name = std::string(64, 'A')}; // At full length there is no DEL.
        QVERIFY(decodePdu(must(encodePdu(pdu))).pdu == pdu);
        pdu.recipients.resize(maxDecodedRepeats + 1);
        QCOMPARE(decodePdu(must(encodePdu(pdu))).fault->code, ErrorCode::TooLarge);
    }

    void marksAViolationWhereItLies() {
        Trace trace;
        decodePdu(tableB1(), &trace);
        const auto row = std::ranges::find(trace.fields(), Severity::Fault, &TraceField::severity);
        QCOMPARE(row->value, "5.7.2.2.2");
        QCOMPARE(row->bitOffset, 6U);
        QCOMPARE(row->bitWidth, 68U);
    }

    void namesTheFaultInJson() {
        VERIFY_FAILS(pduFromJson(R"({"messages": [{"precedense": "flash"}]})"), "messages[0].precedense");
        VERIFY_FAILS(pduFromJson(R"({"messages": [{"precedence": "soon"}]})"), "flash, immediate");
        VERIFY_FAILS(pduFromJson(R"({"originator": {"urn": -1}, "messages": [{}]})"), "originator.urn");
        VERIFY_FAILS(pduFromJson("{\n\"revision\" B}"), "Line 2");
    }

    void holdsTheYearsOfTableEight() {
        using namespace std::chrono;
        QCOMPARE(must(Dtg::fromTime(sys_days(1995y / 1 / 1))).year, 95);
        QCOMPARE((Dtg{94, 12, 31, 0, 0, Dtg::noStatementSecond}.time()), UtcTime(sys_days(2094y / 12 / 31)));
        VERIFY_FAILS(Dtg::fromTime(sys_days(2095y / 1 / 1)), "1995 to 2094");
    }

    void mapsQualityOfService() {
        Pdu pdu = test::legalPdu(Revision::B);
        Message& message = pdu.messages[0];
        QCOMPARE(typeOfService(pdu), 0x00);
        message.userData.resize(1440);
        QCOMPARE(typeOfService(pdu), 0x04);
        message.perishability = Dtg{96, 7, 3, 16, 28, 0};
        QCOMPARE(typeOfService(pdu), 0x08);
        message.precedence = Precedence::Flash;
        QCOMPARE(typeOfService(pdu), 0x70);
    }
};

WILCO_TEST(HeaderCodecTest)
#include "codec_test.moc"
