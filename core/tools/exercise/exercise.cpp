#include "core/tools/exercise/exercise.h"

#include "core/io/documents/parts.h"
#include "core/io/documents/sample.h"
#include "core/station/context/labels.h"
#include "core/station/directory/directory.h"
#include "core/station/outbound/sending.h"

#include <QTimer>

namespace wilco::exercise {

Result<std::unique_ptr<Exercise>> Exercise::open(const Scenario& scenario, const Staging& staging) {
    std::unique_ptr<Exercise> exercise(new Exercise);
    WILCO_TRY(exercise->setUp(scenario, staging));
    return exercise;
}

Result<> Exercise::setUp(const Scenario& scenario, const Staging& staging) {
    m_scenario = scenario;
    m_speed = staging.speed;
    m_unplayed = static_cast<int>(
        std::ranges::count_if(scenario.events, [](const Event& event) { return event.at && event.message; }));
    WILCO_TRY(m_net.open(scenario, staging.keepIn));
    for (Party unit : scenario.units) {
        unit.thinking = real(unit.thinking);
        const auto spoken = std::ranges::find_if(unit.ways, [](Way way) { return way != Way::Fax; });
        const QString trainee =
            spoken == unit.ways.end() ? QString() : entryName(scenario.trainee.name, unit, *spoken);
        m_operators.push_back(std::make_unique<ScriptedOperator>(m_net.unit(unit.name), unit, trainee));
        connect(m_operators.back().get(), &ScriptedOperator::answered, this,
                [this](const QString& identity) { m_answered.insert(identity); });
        connect(m_operators.back().get(), &ScriptedOperator::failed, this,
                [this, name = unit.name](const Error& error) { noteTrouble(name, error); });
    }
    return {};
}

Span Exercise::real(Span span) const {
    return std::chrono::round<Span>(span / m_speed);
}

Span Exercise::elapsed() const {
    return m_start ? std::chrono::round<Span>((m_stopped.value_or(utcNow()) - *m_start) * m_speed) : Span();
}

void Exercise::begin() {
    m_start = utcNow();
    for (const Event& event : std::as_const(m_scenario.events)) {
        if (!event.at)
            continue;
        QTimer::singleShot(real(*event.at), Qt::PreciseTimer, this, [this, event] {
            if (m_stopped)
                return;
            m_unplayed -= event.message ? 1 : 0;
            play(event);
        });
    }
    if (m_scenario.length > Span())
        QTimer::singleShot(real(m_scenario.length), Qt::PreciseTimer, this, &Exercise::stop);
}

void Exercise::cue(const QString& name) {
    for (const Event& event : std::as_const(m_scenario.events))
        if (event.cue == name)
            play(event);
}

void Exercise::stop() {
    if (!isRunning())
        return;
    m_stopped = utcNow();
    Q_EMIT ended();
}

void Exercise::play(const Event& event) {
    event.message ? send(event) : changeLine(event);
}

void Exercise::send(const Event& event) {
    const Party& unit = *std::ranges::find(m_scenario.units, event.unit, &Party::name);
    m_net.unit(unit.name).command(
        this,
        [event, trainee = m_scenario.trainee.name, to = entryName(m_scenario.trainee.name, unit, event.way)](
            station::Context& context) -> Result<Played> {
            station::Draft draft = *event.message;
            const station::Draft usual = station::newDraft(station::settingsOf(context));
            std::tie(draft.operation, draft.retries, draft.timeout) =
                std::tie(usual.operation, usual.retries, usual.timeout);
            draft.to = {to};
            draft.fields = fieldsAt(draft.fields, context.now());
            if (draft.text.isEmpty() && draft.form.isEmpty()) {
                draft.parts = {documents::samplePart({}, event.unit, trainee)};
                draft.details = documents::toJson(fax::Mode());
            }
            const store::MessageId id = WILCO_TRY(station::send(context, draft));
            const store::Message sent = WILCO_TRY(store::getMessage(context.db(), id));
            return Played{event, sent.filed, station::headlineOf(sent), sent.identity};
        },
        [this, name = unit.name](const Result<Played>& played) {
            played ? m_played.append(*played) : noteTrouble(name, played.error());
        });
}

void Exercise::changeLine(const Event& event) {
    const QString link = m_net.linkName(event.unit, event.way);
    if (ports::LiveLine* line = m_net.lines().value(link))
        return line->setConditions({line->conditions().rate,
                                    event.line->delay,
                                    {.errorRatio = event.line->errorRatio, .cut = event.line->cut}});
    m_net.unit(event.unit)
        .command(
            this,
            [link, cut = event.line->cut](station::Context& context) {
                return station::setLinkStopped(context, link, cut);
            },
            [this, name = event.unit](const Result<>& changed) {
                if (!changed)
                    noteTrouble(name, changed.error());
            });
}

void Exercise::noteTrouble(const QString& unit, const Error& error) {
    m_troubles.append(
        station::StationText::tr("%1 could not follow the scenario: %2").arg(unit, toQString(error.message)));
    qWarning("%s", qPrintable(m_troubles.last()));
}

void Exercise::debrief(QObject* owner, const std::function<void(const Result<Debrief>&)>& done) {
    for (Played& played : m_played)
        played.answered = m_answered.contains(played.identity);
    const Timing timing{m_stopped.value_or(utcNow()), m_speed};
    m_net.trainee().query(
        owner,
        [debrief = Debrief{m_scenario.title, {}, m_unplayed, m_troubles}, played = m_played,
         timing](station::Context& context) mutable -> Result<Debrief> {
            debrief.rows = judgeTrainee(context, played, timing);
            return debrief;
        },
        done);
}

} // namespace wilco::exercise

#include "moc_exercise.cpp"
