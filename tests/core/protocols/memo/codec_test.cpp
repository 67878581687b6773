#include "core/protocols/memo/functions.h"
#include "core/protocols/memo/json.h"
#include "tests/core/protocols/memo/examples.h"

#include <random>

using namespace wilco;
using namespace wilco::memo;
using namespace wilco::test;

class MemoCodecTest : public QObject {
    Q_OBJECT

    static Result<Element> fromDigits(std::string_view hex) { return decode(must(fromHex(hex))); }

    static std::string sentences(const std::vector<Violation>& violations) {
        std::string all;
        for (const Violation& violation : violations)
            all += violation.sentence();
        return all;
    }

    /// The structure and the values of an element on one line.
    static std::string outline(const Element& element) {
        std::string all =
            fieldIdOf(element) ? std::string(toName(*fieldIdOf(element))) : nameOf(element.type);
        if (hasQualifier(element.type) && !fieldIdOf(element))
            all += "/" + element.qualifier.text();
        if (element.type == Type::AsciiString)
            all = "'" + stringOf(element) + "'";
        else if (element.type == Type::Integer || element.type == Type::Boolean)
            all = textOf(element);
        else if (!element.octets.empty())
            all += " " + toHex(element.octets);
        for (const Element& list : element.properties)
            all += "{" + outline(list) + "}";
        Texts inner;
        std::ranges::transform(element.children, std::back_inserter(inner), outline);
        return inner.empty() ? all : all + "(" + joined(inner, " ") + ")";
    }

    /// Spelled here from 4.2, without the encoder, in any of the forms that the standard allows.
    static Octets randomElement(std::mt19937& random, int depth, std::optional<Type> wanted = {}) {
        const auto below = [&random](unsigned bound) { return static_cast<std::uint8_t>(random() % bound); };
        const auto types = namesOf(Type());
        Type type =
            wanted.value_or(below(10) == 0 ? static_cast<Type>(below(128)) : types.at(below(19)).value);
        type = type == Type::EndOfConstructor ? Type::Set : type;
        const bool indefinite = !isPrimitive(type) && below(3) == 0;
        const bool properties = depth > 0 && below(5) == 0;
        Octets body;
        if (hasQualifier(type))
            body = {below(2) == 0 ? below(40) : static_cast<std::uint8_t>(0x80 + below(11))};
        for (int more = body.empty() ? 0 : body[0] - 0x80; more > 0; --more)
            body.push_back(below(2) == 0 ? 0 : below(256));
        if (properties)
            append(body, randomElement(random, depth - 1, Type::PropertyList));
        const bool constructor = indefinite || isConstructor(type);
        for (int count = constructor && depth > 0 ? below(5) : 0; count > 0; --count)
            append(body, randomElement(random, depth - 1));
        for (int count = constructor ? 0 : below(below(8) == 0 ? 256 : 10); count > 0; --count)
            body.push_back(below(count % 7 == 0 ? 256 : 128));
        Octets octets{static_cast<std::uint8_t>(static_cast<int>(type) + (properties ? 0x80 : 0))};
        const int width = (body.size() > 0xFFFF ? 3 : body.size() > 0xFF ? 2 : 1) + below(3);
        const bool isShort = body.size() < 128 && below(4) != 0;
        octets.push_back(static_cast<std::uint8_t>(indefinite ? 0x80
                                                   : isShort  ? body.size()
                                                              : 0x80U + width));
        for (int index = indefinite || isShort ? 0 : width; index-- > 0;)
            octets.push_back(static_cast<std::uint8_t>(body.size() >> (8 * index)));
        append(octets, body);
        if (indefinite)
            append(octets, below(8) == 0 ? Octets{0x01, 0x81, 0x00} : Octets{0x01, 0x00});
        return octets;
    }

private Q_SLOTS:
    void everyExampleHasItsValues() {
        const std::string deadline = "Message/1(To('Johnson') From('Stevens') Subject('Project Deadline') "
                                     "Posted-Date(Date('19800814-1000-0400')) "
                                     "Text('Don't forget the project report is due tomorrow.  Please "
                                     "have\nyour section to me by three this afternoon.'))";
        const std::map<std::string, std::string> values{
            {"no-op", "No-Op"},
            {"boolean", "true"},
            {"integer", "4294967296"},
            {"padding", "Padding FFFFFF"},
            {"ascii", "'Hi There.'"},
            {"bit-string", "Bit-String/4 0A3B5F291CD0"},
            {"property-list", "Property-List(Property/2('Distribution'))"},
            {"compressed", "Compressed/0(Bit-String/0 1C5F2D77BAF629)"},
            {"encrypted", "Encrypted/0(Bit-String/2 A3781C)"},
            {"date", "Date('19800815')"},
            {"unique-id", "Unique-ID(129)"},
            {"sequence", "Sequence('This is' ' a list')"},
            {"set", "Set(519 71)"},
            {"text-field", "Text('I will see you at lunch.')"},
            {"message-fireworks", "Message/1(Posted-Date(Date('19800704-180000-0400')) From('Smith') "
                                  "Text('Are you going to watch the fireworks?') To('Jones'))"},
            {"extension", "Extension/7 4AE9"},
            {"keywords", "Keywords('Message' 'Computer')"},
            {"text-with-comment", "Text{Property-List(Property/1('Now?'))}('Do you want lunch?')"},
            {"subject", "Subject('Good restaurants in Detroit.\n')"},
            {"vendor-field",
             "Field/vendor-defined 12{Property-List(Property/2('Reply-By:'))}(Date('19810107'))"},
            {"message-deadline", deadline},
            {"message-reissued", "Message/1(To('Cooper') From('Johnson') "
                                 "Posted-Date(Date('19800814-1030-0400')) Reissue-Type('Redistributed') " +
                                     deadline + ")"},
            {"set-indefinite", "Set(519 71)"},
            {"message-indefinite", deadline},
            {"message-janap128", "Message/1(Precedence('R') Field/vendor-defined 1('TT') "
                                 "Field/vendor-defined 2('U') Field/vendor-defined 3('ZYUW') "
                                 "Sender('RUABCDE') Originator-Serial-Number('0010') "
                                 "Posted-Date(Date('19820202093000-0000')) Field/vendor-defined 2('UUUU') "
                                 "Field/vendor-defined 4('RUXABYE') Field/vendor-defined 2('UUUUU') "
                                 "Precedence('R') Date(Date('8202020830-0000')) "
                                 "From('Commander,Atlantic Fleet') To('USS SHIPA') Text('BODY') "
                                 "Originator-Serial-Number('0010'))"}};
        for (const auto& [name, hex] : memoExamples) {
            const Element element = exampleElement(name);
            QCOMPARE(toQString(outline(element)), toQString(values.at(name)));
            QCOMPARE(encode(element), exampleOctets(name));
            QCOMPARE(encode(must(elementFromJson(toJson(element)))), exampleOctets(name));
            QCOMPARE(toQString(sentences(checkSyntax(element)) + sentences(checkFields(element))), QString());
        }
    }

