#include "core/protocols/47001/header/validate.h"
#include "tests/core/protocols/47001/stream/sample_pdus.h"

using namespace wilco;
using header::Revision;
using test::filePdu;
using test::must;
using test::onStream;

class FramerTest : public QObject {
    Q_OBJECT

    static header::Pdu receipt() {
        header::Pdu pdu = filePdu(0);
        pdu.messages[0].ackRequest.reset();
        pdu.messages[0].response = header::Response{*pdu.messages[0].stamp};
        return pdu;
    }

    static std::vector<Octets> feed(stream::Framer& framer, OctetView octets, std::size_t piece) {
        std::vector<Octets> found;
        for (std::size_t start = 0; start < octets.size(); start += piece) {
            framer.push(octets.subspan(start, std::min(piece, octets.size() - start)));
            while (std::optional<Octets> pdu = framer.next())
                found.push_back(std::move(*pdu));
        }
        return found;
    }

private slots:
    void whatWeSendStatesBothSizes() {
        for (const header::Pdu& given :
             {filePdu(9, Revision::C), filePdu(header::maxMessageSize), receipt()}) {
            const header::Decoded sent = header::decodePdu(onStream(given));
            QVERIFY(header::validate(sent.pdu).empty());
            QVERIFY(sent.pdu.headerSize == sent.headerOctets);
            QVERIFY(sent.pdu.messages.at(0).size == given.messages[0].userData.size());
            QVERIFY(sent.pdu.messages[0].userData == given.messages[0].userData);
        }
    }

    void refusesWhatCannotStateThem() {
        VERIFY_FAILS(stream::withSizes(must(header::encodePdu(filePdu(9, Revision::B)))), "Revision B");
        VERIFY_FAILS(stream::withSizes(must(header::encodePdu(filePdu(1 << 20)))), "at most 1048575");
    }

    void findsEachEndHoweverTheStreamIsCut() {
        header::Pdu several = filePdu(30, Revision::C);
        several.messages.resize(3, several.messages[0]);
        header::Pdu longHeader = filePdu(5);
        longHeader.recipients.resize(16, {.name = std::string(64, 'N')});
        header::Pdu noHeaderSize = filePdu(7);
        noHeaderSize.messages[0].size = 7;
        header::Pdu future = filePdu(3, Revision{9});
        future.futureUseBefore[1] = {12, {0xFF, 0x0F}};
        header::Pdu versionAnswer = filePdu(0, Revision::NotImplemented);
        versionAnswer.messages.clear();
        const std::vector<Octets> pdus{onStream(filePdu(600)),
                                       onStream(receipt()),
                                       onStream(several),
                                       onStream(longHeader),
                                       onStream(versionAnswer),
                                       onStream(future),
                                       must(header::encodePdu(receipt())),
                                       must(header::encodePdu(noHeaderSize))};
        Octets all;
        for (const Octets& pdu : pdus)
            append(all, pdu);
        for (std::size_t piece = 1; piece < 2 * all.size(); piece += 1 + piece / 40) {
            stream::Framer framer;
            QVERIFY2(feed(framer, all, piece) == pdus && framer.rest().empty(),
                     qPrintable(QString::number(piece)));
        }
    }

    void guessesNothingAfterAFault() {
        header::Pdu wrongSize = header::decodePdu(onStream(filePdu(9))).pdu;
        wrongSize.headerSize = 200;
        header::Pdu huge = filePdu(0);
        huge.messages[0].size = header::maxMessageSize;
        huge.messages.resize(18, huge.messages[0]);
        const Octets good = onStream(filePdu(4));
        for (const auto& [bad, cause] : {std::pair{must(header::encodePdu(filePdu(9))), "no Message Size"},
                                         {must(header::encodePdu(filePdu(9, Revision::B))), "revision B"},
                                         {must(header::encodeVerbatim(wrongSize)), "Header Size says 200"},
                                         {must(header::encodeVerbatim(huge)), "limit of 17 MB"},
                                         {Octets(40), "Version 0"}}) {
            Octets all = good;
            append(all, bad);
            append(all, good);
            for (const std::size_t piece : {std::size_t{1}, all.size()}) {
                stream::Framer framer;
                QVERIFY(feed(framer, all, piece) == std::vector<Octets>{good});
                QVERIFY2(framer.fault().find(cause) != std::string::npos, framer.fault().c_str());
                QCOMPARE(framer.rest().size(), bad.size() + good.size());
            }
        }
    }
};

WILCO_TEST(FramerTest)
#include "framer_test.moc"
