#include "core/io/mail/eml.h"
#include "core/io/mail/forms.h"
#include "core/protocols/memo/functions.h"
#include "core/protocols/memo/janap.h"
#include "tests/core/protocols/memo/examples.h"

using namespace wilco;
using namespace wilco::memo;
using namespace wilco::test;

class MemoInterchangeTest : public QObject {
    Q_OBJECT

    /// H.7.1, with the body that H.7.2 encodes.
    const QByteArray m_record = "RTTUZYUW RUABCDE0010 0330930-UUUU--RUXABYE.\nZNR UUUUU\nR 020830Z FEB "
                                "82\nFM Commander,Atlantic Fleet\n"
                                "TO USS SHIPA\nBT\nUNCLAS\nBODY\nBT\n#0010\nNNNN\n";

    static Memo read(const QByteArray& file) { return must(mail::readMemo(asOctets(file))).value; }
    [[nodiscard]] QByteArray recordWith(const char* before, const char* after) const {
        return QByteArray(m_record).replace(before, after);
    }

private Q_SLOTS:
    void janapConvertsAsTheRfcDoes() {
        QCOMPARE(read(m_record).encode(), exampleOctets("message-janap128"));
        QCOMPARE(QByteArray::fromStdString(must(toJanap(exampleMemo("message-janap128")))),
                 recordWith("\n", "\r\n"));
    }

    void janapIsTakenAsItIsReallyKeyed() {
        for (const QByteArray& variant :
             {recordWith("\n", "\r\r\n"), recordWith("\n", " \r\n\r\n"),
              "\xEF\xBB\xBF\nJANAP-128\n" + m_record, m_record.chopped(1), recordWith("TO ", "TO\xC2\xA0")})
            QCOMPARE(read(variant).encode(), exampleOctets("message-janap128"));
        QVERIFY(looksLikeJanap("\t" + m_record.toStdString()));
        const Memo lower = read(m_record.toLower());
        QCOMPARE(lower.text(FieldId::Sender), "RUABCDE");
        QCOMPARE(lower.text(FieldId::To), "uss shipa");
        QCOMPARE(lower.text(FieldId::Text), "body");
    }

    void janapKeepsAddresseesAndMarkings() {
        const QByteArray record =
            "OTTSZYUW RUABCDE0011 0010005-SSSS--RUXABYE RUXACYE.\r\nZNY SSSSS\r\nO P 312350Z DEC 99\r\nFM "
            "HQ\r\nTO ONE\r\nTWO\r\n"
            "INFO THREE\r\nBT\r\nS E C R E T\r\nSUBJ: FUEL\r\n\r\n1. SEND MORE.\r\nBT\r\n#0011\r\nNNNN\r\n";
        const Memo memo = read(record);
        QCOMPARE(memo.texts(FieldId::To), (Texts{"ONE", "TWO"}));
        QCOMPARE(memo.text(FieldId::Cc), "THREE");
        QCOMPARE(memo.precedence(), Precedence::Immediate);
        QCOMPARE(classificationOf(memo), Classification::Secret);
        QCOMPARE(memo.text(FieldId::PostedDate), "2000-01-01T00:05:00Z");
        QCOMPARE(recordSubject(memo), "FUEL");
        QCOMPARE(QByteArray::fromStdString(must(toJanap(memo))), record);
        QCOMPARE(classificationOf(read(recordWith("UNCLAS", "C O N F I D E N T I A L"))),
                 Classification::Confidential);
        QCOMPARE(classificationOf(read(recordWith("UNCLAS", "SECRETARY ARRIVES"))),
                 Classification::Unclassified);
    }

    void aLetterAfterTheDateTimeGroupIsNoPrecedence() {
        Memo memo = read(recordWith("FEB 82", "FEB 82 U"));
        QCOMPARE(memo.texts(FieldId::Precedence), (Texts{"R", "R"}));
        memo.addString(FieldId::Precedence, "U");
        QCOMPARE(QByteArray::fromStdString(must(toJanap(memo))), recordWith("\n", "\r\n"));
    }

    void janapFaultsAreNamed() {
        VERIFY_FAILS(fromJanap(recordWith("FM Commander,Atlantic Fleet\n", "").toStdString()),
                     "Line 4: JANAP-128 has a line that begins with FM");
        VERIFY_FAILS(fromJanap(recordWith("BT\n#", "#").toStdString()), "closing BT");
        VERIFY_FAILS(fromJanap(recordWith("020830Z", "300830Z").toStdString()), "date-time group");
        Memo memo = exampleMemo("message-fireworks");
        QCOMPARE(must(fromJanap(must(toJanap(memo)))).text(FieldId::Text), memo.text(FieldId::Text));
        for (const char* text : {"one\nBT\ntwo", "one\u2028BT", "NÑNN"}) {
            memo.set(FieldId::Text, {stringElement(text)});
            VERIFY_FAILS(toJanap(memo), "end a JANAP-128 message early");
        }
    }

