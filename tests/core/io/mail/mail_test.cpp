#include "core/io/mail/forms.h"
#include "core/protocols/memo/functions.h"
#include "tests/support/test.h"

using namespace wilco;
using namespace wilco::memo;
using test::must;

class MailTest : public QObject {
    Q_OBJECT

    static inline const std::string m_head = "From: ops@hq.example\nTo: bravo@hq.example\nSubject: Orders\n";
    static inline const std::string m_file =
        "Content-Type: application/pdf; name=order.pdf\nContent-Transfer-Encoding: base64\n\nJVBERg==";
    static inline const std::vector<Attachment> m_order{{"order.pdf", {'%', 'P', 'D', 'F'}}};

    static std::string textPart(std::string_view subtype, std::string_view words) {
        return fmt::format("Content-Type: text/{}\n\n{}", subtype, words);
    }

    static std::string multipart(std::string_view subtype, const std::vector<std::string>& parts) {
        std::string entity = fmt::format("Content-Type: multipart/{0}; boundary={0}\n\n", subtype);
        for (const std::string& part : parts)
            entity += fmt::format("--{}\n{}\n", subtype, part);
        return entity + fmt::format("--{}--\n", subtype);
    }

    static Noted<Memo> read(const std::string& rest, const mail::Choices& choices = {}) {
        return must(mail::readMemo(asOctets(m_head + rest), choices));
    }

    static bool says(const Noted<Memo>& read, std::string_view words) {
        return std::ranges::any_of(
            read.notes, [words](const Note& note) { return note.text.find(words) != std::string::npos; });
    }

private slots:
    void keepsTheFilesOfEveryAlternative() {
        for (const char* inner : {"mixed", "related"}) {
            const auto mail = read(multipart(
                "alternative", {textPart("plain", "See the order."),
                                multipart(inner, {textPart("html", "<p>See the <b>order</b>."), m_file})}));
            QCOMPARE(bodyOf(mail.value), "See the order.");
            QCOMPARE(mail.value.attachments(), m_order);
            QVERIFY(says(mail, "HTML version of its text has the same words, and was left out"));
        }
    }

    void keepsHtmlThatSaysMoreThanThePlainText() {
        const std::string html = textPart(
            "html", "<style>p{}</style><p>Attack at <s>dusk</s> dawn &amp; hold.<ol><li>A<li>B</ol>");
        const auto blank = read(multipart("alternative", {textPart("plain", " \n"), html}));
        QCOMPARE(bodyOf(blank.value), "Attack at [struck out: dusk] dawn & hold.\n\n1. A\n2. B\n");
        QVERIFY(says(blank, "attached as part-2.html"));
        const auto stub = read(multipart("alternative", {textPart("plain", "View this as HTML."), html}));
        QCOMPARE(stub.value.attachments().at(0).name, "part-3.html");
        QVERIFY(says(stub, "says more"));
    }

    void losesNothingToAMissingBoundary() {
        const QByteArray whole =
            QByteArray::fromStdString(multipart("mixed", {textPart("plain", "Hold."), m_file}));
        for (const char* stated : {"", "; boundary=other"}) {
            const auto mail = read(QByteArray(whole).replace("; boundary=mixed", stated).toStdString());
            QCOMPARE(bodyOf(mail.value), "Hold.");
            QCOMPARE(mail.value.attachments(), m_order);
            QVERIFY(says(mail, "boundary"));
        }
        QCOMPARE(bodyOf(read("Content-Type: multipart/mixed; boundary=a\n\nHold.").value), "Hold.");
        QVERIFY(says(read(whole.chopped(12).toStdString()), "cut short"));
        const auto stray =
            read(QByteArray(whole).replace("\n\n--mixed", "\n\nWithdraw.\n--mixed").toStdString());
        QCOMPARE(asText(stray.value.attachments().at(0).octets), "Withdraw.");
        QCOMPARE(bodyOf(read("Hold.\nThen: withdraw.\n").value), "Hold.\nThen: withdraw.\n");
    }

