#include "core/io/files/files.h"
#include "core/protocols/vmf/catalogue.h"
#include "core/station/context/form_words.h"
#include "core/station/context/shipped_words.h"
#include "tests/widgets/shell/window_rig.h"

#include <QLabel>
#include <QLibraryInfo>
#include <QRegularExpression>
#include <QXmlStreamReader>

#include <set>

using namespace wilco;
using namespace wilco::test;

class TranslationTest : public WindowRig {
    Q_OBJECT

    struct Entry {
        QByteArray context;
        QString source;
        QByteArray comment;
        QStringList translations;
        bool finished = true;
        bool plural = false;
    };

    static QList<Entry> entriesIn(const QString& path) {
        QList<Entry> entries;
        QByteArray context;
        QXmlStreamReader xml(must(readFile(path)));
        while (!xml.atEnd()) {
            if (xml.readNext() != QXmlStreamReader::StartElement)
                continue;
            if (xml.name() == u"name")
                context = xml.readElementText().toUtf8();
            else if (xml.name() == u"message")
                entries.append({.context = context, .plural = xml.attributes().hasAttribute(u"numerus"_qs)});
            else if (xml.name() == u"source")
                entries.last().source = xml.readElementText();
            else if (xml.name() == u"comment")
                entries.last().comment = xml.readElementText().toUtf8();
            else if (xml.name() == u"translation")
                entries.last().finished = !xml.attributes().hasAttribute(u"type"_qs);
            if (xml.name() == u"numerusform" || (xml.name() == u"translation" && !entries.last().plural))
                entries.last().translations.append(xml.readElementText());
        }
        return entries;
    }

    /// What a translation must keep: placeholders and prowords.
    static QStringList fixedPartsOf(const QString& text) {
        static const QRegularExpression fixed(uR"(%L?[1-9n]|\b(WILCO|HAVCO|CANTCO|CANTPRO|OPRACK)\b)"_qs);
        QStringList parts;
        for (const QRegularExpressionMatch& match : fixed.globalMatch(text))
            parts.append(match.captured());
        parts.sort();
        return parts;
    }

private slots:
    void everyStringOfTheSourceIsTranslated_data() {
        QTest::addColumn<QString>("language");
        QTest::newRow("French") << u"fr"_qs;
        QTest::newRow("German") << u"de"_qs;
    }

    void everyStringOfTheSourceIsTranslated() {
        QFETCH(QString, language);
        const QTemporaryDir folder;
        const QString file = folder.filePath(u"wilco.ts"_qs);
        QVERIFY(QFile::copy(sourcePath(u"translations/wilco_%1.ts"_qs.arg(language)), file));
        const Finished update =
            runProgram(QLibraryInfo::path(QLibraryInfo::BinariesPath) + u"/lupdate"_qs,
                       {u"-no-obsolete"_qs, u"-I"_qs, sourcePath({}), sourcePath(u"core"_qs),
                        sourcePath(u"widgets"_qs), sourcePath(u"app"_qs), u"-ts"_qs, file});
        // Such a class would look its strings up under its base's name, and not find them.
        QVERIFY2(update.status == 0 && !update.err.contains("lacks Q_OBJECT"), update.err);

        widgets::applyLanguage(language);
        const QList<Entry> entries = entriesIn(file);
        QVERIFY(entries.size() > 1000);
        for (const Entry& entry : entries) {
            QVERIFY2(entry.finished && !entry.translations.isEmpty(),
                     qPrintable(u"Untranslated: "_qs + entry.source));
            for (const QString& translation : entry.translations)
                QVERIFY2(!translation.isEmpty() && fixedPartsOf(translation) == fixedPartsOf(entry.source),
                         qPrintable(entry.source));
            if (!entry.plural)
                QCOMPARE(QCoreApplication::translate(entry.context, entry.source.toUtf8(), entry.comment),
                         entry.translations.first());
        }
    }

    void everyWordOfTheShippedFormsIsListed() {
        const std::set<std::string_view> listed(std::begin(station::shippedWords),
                                                std::end(station::shippedWords));
        const std::function<void(const vmf::Field&)> check = [&](const vmf::Field& field) {
            QVERIFY2(listed.contains(field.label), field.label.c_str());
            QVERIFY2(field.help.empty() || listed.contains(field.help), field.help.c_str());
            for (const auto& [code, name] : field.choices)
                QVERIFY2(listed.contains(name), name.c_str());
            std::ranges::for_each(field.fields, check);
        };
        for (const vmf::Form* form : vmf::Catalogue().forms()) {
            QVERIFY2(listed.contains(form->caption()), form->title.c_str());
            std::ranges::for_each(form->fields, check);
        }
    }

    void aFormIsGermanOnTheScreenAndEnglishForScripts() {
        open();
        widgets::applyLanguage(u"de"_qs);
        const vmf::Form& form = *must(vmf::Catalogue().find("medevac-request"));
        for (const vmf::Remark& error :
             vmf::encodeBody(form, R"({"frequency": 900, "marking": "other", "security": "x",
                "call_sign": "123456789012345678", "patients": [{"count": 0.5}]})")
                 .errors)
            QVERIFY2(station::remarkText(form, error.text) != toQString(error.text), error.text.c_str());
        ask(demo->bravo(), [](station::Context& context) {
            return station::send(
                context,
                {.to = {u"ALPHA"_qs},
                 .form = u"spot-report"_qs,
                 .fields =
                     uR"({"size": 40, "activity": "digging in", "location": "33U UU 91779 20072", "time": "1430Z"})"_qs});
        });
        clickRow("messages", u"BRAVO"_qs);
        QVERIFY(reads(u"Tätigkeit\ngräbt sich ein"_qs));
        const store::Message stored = messagesAt(demo->alpha()).first();
        QCOMPARE(stored.subject, u"Spot report (local)"_qs);
        QVERIFY(
            station::headlineOf(stored).startsWith(u"Beobachtungsmeldung (lokal): 40, gräbt sich ein, 33U"));
        close();
    }

    void theWindowChangesLanguageWhileTheStationRuns() {
        open();
        for (const auto& [language, inbox] :
             {std::pair(u"de"_qs, u"Eingang"_qs), {u"fr"_qs, u"Réception"_qs}}) {
            widgets::Preferences{.language = language, .notify = false}.save(
                workstation->workspace().preferences);
            Q_EMIT workstation->workspace().preferencesChanged();
            QVERIFY(lists("folders", inbox));
            fromBravo(language);
            clickRow("messages", u", %1, "_qs.arg(language));
            control("messageText");
            photograph(&window(), language);
            QVERIFY(window().minimumSizeHint().width() <= 1280);
        }
        close();
    }
};

WILCO_TEST(TranslationTest)
#include "translation_test.moc"
