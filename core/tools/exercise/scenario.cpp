#include "core/tools/exercise/scenario.h"

#include "core/base/text/charsets.h"
#include "core/io/files/files.h"
#include "core/protocols/vmf/body.h"
#include "core/protocols/vmf/entry.h"
#include "core/station/context/dictionaries.h"
#include "core/station/context/labels.h"
#include "core/station/kinds/fax/fax_type.h"
#include "core/tools/exercise/routes.h"

#include <QDir>
#include <QRegularExpression>
#include <nlohmann/json.hpp>

namespace wilco::exercise {
namespace {

using text::Json;
using vmf::Entry;

constexpr qint64 maxScenarioOctets = qint64{1024} * 1024;
constexpr std::size_t maxUnits = 8;
constexpr qsizetype maxEvents = 5000;

class ScenarioReader {
public:
    ScenarioReader(vmf::Source& source, const QString& folder) : m_source(source), m_folder(folder) {}

    Scenario read(const Json& root) {
        Entry entry(m_source, root, {});
        entry.require({"title", "length", "trainee", "units", "events"});
        m_scenario.title = textIn(entry, "title");
        m_scenario.briefing = textIn(entry, "briefing");
        m_scenario.length = spanIn(entry, "length").value_or(Span());
        readDictionaries(entry);
        if (const Json* trainee = entry.find("trainee")) {
            Entry own(m_source, *trainee, "trainee");
            m_scenario.trainee = partyIn(own);
            own.refuseTheRest("the trainee");
        }
        forEach(entry, "units", "a unit", [this](Entry& unit) { m_scenario.units.append(unitIn(unit)); });
        if (std::cmp_greater(m_scenario.units.size(), maxUnits))
            entry.fault("units", fmt::format("An exercise has at most {} units.", maxUnits));
        forEach(entry, "events", "an event", [this](Entry& event) { addEvents(event); });
        entry.refuseTheRest("a scenario");
        return m_scenario;
    }

private:
    void forEach(Entry& owner, const std::string& key, std::string_view what,
                 const std::function<void(Entry&)>& read) {
        const Json* list = owner.list(key);
        for (std::size_t index = 0; list && index < list->size(); ++index) {
            Entry entry(m_source, (*list)[index], text::elementPath(owner.pathOf(key), index));
            read(entry);
            entry.refuseTheRest(what);
        }
    }

    static QString textIn(Entry& entry, const std::string& key) {
        return toQString(entry.string(key).value_or(""));
    }

    template <typename T>
    static std::optional<T> checked(Entry& entry, const std::string& key, Result<T> value) {
        if (!value)
            entry.fault(key, value.error().message);
        return value ? std::optional(*value) : std::nullopt;
    }

    template <NamedEnum Enum>
    static std::optional<Enum> wordIn(Entry& entry, const std::string& key) {
        const auto word = entry.string(key);
        return word ? checked(entry, key, fromName<Enum>(std::string_view(*word))) : std::nullopt;
    }

    static std::optional<Span> spanIn(Entry& entry, const std::string& key) {
        static const QRegularExpression form(uR"(^(\d{1,3}):([0-5]\d)$)"_qs);
        const auto typed = entry.string(key);
        const QRegularExpressionMatch match = form.match(toQString(typed.value_or("")));
        if (match.hasMatch())
            return std::chrono::minutes(match.captured(1).toInt()) +
                   std::chrono::seconds(match.captured(2).toInt());
        if (typed)
            entry.fault(key, fmt::format("\"{}\" takes minutes and seconds, such as \"1:30\".", key));
        return std::nullopt;
    }

    void readDictionaries(Entry& entry) {
        const Json* list = entry.list("dictionaries");
        for (std::size_t index = 0; list && index < list->size(); ++index) {
            const Json& name = (*list)[index];
            m_scenario.dictionaries.append(
                m_folder.filePath(toQString(name.is_string() ? name.get<std::string>() : "")));
            for (const vmf::Fault& fault :
                 station::addDictionary(m_catalogue, m_scenario.dictionaries.last()))
                entry.fault("dictionaries", fault.sentence());
        }
    }

    Party partyIn(Entry& entry) {
        entry.require({"name", "urn"});
        Party party{textIn(entry, "name"),
                    static_cast<quint32>(entry.integer("urn", 0, header::broadcastUrn - 1).value_or(0)),
                    textIn(entry, "position")};
        if (const Result<> named = station::checkUnitName(party.name); !named)
            entry.fault("name", named.error().message);
        for (const Party& other : m_scenario.units + QList{m_scenario.trainee})
            if (!other.name.isEmpty() &&
                (other.urn == party.urn || other.name.compare(party.name, Qt::CaseInsensitive) == 0))
                entry.fault("name", fmt::format("{} has this name or URN already.", other.name));
        return party;
    }