    void buildsAnExampleFromItsValues() {
        Memo memo;
        memo.add(FieldId::PostedDate, {dateElement("19800704-180000-0400")});
        memo.addString(FieldId::From, "Smith");
        memo.addString(FieldId::Text, "Are you going to watch the fireworks?");
        memo.addString(FieldId::To, "Jones");
        QCOMPARE(memo.encode(), exampleOctets("message-fireworks"));
        QCOMPARE(toHex(Qualifier::standard(266).code()), "82010A"); // Figure 7
        QCOMPARE(toHex(Qualifier::vendor(266).code()), "8300010A");
    }

    void randomTreesComeBackOctetForOctet() {
        for (unsigned seed = 1; seed <= 1500; ++seed) {
            std::mt19937 random(seed);
            Octets octets = randomElement(random, 4);
            const Result<Element> element = decode(octets);
            QVERIFY2(element && encode(*element) == octets &&
                         encode(must(elementFromJson(toJson(*element)))) == octets,
                     fmt::format("seed {}: {}", seed, errorText(element)).c_str());
            octets[random() % octets.size()] ^= static_cast<std::uint8_t>(1U << (random() % 8));
            Trace trace;
            const Result<Element> damaged = decode(octets, &trace);
            QVERIFY2(damaged ? encode(*damaged) == octets : damaged.error().position <= octets.size(),
                     fmt::format("seed {}", seed).c_str());
        }
    }

    void takesTheMisprintedEndOnlyAtTheEnd() {
        const Element set = must(fromDigits("0b80200202070000"));
        QCOMPARE(outline(set), "Set(519)");
        QCOMPARE(toHex(encode(must(elementFromJson(toJson(set))))), "0B80200202070000");
        QCOMPARE(outline(must(fromDigits("0b800000200202070100"))), "Set(No-Op 519)");
        VERIFY_FAILS(fromDigits("0a070b800000080100"), "no End-of-Constructor");
    }

