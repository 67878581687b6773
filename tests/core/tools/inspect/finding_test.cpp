#include "core/tools/inspect/comparison.h"
#include "core/tools/inspect/editing.h"
#include "core/tools/inspect/query.h"
#include "core/tools/inspect/transfers.h"
#include "tests/core/tools/inspect/traffic.h"

using namespace wilco;
using namespace wilco::inspect;
using namespace wilco::test;

class FindingTest : public QObject {
    Q_OBJECT

    static Places found(const QList<Listed>& rows, const QString& terms) {
        Query query;
        must(query.addTerms(terms.split(u' ')));
        Places places;
        for (qsizetype place = 0; place < rows.size(); ++place)
            if (query.matches(rows[place]))
                places.insert(place);
        return places;
    }

    static QStringList differences(const links::Frame& first, const links::Frame& second) {
        QStringList lines;
        for (const ComparedField& field : compare(first, second, {}))
            if (field.differs())
                lines.append(comparedCells(field).join(u'|'));
        return lines;
    }

    static header::Pdu edited(const header::Pdu& pdu, const QString& path, const QString& value) {
        return header::decodePdu(must(withField(must(encodePdu(pdu)), path, value))).pdu;
    }

private slots:
    void filtersByWhatTheHeadersSay() {
        header::Pdu flash = original(2, 20, 1);
        flash.messages[0].precedence = Precedence::Flash;
        flash.messages[0].vmf = {2, 14};
        flash.information = {{.name = "Alpha"}};
        header::Pdu illegal = original(3, 2, 2);
        illegal.originator->name = "BOTH";
        links::Frame cut = frameOf(original(4, 5, 3));
        cut.octets.truncate(5);
        const QList<Listed> rows =
            Lister().add({frameOf(original(20, 3, 0)), frameOf(flash), frameOf(illegal), cut});
        QCOMPARE(found(rows, u"unit:2"_qs), (Places{1, 2}));
        QCOMPARE(found(rows, u"unit:ALPHA unit:4"_qs), (Places{1, 3}));
        QCOMPARE(found(rows, u"from:2"_qs), (Places{1}));
        QCOMPARE(found(rows, u"from:127.0.0.2"_qs), (Places{1}));
        QCOMPARE(found(rows, u"number:k2.1"_qs), (Places{0, 2}));
        QCOMPARE(found(rows, u"number:14"_qs), (Places{1}));
        QCOMPARE(found(rows, u"precedence:routine"_qs), (Places{0, 2}));
        QCOMPARE(found(rows, u"unit:2 -precedence:flash"_qs), (Places{2}));
        QCOMPARE(found(rows, u"violation:any"_qs), (Places{2, 3}));
        QCOMPARE(found(rows, u"violation:5.7.2"_qs), (Places{2}));
        QCOMPARE(found(rows, u"violation:5.7.2.1"_qs), Places());
        QCOMPARE(must(Query().addTerms({u"127.0.0.1:1581"_qs, u"unit"_qs})).size(), 2);
        VERIFY_FAILS(Query().addTerms({u"precedence:soon"_qs}), "flash");
        VERIFY_FAILS(Query().addTerms({u"number:K"_qs}), "K02.1");
    }

    void followsAMessageFromAnyOfItsFrames() {
        const header::Pdu order = original(1, 2, 0, 100);
        header::Pdu reply = original(2, 1, 5);
        reply.messages[0].references = {{*order.originator, stampAt(0)}};
        // Another unit's message has the same DTG, and a later transfer has the same serial number.
        const QList<Listed> rows =
            Lister().add(segmentsOf(order, 7, 80) +
                         QList{frameOf(original(3, 2, 0)), frameOf(receiptFor(original(3, 2, 0))),
                               frameOf(receiptFor(order)), frameOf(reply)} +
                         segmentsOf(original(1, 2, 9, 100), 7, 80));
        QCOMPARE(rows.size(), 12);
        for (const qsizetype place : {0, 1, 2, 3, 6})
            QCOMPARE(follow(rows, place), (Places{0, 1, 2, 3, 6, 7}));
        QCOMPARE(follow(rows, 11), (Places{8, 9, 10, 11}));
        QCOMPARE(withSegments(rows, {4, 10}), (Places{4, 8, 9, 10, 11}));
    }

    void comparesFieldByField() {
        const header::Pdu first = original(1, 2, 0, 400);
        header::Pdu second = first;
        second.recipients.push_back({9});
        second.messages[0].precedence = Precedence::Flash;
        second.messages[0].userData[300] = 0xAB;
        const QStringList lines = differences(frameOf(first), frameOf(second));
        QCOMPARE(lines.size(), 3);
        QCOMPARE(lines[0], u"recipients[1].urn|(absent)|9"_qs);
        QCOMPARE(lines[1], u"messages[0].precedence|routine|flash"_qs);
        QVERIFY2(lines[2].contains(u"|…55555555AB55"), qPrintable(lines[2]));
        QCOMPARE(differences(frameOf(first), frameOf(first)), QStringList());
        QVERIFY(differences(segmentsOf(first, 7, 80)[0], segmentsOf(first, 8, 80)[0])[0].endsWith(
            u"Serial Number|7|8"));
    }

    void editsOneFieldAndNoOther() {
        const header::Pdu pdu = original(1, 2, 0);
        header::Pdu expected = pdu;
        expected.messages[0].precedence = Precedence::Flash;
        QVERIFY(edited(pdu, u"messages[0].precedence"_qs, u"flash"_qs) == expected);
        QCOMPARE(*edited(pdu, u"recipients[1].name"_qs, u"123"_qs).recipients[1].name, "123");
        QVERIFY(!edited(pdu, u"messages[0].fad"_qs, {}).messages[0].vmf);
        const Octets octets = must(encodePdu(pdu));
        QCOMPARE(objectionsTo(octets), QStringList());
        QVERIFY(objectionsTo(must(withField(octets, u"messages[0].originator_dtg.month"_qs, u"13"_qs)))[0]
                    .contains(u"5.6.15"));
        VERIFY_FAILS(withField(octets, u"messages[0].number"_qs, u"128"_qs), "0 to 127");
        VERIFY_FAILS(withField(octets, u"messages[0].colour"_qs, u"red"_qs), "no such field");
        for (const char* path : {"colour", "messages[3].size", "revision.x", "header_octets", ""})
            VERIFY_FAILS(withField(octets, QLatin1String(path), {}), "no field");
    }

    void keepsSizesTrueUnlessTheyAreEdited() {
        header::Pdu pdu = original(1, 2, 0);
        pdu.messages.push_back(original(1, 2, 1).messages[0]);
        Octets octets = must(withField(must(encodePdu(pdu)), u"messages[0].user_data"_qs, u"1234"_qs));
        octets = must(withField(octets, u"messages[1].file_name"_qs, u"longer"_qs));
        QCOMPARE(objectionsTo(octets), QStringList());
        octets = must(
            withField(must(withField(octets, u"header_size"_qs, u"5"_qs)), u"originator.urn"_qs, u"8"_qs));
        QCOMPARE(header::decodePdu(octets).pdu.headerSize, 5);
    }
};

WILCO_TEST(FindingTest)
#include "finding_test.moc"