    Party unitIn(Entry& entry) {
        Party unit = partyIn(entry);
        const Json* ways = entry.list("links");
        for (const Json& way : ways ? *ways : Json::array({"udp"})) {
            const auto known =
                checked(entry, "links",
                        fromName<Way>(std::string_view(way.is_string() ? way.get<std::string>() : "")));
            if (known && !unit.ways.contains(*known))
                unit.ways.append(*known);
        }
        unit.thinking = spanIn(entry, "thinks").value_or(unit.thinking);
        unit.afterCantco = textIn(entry, "after_cantco");
        forEach(entry, "answers", "an answer", [&](Entry& answer) { unit.answers.append(answerIn(answer)); });
        return unit;
    }

    static std::optional<header::Receipt> replyIn(Entry& entry) {
        const auto reply = wordIn<header::Receipt>(entry, "reply");
        if (reply && *reply < header::Receipt::Wilco)
            entry.fault("reply", "A reply is \"wilco\", \"havco\" or \"cantco\".");
        return reply;
    }

    ScriptedAnswer answerIn(Entry& entry) {
        ScriptedAnswer scripted{textIn(entry, "words"), formIn(entry)};
        if (entry.flag("silent").value_or(false) || !entry.require({"reply"}))
            return scripted;
        scripted.answer = {replyIn(entry).value_or(header::Receipt::Wilco),
                           wordIn<header::CantcoReason>(entry, "reason"), std::nullopt,
                           entry.string("amplification").value_or("")};
        if (scripted.answer->amplification.size() > header::maxAmplificationLength)
            entry.fault("amplification", "An amplification holds 50 characters.");
        if (scripted.answer->cantcoReason && scripted.answer->receipt != header::Receipt::Cantco)
            entry.fault("reason", "Only a CANTCO has a reason.");
        return scripted;
    }

    QString formIn(Entry& entry) {
        const auto name = entry.string("form");
        const auto form = name ? checked(entry, "form", m_catalogue.find(*name)) : std::nullopt;
        return form ? toQString(m_catalogue.nameOf(**form)) : QString();
    }

    const Party* unitNamed(Entry& entry, const std::string& key) {
        const QString name = textIn(entry, key);
        for (const Party& unit : std::as_const(m_scenario.units))
            if (unit.name.compare(name, Qt::CaseInsensitive) == 0)
                return &unit;
        if (entry.find(key))
            entry.fault(key, fmt::format("\"{}\" is not among the units.", name));
        return nullptr;
    }

    /// One, or the series that "every" makes of it.
    void addEvents(Entry& entry) {
        const std::size_t earlierFaults = m_source.faults.size();
        Event event = eventIn(entry);
        const std::optional<Span> every = spanIn(entry, "every");
        const std::optional<Span> until = spanIn(entry, "until");
        const Span first = event.at.value_or(Span());
        const Span last = std::min(until.value_or(m_scenario.length), m_scenario.length - Span(1));
        if (every && (every == Span() || !event.at || !event.message || entry.find("expect")))
            return entry.fault("every", "Only a message with a time, and with nothing to expect, can be "
                                        "repeated, once a second at most.");
        if (until && (!every || until < first))
            return entry.fault("until", "\"until\" goes with \"every\", and is not before \"at\".");
        event.routine = every.has_value();
        const qsizetype repeats = every ? std::max<qsizetype>((last - first) / *every, 0) : 0;
        if (m_scenario.events.size() + repeats >= maxEvents)
            return entry.fault(
                "every", fmt::format("An exercise has at most {} events, with their repeats.", maxEvents));
        for (qsizetype repeat = 0; repeat <= repeats && m_source.faults.size() == earlierFaults; ++repeat) {
            if (every)
                event.at = first + repeat * *every;
            if (event.message)
                readFields(entry,
                           repeats == 0 ? 0 : static_cast<double>(repeat) / static_cast<double>(repeats),
                           *event.message);
            m_scenario.events.append(event);
        }
    }

    void readFields(Entry& entry, double shareOfRoutes, station::Draft& draft) {
        const auto form = m_catalogue.find(draft.form.toStdString());
        const Json* fields = entry.find("fields");
        if (fields && !form)
            return entry.fault("fields", "\"fields\" goes with \"form\".");
        const auto values =
            form ? checked(entry, "fields", alongRoutes(fields ? *fields : Json::object(), shareOfRoutes))
                 : std::nullopt;
        if (!values)
            return;
        draft.fields = toQString(text::printJson(*values, -1));
        checked(entry, "fields",
                vmf::encodeBody(**form, fieldsAt(draft.fields, utcNow()).toStdString(), utcNow()).result());
    }