    void joinsFlowedLines() {
        QCOMPARE(
            bodyOf(read(textPart("plain; format=flowed; delsp=yes", "31UDQ48251 \n11932 is clear.\n")).value),
            "31UDQ4825111932 is clear.\n");
        QCOMPARE(bodyOf(read(textPart("plain; format=Flowed", "> a \n> b \nc \nd\n From e\n-- \nf\n")).value),
                 "> a b \nc d\nFrom e\n-- \nf\n");
    }

    void readsCharacterSetsAsMailProgramsDo() {
        for (const auto& [charset, raw, meant] : {std::tuple{"iso-8859-1", "It\x92s 5 \x80", "It’s 5 €"},
                                                  {"gb2312", "\xE9\x46", "镕"},
                                                  {"us-ascii", "Café", "Café"},
                                                  {"iso-2022-jp", "\x1B$BEl5~\x1B(B", "東京"}}) {
            const auto mail = read(textPart(fmt::format("plain; charset={}", charset), raw));
            QCOMPARE(bodyOf(mail.value), meant);
            QVERIFY(mail.notes.empty());
        }
        QCOMPARE(read("Comments: =?iso-8859-1?q?It=92s?=\n\nx").value.text(FieldId::Comments), "It’s");
    }

    void namesAGuessedEncodingAndTakesAChosenOne() {
        const std::string raw = "\xCF\xF0\xE8\xE2\xE5\xF2";
        const std::string rest = "Comments: " + raw + "\n\n" + raw;
        const auto guessed = read(rest);
        QCOMPARE(bodyOf(guessed.value) + guessed.value.text(FieldId::Comments), "ПриветПривет");
        QVERIFY(says(guessed, "windows-1251") && guessed.notes[0].aboutEncoding);
        const auto chosen = read(rest, {"windows-1253"});
        QCOMPARE(bodyOf(chosen.value) + chosen.value.text(FieldId::Comments), "ΟπθβεςΟπθβες");
        QVERIFY(chosen.notes.empty());

        Memo foreign;
        foreign.add(FieldId::Text, {{.type = Type::AsciiString, .octets = toOctets(asOctets(raw))}});
        const auto encoded = must(mail::readMemo(foreign.encode()));
        QVERIFY(bodyOf(encoded.value) == "Привет" && says(encoded, "windows-1251"));
    }

    void decodesBase64ToItsEnd() {
        const std::string header = "Content-Transfer-Encoding: base64\n\n";
        QCOMPARE(bodyOf(read(header + "QXR0YWNrIGF0IGRhd24\n").value), "Attack at dawn");
        const auto footer = read(header + "SG9sZC4=\n\n-- \nThe list.\n");
        QVERIFY(bodyOf(footer.value) == "Hold." && says(footer, "The list."));
    }

    void addressesAndFilesSurviveExport() {
        const auto mail = read(
            "Date: Sun, 20 Dec 2026 14:30:00 +0000\nCc: J <j@xn--bcher-kva.example>\n" +
            multipart("mixed",
                      {"Content-Disposition: attachment; filename*=UTF-8''%D0%9F%D0%BB%D0%B0%D0%BD.txt\n"}));
        QVERIFY(says(mail, "План.txt is empty"));
        QVERIFY(toByteArray(mail.value.encode()).contains("Plan.txt"));
        QVERIFY(toByteArray(must(mail::writeMemo(mail.value, mail::Form::Janap))).contains("Plan.txt"));
        for (const Memo& memo : {mail.value, must(mail::fromEml(mail::toEml(mail.value))).value}) {
            QCOMPARE(memo.text(FieldId::Cc), "J <j@xn--bcher-kva.example>");
            QCOMPARE(memo.attachments(), (std::vector<Attachment>{{"План.txt", {}}}));
        }
    }

    void namesTheHeadersThatItCannotKeep() {
        const auto mail =
            read("Date: yesterday\nno header\nX-Classification: SECRET//NOFORN\nCc: a@b.example; \"c\n\nx");
        for (const char* words :
             {"\"yesterday\" cannot be read", "\"no header\"", "taken as secret", "Addresses may be missing"})
            QVERIFY2(says(mail, words), words);
    }