    void aFaultNamesItsOffset() {
        VERIFY_FAILS(fromDigits("0a0402054142"), "ASCII-String at offset 2 claims 5 octets");
        VERIFY_FAILS(fromDigits("02800100"), "cannot have an indefinite length");
        VERIFY_FAILS(fromDigits("820141"), "announces a Property-List");
        VERIFY_FAILS(fromDigits("4c00"), "ends within its Qualifier");
        VERIFY_FAILS(fromDigits("000000"), "ends at offset 2");
        VERIFY_FAILS(fromDigits("0289ffffffffffffffffff"), "countless");
        const Octets whole = exampleOctets("message-reissued");
        for (std::size_t size = 0; size < whole.size(); ++size)
            QVERIFY(!decode(OctetView(whole).first(size)));
    }

    void isBounded() {
        Element deep{Type::Set};
        for (std::size_t depth = 1; depth < maxDepth; ++depth)
            deep = {.type = Type::Set, .children = {deep}};
        QCOMPARE(encode(must(elementFromJson(toJson(deep)))), encode(deep));
        VERIFY_FAILS(decode(encode({.type = Type::Set, .children = {deep}})), "limit of 100");
        VERIFY_FAILS(decode(encode({.type = Type::Set, .children = std::vector<Element>(maxElements)})),
                     "limit of 100000");
    }

    void syntaxAndFieldsAreJudgedApart() {
        const Element badSyntax = must(fromDigits("0a0808020000010028 00"));
        QCOMPARE(
            toQString(sentences(checkSyntax(badSyntax))),
            u"Offset 2: Boolean does not have exactly one octet (4.3.1.1).Offset 6: End-of-Constructor ends no indefinite length (4.3.1.1).Offset 8: Date is empty (4.3.1.2)."_qs);
        QVERIFY(checkFields(badSyntax).empty());

        Memo memo = exampleMemo("message-fireworks");
        memo.remove(FieldId::To);
        memo.addString(FieldId::PostedDate, "today");
        const Element badFields = must(decode(memo.encode()));
        QVERIFY(checkSyntax(badFields).empty());
        QCOMPARE(toQString(sentences(checkFields(badFields))),
                 u"Offset 82: The field Posted-Date occurs more than once (3.3).Offset 0: The message lacks "
                 u"the required field To (3.1)."
                 "Offset 85: The field Posted-Date cannot contain ASCII-String (Appendix A)."_qs);
    }

    void readsEachFormOfDate() {
        for (const auto& [written, meant] :
             std::map<std::string, std::string>{{"19800815", "1980-08-15"},
                                                {"19800814-1000-0400", "1980-08-14T14:00:00Z"},
                                                {"19800704-180000-0400", "1980-07-04T22:00:00Z"},
                                                {"19820202093000-0000", "1982-02-02T09:30:00Z"},
                                                {"8202020830-0000", "1982-02-02T08:30:00Z"},
                                                {"820202083015", "1982-02-02T08:30:15Z"},
                                                {"20261220-0030+0530", "2026-12-19T19:00:00Z"},
                                                {"19800814-1000EDT", "1980-08-14T14:00:00Z"}})
            QCOMPARE(toQString(isoText(must(parseDate(written)))), toQString(meant));
        for (const char* wrong : {"", "19800230", "19800814-2500", "19800814-1000-04x", "27 January 1983"})
            VERIFY_FAILS(parseDate(wrong), "is not a date");
        QCOMPARE(wireText(must(parseTypedDate("201430Z DEC 26"))), "20261220-143000-0000");
        QCOMPARE(wireText(must(parseTypedDate("2026-12-20T14:30:00Z"))), "20261220-143000-0000");
    }

    void jsonFaultsNameTheirPlace() {
        VERIFY_FAILS(
            elementFromJson(R"({"type":"set","elements":[{"type":"integer","value":300,"octets":1}]})"),
            "elements[0].value: 300 does not fit");
        VERIFY_FAILS(elementFromJson(R"({"type":"set","elemnts":[]})"), "elemnts: Set has no such key");
        VERIFY_FAILS(elementFromJson(R"({"to":"A","end-date":"soon"})"), "End-Date");
        QCOMPARE(outline(must(elementFromJson(R"({"to":["A","B"],"reply_to":"C"})"))),
                 "Message/1(To('A' 'B') Reply-To('C'))");
    }

    void reissuingKeepsTheOriginalsLengthForms() {
        const Octets original = exampleOctets("message-indefinite");
        Memo outer = reissue(Memo(must(decode(original))), Reissue::Assignment);
        outer.addString(FieldId::To, "Cooper");
        QVERIFY(asText(outer.encode()).ends_with(asText(original)));
        QCOMPARE(outer.text(FieldId::ReissueType), "Assigned");
        QCOMPARE(reissueOf(exampleMemo("message-reissued")), Reissue::Redistribution);
    }
};

WILCO_TEST(MemoCodecTest)
#include "codec_test.moc"
