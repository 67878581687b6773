#include "core/protocols/vmf/body.h"
#include "core/protocols/vmf/catalogue.h"
#include "tests/support/test.h"

#include <QStringEncoder>

using namespace wilco;
using namespace wilco::vmf;
using test::must;

class DictionaryTest : public QObject {
    Q_OBJECT

    /// The field stands on line 3.
    static std::string fileWith(const std::string& field,
                                const std::string& form = R"("id": "t", "fad": 1, "number": 1)",
                                const std::string& types = "") {
        return "{\"types\": {" + types + "},\n\"forms\": [{\"title\": \"T\", " + form + ", \"fields\": [\n" +
               field + "\n]}]}";
    }

    static std::string faultOf(const std::string& file) {
        const Dictionary dictionary = parseDictionary("t.json", asOctets(file));
        return dictionary.faults.empty() ? "none" : dictionary.faults[0].sentence();
    }

    const std::string m_flag = R"({"key": "a", "type": "flag"})";

private slots:
    void shipsItsFormsWithTheirSubtypes() {
        std::string names;
        for (const Form* form : Catalogue().forms()) {
            QCOMPARE(form->local, form->identity.number >= 120);
            names +=
                fmt::format("{};", form->local ? header::subtypeName(*form->identity.subtype) : form->id);
        }
        QCOMPARE(names, "Free Text;Position Report;Situation Report;Spot Report;Logistics Report;"
                        "Medical Evacuation Request;check-fire;check-fire-c;");
    }

    void namesLineAndCause() {
        const std::pair<const char*, const char*> cases[]{
            {R"({"key": "a", "type": "number"})", "\"bits\" is missing"},
            {R"({"key": "a", "type": "numbr"})", "\"numbr\" is not one of"},
            {R"({"key": "a", "type": "flag", "optinal": true})", "\"optinal\" means nothing"},
            {R"({"key": "a b", "type": "flag"})", "letters, digits"},
            {R"({"key": "a", "type": "number", "bits": 99})", "from 1 to 48"},
            {R"({"key": "a", "type": "number", "bits": 3, "max": 8})", "0 to 7"},
            {R"({"key": "a", "type": "number", "bits": 3, "scale": 0})", "\"scale\" must"},
            {R"({"key": "a", "type": "number", "bits": 3, "default": 9})", "default does not fit"},
            {R"({"key": "a", "type": "enum", "bits": 1, "values": ["x", "y", "z"]})", "fits in 1 bits"},
            {R"({"key": "a", "type": "enum", "bits": 1, "values": ["x", "X"]})", "used twice"},
            {R"({"key": "a", "type": "group", "fields": []})", "must not be empty"},
            {R"({"key": "a", "type": "flag"}, {"key": "a", "type": "flag"})", "used twice"},
            {R"({"key": "a", "type": "flag", "optional": true, "only_if": {"field": "z"}})",
             "No field \"z\""},
            {R"({"key": "a", "type": "flag", "plot": false})", "\"plot\" means nothing"},
            {R"({"key": "a", "type": "position", "plot": "unit"})", "must be false, or an object"},
            {R"({"key": "a", "type": "position", "plot": {"role": "foe"}})", "\"role\" must"},
            {R"({"key": "a", "type": "position", "plot": {"nam": "a"}})", "\"nam\" means nothing"},
            {R"({"key": "a", "type": "position", "plot": {"time": "a"}})", "\"a\" is no time field"},
            {R"({"key": "a", "type": "position", "plot": {"affiliation": "red"}})", "not one of"},
            {R"({"key": "a", "type": "position", "plot": {"time": "t"}}, {"key": "t", "type": "time", "repeat": 2})",
             "with a single value"},
            {R"({"key": "s", "type": "enum", "bits": 1, "values": ["x"]}, )"
             R"({"key": "a", "type": "position", "plot": {"affiliation": {"field": "s", "hostile": ["y"]}}})",
             "not a choice"},
            {R"({"key": "a" "type": "flag"})", "not JSON"},
            {"7", "An object"}};
        for (const auto& [field, cause] : cases) {
            const std::string fault = faultOf(fileWith(field));
            QVERIFY2(fault.starts_with("t.json:3: ") && fault.find(cause) != std::string::npos,
                     fault.c_str());
        }
    }