    void aMailboxIsNeverOneMemo() {
        const std::string from = "From ops@hq.example Sun Dec 20 14:30:00 2026\n";
        const std::string box =
            from + "Subject: one\n\n>From HQ\nFrom here on\n\n" + from + "Subject: two\n\nHold.\n\n";
        VERIFY_FAILS(mail::readMemo(asOctets(box)), "2 mails");
        VERIFY_FAILS(mail::readMemo(asOctets(box), {.mail = 3}), "2: two");
        QCOMPARE(mail::subjectsInMailbox(asOctets(box)), (Texts{"one", "two"}));
        QCOMPARE(bodyOf(must(mail::readMemo(asOctets(box), {.mail = 1})).value), "From HQ\nFrom here on\n");
        QCOMPARE(bodyOf(must(mail::readMemo(asOctets(box), {.mail = 2})).value), "Hold.\n");
    }

    void keepsHtmlThatDiffersInAnyWay() {
        const auto both = [](const char* plain, const char* html) {
            return read(multipart("alternative", {textPart("plain", plain), textPart("html", html)}));
        };
        for (const auto& [plain, html] :
             {std::pair{"Map below.", "<p>Map below.<img src='data:image/png;base64,AAAA'>"},
              {"See the map.", "See the <a href='https://maps.example/7'>map</a>."},
              {"Ask me.", "Ask <a href='mailto:s3@hq.example'>me</a>."},
              {"Temperature 5, range 15", "Temperature -5, range &lt;15"},
              {"Alpha holds. Bravo attacks.", "Alpha attacks. Bravo holds."},
              {"Do not cross.", "Do cross."},
              {"103 litres", "10<sup>3</sup> litres"},
              {"Hold.", "Hold.<p hidden>Then go."}})
            QVERIFY2(both(plain, html).value.attachments().size() == 1, html);
        QVERIFY(both("> Go *now*:\n\n - to the map <http://a.example>\n",
                     "<blockquote>Go <b>now</b>:</blockquote><ul><li>to the <a "
                     "href='http://a.example'>map</a></ul>")
                    .value.attachments()
                    .empty());
    }

    void keepsPowersAndLeavesOutHiddenText() {
        const auto mail = read(textPart(
            "html", "10<sup>3</sup> 10<sup>-3</sup> 1<sup>st</sup> CO<sub>2</sub>"
                    "<div style='DISPLAY: none'>a<br><b>b</b></div> <i style='font-size:0.9em'>end</i>"));
        QCOMPARE(bodyOf(mail.value), "10^3 10^(-3) 1st CO_2\n\nend\n");
        QVERIFY(says(mail, "that its HTML hides was left out"));
        QVERIFY(says(read(textPart("html", "<style>.a{display:none}</style><p class=a>b")), "may hide"));
    }

    void namesAZoneThatItDoesNotKnow() {
        const auto dated = [](const char* zone) {
            return read(fmt::format("Date: Sun, 20 Dec 2026 14:30:00 {}\n\nx", zone));
        };
        for (const char* zone : {"CET", "MSK", "", "B", "GMT+1"})
            QVERIFY2(says(dated(zone), "no known time zone, and was taken as 20"), zone);
        for (const char* zone : {"+0100", "-0500 (EST)", "GMT", "PDT"})
            QVERIFY2(dated(zone).notes.empty(), zone);
    }

    void keepsAddresseesThatSemicolonsPart() {
        const auto mail = read("Cc: Bravo; Charlie Company;\n \"Doe; J\" <j@hq.example>; d@hq.example;\n"
                               "Bcc: Staff: a@hq.example, b@hq.example;\n\nx");
        QCOMPARE(mail.value.texts(FieldId::Cc),
                 (Texts{"Bravo", "Charlie Company", "Doe; J <j@hq.example>", "d@hq.example"}));
        QCOMPARE(mail.value.texts(FieldId::Bcc), (Texts{"a@hq.example", "b@hq.example"}));
        QVERIFY(mail.notes.empty());
    }
};

WILCO_TEST(MailTest)
#include "mail_test.moc"