    void mailComesWithItsCharacterSetsAndAttachments() {
        const QByteArray file =
            "From: =?ISO-8859-1?Q?Ren=E9?= <rene@hq.example>\r\nTo: bravo@hq.example, \"Ops, Night\" "
            "<ops@hq.example>\r\n"
            "Subject: =?UTF-8?B?5L2c5oim?= plan\r\nDate: Thu, 14 Aug 1980 10:00:00 -0400\r\nMessage-ID: "
            "<2@hq.example>\r\nIn-Reply-To: <1@hq.example>\r\n"
            "Keywords: fuel, water\r\nContent-Type: multipart/mixed; boundary=a\r\n\r\n--a\r\nContent-Type: "
            "multipart/alternative; boundary=b\r\n\r\n"
            "--b\r\nContent-Type: text/plain; charset=koi8-r\r\nContent-Transfer-Encoding: "
            "quoted-printable\r\n\r\n=F0=D2=C9=D7=C5=D4\r\n"
            "--b\r\nContent-Type: text/html\r\n\r\n<p></p>\r\n--b--\r\n--a\r\nContent-Type: "
            "application/octet-stream\r\n"
            "Content-Disposition: attachment; "
            "filename*=UTF-8''%C3%A9t%C3%A9.bin\r\nContent-Transfer-Encoding: "
            "base64\r\n\r\nAAH/Cg==\r\n--a--\r\n";
        const Memo imported = must(Memo::decode(read(file).encode()));
        for (const Memo& memo :
             {imported, read("\xEF\xBB\xBF" + file), read(QByteArray(file).replace("\n", "")),
              read(toByteArray(mail::toEml(imported)))}) {
            QCOMPARE(memo.text(FieldId::From), "René <rene@hq.example>");
            QCOMPARE(memo.texts(FieldId::To), (Texts{"bravo@hq.example", "Ops, Night <ops@hq.example>"}));
            QCOMPARE(memo.text(FieldId::Subject), "作戦 plan");
            QCOMPARE(memo.text(FieldId::PostedDate), "1980-08-14T14:00:00Z");
            QCOMPARE(memo.text(FieldId::InReplyTo), "1@hq.example");
            QCOMPARE(memo.texts(FieldId::Keywords), (Texts{"fuel", "water"}));
            QCOMPARE(memo.text(FieldId::Text), "Привет");
            QCOMPARE(memo.attachments(), (std::vector<Attachment>{{"été.bin", {0x00, 0x01, 0xFF, 0x0A}}}));
        }
    }

    void aReissueSurvivesMail() {
        const Memo memo =
            must(mail::fromEml(mail::toEml(exampleMemo("message-reissued"), Classification::Secret))).value;
        QCOMPARE(reissueOf(memo), Reissue::Redistribution);
        // Mail ends the text with a line end.
        QCOMPARE(realisationOf(memo.originals().at(0)),
                 realisationOf(exampleMemo("message-deadline")) + "\n");
        QCOMPARE(classificationOf(memo), Classification::Secret);
    }

    void aUsersTextNeverBecomesAHeaderLine() {
        const std::string text = "x\r\nBcc: other@hq.example\n\nrest";
        Memo memo;
        for (const auto& [id, word] : namesOf(FieldId()))
            if (id != FieldId::Bcc && id != FieldId::Text && id != FieldId::Attachments)
                memo.addString(id, text);
        memo.attach({text, {1}});
        const Octets file = mail::toEml(memo);
        QVERIFY(!toByteArray(file).contains("\nBcc"));
        QVERIFY(toByteArray(file).indexOf("\r\n\r\n") > toByteArray(file).indexOf("Content-Type: multipart"));
    }

    void otherFilesAreRefusedByName() {
        VERIFY_FAILS(mail::readMemo(asOctets(QByteArray("Just a note.\n"))), "not an encoded memo, JSON");
        VERIFY_FAILS(mail::readMemo(exampleOctets("set")), "a memo is a Message");
        VERIFY_FAILS(mail::readMemo(OctetView(exampleOctets("message-deadline")).first(40)),
                     "claims 182 octets");
        QCOMPARE(read("Message-ID: <1@a>\nSubject: Hi\n\nCaf\xE9\n").text(FieldId::Text), "Café\n");
        const std::string tokyo = "\x93\x8C\x8B\x9E"; // In Shift-JIS.
        for (const std::string& file : {"Subject: Hi\n\n" + tokyo, fmt::format(R"({{"text": "{}"}})", tokyo)})
            VERIFY_FAILS(mail::readMemo(asOctets(file)), "Save the file as UTF-8");
    }
};

WILCO_TEST(MemoInterchangeTest)
#include "interchange_test.moc"
