#pragma once

#include "core/tools/exercise/debrief.h"
#include "core/tools/exercise/loopback_net.h"
#include "core/tools/exercise/scripted_operator.h"

namespace wilco::exercise {

struct Staging {
    /// How many times as fast as written the scenario's own times pass. The links keep their rates.
    double speed = 1;
    /// Where to make the trainee's station, which then stays.
    QString keepIn;
};

/// Plays a scenario to a trainee's station.
class Exercise : public QObject {
    Q_OBJECT
public:
    static Result<std::unique_ptr<Exercise>> open(const Scenario& scenario, const Staging& staging = {});

    /// Starts the clock.
    void begin();
    /// Plays the events that have this cue.
    void cue(const QString& name);
    /// No further event is played.
    void stop();
    /// As things stand now.
    void debrief(QObject* owner, const std::function<void(const Result<Debrief>&)>& done);

    [[nodiscard]] const Scenario& scenario() const { return m_scenario; }
    [[nodiscard]] const LoopbackNet& net() const { return m_net; }
    [[nodiscard]] bool isRunning() const { return m_start && !m_stopped; }
    [[nodiscard]] bool hasBegun() const { return m_start.has_value(); }
    /// By the scenario's clock.
    [[nodiscard]] Span elapsed() const;

Q_SIGNALS:
    /// Its time is up, or it was stopped.
    void ended();

protected:
    Exercise() = default;
    Result<> setUp(const Scenario& scenario, const Staging& staging);

private:
    void play(const Event& event);
    void send(const Event& event);
    void changeLine(const Event& event);
    void noteTrouble(const QString& unit, const Error& error);
    [[nodiscard]] Span real(Span span) const;

    Scenario m_scenario;
    double m_speed = 1;
    LoopbackNet m_net;
    std::vector<std::unique_ptr<ScriptedOperator>> m_operators;
    std::optional<UtcTime> m_start;
    std::optional<UtcTime> m_stopped;
    QList<Played> m_played;
    QSet<QString> m_answered;
    int m_unplayed = 0;
    QStringList m_troubles;
};

} // namespace wilco::exercise
