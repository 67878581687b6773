#include "core/station/context/details.h"
#include "tests/core/protocols/47001/header/examples.h"
#include "tests/core/station/simulated_station.h"

using namespace wilco;
using namespace wilco::header;

class HeaderRulesTest : public QObject {
    Q_OBJECT

    using Edit = void (*)(Pdu&, Message&);

    /// A station keeps an illegal PDU in Rejected under its first paragraph, and cites none for a legal one.
    static bool stationAgrees(const Pdu& pdu, const std::string& broken) {
        const UtcTime now = UtcTime(std::chrono::seconds(1'797'777'000));
        test::SimulatedStation receiver(u"THREE"_qs, 3, now);
        receiver.take({.parts = {{{}, toByteArray(test::must(encodeVerbatim(pdu)))}}});
        for (const store::Message& rejected : receiver.folder(store::folder::rejected))
            if (const QString why = rejected.details[station::key::problem].toString(); why.endsWith(u']'))
                return toQString(broken).startsWith(why.section(u'[', -1).chopped(1));
        return broken.empty();
    }

    /// What revisions B, C and D1 say to an edit of a legal PDU, with "|" between them.
    static std::string verdicts(Edit edit, std::initializer_list<Revision> revisions = {
                                               Revision::B, Revision::C, Revision::D1}) {
        std::string all;
        for (const Revision revision : revisions) {
            Pdu pdu = test::legalPdu(revision);
            edit(pdu, pdu.messages[0]);
            const std::string broken = test::brokenParagraphs(pdu);
            all += "|" + broken + (stationAgrees(pdu, broken) ? "" : " (the station judges otherwise)");
        }
        return all.substr(1);
    }

    static std::string always(const std::string& paragraph) {
        return paragraph + "|" + paragraph + "|" + paragraph;
    }

    static Response& answer(Message& message, Receipt receipt = Receipt::Wilco) {
        message.ackRequest.reset();
        message.userData.clear();
        return message.response.emplace(Response{*message.stamp, receipt});
    }

    static void retype(Message& message, Format format) {
        message.format = format;
        message.standardVersion.reset();
    }

private slots:
#define AFTER(...) verdicts([]([[maybe_unused]] Pdu& p, [[maybe_unused]] Message& m) { __VA_ARGS__; })
    void cases() {
        QCOMPARE(AFTER(), always(""));
        QCOMPARE(AFTER(answer(m)), always(""));
        QCOMPARE(AFTER(m.userData.clear()), always("5.7.2.1.1"));
        QCOMPARE(AFTER(answer(m), m.userData = {1}), always("5.7.2.1.2"));
        QCOMPARE(AFTER(answer(m), m.ackRequest.emplace()), always("5.7.2.1.2"));
        QCOMPARE(AFTER(answer(m), m.perishability = m.stamp->dtg), always("5.7.2.1.2"));
        QCOMPARE(AFTER(retype(m, Format::BinaryFile)), always("5.7.2.1.3"));
        QCOMPARE(AFTER(retype(m, Format::Usmtf)), "5.6.4.3|5.6.4.3|5.7.2.1.3");
        QCOMPARE(AFTER(retype(m, Format::XmlMtf)), "5.6.4|5.6.4.5|5.7.2.1.3");
        QCOMPARE(AFTER(retype(m, Format::Forwarded)), always("5.7.2.1.4"));
        QCOMPARE(AFTER(answer(m), p.compression = Compression::Gzip), always("5.7.2.1.5"));
        QCOMPARE(AFTER(m.format = Format::XmlVmf, m.vmf.reset()), "5.6.4||5.7.2.1.8");
        QCOMPARE(AFTER(m.vmf.reset()), "||5.7.2.1.10");
    }

    void conditions() {
        QCOMPARE(AFTER(p.originator.reset()), always("5.7.2.2.1"));
        QCOMPARE(AFTER(p.recipients[0].name = "A"), always("5.7.2.2.2"));
        QCOMPARE(AFTER(m.references = {{.stamp = *m.stamp}}), always("5.7.2.2.3"));
        QCOMPARE(AFTER(std::swap(p.recipients, p.information)), "5.7.2.2.6||");
        QCOMPARE(AFTER(m.size = 3, p.messages.push_back(Message(m))), "|5.7.2.2.7|5.7.2.2.7");
        QCOMPARE(AFTER(p.messages.push_back(Message(m)), test::must(fillSizes(p)), p.messages[1].size.reset(),
                       p.headerSize.reset()),
                 "5.7.2.2.7|5.7.2.2.7 5.7.2.2.7|5.7.2.2.7 5.7.2.2.7");
        QCOMPARE(AFTER(answer(m).cantcoReason = CantcoReason::Fuel), always("5.7.2.2.8"));
        QCOMPARE(AFTER(answer(m).cantproReason = CantproReason::TooOld), always("5.7.2.2.9"));
        QCOMPARE(AFTER(answer(m, Receipt::Oprack).amplification = "OK"), "5.7.2.2.10||");
        QCOMPARE(AFTER(m.stamp.reset()), always("5.7.2.2.11"));
        QCOMPARE(AFTER(retype(m, Format::Doi103), m.vmf.reset()), "||5.7.2.2.16");
        QCOMPARE(AFTER(m.stamp.reset(), m.ackRequest.reset(), m.retransmitted = true), "||5.7.2.2.17");
        QCOMPARE(AFTER(m.standardVersion.reset()), "||5.7.2.2.18");
        QCOMPARE(AFTER(p.information = p.recipients), "|5.7.4.13|5.7.2.5.13");
    }

    void codesAndSizes() {
        QCOMPARE(AFTER(p.compression = static_cast<Compression>(2)), always("5.6.2"));
        QCOMPARE(AFTER(p.information.resize(16, {.name = "A"})), always("5.6.3"));
        QCOMPARE(AFTER(retype(m, Format::BinaryFile), m.vmf.reset();
                       if (p.revision != Revision::B) m.standardVersion = 5),
                 "|5.6.4.7|5.6.4.8");
        QCOMPARE(AFTER(m.vmf->number = 0), always("5.6.6"));
        QCOMPARE(AFTER(m.size = 2), always("5.6.9"));
        QCOMPARE(AFTER(m.size = 4), always("5.6.9"));
        QCOMPARE(AFTER(m.operation = Operation::Test), "5.6.10||");
        QCOMPARE(AFTER(m.undefinedPrecedence = 3), "5.6.12|5.6.12|");
        QCOMPARE(AFTER(m.stamp->dtg.month = 2, m.stamp->dtg.day = 30), always("5.6.15"));
        QCOMPARE(AFTER(m.stamp->dtg.second = Dtg::noStatementSecond), "5.6.15|5.6.15|");
        QCOMPARE(AFTER(answer(m, static_cast<Receipt>(7))), always("5.6.22"));
        QCOMPARE(AFTER(answer(m, Receipt::Cantpro).cantproReason = static_cast<CantproReason>(32)),
                 "5.6.24|5.6.24|");
        QCOMPARE(AFTER(m.references.resize(5, {*p.originator, *m.stamp})), always("Table I"));
        QCOMPARE(AFTER(m.userData.resize(600000), p.messages.push_back(Message(m)), test::must(fillSizes(p))),
                 "5.7.5.5|5.7.4.6|");
    }
#undef AFTER

    void laterFields() {
        const auto inC = [](Edit edit) { return verdicts(edit, {Revision::C}); };
        QCOMPARE(inC([](Pdu& p, Message&) { p.headerSize = 5; }), "5.6.27");
        QCOMPARE(inC([](Pdu&, Message& m) { m.security.emplace(); }), "5.7.2.2.13");
        QCOMPARE(inC([](Pdu&, Message& m) {
                     m.security = {.authenticationA = Octets(8), .authenticationB = Octets(8)};
                 }),
                 "5.7.2.1.7");
        QCOMPARE(inC([](Pdu&, Message& m) {
                     m.ackRequest.reset();
                     m.security = {.authenticationA = Octets(8), .signedAckRequested = true};
                 }),
                 "5.7.2.2.14");
    }
};

WILCO_TEST(HeaderRulesTest)
#include "header_rules_test.moc"