    void boundsNamedTypes() {
        const auto faultUsing = [](const std::string& types) {
            return faultOf(
                fileWith(R"({"key": "a", "type": "t0"})", R"("id": "t", "fad": 1, "number": 1)", types));
        };
        QVERIFY(faultUsing(R"("t0": {"type": "t0"})").ends_with("defined by itself."));
        QVERIFY(faultUsing(R"("t0": {"type": "group", "fields": [{"key": "b", "type": "t0"}]})")
                    .ends_with("hold itself."));
        std::string multiplying = R"("t10": {"type": "flag"})";
        for (int level = 0; level < 10; ++level)
            multiplying +=
                fmt::format(R"(, "t{0}": {{"type": "group", "fields": [{{"key": "a", "type": "t{1}"}},
                {{"key": "b", "type": "t{1}"}}, {{"key": "c", "type": "t{1}"}}]}})",
                            level, level + 1);
        QVERIFY(faultUsing(multiplying).find("at most 50000 fields") != std::string::npos);
    }

    void readsAFileSavedByNotepad() {
        const QString text = toQString(fileWith(m_flag)).replace(u'\n', u"\r\n"_qs);
        const QByteArray file =
            QStringEncoder(QStringConverter::Utf16LE, QStringConverter::Flag::WriteBom)(text);
        QCOMPARE(parseDictionary("t.json", asOctets(file)).forms.at(0).line, 2U);
    }

    void findsAFormByItsNumbers() {
        const Catalogue catalogue;
        QCOMPARE(catalogue.choose({1, 120, 0}, {}, {}).form->id, "free-text");
        QCOMPARE(catalogue.choose({1, 120}, {}, {}).form->id, "free-text");
        QCOMPARE(catalogue.choose({2, 1, 9}, {}, {}).form->id, "check-fire");
        QVERIFY(!catalogue.choose({1, 120, 5}, {}, {}).form && !catalogue.choose({1, 1}, {}, {}).form);
        VERIFY_FAILS(catalogue.find("spot"), "spot-report");
    }

    void aSummaryNamesFieldsThatHaveValues() {
        const std::string group = "{\"key\": \"g\", \"type\": \"group\", \"repeat\": 2, \"fields\": "
                                  "[{\"key\": \"on\", \"type\": \"flag\"}]}";
        const auto summarised = [&](const std::string& keys) {
            return fileWith(group, "\"id\": \"s\", \"fad\": 3, \"number\": 9, \"summary\": [" + keys + "]");
        };
        for (const char* wrong : {"\"g\"", "\"on\"", "\"g.off\"", "7"})
            QVERIFY2(
                Catalogue().add("a.json", asOctets(summarised(wrong))).at(0).sentence().find("summary") !=
                    std::string::npos,
                wrong);
        Catalogue catalogue;
        QVERIFY(catalogue.add("a.json", asOctets(summarised("\"g.on\""))).empty());
        const Form& form = *must(catalogue.find("s"));
        const Octets body = must(encodeBody(form, "{\"g\": [{\"on\": true}, {\"on\": false}]}").result());
        QCOMPARE(decodeBody(form, body).summary, "On: yes");
    }

    void letsAUsersFormReplaceAShippedOneOnly() {
        Catalogue catalogue;
        const std::string real = fileWith(m_flag, R"("id": "k02-1", "fad": 2, "number": 1)");
        QVERIFY(catalogue.add("a.json", asOctets(real)).empty());
        QCOMPARE(catalogue.choose({2, 1}, {}, {}).form->id, "k02-1");
        QCOMPARE(
            catalogue.add("b.json", asOctets(real)).at(0).sentence(),
            R"(b.json:2: "k02-1" has the same numbers as "k02-1" in a.json, line 2. Editions of one message each need their own "standard_version".)");
        QCOMPARE(
            catalogue.add("c.json", asOctets(fileWith(m_flag, R"("id": "free-text", "fad": 3, "number": 3)")))
                .size(),
            1U);
        QVERIFY(Catalogue().find("check-fire"));
    }
};

WILCO_TEST(DictionaryTest)
#include "dictionary_test.moc"