    Event eventIn(Entry& entry) {
        entry.require({"unit"});
        Event event{spanIn(entry, "at"), textIn(entry, "cue")};
        if (event.cue.isEmpty() && entry.require({"at"}) && event.at >= m_scenario.length)
            entry.fault("at", "This is not before the end of the exercise.");
        const bool isFax = entry.flag("fax").value_or(false);
        const auto way = wordIn<Way>(entry, "link");
        if (const Party* unit = unitNamed(entry, "unit")) {
            event.unit = unit->name;
            event.way = way.value_or(isFax && unit->ways.contains(Way::Fax) ? Way::Fax : unit->ways.value(0));
            if (!unit->ways.contains(event.way))
                entry.fault("link", fmt::format("{} has no such link.", unit->name));
        }
        if (const Json* line = entry.find("line"))
            event.line = lineIn(Entry(m_source, *line, entry.pathOf("line")), event.way);
        else
            readMessage(entry, isFax, event);
        return event;
    }

    static LineChange lineIn(Entry entry, Way way) {
        const LineChange line{
            entry.flag("cut").value_or(false), entry.real("errors").value_or(0),
            Span(entry.integer("delay_ms", 0, 10'000).value_or(LineChange().delay.count()))};
        if (line.errorRatio < 0 || line.errorRatio > 0.5)
            entry.fault("errors", "\"errors\" is the share of bits that are wrong, from 0 to 0.5.");
        if (way != Way::ModeVi && (entry.find("errors") || entry.find("delay_ms")))
            entry.fault("errors", "Only a modevi line has errors and delay. Any link can be cut.");
        entry.refuseTheRest("a line");
        return line;
    }

    void readMessage(Entry& entry, bool isFax, Event& event) {
        station::Draft& draft = event.message.emplace();
        draft.text = textIn(entry, "text");
        draft.form = formIn(entry);
        draft.precedence = wordIn<Precedence>(entry, "precedence").value_or(draft.precedence);
        draft.requests =
            checked(entry, "ack", station::parseRequests(toQString(entry.string("ack").value_or("machine"))))
                .value_or(draft.requests);
        if ((isFax ? 1 : 0) + (entry.find("text") ? 1 : 0) + (entry.find("form") ? 1 : 0) != 1)
            entry.fault("text", "An event has exactly one of \"text\", \"form\", \"fax\" and \"line\".");
        else if (!isFax && event.way == Way::Fax)
            entry.fault("link", "A fax link carries only faxes.");
        if (isFax)
            draft.kind = station::faxKind;
        if (entry.find("text"))
            checked(entry, "text",
                    draft.text.trimmed().isEmpty() ? fail(ErrorCode::Invalid, "There is no text.")
                                                   : vmf::freeTextBody(draft.text.toStdString()));
        entry.find("fields"); // It is read for each repeat.
        if (const Json* expected = entry.find("expect"))
            event.expected = expectationIn(Entry(m_source, *expected, entry.pathOf("expect")));
        if (event.way == Way::Fax && (event.expected.reply || entry.find("ack")))
            entry.fault("fax", "What comes by a fax link has no header, so it cannot ask for an answer.");
        draft.requests.reply = draft.requests.reply || event.expected.reply;
    }

    Expectation expectationIn(Entry entry) {
        Expectation expected{replyIn(entry), formIn(entry), {}, spanIn(entry, "within")};
        if (const Party* unit = unitNamed(entry, "to"))
            expected.to = unit->name;
        if (!expected.to.isEmpty() && !entry.find("form"))
            entry.fault("to", "\"to\" goes with \"form\". A reply always goes to the unit that asked.");
        entry.refuseTheRest("an expectation");
        return expected;
    }

    vmf::Source& m_source;
    QDir m_folder;
    vmf::Catalogue m_catalogue;
    Scenario m_scenario;
};

} // namespace

QStringList shippedScenarios() {
    return {u"first-watch"_qs, u"broken-line"_qs};
}

Result<Scenario> readScenario(const QString& nameOrPath) {
    const bool byName = shippedScenarios().contains(nameOrPath) && !QFileInfo(nameOrPath).isFile();
    QFile shipped(byName ? u":/exercises/%1.json"_qs.arg(nameOrPath) : nameOrPath);
    const QByteArray octets = shipped.fileName().startsWith(u":/") && shipped.open(QIODevice::ReadOnly)
                                  ? shipped.readAll()
                                  : WILCO_TRY(readFile(nameOrPath, maxScenarioOctets));
    vmf::Source source{.file = nameOrPath.toStdString()};
    const auto root = text::parseJson(WILCO_TRY(text::readText(asOctets(octets))).value, &source.lines);
    if (!root)
        return fail(
            root.error().code, "{}",
            vmf::Fault{source.file, root.error().position.value_or(1), root.error().message}.sentence());
    Scenario scenario = ScenarioReader(source, QFileInfo(nameOrPath).path()).read(*root);
    if (source.faults.empty())
        return scenario;
    std::ranges::stable_sort(source.faults, {}, &vmf::Fault::line);
    QStringList lines;
    for (const vmf::Fault& fault : source.faults)
        lines.append(toQString(fault.sentence()));
    return failWith(ErrorCode::Invalid, lines.join(u'\n'));
}

QString fieldsAt(QString fields, UtcTime now) {
    return fields.replace(u"\"$now\""_qs, u'"' + station::dtgText(now) + u'"');
}

} // namespace wilco::exercise
